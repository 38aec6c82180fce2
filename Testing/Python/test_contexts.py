"""Qt's contexts, on a stand-in for drivers that give only the version asked for."""

import os
import subprocess

import application
import support


def driver(form, **variables):
    preloaded = f"{os.environ.get('LD_PRELOAD', '')} {os.environ['VRTL_STAND_IN_DRIVER']}"
    return {"LD_PRELOAD": preloaded, "VRTL_STAND_IN": form, **variables}


def drew(version, traced):
    return {"version": version, "traced": traced}


class Contexts(application.TestCase):
    def views(self, form, options=(), **variables):
        return self.play([application.wait(1000)], "log_contexts.py", options,
                         **driver(form, **variables))[-1]

    def test_plugin_loaded_at_start(self):
        for form in ("version", "strict"):
            self.assertEqual(self.views(form), {"first": drew("4.5.0", True),
                                                "split": drew("4.5.0", True), "messages": ""})

    def test_plugin_loaded_later_where_an_old_context_can_trace(self):
        self.assertEqual(self.views("version", PV_PLUGIN_PATH=""),
                         {"first": drew("3.2.0", True), "split": drew("4.5.0", True),
                          "messages": ""})

    def test_plugin_loaded_later_names_the_step_and_the_step_works(self):
        views = self.views("strict", PV_PLUGIN_PATH="")
        self.assertEqual([views["first"], views["split"]],
                         [drew("3.2.0", False), drew("4.5.0", True)])
        self.assertRegex(views["messages"], "version 3.2.0.* lacks GL_ARB_compute_shader"
                         ".*show the lines in a new render view")
        self.assertEqual(views["messages"].count("lacks"), 1)

    def test_driver_with_nothing_better(self):
        views = self.views("strict", VRTL_STAND_IN_HIGHEST="41")
        self.assertEqual([views["first"], views["split"]], [drew("3.2.0", False)] * 2)
        self.assertIn("The driver offers no context", views["messages"])

    def test_active_stereo(self):
        # A virtual display has no second eye, of which VTK complains with or without the plugin.
        views = self.views("strict", ["--stereo", "--stereo-type=Crystal Eyes"],
                           MESA_DEBUG="silent")
        self.assertEqual([views["first"], views["split"]], [drew("4.5.0", True)] * 2)

    def test_qt_example(self):
        for form in ("version", "strict"):
            # It fails unless its last frame was traced.
            subprocess.run([support.BINARY / "bin/MovingLines", self.folder / "moving.png"],
                           check=True, env={**os.environ, **driver(form)})
            self.assertGreater(support.covered(support.read_png(self.folder / "moving.png")).mean(),
                               0.08)


support.main()
