# SPDX-License-Identifier: GPL-2.0
"""In a clean Debian system: install, upgrade from the release, boot, remove.

The system has two kernels, and a Raspberry Pi's firmware as Ubuntu lays it
out. DKMS is slow, so a step that needs no modules has the headers hidden.
"""

import hashlib
import os
import shutil
import sys
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Iterator

from lib.cache import PROJECT, Failure, cached, run
from lib.ktap import Result, Tally, judge_guest
from lib.progress import progress
from lib.root import Root
from lib.system import example, lcdproc_package, shell_test

PROGRAM = "installed_test.sh"
RELEASE = "7c39952"
CONFIG_TXT = """os_prefix=current/
[tryboot]
os_prefix=new/
[all]
dtoverlay=charlcd-pcf8574,addr=0x3f,display_width=20,bl_active_low,node=back
"""
# What a user has written, which no step may change.
SETTINGS = {"boot/firmware/config.txt": CONFIG_TXT,
            "etc/udev/rules.d/70-lcd.rules": example("install.md", "udev"),
            "etc/charlcd/ttyUSB0.conf": example("install.md", "ini")}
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


def release_packages() -> Path:
    def build(directory: Path) -> None:
        run("git", "archive", "-o", directory / "source.tar", RELEASE,
            cwd=PROJECT)
        run("tar", "-xf", "source.tar", cwd=directory)
        run("make", "deb", cwd=directory)

    return cached(f"release-{RELEASE}", "building the release's packages",
                  build) / "build"


def bring_packages(root: Root) -> None:
    run("make", "deb", cwd=PROJECT)
    shutil.copytree(PROJECT / "build", root.path / "srv/charlcd")
    shutil.copytree(release_packages(), root.path / "srv/release")
    root.shell("""apt-get -qq update
        for deb in /srv/charlcd/*.deb; do
            apt-get -qq satisfy --no-install-recommends \
                "$(dpkg-deb -f "$deb" Depends)"
        done""")


def bring_clone(root: Root) -> None:
    run("git", "clone", "-q", "--bare", "--single-branch", f"file://{PROJECT}",
        root.path / "srv/charlcd.git")
    root.shell(f"""git clone -q file:///srv/charlcd.git /srv/charlcd
        git -C /srv/charlcd worktree add -q /srv/release {RELEASE}
        /srv/charlcd/packaging/build-deps.sh install""")


@dataclass(frozen=True)
class Method:
    # Puts the project in /srv/charlcd and its release in /srv/release, and
    # installs what they depend on, which may outlast them.
    bring: Callable[[Root], None]
    # It takes one of those folders.
    install: str
    remove: str
    prefix: str
    boots: str


METHODS = {
    "deb": Method(bring_packages,
                  "apt-get -y --no-install-recommends install {}/*.deb",
                  "dpkg --purge charlcd-dkms lcdctl", "/usr", "6.1."),
    "make": Method(bring_clone, "make -C {} install",
                   "make -C /srv/charlcd uninstall", "/usr/local", "6.12.")}
Snapshot = set[tuple[str, int, str]]


def snapshot(top: Path) -> Snapshot:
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
    put(root, "boot/firmware/current/overlays/README", "")
    for name, text in SETTINGS.items():
        put(root, name, text)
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


@contextmanager
def hidden_headers(root: Root, *releases: str) -> Iterator[None]:
    links = [root.path / f"usr/lib/modules/{release}/build"
             for release in releases]
    for link in links:
        link.rename(link.with_name("hidden"))
    yield
    for link in links:
        link.with_name("hidden").rename(link)


@contextmanager
def broken_headers(root: Root, release: str) -> Iterator[None]:
    header = (root.path / f"usr/src/linux-headers-{release}"
              / "include/generated/autoconf.h")
    text = header.read_text()
    header.write_text(text + "#error this kernel is too new\n")
    yield
    header.write_text(text)


def has_modules(root: Root, release: str, output: str) -> Result:
    status = root.shell(f"dkms status -k {release}")
    modules = root.path / f"usr/lib/modules/{release}/updates/dkms"
    return Result(f"DKMS built for {release}",
                  f"{release}, x86_64: installed" in status
                  and any(modules.glob("charlcd-serial.ko*")), status + output)


def has_overlays(root: Root, *folders: str) -> Result:
    firmware = root.path / "boot/firmware"
    found = {str(path.relative_to(firmware))
             for path in firmware.rglob("*.dtbo")}
    wanted = {f"{folder}/overlays/{source.name}".replace("-overlay.dts",
                                                         ".dtbo")
              for folder in folders for source in PROJECT.glob("dts/*.dts")}
    return Result(f"the overlays are in {' and '.join(folders)} alone",
                  found == wanted, " ".join(found ^ wanted))


def is_as_before(what: str, root: Root, before: Snapshot) -> Result:
    changed = sorted({entry[0] for entry in before ^ snapshot(root.path)})
    return Result(f"{what} leaves nothing behind", not changed,
                  "\n".join(changed))


def first_installations(root: Root, method: Method,
                        before: Snapshot) -> Iterator[Result]:
    with hidden_headers(root, *root.releases()):
        output = root.shell(method.install.format("/srv/charlcd"))
        yield Result("prints the next step", "dtoverlay=charlcd-" in output,
                     output)
        yield has_overlays(root, "current")
        root.shell(f"getent group lcd\n{method.remove}")
    yield is_as_before("removing a first installation", root, before)

    with hidden_headers(root, *root.releases()):
        root.shell(method.install.format("/srv/release"))
        root.shell(method.remove)
    # The release makes this folder whatever os_prefix says, and leaves it.
    (root.path / "boot/firmware/overlays").rmdir()
    yield is_as_before("removing the release", root, before)


def upgrade(root: Root, method: Method, good: str,
            broken: str) -> Iterator[Result]:
    with hidden_headers(root, broken):
        root.shell(method.install.format("/srv/release"))
    root.shell("usermod -aG lcd member\n"
               "systemctl enable charlcd-attach@ttyUSB0")

    with broken_headers(root, broken):
        output = root.shell(method.install.format("/srv/charlcd"))
        failure = f"failed to build for Linux {broken}"
        yield Result("the upgrade ends, and names the kernel that failed",
                     failure in output, output)
        yield has_modules(root, good, output)
        yield has_overlays(root, "current")
        stale = root.shell("find /usr/src /var/lib/dkms -path '*charlcd?1.0'")
        yield Result("the release's source and builds have gone", not stale,
                     stale)
        yield Result("the user's files are as they were", all(
            (root.path / name).read_text() == text
            for name, text in SETTINGS.items()))
        output = root.shell("lcdctl doctor || true")
        yield Result("the doctor has nothing against config.txt", output
                     == "/boot/firmware/config.txt:5: it is not applied; "
                     "reboot\n", output)

        put(root, "boot/firmware/new/overlays/README", "")
        output = root.shell(f"dpkg-reconfigure linux-headers-{broken}\n"
                            f"/etc/kernel/postinst.d/dkms {broken}")
        yield Result("a kernel that fails can be installed all the same",
                     failure in output, output)
        yield has_overlays(root, "current", "new")
    yield has_modules(root, broken,
                      root.shell(f"dpkg-reconfigure linux-headers-{broken}"))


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

    progress(f"{name}: installing and removing")
    yield from first_installations(root, method, before)

    progress(f"{name}: upgrading from the release")
    broken, good = sorted(root.releases(), key=lambda release:
                          release.startswith(method.boots))
    yield from upgrade(root, method, good, broken)

    progress(f"{name}: booting {good}")
    yield from booted(root, good)

    root.shell(f"{method.remove}\ncd /boot/firmware\n"
               "rm new/overlays/README\nrmdir -p new/overlays")
    yield is_as_before("removing the upgrade", root, before)


def main(names: list[str]) -> int:
    if not set(names) <= set(METHODS):
        raise Failure(f"the methods are {' and '.join(METHODS)}")
    try:
        run("git", "cat-file", "-e", RELEASE, cwd=PROJECT)
    except Failure:
        raise Failure(f"this needs the release, commit {RELEASE}: "
                      "run git fetch --unshallow") from None
    tally = Tally()
    for name in names or METHODS:
        tally.add(name, try_method(name, METHODS[name]))
    return tally.finish()


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except Failure as failure:
        sys.exit(str(failure))
