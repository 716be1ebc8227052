/* SPDX-License-Identifier: GPL-2.0 */
/* Kernel differences that only the simulated UART meets. */
#ifndef _CHARLCD_SIM_SERIAL_COMPAT_H
#define _CHARLCD_SIM_SERIAL_COMPAT_H

#include <linux/serial_core.h>

#include "sim-compat.h"

/* Linux 6.10 made the transmit ring a kfifo, and dropped this macro. */
#ifdef uart_circ_empty
static inline unsigned int sim_uart_pending(struct uart_port *port)
{
	return uart_circ_chars_pending(&port->state->xmit);
}

static inline bool sim_uart_take(struct uart_port *port, u8 *byte)
{
	struct circ_buf *ring = &port->state->xmit;

	if (uart_circ_empty(ring))
		return false;
	*byte = ring->buf[ring->tail];
	ring->tail = (ring->tail + 1) % UART_XMIT_SIZE;
	port->icount.tx++;
	return true;
}
#else
static inline unsigned int sim_uart_pending(struct uart_port *port)
{
	return kfifo_len(&port->state->port.xmit_fifo);
}

static inline bool sim_uart_take(struct uart_port *port, u8 *byte)
{
	return uart_fifo_get(port, byte);
}
#endif

#endif
