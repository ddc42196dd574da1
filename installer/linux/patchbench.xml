<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-patchbench+json">
    <comment>Patchbench document</comment>
    <sub-class-of type="application/json"/>
    <icon name="patchbench"/>
    <glob pattern="*.patchbench"/>
  </mime-type>
</mime-info>
