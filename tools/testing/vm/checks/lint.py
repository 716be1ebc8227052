# SPDX-License-Identifier: GPL-2.0
"""The checks that need no guest: style, types, and other kernels."""

import re
import shutil
from functools import partial
from pathlib import Path
from typing import Callable

from lib import build, kernel as kernels, lcdctl
from lib.cache import PROJECT, WORK, Failure, cached, digest, run
from lib.ktap import Result

# What checkpatch asks of a patch to one kernel, and this tree cannot give.
NOT_APPLICABLE = ("LINUX_VERSION_CODE", "CONSTANT_COMPARISON",
                  "UNDOCUMENTED_DT_STRING", "FILE_PATH_CHANGES")
# Where it misreads a file, by a part of the file's name.
MISREAD = {
    # These macros are device-tree source, not C.
    "/boards/": ("COMPLEX_MACRO", "MULTISTATEMENT_MACRO_USE_DO_WHILE",
                 "SPACING", "MACRO_ARG_REUSE", "MACRO_ARG_PRECEDENCE"),
    # Its macro is a list of initialisers.
    "sim/serial/files.c": ("COMPLEX_MACRO",),
    # The argument is a member's name.
    "charlcd-class.h": ("MACRO_ARG_REUSE", "MACRO_ARG_PRECEDENCE"),
    "charlcd-compat.h": ("MACRO_ARG_UNUSED",),
    "Kconfig": ("EMBEDDED_FILENAME",),
    # Programs have the C library's names, and not the kernel's helpers.
    "tools/lcdctl/": ("CAMELCASE", "PREFER_DEFINED_ATTRIBUTE_MACRO"),
    "selftests/lib/": ("PREFER_DEFINED_ATTRIBUTE_MACRO",)}
OUR_VENDORS = ("iee", "netmedia", "lcd-solution")
BINDINGS = Path("Documentation/devicetree/bindings")


def files(*patterns: str) -> list[str]:
    """Those that are not ignored, whether or not this is a git checkout."""
    def create(directory: Path) -> None:
        run("git", "init", "-q", "--bare", directory)

    empty = cached("empty.git", "preparing to list files", create)
    return run("git", f"--git-dir={empty}", f"--work-tree={PROJECT}",
               "ls-files", "--others", "--exclude-standard", *patterns,
               cwd=PROJECT).split()


def checkpatch() -> None:
    """Each file is checked once for each content that it has."""
    script = kernels.source() / "scripts/checkpatch.pl"
    passed = WORK.parent / "checkpatch-passed"
    passed.mkdir(exist_ok=True)
    problems = []
    for name in files("*.c", "*.h", "*Kconfig", "*.dts", "*.dtsi", "*.dtso"):
        ignored = sum((kinds for part, kinds in MISREAD.items()
                       if part in name), NOT_APPLICABLE)
        stamp = passed / digest(name, (PROJECT / name).read_text(), *ignored)
        if stamp.exists():
            continue
        try:
            run(script, "--strict", "--no-tree", "--terse", "--no-summary",
                "--show-types", "--ignore", ",".join(ignored), "-f", name,
                cwd=PROJECT)
            stamp.touch()
        except Failure as failure:
            problems.append(str(failure).partition("failed:\n")[2])
    if problems:
        raise Failure("".join(problems))


def shellcheck() -> None:
    shebang = re.compile(rb"#!\S*/(busybox |env )?(ba)?sh\b")
    scripts = [name for name in files() if name.endswith((".sh", ".bash"))
               or shebang.match((PROJECT / name).read_bytes())]
    run("shellcheck", "-x", "-P", "SCRIPTDIR:SCRIPTDIR/lib", *scripts,
        cwd=PROJECT)


def flake8() -> None:
    run("/usr/bin/python3", "-m", "flake8", *files("*.py"), cwd=PROJECT)


def mypy() -> None:
    for folder in {Path(name).parent for name in files("*.py")}:
        run("/usr/bin/mypy", "--strict", "--ignore-missing-imports",
            f"--cache-dir={WORK}/mypy-{digest(str(folder))}", ".",
            cwd=PROJECT / folder)


def tables() -> None:
    run("/usr/bin/python3", "-B", PROJECT / "tools/tables/generate.py",
        "--check")


def sparse() -> None:
    build.kbuild(kernels.bootable("plain"), "sparse", "C=1",
                 "CF=-Wsparse-error", "modules")


def compiles(series: str, arch: str) -> None:
    """These trees have no symbol table, so no symbol can be resolved."""
    built = build.kbuild(kernels.prepared(series, arch), "compile",
                         "KBUILD_MODPOST_WARN=1", "modules")
    missing = [name for name in files("drivers/*.c") if "/tests/" not in name
               and not (built / name).with_suffix(".o").exists()]
    if missing:
        raise Failure(f"{missing} did not get compiled")


def copied_tree(name: str) -> Path:
    """A kernel tree, of links to the real one, with the project in it."""
    tree = WORK / name
    shutil.rmtree(tree, ignore_errors=True)
    tree.parent.mkdir(parents=True, exist_ok=True)
    run("cp", "-al", kernels.source(), tree)
    for changed in ("drivers/auxdisplay/Kconfig", "drivers/spi/Kconfig",
                    "drivers/auxdisplay/Makefile", "drivers/spi/Makefile",
                    f"{BINDINGS}/vendor-prefixes.yaml"):
        (tree / changed).unlink()
        shutil.copy(kernels.source() / changed, tree / changed)
    run(PROJECT / "tools/copy-to-kernel.sh", tree)
    return tree


def once(name: str, inputs: list[str], check: Callable[[Path], None]) -> None:
    """Run a slow check in a copied tree, unless it passed on these files."""
    def fill(_: Path) -> None:
        tree = copied_tree(name)
        try:
            check(tree)
        finally:
            shutil.rmtree(tree)

    key = digest(*((PROJECT / path).read_text() for path in
                   (*inputs, "tools/copy-to-kernel.sh", __file__)))
    cached(f"passed-{name}-{key}", f"checking {name}", fill)


def in_tree() -> None:
    def check(tree: Path) -> None:
        options = re.findall(r"^config (\w+)", "".join(
            (PROJECT / name).read_text() for name in files("*Kconfig")), re.M)
        kernel = kernels.Kernel("in-tree", tree / "output")
        kernels.configure(
            kernel, tree, (kernels.CONFIGS / "compile.config").read_text()
            + "CONFIG_AUXDISPLAY=y\nCONFIG_KUNIT=y\n" + "".join(
                f"CONFIG_{option}={'m' if 'KUNIT' in option else 'y'}\n"
                for option in options))
        kernel.make("KCFLAGS=-Werror", "drivers/auxdisplay/",
                    "drivers/spi/freerun/")
        for name in ("charlcd/class", "charlcd/hd44780/main"):
            if not (kernel.tree / f"drivers/auxdisplay/{name}.o").exists():
                raise Failure(f"the kernel did not build {name}.c")

    once("in-tree", files("drivers", "include", "Kconfig", "*/compile.config"),
         check)


def bindings() -> None:
    ours = files(str(BINDINGS))

    def check(tree: Path) -> None:
        prefixes = tree / BINDINGS / "vendor-prefixes.yaml"
        prefixes.write_text(prefixes.read_text().replace(
            '  "^70mai,', "".join(
                f'  "^{vendor},.*":\n    description: {vendor}\n'
                for vendor in OUR_VENDORS) + '  "^70mai,'))
        # Our bindings refer to no device's, and all of them take minutes.
        for other in (tree / BINDINGS).rglob("*,*.yaml"):
            if str(other.relative_to(tree)) not in ours:
                other.unlink()
        output = run("make", "-s", "-C", tree, "ARCH=arm64",
                     "dt_binding_check", "DT_SCHEMA_MIN_VERSION=2022.8",
                     "DT_SCHEMA_FILES=" + ":".join(
                         str(Path(name).relative_to(BINDINGS))
                         for name in ours))
        examples = [tree / name.replace(".yaml", ".example.dtb")
                    for name in ours]
        if (any(Path(name).stem in output for name in ours)
                or not all(example.exists() for example in examples)):
            raise Failure(output[-6000:])

    once("bindings", ours, check)


def as_job(check: Callable[[], None]) -> Callable[[], list[Result]]:
    def job() -> list[Result]:
        check()
        return [Result("passed", True)]

    return job


CHECKS: dict[str, Callable[[], None]] = {
    "checkpatch": checkpatch, "shellcheck": shellcheck, "flake8": flake8,
    "mypy": mypy, "tables": tables, "sparse": sparse,
    **{f"compile-{series}-{arch}": partial(compiles, series, arch)
       for series, arch in (("6.1", "arm64"), ("6.12", "arm"),
                            ("7.3", "arm64"))},
    "in-tree": in_tree, "bindings": bindings,
    "libgpiod-2": lcdctl.compile_for_libgpiod_2}
JOBS = {f"lint/{name}": as_job(check) for name, check in CHECKS.items()}
