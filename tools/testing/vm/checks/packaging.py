# SPDX-License-Identifier: GPL-2.0
"""The checks of the packaging that need neither root nor a guest."""

from lib import build, kernel as kernels
from lib.cache import PROJECT, run
from lib.ktap import Result, judge_program

LIST = """kernel_source_dir=$1
. <(packaging/dkms-conf.sh 0)
for i in "${!BUILT_MODULE_NAME[@]}"; do
    echo "${BUILT_MODULE_LOCATION[i]}/${BUILT_MODULE_NAME[i]}.ko"
done"""


def dkms_on_arm64() -> Result:
    """It has modules there that a PC's kernel cannot take."""
    kernel = kernels.stock()
    directory = build.kbuild(kernel, "product", "modules")
    built = {str(module.relative_to(directory))
             for module in directory.glob("drivers/**/*.ko")}
    listed = set(run("bash", "-c", LIST, "-", kernel.tree,
                     cwd=PROJECT).split())
    return Result("dkms.conf lists the modules that are built",
                  built == listed, " ".join(built ^ listed))


def job() -> list[Result]:
    script = PROJECT / "tools/testing/system/packaging_test.sh"
    return [dkms_on_arm64(),
            *judge_program(script.name, run(script) + "# exit 0\n")]
