<toc>
  <section title='Voxel Ray Traced Lines' ref='Representation.html'>
    <section title='The Representation' ref='Representation.html'/>
    <section title='TCK Reader' ref='sources.TCKReader.html'/>
    <section title='TRK Reader' ref='sources.TRKReader.html'/>
    <section title='TRX Reader' ref='sources.TRXReader.html'/>
    <section title='Tiny Track Reader' ref='sources.TinyTrackReader.html'/>
    <section title='VTK Tractogram Reader (RAS)' ref='sources.AnatomicalVTKReader.html'/>
    <section title='NIfTI Anatomy Reader' ref='sources.NIfTIAnatomyReader.html'/>
    <section title='Line Set' ref='sources.LineSet.html'/>
    <section title='Select Lines' ref='filters.SelectLines.html'/>
    <section title='Select Lines By Label' ref='filters.SelectLinesByLabel.html'/>
    <section title='Dissection Context' ref='filters.DissectionContext.html'/>
    <section title='Measure Lines' ref='filters.MeasureLines.html'/>
    <section title='Sample Image Along Lines' ref='filters.SampleImageAlongLines.html'/>
    <section title='Line Profile' ref='filters.LineProfile.html'/>
    <section title='TCK Writer' ref='writers.TCKWriter.html'/>
    <section title='TRK Writer' ref='writers.TRKWriter.html'/>
    <section title='TRX Writer' ref='writers.TRXWriter.html'/>
    <section title='Tractogram Writer' ref='writers.TractogramWriter.html'/>
  </section>
</toc>
