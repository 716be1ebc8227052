// SPDX-License-Identifier: GPL-2.0
/* The IEE reply parser. Bytes arrive, but for QUERY, which awaits the kind that follows it. */

#include <assert.h>

#include "iee-reply.h"

#define QUERY	0xfe

static void receive(struct iee_reply *reply, u8 byte)
{
	enum iee_reply_kind awaited = reply->awaited;
	bool complete = iee_reply_add(reply, byte);
	size_t i, length = strnlen(reply->identity, sizeof(reply->identity));

	assert(reply->awaited == (complete ? IEE_REPLY_NONE : awaited));
	assert(!complete || awaited != IEE_REPLY_NONE);
	assert(awaited != IEE_REPLY_BYTE || (complete && reply->byte == byte));
	assert(awaited != IEE_REPLY_IDENTITY || !complete || reply->identity[0] == 'D');

	/* The identity goes to sysfs and the log. */
	assert(length < sizeof(reply->identity));
	for (i = 0; i < length; i++)
		assert(isprint(reply->identity[i]));
}

int fuzz_one_input(const u8 *data, size_t size)
{
	struct iee_reply reply = {};
	size_t i;

	for (i = 0; i < size; i++) {
		if (data[i] == QUERY && i + 1 < size)
			iee_reply_await(&reply, data[++i] % (IEE_REPLY_IDENTITY + 1));
		else
			receive(&reply, data[i]);
	}
	return 0;
}
