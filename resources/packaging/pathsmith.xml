<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-pathsmith">
    <comment>Pathsmith project</comment>
    <sub-class-of type="application/json"/>
    <icon name="pathsmith"/>
    <glob pattern="*.pathsmith"/>
  </mime-type>
</mime-info>
