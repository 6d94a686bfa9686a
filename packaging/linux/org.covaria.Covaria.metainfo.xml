<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.covaria.Covaria</id>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <name>Covaria</name>
  <summary>Find what drives a defect in a plant's data</summary>
  <summary xml:lang="fr">Trouver ce qui détermine un défaut dans les données d’une usine</summary>
  <description>
    <p>Covaria opens a CSV or Excel export with hundreds of correlated columns and gaps. It says which
      columns drive the response, how far to trust that, and what change would reach a target. It plans
      the trial that confirms a cause, and shows the improvement.</p>
    <p xml:lang="fr">Covaria ouvre un export CSV ou Excel comptant des centaines de colonnes corrélées et des
      valeurs manquantes. Il indique quelles colonnes déterminent la réponse, avec quelle fiabilité, et quel
      changement permettrait d’atteindre une cible. Il prépare l’essai qui confirme une cause et démontre
      l’amélioration.</p>
  </description>
  <launchable type="desktop-id">org.covaria.Covaria.desktop</launchable>
  <provides>
    <binary>covaria</binary>
    <binary>covaria-cli</binary>
    <mediatype>application/x-covaria-project</mediatype>
  </provides>
  <releases>
    <release version="0.3.0" date="2027-01-02"/>
    <release version="0.2.0" date="2026-12-24"/>
  </releases>
  <content_rating type="oars-1.1"/>
</component>
