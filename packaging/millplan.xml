<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-millplan">
    <comment>Millplan project</comment>
    <comment xml:lang="pl">Projekt Millplan</comment>
    <sub-class-of type="application/json"/>
    <icon name="millplan"/>
    <glob pattern="*.millplan"/>
  </mime-type>
</mime-info>
