<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.millplan.Millplan</id>
  <name>Millplan</name>
  <summary>Schedule production against the electricity tariff</summary>
  <summary xml:lang="pl">Układaj harmonogram produkcji pod taryfę energii elektrycznej</summary>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT AND GPL-3.0-only AND EPL-1.0</project_license>
  <description>
    <p>
      Millplan plans tasks, roll regeneration, stores, batch campaigns and a shared resource on one calendar and one
      electricity bill. Plans can be edited by hand on a Gantt chart, compared across tariffs and printed as PDF reports.
    </p>
  </description>
  <launchable type="desktop-id">millplan.desktop</launchable>
  <provides>
    <binary>millplan</binary>
    <mediatype>application/x-millplan</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.1.0" date="2026-12-21"/>
  </releases>
</component>
