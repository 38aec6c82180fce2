import shutil
from pathlib import Path

import installations
import support
from installations import CMAKE, run
from support import BINARY, SOURCE


class Installation(installations.TestCase):
    def test_install_move_and_find_package(self):
        run(CMAKE, "--install", BINARY, "--prefix", self.folder / "first")
        prefix = (self.folder / "first").rename(self.folder / "moved")
        self.check_prefix(prefix)
        self.build_example(f"-DCMAKE_PREFIX_PATH={prefix}")

    def test_packages(self):
        run(Path(CMAKE).with_name("cpack"), "--config", BINARY / "CPackConfig.cmake",
            "-B", self.folder)
        package = next(self.folder.glob("*.deb"))
        self.assertRegex(run("dpkg-deb", "--field", package, "Depends"), "paraview.*libzip")
        run("dpkg-deb", "--extract", package, self.folder / "deb")
        self.check_prefix(self.folder / "deb/usr")
        shutil.unpack_archive(next(self.folder.glob("*.tar.gz")), self.folder / "archive")
        self.check_prefix(next((self.folder / "archive").iterdir()))

    def test_fetch_content_builds_without_the_plugin(self):
        # A repository of the files as they are now, committed or not.
        copy = shutil.copytree(SOURCE, self.folder / "repository",
                               ignore=shutil.ignore_patterns(".git", "build*", "docs"))
        for command in (["init", "-b", "main"], ["add", "."], ["commit", "-m", "Copy"]):
            run("git", "-c", "user.name=test", "-c", "user.email=test@localhost", *command,
                cwd=copy)
        self.build_example(f"-DVRTL_GIT_URL={copy.as_uri()}")
        self.assertEqual(list((self.folder / "example").rglob("VoxelRayTracedLines.so")), [])


support.main()
