"""Each property of a source must be in every place that users reach it by."""

import re
from xml.etree import ElementTree

import voxelraytracedlines as vrtl
from paraview import simple
from vtkmodules.vtkRenderingCore import vtkPolyDataMapper

import support
import views

MAPPER = vrtl.vtkVoxelRayTracedLinesMapper
# The mapper's setters that are for applications and experiments.
NOT_OF_A_SOURCE = {"Refine", "KeepSamples", "DisabledFeatures", "CountRayWork", "ContextAdvice",
                   "CompositeDataDisplayAttributes", "PointIdArrayName", "CellIdArrayName",
                   "ProcessIdArrayName", "CompositeIdArrayName"}
# Those that only some hosts have, or that each has in a form of its own.
OF_SOME_HOSTS = {"Slab", "SlabOrigin", "SlabNormal", "SlabThickness", "RefineWhenIdle", "LastFrame",
                 "OpacityFunction", "OpacityArrayComponent"}


def bare(names):
    return {name.removeprefix("Tube") for name in names}


def own(names):
    return {name for name in names if name.startswith(("Tube", "Voxel"))}


def keyword_of(name):
    return "light" if name == "Lighting" else re.sub("(?<!^)(?=[A-Z])", "_", name).lower()


def named_by(keywords):
    names = {keyword.title().replace("_", "") for keyword in keywords}
    return {"Lighting" if name == "Light" else name for name in names}


def text_of(path):
    return (support.SOURCE / path).read_text()


def places(display):
    """The properties that each place has, by their names without Tube."""
    setters = {name[3:] for name in set(dir(MAPPER)) - set(dir(vtkPolyDataMapper))
               if name.startswith("Set")}
    proxy = ElementTree.parse(support.BINARY / "Plugin/Representation.xml").find(
        ".//RepresentationProxy[@name='VoxelRayTracedLinesRepresentation']")
    # As text, since the module needs PyVista.
    keywords = re.findall(r'^    "(\w+)": \("_?[Ss]et',
                          text_of("Python/voxelraytracedlines/_style.py"), re.MULTILINE)
    rows = [line for line in text_of("docs/guide.md").splitlines() if line.startswith("|")]
    found = {"the mapper": bare(setters - NOT_OF_A_SOURCE),
             "Representation.xml.in": bare(own(part.get("name", "") for part in proxy)),
             "Panel.xml.in": bare(own(display.ListProperties())),
             "the Python keywords": named_by(keywords)}
    # Texts hold other words too, so they cannot add a property.
    known = set().union(*found.values())
    printed = re.findall(r"^  (\w+):", str(MAPPER()), re.MULTILINE)
    words = set(re.findall(r"\w+", vrtl.add_tubes.__doc__))
    return {**found,
            "the table of MapperProperties.cxx": known & bare(printed),
            "the docstring of add_tubes": {name for name in known if keyword_of(name) in words},
            "the table of guide.md": known & bare(own(re.findall(r"`(\w+)`", " ".join(rows)))),
            "CHANGED in views.py": bare(views.CHANGED)}


def gaps(found):
    everything = set().union(*found.values()) - OF_SOME_HOSTS
    return [f"{name} is not in {place}." for name in sorted(everything)
            for place, names in found.items() if name not in names]


class Properties(views.TestCase):
    def test_every_place_has_every_property(self):
        found = places(self.show(simple.LineSet(NumberOfLines=5)))
        self.assertEqual(gaps(found), [])
        self.assertGreater(len(found["the mapper"]), 30)
        for place, names in found.items():
            self.assertEqual(gaps({**found, place: names - {"Halo"}}),
                             [f"Halo is not in {place}."])

    def test_each_has_the_mappers_default_and_arrives_there_and_is_copied(self):
        display = self.show(simple.LineSet(NumberOfLines=5))
        mapper = views.mapper_of(display)

        def printed(tubes, name):
            return re.search(rf"^  (?:Tube)?{name}:(.*)", str(tubes), re.MULTILINE)[1].split()

        # The representation draws the key itself.
        for name in bare(views.CHANGED) - OF_SOME_HOSTS - {"DirectionKey", "DirectionKeyLabels"}:
            in_paraview = name if name.startswith("Voxel") else f"Tube{name}"
            default = printed(MAPPER(), name)
            self.assertEqual(printed(mapper, name), default, name)
            setattr(display, in_paraview, views.CHANGED[in_paraview])
            values = display.GetProperty(in_paraview).SMProperty
            given = [values.GetElement(index) for index in range(values.GetNumberOfElements())]
            expected = given[-1:] if name.endswith("Array") else [f"{value:g}" for value in given]
            self.assertEqual(printed(mapper, name), expected, name)
            self.assertNotEqual(expected, default, name)
            copy = MAPPER()
            copy.ShallowCopy(mapper)
            self.assertEqual(printed(copy, name), expected, name)


support.main()
