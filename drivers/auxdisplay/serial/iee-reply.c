// SPDX-License-Identifier: GPL-2.0
/* Picking an IEE module's replies out of whatever arrives. No locks and no I/O. */

#include <linux/string.h>

#include "iee-reply.h"

/* Section 4.2.1: "D,2,IEE,36368,-03" and a carriage return. */
#define IEE_IDENTITY_START	'D'
#define IEE_IDENTITY_END	'\r'

void iee_reply_await(struct iee_reply *reply, enum iee_reply_kind kind)
{
	reply->awaited = kind;
	reply->length = 0;
}

/* A line that is too long, or not text, is noise. */
static bool iee_reply_add_to_line(struct iee_reply *reply, u8 byte)
{
	if (byte == IEE_IDENTITY_END && reply->length) {
		memcpy(reply->identity, reply->line, reply->length);
		reply->identity[reply->length] = '\0';
		return true;
	}

	if (byte < ' ' || byte > '~' || reply->length == IEE_IDENTITY_SIZE - 1)
		reply->length = 0;
	else if (reply->length || byte == IEE_IDENTITY_START)
		reply->line[reply->length++] = byte;
	return false;
}

/* True if this byte completes the awaited reply. */
bool iee_reply_add(struct iee_reply *reply, u8 byte)
{
	if (reply->awaited == IEE_REPLY_BYTE)
		reply->byte = byte;
	else if (reply->awaited == IEE_REPLY_NONE || !iee_reply_add_to_line(reply, byte))
		return false;

	reply->awaited = IEE_REPLY_NONE;
	return true;
}
