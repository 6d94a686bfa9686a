<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-covaria-project">
    <comment>Covaria project</comment>
    <comment xml:lang="fr">Projet Covaria</comment>
    <sub-class-of type="application/zip"/>
    <icon name="org.covaria.Covaria"/>
    <glob pattern="*.covaria"/>
  </mime-type>
</mime-info>
