<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.triangulum.triangulum</id>
  <name>Triangulum</name>
  <summary>Triangulate input-output tables</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <developer_name>The Triangulum developers</developer_name>
  <description>
    <p>
      Triangulum orders the sectors of an input-output table so that the most flow lies above the diagonal, and proves
      that no ordering is better. It opens tables as statistical offices publish them, shows them as heatmaps, compares
      orderings, and exports tables and figures for a paper.
    </p>
  </description>
  <launchable type="desktop-id">org.triangulum.triangulum.desktop</launchable>
  <provides>
    <binary>triangulum</binary>
    <binary>triangulum-cli</binary>
    <mediatype>application/x-triangulum-study</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.1.0" date="2026-12-21"/>
  </releases>
</component>
