"""A client that is sent the lines, and one whose server draws them."""

import os
import socket
import subprocess

from paraview import simple

import support
from processes import first_environment
from timing import tube_mapper


class Client(support.TestCase):
    @classmethod
    def setUpClass(cls):
        with socket.socket() as probe:
            probe.bind(("127.0.0.1", 0))
            port = probe.getsockname()[1]
        server = subprocess.Popen([os.environ["VRTL_PVSERVER"], f"--server-port={port}",
                                   "--force-offscreen-rendering"],
                                  stdout=subprocess.PIPE, text=True, env=first_environment())
        cls.addClassCleanup(server.kill)
        next(line for line in server.stdout if "Accepting" in line)
        simple.Connect("127.0.0.1", port)
        cls.addClassCleanup(simple.Disconnect)
        simple.LoadPlugin(os.environ["VRTL_PLUGIN"], remote=True)
        simple.LoadPlugin(os.environ["VRTL_PLUGIN"], remote=False, ns=vars(simple))

    def setUp(self):
        super().setUp()
        self.view = simple.CreateRenderView(ViewSize=(200, 150), LODThreshold=0,
                                            RemoteRenderThreshold=1000)
        self.lines = simple.LineSet(NumberOfLines=200, NumberOfSegments=4000)
        self.display = simple.Show(self.lines, self.view, TubeRadius=0.5)
        self.drag, self.rest = self.view.SMProxy.InteractiveRender, self.view.SMProxy.StillRender

    def statistic(self, name):
        return tube_mapper(self.display).GetFrameStatistic(name)

    def test_lines_are_sent_once_and_a_drag_rebuilds_nothing(self):
        simple.Render(self.view)
        self.assertEqual(self.statistic("Voxelizations"), 1)
        for render in 2 * [self.drag, self.rest]:
            self.view.GetActiveCamera().Azimuth(1)
            render()
            self.assertEqual(self.statistic("Voxelizations"), 0)
            self.assertEqual(tube_mapper(self.display).GetNumberOfSegments(), 4000)
        delivery = self.view.GetClientSideObject().GetDeliveryManager()
        representation = self.display.GetClientSideObject().GetActiveRepresentation()
        self.assertIsNotNone(delivery.GetDeliveredPiece(representation, False))
        self.assertIsNone(delivery.GetDeliveredPiece(representation, True))

    def test_lines_that_change_during_a_drag_are_shown(self):
        simple.Render(self.view)
        self.drag()
        for count, render in ((2000, self.drag), (1000, self.drag), (1000, self.rest),
                              (1000, self.drag)):
            self.lines.NumberOfSegments = count
            render()
            self.assertEqual(tube_mapper(self.display).GetNumberOfSegments(), count)

    def test_client_gets_the_lines_where_only_its_drags_are_its_own(self):
        # The sphere is too large to be sent, and its decimated form is not.
        simple.Show(simple.Sphere(ThetaResolution=500, PhiResolution=500), self.view)
        self.view.RemoteRenderThreshold, self.view.LODResolution = 5, 0
        simple.Render(self.view)
        self.assertTrue(self.view.GetClientSideObject().GetUseDistributedRenderingForRender())
        self.drag()
        self.assertFalse(self.view.GetClientSideObject().GetUseDistributedRenderingForLODRender())
        self.assertEqual(tube_mapper(self.display).GetNumberOfSegments(), 4000)


support.main()
