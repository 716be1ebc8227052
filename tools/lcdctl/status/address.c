// SPDX-License-Identifier: GPL-2.0
/* The address by which others most likely reach this machine. Only the kernel is asked. */

#include <arpa/inet.h>
#include <ifaddrs.h>
#include <limits.h>
#include <net/if.h>
#include <stdio.h>
#include <string.h>

#include "../util.h"
#include "sensor.h"

#define IPV4_LINK_LOCAL		0xa9fe	/* 169.254.0.0/16 */

/* Each outweighs all those below it. */
#define MERIT_NOT_LINK_LOCAL	16
#define MERIT_REAL_INTERFACE	8
#define MERIT_IPV4		4
#define MERIT_DEFAULT_ROUTE	2
#define MERIT_USABLE		1

/* The interface of the default route with the least metric; or "". */
static void find_default_route(char best[IF_NAMESIZE])
{
	FILE *routes = fopen("/proc/net/route", "r");
	unsigned int metric, mask, least = UINT_MAX;
	char line[256], name[IF_NAMESIZE];

	*best = '\0';
	if (!routes)
		return;
	while (fgets(line, sizeof(line), routes)) {
		if (sscanf(line, "%15s %*x %*x %*x %*d %*d %u %x", name, &metric, &mask) != 3)
			continue;
		if (!mask && metric < least) {
			least = metric;
			memcpy(best, name, IF_NAMESIZE);
		}
	}
	fclose(routes);
}

static const void *address_bytes(const struct sockaddr *address)
{
	if (address->sa_family == AF_INET)
		return &((const struct sockaddr_in *)address)->sin_addr;
	return &((const struct sockaddr_in6 *)address)->sin6_addr;
}

/* 0 for an address that nobody else can use. */
static unsigned int address_merit(const struct ifaddrs *entry, const char *default_route)
{
	int family = entry->ifa_addr ? entry->ifa_addr->sa_family : AF_UNSPEC;
	unsigned int merit = MERIT_USABLE;

	if (!(entry->ifa_flags & IFF_RUNNING))
		return 0;

	if (family == AF_INET) {
		const struct in_addr *ipv4 = address_bytes(entry->ifa_addr);
		uint32_t number = ntohl(ipv4->s_addr);

		if (number >> IN_CLASSA_NSHIFT == IN_LOOPBACKNET)
			return 0;
		merit += MERIT_IPV4;
		if (number >> IN_CLASSB_NSHIFT != IPV4_LINK_LOCAL)
			merit += MERIT_NOT_LINK_LOCAL;
	} else if (family == AF_INET6) {
		const struct in6_addr *ipv6 = address_bytes(entry->ifa_addr);

		/* Every interface has a link-local one, whether or not it has a network. */
		if (IN6_IS_ADDR_LOOPBACK(ipv6) || IN6_IS_ADDR_LINKLOCAL(ipv6))
			return 0;
		merit += MERIT_NOT_LINK_LOCAL;
	} else {
		return 0;
	}

	/* A container's bridge has no device. Nor has a bridge that is the way out. */
	if (!strcmp(entry->ifa_name, default_route))
		merit += MERIT_DEFAULT_ROUTE + MERIT_REAL_INTERFACE;
	else if (exists("/sys/class/net/%s/device", entry->ifa_name))
		merit += MERIT_REAL_INTERFACE;
	return merit;
}

char *sensor_address(const char *interface)
{
	char text[INET6_ADDRSTRLEN] = "no network", default_route[IF_NAMESIZE];
	struct ifaddrs *entries, *entry;
	unsigned int merit, best = 0;

	if (getifaddrs(&entries))
		return NULL;

	find_default_route(default_route);
	for (entry = entries; entry; entry = entry->ifa_next) {
		if (interface && strcmp(interface, entry->ifa_name))
			continue;
		merit = address_merit(entry, default_route);
		if (merit > best) {
			best = merit;
			inet_ntop(entry->ifa_addr->sa_family, address_bytes(entry->ifa_addr), text,
				  sizeof(text));
		}
	}
	freeifaddrs(entries);
	return format("%s", text);
}
