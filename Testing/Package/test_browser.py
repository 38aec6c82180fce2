"""The example for a browser, in Chromium."""

import io
import os
import re
import shutil
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
import pytest
from PIL import Image
from selenium import webdriver
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys

import voxelraytracedlines as vrtl
from scenes import SOURCE, keep, walks

EXAMPLE = [sys.executable, SOURCE / "Examples/PyVista/browser.py"]


@pytest.fixture
def served():
    vrtl.write("a.tck", walks(300))
    server = subprocess.Popen([*EXAMPLE, "a.tck", "--radius", "0.06", "--port", "0"],
                              stdout=subprocess.PIPE, text=True)
    try:
        yield re.fullmatch(r"Open (\S+)\n", server.stdout.readline())[1]
    finally:
        server.terminate()
        server.wait(60)


@pytest.fixture
def browser(tmp_path):
    program, driver = shutil.which("chromium"), shutil.which("chromedriver")
    if not (program and driver):
        give_up = pytest.fail if os.environ.get("CI") else pytest.skip
        give_up("It needs chromium and chromedriver.")
    options = webdriver.ChromeOptions()
    options.binary_location = program
    for flag in ("--headless", "--disable-gpu", "--disable-quic", "--no-first-run",
                 "--disable-background-networking", "--disable-component-update", "--disable-sync",
                 "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                 "--window-size=700,600", f"--user-data-dir={tmp_path / 'profile'}",
                 *["--no-sandbox"] * (os.geteuid() == 0)):
        options.add_argument(flag)
    # The browser is the system's, and must not load the libraries of Mesa's environment.
    environment = {name: value for name, value in os.environ.items() if name != "LD_LIBRARY_PATH"}
    opened = webdriver.Chrome(options, webdriver.ChromeService(driver, env=environment))
    yield opened
    opened.quit()


def settled(browser, is_wanted):
    """The page, once it is as wanted and has not changed for a second."""
    last, end = None, time.monotonic() + 180
    while time.monotonic() < end:
        page = Image.open(io.BytesIO(browser.get_screenshot_as_png()))
        image = np.array(page.convert("RGB"), int)
        if is_wanted(image) and np.array_equal(image, last):
            return image
        last = image
        time.sleep(1)
    pytest.fail("The page did not come to show what it should.")


def colourful(image):
    return (np.ptp(image, axis=2) > 40).mean()


def changed(first, second):
    return (abs(first - second).max(axis=2) > 40).mean()


def test_a_drag_changes_the_picture(served, browser):
    browser.get(served)
    first = settled(browser, lambda image: colourful(image) > 0.05)
    page = browser.find_element(By.TAG_NAME, "body")
    drag = webdriver.ActionChains(browser).click_and_hold(page)
    for _ in range(4):
        drag.move_by_offset(25, 5)
    drag.release().perform()
    turned = settled(browser, lambda image: changed(image, first) > 0.05)
    assert colourful(turned) > 0.05
    browser.save_screenshot("browser.png")
    keep("browser.png")
    browser.find_element(By.TAG_NAME, "input").send_keys(Keys.HOME)
    settled(browser, lambda image: 0 < image[60:].sum() < 0.6 * turned[60:].sum())


def test_it_listens_on_loopback_alone(served):
    port = f":{int(served.rstrip('/').rsplit(':')[-1]):04X}"
    sockets = [line.split() for table in Path("/proc/net").glob("tcp*")
               for line in table.read_text().splitlines()]
    listening = [row[1] for row in sockets if row[1].endswith(port) and row[3] == "0A"]
    assert listening == ["0100007F" + port]


def test_a_bad_file_ends_it_with_a_message():
    ran = subprocess.run([*EXAMPLE, "absent.tck"], capture_output=True, text=True, timeout=120)
    assert ran.returncode == 2 and "absent.tck" in ran.stderr and "Traceback" not in ran.stderr
