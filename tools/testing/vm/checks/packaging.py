# SPDX-License-Identifier: GPL-2.0
"""The checks of the packaging that need neither root nor a guest."""

import re
from pathlib import Path
from typing import Iterable

from lib import build, kernel as kernels
from lib.cache import PROJECT, run
from lib.job import Job
from lib.kernel import Kernel
from lib.ktap import Result, judge_program
from lib.project import files

LIST = """kernel_source_dir=$1
. <(packaging/dkms-conf.sh 0)
for i in "${!BUILT_MODULE_NAME[@]}"; do
    echo "${BUILT_MODULE_LOCATION[i]}/${BUILT_MODULE_NAME[i]}.ko"
done"""


def dkms_agrees(kernel: Kernel, built: Iterable[Path]) -> Result:
    """DKMS fails on a module that is missing, and ignores one too many."""
    names = {"drivers/" + str(module).rpartition("/drivers/")[2]
             for module in built if "/drivers/" in str(module)
             and not module.stem.endswith("-test")}
    listed = set(run("bash", "-c", LIST, "-", kernel.tree,
                     cwd=PROJECT).split())
    return Result(f"dkms.conf lists the modules built for {kernel.name}",
                  names == listed, " ".join(names ^ listed))


def modules() -> list[Result]:
    """Kconfig, Kbuild and dkms.conf agree."""
    options = set(re.findall(r"^config (\w+)\n\ttristate", "".join(
        (PROJECT / name).read_text() for name in files("drivers/*Kconfig")),
        re.M)) - {"CHARLCD_KUNIT_TEST"}
    listed = {line.split()[0] for line in
              run(PROJECT / "packaging/list-modules.sh").splitlines()}
    kernel = kernels.bootable("plain")
    return [Result("each option builds a module", options == listed,
                   " ".join(options ^ listed)),
            dkms_agrees(kernel, build.modules(kernel))]


def job() -> list[Result]:
    script = PROJECT / "tools/testing/system/packaging_test.sh"
    kernel = kernels.stock()
    return [dkms_agrees(kernel, build.product(kernel)),
            *judge_program(script.name,
                           run(script, kernel.tree) + "# exit 0\n")]


JOBS = [Job("lint/modules", modules, quick=True), Job("system/packaging", job)]
