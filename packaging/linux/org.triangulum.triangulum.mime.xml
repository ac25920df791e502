<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-triangulum-study">
    <comment>Triangulum study</comment>
    <icon name="org.triangulum.triangulum"/>
    <magic priority="60">
      <match type="string" offset="0" value="Triangulum study "/>
    </magic>
    <glob pattern="*.triangulum"/>
  </mime-type>
</mime-info>
