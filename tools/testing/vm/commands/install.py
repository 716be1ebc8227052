# SPDX-License-Identifier: GPL-2.0
"""Install the project into a clean Debian system, boot it, and remove it."""

import hashlib
import os
import shutil
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Iterator

from lib.cache import PROJECT, Failure, run
from lib.ktap import Result, Tally, judge_guest
from lib.progress import progress
from lib.root import Root
from lib.system import example, lcdproc_package, shell_test

PROGRAM = "installed_test.sh"
CONFIG_TXT = "dtparam=audio=on\n"
# Records and backups that dpkg, apt, DKMS and groupadd keep for themselves.
NOT_OURS = ("var/log", "var/cache", "var/lib/dpkg", "var/lib/apt",
            "var/lib/dkms/mok.key", "var/lib/dkms/mok.pub", "etc/group-",
            "etc/gshadow-", "srv")
# NetMedia's command 20 sets the backlight; the guest's member chooses 77.
ON_THE_WIRE = (b"member-was-here", b"plugged-in-again", b"192.0.2.7",
               bytes((20, 77)))
CHECK_UNIT = """[Unit]
After=multi-user.target
SuccessAction=poweroff-force
FailureAction=poweroff-force
[Service]
Type=oneshot
WorkingDirectory=/srv/tests
StandardOutput=file:/dev/ttyS1
ExecStart=/bin/sh /srv/tests/job
"""


def bring_packages(root: Root) -> None:
    run("make", "deb", cwd=PROJECT)
    for deb in (PROJECT / "build").glob("*.deb"):
        shutil.copy(deb, root.path / "srv")
    root.shell("""apt-get -qq update
        for deb in /srv/*.deb; do
            apt-get -qq satisfy --no-install-recommends \
                "$(dpkg-deb -f "$deb" Depends)"
        done""")


def bring_clone(root: Root) -> None:
    run("git", "clone", "-q", "--bare", "--single-branch", f"file://{PROJECT}",
        root.path / "srv/charlcd.git")
    root.shell("git clone -q file:///srv/charlcd.git /srv/charlcd\n"
               "/srv/charlcd/packaging/build-deps.sh install")


@dataclass(frozen=True)
class Method:
    # Fetches the project and what it depends on, which may outlast it.
    bring: Callable[[Root], None]
    install: str
    remove: str
    prefix: str
    boots: str


METHODS = {
    "deb": Method(bring_packages,
                  "apt-get -y --no-install-recommends install /srv/*.deb",
                  "dpkg --purge charlcd-dkms lcdctl", "/usr", "6.1."),
    "make": Method(bring_clone, "make -C /srv/charlcd install",
                   "make -C /srv/charlcd uninstall", "/usr/local", "6.12.")}


def snapshot(top: Path) -> set[tuple[str, int, str]]:
    """The name, mode and content of everything under a folder."""
    found = set()
    for folder, folders, files in os.walk(top):
        for entry in (*folders, *files):
            path = Path(folder, entry)
            name = str(path.relative_to(top))
            if name in NOT_OURS:
                folders[:] = set(folders) - {entry}
                continue
            content = (os.readlink(path) if path.is_symlink()
                       else hashlib.sha1(path.read_bytes()).hexdigest()
                       if path.is_file() else "")
            found.add((name, path.lstat().st_mode, content))
    return found


def put(root: Root, name: str, text: str) -> None:
    (root.path / name).parent.mkdir(parents=True, exist_ok=True)
    (root.path / name).write_text(text)


def furnish(root: Root, method: Method) -> None:
    """Add a Pi's boot folder, the manual's settings, and the guest's test."""
    (root.path / "boot/firmware/overlays").mkdir(parents=True)
    put(root, "boot/firmware/config.txt", CONFIG_TXT)
    put(root, "etc/udev/rules.d/70-lcd.rules", example("install.md", "udev"))
    put(root, "etc/charlcd/ttyUSB0.conf", example("install.md", "ini"))
    put(root, "etc/systemd/system/check.service", CHECK_UNIT)
    put(root, "srv/tests/job",
        f'echo "# program {PROGRAM}"; ./{PROGRAM} {method.prefix}\n'
        'echo "# exit $?"; echo "# verdict: complete"; sleep 1\n')
    for file in shell_test(PROGRAM):
        shutil.copy(file, root.path / "srv/tests")
    shutil.copytree(lcdproc_package("amd64"), root.path / "srv/lcdproc",
                    symlinks=True)
    put(root, "srv/tests/prepare.sh", example("lcdd.md", "sh"))
    put(root, "srv/tests/LCDd.conf", example("lcdd.md", "ini").replace(
        "=/usr/lib", "=/srv/lcdproc/usr/lib"))
    root.shell("useradd member")


def installed(root: Root, output: str) -> Iterator[Result]:
    yield Result("prints the next step", "dtoverlay=charlcd-" in output,
                 output)
    status = root.shell("dkms status")
    for release in root.releases():
        modules = root.path / f"usr/lib/modules/{release}/updates/dkms"
        yield Result(f"DKMS built for {release}",
                     f"{release}, x86_64: installed" in status
                     and any(modules.glob("charlcd-serial.ko*")),
                     status + output)
    firmware = root.path / "boot/firmware"
    yield Result("the firmware has the overlays, and its config.txt as it was",
                 len(list(firmware.glob("overlays/charlcd-*.dtbo"))) == 8
                 and (firmware / "config.txt").read_text() == CONFIG_TXT)


def booted(root: Root, release: str) -> Iterator[Result]:
    wire, report = root.directory / "wire", root.directory / "report"
    log = root.boot(release, [
        "-serial", f"file:{report}", "-device", "qemu-xhci",
        "-chardev", f"file,id=lcd,path={wire}",
        "-device", "usb-serial,chardev=lcd,always-plugged=on"],
        "systemd.wants=check.service", "systemd.mask=getty.target")
    yield from judge_guest([PROGRAM], report.read_text(errors="replace"), log)
    sent = wire.read_bytes()
    yield Result("the text and the brightness left by the adapter",
                 all(part in sent for part in ON_THE_WIRE), repr(sent))


def try_method(name: str, method: Method) -> Iterator[Result]:
    root = Root(name)
    progress(f"{name}: fetching what it depends on")
    method.bring(root)
    furnish(root, method)
    before = snapshot(root.path)

    progress(f"{name}: installing")
    yield from installed(root, root.shell(method.install))
    root.shell("usermod -aG lcd member\n"
               "systemctl enable charlcd-attach@ttyUSB0")

    release = next(release for release in root.releases()
                   if release.startswith(method.boots))
    progress(f"{name}: booting {release}")
    yield from booted(root, release)

    root.shell(method.remove)
    changed = sorted({entry[0] for entry in before ^ snapshot(root.path)})
    yield Result("removal leaves nothing behind", not changed,
                 "\n".join(changed))


def main(names: list[str]) -> int:
    if not set(names) <= set(METHODS):
        raise Failure(f"the methods are {' and '.join(METHODS)}")
    tally = Tally()
    for name in names or METHODS:
        tally.add(name, try_method(name, METHODS[name]))
    return tally.finish()


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except Failure as failure:
        sys.exit(str(failure))
