"""Run by pvbatch under MPI: prints what the first rank holds, and the largest process."""

import json
import re

from paraview import servermanager, simple

import timing

timing.load_plugin()
ranks = servermanager.vtkProcessModule.GetProcessModule().GetNumberOfLocalPartitions()
view = simple.CreateRenderView(ViewSize=(640, 360))
display = simple.Show(simple.LineSet(NumberOfLines=40000, StepLength=1), view)
row = {"table": "Memory of each rank", "ranks": ranks}
for name, opacity in (("opaque", 1), ("translucent", 0.5)):
    display.Opacity = opacity
    for _ in range(2):
        simple.GetActiveCamera().Azimuth(1)
        simple.Render(view)
    display.UpdatePropertyInformation()
    summary = display.GetProperty("TubeLastFrame").GetData()
    numbers = [int(number) for number in re.findall(r"(\d+) (?:segments|MiB)", summary)]
    row[f"{name} segments"], row[f"{name} device MiB"] = numbers
    if opacity == 1:
        memory = servermanager.vtkPVMemoryUseInformation()
        view.GetSession().GatherInformation(view.GetSession().SERVERS, memory, 0)
        row["largest process MiB"] = max(memory.GetProcMemoryUse(rank)
                                         for rank in range(memory.GetSize())) // 1024
print("ROW", json.dumps(row), flush=True)
