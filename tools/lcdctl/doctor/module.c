// SPDX-License-Identifier: GPL-2.0
/* Is a module built for the running kernel, and loaded? */

#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>

#include "doctor.h"

static bool module_is_loaded(const char *module)
{
	char *dash, *path = format("/sys/module/%s", module);
	bool loaded;

	while ((dash = strchr(path, '-')))
		*dash = '_';
	loaded = exists("%s", path);
	free(path);
	return loaded;
}

static bool module_is_listed(const char *module, const char *release, const char *list)
{
	char *text = read_file(NULL, "/lib/modules/%s/%s", release, list);
	char *file = format("%s.ko", module);
	bool listed = text && strstr(text, file);

	free(file);
	free(text);
	return listed;
}

bool check_module(const char *subject, const char *module)
{
	struct utsname kernel;

	uname(&kernel);
	if (module_is_loaded(module) || module_is_listed(module, kernel.release, "modules.builtin"))
		return false;

	if (module_is_listed(module, kernel.release, "modules.dep"))
		return report(subject, "the module %s is not loaded; run 'sudo modprobe %s'",
			      module, module);
	return report(subject,
		      "the module %s is not built for this kernel, %s; %srun 'sudo dkms autoinstall'",
		      module, kernel.release,
		      exists("/lib/modules/%s/build", kernel.release) ? "" :
		      "install its headers, then ");
}
