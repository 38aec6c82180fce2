"""Plays Testing/GUI/*.xml in the application, and checks the frames that its script logs."""

import application
import support


class Application(application.TestCase):
    def test_panel_presets_and_slab(self):
        frames = self.play("Panel.xml")
        self.assertIn(0.15, [frame["Opacity"] for frame in frames])
        self.assertEqual(frames[-1]["TubeRadius"], 1.5)
        self.assertGreater(len({str(frame["Plane"]) for frame in frames}), 1)

    def test_refinement_and_its_interruption(self):
        samples = [frame["Samples"] for frame in self.play("Refinement.xml")]
        self.assertIn(list(range(1, 17)), [samples[i:i + 16] for i in range(len(samples))])
        self.assertEqual(samples[-1], 1)

    def test_dragging_the_sphere_updates_the_picture(self):
        frames = self.play("Sphere.xml")
        self.assertGreater(len({frame["Segments"] for frame in frames if frame["Dragging"]}), 2)

    def test_selection_and_tooltip(self):
        self.assertEqual(self.play("Selection.xml")[-1]["Selected"], 1)


support.main()
