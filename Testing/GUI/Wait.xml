<?xml version="1.0"?>
<pqevents>
  <pqevent object="pqClientMainWindow" command="process_events" arguments="1000"/>
</pqevents>
