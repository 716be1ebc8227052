/* SPDX-License-Identifier: GPL-2.0 */
/* The line to a serial module, as a protocol sees it. Only the display's worker sends. */
#ifndef _CHARLCD_SERIAL_LINK_H
#define _CHARLCD_SERIAL_LINK_H

#include <linux/types.h>
#include <linux/wait.h>

#define CHARLCD_LINK_BUFFER	1024

struct device;

/**
 * struct charlcd_link_ops - a kind of port
 * @write: queue as many bytes as fit; returns their number, or an errno
 * @wait_until_sent: return when the port is empty, or after @timeout jiffies
 */
struct charlcd_link_ops {
	int (*write)(void *port, const u8 *bytes, size_t count);
	void (*wait_until_sent)(void *port, long timeout);
};

/**
 * struct charlcd_link - a port, and the commands on their way to it
 * @ops: its kind
 * @port: for @ops
 * @baud: its speed
 * @byte_delay_us: a pause after each byte
 * @command_delay_ms: a pause after each slow command
 * @wait: woken when it is @dead
 * @dead: it has been hung up
 * @error: the first since charlcd_link_begin(); no more commands are taken
 * @length: the bytes of @buffer that are not known to have left
 * @queued: how many of those the port has taken
 * @buffer: whole commands
 */
struct charlcd_link {
	const struct charlcd_link_ops *ops;
	void *port;
	unsigned int baud;
	u32 byte_delay_us;
	u32 command_delay_ms;
	wait_queue_head_t wait;
	bool dead;
	int error;
	unsigned int length;
	unsigned int queued;
	u8 buffer[CHARLCD_LINK_BUFFER];
};

int charlcd_link_begin(struct charlcd_link *link);
void charlcd_link_append(struct charlcd_link *link, const u8 *command, unsigned int length);
int charlcd_link_send(struct charlcd_link *link);
int charlcd_link_pause(struct charlcd_link *link, unsigned int ms);
int charlcd_link_settle(struct charlcd_link *link);
void charlcd_link_kill(struct charlcd_link *link);
void charlcd_link_warn_if_console(struct device *dev, const void *owner);

/* Call charlcd_link_append(), or a function like it, with a command given byte by byte. */
#define CHARLCD_PUT(append, target, bytes...) do {	\
	const u8 __command[] = { bytes };		\
							\
	append(target, __command, sizeof(__command));	\
} while (0)

#endif
