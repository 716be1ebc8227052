# SPDX-License-Identifier: GPL-2.0
"""dkms.conf on arm64, where it has modules that a PC's kernel cannot take."""

import build
import kernel as kernels
from cache import PROJECT, run
from ktap import Result

LIST = """kernel_source_dir=$1
. debian/dkms.conf
for i in "${!BUILT_MODULE_NAME[@]}"; do
    echo "${BUILT_MODULE_LOCATION[i]}/${BUILT_MODULE_NAME[i]}.ko"
done"""


def check() -> list[Result]:
    kernel = kernels.stock()
    directory = build.kbuild(kernel, "product", "modules")
    built = {str(module.relative_to(directory))
             for module in directory.glob("drivers/**/*.ko")}
    listed = set(run("bash", "-c", LIST, "-", kernel.tree,
                     cwd=PROJECT).split())
    return [Result("dkms.conf lists the modules that are built",
                   built == listed, " ".join(built ^ listed))]
