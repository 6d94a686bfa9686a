<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
    <name>Tr</name>
    <message>
        <source>The name %1 must end in one of: %2.</source>
        <translation>Le nom %1 doit se terminer par l’une de ces extensions&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Choose a response first: the column that you want to explain.</source>
        <translation>Choisissez d’abord une réponse&#xa0;: la colonne que vous voulez expliquer.</translation>
    </message>
    <message>
        <source>There is no model yet. Press Analyse, run a model&apos;s page, or open a model file.</source>
        <translation>Il n’y a pas encore de modèle. Cliquez sur Analyser, lancez la page d’un modèle ou ouvrez un fichier de modèle.</translation>
    </message>
    <message>
        <source>There is no analysis named %1.</source>
        <translation>Il n’y a pas d’analyse nommée %1.</translation>
    </message>
    <message>
        <source>Settings. %1.</source>
        <translation>Réglages. %1.</translation>
    </message>
    <message>
        <source>Cross-validating</source>
        <translation>Validation croisée</translation>
    </message>
    <message>
        <source>Nothing here predicts %1: on rows that they have not seen, the models do no better than guessing its mean, beyond chance. That guess is typically off by %2.</source>
        <translation>Rien ici ne prédit %1&#xa0;: sur des lignes qu’ils n’ont pas vues, les modèles ne font pas mieux que sa moyenne, au hasard près. L’erreur typique de cette moyenne est de %2.</translation>
    </message>
    <message>
        <source>%1 can be predicted only a little.</source>
        <translation>%1 ne se prédit que faiblement.</translation>
    </message>
    <message>
        <source>%1 can be predicted well.</source>
        <translation>%1 se prédit bien.</translation>
    </message>
    <message>
        <source>%1 can be predicted in part.</source>
        <translation>%1 se prédit en partie.</translation>
    </message>
    <message>
        <source>The cause may not be among these columns, may act with a delay, or may need more rows to show.</source>
        <translation>La cause est peut-être absente de ces colonnes, agit peut-être avec retard, ou demande plus de lignes pour apparaître.</translation>
    </message>
    <message>
        <source>What to beware of</source>
        <translation>Points de vigilance</translation>
    </message>
    <message>
        <source>Association is not cause: a driver may only move with the real cause. Confirm by a trial before you change the process.</source>
        <translation>Une association n’est pas une cause&#xa0;: un facteur peut ne faire qu’accompagner la vraie cause. Confirmez par un essai avant de modifier le procédé.</translation>
    </message>
    <message>
        <source>The models that were tried</source>
        <translation>Les modèles essayés</translation>
    </message>
    <message>
        <source>What drives the response</source>
        <translation>Ce qui détermine la réponse</translation>
    </message>
    <message>
        <source>The chance that %1 is %2</source>
        <translation>La probabilité que %1 vaille %2</translation>
    </message>
    <message>
        <source>When %1 is %2</source>
        <translation>Quand %1 vaut %2</translation>
    </message>
    <message numerus="yes">
        <source>%1 {follows|follow} %2: %Ln {stand-in|stand-ins}, with no clear effect of {its|their} own.</source>
        <translation>
            <numerusform>%1 suit %2&#xa0;: %Ln substitut, sans effet propre net.</numerusform>
            <numerusform>%1 suivent %2&#xa0;: %Ln substituts, sans effet propre net.</numerusform>
        </translation>
    </message>
    <message>
        <source>probability</source>
        <translation>probabilité</translation>
    </message>
    <message>
        <source>Effects on %1</source>
        <translation>Effets sur %1</translation>
    </message>
    <message>
        <source>Change per standard deviation of the column</source>
        <translation>Variation par écart type de la colonne</translation>
    </message>
    <message>
        <source>Raises it</source>
        <translation>L’augmente</translation>
    </message>
    <message>
        <source>Lowers it</source>
        <translation>La diminue</translation>
    </message>
    <message>
        <source>Every column</source>
        <translation>Toutes les colonnes</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Colonne</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>Effet</translation>
    </message>
    <message>
        <source>The change in the response per standard deviation of the column.</source>
        <translation>La variation de la réponse par écart type de la colonne.</translation>
    </message>
    <message>
        <source>Stability</source>
        <translation>Stabilité</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rôle</translation>
    </message>
    <message>
        <source>irrelevant</source>
        <translation>sans influence</translation>
    </message>
    <message>
        <source>driver</source>
        <translation>facteur</translation>
    </message>
    <message>
        <source>stand-in for %1</source>
        <translation>substitut de %1</translation>
    </message>
    <message>
        <source>Choosing how to fill the gaps</source>
        <translation>Choix de la méthode de complétion</translation>
    </message>
    <message numerus="yes">
        <source>%Ln missing {value|values} (%1) {was|were} filled from the other columns, by their sub-regressions.</source>
        <translation>
            <numerusform>%Ln valeur manquante (%1) a été complétée d’après les autres colonnes, par leurs sous-régressions.</numerusform>
            <numerusform>%Ln valeurs manquantes (%1) ont été complétées d’après les autres colonnes, par leurs sous-régressions.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln missing {value|values} (%1) {was|were} filled from the other columns, by a regularised Gaussian model.</source>
        <translation>
            <numerusform>%Ln valeur manquante (%1) a été complétée d’après les autres colonnes, par un modèle gaussien régularisé.</numerusform>
            <numerusform>%Ln valeurs manquantes (%1) ont été complétées d’après les autres colonnes, par un modèle gaussien régularisé.</numerusform>
        </translation>
    </message>
    <message>
        <source>Stop imposing %1</source>
        <translation>Ne plus imposer %1</translation>
    </message>
    <message>
        <source>Stop keeping %1 free</source>
        <translation>Ne plus garder %1 libre</translation>
    </message>
    <message>
        <source>Keep %1 free: the plant can act on it</source>
        <translation>Garder %1 libre&#xa0;: l’usine peut agir dessus</translation>
    </message>
    <message>
        <source>Impose this sub-regression</source>
        <translation>Imposer cette sous-régression</translation>
    </message>
    <message>
        <source>Explain it the other way round: %1 from %2 (BIC %3)</source>
        <translation>Expliquer dans l’autre sens&#xa0;: %1 par %2 (BIC %3)</translation>
    </message>
    <message>
        <source>Forbid the link with %1</source>
        <translation>Interdire le lien avec %1</translation>
    </message>
    <message>
        <source>%1 cannot be imposed: %2</source>
        <translation>Impossible d’imposer %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>a sub-regression has at most %1 predictors.</source>
        <translation>une sous-régression a au plus %1 prédicteurs.</translation>
    </message>
    <message>
        <source>%1 is kept free.</source>
        <translation>la colonne %1 est gardée libre.</translation>
    </message>
    <message>
        <source>%1 cannot both explain and be explained.</source>
        <translation>%1 ne peut pas à la fois expliquer et être expliquée.</translation>
    </message>
    <message>
        <source>%1 already has another sub-regression imposed.</source>
        <translation>une autre sous-régression est déjà imposée à %1.</translation>
    </message>
    <message>
        <source>the categories of one column never explain each other.</source>
        <translation>les catégories d’une même colonne ne s’expliquent jamais entre elles.</translation>
    </message>
    <message>
        <source>the link between %1 and %2 is forbidden.</source>
        <translation>le lien entre %1 et %2 est interdit.</translation>
    </message>
    <message>
        <source>A saved structure is used as it is, so nothing in it can be swapped. Start from it instead (--start-from).</source>
        <translation>Une structure enregistrée est utilisée telle quelle&#xa0;: rien ne peut y être inversé. Prenez-la plutôt comme point de départ (--start-from).</translation>
    </message>
    <message>
        <source>%1 cannot be swapped: neither column explains the other in the structure found under your other rules.</source>
        <translation>Impossible d’inverser %1&#xa0;: aucune des deux colonnes n’explique l’autre dans la structure trouvée avec vos autres règles.</translation>
    </message>
    <message>
        <source>The saved sub-regression of %1 has more than %2 predictors.</source>
        <translation>La sous-régression enregistrée de %1 a plus de %2 prédicteurs.</translation>
    </message>
    <message>
        <source>%1 has none of the redundant columns of the structure %2, such as %3.</source>
        <translation>%1 ne contient aucune des colonnes redondantes de la structure %2, comme %3.</translation>
    </message>
    <message>
        <source>The saved sub-regression of %1 was left out: %2</source>
        <translation>La sous-régression enregistrée de %1 a été écartée&#xa0;: %2</translation>
    </message>
    <message>
        <source>Keep free</source>
        <translation>Garder libres</translation>
    </message>
    <message>
        <source>Impose</source>
        <translation>Imposer</translation>
    </message>
    <message>
        <source>Forbid</source>
        <translation>Interdire</translation>
    </message>
    <message>
        <source>Saved structure</source>
        <translation>Structure enregistrée</translation>
    </message>
    <message>
        <source>Uses the sub-regressions of this file, with coefficients from the present data, instead of searching.</source>
        <translation>Utilise les sous-régressions de ce fichier, avec des coefficients tirés des données actuelles, au lieu de les chercher.</translation>
    </message>
    <message>
        <source>Most redundant</source>
        <translation>Redondantes au plus</translation>
    </message>
    <message>
        <source>A limit on the number of redundant columns.</source>
        <translation>Une limite au nombre de colonnes redondantes.</translation>
    </message>
    <message>
        <source>Criterion</source>
        <translation>Critère</translation>
    </message>
    <message>
        <source>Steps per start</source>
        <translation>Pas par départ</translation>
    </message>
    <message>
        <source>Patience</source>
        <translation>Patience</translation>
    </message>
    <message>
        <source>Ends a walk after this many steps without a better structure.</source>
        <translation>Arrête une marche après ce nombre de pas sans meilleure structure.</translation>
    </message>
    <message>
        <source>Crossing links</source>
        <translation>Liens en conflit</translation>
    </message>
    <message>
        <source>Relax</source>
        <translation>Relâcher</translation>
    </message>
    <message>
        <source>Reject</source>
        <translation>Rejeter</translation>
    </message>
    <message>
        <source>Neighbourhood</source>
        <translation>Voisinage</translation>
    </message>
    <message>
        <source>The links that one step of the walk chooses among.</source>
        <translation>Les liens parmi lesquels choisit un pas de la marche.</translation>
    </message>
    <message>
        <source>Into a column</source>
        <translation>Vers une colonne</translation>
    </message>
    <message>
        <source>Into and out of it</source>
        <translation>Entrants et sortants</translation>
    </message>
    <message>
        <source>At random</source>
        <translation>Au hasard</translation>
    </message>
    <message>
        <source>All links</source>
        <translation>Tous les liens</translation>
    </message>
    <message>
        <source>Links per step</source>
        <translation>Liens par pas</translation>
    </message>
    <message>
        <source>How many random links a step chooses among.</source>
        <translation>Le nombre de liens aléatoires parmi lesquels un pas choisit.</translation>
    </message>
    <message>
        <source>Descend after each walk</source>
        <translation>Descente après chaque marche</translation>
    </message>
    <message>
        <source>Clean after each walk</source>
        <translation>Nettoyage après chaque marche</translation>
    </message>
    <message>
        <source>Removes links for as long as that improves the criterion.</source>
        <translation>Retire des liens tant que cela améliore le critère.</translation>
    </message>
    <message>
        <source>Prune by</source>
        <translation>Élaguer par</translation>
    </message>
    <message>
        <source>Drops weak predictors or sub-regressions at the end, whatever the criterion says.</source>
        <translation>Retire à la fin les prédicteurs ou sous-régressions faibles, quoi qu’en dise le critère.</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Rien</translation>
    </message>
    <message>
        <source>Lasso</source>
        <translation>Lasso</translation>
    </message>
    <message>
        <source>R²</source>
        <translation>R²</translation>
    </message>
    <message>
        <source>F test</source>
        <translation>Test F</translation>
    </message>
    <message>
        <source>Least R²</source>
        <translation>R² minimal</translation>
    </message>
    <message>
        <source>Test level</source>
        <translation>Seuil du test</translation>
    </message>
    <message>
        <source>A sub-regression with a larger p-value is dropped.</source>
        <translation>Une sous-régression dont la valeur p est plus grande est retirée.</translation>
    </message>
    <message>
        <source>Most predictors</source>
        <translation>Prédicteurs au plus</translation>
    </message>
    <message>
        <source>The most columns that one sub-regression may use.</source>
        <translation>Le nombre maximal de colonnes d’une sous-régression.</translation>
    </message>
    <message>
        <source>Search starts</source>
        <translation>Départs de recherche</translation>
    </message>
    <message>
        <source>Fill gaps by</source>
        <translation>Compléter par</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>Sub-regressions</source>
        <translation>Sous-régressions</translation>
    </message>
    <message>
        <source>Regularised Gaussian</source>
        <translation>Gaussienne régularisée</translation>
    </message>
    <message>
        <source>Column mean</source>
        <translation>Moyenne de la colonne</translation>
    </message>
    <message>
        <source>Cross-validating, size %1 of %2</source>
        <translation>Validation croisée, taille %1 sur %2</translation>
    </message>
    <message>
        <source>Rows used for training</source>
        <translation>Lignes d’apprentissage</translation>
    </message>
    <message>
        <source>%1: error</source>
        <translation>%1&#xa0;: erreur</translation>
    </message>
    <message>
        <source>Mean squared error</source>
        <translation>Erreur quadratique</translation>
    </message>
    <message>
        <source>%1: complexity</source>
        <translation>%1&#xa0;: complexité</translation>
    </message>
    <message>
        <source>Columns in the model</source>
        <translation>Colonnes du modèle</translation>
    </message>
    <message>
        <source>None of these models predicts %1 clearly better than its mean does.</source>
        <translation>Aucun de ces modèles ne prédit %1 nettement mieux que sa moyenne.</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Courbes</translation>
    </message>
    <message>
        <source>The best two</source>
        <translation>Les deux meilleures</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Toutes</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucune</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Comparaison</translation>
    </message>
    <message>
        <source>Tests each method and model on rows that it has not seen, and shows which predicts best.</source>
        <translation>Teste chaque méthode et chaque modèle sur des lignes qu’ils n’ont pas vues, et montre lequel prédit le mieux.</translation>
    </message>
    <message>
        <source>%1 cannot be opened: %2</source>
        <translation>Impossible d’ouvrir %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 was saved by a newer version of Covaria. Update Covaria to use it.</source>
        <translation>%1 a été enregistré par une version plus récente de Covaria. Mettez Covaria à jour pour l’utiliser.</translation>
    </message>
    <message>
        <source>%1 is damaged: %2 is absent or unreadable.</source>
        <translation>%1 est endommagé&#xa0;: %2 est absent ou illisible.</translation>
    </message>
    <message>
        <source>Testing on held-out rows</source>
        <translation>Vérification sur des lignes de test</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>How the coefficients are estimated.</source>
        <translation>La façon d’estimer les coefficients.</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>Save with the regimes…</source>
        <translation>Enregistrer avec les régimes…</translation>
    </message>
    <message>
        <source>%1 (--%2) cannot be %3. %4</source>
        <translation>%1 (--%2) ne peut pas valoir %3. %4</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Repères</translation>
    </message>
    <message>
        <source>The column that names each reading&apos;s tag.</source>
        <translation>La colonne qui donne le repère (tag) de chaque mesure.</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Instants</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Valeurs</translation>
    </message>
    <message>
        <source>The column of readings.</source>
        <translation>La colonne des mesures.</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Intervalle</translation>
    </message>
    <message>
        <source>The time that a row covers: a number, then ms, s, min, h or d.</source>
        <translation>La durée que couvre une ligne&#xa0;: un nombre, puis ms, s, min, h ou d.</translation>
    </message>
    <message>
        <source>In an interval</source>
        <translation>Dans un intervalle</translation>
    </message>
    <message>
        <source>Take the mean</source>
        <translation>Prendre la moyenne</translation>
    </message>
    <message>
        <source>Take the last</source>
        <translation>Prendre la dernière</translation>
    </message>
    <message>
        <source>Hold values until the next reading</source>
        <translation>Maintenir jusqu’à la mesure suivante</translation>
    </message>
    <message>
        <source>For historians that only record changes: fills intervals without a reading with the last one.</source>
        <translation>Pour les historiques qui n’enregistrent que les changements&#xa0;: remplit les intervalles sans mesure avec la dernière.</translation>
    </message>
    <message>
        <source>Pivot to one column per tag</source>
        <translation>Pivoter&#xa0;: une colonne par repère</translation>
    </message>
    <message>
        <source>Turns rows of tag, time and value into one column for each tag.</source>
        <translation>Transforme des lignes repère, instant, valeur en une colonne par repère.</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatique</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Feuille</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Encodage</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>Séparateur</translation>
    </message>
    <message>
        <source>comma</source>
        <translation>virgule</translation>
    </message>
    <message>
        <source>semicolon</source>
        <translation>point-virgule</translation>
    </message>
    <message>
        <source>tab</source>
        <translation>tabulation</translation>
    </message>
    <message>
        <source>vertical bar</source>
        <translation>barre verticale</translation>
    </message>
    <message>
        <source>spaces</source>
        <translation>espaces</translation>
    </message>
    <message>
        <source>none</source>
        <translation>aucun</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Marque décimale</translation>
    </message>
    <message>
        <source>point</source>
        <translation>point</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Dates</translation>
    </message>
    <message>
        <source>Whether 01/02/2024 is in February or in January.</source>
        <translation>Indique si le 01/02/2024 est en février ou en janvier.</translation>
    </message>
    <message>
        <source>day first</source>
        <translation>jour d’abord</translation>
    </message>
    <message>
        <source>month first</source>
        <translation>mois d’abord</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Plage</translation>
    </message>
    <message>
        <source>The cells to read, header included, written like A3:F200, A3:F or 3:200.</source>
        <translation>Les cellules à lire, en-tête compris, comme A3:F200, A3:F ou 3:200.</translation>
    </message>
    <message>
        <source>Names in row</source>
        <translation>Noms en ligne</translation>
    </message>
    <message>
        <source>The row of the file that holds the column names; 0 for none.</source>
        <translation>La ligne du fichier qui contient les noms des colonnes&#xa0;; 0 s’il n’y en a pas.</translation>
    </message>
    <message>
        <source>Units in row</source>
        <translation>Unités en ligne</translation>
    </message>
    <message>
        <source>The row of the file that holds the units; 0 for none.</source>
        <translation>La ligne du fichier qui contient les unités&#xa0;; 0 s’il n’y en a pas.</translation>
    </message>
    <message>
        <source>Data from row</source>
        <translation>Données dès la ligne</translation>
    </message>
    <message>
        <source>The first row of the file that holds data.</source>
        <translation>La première ligne du fichier qui contient des données.</translation>
    </message>
    <message>
        <source>Missing codes</source>
        <translation>Codes de lacune</translation>
    </message>
    <message>
        <source>Treat suspected codes as missing</source>
        <translation>Codes suspects = valeurs manquantes</translation>
    </message>
    <message>
        <source>Keep totals and footers</source>
        <translation>Garder totaux et pieds de page</translation>
    </message>
    <message>
        <source>Column types</source>
        <translation>Types des colonnes</translation>
    </message>
    <message>
        <source>Sets a column&apos;s type, as COLUMN=numeric, text, datetime or boolean.</source>
        <translation>Fixe le type d’une colonne&#xa0;: COLONNE=numeric, text, datetime ou boolean.</translation>
    </message>
    <message>
        <source>response</source>
        <translation>réponse</translation>
    </message>
    <message>
        <source>ignored</source>
        <translation>ignorée</translation>
    </message>
    <message>
        <source>used</source>
        <translation>utilisée</translation>
    </message>
    <message>
        <source>set aside (%1)</source>
        <translation>écartée (%1)</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Colonnes</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>Lacunes</translation>
    </message>
    <message>
        <source>Unread</source>
        <translation>Non lues</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Moyenne</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Données</translation>
    </message>
    <message>
        <source>It would take too long. Raise the time limit (--time-limit), or screen the columns (--screen).</source>
        <translation>Le calcul serait trop long. Augmentez la durée maximale (--time-limit) ou présélectionnez les colonnes (--screen).</translation>
    </message>
    <message>
        <source>%1 was left out. %2</source>
        <translation>La méthode %1 a été écartée. %2</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Méthodes</translation>
    </message>
    <message>
        <source>The methods to compare.</source>
        <translation>Les méthodes à comparer.</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modèles</translation>
    </message>
    <message>
        <source>Each method is tried in each of these models.</source>
        <translation>Chaque méthode est essayée dans chacun de ces modèles.</translation>
    </message>
    <message>
        <source>Time limit (s)</source>
        <translation>Durée maximale (s)</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message numerus="yes">
        <source>Fitting %Ln {group|groups} of effects, start %1…</source>
        <translation>
            <numerusform>Ajustement de %Ln groupe d’effets, départ %1…</numerusform>
            <numerusform>Ajustement de %Ln groupes d’effets, départ %1…</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 groups are more than the %Ln {column|columns} that could fill them. Ask for fewer groups.</source>
        <translation>
            <numerusform>%1 groupes, c’est trop pour %Ln colonne. Demandez moins de groupes.</numerusform>
            <numerusform>%1 groupes, c’est trop pour %Ln colonnes. Demandez moins de groupes.</numerusform>
        </translation>
    </message>
    <message>
        <source>CLERE</source>
        <translation>CLERE</translation>
    </message>
    <message>
        <source>There must be one starting mean for each of the %1 groups.</source>
        <translation>Il faut une moyenne initiale pour chacun des %1 groupes.</translation>
    </message>
    <message>
        <source>One group has no effect, so the first starting mean must be 0.</source>
        <translation>Un groupe est sans effet&#xa0;: la première moyenne initiale doit donc être 0.</translation>
    </message>
    <message>
        <source>One group has no effect</source>
        <translation>Un groupe est sans effet</translation>
    </message>
    <message>
        <source>Fixes the first group&apos;s mean effect at 0, which selects columns.</source>
        <translation>Fixe à 0 l’effet moyen du premier groupe, ce qui sélectionne des colonnes.</translation>
    </message>
    <message>
        <source>Assign above</source>
        <translation>Affecter au-delà de</translation>
    </message>
    <message>
        <source>Probit for yes/no</source>
        <translation>Probit pour oui/non</translation>
    </message>
    <message>
        <source>Algorithm</source>
        <translation>Algorithme</translation>
    </message>
    <message>
        <source>SEM</source>
        <translation>SEM</translation>
    </message>
    <message>
        <source>MCEM</source>
        <translation>MCEM</translation>
    </message>
    <message>
        <source>Draws per iteration</source>
        <translation>Tirages par itération</translation>
    </message>
    <message>
        <source>The draws of the groups that MCEM averages.</source>
        <translation>Les tirages des groupes dont MCEM fait la moyenne.</translation>
    </message>
    <message>
        <source>Start from</source>
        <translation>Partir de</translation>
    </message>
    <message>
        <source>Ridge and random</source>
        <translation>Ridge et hasard</translation>
    </message>
    <message>
        <source>Ridge</source>
        <translation>Ridge</translation>
    </message>
    <message>
        <source>Random effects</source>
        <translation>Effets aléatoires</translation>
    </message>
    <message>
        <source>Univariate slopes</source>
        <translation>Pentes univariées</translation>
    </message>
    <message>
        <source>Starting means</source>
        <translation>Moyennes initiales</translation>
    </message>
    <message>
        <source>Starting effects</source>
        <translation>Effets initiaux</translation>
    </message>
    <message>
        <source>Your own first effect of a column, written “A = 1.5”, on the scale of the fit. Others start at 0.</source>
        <translation>Votre premier effet pour une colonne, écrit «&#xa0;A = 1.5&#xa0;», à l’échelle de l’ajustement. Les autres partent de 0.</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Itérations</translation>
    </message>
    <message>
        <source>Burn-in</source>
        <translation>Chauffe</translation>
    </message>
    <message>
        <source>The first iterations, which are left out of the estimate. If automatic, half of them.</source>
        <translation>Les premières itérations, exclues de l’estimation. En automatique, la moitié.</translation>
    </message>
    <message>
        <source>Sweeps</source>
        <translation>Balayages</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Tirages</translation>
    </message>
    <message>
        <source>Thinning</source>
        <translation>Espacement</translation>
    </message>
    <message>
        <source>The burn-in (%1) must be shorter than the iterations (%2).</source>
        <translation>La chauffe (%1) doit être plus courte que les itérations (%2).</translation>
    </message>
    <message>
        <source>%1 has a starting effect, but is not among the columns that this model fits.</source>
        <translation>%1 a un effet initial, mais n’est pas parmi les colonnes que ce modèle ajuste.</translation>
    </message>
    <message>
        <source>Iteration</source>
        <translation>Itération</translation>
    </message>
    <message>
        <source>end of burn-in</source>
        <translation>fin de la chauffe</translation>
    </message>
    <message>
        <source>Intercept</source>
        <translation>Constante</translation>
    </message>
    <message>
        <source>β₀</source>
        <translation>β₀</translation>
    </message>
    <message>
        <source>Mean effect of each group</source>
        <translation>Effet moyen de chaque groupe</translation>
    </message>
    <message>
        <source>b</source>
        <translation>b</translation>
    </message>
    <message>
        <source>Share of each group</source>
        <translation>Part de chaque groupe</translation>
    </message>
    <message>
        <source>π</source>
        <translation>π</translation>
    </message>
    <message>
        <source>Variances</source>
        <translation>Variances</translation>
    </message>
    <message>
        <source>σ² and γ²</source>
        <translation>σ² et γ²</translation>
    </message>
    <message>
        <source>σ², noise</source>
        <translation>σ², bruit</translation>
    </message>
    <message>
        <source>γ², within groups</source>
        <translation>γ², dans les groupes</translation>
    </message>
    <message>
        <source>The data shows no groups of effects: one group describes them best.</source>
        <translation>Les données ne montrent pas de groupes d’effets&#xa0;: un seul groupe les décrit le mieux.</translation>
    </message>
    <message>
        <source>All effects are taken to be in one group.</source>
        <translation>Tous les effets sont supposés former un seul groupe.</translation>
    </message>
    <message numerus="yes">
        <source>The group of %Ln {column is|columns is} unsure.</source>
        <translation>
            <numerusform>Le groupe de %Ln colonne est incertain.</numerusform>
            <numerusform>Le groupe de %Ln colonnes est incertain.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln of %1 columns {matters|matter}, with a similar effect.</source>
        <translation>
            <numerusform>%Ln colonne sur %1 compte, avec un effet semblable.</numerusform>
            <numerusform>%Ln colonnes sur %1 comptent, avec un effet semblable.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {column|columns} near %1</source>
        <translation>
            <numerusform>%Ln colonne autour de %1</numerusform>
            <numerusform>%Ln colonnes autour de %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln of %1 columns {matters|matter}: %2.</source>
        <translation>
            <numerusform>%Ln colonne sur %1 compte&#xa0;: %2.</numerusform>
            <numerusform>%Ln colonnes sur %1 comptent&#xa0;: %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>The effects fall into %1 groups: %2.</source>
        <translation>Les effets se répartissent en %1 groupes&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The estimated parameters</source>
        <translation>Les paramètres estimés</translation>
    </message>
    <message>
        <source>β₀, with each column at its mean</source>
        <translation>β₀, chaque colonne étant à sa moyenne</translation>
    </message>
    <message>
        <source>Intercept β₀</source>
        <translation>Constante β₀</translation>
    </message>
    <message>
        <source>σ²</source>
        <translation>σ²</translation>
    </message>
    <message>
        <source>The variance of the noise. For probit it is 1 by convention.</source>
        <translation>La variance du bruit. Pour le probit, elle vaut 1 par convention.</translation>
    </message>
    <message>
        <source>γ²</source>
        <translation>γ²</translation>
    </message>
    <message>
        <source>The variance of the effects within a group.</source>
        <translation>La variance des effets au sein d’un groupe.</translation>
    </message>
    <message>
        <source>The groups found</source>
        <translation>Les groupes trouvés</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Groupe</translation>
    </message>
    <message>
        <source>Mean effect b</source>
        <translation>Effet moyen b</translation>
    </message>
    <message>
        <source>The change in the response per unit of the column.</source>
        <translation>La variation de la réponse par unité de la colonne.</translation>
    </message>
    <message>
        <source>Share π</source>
        <translation>Part π</translation>
    </message>
    <message>
        <source>The share of the columns that is expected in the group.</source>
        <translation>La part des colonnes attendue dans le groupe.</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>Membres</translation>
    </message>
    <message>
        <source>Weighs fit against the number of groups. Lower is better.</source>
        <translation>Met en balance l’ajustement et le nombre de groupes. Le plus bas est le meilleur.</translation>
    </message>
    <message>
        <source>Each number of groups tried</source>
        <translation>Chaque nombre de groupes essayé</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Groupes</translation>
    </message>
    <message>
        <source>The variance of the noise.</source>
        <translation>La variance du bruit.</translation>
    </message>
    <message>
        <source>Log-likelihood</source>
        <translation>Log-vraisemblance</translation>
    </message>
    <message>
        <source>How well the model fits. Higher is better.</source>
        <translation>La qualité de l’ajustement. La plus haute est la meilleure.</translation>
    </message>
    <message>
        <source>Entropy</source>
        <translation>Entropie</translation>
    </message>
    <message>
        <source>AIC</source>
        <translation>AIC</translation>
    </message>
    <message>
        <source>BIC</source>
        <translation>BIC</translation>
    </message>
    <message>
        <source>ICL</source>
        <translation>ICL</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Remarque</translation>
    </message>
    <message>
        <source>chosen</source>
        <translation>retenu</translation>
    </message>
    <message>
        <source>Probability that each column is in each group</source>
        <translation>Probabilité que chaque colonne soit dans chaque groupe</translation>
    </message>
    <message>
        <source>Assigned to</source>
        <translation>Affectée à</translation>
    </message>
    <message>
        <source>Membership of the groups</source>
        <translation>Appartenance aux groupes</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>Probabilité</translation>
    </message>
    <message>
        <source>One start ran %1 iterations.</source>
        <translation>Un départ a fait %1 itérations.</translation>
    </message>
    <message>
        <source>Its estimates had settled.</source>
        <translation>Ses estimations s’étaient stabilisées.</translation>
    </message>
    <message>
        <source>Its estimates had not settled.</source>
        <translation>Ses estimations ne s’étaient pas stabilisées.</translation>
    </message>
    <message numerus="yes">
        <source>The estimates were still moving after %Ln {iteration|iterations}. Ask for more iterations to be sure of them.</source>
        <translation>
            <numerusform>Les estimations évoluaient encore après %Ln itération. Demandez plus d’itérations pour vous y fier.</numerusform>
            <numerusform>Les estimations évoluaient encore après %Ln itérations. Demandez plus d’itérations pour vous y fier.</numerusform>
        </translation>
    </message>
    <message>
        <source>The columns differ so much in size that the effects of the small ones are lost. Standardise them.</source>
        <translation>Les colonnes ont des tailles si différentes que les effets des petites se perdent. Standardisez-les.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {row is|rows are} too few for this model&apos;s %1 parameters. Do not trust its groups or its intervals.</source>
        <translation>
            <numerusform>%Ln ligne ne suffit pas pour les %1 paramètres de ce modèle. Ne vous fiez ni à ses groupes ni à ses intervalles.</numerusform>
            <numerusform>%Ln lignes ne suffisent pas pour les %1 paramètres de ce modèle. Ne vous fiez ni à ses groupes ni à ses intervalles.</numerusform>
        </translation>
    </message>
    <message>
        <source>The columns give the response exactly, without any noise. Check that none of them is computed from it.</source>
        <translation>Les colonnes donnent exactement la réponse, sans aucun bruit. Vérifiez qu’aucune n’est calculée à partir d’elle.</translation>
    </message>
    <message>
        <source>Groups of effects</source>
        <translation>Groupes d’effets</translation>
    </message>
    <message>
        <source>The structure matrix %1 must be square, but has %2 rows and %3 columns.</source>
        <translation>La matrice de structure %1 doit être carrée, mais elle a %2 lignes et %3 colonnes.</translation>
    </message>
    <message>
        <source>In the structure matrix %1, column %2 must hold a number in every row.</source>
        <translation>Dans la matrice de structure %1, la colonne %2 doit contenir un nombre à chaque ligne.</translation>
    </message>
    <message>
        <source>The structure matrix %1 must list its rows in the order of its columns, but has %2 where %3 belongs.</source>
        <translation>La matrice de structure %1 doit ranger ses lignes dans l’ordre de ses colonnes, mais elle a %2 à la place de %3.</translation>
    </message>
    <message>
        <source>The structure matrix %1 must be symmetric, but differs between %2 and %3.</source>
        <translation>La matrice de structure %1 doit être symétrique, mais elle diffère entre %2 et %3.</translation>
    </message>
    <message>
        <source>%1 is in two clusters. Keep it in one.</source>
        <translation>%1 figure dans deux grappes. Ne gardez cette colonne que dans une.</translation>
    </message>
    <message>
        <source>Paths of Clustering Lasso</source>
        <translation>Chemins du Clustering Lasso</translation>
    </message>
    <message>
        <source>Paths of the lasso</source>
        <translation>Chemins du lasso</translation>
    </message>
    <message>
        <source>Give either a structure matrix or clusters, not both.</source>
        <translation>Donnez une matrice de structure ou des grappes, mais pas les deux.</translation>
    </message>
    <message>
        <source>Known clusters</source>
        <translation>Grappes connues</translation>
    </message>
    <message>
        <source>Structure matrix</source>
        <translation>Matrice de structure</translation>
    </message>
    <message>
        <source>Your own symmetric matrix R, as a square table under the columns&apos; names.</source>
        <translation>Votre propre matrice symétrique R, en tableau carré sous les noms des colonnes.</translation>
    </message>
    <message>
        <source>Significance α</source>
        <translation>Seuil α</translation>
    </message>
    <message>
        <source>A correlation counts only if its test has a p-value below this.</source>
        <translation>Une corrélation ne compte que si la valeur p de son test est inférieure à ce seuil.</translation>
    </message>
    <message>
        <source>Least correlation m</source>
        <translation>Corrélation minimale m</translation>
    </message>
    <message>
        <source>Least eigenvalue q</source>
        <translation>Valeur propre minimale q</translation>
    </message>
    <message>
        <source>Clustering Lasso</source>
        <translation>Clustering Lasso</translation>
    </message>
    <message>
        <source>Penalty λ</source>
        <translation>Pénalité λ</translation>
    </message>
    <message>
        <source>Folds for tuning</source>
        <translation>Plis de réglage</translation>
    </message>
    <message>
        <source>Refit by least squares</source>
        <translation>Réajuster par moindres carrés</translation>
    </message>
    <message>
        <source>Keeps the selected columns, but estimates their coefficients without shrinking them.</source>
        <translation>Garde les colonnes sélectionnées, mais estime leurs coefficients sans les rétrécir.</translation>
    </message>
    <message>
        <source>Logistic for yes/no</source>
        <translation>Logistique pour oui/non</translation>
    </message>
    <message>
        <source>Starts</source>
        <translation>Départs</translation>
    </message>
    <message>
        <source>The exact number of groups. If automatic, the criterion chooses.</source>
        <translation>Le nombre exact de groupes. En automatique, le critère choisit.</translation>
    </message>
    <message>
        <source>Most groups</source>
        <translation>Groupes au plus</translation>
    </message>
    <message>
        <source>The largest number of groups that the criterion may choose.</source>
        <translation>Le plus grand nombre de groupes que le critère peut choisir.</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Composantes</translation>
    </message>
    <message>
        <source>How many combinations of the columns to regress on. Cross-validation chooses unless you do.</source>
        <translation>Le nombre de combinaisons des colonnes sur lesquelles régresser. À défaut, la validation croisée le choisit.</translation>
    </message>
    <message>
        <source>Principal components</source>
        <translation>Composantes principales</translation>
    </message>
    <message>
        <source>Partial least squares</source>
        <translation>Moindres carrés partiels</translation>
    </message>
    <message>
        <source>Steepness</source>
        <translation>Pente</translation>
    </message>
    <message>
        <source>Ridge for the weights</source>
        <translation>Ridge des poids</translation>
    </message>
    <message>
        <source>Clusters</source>
        <translation>Grappes</translation>
    </message>
    <message>
        <source>OSCAR</source>
        <translation>OSCAR</translation>
    </message>
    <message>
        <source>How much more the largest coefficient is penalised than the smallest. 0 is the lasso.</source>
        <translation>Le surcroît de pénalité du plus grand coefficient par rapport au plus petit. À 0, c’est le lasso.</translation>
    </message>
    <message>
        <source>PACS</source>
        <translation>PACS</translation>
    </message>
    <message>
        <source>How many clusters of correlated columns to average. Cross-validation chooses unless you do.</source>
        <translation>Le nombre de grappes de colonnes corrélées à moyenner. À défaut, la validation croisée le choisit.</translation>
    </message>
    <message>
        <source>AVG</source>
        <translation>AVG</translation>
    </message>
    <message>
        <source>Weighted fusion</source>
        <translation>Fusion pondérée</translation>
    </message>
    <message>
        <source>Fusion λ₂</source>
        <translation>Fusion λ₂</translation>
    </message>
    <message>
        <source>Power γ</source>
        <translation>Puissance γ</translation>
    </message>
    <message>
        <source>Screen to</source>
        <translation>Présélectionner</translation>
    </message>
    <message>
        <source>Standard error</source>
        <translation>Erreur type</translation>
    </message>
    <message>
        <source>p</source>
        <translation>p</translation>
    </message>
    <message>
        <source>VIF</source>
        <translation>VIF</translation>
    </message>
    <message>
        <source>With %1 rows for %2 columns, least squares fits any response exactly. The smallest such coefficients are shown; prefer the lasso or CLERE.</source>
        <translation>Avec %1 lignes pour %2 colonnes, les moindres carrés ajustent exactement n’importe quelle réponse. Les plus petits coefficients possibles sont affichés&#xa0;; préférez le lasso ou CLERE.</translation>
    </message>
    <message>
        <source>The columns separate the two outcomes perfectly, so the size of these coefficients means nothing. Prefer ridge or the lasso.</source>
        <translation>Les colonnes séparent parfaitement les deux issues&#xa0;: la taille de ces coefficients n’a donc pas de sens. Préférez ridge ou le lasso.</translation>
    </message>
    <message>
        <source>Guessing the mean</source>
        <translation>Simple moyenne</translation>
    </message>
    <message>
        <source>Least squares</source>
        <translation>Moindres carrés</translation>
    </message>
    <message>
        <source>The columns enter in this order: %1.</source>
        <translation>Les colonnes entrent dans cet ordre&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Mix α</source>
        <translation>Mélange α</translation>
    </message>
    <message>
        <source>Elastic net</source>
        <translation>Elastic net</translation>
    </message>
    <message>
        <source>Adaptive lasso</source>
        <translation>Lasso adaptatif</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>Least angle</source>
        <translation>Moindre angle</translation>
    </message>
    <message>
        <source>Stagewise</source>
        <translation>Par petits pas</translation>
    </message>
    <message>
        <source>LARS</source>
        <translation>LARS</translation>
    </message>
    <message>
        <source>%1 (its own part)</source>
        <translation>%1 (sa part propre)</translation>
    </message>
    <message>
        <source>Of %1 columns, only the %2 that correlate most with the response were fitted (--screen).</source>
        <translation>Sur %1 colonnes, seules les %2 plus corrélées à la réponse ont été ajustées (--screen).</translation>
    </message>
    <message>
        <source>%1 is more often %2 (%3, against %4 elsewhere)</source>
        <translation>%1 vaut plus souvent %2 (%3, contre %4 ailleurs)</translation>
    </message>
    <message>
        <source>%1 is higher (%2, against %3 elsewhere)</source>
        <translation>la valeur de %1 est plus haute (%2, contre %3 ailleurs)</translation>
    </message>
    <message>
        <source>%1 is lower (%2, against %3 elsewhere)</source>
        <translation>la valeur de %1 est plus basse (%2, contre %3 ailleurs)</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Densité</translation>
    </message>
    <message>
        <source>Share of the regime</source>
        <translation>Part du régime</translation>
    </message>
    <message>
        <source>Regime %1</source>
        <translation>Régime %1</translation>
    </message>
    <message>
        <source>No proxy sets regime %1 clearly apart.</source>
        <translation>Aucun indicateur ne distingue nettement le régime %1.</translation>
    </message>
    <message>
        <source>In regime %1, %2.</source>
        <translation>Dans le régime %1, %2.</translation>
    </message>
    <message>
        <source>The proxies in each regime</source>
        <translation>Les indicateurs dans chaque régime</translation>
    </message>
    <message>
        <source>Regimes</source>
        <translation>Régimes</translation>
    </message>
    <message>
        <source>Regime</source>
        <translation>Régime</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Part</translation>
    </message>
    <message>
        <source>The response in this regime when every covariate is 0.</source>
        <translation>La réponse dans ce régime quand toutes les covariables valent 0.</translation>
    </message>
    <message>
        <source>Above regime 1</source>
        <translation>Écart au régime 1</translation>
    </message>
    <message>
        <source>How much higher the response is, for the same covariates.</source>
        <translation>De combien la réponse est plus haute, à covariables égales.</translation>
    </message>
    <message>
        <source>Lower 95%</source>
        <translation>Inf. 95&#xa0;%</translation>
    </message>
    <message>
        <source>Upper 95%</source>
        <translation>Sup. 95&#xa0;%</translation>
    </message>
    <message>
        <source>Certainty</source>
        <translation>Certitude</translation>
    </message>
    <message>
        <source>Days since %1</source>
        <translation>Jours depuis %1</translation>
    </message>
    <message>
        <source>Row of the file</source>
        <translation>Ligne du fichier</translation>
    </message>
    <message>
        <source>Share of nearby rows</source>
        <translation>Part des lignes voisines</translation>
    </message>
    <message>
        <source>How many regimes? The log-likelihood of held-out rows</source>
        <translation>Combien de régimes&#xa0;? Log-vraisemblance des lignes de test</translation>
    </message>
    <message>
        <source>Gain per row</source>
        <translation>Gain par ligne</translation>
    </message>
    <message numerus="yes">
        <source>With only %Ln {proxy|proxies}, the regimes may not be identifiable: other splits of the rows can fit as well. Use three or more.</source>
        <translation>
            <numerusform>Avec seulement %Ln indicateur, les régimes peuvent ne pas être identifiables&#xa0;: d’autres partages des lignes conviendraient aussi bien. Utilisez-en au moins trois.</numerusform>
            <numerusform>Avec seulement %Ln indicateurs, les régimes peuvent ne pas être identifiables&#xa0;: d’autres partages des lignes conviendraient aussi bien. Utilisez-en au moins trois.</numerusform>
        </translation>
    </message>
    <message>
        <source>Regime %1 holds fewer than 10 rows, which is too few to describe it.</source>
        <translation>Le régime %1 compte moins de 10 lignes, ce qui est trop peu pour le décrire.</translation>
    </message>
    <message>
        <source>The proxies show no distinct regimes.</source>
        <translation>Les indicateurs ne montrent pas de régimes distincts.</translation>
    </message>
    <message numerus="yes">
        <source>The rows fall into %Ln {regime|regimes}. For the same covariates, %1 is higher by %2 in regime %3 than in regime 1.</source>
        <translation>
            <numerusform>Les lignes se répartissent en %Ln régime. À covariables égales, %1 vaut %2 de plus dans le régime %3 que dans le régime 1.</numerusform>
            <numerusform>Les lignes se répartissent en %Ln régimes. À covariables égales, %1 vaut %2 de plus dans le régime %3 que dans le régime 1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The regimes</source>
        <translation>Les régimes</translation>
    </message>
    <message>
        <source>%1 cannot be a proxy: it is the response, or is ignored or set aside.</source>
        <translation>%1 ne peut pas servir d’indicateur&#xa0;: c’est la réponse, ou une colonne ignorée ou écartée.</translation>
    </message>
    <message>
        <source>Choose the proxies: the columns that hint at the regime (--proxies).</source>
        <translation>Choisissez les indicateurs&#xa0;: les colonnes qui trahissent le régime (--proxies).</translation>
    </message>
    <message numerus="yes">
        <source>%1 rows are too few for %2 covariates and %Ln {regime|regimes}. Ignore some columns, or screen them (--screen).</source>
        <translation>
            <numerusform>%1 lignes ne suffisent pas pour %2 covariables et %Ln régime. Ignorez des colonnes, ou présélectionnez-les (--screen).</numerusform>
            <numerusform>%1 lignes ne suffisent pas pour %2 covariables et %Ln régimes. Ignorez des colonnes, ou présélectionnez-les (--screen).</numerusform>
        </translation>
    </message>
    <message>
        <source>Proxies</source>
        <translation>Indicateurs</translation>
    </message>
    <message>
        <source>The columns that hint at the regime: three or more if you can. The other columns get coefficients.</source>
        <translation>Les colonnes qui trahissent le régime&#xa0;: au moins trois si possible. Les autres colonnes reçoivent des coefficients.</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>Perte</translation>
    </message>
    <message>
        <source>Quantile</source>
        <translation>Quantile</translation>
    </message>
    <message>
        <source>Expectile</source>
        <translation>Expectile</translation>
    </message>
    <message>
        <source>Huber</source>
        <translation>Huber</translation>
    </message>
    <message>
        <source>Log-cosh</source>
        <translation>Log-cosh</translation>
    </message>
    <message>
        <source>Level τ</source>
        <translation>Niveau τ</translation>
    </message>
    <message>
        <source>Gaussian densities</source>
        <translation>Densités gaussiennes</translation>
    </message>
    <message>
        <source>Assumes that the proxies and the noise are Gaussian, which misleads if they are skewed.</source>
        <translation>Suppose que les indicateurs et le bruit sont gaussiens, ce qui trompe s’ils sont asymétriques.</translation>
    </message>
    <message>
        <source>Two steps</source>
        <translation>En deux étapes</translation>
    </message>
    <message>
        <source>Finds the regimes from the proxies alone, then regresses. It understates their effects, and is here for comparison.</source>
        <translation>Trouve les régimes d’après les seuls indicateurs, puis régresse. Cela sous-estime leurs effets, et ne sert qu’à comparer.</translation>
    </message>
    <message>
        <source>Bootstrap resamples</source>
        <translation>Tirages bootstrap</translation>
    </message>
    <message>
        <source>Hidden regimes</source>
        <translation>Régimes cachés</translation>
    </message>
    <message>
        <source>Inclusion</source>
        <translation>Inclusion</translation>
    </message>
    <message>
        <source>The posterior probability that the column has an effect.</source>
        <translation>La probabilité a posteriori que la colonne ait un effet.</translation>
    </message>
    <message>
        <source>How the method was tuned</source>
        <translation>Le réglage de la méthode</translation>
    </message>
    <message>
        <source>The chain</source>
        <translation>La chaîne</translation>
    </message>
    <message>
        <source>Columns with an effect</source>
        <translation>Colonnes ayant un effet</translation>
    </message>
    <message>
        <source>Gibbs iterations</source>
        <translation>Itérations de Gibbs</translation>
    </message>
    <message>
        <source>The length of the chain, whose first half is discarded.</source>
        <translation>La longueur de la chaîne, dont la première moitié est écartée.</translation>
    </message>
    <message>
        <source>Spike and slab</source>
        <translation>Spike and slab</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Étapes</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Étape</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Changement</translation>
    </message>
    <message>
        <source>adds %1</source>
        <translation>ajoute %1</translation>
    </message>
    <message>
        <source>removes %1</source>
        <translation>retire %1</translation>
    </message>
    <message>
        <source>%1 after each step</source>
        <translation>%1 après chaque étape</translation>
    </message>
    <message>
        <source>Stepwise</source>
        <translation>Pas à pas</translation>
    </message>
    <message>
        <source>Interactions</source>
        <translation>Interactions</translation>
    </message>
    <message>
        <source>With</source>
        <translation>Avec</translation>
    </message>
    <message>
        <source>%1 mainly depends on %2, as the curves show.</source>
        <translation>%1 dépend surtout de %2, comme le montrent les courbes.</translation>
    </message>
    <message>
        <source>How the response follows each column</source>
        <translation>Comment la réponse suit chaque colonne</translation>
    </message>
    <message>
        <source>Response surface</source>
        <translation>Surface de réponse</translation>
    </message>
    <message>
        <source>Columns that may curve</source>
        <translation>Colonnes non linéaires</translation>
    </message>
    <message>
        <source>Regression tree</source>
        <translation>Arbre de régression</translation>
    </message>
    <message>
        <source>Grow without</source>
        <translation>Construire sans</translation>
    </message>
    <message>
        <source>Columns that the plant cannot act on. The tree then looks for causes among the others.</source>
        <translation>Les colonnes sur lesquelles l’usine ne peut pas agir. L’arbre cherche alors les causes parmi les autres.</translation>
    </message>
    <message>
        <source>Most levels</source>
        <translation>Niveaux au plus</translation>
    </message>
    <message>
        <source>Fewest rows in a leaf</source>
        <translation>Lignes par feuille au moins</translation>
    </message>
    <message>
        <source>Price of a leaf</source>
        <translation>Prix d’une feuille</translation>
    </message>
    <message>
        <source>No split helps to predict %1, so the tree is simply its mean, %2.</source>
        <translation>Aucune division n’aide à prédire %1&#xa0;: l’arbre se réduit à sa moyenne, %2.</translation>
    </message>
    <message>
        <source>%1 is highest (%2) when %3. It is lowest (%4) when %5.</source>
        <translation>%1 est au plus haut (%2) quand %3, et au plus bas (%4) quand %5.</translation>
    </message>
    <message>
        <source>The tree</source>
        <translation>L’arbre</translation>
    </message>
    <message>
        <source>The top of the tree (%1 of %2 leaves)</source>
        <translation>Le haut de l’arbre (%1 feuilles sur %2)</translation>
    </message>
    <message>
        <source>All rows</source>
        <translation>Toutes les lignes</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Règles</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Lignes</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Quand</translation>
    </message>
    <message>
        <source>Columns that the tree uses</source>
        <translation>Colonnes utilisées par l’arbre</translation>
    </message>
    <message>
        <source>Share of what it explains (%)</source>
        <translation>Part de ce qu’il explique (%)</translation>
    </message>
    <message>
        <source>The share of %1</source>
        <translation>La part de %1</translation>
    </message>
    <message>
        <source>Correction</source>
        <translation>Correction</translation>
    </message>
    <message>
        <source>Mean of %1</source>
        <translation>Moyenne de %1</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>de %1 à %2</translation>
    </message>
    <message>
        <source>Leaves</source>
        <translation>Feuilles</translation>
    </message>
    <message>
        <source>Deviance per row</source>
        <translation>Déviance par ligne</translation>
    </message>
    <message>
        <source>Tuning by cross-validation</source>
        <translation>Réglage par validation croisée</translation>
    </message>
    <message>
        <source>Coefficient, as fitted</source>
        <translation>Coefficient ajusté</translation>
    </message>
    <message>
        <source>Paths of the coefficients</source>
        <translation>Chemins des coefficients</translation>
    </message>
    <message>
        <source>Fitted with %1.</source>
        <translation>Ajusté avec %1.</translation>
    </message>
    <message>
        <source>Selected clusters</source>
        <translation>Grappes sélectionnées</translation>
    </message>
    <message>
        <source>Cluster</source>
        <translation>Grappe</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Taille</translation>
    </message>
    <message numerus="yes">
        <source>The model selects %Ln {cluster|clusters} of columns that act together.</source>
        <translation>
            <numerusform>Le modèle sélectionne %Ln grappe de colonnes qui agissent ensemble.</numerusform>
            <numerusform>Le modèle sélectionne %Ln grappes de colonnes qui agissent ensemble.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {column has|columns have} no value at all, and {stays|stay} empty: %1.</source>
        <translation>
            <numerusform>%Ln colonne n’a aucune valeur et reste vide&#xa0;: %1.</numerusform>
            <numerusform>%Ln colonnes n’ont aucune valeur et restent vides&#xa0;: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {row is|rows are} empty, so {its|their} filled values are only typical of each column: {row|rows} %1 of the file.</source>
        <translation>
            <numerusform>%Ln ligne est vide&#xa0;: ses valeurs complétées sont seulement typiques de chaque colonne. Voir la ligne %1 du fichier.</numerusform>
            <numerusform>%Ln lignes sont vides&#xa0;: leurs valeurs complétées sont seulement typiques de chaque colonne. Voir les lignes %1 du fichier.</numerusform>
        </translation>
    </message>
    <message>
        <source>Filling the gaps</source>
        <translation>Complétion des lacunes</translation>
    </message>
    <message>
        <source>No gap can be filled. %1</source>
        <translation>Aucune lacune ne peut être complétée. %1</translation>
    </message>
    <message>
        <source>Missing values</source>
        <translation>Valeurs manquantes</translation>
    </message>
    <message>
        <source>Random imputations</source>
        <translation>Imputations aléatoires</translation>
    </message>
    <message>
        <source>Save filled table…</source>
        <translation>Enregistrer le tableau complété…</translation>
    </message>
    <message>
        <source>Save uncertainties…</source>
        <translation>Enregistrer les incertitudes…</translation>
    </message>
    <message>
        <source>Writes the table with its gaps filled.</source>
        <translation>Écrit le tableau en complétant ses lacunes.</translation>
    </message>
    <message>
        <source>Fitting: %1</source>
        <translation>Ajustement&#xa0;: %1</translation>
    </message>
    <message>
        <source>What the redundant columns add</source>
        <translation>Ce qu’ajoutent les colonnes redondantes</translation>
    </message>
    <message>
        <source>%1 in CorReg&apos;s %2 model</source>
        <translation>%1 dans le modèle %2 de CorReg</translation>
    </message>
    <message>
        <source>Save model…</source>
        <translation>Enregistrer le modèle…</translation>
    </message>
    <message>
        <source>Saves the model, for the command predict.</source>
        <translation>Enregistre le modèle, pour la commande predict.</translation>
    </message>
    <message>
        <source>Covaria model (*.json)</source>
        <translation>Modèle Covaria (*.json)</translation>
    </message>
    <message>
        <source>%1 (--%2) must be a whole number from %3 to %4, not %5.</source>
        <translation>%1 (--%2) doit être un entier de %3 à %4, et non %5.</translation>
    </message>
    <message>
        <source>%1 (--%2) must be a number from %3 to %4, not %5.</source>
        <translation>%1 (--%2) doit être un nombre de %3 à %4, et non %5.</translation>
    </message>
    <message>
        <source>%1 (--%2) cannot be %3. The choices are: %4.</source>
        <translation>%1 (--%2) ne peut pas valoir %3. Les choix sont&#xa0;: %4.</translation>
    </message>
    <message>
        <source>%1 (--%2) needs at least one choice.</source>
        <translation>%1 (--%2) demande au moins un choix.</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>oui</translation>
    </message>
    <message>
        <source>no</source>
        <translation>non</translation>
    </message>
    <message>
        <source>There is no setting named %1.</source>
        <translation>Il n’y a pas de réglage nommé %1.</translation>
    </message>
    <message>
        <source>Every row has a value of %1. Predict all rows, or another file.</source>
        <translation>Toutes les lignes ont une valeur de %1. Prédisez toutes les lignes, ou un autre fichier.</translation>
    </message>
    <message>
        <source>Predictions</source>
        <translation>Prédictions</translation>
    </message>
    <message>
        <source>Ordinary</source>
        <translation>Ordinaires</translation>
    </message>
    <message>
        <source>Flagged</source>
        <translation>Signalées</translation>
    </message>
    <message>
        <source>Rows (the first %1; flagged ones first)</source>
        <translation>Lignes (les %1 premières, signalées d’abord)</translation>
    </message>
    <message>
        <source>Rows (flagged ones first)</source>
        <translation>Lignes (signalées d’abord)</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Ligne</translation>
    </message>
    <message>
        <source>Prediction</source>
        <translation>Prédiction</translation>
    </message>
    <message>
        <source>Extrapolates in</source>
        <translation>Extrapole sur</translation>
    </message>
    <message>
        <source>Suspect sensor</source>
        <translation>Capteur suspect</translation>
    </message>
    <message numerus="yes">
        <source>%1 was predicted for %Ln {row|rows} of %2, from %3 to %4.</source>
        <translation>
            <numerusform>%1&#xa0;: les prédictions pour %Ln ligne de %2 vont de %3 à %4.</numerusform>
            <numerusform>%1&#xa0;: les prédictions pour %Ln lignes de %2 vont de %3 à %4.</numerusform>
        </translation>
    </message>
    <message>
        <source>Another file</source>
        <translation>Autre fichier</translation>
    </message>
    <message>
        <source>Predicts this file instead of the table at hand. Its columns are matched by name.</source>
        <translation>Prédit ce fichier au lieu du tableau ouvert. Ses colonnes sont reconnues par leur nom.</translation>
    </message>
    <message>
        <source>Which rows to predict.</source>
        <translation>Les lignes à prédire.</translation>
    </message>
    <message>
        <source>Without a response</source>
        <translation>Sans réponse</translation>
    </message>
    <message>
        <source>Save the flags too</source>
        <translation>Enregistrer aussi les alertes</translation>
    </message>
    <message>
        <source>Save the predictions…</source>
        <translation>Enregistrer les prédictions…</translation>
    </message>
    <message numerus="yes">
        <source>%1 (%Ln {row|rows})</source>
        <translation>
            <numerusform>%1 (%Ln ligne)</numerusform>
            <numerusform>%1 (%Ln lignes)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {row lies|rows lie} outside the range that the model learned from, so {its prediction is|their predictions are} an extrapolation: %1.</source>
        <translation>
            <numerusform>%Ln ligne sort de l’étendue sur laquelle le modèle a appris&#xa0;; sa prédiction est donc une extrapolation&#xa0;: %1.</numerusform>
            <numerusform>%Ln lignes sortent de l’étendue sur laquelle le modèle a appris&#xa0;; leurs prédictions sont donc une extrapolation&#xa0;: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Tied for best</source>
        <translation>Meilleurs ex æquo</translation>
    </message>
    <message>
        <source>Worse</source>
        <translation>Moins bons</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Référence</translation>
    </message>
    <message>
        <source>Errors on held-out rows</source>
        <translation>Erreurs sur les lignes de test</translation>
    </message>
    <message>
        <source>MSE</source>
        <translation>EQM</translation>
    </message>
    <message>
        <source>The mean squared error. Lower is better.</source>
        <translation>L’erreur quadratique moyenne. La plus basse est la meilleure.</translation>
    </message>
    <message>
        <source>Typical error</source>
        <translation>Erreur typique</translation>
    </message>
    <message>
        <source>How many columns the model uses, on average.</source>
        <translation>Le nombre moyen de colonnes que le modèle utilise.</translation>
    </message>
    <message>
        <source>Time (ms)</source>
        <translation>Durée (ms)</translation>
    </message>
    <message>
        <source>Tied</source>
        <translation>Ex æquo</translation>
    </message>
    <message>
        <source>Searching for sub-regressions</source>
        <translation>Recherche des sous-régressions</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Graine</translation>
    </message>
    <message>
        <source>Standardise columns</source>
        <translation>Standardiser les colonnes</translation>
    </message>
    <message>
        <source>Puts the columns on one scale before fitting, so that their units do not matter.</source>
        <translation>Met les colonnes à la même échelle avant l’ajustement, pour que leurs unités ne comptent pas.</translation>
    </message>
    <message>
        <source>Complete</source>
        <translation>Complet</translation>
    </message>
    <message>
        <source>Marginal</source>
        <translation>Marginal</translation>
    </message>
    <message>
        <source>Plug-in</source>
        <translation>Plug-in</translation>
    </message>
    <message>
        <source>A simulated table can have at most 100 million cells.</source>
        <translation>Un tableau simulé a au plus 100 millions de cellules.</translation>
    </message>
    <message>
        <source>This design has no R² to sweep. Sweep the rows instead.</source>
        <translation>Ce plan n’a pas de R² à faire varier. Faites plutôt varier les lignes.</translation>
    </message>
    <message>
        <source>Simulating, step %1 of %2</source>
        <translation>Simulation, étape %1 sur %2</translation>
    </message>
    <message numerus="yes">
        <source>Each figure is a mean over %Ln simulated data {set|sets}.</source>
        <translation>
            <numerusform>Chaque valeur est une moyenne sur %Ln jeu de données simulé.</numerusform>
            <numerusform>Chaque valeur est une moyenne sur %Ln jeux de données simulés.</numerusform>
        </translation>
    </message>
    <message>
        <source>Simulated %1 rows of %2 columns, and the response y.</source>
        <translation>Simulation de %1 lignes de %2 colonnes, et de la réponse y.</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>The model that generates the data. The first three are CorReg&apos;s, the next is CLERE&apos;s, and the rest are Clustering Lasso&apos;s.</source>
        <translation>Le modèle qui génère les données. Les trois premiers viennent de CorReg, le suivant de CLERE, et les autres du Clustering Lasso.</translation>
    </message>
    <message>
        <source>Running example</source>
        <translation>Exemple fil rouge</translation>
    </message>
    <message>
        <source>Inconsistent lasso</source>
        <translation>Lasso non consistant</translation>
    </message>
    <message>
        <source>Decaying correlations</source>
        <translation>Corrélations décroissantes</translation>
    </message>
    <message>
        <source>Equal correlations</source>
        <translation>Corrélations égales</translation>
    </message>
    <message>
        <source>Groups of columns</source>
        <translation>Groupes de colonnes</translation>
    </message>
    <message>
        <source>Hidden causes</source>
        <translation>Causes cachées</translation>
    </message>
    <message>
        <source>Effects in</source>
        <translation>Effets dans</translation>
    </message>
    <message>
        <source>Which columns the response depends on.</source>
        <translation>Les colonnes dont la réponse dépend.</translation>
    </message>
    <message>
        <source>All columns</source>
        <translation>Toutes les colonnes</translation>
    </message>
    <message>
        <source>Free columns</source>
        <translation>Colonnes libres</translation>
    </message>
    <message>
        <source>Redundant columns</source>
        <translation>Colonnes redondantes</translation>
    </message>
    <message>
        <source>Sub-regressions&apos; R²</source>
        <translation>R² des sous-régressions</translation>
    </message>
    <message>
        <source>How well the free columns explain each redundant one.</source>
        <translation>À quel point les colonnes libres expliquent chaque colonne redondante.</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Bruit</translation>
    </message>
    <message>
        <source>The standard deviation of the response&apos;s noise.</source>
        <translation>L’écart type du bruit de la réponse.</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Faire varier</translation>
    </message>
    <message>
        <source>Data sets</source>
        <translation>Jeux de données</translation>
    </message>
    <message>
        <source>Structure</source>
        <translation>Structure</translation>
    </message>
    <message>
        <source>Searched for</source>
        <translation>Recherchée</translation>
    </message>
    <message>
        <source>Known</source>
        <translation>Connue</translation>
    </message>
    <message>
        <source>Simulation study</source>
        <translation>Étude par simulation</translation>
    </message>
    <message>
        <source>Save a data set…</source>
        <translation>Enregistrer un jeu de données…</translation>
    </message>
    <message>
        <source>To test on another file, name it (--validation).</source>
        <translation>Pour tester sur un autre fichier, nommez-le (--validation).</translation>
    </message>
    <message>
        <source>%1 has no row with a value of %2 to test on.</source>
        <translation>%1 n’a aucune ligne avec une valeur de %2 pour le test.</translation>
    </message>
    <message>
        <source>%1 has only one value, so the rows cannot be split by it.</source>
        <translation>%1 n’a qu’une valeur, et ne peut donc pas servir à répartir les lignes.</translation>
    </message>
    <message>
        <source>Folds</source>
        <translation>Plis</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Répartition</translation>
    </message>
    <message>
        <source>In blocks</source>
        <translation>Par blocs</translation>
    </message>
    <message>
        <source>By group</source>
        <translation>Par groupe</translation>
    </message>
    <message>
        <source>Leave one out</source>
        <translation>Une ligne à la fois</translation>
    </message>
    <message>
        <source>Validation file</source>
        <translation>Fichier de validation</translation>
    </message>
    <message>
        <source>Every model learns from all the rows, and is tested on this file.</source>
        <translation>Chaque modèle apprend sur toutes les lignes, puis est testé sur ce fichier.</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>Répétitions</translation>
    </message>
    <message>
        <source>To split by group, name the group column (--group).</source>
        <translation>Pour répartir par groupe, nommez la colonne de groupe (--group).</translation>
    </message>
    <message>
        <source>A fold leaves fewer than 2 rows to learn from. Use more rows or more folds.</source>
        <translation>Un pli laisse moins de 2 lignes pour apprendre. Utilisez plus de lignes ou plus de plis.</translation>
    </message>
    <message>
        <source>Under your rules and limits, no column is redundant.</source>
        <translation>Avec vos règles et vos limites, aucune colonne n’est redondante.</translation>
    </message>
    <message>
        <source>No column is explained by the others: each of the %1 brings information of its own.</source>
        <translation>Aucune colonne n’est expliquée par les autres&#xa0;: chacune des %1 apporte sa propre information.</translation>
    </message>
    <message>
        <source>Repeating the search on bootstrap samples</source>
        <translation>Répétition de la recherche sur des échantillons bootstrap</translation>
    </message>
    <message>
        <source>Searching without the rules</source>
        <translation>Recherche sans les règles</translation>
    </message>
    <message>
        <source>There are fewer rows (%1) than columns (%2), so some of these links may be chance.</source>
        <translation>Il y a moins de lignes (%1) que de colonnes (%2)&#xa0;: certains de ces liens peuvent être dus au hasard.</translation>
    </message>
    <message>
        <source>The search was stopped early. This is the best structure that it had found.</source>
        <translation>La recherche a été arrêtée avant la fin. Voici la meilleure structure qu’elle avait trouvée.</translation>
    </message>
    <message>
        <source>The sub-regressions are those of %1, with coefficients from these rows.</source>
        <translation>Les sous-régressions sont celles de %1, avec des coefficients tirés de ces lignes.</translation>
    </message>
    <message>
        <source>Your rules cost nothing in %1: a search without them does no better.</source>
        <translation>Vos règles ne coûtent rien en %1&#xa0;: une recherche sans elles ne fait pas mieux.</translation>
    </message>
    <message>
        <source>The search</source>
        <translation>La recherche</translation>
    </message>
    <message>
        <source>The criterion %1, which weighs fit against complexity, is %2 for this structure and %3 with no sub-regression. Lower is better.</source>
        <translation>Le critère %1, qui met en balance ajustement et complexité, vaut %2 pour cette structure et %3 sans sous-régression. Le plus bas est le meilleur.</translation>
    </message>
    <message>
        <source>Swap</source>
        <translation>Inverser</translation>
    </message>
    <message>
        <source>A saved structure that the search continues from.</source>
        <translation>Une structure enregistrée d’où la recherche repart.</translation>
    </message>
    <message>
        <source>Bootstrap samples</source>
        <translation>Échantillons bootstrap</translation>
    </message>
    <message>
        <source>Correlations</source>
        <translation>Corrélations</translation>
    </message>
    <message>
        <source>Save structure…</source>
        <translation>Enregistrer la structure…</translation>
    </message>
    <message>
        <source>Saves the structure, to reuse it for another response or file.</source>
        <translation>Enregistre la structure, pour la réutiliser avec une autre réponse ou un autre fichier.</translation>
    </message>
    <message>
        <source>Covaria structure (*.json)</source>
        <translation>Structure Covaria (*.json)</translation>
    </message>
    <message>
        <source>Export graph…</source>
        <translation>Exporter le graphe…</translation>
    </message>
    <message>
        <source>Writes the graph, as .dot or .graphml.</source>
        <translation>Écrit le graphe, en .dot ou .graphml.</translation>
    </message>
    <message>
        <source>Graphviz (*.dot)</source>
        <translation>Graphviz (*.dot)</translation>
    </message>
    <message>
        <source>GraphML (*.graphml)</source>
        <translation>GraphML (*.graphml)</translation>
    </message>
    <message numerus="yes">
        <source>%1 lacks %Ln {column|columns} that the model uses: %2.</source>
        <translation>
            <numerusform>Il manque à %1 %Ln colonne que le modèle utilise&#xa0;: %2.</numerusform>
            <numerusform>Il manque à %1 %Ln colonnes que le modèle utilise&#xa0;: %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>The model needs numbers in %1, but it holds values such as %2.</source>
        <translation>Le modèle attend des nombres dans %1, mais y trouve des valeurs comme %2.</translation>
    </message>
    <message>
        <source>Group %1</source>
        <translation>Groupe %1</translation>
    </message>
    <message>
        <source>%1 mainly rises with %2.</source>
        <translation>%1 augmente surtout avec %2.</translation>
    </message>
    <message>
        <source>probits</source>
        <translation>probits</translation>
    </message>
    <message>
        <source>log odds</source>
        <translation>logits</translation>
    </message>
    <message>
        <source>explained by %1</source>
        <translation>expliquée par %1</translation>
    </message>
    <message>
        <source>No column helps to predict %1, so the model is simply its mean, %2.</source>
        <translation>Aucune colonne n’aide à prédire %1&#xa0;: le modèle se réduit à sa moyenne, %2.</translation>
    </message>
    <message>
        <source>No single column has a clear effect on %1: every 95% interval includes zero.</source>
        <translation>Aucune colonne n’a à elle seule d’effet net sur %1&#xa0;: tous les intervalles à 95&#xa0;% contiennent zéro.</translation>
    </message>
    <message numerus="yes">
        <source>The model uses %1 of %Ln {column|columns}.</source>
        <translation>
            <numerusform>Colonnes utilisées&#xa0;: %1 sur %Ln.</numerusform>
            <numerusform>Colonnes utilisées&#xa0;: %1 sur %Ln.</numerusform>
        </translation>
    </message>
    <message>
        <source>Change per standard deviation of the column (%1)</source>
        <translation>Variation par écart type de la colonne (%1)</translation>
    </message>
    <message>
        <source>Redundant</source>
        <translation>Redondante</translation>
    </message>
    <message>
        <source>Irrelevant</source>
        <translation>Sans influence</translation>
    </message>
    <message>
        <source>In no group</source>
        <translation>Sans groupe</translation>
    </message>
    <message>
        <source>%1, with its 95% interval</source>
        <translation>%1, avec son intervalle à 95&#xa0;%</translation>
    </message>
    <message>
        <source>Coefficients</source>
        <translation>Coefficients</translation>
    </message>
    <message>
        <source>Coefficient</source>
        <translation>Coefficient</translation>
    </message>
    <message>
        <source>(intercept)</source>
        <translation>(constante)</translation>
    </message>
    <message>
        <source>redundant: %1</source>
        <translation>redondante&#xa0;: %1</translation>
    </message>
    <message>
        <source>An end of the coefficient&apos;s 95% interval.</source>
        <translation>Une borne de l’intervalle à 95&#xa0;% du coefficient.</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>Écart type</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Médiane</translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <translation>De %1 à %2</translation>
    </message>
    <message>
        <source>Categories</source>
        <translation>Catégories</translation>
    </message>
    <message>
        <source>Days from the first</source>
        <translation>Jours depuis le premier</translation>
    </message>
    <message>
        <source>Correlation</source>
        <translation>Corrélation</translation>
    </message>
    <message>
        <source>A column&apos;s strongest correlation</source>
        <translation>Plus forte corrélation d’une colonne</translation>
    </message>
    <message>
        <source>The %1 most correlated columns, clustered</source>
        <translation>Les %1 colonnes les plus corrélées, regroupées</translation>
    </message>
    <message>
        <source>All columns, clustered</source>
        <translation>Toutes les colonnes, regroupées</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>Valeur prédite</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Résidu</translation>
    </message>
    <message>
        <source>Checks on held-out rows</source>
        <translation>Contrôles sur les lignes de test</translation>
    </message>
    <message>
        <source>Predicted against actual</source>
        <translation>Valeurs prédites et réelles</translation>
    </message>
    <message>
        <source>Actual</source>
        <translation>Valeur réelle</translation>
    </message>
    <message>
        <source>Residuals against predicted</source>
        <translation>Résidus selon la valeur prédite</translation>
    </message>
    <message>
        <source>Residuals in row order</source>
        <translation>Résidus dans l’ordre des lignes</translation>
    </message>
    <message>
        <source>Are the residuals normal?</source>
        <translation>Les résidus sont-ils normaux&#xa0;?</translation>
    </message>
    <message>
        <source>Normal quantile</source>
        <translation>Quantile normal</translation>
    </message>
    <message>
        <source>Row %1 alone makes %2 of the error on held-out rows. Check it for a wrong or extreme value.</source>
        <translation>La ligne %1 fait à elle seule %2 de l’erreur sur les lignes de test. Cherchez-y une valeur erronée ou extrême.</translation>
    </message>
    <message>
        <source>On rows that it has not seen, this model predicts %1 no better than the mean does (typical error %2, against %3).</source>
        <translation>Sur des lignes qu’il n’a pas vues, ce modèle ne prédit pas mieux %1 que la moyenne (erreur typique de %2, contre %3).</translation>
    </message>
    <message>
        <source>Errors on the hidden cells</source>
        <translation>Erreurs sur les cellules masquées</translation>
    </message>
    <message>
        <source>Squared error</source>
        <translation>Erreur quadratique</translation>
    </message>
    <message>
        <source>Inside the 95% interval</source>
        <translation>Dans l’intervalle à 95&#xa0;%</translation>
    </message>
    <message>
        <source>Used</source>
        <translation>Retenue</translation>
    </message>
    <message>
        <source>Hidden cells, in standard deviations</source>
        <translation>Cellules masquées, en écarts types</translation>
    </message>
    <message>
        <source>True value</source>
        <translation>Vraie valeur</translation>
    </message>
    <message numerus="yes">
        <source>%Ln hidden {cell|cells}</source>
        <translation>
            <numerusform>%Ln cellule masquée</numerusform>
            <numerusform>%Ln cellules masquées</numerusform>
        </translation>
    </message>
    <message>
        <source>Observed</source>
        <translation>Observées</translation>
    </message>
    <message>
        <source>Filled</source>
        <translation>Complétées</translation>
    </message>
    <message>
        <source>How well gaps can be filled</source>
        <translation>Qualité de la complétion</translation>
    </message>
    <message>
        <source>Filled with</source>
        <translation>Complétée par</translation>
    </message>
    <message>
        <source>%1 of the %2 filled numbers</source>
        <translation>%1 des %2 nombres complétés</translation>
    </message>
    <message>
        <source>The filled numbers</source>
        <translation>Les nombres complétés</translation>
    </message>
    <message>
        <source>Filled cells</source>
        <translation>Cellules complétées</translation>
    </message>
    <message>
        <source>Each plot shows a column around its first gaps. A whisker spans a filled value&apos;s 95% interval.</source>
        <translation>Chaque graphique montre une colonne autour de ses premières lacunes. Un trait couvre l’intervalle à 95&#xa0;% d’une valeur complétée.</translation>
    </message>
    <message>
        <source>Where the gaps are</source>
        <translation>Où sont les lacunes</translation>
    </message>
    <message>
        <source>Share missing</source>
        <translation>Part manquante</translation>
    </message>
    <message>
        <source>The %1 columns with most gaps</source>
        <translation>Les %1 colonnes les plus lacunaires</translation>
    </message>
    <message>
        <source>Gaps per column</source>
        <translation>Lacunes par colonne</translation>
    </message>
    <message>
        <source>Missing (% of rows)</source>
        <translation>Lacunes (% des lignes)</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {row|rows}</source>
        <translation>
            <numerusform>%Ln ligne</numerusform>
            <numerusform>%Ln lignes</numerusform>
        </translation>
    </message>
    <message>
        <source>Commonest patterns of gaps</source>
        <translation>Motifs de lacunes les plus fréquents</translation>
    </message>
    <message>
        <source>Rows with the pattern</source>
        <translation>Lignes ayant ce motif</translation>
    </message>
    <message numerus="yes">
        <source>Columns that are missing together (%Ln {pattern|patterns} in all)</source>
        <translation>
            <numerusform>Colonnes qui manquent ensemble (%Ln motif en tout)</numerusform>
            <numerusform>Colonnes qui manquent ensemble (%Ln motifs en tout)</numerusform>
        </translation>
    </message>
    <message>
        <source>Missing columns</source>
        <translation>Colonnes manquantes</translation>
    </message>
    <message>
        <source>Every column is ignored.</source>
        <translation>Toutes les colonnes sont ignorées.</translation>
    </message>
    <message numerus="yes">
        <source>Apart from %Ln empty {row|rows}, no value is missing.</source>
        <translation>
            <numerusform>Hormis %Ln ligne vide, aucune valeur ne manque.</numerusform>
            <numerusform>Hormis %Ln lignes vides, aucune valeur ne manque.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>No value is missing: all %Ln {row is|rows are} complete.</source>
        <translation>
            <numerusform>Aucune valeur ne manque&#xa0;: %Ln ligne complète.</numerusform>
            <numerusform>Aucune valeur ne manque&#xa0;: %Ln lignes complètes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {cell is|cells are} missing (%1), in %2 of %3 columns. %4 of the rows are complete. The column with most gaps is %5 (%6).</source>
        <translation>
            <numerusform>Il manque %Ln cellule (%1), dans %2 des %3 colonnes. %4 des lignes sont complètes. La colonne la plus lacunaire est %5 (%6).</numerusform>
            <numerusform>Il manque %Ln cellules (%1), dans %2 des %3 colonnes. %4 des lignes sont complètes. La colonne la plus lacunaire est %5 (%6).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {component|components}</source>
        <translation>
            <numerusform>%Ln composante</numerusform>
            <numerusform>%Ln composantes</numerusform>
        </translation>
    </message>
    <message>
        <source>Distributions</source>
        <translation>Distributions</translation>
    </message>
    <message>
        <source>%1 (one of %2)</source>
        <translation>%1 (parmi %2)</translation>
    </message>
    <message>
        <source>Read as %1. %2.</source>
        <translation>Lu comme %1. %2.</translation>
    </message>
    <message>
        <source>text</source>
        <translation>texte</translation>
    </message>
    <message>
        <source>MSE on y</source>
        <translation>EQM sur y</translation>
    </message>
    <message>
        <source>The mean squared error on 1,000 new rows.</source>
        <translation>L’erreur quadratique moyenne sur 1&#xa0;000 nouvelles lignes.</translation>
    </message>
    <message>
        <source>MSE on β</source>
        <translation>EQM sur β</translation>
    </message>
    <message>
        <source>The squared distance from the true coefficients.</source>
        <translation>Le carré de la distance aux vrais coefficients.</translation>
    </message>
    <message>
        <source>True kept</source>
        <translation>Vraies gardées</translation>
    </message>
    <message>
        <source>False kept</source>
        <translation>Fausses gardées</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exact</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Secondes</translation>
    </message>
    <message>
        <source>Rightly redundant</source>
        <translation>Redondantes à raison</translation>
    </message>
    <message>
        <source>Wrongly redundant</source>
        <translation>Redondantes à tort</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>Manquées</translation>
    </message>
    <message>
        <source>Too few sub-regressions</source>
        <translation>Sous-régressions en moins</translation>
    </message>
    <message>
        <source>Too few links</source>
        <translation>Liens en moins</translation>
    </message>
    <message>
        <source>%1, over the data sets</source>
        <translation>%1, sur les jeux de données</translation>
    </message>
    <message>
        <source>Redundant columns found</source>
        <translation>Colonnes redondantes trouvées</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>The structures found, on average</source>
        <translation>Les structures trouvées, en moyenne</translation>
    </message>
    <message>
        <source>%1 predicts best, with a mean squared error of %2.</source>
        <translation>%1 prédit le mieux, avec une erreur quadratique moyenne de %2.</translation>
    </message>
    <message>
        <source>%1 from %2</source>
        <translation>%1 à partir de %2</translation>
    </message>
    <message>
        <source>%1 predicts best throughout.</source>
        <translation>%1 prédit le mieux partout.</translation>
    </message>
    <message>
        <source>The fits, on average</source>
        <translation>Les ajustements, en moyenne</translation>
    </message>
    <message>
        <source>Which columns explain which</source>
        <translation>Quelles colonnes expliquent lesquelles</translation>
    </message>
    <message>
        <source>Exact relations: copies, unit conversions and totals</source>
        <translation>Relations exactes&#xa0;: copies, conversions d’unités et totaux</translation>
    </message>
    <message>
        <source>Equation</source>
        <translation>Équation</translation>
    </message>
    <message>
        <source>The share of the column&apos;s variance that the equation explains.</source>
        <translation>La part de la variance de la colonne que l’équation explique.</translation>
    </message>
    <message>
        <source>How often each link recurs</source>
        <translation>La fréquence de chaque lien</translation>
    </message>
    <message>
        <source>Redundant column</source>
        <translation>Colonne redondante</translation>
    </message>
    <message>
        <source>Explained by</source>
        <translation>Expliquée par</translation>
    </message>
    <message>
        <source>Recurs</source>
        <translation>Revient</translation>
    </message>
    <message>
        <source>Same way round</source>
        <translation>Même sens</translation>
    </message>
    <message numerus="yes">
        <source>The search was repeated on %1 bootstrap samples of the rows. %Ln of the %2 links {recurs|recur} in at least four of every five.</source>
        <translation>
            <numerusform>La recherche a été répétée sur %1 échantillons bootstrap des lignes. %Ln des %2 liens revient au moins quatre fois sur cinq.</numerusform>
            <numerusform>La recherche a été répétée sur %1 échantillons bootstrap des lignes. %Ln des %2 liens reviennent au moins quatre fois sur cinq.</numerusform>
        </translation>
    </message>
    <message>
        <source>Links</source>
        <translation>Liens</translation>
    </message>
    <message>
        <source>Other starts</source>
        <translation>Autres départs</translation>
    </message>
    <message>
        <source>Best start</source>
        <translation>Meilleur départ</translation>
    </message>
    <message>
        <source>Searching, start %1 of %2. The best %3 so far is %4.</source>
        <translation>Recherche, départ %1 sur %2. Le meilleur %3 jusqu’ici vaut %4.</translation>
    </message>
    <message>
        <source>Predicted probability of %1</source>
        <translation>Probabilité prédite de %1</translation>
    </message>
    <message>
        <source>Actual share</source>
        <translation>Part réelle</translation>
    </message>
    <message>
        <source>On rows that it has not seen, it is right about %1 for %2 of them, against %3 when always answering %4. The area under its ROC curve is %5.</source>
        <translation>Sur des lignes qu’il n’a pas vues, le modèle trouve %1 dans %2 des cas, contre %3 en répondant toujours %4. L’aire sous sa courbe ROC est de %5.</translation>
    </message>
    <message>
        <source>ROC curve</source>
        <translation>Courbe ROC</translation>
    </message>
    <message>
        <source>Share of %1 found</source>
        <translation>Part des %1 trouvés</translation>
    </message>
    <message>
        <source>This model file does not hold the range of its columns. Fit and save the model again.</source>
        <translation>Ce fichier de modèle ne contient pas l’étendue de ses colonnes. Ajustez le modèle et enregistrez-le de nouveau.</translation>
    </message>
    <message>
        <source>%1 would be %2 (95% interval: %3 to %4).</source>
        <translation>%1 vaudrait %2 (intervalle à 95&#xa0;%&#xa0;: de %3 à %4).</translation>
    </message>
    <message>
        <source>%1 (seen from %2 to %3)</source>
        <translation>%1 (observé de %2 à %3)</translation>
    </message>
    <message>
        <source>This is an extrapolation: the data never reached this value of %1.</source>
        <translation>C’est une extrapolation&#xa0;: les données n’ont jamais atteint cette valeur de %1.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <comment>a column moves to a value</comment>
        <translation>%1 à %2</translation>
    </message>
    <message>
        <source>%1 from %2 to %3</source>
        <translation>%1 de %2 à %3</translation>
    </message>
    <message>
        <source>The prediction is on target already.</source>
        <translation>La prédiction atteint déjà la cible.</translation>
    </message>
    <message>
        <source>The smallest change that reaches the target moves %1.</source>
        <translation>Le plus petit changement qui atteint la cible fait passer %1.</translation>
    </message>
    <message>
        <source>The model has no column %1.</source>
        <translation>Le modèle n’a pas de colonne %1.</translation>
    </message>
    <message>
        <source>The scenario</source>
        <translation>Le scénario</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>The lower bound of %1 is above its upper bound.</source>
        <translation>La borne inférieure de %1 dépasse sa borne supérieure.</translation>
    </message>
    <message>
        <source>What-if</source>
        <translation>Scénarios</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Fixer</translation>
    </message>
    <message>
        <source>Link the columns</source>
        <translation>Lier les colonnes</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Cible</translation>
    </message>
    <message>
        <source>The prediction to reach. For a yes/no response, a probability from 0 to 1.</source>
        <translation>La prédiction à atteindre. Pour une réponse oui/non, une probabilité de 0 à 1.</translation>
    </message>
    <message>
        <source>May move</source>
        <translation>Modifiable</translation>
    </message>
    <message>
        <source>Column %1 holds %2 in row %3, which is too large to compute with. If it marks a gap, empty the cell; otherwise ignore the column.</source>
        <translation>La colonne %1 contient %2 à la ligne %3, ce qui est trop grand pour calculer. Si cela marque une lacune, videz la cellule&#xa0;; sinon, ignorez la colonne.</translation>
    </message>
    <message>
        <source>The response %1 holds dates or times. Choose a column of numbers.</source>
        <translation>La réponse %1 contient des dates ou des heures. Choisissez une colonne de nombres.</translation>
    </message>
    <message>
        <source>The response %1 holds text, such as %2. Choose a column of numbers.</source>
        <translation>La réponse %1 contient du texte, comme %2. Choisissez une colonne de nombres.</translation>
    </message>
    <message>
        <source>The response %1 is empty in every row.</source>
        <translation>La réponse %1 est vide sur toutes les lignes.</translation>
    </message>
    <message>
        <source>The response %1 is constant, so there is nothing to explain.</source>
        <translation>La réponse %1 est constante&#xa0;: il n’y a rien à expliquer.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {row has|rows have} no value of %1 and {was|were} left out of the regression.</source>
        <translation>
            <numerusform>%Ln ligne n’a pas de valeur de %1 et a été exclue de la régression.</numerusform>
            <numerusform>%Ln lignes n’ont pas de valeur de %1 et ont été exclues de la régression.</numerusform>
        </translation>
    </message>
    <message>
        <source>In the response %1, %2 counts as 0 and %3 as 1.</source>
        <translation>Dans la réponse %1, %2 compte pour 0 et %3 pour 1.</translation>
    </message>
    <message numerus="yes">
        <source>Only %Ln {row is|rows are} usable, and an analysis needs at least %1.</source>
        <translation>
            <numerusform>Il n’y a que %Ln ligne utilisable, et une analyse en demande au moins %1.</numerusform>
            <numerusform>Il n’y a que %Ln lignes utilisables, et une analyse en demande au moins %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Set aside (%1): %2.</source>
        <translation>Colonnes écartées (%1)&#xa0;: %2.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {cell was|cells were} corrected: %1.</source>
        <translation>
            <numerusform>%Ln cellule a été corrigée&#xa0;: %1.</numerusform>
            <numerusform>%Ln cellules ont été corrigées&#xa0;: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 in row %2</source>
        <translation>%1 à la ligne %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {column was|columns were} added: %1.</source>
        <translation>
            <numerusform>%Ln colonne a été ajoutée&#xa0;: %1.</numerusform>
            <numerusform>%Ln colonnes ont été ajoutées&#xa0;: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {row is|rows are} excluded: %1.</source>
        <translation>
            <numerusform>%Ln ligne est exclue&#xa0;: %1.</numerusform>
            <numerusform>%Ln lignes sont exclues&#xa0;: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Rows are filtered by %1.</source>
        <translation>Les lignes sont filtrées selon %1.</translation>
    </message>
    <message>
        <source>The edits of %1 do not fit this table, and were dropped.</source>
        <translation>Les modifications de %1 ne conviennent pas à ce tableau et ont été abandonnées.</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>vide</translation>
    </message>
    <message>
        <source>constant</source>
        <translation>constante</translation>
    </message>
    <message>
        <source>date or time</source>
        <translation>date ou heure</translation>
    </message>
    <message>
        <source>identifier</source>
        <translation>identifiant</translation>
    </message>
    <message>
        <source>number</source>
        <translation>nombre</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>booléen (true ou false)</translation>
    </message>
    <message>
        <source>%1: %2, %3, %4</source>
        <comment>file: rows, columns, gaps</comment>
        <translation>%1&#xa0;: %2, %3, %4</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {column|columns}</source>
        <translation>
            <numerusform>%Ln colonne</numerusform>
            <numerusform>%Ln colonnes</numerusform>
        </translation>
    </message>
    <message>
        <source>nothing missing</source>
        <translation>aucune lacune</translation>
    </message>
    <message>
        <source>%1 missing</source>
        <translation>%1 de lacunes</translation>
    </message>
    <message>
        <source>%1 has no column named %2. Its columns are %3.</source>
        <translation>%1 n’a pas de colonne nommée %2. Ses colonnes sont %3.</translation>
    </message>
    <message>
        <source>Logarithm</source>
        <translation>Logarithme</translation>
    </message>
    <message>
        <source>Logarithm of 1 + x</source>
        <translation>Logarithme de 1 + x</translation>
    </message>
    <message>
        <source>Square root</source>
        <translation>Racine carrée</translation>
    </message>
    <message>
        <source>Square</source>
        <translation>Carré</translation>
    </message>
    <message>
        <source>Reciprocal</source>
        <translation>Inverse</translation>
    </message>
    <message>
        <source>Absolute value</source>
        <translation>Valeur absolue</translation>
    </message>
    <message>
        <source>%1 cannot be computed, because %2 does not hold numbers.</source>
        <translation>Impossible de calculer %1, car %2 ne contient pas de nombres.</translation>
    </message>
    <message>
        <source>%1 (part %2 of %3)</source>
        <translation>%1 (partie %2 sur %3)</translation>
    </message>
    <message numerus="yes">
        <source>… and %Ln more {row|rows}</source>
        <translation>
            <numerusform>… et %Ln autre ligne</numerusform>
            <numerusform>… et %Ln autres lignes</numerusform>
        </translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Série</translation>
    </message>
    <message>
        <source>Lower</source>
        <translation>Borne inférieure</translation>
    </message>
    <message>
        <source>Upper</source>
        <translation>Borne supérieure</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Nature</translation>
    </message>
    <message>
        <source>First quartile</source>
        <translation>Premier quartile</translation>
    </message>
    <message>
        <source>Third quartile</source>
        <translation>Troisième quartile</translation>
    </message>
    <message>
        <source>Free column</source>
        <translation>Colonne libre</translation>
    </message>
    <message>
        <source>Standardised coefficient</source>
        <translation>Coefficient standardisé</translation>
    </message>
    <message>
        <source>Node</source>
        <translation>Nœud</translation>
    </message>
    <message>
        <source>Parent</source>
        <translation>Parent</translation>
    </message>
    <message>
        <source>Reading stopped part of the way through: %1</source>
        <translation>La lecture s’est arrêtée en cours de route&#xa0;: %1</translation>
    </message>
    <message>
        <source>It is a %1 archive. Unpack it, and open the table inside.</source>
        <translation>C’est une archive %1. Décompressez-la et ouvrez le tableau qu’elle contient.</translation>
    </message>
    <message>
        <source>It is a %1 file, which Covaria does not read. Export the table as CSV or xlsx.</source>
        <translation>C’est un fichier %1, que Covaria ne lit pas. Exportez le tableau en CSV ou en xlsx.</translation>
    </message>
    <message>
        <source>It is neither text nor a spreadsheet.</source>
        <translation>Ce n’est ni du texte ni un classeur.</translation>
    </message>
    <message>
        <source>It is %1, but not a spreadsheet. Export the table as CSV or xlsx.</source>
        <translation>C’est du %1, mais pas un classeur. Exportez le tableau en CSV ou en xlsx.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Le fichier est vide.</translation>
    </message>
    <message>
        <source>The table</source>
        <translation>Le tableau</translation>
    </message>
    <message>
        <source>It is a folder.</source>
        <translation>C’est un dossier.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Ce fichier n’existe pas.</translation>
    </message>
    <message>
        <source>Cannot open %1. %2</source>
        <translation>Impossible d’ouvrir %1. %2</translation>
    </message>
    <message>
        <source>The table has more than %1 columns, the most that Covaria opens.</source>
        <translation>Le tableau a plus de %1 colonnes, le maximum que Covaria ouvre.</translation>
    </message>
    <message>
        <source>The table has more than %1 cells, the most that Covaria opens. Export fewer rows or columns.</source>
        <translation>Le tableau a plus de %1 cellules, le maximum que Covaria ouvre. Exportez moins de lignes ou de colonnes.</translation>
    </message>
    <message>
        <source>A line is longer than 32 MB. The file is not a table, or a quotation mark is never closed.</source>
        <translation>Une ligne dépasse 32 Mo. Le fichier n’est pas un tableau, ou un guillemet n’est jamais fermé.</translation>
    </message>
    <message>
        <source>There is one name fewer than there are columns, so the first column was taken for row labels.</source>
        <translation>Il y a un nom de moins que de colonnes&#xa0;: la première colonne a été prise pour des étiquettes de lignes.</translation>
    </message>
    <message>
        <source>Repeated column names were numbered: %1.</source>
        <translation>Les noms de colonnes en double ont été numérotés&#xa0;: %1.</translation>
    </message>
    <message numerus="yes">
        <source>{Row|Rows} %1 {is a comment or a repeated header, and was|are comments or repeated headers, and were} left out.</source>
        <translation>
            <numerusform>La ligne %1 est un commentaire ou un en-tête répété, et a été écartée.</numerusform>
            <numerusform>Les lignes %1 sont des commentaires ou des en-têtes répétés, et ont été écartées.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{Row|Rows} %1 {holds|hold} totals or other summaries, and {was|were} left out.</source>
        <translation>
            <numerusform>La ligne %1 contient des totaux ou d’autres résumés, et a été écartée.</numerusform>
            <numerusform>Les lignes %1 contiennent des totaux ou d’autres résumés, et ont été écartées.</numerusform>
        </translation>
    </message>
    <message>
        <source>Row %1 has %2 fields where %3 are expected, so its values may be in the wrong columns. Look there for a separator inside a value that lacks quotation marks.</source>
        <translation>La ligne %1 a %2 champs au lieu de %3&#xa0;: ses valeurs sont peut-être dans les mauvaises colonnes. Cherchez-y un séparateur dans une valeur sans guillemets.</translation>
    </message>
    <message numerus="yes">
        <source>{Row|Rows} %1 {has|have} fewer fields than the others; the last cells count as missing. The file may have been cut short.</source>
        <translation>
            <numerusform>La ligne %1 a moins de champs que les autres&#xa0;; les dernières cellules comptent comme manquantes. Le fichier est peut-être tronqué.</numerusform>
            <numerusform>Les lignes %1 ont moins de champs que les autres&#xa0;; les dernières cellules comptent comme manquantes. Le fichier est peut-être tronqué.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{Row|Rows} %1 {has|have} more fields than there are column names.</source>
        <translation>
            <numerusform>La ligne %1 a plus de champs qu’il n’y a de noms de colonnes.</numerusform>
            <numerusform>Les lignes %1 ont plus de champs qu’il n’y a de noms de colonnes.</numerusform>
        </translation>
    </message>
    <message>
        <source>It has no data rows.</source>
        <translation>Il n’a aucune ligne de données.</translation>
    </message>
    <message>
        <source>Row %1 is empty or outside the range, so it holds no names or units.</source>
        <translation>La ligne %1 est vide ou hors de la plage&#xa0;: elle ne contient ni noms ni unités.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {row|rows} below the range {was|were} left out.</source>
        <translation>
            <numerusform>%Ln ligne sous la plage a été écartée.</numerusform>
            <numerusform>%Ln lignes sous la plage ont été écartées.</numerusform>
        </translation>
    </message>
    <message>
        <source>The range holds no cells.</source>
        <translation>La plage ne contient aucune cellule.</translation>
    </message>
    <message>
        <source>The data must start below the row of names.</source>
        <translation>Les données doivent commencer sous la ligne des noms.</translation>
    </message>
    <message numerus="yes">
        <source>The table starts in row %1; %Ln {line above it was|lines above it were} passed over.</source>
        <translation>
            <numerusform>Le tableau commence à la ligne %1&#xa0;; %Ln ligne au-dessus a été sautée.</numerusform>
            <numerusform>Le tableau commence à la ligne %1&#xa0;; %Ln lignes au-dessus ont été sautées.</numerusform>
        </translation>
    </message>
    <message>
        <source>No row of column names was found, so the columns are numbered.</source>
        <translation>Aucune ligne de noms n’a été trouvée&#xa0;: les colonnes sont numérotées.</translation>
    </message>
    <message numerus="yes">
        <source>The data starts in row %1; %Ln {line|lines} without values under the names {was|were} passed over.</source>
        <translation>
            <numerusform>Les données commencent à la ligne %1&#xa0;; %Ln ligne sans valeurs sous les noms a été sautée.</numerusform>
            <numerusform>Les données commencent à la ligne %1&#xa0;; %Ln lignes sans valeurs sous les noms ont été sautées.</numerusform>
        </translation>
    </message>
    <message>
        <source>The tags, times and values must be in three different columns.</source>
        <translation>Les repères, les instants et les valeurs doivent être dans trois colonnes différentes.</translation>
    </message>
    <message>
        <source>To pivot, it needs columns of tags, times and values. Name the missing one (--%1).</source>
        <translation>Pour pivoter, il faut des colonnes de repères, d’instants et de valeurs. Nommez celle qui manque (--%1).</translation>
    </message>
    <message>
        <source>To pivot, %1 must hold dates, times or seconds.</source>
        <translation>Pour pivoter, %1 doit contenir des dates, des heures ou des secondes.</translation>
    </message>
    <message>
        <source>The pivot does not use %1.</source>
        <translation>Le pivot n’utilise pas %1.</translation>
    </message>
    <message>
        <source>It has an element longer than 32 MB, as no real table does.</source>
        <translation>Il contient un élément de plus de 32 Mo, ce que ne fait aucun vrai tableau.</translation>
    </message>
    <message>
        <source>The workbook&apos;s XML is nested more than %1 deep, as that of no real workbook is.</source>
        <translation>Le XML du classeur a plus de %1 niveaux d’imbrication, ce qui n’arrive dans aucun vrai classeur.</translation>
    </message>
    <message>
        <source>The workbook is damaged: %1 is not a count.</source>
        <translation>Le classeur est endommagé&#xa0;: %1 n’est pas un nombre entier.</translation>
    </message>
    <message>
        <source>A cell holds more than 1 MB of text, the most that Covaria opens.</source>
        <translation>Une cellule contient plus de 1 Mo de texte, le maximum que Covaria ouvre.</translation>
    </message>
    <message>
        <source>No row has both a tag and a time, so there is nothing to pivot.</source>
        <translation>Aucune ligne n’a à la fois un repère et un instant&#xa0;: il n’y a rien à pivoter.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {row|rows} without a tag or a time {was|were} left out.</source>
        <translation>
            <numerusform>%Ln ligne sans repère ou sans instant a été écartée.</numerusform>
            <numerusform>%Ln lignes sans repère ou sans instant ont été écartées.</numerusform>
        </translation>
    </message>
    <message>
        <source>At this interval the pivot has more than %1 cells, the most that Covaria opens. Choose a longer interval.</source>
        <translation>Avec cet intervalle, le pivot a plus de %1 cellules, le maximum que Covaria ouvre. Choisissez un intervalle plus long.</translation>
    </message>
    <message>
        <source>The tag %1 mixes the units %2.</source>
        <translation>Le repère %1 mélange les unités %2.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {reading is a word|readings are words} among a tag&apos;s numbers, or the reverse, and {counts|count} as missing.</source>
        <translation>
            <numerusform>%Ln mesure est un mot parmi les nombres d’un repère, ou l’inverse, et compte comme manquante.</numerusform>
            <numerusform>%Ln mesures sont des mots parmi les nombres d’un repère, ou l’inverse, et comptent comme manquantes.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 holds the readings of several tags. To analyse them, pivot to one column for each value of %2 (--pivot).</source>
        <translation>%1 contient les mesures de plusieurs repères. Pour les analyser, pivotez vers une colonne par valeur de %2 (--pivot).</translation>
    </message>
    <message>
        <source>A cell holds more than 1 MB of text, starting %1. A quotation mark may be unclosed.</source>
        <translation>Une cellule contient plus de 1 Mo de texte, commençant par %1. Un guillemet n’est peut-être pas fermé.</translation>
    </message>
    <message>
        <source>The file is damaged: row %1 follows row %2.</source>
        <translation>Le fichier est endommagé&#xa0;: la ligne %1 suit la ligne %2.</translation>
    </message>
    <message>
        <source>The table holds more than 2 GB of text, the most that Covaria opens.</source>
        <translation>Le tableau contient plus de 2 Go de texte, le maximum que Covaria ouvre.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>Impossible d’écrire %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 exists already. Remove it, or choose another name.</source>
        <translation>%1 existe déjà. Supprimez-le ou choisissez un autre nom.</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>Tableau CSV (*.csv)</translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <translation>Classeur Excel (*.xlsx)</translation>
    </message>
    <message>
        <source>A quotation mark in row %1 is never closed. The file may have been cut short.</source>
        <translation>Un guillemet de la ligne %1 n’est jamais fermé. Le fichier est peut-être tronqué.</translation>
    </message>
    <message numerus="yes">
        <source>The file is UTF-8 but for %Ln {byte|bytes}, shown as �.</source>
        <translation>
            <numerusform>Le fichier est en UTF-8, sauf %Ln octet affiché comme �.</numerusform>
            <numerusform>Le fichier est en UTF-8, sauf %Ln octets affichés comme �.</numerusform>
        </translation>
    </message>
    <message>
        <source>The file is not UTF-8 and was read as %1. If letters look wrong, set the encoding.</source>
        <translation>Le fichier n’est pas en UTF-8 et a été lu en %1. Si des lettres semblent fausses, réglez l’encodage.</translation>
    </message>
    <message>
        <source>The encoding %1 is not known on this system. Save the file as UTF-8.</source>
        <translation>L’encodage %1 est inconnu sur ce système. Enregistrez le fichier en UTF-8.</translation>
    </message>
    <message>
        <source>a formula without a value</source>
        <translation>une formule sans valeur</translation>
    </message>
    <message numerus="yes">
        <source>Column %1: %Ln {cell counts|cells count} as missing, such as %2 (first in row %3).</source>
        <translation>
            <numerusform>Colonne %1&#xa0;: %Ln cellule compte comme manquante, par exemple %2 (d’abord à la ligne %3).</numerusform>
            <numerusform>Colonne %1&#xa0;: %Ln cellules comptent comme manquantes, par exemple %2 (d’abord à la ligne %3).</numerusform>
        </translation>
    </message>
    <message>
        <source>Column %1 was read as dates, since its numbers look like Excel&apos;s days. Set its type if that is wrong.</source>
        <translation>La colonne %1 a été lue comme des dates, car ses nombres ressemblent aux jours d’Excel. Réglez son type si c’est une erreur.</translation>
    </message>
    <message>
        <source>Column %1: %2 in row %3 could have a decimal mark or a thousands separator. It was read as %4; set the decimal mark if that is wrong.</source>
        <translation>Colonne %1&#xa0;: %2, à la ligne %3, peut contenir une marque décimale ou un séparateur de milliers. La valeur lue est %4&#xa0;; réglez la marque décimale si c’est une erreur.</translation>
    </message>
    <message>
        <source>Column %1: the dates could have the day or the month first. %2 was read as %3; set the date order if that is wrong.</source>
        <translation>Colonne %1&#xa0;: les dates peuvent commencer par le jour ou par le mois. %2 a été lu comme %3&#xa0;; réglez l’ordre des dates si c’est une erreur.</translation>
    </message>
    <message>
        <source>Column %1 was read as text, because it mixes the units %2 and %3.</source>
        <translation>La colonne %1 a été lue comme du texte, car elle mélange les unités %2 et %3.</translation>
    </message>
    <message>
        <source>Column %1 was read as text, because it mixes numbers with cells such as %2 in row %3.</source>
        <translation>La colonne %1 a été lue comme du texte, car elle mêle des nombres à des cellules comme %2, à la ligne %3.</translation>
    </message>
    <message>
        <source>Column %1 was read as text, because it mixes numbers with other kinds of value.</source>
        <translation>La colonne %1 a été lue comme du texte, car elle mêle des nombres à d’autres sortes de valeurs.</translation>
    </message>
    <message numerus="yes">
        <source>%1 counts as missing in %Ln {cell|cells} of %2.</source>
        <translation>
            <numerusform>%1 compte comme une lacune dans %Ln cellule de %2.</numerusform>
            <numerusform>%1 compte comme une lacune dans %Ln cellules de %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>a sheet has no end</source>
        <translation>une feuille n’a pas de fin</translation>
    </message>
    <message>
        <source>a record ends too soon</source>
        <translation>un enregistrement se termine trop tôt</translation>
    </message>
    <message>
        <source>The workbook is damaged or was cut short (%1).</source>
        <translation>Le classeur est endommagé ou tronqué (%1).</translation>
    </message>
    <message>
        <source>It is encrypted with a password. Save a copy without one.</source>
        <translation>Il est chiffré par un mot de passe. Enregistrez-en une copie sans mot de passe.</translation>
    </message>
    <message>
        <source>its sectors do not connect</source>
        <translation>ses secteurs ne s’enchaînent pas</translation>
    </message>
    <message>
        <source>Its tables are nested more than %1 deep, as no real ones are.</source>
        <translation>Ses tableaux ont plus de %1 niveaux d’imbrication, ce qui n’arrive jamais en pratique.</translation>
    </message>
    <message>
        <source>A table is never closed. The file may have been cut short.</source>
        <translation>Un tableau n’est jamais fermé. Le fichier est peut-être tronqué.</translation>
    </message>
    <message>
        <source>It is a web page without a table. If Excel saved it, save it again as xlsx.</source>
        <translation>C’est une page web sans tableau. Si elle vient d’Excel, enregistrez-la de nouveau en xlsx.</translation>
    </message>
    <message>
        <source>The page holds %1 large tables, and only one was read. Set the sheet to read another.</source>
        <translation>La page contient %1 grands tableaux, et un seul a été lu. Réglez la feuille pour en lire un autre.</translation>
    </message>
    <message>
        <source>It is an Office document without a workbook in it, or is damaged.</source>
        <translation>C’est un document Office sans classeur, ou il est endommagé.</translation>
    </message>
    <message>
        <source>The workbook holds more than %1 different texts, the most that Covaria opens.</source>
        <translation>Le classeur contient plus de %1 textes différents, le maximum que Covaria ouvre.</translation>
    </message>
    <message>
        <source>The workbook is damaged: a cell in row %1 refers to text that it does not hold.</source>
        <translation>Le classeur est endommagé&#xa0;: une cellule de la ligne %1 renvoie à un texte qu’il ne contient pas.</translation>
    </message>
    <message>
        <source>It has more than %1 sheets, the most that Covaria opens.</source>
        <translation>Il a plus de %1 feuilles, le maximum que Covaria ouvre.</translation>
    </message>
    <message>
        <source>It has no sheet named %1. Its sheets are %2.</source>
        <translation>Il n’a pas de feuille nommée %1. Ses feuilles sont %2.</translation>
    </message>
    <message>
        <source>Its first %1 sheets have no data rows. Name the sheet to read.</source>
        <translation>Ses %1 premières feuilles n’ont aucune ligne de données. Nommez la feuille à lire.</translation>
    </message>
    <message>
        <source>No sheet has any data rows.</source>
        <translation>Aucune feuille n’a de ligne de données.</translation>
    </message>
    <message>
        <source>a sheet is not where it should be</source>
        <translation>une feuille n’est pas à sa place</translation>
    </message>
    <message>
        <source>It is a binary workbook (xlsb), which Covaria does not read. Save it as xlsx or CSV.</source>
        <translation>C’est un classeur binaire (xlsb), que Covaria ne lit pas. Enregistrez-le en xlsx ou en CSV.</translation>
    </message>
    <message>
        <source>The workbook is damaged: its part %1 is missing.</source>
        <translation>Le classeur est endommagé&#xa0;: sa partie %1 manque.</translation>
    </message>
    <message>
        <source>The workbook is damaged: a part is larger than it declares.</source>
        <translation>Le classeur est endommagé&#xa0;: une partie est plus grande qu’elle ne l’annonce.</translation>
    </message>
    <message>
        <source>Cannot write %1: a sheet cannot hold %2 rows of %3 columns. Write a CSV file instead.</source>
        <translation>Impossible d’écrire %1&#xa0;: une feuille ne peut pas contenir %2 lignes de %3 colonnes. Écrivez plutôt un fichier CSV.</translation>
    </message>
    <message>
        <source>%1 has no usable column %2, which is the project&apos;s response.</source>
        <translation>%1 n’a pas de colonne %2 utilisable, or c’est la réponse du projet.</translation>
    </message>
    <message>
        <source>%1 is not a Covaria project, or is damaged. It was left as it is.</source>
        <translation>%1 n’est pas un projet Covaria, ou est endommagé. Il a été laissé tel quel.</translation>
    </message>
    <message>
        <source>Hot strip mill (simulated)</source>
        <translation>Train à bandes à chaud (simulé)</translation>
    </message>
    <message>
        <source>1,200 coils with correlated sensors and gaps. Four causes of a scale defect were planted: soak temperature, descaler pressure, silicon and roll wear.</source>
        <translation>1&#xa0;200 bobines, avec des capteurs corrélés et des lacunes. Quatre causes d’un défaut de calamine y sont cachées&#xa0;: la température de maintien, la pression de décalaminage, le silicium et l’usure des cylindres.</translation>
    </message>
    <message>
        <source>Etch chamber (simulated)</source>
        <translation>Chambre de gravure (simulée)</translation>
    </message>
    <message>
        <source>100 wafers and 150 sensors, for CLERE. Twelve sensors raise the etch depth alike, eight lower it alike, and the rest do nothing.</source>
        <translation>100 plaquettes et 150 capteurs, pour CLERE. Douze capteurs augmentent pareillement la profondeur de gravure, huit la diminuent pareillement, et les autres sont sans effet.</translation>
    </message>
    <message>
        <source>Cement kiln (simulated)</source>
        <translation>Four à ciment (simulé)</translation>
    </message>
    <message>
        <source>900 hours, for hidden regimes. Three unrecorded fuels shift the free lime by 0, 0.5 and 1.2 points, and the gases and the flame hint at which is burning.</source>
        <translation>900 heures, pour les régimes cachés. Trois combustibles non enregistrés décalent la chaux libre de 0, 0,5 et 1,2 point&#xa0;; les gaz et la flamme trahissent celui qui brûle.</translation>
    </message>
    <message>
        <source>There is no example named %1. The examples are %2.</source>
        <translation>Il n’y a pas d’exemple nommé %1. Les exemples sont %2.</translation>
    </message>
    <message>
        <source>%1%</source>
        <comment>percentage</comment>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>a label and its value</comment>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more</source>
        <translation>
            <numerusform>%Ln autre</numerusform>
            <numerusform>%Ln autres</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 et %2</translation>
    </message>
    <message>
        <source>There is not enough memory. Close other programs, or use fewer rows or columns.</source>
        <translation>La mémoire est insuffisante. Fermez d’autres programmes, ou utilisez moins de lignes ou de colonnes.</translation>
    </message>
    <message>
        <source>A computation (%1) failed on this data. Look for columns with extreme values.</source>
        <translation>Un calcul (%1) a échoué sur ces données. Cherchez des colonnes aux valeurs extrêmes.</translation>
    </message>
    <message>
        <source>Covaria met an internal error: %1</source>
        <translation>Covaria a rencontré une erreur interne&#xa0;: %1</translation>
    </message>
    <message numerus="yes">
        <source>%1 helps to explain %Ln {column|columns}.</source>
        <translation>
            <numerusform>%1 aide à expliquer %Ln colonne.</numerusform>
            <numerusform>%1 aide à expliquer %Ln colonnes.</numerusform>
        </translation>
    </message>
    <message>
        <source>No sub-regression passes the filter.</source>
        <translation>Aucune sous-régression ne passe le filtre.</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>Libre</translation>
    </message>
    <message>
        <source>Redundant, with R²</source>
        <translation>Redondante, avec R²</translation>
    </message>
    <message>
        <source>Row %1</source>
        <translation>Ligne %1</translation>
    </message>
    <message>
        <source>Previous plots</source>
        <translation>Graphiques précédents</translation>
    </message>
    <message>
        <source>Next plots</source>
        <translation>Graphiques suivants</translation>
    </message>
    <message>
        <source>Find a column</source>
        <translation>Chercher une colonne</translation>
    </message>
    <message>
        <source>No such column</source>
        <translation>Colonne introuvable</translation>
    </message>
    <message>
        <source>%1–%2 of %3</source>
        <translation>%1–%2 sur %3</translation>
    </message>
    <message>
        <source>Only its neighbours</source>
        <translation>Ses voisines seules</translation>
    </message>
    <message>
        <source>Set a rule</source>
        <translation>Poser une règle</translation>
    </message>
    <message>
        <source>Choose a column in the graph, then say what you know of it.</source>
        <translation>Choisissez une colonne dans le graphe, puis dites ce que vous en savez.</translation>
    </message>
    <message>
        <source>Scroll the graph</source>
        <translation>Faire défiler le graphe</translation>
    </message>
    <message>
        <source>R² at least</source>
        <translation>R² minimal</translation>
    </message>
    <message>
        <source>No sub-regression has a column named like %1.</source>
        <translation>Aucune sous-régression n’a de colonne dont le nom ressemble à %1.</translation>
    </message>
    <message>
        <source>Click a column to see its equation, or to set a rule for it. A thicker line is a stronger link.</source>
        <translation>Cliquez sur une colonne pour voir son équation ou lui poser une règle. Plus le trait est épais, plus le lien est fort.</translation>
    </message>
    <message>
        <source>%1   (R² %2)</source>
        <translation>%1   (R² %2)</translation>
    </message>
    <message numerus="yes">
        <source>… and %Ln more</source>
        <translation>
            <numerusform>… et %Ln autre</numerusform>
            <numerusform>… et %Ln autres</numerusform>
        </translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Avertissement</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Chercher</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Parcourir…</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>auto: %1</source>
        <translation>auto&#xa0;: %1</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Avancé</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>Zoom a&amp;vant</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>Zoom a&amp;rrière</translation>
    </message>
    <message>
        <source>&amp;Reset zoom</source>
        <translation>Ré&amp;initialiser le zoom</translation>
    </message>
    <message>
        <source>&amp;Copy picture</source>
        <translation>&amp;Copier l’image</translation>
    </message>
    <message>
        <source>&amp;Save as PNG, SVG, PDF or CSV…</source>
        <translation>Enregistrer en &amp;PNG, SVG, PDF ou CSV…</translation>
    </message>
    <message>
        <source>Cannot write %1: its name must end in .png, .svg, .pdf or .csv.</source>
        <translation>Impossible d’écrire %1&#xa0;: son nom doit se terminer par .png, .svg, .pdf ou .csv.</translation>
    </message>
    <message>
        <source>Save plot</source>
        <translation>Enregistrer le graphique</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>Image PNG (*.png)</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>Dessin SVG (*.svg)</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>Document PDF (*.pdf)</translation>
    </message>
    <message>
        <source>&amp;Exclude row %1</source>
        <translation>&amp;Exclure la ligne %1</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>Co&amp;pier</translation>
    </message>
    <message>
        <source>Repeatable.</source>
        <translation>Peut être répété.</translation>
    </message>
    <message>
        <source>For example: %1.</source>
        <translation>Par exemple&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Choices: %1.</source>
        <translation>Choix&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Default: %1.</source>
        <translation>Par défaut&#xa0;: %1.</translation>
    </message>
    <message>
        <source>With --%1.</source>
        <translation>Avec --%1.</translation>
    </message>
    <message>
        <source>Turns off: %1</source>
        <translation>Désactive&#xa0;: %1</translation>
    </message>
    <message>
        <source>Prints one JSON object instead of a summary.</source>
        <translation>Affiche un objet JSON au lieu d’un résumé.</translation>
    </message>
    <message>
        <source>The most threads to use. Default: one per core.</source>
        <translation>Le nombre maximal de fils d’exécution. Par défaut&#xa0;: un par cœur.</translation>
    </message>
    <message>
        <source>Also writes a report, as .pdf, .docx, .html or .xlsx.</source>
        <translation>Écrit aussi un rapport, en .pdf, .docx, .html ou .xlsx.</translation>
    </message>
    <message>
        <source>Lays the report out on Letter paper rather than A4.</source>
        <translation>Met le rapport en page au format Letter plutôt qu’A4.</translation>
    </message>
    <message>
        <source>Also saves the data and the results as a .covaria project.</source>
        <translation>Enregistre aussi les données et les résultats dans un projet .covaria.</translation>
    </message>
    <message>
        <source>Leaves these columns out. Repeatable.</source>
        <translation>Ignore ces colonnes. Peut être répété.</translation>
    </message>
    <message>
        <source>Reading the file</source>
        <translation>Lecture du fichier</translation>
    </message>
    <message>
        <source>A table, as text or a workbook; - for standard input.</source>
        <translation>Un tableau, en texte ou en classeur&#xa0;; - pour l’entrée standard.</translation>
    </message>
    <message>
        <source>A file from “analyse --save” or “fit --save”.</source>
        <translation>Un fichier produit par «&#xa0;analyse --save&#xa0;» ou «&#xa0;fit --save&#xa0;».</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>Computes every result of a project again, on new data if you give any.</source>
        <translation>Recalcule tous les résultats d’un projet, sur de nouvelles données si vous en donnez.</translation>
    </message>
    <message>
        <source>A .covaria file. It is not changed.</source>
        <translation>Un fichier .covaria. Il n’est pas modifié.</translation>
    </message>
    <message>
        <source>A table to take the place of the project&apos;s own. It is read with the project&apos;s import settings.</source>
        <translation>Un tableau qui remplace celui du projet. Il est lu avec les réglages d’import du projet.</translation>
    </message>
    <message>
        <source>Saves the first model that the project fits.</source>
        <translation>Enregistre le premier modèle que le projet ajuste.</translation>
    </message>
    <message>
        <source>Writes a simulated example.</source>
        <translation>Écrit un exemple simulé.</translation>
    </message>
    <message>
        <source>Receives the table.</source>
        <translation>Reçoit le tableau.</translation>
    </message>
    <message>
        <source>Covaria finds what drives a response among many correlated columns.</source>
        <translation>Covaria trouve ce qui détermine une réponse parmi de nombreuses colonnes corrélées.</translation>
    </message>
    <message>
        <source>There is no command %1</source>
        <translation>Il n’y a pas de commande %1</translation>
    </message>
    <message>
        <source>%1. See “covaria-cli %2--help”.</source>
        <translation>%1. Voir «&#xa0;covaria-cli %2--help&#xa0;».</translation>
    </message>
    <message>
        <source>A project&apos;s name must end in .covaria, unlike %1.</source>
        <translation>Le nom d’un projet doit se terminer par .covaria, contrairement à %1.</translation>
    </message>
    <message>
        <source>%1 is named for two outputs. Give each its own name.</source>
        <translation>%1 désigne deux sorties. Donnez à chacune son propre nom.</translation>
    </message>
    <message>
        <source>%1 is an input, and would be overwritten. Choose another name.</source>
        <translation>%1 est une entrée, et serait écrasé. Choisissez un autre nom.</translation>
    </message>
    <message>
        <source>Cannot write %1: its folder does not exist.</source>
        <translation>Impossible d’écrire %1&#xa0;: son dossier n’existe pas.</translation>
    </message>
    <message>
        <source>%1 is a project, not a table. Use the command run.</source>
        <translation>%1 est un projet, et non un tableau. Utilisez la commande run.</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lecture</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Enregistrement</translation>
    </message>
    <message>
        <source>Writing the report</source>
        <translation>Écriture du rapport</translation>
    </message>
    <message>
        <source>There is nothing to write to %1. %2</source>
        <translation>Il n’y a rien à écrire dans %1. %2</translation>
    </message>
    <message>
        <source>Writing %1</source>
        <translation>Écriture de %1</translation>
    </message>
    <message>
        <source>Written: %1.</source>
        <translation>Écrit&#xa0;: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {row was|rows were} written to %1.</source>
        <translation>
            <numerusform>%Ln ligne a été écrite dans %1.</numerusform>
            <numerusform>%Ln lignes ont été écrites dans %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 holds no result to compute again.</source>
        <translation>%1 ne contient aucun résultat à recalculer.</translation>
    </message>
    <message>
        <source>%1 fits no model, so there is none to save.</source>
        <translation>%1 n’ajuste aucun modèle&#xa0;: il n’y en a pas à enregistrer.</translation>
    </message>
    <message>
        <source>Interrupted.</source>
        <translation>Interrompu.</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Erreur</translation>
    </message>
    <message>
        <source>Cannot write the output.</source>
        <translation>Impossible d’écrire la sortie.</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Lancer</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>This result is out of date: the data, the response or the settings have changed.</source>
        <translation>Ce résultat est périmé&#xa0;: les données, la réponse ou les réglages ont changé.</translation>
    </message>
    <message>
        <source>Running…</source>
        <translation>En cours…</translation>
    </message>
    <message>
        <source>Waiting for its turn…</source>
        <translation>En attente de son tour…</translation>
    </message>
    <message>
        <source>Choose the response</source>
        <translation>Choisir la réponse</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Lancer</translation>
    </message>
    <message>
        <source>Stop and keep the best</source>
        <translation>Arrêter et garder le meilleur</translation>
    </message>
    <message>
        <source>Continue the search</source>
        <translation>Poursuivre la recherche</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Columns to explain with</source>
        <translation>Colonnes explicatives</translation>
    </message>
    <message>
        <source>Use them</source>
        <translation>Les utiliser</translation>
    </message>
    <message>
        <source>Ignore them</source>
        <translation>Les ignorer</translation>
    </message>
    <message>
        <source>How the file was read</source>
        <translation>Comment le fichier a été lu</translation>
    </message>
    <message>
        <source>Import settings…</source>
        <translation>Réglages d’import…</translation>
    </message>
    <message>
        <source>Treat %1 as missing</source>
        <translation>Traiter %1 comme une lacune</translation>
    </message>
    <message>
        <source>Pivot to one column per tag…</source>
        <translation>Pivoter&#xa0;: une colonne par repère…</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>sans limite</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>un nombre</translation>
    </message>
    <message>
        <source>a time such as 14:30</source>
        <translation>une heure comme 14:30</translation>
    </message>
    <message>
        <source>a date such as 2026-03-31 14:30</source>
        <translation>une date comme 2026-03-31 14:30</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtre</translation>
    </message>
    <message>
        <source>Keep the rows in which %1 is:</source>
        <translation>Garder les lignes où %1 vaut&#xa0;:</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>Au moins</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>Au plus</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manuel (en anglais)</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Sommaire</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>Importer %1</translation>
    </message>
    <message>
        <source>As it will &amp;open</source>
        <translation>Tel qu’il sera &amp;ouvert</translation>
    </message>
    <message>
        <source>As in the &amp;file</source>
        <translation>Tel que dans le &amp;fichier</translation>
    </message>
    <message>
        <source>no flag is needed</source>
        <translation>aucune option n’est nécessaire</translation>
    </message>
    <message>
        <source>On the command &amp;line</source>
        <translation>En &amp;ligne de commande</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Avancement</translation>
    </message>
    <message>
        <source>How to read it</source>
        <translation>Comment le lire</translation>
    </message>
    <message>
        <source>&amp;Column</source>
        <translation>&amp;Colonne</translation>
    </message>
    <message>
        <source>&amp;Type</source>
        <translation>&amp;Type</translation>
    </message>
    <message>
        <source>The start of the file</source>
        <translation>Le début du fichier</translation>
    </message>
    <message>
        <source>The chosen row holds</source>
        <translation>La ligne choisie contient</translation>
    </message>
    <message>
        <source>the names</source>
        <translation>les noms</translation>
    </message>
    <message>
        <source>the units</source>
        <translation>les unités</translation>
    </message>
    <message>
        <source>the first data</source>
        <translation>les premières données</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Réinitialiser</translation>
    </message>
    <message>
        <source>names</source>
        <translation>noms</translation>
    </message>
    <message>
        <source>units</source>
        <translation>unités</translation>
    </message>
    <message>
        <source>data</source>
        <translation>données</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Enregistré sous %1.</translation>
    </message>
    <message>
        <source>Covaria did not close properly. It kept your unsaved work of %1.</source>
        <translation>Covaria ne s’est pas fermé correctement. Votre travail non enregistré du %1 a été conservé.</translation>
    </message>
    <message>
        <source>Recover it</source>
        <translation>Le récupérer</translation>
    </message>
    <message>
        <source>Delete it</source>
        <translation>Le supprimer</translation>
    </message>
    <message>
        <source>The report is in %1.</source>
        <translation>Le rapport est dans %1.</translation>
    </message>
    <message>
        <source>No model yet</source>
        <translation>Pas encore de modèle</translation>
    </message>
    <message>
        <source>%1 (out of date)</source>
        <translation>%1 (périmé)</translation>
    </message>
    <message>
        <source>Open a model file…</source>
        <translation>Ouvrir un fichier de modèle…</translation>
    </message>
    <message>
        <source>Open a model</source>
        <translation>Ouvrir un modèle</translation>
    </message>
    <message>
        <source>Not run yet</source>
        <translation>Pas encore lancé</translation>
    </message>
    <message>
        <source>Up to date</source>
        <translation>À jour</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>Périmé</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Échec</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Pages</translation>
    </message>
    <message>
        <source>Simulate</source>
        <translation>Simuler</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Conclusions</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparer</translation>
    </message>
    <message>
        <source>Predict</source>
        <translation>Prédire</translation>
    </message>
    <message>
        <source>CorReg</source>
        <translation>CorReg</translation>
    </message>
    <message>
        <source>Pasted table</source>
        <translation>Tableau collé</translation>
    </message>
    <message>
        <source>Open a table or a project</source>
        <translation>Ouvrir un tableau ou un projet</translation>
    </message>
    <message>
        <source>Tables and projects (%1)</source>
        <translation>Tableaux et projets (%1)</translation>
    </message>
    <message>
        <source>Replace the data</source>
        <translation>Remplacer les données</translation>
    </message>
    <message>
        <source>Tables (%1)</source>
        <translation>Tableaux (%1)</translation>
    </message>
    <message>
        <source>The clipboard holds no table. Copy the cells first, with their column names.</source>
        <translation>Le presse-papiers ne contient pas de tableau. Copiez d’abord les cellules, avec les noms de leurs colonnes.</translation>
    </message>
    <message>
        <source>Copy as an Excel formula</source>
        <translation>Copier en formule Excel</translation>
    </message>
    <message>
        <source>Add the regimes to the table</source>
        <translation>Ajouter les régimes au tableau</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>Enregistrer le projet</translation>
    </message>
    <message>
        <source>Covaria project (*.covaria)</source>
        <translation>Projet Covaria (*.covaria)</translation>
    </message>
    <message>
        <source>Unsaved work</source>
        <translation>Travail non enregistré</translation>
    </message>
    <message>
        <source>Save your work as a project first?</source>
        <translation>Enregistrer d’abord votre travail dans un projet&#xa0;?</translation>
    </message>
    <message>
        <source>These settings were kept from the last file of the same shape: %1</source>
        <translation>Ces réglages ont été repris du dernier fichier de même forme&#xa0;: %1</translation>
    </message>
    <message>
        <source>The settings kept from the last file of the same shape were not used, because they fail: %1</source>
        <translation>Les réglages du dernier fichier de même forme n’ont pas été repris, car ils échouent&#xa0;: %1</translation>
    </message>
    <message>
        <source>Drawing…</source>
        <translation>Tracé en cours…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exporter…</translation>
    </message>
    <message>
        <source>Export report</source>
        <translation>Exporter le rapport</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>A4</source>
        <translation>A4</translation>
    </message>
    <message>
        <source>Letter</source>
        <translation>Letter</translation>
    </message>
    <message>
        <source>Move &amp;up</source>
        <translation>&amp;Monter</translation>
    </message>
    <message>
        <source>Move &amp;down</source>
        <translation>&amp;Descendre</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notes</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>Sections</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papier</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Page %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {page|pages} as a PDF</source>
        <translation>
            <numerusform>%Ln page en PDF</numerusform>
            <numerusform>%Ln pages en PDF</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 report</source>
        <translation>Rapport %1</translation>
    </message>
    <message>
        <source>E&amp;xclude the selected rows</source>
        <translation>E&amp;xclure les lignes sélectionnées</translation>
    </message>
    <message>
        <source>&amp;Include the selected rows</source>
        <translation>Ré&amp;intégrer les lignes sélectionnées</translation>
    </message>
    <message>
        <source>Include &amp;all rows</source>
        <translation>Réintégrer t&amp;outes les lignes</translation>
    </message>
    <message>
        <source>the inclusion</source>
        <translation>la réintégration</translation>
    </message>
    <message>
        <source>&amp;Correct this cell</source>
        <translation>&amp;Corriger cette cellule</translation>
    </message>
    <message>
        <source>Make this column the res&amp;ponse</source>
        <translation>Faire de cette colonne la répon&amp;se</translation>
    </message>
    <message>
        <source>Use or ig&amp;nore this column</source>
        <translation>&amp;Utiliser ou ignorer cette colonne</translation>
    </message>
    <message>
        <source>&amp;Sort upwards</source>
        <translation>Trier par ordre croissa&amp;nt</translation>
    </message>
    <message>
        <source>Sort &amp;downwards</source>
        <translation>Trier par ordre &amp;décroissant</translation>
    </message>
    <message>
        <source>Back to the file&apos;s &amp;order</source>
        <translation>Re&amp;venir à l’ordre du fichier</translation>
    </message>
    <message>
        <source>&amp;Filter by this column…</source>
        <translation>&amp;Filtrer selon cette colonne…</translation>
    </message>
    <message>
        <source>C&amp;lear the filters</source>
        <translation>&amp;Effacer les filtres</translation>
    </message>
    <message>
        <source>the filter</source>
        <translation>le filtre</translation>
    </message>
    <message>
        <source>&amp;Transform this column</source>
        <translation>&amp;Transformer cette colonne</translation>
    </message>
    <message>
        <source>the correction</source>
        <translation>la correction</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>To</source>
        <translation>À</translation>
    </message>
    <message>
        <source>Type the target as a number.</source>
        <translation>Saisissez la cible sous forme de nombre.</translation>
    </message>
    <message>
        <source>The bounds of %1 must be two numbers, the lower one first.</source>
        <translation>Les bornes de %1 doivent être deux nombres, le plus petit d’abord.</translation>
    </message>
    <message>
        <source>Find what drives a defect, among hundreds of correlated columns.</source>
        <translation>Trouvez ce qui détermine un défaut, parmi des centaines de colonnes corrélées.</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>Ouvrir un fichier…</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Exemples</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Fichiers récents</translation>
    </message>
    <message>
        <source>The files that you open will be listed here.</source>
        <translation>Les fichiers que vous ouvrez s’afficheront ici.</translation>
    </message>
    <message>
        <source>Show more columns</source>
        <translation>Afficher plus de colonnes</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>&amp;New window</source>
        <translation>&amp;Nouvelle fenêtre</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
        <source>Open &amp;with settings…</source>
        <translation>Ouvrir a&amp;vec des réglages…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Fichiers &amp;récents</translation>
    </message>
    <message>
        <source>Open e&amp;xample</source>
        <translation>Ouvrir un e&amp;xemple</translation>
    </message>
    <message>
        <source>&amp;Paste a table</source>
        <translation>&amp;Coller un tableau</translation>
    </message>
    <message>
        <source>&amp;Import settings…</source>
        <translation>Réglages d’&amp;import…</translation>
    </message>
    <message>
        <source>Replace the &amp;data…</source>
        <translation>Remplacer les &amp;données…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Enregistrer</translation>
    </message>
    <message>
        <source>Saves the data, the edits and the results as one project file.</source>
        <translation>Enregistre les données, les modifications et les résultats dans un seul fichier de projet.</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Enregistrer &amp;sous…</translation>
    </message>
    <message>
        <source>&amp;Export report…</source>
        <translation>Ex&amp;porter le rapport…</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Fermer</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>É&amp;dition</translation>
    </message>
    <message>
        <source>&amp;Analysis</source>
        <translation>&amp;Analyse</translation>
    </message>
    <message>
        <source>&amp;Analyse</source>
        <translation>&amp;Analyser</translation>
    </message>
    <message>
        <source>Finds what drives the response, and how well it can be predicted.</source>
        <translation>Trouve ce qui détermine la réponse, et à quel point elle se prédit.</translation>
    </message>
    <message>
        <source>Run &amp;every page</source>
        <translation>Lancer &amp;toutes les pages</translation>
    </message>
    <message>
        <source>&amp;Run this page</source>
        <translation>&amp;Lancer cette page</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>A&amp;nnuler</translation>
    </message>
    <message>
        <source>Add a &amp;model</source>
        <translation>Ajouter un &amp;modèle</translation>
    </message>
    <message>
        <source>&amp;Simulation study</source>
        <translation>Étude par &amp;simulation</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>Affi&amp;chage</translation>
    </message>
    <message>
        <source>&amp;Dark theme</source>
        <translation>Thème &amp;sombre</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Langue</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Celle du système</translation>
    </message>
    <message>
        <source>The language will change when Covaria next starts.</source>
        <translation>La langue changera au prochain démarrage de Covaria.</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aid&amp;e</translation>
    </message>
    <message>
        <source>Help on this &amp;page</source>
        <translation>Aide sur cette &amp;page</translation>
    </message>
    <message>
        <source>&amp;Tutorial</source>
        <translation>&amp;Tutoriel</translation>
    </message>
    <message>
        <source>&amp;About Covaria</source>
        <translation>À propos de &amp;Covaria</translation>
    </message>
    <message>
        <source>About Covaria</source>
        <translation>À propos de Covaria</translation>
    </message>
    <message>
        <source>Covaria %1 finds what drives a response among many correlated columns.

It is free software under the GNU General Public License, version 3.</source>
        <translation>Covaria %1 trouve ce qui détermine une réponse parmi de nombreuses colonnes corrélées.

C’est un logiciel libre, sous licence publique générale GNU, version 3.</translation>
    </message>
    <message>
        <source>Choose the column to explain</source>
        <translation>Choisissez la colonne à expliquer</translation>
    </message>
    <message>
        <source>Re&amp;sponse</source>
        <translation>&amp;Réponse</translation>
    </message>
    <message>
        <source>Main steps</source>
        <translation>Étapes principales</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Annuler %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Rétablir %1</translation>
    </message>
    <message>
        <source>the new data</source>
        <translation>les nouvelles données</translation>
    </message>
    <message>
        <source>the sorting</source>
        <translation>le tri</translation>
    </message>
    <message>
        <source>the new column</source>
        <translation>la nouvelle colonne</translation>
    </message>
    <message>
        <source>the exclusion</source>
        <translation>l’exclusion</translation>
    </message>
    <message>
        <source>the choice of columns</source>
        <translation>le choix des colonnes</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Source</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Élément</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>SHA-256</source>
        <translation>SHA-256</translation>
    </message>
    <message>
        <source>Import settings</source>
        <translation>Réglages d’import</translation>
    </message>
    <message>
        <source>Edits</source>
        <translation>Modifications</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>Réponse</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>What drives %1?</source>
        <translation>Qu’est-ce qui détermine %1&#xa0;?</translation>
    </message>
    <message>
        <source>Out of date: the data, the response or the settings changed after this was computed.</source>
        <translation>Périmé&#xa0;: les données, la réponse ou les réglages ont changé après ce calcul.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more {row is|rows are} in the HTML and Excel reports.</source>
        <translation>
            <numerusform>%Ln autre ligne figure dans les rapports HTML et Excel.</numerusform>
            <numerusform>%Ln autres lignes figurent dans les rapports HTML et Excel.</numerusform>
        </translation>
    </message>
    <message>
        <source>en</source>
        <comment>the code of this language</comment>
        <translation>fr</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Commandes</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Section</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Commande</translation>
    </message>
    <message>
        <source>How to repeat this</source>
        <translation>Comment reproduire ces résultats</translation>
    </message>
    <message>
        <source>A setting that a command leaves out has its default. Each section ends with all of its settings.</source>
        <translation>Un réglage absent d’une commande garde sa valeur par défaut. Chaque section se termine par tous ses réglages.</translation>
    </message>
    <message numerus="yes">
        <source>… and %Ln more {row|rows}, in the window and in the Excel report.</source>
        <translation>
            <numerusform>… et %Ln autre ligne, dans la fenêtre et dans le rapport Excel.</numerusform>
            <numerusform>… et %Ln autres lignes, dans la fenêtre et dans le rapport Excel.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>… and %Ln more {plot|plots}, which the window shows.</source>
        <translation>
            <numerusform>… et %Ln autre graphique, que la fenêtre affiche.</numerusform>
            <numerusform>… et %Ln autres graphiques, que la fenêtre affiche.</numerusform>
        </translation>
    </message>
    <message>
        <source>Word document (*.docx)</source>
        <translation>Document Word (*.docx)</translation>
    </message>
    <message>
        <source>Web page (*.html)</source>
        <translation>Page web (*.html)</translation>
    </message>
    <message>
        <source>A report&apos;s name must end in .pdf, .docx, .html or .xlsx, unlike %1.</source>
        <translation>Le nom d’un rapport doit se terminer par .pdf, .docx, .html ou .xlsx, contrairement à %1.</translation>
    </message>
    <message>
        <source>The workbook is damaged or was cut short: its XML is not well formed.</source>
        <translation>Le classeur est endommagé ou tronqué&#xa0;: son XML est mal formé.</translation>
    </message>
    <message>
        <source>The probability of %1</source>
        <translation>La probabilité de %1</translation>
    </message>
    <message>
        <source>The target is a probability, so it must lie between 0 and 1.</source>
        <translation>La cible est une probabilité&#xa0;: elle doit être comprise entre 0 et 1.</translation>
    </message>
    <message numerus="yes">
        <source>%1 lacks %Ln {column|columns} that the earlier data had: %2.</source>
        <translation>
            <numerusform>Il manque à %1 %Ln colonne que les données précédentes avaient&#xa0;: %2.</numerusform>
            <numerusform>Il manque à %1 %Ln colonnes que les données précédentes avaient&#xa0;: %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>These are other rows, so your corrections and exclusions do not apply to them. Undo brings the earlier ones back.</source>
        <translation>Ce sont d’autres lignes&#xa0;: vos corrections et exclusions ne s’y appliquent pas. Annuler rétablit les précédentes.</translation>
    </message>
    <message>
        <source>Saving %1 was cancelled.</source>
        <translation>L’enregistrement de %1 a été annulé.</translation>
    </message>
    <message>
        <source>Column %1 has both %2 and %3, which count as two categories. Correct the cells if they mean the same.</source>
        <translation>La colonne %1 contient à la fois %2 et %3, comptés comme deux catégories. Corrigez les cellules s’il s’agit de la même.</translation>
    </message>
    <message>
        <source>The SHA-256 of %1 is %2.</source>
        <translation>Le SHA-256 de %1 est %2.</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Options</translation>
    </message>
    <message>
        <source>Prints this help.</source>
        <translation>Affiche cette aide.</translation>
    </message>
    <message>
        <source>Usage</source>
        <translation>Utilisation</translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation>Arguments</translation>
    </message>
    <message>
        <source>COMMAND</source>
        <translation>COMMANDE</translation>
    </message>
    <message>
        <source>REQUIRED</source>
        <translation>OBLIGATOIRE</translation>
    </message>
    <message>
        <source>VALUE</source>
        <translation>VALEUR</translation>
    </message>
    <message>
        <source>COLUMN</source>
        <translation>COLONNE</translation>
    </message>
    <message>
        <source>Prints the version.</source>
        <translation>Affiche la version.</translation>
    </message>
    <message numerus="yes">
        <source>%1 {was|were} not expected</source>
        <translation>
            <numerusform>%1 n’était pas attendu</numerusform>
            <numerusform>%1 n’étaient pas attendus</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is required</source>
        <translation>%1 est obligatoire</translation>
    </message>
    <message>
        <source>%1 takes exactly one value</source>
        <translation>%1 prend une valeur et une seule</translation>
    </message>
    <message>
        <source>--threads must be a whole number from 0 to %1</source>
        <translation>--threads doit être un entier de 0 à %1</translation>
    </message>
    <message>
        <source>A command is required</source>
        <translation>Il faut une commande</translation>
    </message>
    <message>
        <source>A correlation counts only if its size exceeds this.</source>
        <translation>Une corrélation ne compte que si sa taille dépasse ce seuil.</translation>
    </message>
    <message>
        <source>A larger penalty gives a simpler model.</source>
        <translation>Une pénalité plus forte donne un modèle plus simple.</translation>
    </message>
    <message>
        <source>1 is the lasso and 0 is ridge.</source>
        <translation>À 1 c’est le lasso, à 0 ridge.</translation>
    </message>
    <message>
        <source>The share of the variance that a split must explain.</source>
        <translation>La part de la variance qu’une division doit expliquer.</translation>
    </message>
    <message>
        <source>Writes one simulated table. No study is run unless its methods, models, sweep or data sets are given.</source>
        <translation>Écrit un tableau simulé. Aucune étude n’est lancée, sauf si ses méthodes, ses modèles, son balayage ou ses jeux de données sont donnés.</translation>
    </message>
    <message>
        <source>--%1 needs --%2 %3.</source>
        <translation>--%1 demande --%2 %3.</translation>
    </message>
    <message>
        <source>The flags for reading a file have no effect without --data.</source>
        <translation>Les options de lecture d’un fichier sont sans effet sans --data.</translation>
    </message>
    <message>
        <source>The score for %1 being %2</source>
        <translation>Le score pour que %1 soit %2</translation>
    </message>
    <message>
        <source>%1 is in %2 here, but the model learned it in %3. Nothing was converted.</source>
        <translation>%1 est ici en %2, alors que le modèle l’a apprise en %3. Rien n’a été converti.</translation>
    </message>
    <message>
        <source>Choose at least one column that may move (--move).</source>
        <translation>Choisissez au moins une colonne modifiable (--move).</translation>
    </message>
    <message>
        <source>In %1, %2 is not a number of ordinary size, written like 0.25.</source>
        <translation>Dans %1, %2 n’est pas un nombre de taille ordinaire, écrit comme 0.25.</translation>
    </message>
    <message>
        <source>There is no target, so the columns that may move were left alone.</source>
        <translation>Sans cible, les colonnes modifiables sont restées telles quelles.</translation>
    </message>
    <message>
        <source>%1 is in %2 here, but the earlier data had it in %3. Nothing was converted.</source>
        <translation>%1 est ici en %2, alors que les données précédentes la donnaient en %3. Rien n’a été converti.</translation>
    </message>
    <message>
        <source>A text file has no sheets, so --sheet has no effect.</source>
        <translation>Un fichier texte n’a pas de feuilles&#xa0;: --sheet est donc sans effet.</translation>
    </message>
    <message>
        <source>Testing the drivers</source>
        <translation>Test des facteurs</translation>
    </message>
    <message>
        <source>Rate of false drivers</source>
        <translation>Taux de faux facteurs</translation>
    </message>
    <message>
        <source>The level of %1 has moved: its mean is %2 in the first fifth of the rows and %3 in the last.</source>
        <translation>Le niveau de %1 a changé&#xa0;: sa moyenne est de %2 dans le premier cinquième des lignes et de %3 dans le dernier.</translation>
    </message>
    <message numerus="yes">
        <source>%1 is extreme in {row|rows} %2. That looks like a real episode, so {that row was|those rows were} kept.</source>
        <translation>
            <numerusform>%1 est extrême à la ligne %2. Cela ressemble à un épisode réel&#xa0;: cette ligne a donc été gardée.</numerusform>
            <numerusform>%1 est extrême aux lignes %2. Cela ressemble à un épisode réel&#xa0;: ces lignes ont donc été gardées.</numerusform>
        </translation>
    </message>
    <message>
        <source>How well the response can be predicted is still being tested.</source>
        <translation>La qualité de la prédiction de la réponse est encore en cours de test.</translation>
    </message>
    <message>
        <source>Nothing here predicts %1: on rows that they have not seen, the models do no better than its usual rate, beyond chance. It is %2 in %3 of the rows.</source>
        <translation>Rien ici ne prédit %1&#xa0;: sur des lignes qu’ils n’ont pas vues, les modèles ne font pas mieux que son taux habituel, au hasard près. Elle vaut %2 dans %3 des lignes.</translation>
    </message>
    <message>
        <source>The drivers do move the response, but what they leave unexplained is too large for them to predict it.</source>
        <translation>Les facteurs font bien varier la réponse, mais ce qu’ils laissent inexpliqué est trop grand pour qu’ils la prédisent.</translation>
    </message>
    <message>
        <source>What the data cannot tell</source>
        <translation>Ce que les données ne permettent pas de dire</translation>
    </message>
    <message>
        <source>The verdict on each column</source>
        <translation>Le verdict pour chaque colonne</translation>
    </message>
    <message>
        <source>A model uses whatever helps it to predict, stand-ins included. Only the verdicts above say what drives the response.</source>
        <translation>Un modèle utilise tout ce qui l’aide à prédire, substituts compris. Seuls les verdicts ci-dessus disent ce qui agit sur la réponse.</translation>
    </message>
    <message>
        <source>higher by %1 (95% interval: %2 to %3)</source>
        <translation>plus haute de %1 (intervalle à 95&#xa0;%&#xa0;: de %2 à %3)</translation>
    </message>
    <message>
        <source>lower by %1 (95% interval: %2 to %3)</source>
        <translation>plus basse de %1 (intervalle à 95&#xa0;%&#xa0;: de %2 à %3)</translation>
    </message>
    <message>
        <source>Its effect depends on %1.</source>
        <translation>Son effet dépend de %1.</translation>
    </message>
    <message>
        <source>Over long stretches it is %1, so the effect may build up with time.</source>
        <translation>Sur de longues périodes, elle est %1&#xa0;: l’effet s’accumule peut-être avec le temps.</translation>
    </message>
    <message>
        <source>The test is set so that about %1 of analyses name a driver that has no effect.</source>
        <translation>Le test est réglé pour qu’environ %1 des analyses désignent un facteur qui n’a pas d’effet.</translation>
    </message>
    <message>
        <source>Lots shift the response in ways that no column accounts for, so a column that describes a lot has only as many observations as there are lots.</source>
        <translation>Les lots décalent la réponse sans qu’aucune colonne en rende compte&#xa0;: une colonne qui décrit un lot n’a donc qu’autant d’observations qu’il y a de lots.</translation>
    </message>
    <message>
        <source>%1 acts one way from row to row and the other way over long stretches, as when a controller or an operator reacts. The response is %2 at once, and %3 in the long run.</source>
        <translation>%1 agit dans un sens d’une ligne à l’autre et dans l’autre sens sur de longues périodes, comme lorsqu’un régulateur ou un opérateur réagit. La réponse est %2 sur le moment, et %3 à long terme.</translation>
    </message>
    <message>
        <source>Either %1 matters, or %2 in its place.</source>
        <translation>C’est soit %1 qui compte, soit %2 à sa place.</translation>
    </message>
    <message>
        <source>What would settle it: %1.</source>
        <translation>Ce qui trancherait&#xa0;: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {column changes|columns change} mainly from lot to lot, and the lots are too few: %1.</source>
        <translation>
            <numerusform>%Ln colonne change surtout d’un lot à l’autre, et les lots sont trop peu nombreux&#xa0;: %1.</numerusform>
            <numerusform>%Ln colonnes changent surtout d’un lot à l’autre, et les lots sont trop peu nombreux&#xa0;: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {column|columns} could act slowly, which the drift would hide: %1.</source>
        <translation>
            <numerusform>%Ln colonne pourrait agir lentement, ce que la dérive cacherait&#xa0;: %1.</numerusform>
            <numerusform>%Ln colonnes pourraient agir lentement, ce que la dérive cacherait&#xa0;: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {column moves|columns move} too closely with the drivers: %1.</source>
        <translation>
            <numerusform>%Ln colonne suit les facteurs de trop près&#xa0;: %1.</numerusform>
            <numerusform>%Ln colonnes suivent les facteurs de trop près&#xa0;: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>a trial with chosen lots</source>
        <translation>un essai avec des lots choisis</translation>
    </message>
    <message>
        <source>a trial that moves it alone</source>
        <translation>un essai qui la fait varier seule</translation>
    </message>
    <message>
        <source>a trial that steps it up and down</source>
        <translation>un essai qui la fait monter et descendre par paliers</translation>
    </message>
    <message>
        <source>No column can be named as a driver of %1.</source>
        <translation>Aucune colonne ne peut être désignée comme facteur de %1.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more {column has|columns have} a smaller effect.</source>
        <translation>
            <numerusform>%Ln autre colonne a un effet plus petit.</numerusform>
            <numerusform>%Ln autres colonnes ont un effet plus petit.</numerusform>
        </translation>
    </message>
    <message>
        <source>There are weaker hints for %1.</source>
        <translation>Il y a des indices plus faibles pour %1.</translation>
    </message>
    <message>
        <source>near copy of %1</source>
        <translation>quasi-copie de %1</translation>
    </message>
    <message>
        <source>needs %1</source>
        <translation>il faudrait %1</translation>
    </message>
    <message>
        <source>acts both ways</source>
        <translation>agit dans les deux sens</translation>
    </message>
    <message>
        <source>curved</source>
        <translation>courbe</translation>
    </message>
    <message>
        <source>%1; lines are 95% intervals</source>
        <translation>%1&#xa0;; les traits sont des intervalles à 95&#xa0;%</translation>
    </message>
    <message>
        <source>An end of the effect&apos;s 95% interval.</source>
        <translation>Une borne de l’intervalle à 95&#xa0;% de l’effet.</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Verdict</translation>
    </message>
    <message>
        <source>Long run</source>
        <translation>Long terme</translation>
    </message>
    <message>
        <source>cannot tell</source>
        <translation>indécis</translation>
    </message>
    <message>
        <source>no effect worth having</source>
        <translation>pas d’effet notable</translation>
    </message>
    <message>
        <source>cannot tell (a hint)</source>
        <translation>indécis (un indice)</translation>
    </message>
    <message>
        <source>Mean deviance</source>
        <translation>Déviance moyenne</translation>
    </message>
    <message>
        <source>Deviance</source>
        <translation>Déviance</translation>
    </message>
    <message>
        <source>Caught</source>
        <translation>Détectés</translation>
    </message>
    <message>
        <source>Time column</source>
        <translation>Colonne de temps</translation>
    </message>
    <message>
        <source>Lot column</source>
        <translation>Colonne de lot</translation>
    </message>
    <message>
        <source>Independent rows</source>
        <translation>Lignes indépendantes</translation>
    </message>
    <message>
        <source>Keep all rows</source>
        <translation>Garder toutes les lignes</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {lot|lots} named by %1</source>
        <translation>
            <numerusform>%Ln lot désigné par %1</numerusform>
            <numerusform>%Ln lots désignés par %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {lot|lots} with the same %1</source>
        <translation>
            <numerusform>%Ln lot de mêmes valeurs de %1</numerusform>
            <numerusform>%Ln lots de mêmes valeurs de %1</numerusform>
        </translation>
    </message>
    <message>
        <source>The rows come in lots: %1.</source>
        <translation>Les lignes viennent par lots&#xa0;: %1.</translation>
    </message>
    <message>
        <source>; </source>
        <comment>between items</comment>
        <translation>&#xa0;; </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {stop|stops}, with many columns near zero at once</source>
        <translation>
            <numerusform>%Ln arrêt, avec de nombreuses colonnes proches de zéro à la fois</numerusform>
            <numerusform>%Ln arrêts, avec de nombreuses colonnes proches de zéro à la fois</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {stop|stops} of the plant or its logger, with many columns empty at once</source>
        <translation>
            <numerusform>%Ln arrêt de l’installation ou de son enregistreur, avec de nombreuses colonnes vides à la fois</numerusform>
            <numerusform>%Ln arrêts de l’installation ou de son enregistreur, avec de nombreuses colonnes vides à la fois</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {stop|stops}, with most columns frozen at once</source>
        <translation>
            <numerusform>%Ln arrêt, avec la plupart des colonnes figées à la fois</numerusform>
            <numerusform>%Ln arrêts, avec la plupart des colonnes figées à la fois</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is %2, where all other rows have %3 to %4, as if a decimal mark had slipped</source>
        <translation>%1 vaut %2, alors que toutes les autres lignes vont de %3 à %4, comme si une virgule avait glissé</translation>
    </message>
    <message>
        <source>%1 is %2, where all other rows have %3 to %4, and no column accounts for it</source>
        <translation>%1 vaut %2, alors que toutes les autres lignes vont de %3 à %4, et aucune colonne n’en rend compte</translation>
    </message>
    <message>
        <source>%1 only repeats its last result, which counts once</source>
        <translation>%1 ne fait que répéter son dernier résultat, qui compte une seule fois</translation>
    </message>
    <message numerus="yes">
        <source>{Row|Rows} %1: %2.</source>
        <translation>
            <numerusform>Ligne %1&#xa0;: %2.</numerusform>
            <numerusform>Lignes %1&#xa0;: %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln of the %1 rows {was|were} set aside.</source>
        <translation>
            <numerusform>%Ln des %1 lignes a été écartée.</numerusform>
            <numerusform>%Ln des %1 lignes ont été écartées.</numerusform>
        </translation>
    </message>
    <message>
        <source>Take these rows back</source>
        <translation>Reprendre ces lignes</translation>
    </message>
    <message>
        <source>Set these rows aside</source>
        <translation>Écarter ces lignes</translation>
    </message>
    <message numerus="yes">
        <source>Analyse sets %Ln {row|rows} aside.</source>
        <translation>
            <numerusform>L’analyse écarte %Ln ligne.</numerusform>
            <numerusform>L’analyse écarte %Ln lignes.</numerusform>
        </translation>
    </message>
    <message>
        <source>Independent rows have no order. Choose either a time column (--time) or independent rows (--independent-rows).</source>
        <translation>Des lignes indépendantes n’ont pas d’ordre. Choisissez soit une colonne de temps (--time), soit des lignes indépendantes (--independent-rows).</translation>
    </message>
    <message>
        <source>The response %1 cannot also give the time or the lot of a row.</source>
        <translation>La réponse %1 ne peut pas donner aussi l’heure ou le lot d’une ligne.</translation>
    </message>
    <message>
        <source>The time column %1 holds neither dates nor numbers (--time).</source>
        <translation>La colonne de temps %1 ne contient ni dates ni nombres (--time).</translation>
    </message>
    <message>
        <source>The time column %1 has fewer than two different values (--time).</source>
        <translation>La colonne de temps %1 a moins de deux valeurs différentes (--time).</translation>
    </message>
    <message>
        <source>Paper machine log (simulated)</source>
        <translation>Journal d’une machine à papier (simulé)</translation>
    </message>
    <message>
        <source>In each, the models learned from %1 of the rows.</source>
        <translation>Dans chacun, les modèles ont appris sur %1 des lignes.</translation>
    </message>
    <message>
        <source>Take the most accurate model</source>
        <translation>Prendre le modèle le plus précis</translation>
    </message>
    <message>
        <source>Recommended: %1, the most accurate.</source>
        <translation>Recommandé&#xa0;: %1, le plus précis.</translation>
    </message>
    <message>
        <source>Recommended: %1, the simplest of those tied for best. Its error is %2 larger than that of the most accurate, %3.</source>
        <translation>Recommandé&#xa0;: %1, le plus simple des meilleurs ex æquo. Son erreur dépasse de %2 celle du plus précis, %3.</translation>
    </message>
    <message>
        <source>Recommended: %1, the most accurate. %2 is simpler, with an error %3 larger.</source>
        <translation>Recommandé&#xa0;: %1, le plus précis. %2 est plus simple, avec une erreur plus grande de %3.</translation>
    </message>
    <message>
        <source>Take the most accurate</source>
        <translation>Prendre le plus précis</translation>
    </message>
    <message>
        <source>Take the simpler one</source>
        <translation>Prendre le plus simple</translation>
    </message>
    <message>
        <source>Row %1 of %2 is not among those predicted (--explain).</source>
        <translation>La ligne %1 de %2 ne fait pas partie des lignes prédites (--explain).</translation>
    </message>
    <message>
        <source>Explain row</source>
        <translation>Expliquer la ligne</translation>
    </message>
    <message>
        <source>On held-out rows no tree helped, so none was added.</source>
        <translation>Sur les lignes de test, aucun arbre n’a aidé&#xa0;: aucun n’a donc été ajouté.</translation>
    </message>
    <message>
        <source>Depth of the trees</source>
        <translation>Profondeur des arbres</translation>
    </message>
    <message>
        <source>Trees</source>
        <translation>Arbres</translation>
    </message>
    <message>
        <source>Boosting</source>
        <translation>Boosting</translation>
    </message>
    <message>
        <source>Boosted lasso</source>
        <translation>Lasso avec boosting</translation>
    </message>
    <message>
        <source>Log scale (Poisson)</source>
        <translation>Échelle log (Poisson)</translation>
    </message>
    <message>
        <source>Effects multiply rather than add. It suits counts, and any skewed response that is never negative.</source>
        <translation>Les effets se multiplient au lieu de s’ajouter. Cela convient aux comptages, et à toute réponse asymétrique qui n’est jamais négative.</translation>
    </message>
    <message>
        <source>The response has negative values, so it has no log scale (--poisson).</source>
        <translation>La réponse a des valeurs négatives&#xa0;: elle n’a donc pas d’échelle log (--poisson).</translation>
    </message>
    <message>
        <source>%1 on a log scale</source>
        <translation>%1 en échelle log</translation>
    </message>
    <message>
        <source>Change in the prediction</source>
        <translation>Variation de la prédiction</translation>
    </message>
    <message>
        <source>Change in the logarithm of the odds</source>
        <translation>Variation du logarithme de la cote</translation>
    </message>
    <message>
        <source>Change in the logarithm of the prediction</source>
        <translation>Variation du logarithme de la prédiction</translation>
    </message>
    <message>
        <source>One row, explained</source>
        <translation>Une ligne expliquée</translation>
    </message>
    <message>
        <source>Row %1 is predicted at %2, and a typical row at %3.</source>
        <translation>La prédiction est de %2 pour la ligne %1, et de %3 pour une ligne typique.</translation>
    </message>
    <message numerus="yes">
        <source>dropped after %Ln {fold|folds}</source>
        <translation>
            <numerusform>écarté après %Ln pli</numerusform>
            <numerusform>écarté après %Ln plis</numerusform>
        </translation>
    </message>
    <message>
        <source>about %1 min left</source>
        <translation>encore %1 min environ</translation>
    </message>
    <message>
        <source>about %1 s left</source>
        <translation>encore %1 s environ</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %Ln near {copy|copies}</source>
        <translation>
            <numerusform>%1 et %Ln quasi-copie</numerusform>
            <numerusform>%1 et %Ln quasi-copies</numerusform>
        </translation>
    </message>
    <message>
        <source>The model uses no column.</source>
        <translation>Le modèle n’utilise aucune colonne.</translation>
    </message>
    <message>
        <source>How the model predicts</source>
        <translation>Comment le modèle prédit</translation>
    </message>
    <message>
        <source>log scale</source>
        <translation>échelle log</translation>
    </message>
    <message>
        <source>Mean prediction</source>
        <translation>Prédiction moyenne</translation>
    </message>
    <message>
        <source>any other</source>
        <translation>toute autre</translation>
    </message>
    <message>
        <source>The model predicts %1 mainly from %2.</source>
        <translation>Le modèle prédit %1 surtout à partir de %2.</translation>
    </message>
    <message>
        <source>%1, by %2</source>
        <translation>%1, selon %2</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Force</translation>
    </message>
    <message>
        <source>This is a first, rough look. It may still change.</source>
        <translation>Ceci est un premier aperçu, grossier. Il peut encore changer.</translation>
    </message>
    <message>
        <source>%1: effect by delay</source>
        <translation>%1&#xa0;: effet selon le retard</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Retard</translation>
    </message>
    <message>
        <source>%1, shifted by %2</source>
        <translation>%1, décalé de %2</translation>
    </message>
    <message>
        <source>Time from row %1</source>
        <translation>Temps depuis la ligne %1</translation>
    </message>
    <message>
        <source>%1 rises about %2 after %3 rises.</source>
        <translation>%1 monte environ %2 après une hausse de %3.</translation>
    </message>
    <message>
        <source>%1 rises about %2 after %3 falls.</source>
        <translation>%1 monte environ %2 après une baisse de %3.</translation>
    </message>
    <message>
        <source>%1 responds about %2 after %3 moves.</source>
        <translation>%1 réagit environ %2 après un mouvement de %3.</translation>
    </message>
    <message>
        <source>%1 rises about %2 after a change to %3.</source>
        <translation>%1 monte environ %2 après un passage à %3.</translation>
    </message>
    <message>
        <source>%1 falls about %2 after a change to %3.</source>
        <translation>%1 baisse environ %2 après un passage à %3.</translation>
    </message>
    <message numerus="yes">
        <source>%1 {acts|act} without a delay.</source>
        <translation>
            <numerusform>%1 agit sans retard.</numerusform>
            <numerusform>%1 agissent sans retard.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (%2 later)</source>
        <translation>%1 (%2 plus tard)</translation>
    </message>
    <message>
        <source>When each driver acts</source>
        <translation>Quand chaque facteur agit</translation>
    </message>
    <message>
        <source>The cause may not be among these columns, may act still later, or may need more rows to show.</source>
        <translation>La cause peut manquer parmi ces colonnes, agir encore plus tard, ou demander plus de lignes pour se montrer.</translation>
    </message>
    <message>
        <source>Delays of up to %1 were tried (--max-delay).</source>
        <translation>Des retards jusqu’à %1 ont été essayés (--max-delay).</translation>
    </message>
    <message>
        <source>reaction</source>
        <translation>réaction</translation>
    </message>
    <message>
        <source>follows the response</source>
        <translation>suit la réponse</translation>
    </message>
    <message>
        <source>History lacking</source>
        <translation>Historique manquant</translation>
    </message>
    <message numerus="yes">
        <source>{row|rows}</source>
        <comment>a unit of delay</comment>
        <translation>
            <numerusform>ligne</numerusform>
            <numerusform>lignes</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (%2 to %3)</source>
        <translation>%1 (de %2 à %3)</translation>
    </message>
    <message>
        <source>%1 is in %2 in one table and in %3 in another.</source>
        <translation>%1 est en %2 dans un tableau et en %3 dans un autre.</translation>
    </message>
    <message>
        <source>The tables disagree on the type of %1, which was read as text.</source>
        <translation>Les tableaux divergent sur le type de %1, lu comme du texte.</translation>
    </message>
    <message>
        <source>It is a value of %1. If each row holds a variable, transpose the table (--transpose); if each holds one reading, pivot it (--pivot).</source>
        <translation>C’est une valeur de %1. Si chaque ligne porte une variable, transposez le tableau (--transpose)&#xa0;; si chacune porte une mesure, pivotez-le (--pivot).</translation>
    </message>
    <message>
        <source>The column of dates and times, of seconds, or of the samples&apos; names.</source>
        <translation>La colonne des dates et heures, des secondes, ou des noms d’échantillons.</translation>
    </message>
    <message>
        <source>Stack all sheets</source>
        <translation>Empiler toutes les feuilles</translation>
    </message>
    <message>
        <source>Reads each visible sheet that has the same columns, one under the other.</source>
        <translation>Lit l’une sous l’autre les feuilles visibles qui ont les mêmes colonnes.</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tableau</translation>
    </message>
    <message>
        <source>Which table to read, if the sheet holds several. Default: the largest.</source>
        <translation>Le tableau à lire, si la feuille en contient plusieurs. Par défaut&#xa0;: le plus grand.</translation>
    </message>
    <message>
        <source>Variables are in rows</source>
        <translation>Les variables sont en lignes</translation>
    </message>
    <message>
        <source>Swaps rows and columns.</source>
        <translation>Échange les lignes et les colonnes.</translation>
    </message>
    <message>
        <source>year first</source>
        <translation>année d’abord</translation>
    </message>
    <message>
        <source>Keeps the rows that look like totals, limits, footers or comments.</source>
        <translation>Garde les lignes qui ressemblent à des totaux, des limites, des pieds de page ou des commentaires.</translation>
    </message>
    <message>
        <source>Below a limit</source>
        <translation>Sous une limite</translation>
    </message>
    <message>
        <source>half the limit</source>
        <translation>la moitié de la limite</translation>
    </message>
    <message>
        <source>the limit</source>
        <translation>la limite</translation>
    </message>
    <message>
        <source>zero</source>
        <translation>zéro</translation>
    </message>
    <message>
        <source>a gap</source>
        <translation>une lacune</translation>
    </message>
    <message>
        <source>Fill down</source>
        <translation>Recopier vers le bas</translation>
    </message>
    <message>
        <source>A column whose empty cells take the value above them.</source>
        <translation>Une colonne dont les cellules vides prennent la valeur du dessus.</translation>
    </message>
    <message>
        <source>Keep readings of bad quality</source>
        <translation>Garder les mesures de mauvaise qualité</translation>
    </message>
    <message>
        <source>Align tags by time</source>
        <translation>Aligner les repères dans le temps</translation>
    </message>
    <message>
        <source>Row %1 has %2 fields under %3 names: the comma seems to be both the separator and the decimal mark. Export it again with semicolons or decimal points.</source>
        <translation>La ligne %1 a %2 champs sous %3 noms&#xa0;: la virgule semble servir à la fois de séparateur et de marque décimale. Refaites l’export avec des points-virgules ou des points décimaux.</translation>
    </message>
    <message>
        <source>The rows have more fields than there are names. Check that each name is over its own column.</source>
        <translation>Les lignes ont plus de champs qu’il n’y a de noms. Vérifiez que chaque nom est au-dessus de sa colonne.</translation>
    </message>
    <message>
        <source>In %1, a merged cell counts for each row that it spans.</source>
        <translation>Dans %1, une cellule fusionnée vaut pour chaque ligne qu’elle couvre.</translation>
    </message>
    <message>
        <source>In %1, a merged number counts for its first row only. Fill the column down to repeat it (--fill-down).</source>
        <translation>Dans %1, un nombre fusionné ne vaut que pour sa première ligne. Recopiez la colonne vers le bas pour le répéter (--fill-down).</translation>
    </message>
    <message>
        <source>%1 is mostly empty. If each of its values also holds for the rows below, fill it down (--fill-down).</source>
        <translation>%1 est surtout vide. Si chacune de ses valeurs vaut aussi pour les lignes suivantes, recopiez-la vers le bas (--fill-down).</translation>
    </message>
    <message numerus="yes">
        <source>It holds %Ln {table|tables}, so there is no table %1.</source>
        <translation>
            <numerusform>Il contient %Ln tableau&#xa0;: il n’y a donc pas de tableau %1.</numerusform>
            <numerusform>Il contient %Ln tableaux&#xa0;: il n’y a donc pas de tableau %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>There are %1 tables here, and only table %2 was read (--table). %3.</source>
        <translation>Il y a ici %1 tableaux, et seul le tableau %2 a été lu (--table). %3.</translation>
    </message>
    <message numerus="yes">
        <source>In {row|rows} %1 the header returns with other columns, or in another order. The values below were matched by name.</source>
        <translation>
            <numerusform>À la ligne %1, l’en-tête revient avec d’autres colonnes, ou dans un autre ordre. Les valeurs suivantes ont été rangées par nom.</numerusform>
            <numerusform>Aux lignes %1, l’en-tête revient avec d’autres colonnes, ou dans un autre ordre. Les valeurs suivantes ont été rangées par nom.</numerusform>
        </translation>
    </message>
    <message>
        <source>Each row, such as %1, seems to be a variable. If so, swap the rows and columns (--transpose).</source>
        <translation>Chaque ligne, comme %1, semble être une variable. Si c’est le cas, échangez les lignes et les colonnes (--transpose).</translation>
    </message>
    <message>
        <source>It has too many columns to be a long export.</source>
        <translation>Il a trop de colonnes pour être un export en long.</translation>
    </message>
    <message>
        <source>The hour from %1 comes twice, as when clocks go back. Each pass has rows of its own.</source>
        <translation>L’heure qui commence à %1 revient deux fois, comme au passage à l’heure d’hiver. Chaque passage a ses propres lignes.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {reading|readings} marked as bad in %1 {was|were} left out (--keep-bad).</source>
        <translation>
            <numerusform>%Ln mesure marquée comme mauvaise dans %1 a été écartée (--keep-bad).</numerusform>
            <numerusform>%Ln mesures marquées comme mauvaises dans %1 ont été écartées (--keep-bad).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 {has|have} other columns, and {was|were} left out.</source>
        <translation>
            <numerusform>%1 a d’autres colonnes, et a été écartée.</numerusform>
            <numerusform>%1 ont d’autres colonnes, et ont été écartées.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In %Ln {row|rows}, first in row %1, a quotation mark opens no quotation, and was read as an ordinary character.</source>
        <translation>
            <numerusform>Dans %Ln ligne, la ligne %1, un guillemet n’ouvre aucune citation, et a été lu comme un caractère ordinaire.</numerusform>
            <numerusform>Dans %Ln lignes, dès la ligne %1, un guillemet n’ouvre aucune citation, et a été lu comme un caractère ordinaire.</numerusform>
        </translation>
    </message>
    <message>
        <source>Each whole line stood in one cell, and was split at its separators. To keep the cells whole, set the separator to none.</source>
        <translation>Chaque ligne entière tenait dans une cellule, et a été coupée à ses séparateurs. Pour garder les cellules entières, réglez le séparateur sur aucun.</translation>
    </message>
    <message>
        <source>Column %1: the dates seem to have the year first. %2 was read as %3; set the date order if that is wrong.</source>
        <translation>Colonne %1&#xa0;: les dates semblent commencer par l’année. %2 a été lu comme %3&#xa0;; réglez l’ordre des dates si c’est faux.</translation>
    </message>
    <message numerus="yes">
        <source>Column %1 mixes dates with text, as when a spreadsheet takes days for months. Day and month were swapped back in %Ln {cell|cells}; set the date order to keep {it|them} as stored.</source>
        <translation>
            <numerusform>La colonne %1 mêle dates et texte, comme lorsqu’un tableur prend les jours pour des mois. Le jour et le mois ont été rétablis dans %Ln cellule&#xa0;; réglez l’ordre des dates pour la garder telle quelle.</numerusform>
            <numerusform>La colonne %1 mêle dates et texte, comme lorsqu’un tableur prend les jours pour des mois. Le jour et le mois ont été rétablis dans %Ln cellules&#xa0;; réglez l’ordre des dates pour les garder telles quelles.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Column %1 mixes dates with text, as when a spreadsheet takes days for months. Check the %Ln {date|dates} in the first twelve days of a month.</source>
        <translation>
            <numerusform>La colonne %1 mêle dates et texte, comme lorsqu’un tableur prend les jours pour des mois. Vérifiez %Ln date des douze premiers jours d’un mois.</numerusform>
            <numerusform>La colonne %1 mêle dates et texte, comme lorsqu’un tableur prend les jours pour des mois. Vérifiez les %Ln dates des douze premiers jours d’un mois.</numerusform>
        </translation>
    </message>
    <message>
        <source>Column %1 has percentages among plain numbers. To match those, %2% in row %3 was read as %4. Correct the cells if that is wrong.</source>
        <translation>La colonne %1 a des pourcentages parmi des nombres simples. Pour s’y accorder, %2&#xa0;% à la ligne %3 a été lu comme %4. Corrigez les cellules si c’est faux.</translation>
    </message>
    <message numerus="yes">
        <source>Column %1: %Ln {result lies|results lie} beyond a limit of measurement. %2 counts as %3 (--below-limit).</source>
        <translation>
            <numerusform>Colonne %1&#xa0;: %Ln résultat est hors d’une limite de mesure. %2 compte pour %3 (--below-limit).</numerusform>
            <numerusform>Colonne %1&#xa0;: %Ln résultats sont hors d’une limite de mesure. %2 compte pour %3 (--below-limit).</numerusform>
        </translation>
    </message>
    <message>
        <source>Column %1 holds durations, which were read as seconds: %2 is %3. Set its type if they are times of day.</source>
        <translation>La colonne %1 contient des durées, lues en secondes&#xa0;: %2 vaut %3. Réglez son type s’il s’agit d’heures du jour.</translation>
    </message>
    <message>
        <source>%1 (not recorded)</source>
        <translation>%1 (non enregistré)</translation>
    </message>
    <message>
        <source>How the prediction settles</source>
        <translation>Comment la prédiction se stabilise</translation>
    </message>
    <message>
        <source>Time after the change</source>
        <translation>Temps après le changement</translation>
    </message>
    <message>
        <source>%1 has no time stamps in %2, so its rows are taken to be in time order, %3 apart.</source>
        <translation>%1 n’a pas d’horodatage dans %2&#xa0;: ses lignes sont donc supposées dans l’ordre du temps, espacées de %3.</translation>
    </message>
    <message>
        <source>Three weeks of a log with drift, pulp lots, a stop and a typing error. Three causes of wet paper were planted: machine speed, steam pressure 40 minutes earlier, and a press load below 80 kN/m.</source>
        <translation>Trois semaines de relevés avec dérive, lots de pâte, un arrêt et une faute de frappe. Trois causes de papier humide y ont été placées&#xa0;: la vitesse de la machine, la pression de vapeur 40 minutes plus tôt, et une charge de presse sous 80 kN/m.</translation>
    </message>
    <message>
        <source>Searching for delays</source>
        <translation>Recherche des retards</translation>
    </message>
    <message>
        <source>%1 with delays</source>
        <translation>%1 avec retards</translation>
    </message>
    <message>
        <source>Repeating the last value</source>
        <translation>Répéter la dernière valeur</translation>
    </message>
    <message>
        <source>The longest delay (--max-delay) cannot be %1. Give a number of rows, a time such as 90min or 2h, or auto.</source>
        <translation>Le plus long retard (--max-delay) ne peut pas valoir %1. Donnez un nombre de lignes, une durée telle que 90min ou 2h, ou auto.</translation>
    </message>
    <message>
        <source>Longest delay</source>
        <translation>Plus long retard</translation>
    </message>
    <message>
        <source>From the data</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>No delay</source>
        <translation>Aucun retard</translation>
    </message>
    <message>
        <source>The rows have no order in time, so no delay was looked for (--max-delay).</source>
        <translation>Les lignes n’ont pas d’ordre dans le temps&#xa0;: aucun retard n’a donc été cherché (--max-delay).</translation>
    </message>
    <message>
        <source>d</source>
        <comment>days</comment>
        <translation>j</translation>
    </message>
    <message>
        <source>h</source>
        <comment>hours</comment>
        <translation>h</translation>
    </message>
    <message>
        <source>min</source>
        <comment>minutes</comment>
        <translation>min</translation>
    </message>
    <message>
        <source>s</source>
        <comment>seconds</comment>
        <translation>s</translation>
    </message>
    <message>
        <source>No column of the file holds %1 as Covaria reads it.</source>
        <translation>Aucune colonne du fichier ne contient %1 tel que Covaria le lit.</translation>
    </message>
    <message>
        <source>Categories of %1 differ only in their spaces.</source>
        <translation>Des catégories de %1 ne diffèrent que par leurs espaces.</translation>
    </message>
    <message>
        <source>The model is not linear.</source>
        <translation>Le modèle n’est pas linéaire.</translation>
    </message>
    <message>
        <source>There is no formula to copy. %1 Use Predict instead.</source>
        <translation>Il n’y a pas de formule à copier. %1 Utilisez plutôt Prédire.</translation>
    </message>
    <message>
        <source>%1 has all that the model needs, so there is no second file to join (--second-file).</source>
        <translation>%1 contient tout ce qu’il faut au modèle&#xa0;: il n’y a pas de second fichier à joindre (--second-file).</translation>
    </message>
    <message>
        <source>Its second file</source>
        <translation>Son second fichier</translation>
    </message>
    <message>
        <source>Every column is ignored, so there is nothing to write.</source>
        <translation>Toutes les colonnes sont ignorées&#xa0;: il n’y a rien à écrire.</translation>
    </message>
    <message>
        <source>Prepared table</source>
        <translation>Tableau préparé</translation>
    </message>
    <message>
        <source>Writes the table that results from appending, joining, formulas and filters.</source>
        <translation>Écrit le tableau obtenu après les ajouts de lignes, les jointures, les formules et les filtres.</translation>
    </message>
    <message>
        <source>Save the table…</source>
        <translation>Enregistrer le tableau…</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {file was|files were} appended: %1.</source>
        <translation>
            <numerusform>%Ln fichier a été ajouté à la suite&#xa0;: %1.</numerusform>
            <numerusform>%Ln fichiers ont été ajoutés à la suite&#xa0;: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Rows are kept only where %1.</source>
        <translation>Seules sont gardées les lignes où %1.</translation>
    </message>
    <message>
        <source>name of the file</source>
        <translation>nom du fichier</translation>
    </message>
    <message>
        <source>shares a source with the response</source>
        <translation>source commune avec la réponse</translation>
    </message>
    <message>
        <source>The result would have %1 rows and %2 columns, and Covaria holds at most %3 cells and %4 columns. Take fewer rows, columns or summaries.</source>
        <translation>Le résultat aurait %1 lignes et %2 colonnes, or Covaria tient au plus %3 cellules et %4 colonnes. Prenez moins de lignes, de colonnes ou de résumés.</translation>
    </message>
    <message>
        <source>%1 has no column in common with %2, so it cannot be appended. To add its columns, join it (--join).</source>
        <translation>%1 n’a aucune colonne en commun avec %2 et ne peut pas être ajouté à sa suite. Pour en ajouter les colonnes, joignez-le (--join).</translation>
    </message>
    <message numerus="yes">
        <source>%1 lacks %Ln {column|columns}, which {is|are} empty in its rows: %2.</source>
        <translation>
            <numerusform>Il manque à %1 %Ln colonne, qui reste vide dans ses lignes&#xa0;: %2.</numerusform>
            <numerusform>Il manque à %1 %Ln colonnes, qui restent vides dans ses lignes&#xa0;: %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 brings %Ln new {column|columns}, which {is|are} empty in the earlier rows: %2.</source>
        <translation>
            <numerusform>%1 apporte %Ln nouvelle colonne, qui reste vide dans les lignes précédentes&#xa0;: %2.</numerusform>
            <numerusform>%1 apporte %Ln nouvelles colonnes, qui restent vides dans les lignes précédentes&#xa0;: %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Appending</source>
        <translation>Ajout des lignes</translation>
    </message>
    <message>
        <source>The filter</source>
        <translation>Le filtre</translation>
    </message>
    <message>
        <source>The formula of %1</source>
        <translation>La formule de %1</translation>
    </message>
    <message>
        <source>%1, at character %2 (%3)</source>
        <translation>%1, au caractère %2 (%3)</translation>
    </message>
    <message>
        <source>The filter %1 gives text, not true or false. Compare it with something.</source>
        <translation>Le filtre %1 donne du texte, et non vrai ou faux. Comparez-le à quelque chose.</translation>
    </message>
    <message>
        <source>No row passes the filter %1.</source>
        <translation>Aucune ligne ne passe le filtre %1.</translation>
    </message>
    <message>
        <source>%1 has a column %2 already. Give the formula another name.</source>
        <translation>%1 a déjà une colonne %2. Donnez un autre nom à la formule.</translation>
    </message>
    <message>
        <source>Computing %1</source>
        <translation>Calcul de %1</translation>
    </message>
    <message>
        <source>A value is missing after %1.</source>
        <translation>Il manque une valeur après %1.</translation>
    </message>
    <message>
        <source>%1 was not expected here.</source>
        <translation>%1 n’était pas attendu ici.</translation>
    </message>
    <message>
        <source>%1 has too few arguments.</source>
        <translation>%1 n’a pas assez d’arguments.</translation>
    </message>
    <message>
        <source>The earlier values would take more than %1 cells. Use fewer of them.</source>
        <translation>Les valeurs antérieures prendraient plus de %1 cellules. Utilisez-en moins.</translation>
    </message>
    <message>
        <source>%1 is a category, so it goes in quotation marks.</source>
        <translation>%1 est une catégorie&#xa0;: elle se met entre guillemets.</translation>
    </message>
    <message>
        <source>A name with spaces or signs goes in square brackets.</source>
        <translation>Un nom qui contient des espaces ou des signes se met entre crochets.</translation>
    </message>
    <message>
        <source>Write it as %1(x, 3) for rows, or as %1(x, 90min).</source>
        <translation>Écrivez %1(x, 3) pour des lignes, ou %1(x, 90min).</translation>
    </message>
    <message>
        <source>There is no function %1. The functions are: %2.</source>
        <translation>Il n’y a pas de fonction %1. Les fonctions sont&#xa0;: %2.</translation>
    </message>
    <message>
        <source>No row has the category %1.</source>
        <translation>Aucune ligne n’a la catégorie %1.</translation>
    </message>
    <message>
        <source>%1 is text, and cannot be mixed with numbers. Text can only be compared with text, and a date is written as in &quot;2025-03-31 14:00&quot;.</source>
        <translation>%1 est du texte et ne se mêle pas à des nombres. Un texte ne se compare qu’à un texte, et une date s’écrit comme &quot;2025-03-31 14:00&quot;.</translation>
    </message>
    <message>
        <source>%1 has no meaning here. A name with spaces or signs goes in square brackets.</source>
        <translation>%1 n’a pas de sens ici. Un nom qui contient des espaces ou des signes se met entre crochets.</translation>
    </message>
    <message>
        <source>The closing %1 is missing.</source>
        <translation>Il manque le %1 fermant.</translation>
    </message>
    <message>
        <source>%1 is neither a number of ordinary size nor a time such as 90min. If it is a name, put it in square brackets.</source>
        <translation>%1 n’est ni un nombre de taille ordinaire ni une durée comme 90min. Si c’est un nom, mettez-le entre crochets.</translation>
    </message>
    <message>
        <source>The formula is too deep: it has more than %1 levels of parentheses. Split it into several columns.</source>
        <translation>La formule est trop imbriquée&#xa0;: elle a plus de %1 niveaux de parenthèses. Répartissez-la sur plusieurs colonnes.</translation>
    </message>
    <message>
        <source>This parenthesis was never opened.</source>
        <translation>Cette parenthèse n’a pas été ouverte.</translation>
    </message>
    <message>
        <source>A comma only separates the arguments of a function. Write numbers with a point, as in 0.25.</source>
        <translation>Une virgule ne sert qu’à séparer les arguments d’une fonction. Écrivez les nombres avec un point, comme 0.25.</translation>
    </message>
    <message>
        <source>This parenthesis is never closed.</source>
        <translation>Cette parenthèse n’est pas fermée.</translation>
    </message>
    <message>
        <source>The formula is too long: it may have %1 characters, and %2 names, numbers and signs. Split it into several columns.</source>
        <translation>La formule est trop longue&#xa0;: elle peut avoir %1 caractères, et %2 noms, nombres et signes. Répartissez-la sur plusieurs colonnes.</translation>
    </message>
    <message>
        <source>The formula is empty.</source>
        <translation>La formule est vide.</translation>
    </message>
    <message>
        <source>%1 does not name its column. Write a formula as in “ratio = a / b” (--formula).</source>
        <translation>%1 ne nomme pas sa colonne. Une formule s’écrit comme « rapport = a / b&#xa0;» (--formula).</translation>
    </message>
    <message>
        <source>the two files agree on %1</source>
        <translation>les deux fichiers s’accordent sur %1</translation>
    </message>
    <message>
        <source>far more rows fall where the log has readings</source>
        <translation>bien plus de lignes tombent là où l’historique a des mesures</translation>
    </message>
    <message>
        <source>they begin and end together</source>
        <translation>ils commencent et finissent ensemble</translation>
    </message>
    <message>
        <source>The clock of %1 may be %2 ahead of that of %3: with that shift, %4.</source>
        <translation>L’horloge de %1 avance peut-être de %2 sur celle de %3&#xa0;: avec ce décalage, %4.</translation>
    </message>
    <message>
        <source>The clock of %1 may be %2 behind that of %3: with that shift, %4.</source>
        <translation>L’horloge de %1 retarde peut-être de %2 sur celle de %3&#xa0;: avec ce décalage, %4.</translation>
    </message>
    <message>
        <source>If a time zone or summer time is the cause, correct it (--clock %1h).</source>
        <translation>Si un fuseau horaire ou l’heure d’été en est la cause, corrigez-la (--clock %1h).</translation>
    </message>
    <message>
        <source>%1 and %2 seem to have neither a key nor time stamps in common. Name the columns to match (--on A=B).</source>
        <translation>%1 et %2 ne semblent avoir en commun ni clé ni horodatage. Nommez les colonnes à apparier (--on A=B).</translation>
    </message>
    <message>
        <source>%1 may be the key.</source>
        <translation>La clé est peut-être %1.</translation>
    </message>
    <message>
        <source>Joining %1</source>
        <translation>Jointure de %1</translation>
    </message>
    <message>
        <source>%1 has no column to add but its key.</source>
        <translation>%1 n’a aucune colonne à ajouter hormis sa clé.</translation>
    </message>
    <message>
        <source>Only its rows where %1 were read.</source>
        <translation>Seules ses lignes où %1 ont été lues.</translation>
    </message>
    <message>
        <source>Least</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Greatest</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>Dispersion</translation>
    </message>
    <message>
        <source>First</source>
        <translation>Première valeur</translation>
    </message>
    <message>
        <source>Last</source>
        <translation>Dernière valeur</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Somme</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Pente</translation>
    </message>
    <message>
        <source>Count of rows</source>
        <translation>Nombre de lignes</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Durée</translation>
    </message>
    <message>
        <source>%1 (--%2) cannot be %3.</source>
        <translation>%1 (--%2) ne peut pas valoir %3.</translation>
    </message>
    <message>
        <source>Give a time such as 90min or 2h.</source>
        <translation>Donnez une durée comme 90min ou 2h.</translation>
    </message>
    <message>
        <source>It must be positive, since a join never takes a later reading.</source>
        <translation>La valeur doit être positive, car une jointure ne prend jamais de mesure postérieure.</translation>
    </message>
    <message>
        <source>%1 of %2 holds neither dates nor numbers, so it cannot tell the time.</source>
        <translation>%1 de %2 ne contient ni dates ni nombres, et ne peut donc pas donner le temps.</translation>
    </message>
    <message>
        <source>Summaries</source>
        <translation>Résumés</translation>
    </message>
    <message>
        <source>Matched on</source>
        <translation>Apparier sur</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Fenêtre</translation>
    </message>
    <message>
        <source>Start column</source>
        <translation>Colonne de début</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Décalage</translation>
    </message>
    <message>
        <source>Only rows where</source>
        <translation>Seulement les lignes où</translation>
    </message>
    <message>
        <source>A formula that the second file&apos;s rows must meet, such as “Speed &gt; 0” to leave idle time out of a batch&apos;s trace.</source>
        <translation>Une formule que les lignes du second fichier doivent vérifier, comme « Vitesse &gt; 0&#xa0;» pour ôter les temps morts de la trace d’un lot.</translation>
    </message>
    <message>
        <source>Join by</source>
        <translation>Joindre par</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Clé</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>Oldest reading</source>
        <translation>Âge maximal</translation>
    </message>
    <message>
        <source>Clock ahead by</source>
        <translation>Avance de l’horloge</translation>
    </message>
    <message>
        <source>How far the second file&apos;s clock is ahead of the first&apos;s, such as 1h or -2h.</source>
        <translation>L’avance de l’horloge du second fichier sur celle du premier, comme 1h ou -2h.</translation>
    </message>
    <message>
        <source>Keep the stops</source>
        <translation>Garder les arrêts</translation>
    </message>
    <message>
        <source>Only these columns</source>
        <translation>Seulement ces colonnes</translation>
    </message>
    <message>
        <source>Name the column that the two files have in common (--on).</source>
        <translation>Nommez la colonne que les deux fichiers ont en commun (--on).</translation>
    </message>
    <message>
        <source>Give only one of a window (--window), a start column (--from) and an oldest reading (--max-age).</source>
        <translation>Ne donnez qu’un réglage parmi la fenêtre (--window), la colonne de début (--from) et l’âge maximal (--max-age).</translation>
    </message>
    <message>
        <source>the key is empty</source>
        <translation>la clé est vide</translation>
    </message>
    <message>
        <source>the key is not in %1</source>
        <translation>la clé n’est pas dans %1</translation>
    </message>
    <message>
        <source>the end comes before the start</source>
        <translation>la fin précède le début</translation>
    </message>
    <message>
        <source>earlier than the first reading</source>
        <translation>avant la première mesure</translation>
    </message>
    <message>
        <source>later than the last reading</source>
        <translation>après la dernière mesure</translation>
    </message>
    <message>
        <source>the plant stood still</source>
        <translation>l’installation était à l’arrêt</translation>
    </message>
    <message>
        <source>no reading is recent enough</source>
        <translation>aucune mesure n’est assez récente</translation>
    </message>
    <message>
        <source>%1 runs from %2 to %3.</source>
        <translation>%1 va de %2 à %3.</translation>
    </message>
    <message>
        <source>Each row has the last earlier reading, if it is at most %1 old.</source>
        <translation>Chaque ligne a la dernière mesure antérieure, si elle date d’au plus %1.</translation>
    </message>
    <message>
        <source>Each row has the last earlier reading.</source>
        <translation>Chaque ligne a la dernière mesure antérieure.</translation>
    </message>
    <message>
        <source>The readings of the %1 up to each row are summarised by their %2.</source>
        <translation>Les mesures sur %1 jusqu’à chaque ligne sont résumées par&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The readings since %1 are summarised by their %2.</source>
        <translation>Les mesures depuis %1 sont résumées par&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The rows of each key are summarised by their %1.</source>
        <translation>Les lignes de chaque clé sont résumées par&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The rows of each key, which %1 puts in order, are summarised by their %2.</source>
        <translation>Les lignes de chaque clé, dans l’ordre de %1, sont résumées par&#xa0;: %2.</translation>
    </message>
    <message numerus="yes">
        <source>%1 was joined on %2, and %Ln of the %3 rows {has|have} a match.</source>
        <translation>
            <numerusform>%1 a été joint sur %2, et %Ln des %3 lignes a une correspondance.</numerusform>
            <numerusform>%1 a été joint sur %2, et %Ln des %3 lignes ont une correspondance.</numerusform>
        </translation>
    </message>
    <message>
        <source>Its clock is taken to be %1 ahead.</source>
        <translation>Son horloge est supposée avancer de %1.</translation>
    </message>
    <message>
        <source>Its clock is taken to be %1 behind.</source>
        <translation>Son horloge est supposée retarder de %1.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln of its rows {lies|lie} in a stop, and {was|were} skipped (--keep-stops).</source>
        <translation>
            <numerusform>%Ln de ses lignes tombe dans un arrêt et a été écartée (--keep-stops).</numerusform>
            <numerusform>%Ln de ses lignes tombent dans un arrêt et ont été écartées (--keep-stops).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {key is|keys are} duplicated in %1, such as %2. The rows of each were summarised as one (--summaries), so check that they are repeats of one thing.</source>
        <translation>
            <numerusform>%Ln clé est en double dans %1, par exemple %2. Les lignes de chacune ont été résumées en une seule (--summaries)&#xa0;: vérifiez qu’elles répètent bien une même chose.</numerusform>
            <numerusform>%Ln clés sont en double dans %1, par exemple %2. Les lignes de chacune ont été résumées en une seule (--summaries)&#xa0;: vérifiez qu’elles répètent bien une même chose.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has no time of day, so each row reads the log up to the midnight that begins its day. For that day&apos;s own mean, give a window of 1d and a clock that is 1d ahead.</source>
        <translation>%1 n’a pas d’heure&#xa0;: chaque ligne lit donc l’historique jusqu’au minuit qui ouvre sa journée. Pour la moyenne de la journée même, donnez une fenêtre de 1j et une avance d’horloge de 1j.</translation>
    </message>
    <message>
        <source>No row of %1 has a match in %2 on %3.</source>
        <translation>Aucune ligne de %1 n’a de correspondance dans %2 sur %3.</translation>
    </message>
    <message>
        <source>The first has keys such as %1, and the second such as %2.</source>
        <translation>Le premier a des clés comme %1, et le second comme %2.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {row|rows} of %1 {overlaps|overlap} an earlier file, and {counts|count} once.</source>
        <translation>
            <numerusform>%Ln ligne de %1 recouvre un fichier précédent et ne compte qu’une fois.</numerusform>
            <numerusform>%Ln lignes de %1 recouvrent un fichier précédent et ne comptent qu’une fois.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In %Ln {row|rows} the values differ (%1), and the earlier file&apos;s were kept.</source>
        <translation>
            <numerusform>Dans %Ln ligne, les valeurs diffèrent (%1), et celles du fichier précédent ont été gardées.</numerusform>
            <numerusform>Dans %Ln lignes, les valeurs diffèrent (%1), et celles du fichier précédent ont été gardées.</numerusform>
        </translation>
    </message>
    <message>
        <source>No new file was given for %1, so the project&apos;s own copy was used.</source>
        <translation>Aucun nouveau fichier n’a été donné pour %1&#xa0;: la copie du projet a servi.</translation>
    </message>
    <message>
        <source>%1 has changed, and was read again.</source>
        <translation>%1 a changé et a été relu.</translation>
    </message>
    <message>
        <source>Polymer laboratory (simulated)</source>
        <translation>Laboratoire de polymères (simulé)</translation>
    </message>
    <message>
        <source>Two files to join: the laboratory&apos;s samples, and the reactor&apos;s log. The melt index rises with the temperature and with the ratio of hydrogen to ethylene, both 90 minutes earlier.</source>
        <translation>Deux fichiers à joindre&#xa0;: les échantillons du laboratoire et l’historique du réacteur. L’indice de fluidité monte avec la température et avec le rapport de l’hydrogène à l’éthylène, tous deux 90 minutes plus tôt.</translation>
    </message>
    <message>
        <source>Reactor log (simulated)</source>
        <translation>Historique du réacteur (simulé)</translation>
    </message>
    <message>
        <source>no match in the joined file, which has most of the columns</source>
        <translation>pas de correspondance dans le fichier joint, qui porte la plupart des colonnes</translation>
    </message>
    <message>
        <source>Uses these columns although they would be set aside, as identifiers are.</source>
        <translation>Utilise ces colonnes bien qu’elles soient normalement écartées, comme les identifiants.</translation>
    </message>
    <message>
        <source>Adds the columns of this file, by a key or by time. Repeatable. The flags below belong to the --join before them, as does any flag for reading a file with “join-” before its name, such as --join-sheet.</source>
        <translation>Ajoute les colonnes de ce fichier, par une clé ou par le temps. Répétable. Les options ci-dessous valent pour le --join qui les précède, de même que toute option de lecture précédée de « join-&#xa0;», comme --join-sheet.</translation>
    </message>
    <message>
        <source>A file that continues the joined one. Repeatable.</source>
        <translation>Un fichier qui fait suite au fichier joint. Répétable.</translation>
    </message>
    <message>
        <source>Bringing data together</source>
        <translation>Réunir des données</translation>
    </message>
    <message>
        <source>Adds the rows of this file, with columns matched by name.</source>
        <translation>Ajoute les lignes de ce fichier, en appariant les colonnes par leur nom.</translation>
    </message>
    <message>
        <source>Adds a column, as in “ratio = [Steam flow] / Feed”.</source>
        <translation>Ajoute une colonne, comme dans « rapport = [Débit vapeur] / Charge&#xa0;».</translation>
    </message>
    <message>
        <source>Keeps the rows where this formula holds.</source>
        <translation>Garde les lignes qui vérifient cette formule.</translation>
    </message>
    <message>
        <source>Receives the second table, if there is one. Default: the first one&apos;s name, with “-log”.</source>
        <translation>Reçoit le second tableau, s’il y en a un. Par défaut&#xa0;: le nom du premier, suivi de « -log&#xa0;».</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>Lecture de %1</translation>
    </message>
    <message>
        <source>--%1 needs a file to join (--join).</source>
        <translation>--%1 demande un fichier à joindre (--join).</translation>
    </message>
    <message>
        <source>%1 is a project, and only tables can be appended or joined.</source>
        <translation>%1 est un projet, or seuls des tableaux peuvent être ajoutés ou joints.</translation>
    </message>
    <message>
        <source>Show only the rows &amp;without a match</source>
        <translation>Ne montrer que les lignes &amp;sans correspondance</translation>
    </message>
    <message>
        <source>&amp;Join: add its columns to each row</source>
        <translation>&amp;Joindre&#xa0;: ajouter ses colonnes à chaque ligne</translation>
    </message>
    <message>
        <source>Add %1 to %2</source>
        <translation>Ajouter %1 à %2</translation>
    </message>
    <message>
        <source>&amp;Append: add its rows below</source>
        <translation>&amp;Empiler&#xa0;: ajouter ses lignes à la suite</translation>
    </message>
    <message>
        <source>How to add it</source>
        <translation>Comment l’ajouter</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>Joindre</translation>
    </message>
    <message>
        <source>Append</source>
        <translation>Empiler</translation>
    </message>
    <message>
        <source>Start from the &amp;other file</source>
        <translation>Partir de l’&amp;autre fichier</translation>
    </message>
    <message>
        <source>the join</source>
        <translation>la jointure</translation>
    </message>
    <message>
        <source>the appended rows</source>
        <translation>les lignes empilées</translation>
    </message>
    <message>
        <source>Match a column of the table with one of the file</source>
        <translation>Apparier une colonne du tableau à une du fichier</translation>
    </message>
    <message>
        <source>Column of the table</source>
        <translation>Colonne du tableau</translation>
    </message>
    <message>
        <source>Column of the file</source>
        <translation>Colonne du fichier</translation>
    </message>
    <message>
        <source>A ratio</source>
        <translation>Un rapport</translation>
    </message>
    <message>
        <source>Out of specification</source>
        <translation>Hors spécification</translation>
    </message>
    <message>
        <source>A category</source>
        <translation>Une catégorie</translation>
    </message>
    <message>
        <source>Earlier values</source>
        <translation>Valeurs antérieures</translation>
    </message>
    <message>
        <source>Make it the &amp;response</source>
        <translation>En faire la &amp;réponse</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Formule</translation>
    </message>
    <message>
        <source>Columns and functions</source>
        <translation>Colonnes et fonctions</translation>
    </message>
    <message>
        <source>the formula itself</source>
        <translation>la formule elle-même</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Nom</translation>
    </message>
    <message>
        <source>&amp;Formula</source>
        <translation>&amp;Formule</translation>
    </message>
    <message>
        <source>&amp;Keep the rows where</source>
        <translation>&amp;Garder les lignes où</translation>
    </message>
    <message>
        <source>No row passes this filter.</source>
        <translation>Aucune ligne ne passe ce filtre.</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Passe</translation>
    </message>
    <message>
        <source>%1 was added.</source>
        <translation>%1 a été ajoutée.</translation>
    </message>
    <message>
        <source>&amp;Change…</source>
        <translation>&amp;Modifier…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Retirer</translation>
    </message>
    <message>
        <source>The edits are applied in this order. The files themselves are never changed.</source>
        <translation>Les modifications s’appliquent dans cet ordre. Les fichiers eux-mêmes ne changent jamais.</translation>
    </message>
    <message>
        <source>the removal</source>
        <translation>le retrait</translation>
    </message>
    <message>
        <source>A project, a table, or several tables to bring together.</source>
        <translation>Un projet, un tableau, ou plusieurs tableaux à réunir.</translation>
    </message>
    <message>
        <source>Replace the data: choose all the new files</source>
        <translation>Remplacer les données&#xa0;: choisissez tous les nouveaux fichiers</translation>
    </message>
    <message>
        <source>&amp;Join a file…</source>
        <translation>&amp;Joindre un fichier…</translation>
    </message>
    <message>
        <source>Join…</source>
        <translation>Joindre…</translation>
    </message>
    <message>
        <source>App&amp;end files…</source>
        <translation>Em&amp;piler des fichiers…</translation>
    </message>
    <message>
        <source>Append…</source>
        <translation>Empiler…</translation>
    </message>
    <message>
        <source>Adds the rows of other files.</source>
        <translation>Ajoute les lignes d’autres fichiers.</translation>
    </message>
    <message>
        <source>Add a for&amp;mula…</source>
        <translation>Ajouter une for&amp;mule…</translation>
    </message>
    <message>
        <source>Formula…</source>
        <translation>Formule…</translation>
    </message>
    <message>
        <source>Computes a new column from others.</source>
        <translation>Calcule une nouvelle colonne à partir d’autres.</translation>
    </message>
    <message>
        <source>Filter &amp;by a formula…</source>
        <translation>Filtrer par &amp;une formule…</translation>
    </message>
    <message>
        <source>Filter…</source>
        <translation>Filtre…</translation>
    </message>
    <message>
        <source>&amp;View the edits…</source>
        <translation>&amp;Voir les modifications…</translation>
    </message>
    <message>
        <source>Edits…</source>
        <translation>Modifications…</translation>
    </message>
    <message>
        <source>Join a file</source>
        <translation>Joindre un fichier</translation>
    </message>
    <message>
        <source>Append files</source>
        <translation>Empiler des fichiers</translation>
    </message>
    <message>
        <source>Save the table</source>
        <translation>Enregistrer le tableau</translation>
    </message>
    <message>
        <source>Save the &amp;table…</source>
        <translation>Enregistrer le &amp;tableau…</translation>
    </message>
    <message>
        <source>Applying the edits</source>
        <translation>Application des modifications</translation>
    </message>
    <message>
        <source>the formula</source>
        <translation>la formule</translation>
    </message>
    <message>
        <source>Further file</source>
        <translation>Autre fichier</translation>
    </message>
    <message>
        <source>Joins</source>
        <translation>Jointures</translation>
    </message>
    <message>
        <source>These commands do not apply the corrections, exclusions and columns of results. To repeat those too, save the project and use “covaria-cli run”.</source>
        <translation>Ces commandes n’appliquent ni les corrections, ni les exclusions, ni les colonnes de résultats. Pour les répéter aussi, enregistrez le projet et utilisez « covaria-cli run&#xa0;».</translation>
    </message>
    <message>
        <source>The model takes %1 from the second file, but %2 has a column of that name too. Rename that one.</source>
        <translation>Le modèle prend %1 dans le second fichier, mais %2 a aussi une colonne de ce nom. Renommez celle-ci.</translation>
    </message>
    <message>
        <source>Tests cannot be chained. Write them as in “1 &lt; x and x &lt; 3”.</source>
        <translation>Les tests ne s’enchaînent pas. Écrivez-les comme dans « 1 &lt; x and x &lt; 3&#xa0;».</translation>
    </message>
    <message>
        <source>%1 is the table itself. If you meant another of its sheets, name it (--join-sheet).</source>
        <translation>%1 est le tableau lui-même. S’il s’agit d’une autre de ses feuilles, nommez-la (--join-sheet).</translation>
    </message>
    <message>
        <source>%1 became %2 more often.</source>
        <translation>%1 vaut plus souvent %2.</translation>
    </message>
    <message>
        <source>%1 became %2 less often.</source>
        <translation>%1 vaut moins souvent %2.</translation>
    </message>
    <message>
        <source>%1 rose by %2, from %3 to %4.</source>
        <translation>%1 a augmenté de %2, passant de %3 à %4.</translation>
    </message>
    <message>
        <source>%1 fell by %2, from %3 to %4.</source>
        <translation>%1 a baissé de %2, passant de %3 à %4.</translation>
    </message>
    <message>
        <source>%1 began to drift upwards, by %2 in all, from %3 to %4.</source>
        <translation>%1 a commencé à dériver vers le haut, de %2 en tout, passant de %3 à %4.</translation>
    </message>
    <message>
        <source>%1 began to drift downwards, by %2 in all, from %3 to %4.</source>
        <translation>%1 a commencé à dériver vers le bas, de %2 en tout, passant de %3 à %4.</translation>
    </message>
    <message>
        <source>%1 froze at %2.</source>
        <translation>La valeur de %1 s’est figée à %2.</translation>
    </message>
    <message>
        <source>%1 grew %2 times as noisy.</source>
        <translation>Le bruit de %1 a été multiplié par %2.</translation>
    </message>
    <message numerus="yes">
        <source>%1 moved with it.</source>
        <translation>
            <numerusform>%1 a suivi.</numerusform>
            <numerusform>%1 ont suivi.</numerusform>
        </translation>
    </message>
    <message>
        <source>That lasted until %1.</source>
        <translation>Fin de cet épisode&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Before the first row</source>
        <translation>Avant la première ligne</translation>
    </message>
    <message>
        <source>Around %1</source>
        <translation>Début approximatif, %1</translation>
    </message>
    <message>
        <source>At %1</source>
        <comment>a time or a row</comment>
        <translation>Début, %1</translation>
    </message>
    <message>
        <source>%1 (row %2)</source>
        <translation>%1 (ligne %2)</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>ligne %1</translation>
    </message>
    <message numerus="yes">
        <source>No lasting change was found in the %Ln {column|columns} watched.</source>
        <translation>
            <numerusform>Aucun changement durable n’a été trouvé sur %Ln colonne surveillée.</numerusform>
            <numerusform>Aucun changement durable n’a été trouvé sur %Ln colonnes surveillées.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln of the %1 rows outside the reference {raises|raise} an alarm (%2).</source>
        <translation>
            <numerusform>%Ln des %1 lignes hors de la référence déclenche une alarme (%2).</numerusform>
            <numerusform>%Ln des %1 lignes hors de la référence déclenchent une alarme (%2).</numerusform>
        </translation>
    </message>
    <message>
        <source>The alarms point most often to %1.</source>
        <translation>Les alarmes désignent le plus souvent %1.</translation>
    </message>
    <message numerus="yes">
        <source>The reference is %Ln {row|rows} of %1.</source>
        <translation>
            <numerusform>La référence compte %Ln ligne de %1.</numerusform>
            <numerusform>La référence compte %Ln lignes de %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>All rows serve as the reference.</source>
        <translation>Toutes les lignes servent de référence.</translation>
    </message>
    <message>
        <source>The reference runs from %1 to %2.</source>
        <translation>Début de la référence&#xa0;: %1&#xa0;; fin&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 shows no lasting shift.</source>
        <translation>%1 ne montre aucun décalage durable.</translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <translation>%1 pour %2</translation>
    </message>
    <message>
        <source>%1 rose by %2.</source>
        <translation>%1 a augmenté de %2.</translation>
    </message>
    <message>
        <source>%1 fell by %2.</source>
        <translation>%1 a baissé de %2.</translation>
    </message>
    <message>
        <source>reference</source>
        <translation>référence</translation>
    </message>
    <message>
        <source>%1, before and after</source>
        <translation>%1, avant et après</translation>
    </message>
    <message>
        <source>What accounts for the shift of %1</source>
        <translation>Ce qui explique le décalage de %1</translation>
    </message>
    <message>
        <source>Part of the shift; lines are 95% intervals</source>
        <translation>Part du décalage&#xa0;; les traits sont des intervalles à 95&#xa0;%</translation>
    </message>
    <message>
        <source>Unexplained</source>
        <translation>Inexpliqué</translation>
    </message>
    <message>
        <source>The whole shift</source>
        <translation>Décalage total</translation>
    </message>
    <message>
        <source>Where it began</source>
        <translation>Où cela a commencé</translation>
    </message>
    <message>
        <source>Every change, in order</source>
        <translation>Tous les changements, dans l’ordre</translation>
    </message>
    <message>
        <source>A later change may be the consequence of an earlier one.</source>
        <translation>Un changement peut être la conséquence d’un précédent.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln smaller {change is|changes are} not listed.</source>
        <translation>
            <numerusform>%Ln changement plus petit n’est pas listé.</numerusform>
            <numerusform>%Ln changements plus petits ne sont pas listés.</numerusform>
        </translation>
    </message>
    <message>
        <source>What changed</source>
        <translation>Ce qui a changé</translation>
    </message>
    <message>
        <source>Says what changed, when, and in which column it began. It needs no response.</source>
        <translation>Dit ce qui a changé, quand, et dans quelle colonne cela a commencé. Aucune réponse n’est nécessaire.</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Référence</translation>
    </message>
    <message>
        <source>Reference file</source>
        <translation>Fichier de référence</translation>
    </message>
    <message>
        <source>Rate of false alarms</source>
        <translation>Taux de fausses alarmes</translation>
    </message>
    <message>
        <source>Save the scores…</source>
        <translation>Enregistrer les scores…</translation>
    </message>
    <message>
        <source>Save the reference…</source>
        <translation>Enregistrer la référence…</translation>
    </message>
    <message>
        <source>Covaria reference (*.json)</source>
        <translation>Référence Covaria (*.json)</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Changements</translation>
    </message>
    <message>
        <source>Give either a reference period (--reference) or a reference file (--reference-file).</source>
        <translation>Donnez soit une période de référence (--reference), soit un fichier de référence (--reference-file).</translation>
    </message>
    <message>
        <source>Scoring the rows</source>
        <translation>Calcul du score des lignes</translation>
    </message>
    <message>
        <source>At most %1 columns can be watched for changes, and there are %2. Ignore some.</source>
        <translation>On peut surveiller au plus %1 colonnes, et il y en a %2. Ignorez-en quelques-unes.</translation>
    </message>
    <message>
        <source>%1 has no value of %2, which the reference has.</source>
        <translation>%1 n’a aucune valeur de %2, que contient la référence.</translation>
    </message>
    <message>
        <source>Learning the reference</source>
        <translation>Apprentissage de la référence</translation>
    </message>
    <message>
        <source>No column has a value in most rows of the reference, so there is nothing to watch.</source>
        <translation>Aucune colonne n’a de valeur dans la plupart des lignes de la référence&#xa0;: il n’y a rien à surveiller.</translation>
    </message>
    <message>
        <source>Looking for changes</source>
        <translation>Recherche des changements</translation>
    </message>
    <message>
        <source>The limits %1 cannot be read. Write them as in “Moisture = 6..8” (--limits).</source>
        <translation>Les limites %1 sont illisibles. Écrivez-les comme dans « Humidité = 6..8&#xa0;» (--limits).</translation>
    </message>
    <message>
        <source>Only the first %1 of the %2 trends are drawn.</source>
        <translation>Seules les %1 premières des %2 tendances sont tracées.</translation>
    </message>
    <message>
        <source>Trends of %1</source>
        <translation>Tendances de %1</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Graphique</translation>
    </message>
    <message>
        <source>Draws columns against time, or one against another, for a report.</source>
        <translation>Trace des colonnes en fonction du temps, ou l’une en fonction d’une autre, pour un rapport.</translation>
    </message>
    <message>
        <source>Trends</source>
        <translation>Tendances</translation>
    </message>
    <message>
        <source>Upwards</source>
        <translation>En ordonnée</translation>
    </message>
    <message>
        <source>The column on the scatter plot&apos;s vertical axis.</source>
        <translation>La colonne de l’axe vertical du nuage de points.</translation>
    </message>
    <message>
        <source>Across</source>
        <translation>En abscisse</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Couleur</translation>
    </message>
    <message>
        <source>Colour by time</source>
        <translation>Colorer selon le temps</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Limites</translation>
    </message>
    <message>
        <source>A column&apos;s specification, written “Moisture = 6..8” or “Moisture = ..8”.</source>
        <translation>La spécification d’une colonne, écrite « Humidité = 6..8&#xa0;» ou « Humidité = ..8&#xa0;».</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Période</translation>
    </message>
    <message>
        <source>Draws only these rows.</source>
        <translation>Ne trace que ces lignes.</translation>
    </message>
    <message>
        <source>Write rows as the file numbers them, as in 2..500, or dates, as in 2025-03-01..2025-03-14. Either end may be left out.</source>
        <translation>Écrivez des numéros de ligne du fichier, comme 2..500, ou des dates, comme 2025-03-01..2025-03-14. Chaque borne peut être omise.</translation>
    </message>
    <message>
        <source>No row lies in %1. The rows run from %2 to %3.</source>
        <translation>Aucune ligne ne se trouve dans %1. Les lignes vont de %2 à %3.</translation>
    </message>
    <message>
        <source>stop</source>
        <translation>arrêt</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 en fonction de %2</translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation>Exclues</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>À l’arrêt</translation>
    </message>
    <message>
        <source>Keep the trends for the report</source>
        <translation>Garder les tendances pour le rapport</translation>
    </message>
    <message>
        <source>Keep the scatter plot for the report</source>
        <translation>Garder le nuage pour le rapport</translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation>Tracé en cours</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Graphiques</translation>
    </message>
    <message>
        <source>Take as the reference</source>
        <translation>Prendre pour référence</translation>
    </message>
    <message>
        <source>What sets them apart?</source>
        <translation>Qu’ont-elles de particulier&#xa0;?</translation>
    </message>
    <message>
        <source>Drag over rows to select them.</source>
        <translation>Faites glisser la souris sur des lignes pour les sélectionner.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {row is|rows are} selected.</source>
        <translation>
            <numerusform>%Ln ligne est sélectionnée.</numerusform>
            <numerusform>%Ln lignes sont sélectionnées.</numerusform>
        </translation>
    </message>
    <message>
        <source>Include again</source>
        <translation>Réinclure</translation>
    </message>
    <message>
        <source>Exclude</source>
        <translation>Exclure</translation>
    </message>
    <message>
        <source>Selected</source>
        <translation>Sélection</translation>
    </message>
    <message>
        <source>Explore</source>
        <translation>Explorer</translation>
    </message>
    <message>
        <source>Remo&amp;ve this model or plot</source>
        <translation>&amp;Retirer ce modèle ou ce graphique</translation>
    </message>
    <message numerus="yes">
        <source>Drawn from %Ln {row|rows}.</source>
        <translation>
            <numerusform>Tracé à partir de %Ln ligne.</numerusform>
            <numerusform>Tracé à partir de %Ln lignes.</numerusform>
        </translation>
    </message>
    <message>
        <source>Of these methods, %1 in the %2 model predicts %3 best.</source>
        <translation>Parmi ces méthodes, %1 dans le modèle %2 prédit le mieux %3.</translation>
    </message>
    <message>
        <source>Every method and model</source>
        <translation>Toutes les méthodes, tous les modèles</translation>
    </message>
    <message>
        <source>Column by column</source>
        <translation>Colonne par colonne</translation>
    </message>
    <message>
        <source>This model</source>
        <translation>Ce modèle</translation>
    </message>
    <message>
        <source>not tested</source>
        <translation>non testée</translation>
    </message>
    <message>
        <source>What to try next</source>
        <translation>Quoi essayer ensuite</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Synthèse</translation>
    </message>
    <message>
        <source>How far to trust it</source>
        <translation>Jusqu’où s’y fier</translation>
    </message>
    <message numerus="yes">
        <source>%1 {is|are} given beforehand: keep {it|them} steadier, or make up for {it|them} with the settings.</source>
        <translation>
            <numerusform>%1 est donné d’avance&#xa0;: stabilisez-le, ou compensez par les réglages.</numerusform>
            <numerusform>%1 sont donnés d’avance&#xa0;: stabilisez-les, ou compensez par les réglages.</numerusform>
        </translation>
    </message>
    <message>
        <source>The response steps up at about %1.</source>
        <translation>La réponse monte d’un cran vers %1.</translation>
    </message>
    <message>
        <source>The response steps down at about %1.</source>
        <translation>La réponse descend d’un cran vers %1.</translation>
    </message>
    <message>
        <source>It mainly acts above about %1.</source>
        <translation>Il agit surtout au-dessus d’environ %1.</translation>
    </message>
    <message>
        <source>It mainly acts below about %1.</source>
        <translation>Il agit surtout au-dessous d’environ %1.</translation>
    </message>
    <message>
        <source>On its way the response overshoots, or first moves the other way.</source>
        <translation>En chemin, la réponse dépasse sa valeur finale, ou part d’abord dans l’autre sens.</translation>
    </message>
    <message numerus="yes">
        <source>%1 {is a near copy|are near copies} of it, and may as well be the cause.</source>
        <translation>
            <numerusform>%1 en est une quasi-copie, et peut tout autant être la cause.</numerusform>
            <numerusform>%1 en sont des quasi-copies, et peuvent tout autant être la cause.</numerusform>
        </translation>
    </message>
    <message>
        <source>The drivers</source>
        <translation>Les facteurs</translation>
    </message>
    <message>
        <source>Driver</source>
        <translation>Facteur</translation>
    </message>
    <message>
        <source>95% interval</source>
        <translation>Intervalle à 95&#xa0;%</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <comment>an interval</comment>
        <translation>%1 à %2</translation>
    </message>
    <message>
        <source>Comparing the three models</source>
        <translation>Comparaison des trois modèles</translation>
    </message>
    <message>
        <source>Fits one model, and shows how it predicts the response, and how well.</source>
        <translation>Ajuste un modèle, et montre comment il prédit la réponse, et avec quelle précision.</translation>
    </message>
    <message numerus="yes">
        <source>%1 {stays|stay} free, since {it seems|they seem} to act on the response and %2 can hardly tell which column is the redundant one.</source>
        <translation>
            <numerusform>%1 reste libre, car elle semble agir sur la réponse et %2 distingue mal quelle colonne est la redondante.</numerusform>
            <numerusform>%1 restent libres, car elles semblent agir sur la réponse et %2 distingue mal quelle colonne est la redondante.</numerusform>
        </translation>
    </message>
    <message>
        <source>Give a lower limit, an upper limit or both (--lower-limit, --upper-limit).</source>
        <translation>Donnez une limite inférieure, une limite supérieure ou les deux (--lower-limit, --upper-limit).</translation>
    </message>
    <message>
        <source>The target is out of reach.</source>
        <translation>La cible est hors d’atteinte.</translation>
    </message>
    <message>
        <source>The limits are out of reach.</source>
        <translation>Les limites sont hors d’atteinte.</translation>
    </message>
    <message>
        <source>Within these bounds</source>
        <translation>Dans ces bornes</translation>
    </message>
    <message>
        <source>%1, the lowest prediction comes from moving %2.</source>
        <translation>%1, la prédiction la plus basse s’obtient en faisant passer %2.</translation>
    </message>
    <message>
        <source>%1, the highest prediction comes from moving %2.</source>
        <translation>%1, la prédiction la plus haute s’obtient en faisant passer %2.</translation>
    </message>
    <message>
        <source>%1 before, and %2 after</source>
        <translation>%1 avant, et %2 après</translation>
    </message>
    <message>
        <source>Typical values</source>
        <translation>Valeurs typiques</translation>
    </message>
    <message>
        <source>The scenario %1 is left out. %2</source>
        <translation>Le scénario %1 est laissé de côté. %2</translation>
    </message>
    <message>
        <source>At the start</source>
        <translation>Au départ</translation>
    </message>
    <message>
        <source>The scenarios that were kept</source>
        <translation>Les scénarios gardés</translation>
    </message>
    <message>
        <source>Predicted for the scenario, and measured in the real rows.</source>
        <translation>Prédite pour le scénario, et mesurée dans les lignes réelles.</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Scénario</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>Scénarios gardés</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Côte à côte</translation>
    </message>
    <message>
        <source>Extrapolation</source>
        <translation>Extrapolation</translation>
    </message>
    <message>
        <source>%1 is computed from other columns. Move those instead.</source>
        <translation>%1 se calcule à partir d’autres colonnes. Modifiez plutôt celles-ci.</translation>
    </message>
    <message>
        <source>%1 (not a driver)</source>
        <translation>%1 (pas un facteur)</translation>
    </message>
    <message>
        <source>under %1</source>
        <translation>moins de %1</translation>
    </message>
    <message>
        <source>over %1</source>
        <translation>plus de %1</translation>
    </message>
    <message>
        <source>The row of the file to start from, instead of the typical values.</source>
        <translation>La ligne du fichier d’où partir, au lieu des valeurs typiques.</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>Objectif</translation>
    </message>
    <message>
        <source>What a suggestion aims for.</source>
        <translation>Ce que vise une suggestion.</translation>
    </message>
    <message>
        <source>A target</source>
        <translation>Une cible</translation>
    </message>
    <message>
        <source>The least</source>
        <translation>Le minimum</translation>
    </message>
    <message>
        <source>The greatest</source>
        <translation>Le maximum</translation>
    </message>
    <message>
        <source>Within the limits</source>
        <translation>Dans les limites</translation>
    </message>
    <message>
        <source>Lower limit</source>
        <translation>Limite inférieure</translation>
    </message>
    <message>
        <source>Upper limit</source>
        <translation>Limite supérieure</translation>
    </message>
    <message>
        <source>May leave what the plant has run</source>
        <translation>Peut sortir du déjà pratiqué</translation>
    </message>
    <message>
        <source>Shows what a model predicts when you move its drivers, and the smallest change that reaches a goal.</source>
        <translation>Montre ce qu’un modèle prédit quand vous modifiez ses facteurs, et le plus petit changement qui atteint un objectif.</translation>
    </message>
    <message>
        <source>%1 has no row %2, or that row is left out.</source>
        <translation>%1 n’a pas de ligne %2, ou cette ligne est écartée.</translation>
    </message>
    <message>
        <source>The model does not hold row %1. Give the table too (--data).</source>
        <translation>Le modèle ne contient pas la ligne %1. Donnez aussi le tableau (--data).</translation>
    </message>
    <message>
        <source>Set by the plant</source>
        <translation>Réglé par l’usine</translation>
    </message>
    <message>
        <source>Measured beforehand</source>
        <translation>Mesuré en amont</translation>
    </message>
    <message>
        <source>Measured afterwards</source>
        <translation>Mesuré en aval</translation>
    </message>
    <message>
        <source>setting</source>
        <translation>réglage</translation>
    </message>
    <message>
        <source>measured beforehand</source>
        <translation>mesuré en amont</translation>
    </message>
    <message>
        <source>measured afterwards</source>
        <translation>mesuré en aval</translation>
    </message>
    <message>
        <source>%1 has two marks, %2 and %3. Keep one.</source>
        <translation>%1 a deux marques, %2 et %3. N’en gardez qu’une.</translation>
    </message>
    <message>
        <source>This page says how one model predicts. Only Findings (Analyse) says what drives %1.</source>
        <translation>Cette page dit comment un modèle prédit. Seules les Conclusions (Analyser) disent ce qui détermine %1.</translation>
    </message>
    <message>
        <source>How it predicts</source>
        <translation>Comment il prédit</translation>
    </message>
    <message>
        <source>Be quick on a large table</source>
        <translation>Aller vite sur un grand tableau</translation>
    </message>
    <message>
        <source>Keep drivers free</source>
        <translation>Garder les facteurs libres</translation>
    </message>
    <message>
        <source>A column&apos;s effect here includes those of the redundant columns that it helps to explain.</source>
        <translation>Ici, l’effet d’une colonne comprend ceux des colonnes redondantes qu’elle aide à expliquer.</translation>
    </message>
    <message>
        <source>This model&apos;s prediction of %1</source>
        <translation>La prédiction de %1 par ce modèle</translation>
    </message>
    <message>
        <source>Effects on the prediction of %1</source>
        <translation>Effets sur la prédiction de %1</translation>
    </message>
    <message>
        <source>Effects on the prediction of %1 (%2 of %3 columns shown)</source>
        <translation>Effets sur la prédiction de %1 (%2 colonnes sur %3)</translation>
    </message>
    <message>
        <source>The change in the prediction per unit of the column.</source>
        <translation>La variation de la prédiction par unité de la colonne.</translation>
    </message>
    <message>
        <source>The change in the prediction per standard deviation of the column.</source>
        <translation>La variation de la prédiction par écart-type de la colonne.</translation>
    </message>
    <message>
        <source>A table of real rows, to start from and to compare with. Without it, the model&apos;s own sample serves.</source>
        <translation>Un tableau de lignes réelles, d’où partir et auxquelles comparer. À défaut, l’échantillon du modèle sert.</translation>
    </message>
    <message>
        <source>Also puts the window&apos;s other main pages into the report or the project.</source>
        <translation>Ajoute au rapport ou au projet les autres pages principales de la fenêtre.</translation>
    </message>
    <message>
        <source>--all-pages needs --report or --project.</source>
        <translation>--all-pages demande --report ou --project.</translation>
    </message>
    <message>
        <source>There is no table to prepare. Give one with --data.</source>
        <translation>Il n’y a pas de tableau à préparer. Donnez-en un avec --data.</translation>
    </message>
    <message>
        <source>Mark as</source>
        <translation>Marquer comme</translation>
    </message>
    <message>
        <source>No mark</source>
        <translation>Sans marque</translation>
    </message>
    <message>
        <source>Start &amp;What-if from this row</source>
        <translation>Partir de cette ligne dans Scénari&amp;os</translation>
    </message>
    <message>
        <source>Mar&amp;k this column as</source>
        <translation>&amp;Marquer cette colonne comme</translation>
    </message>
    <message>
        <source>%1 must be a number.</source>
        <translation>%1 doit être un nombre.</translation>
    </message>
    <message>
        <source>Suggest a change</source>
        <translation>Suggérer un changement</translation>
    </message>
    <message>
        <source>Tick at least one column that may move.</source>
        <translation>Cochez au moins une colonne modifiable.</translation>
    </message>
    <message>
        <source>Double-click a name to change it.</source>
        <translation>Double-cliquez sur un nom pour le changer.</translation>
    </message>
    <message>
        <source>Go back to it</source>
        <translation>Y revenir</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Scenario %1</source>
        <translation>Scénario %1</translation>
    </message>
    <message>
        <source>Keep this scenario</source>
        <translation>Garder ce scénario</translation>
    </message>
    <message>
        <source>Drivers</source>
        <translation>Facteurs</translation>
    </message>
    <message>
        <source>Real rows like it</source>
        <translation>Lignes réelles semblables</translation>
    </message>
    <message>
        <source>Back to the start</source>
        <translation>Revenir au départ</translation>
    </message>
    <message>
        <source>The report will open as soon as the pages that are running have ended.</source>
        <translation>Le rapport s’ouvrira dès que les pages en cours seront terminées.</translation>
    </message>
    <message>
        <source>Do not wait</source>
        <translation>Ne pas attendre</translation>
    </message>
    <message>
        <source>Look at the data</source>
        <translation>Voir les données</translation>
    </message>
    <message>
        <source>Find the cause</source>
        <translation>Trouver la cause</translation>
    </message>
    <message>
        <source>Try models</source>
        <translation>Essayer des modèles</translation>
    </message>
    <message>
        <source>Decide</source>
        <translation>Décider</translation>
    </message>
    <message>
        <source>Wait at least %1 after each change.</source>
        <translation>Attendez au moins %1 après chaque changement.</translation>
    </message>
    <message>
        <source>Over long stretches, the response rises with %1.</source>
        <translation>Sur de longues périodes, la réponse augmente avec %1.</translation>
    </message>
    <message>
        <source>Over long stretches, the response falls with %1.</source>
        <translation>Sur de longues périodes, la réponse diminue avec %1.</translation>
    </message>
    <message>
        <source>The lower limit must not be above the upper limit.</source>
        <translation>La limite inférieure ne doit pas dépasser la limite supérieure.</translation>
    </message>
    <message>
        <source>This model is only the mean of the response, so it cannot tell what a change would do. Findings gives the effect of any driver.</source>
        <translation>Ce modèle n’est que la moyenne de la réponse&#xa0;: il ne peut pas dire ce que ferait un changement. Les Conclusions donnent l’effet de chaque facteur éventuel.</translation>
    </message>
    <message>
        <source>Moved by hand: %1.</source>
        <translation>Modifié à la main&#xa0;: %1.</translation>
    </message>
    <message>
        <source>In the real rows it was %1.</source>
        <translation>Dans les lignes réelles, c’était %1.</translation>
    </message>
    <message>
        <source>%1 (no effect in this model)</source>
        <translation>%1 (sans effet dans ce modèle)</translation>
    </message>
    <message numerus="yes">
        <source>This prediction does not move with %1, though Findings names {it as a driver|them as drivers}. Take {its effect|their effects} from Findings, not from here.</source>
        <translation>
            <numerusform>Cette prédiction ne varie pas avec %1, que les Conclusions retiennent pourtant comme facteur. Lisez son effet dans les Conclusions, et non ici.</numerusform>
            <numerusform>Cette prédiction ne varie pas avec %1, que les Conclusions retiennent pourtant comme facteurs. Lisez leurs effets dans les Conclusions, et non ici.</numerusform>
        </translation>
    </message>
    <message>
        <source>Find out what was different about %1: its origin, its analysis and its handling.</source>
        <translation>Cherchez ce qui distinguait %1&#xa0;: sa provenance, son analyse et sa manutention.</translation>
    </message>
    <message>
        <source>Find out what differs between the levels %2 and %3 of %1, and run a trial of that.</source>
        <translation>Cherchez ce qui diffère entre les modalités %2 et %3 de %1, et faites-en l’essai.</translation>
    </message>
    <message>
        <source>The levels of %1 may differ, though none stands out.</source>
        <translation>Les modalités de %1 diffèrent peut-être, mais aucune ne se détache.</translation>
    </message>
    <message>
        <source>%1 changes the effect of %2.</source>
        <translation>%1 modifie l’effet de %2.</translation>
    </message>
    <message>
        <source>When %1 is %2 rather than one of its other levels</source>
        <translation>Quand %1 vaut %2 plutôt qu’une de ses autres modalités</translation>
    </message>
    <message>
        <source>%1 differs between the levels of %2.</source>
        <translation>%1 diffère selon les modalités de %2.</translation>
    </message>
    <message>
        <source>That is more than these lots usually differ by.</source>
        <translation>C’est plus que l’écart habituel entre ces lots.</translation>
    </message>
    <message>
        <source>The other levels differ too, by less.</source>
        <translation>Les autres modalités diffèrent aussi, mais moins.</translation>
    </message>
    <message numerus="yes">
        <source>%1 {stands|stand} out</source>
        <translation>
            <numerusform>%1 se détache</numerusform>
            <numerusform>%1 se détachent</numerusform>
        </translation>
    </message>
    <message>
        <source>its levels differ</source>
        <translation>ses modalités diffèrent</translation>
    </message>
    <message>
        <source>changes the effect of other columns</source>
        <translation>modifie l’effet d’autres colonnes</translation>
    </message>
    <message>
        <source>%1 rather than %2</source>
        <translation>%1 plutôt que %2</translation>
    </message>
    <message>
        <source>Highest level against lowest</source>
        <translation>Modalité la plus haute contre la plus basse</translation>
    </message>
    <message>
        <source>%1: each level against the others</source>
        <translation>%1&#xa0;: chaque modalité contre les autres</translation>
    </message>
    <message>
        <source>Stands out</source>
        <translation>Se détache</translation>
    </message>
    <message>
        <source>Does not stand out</source>
        <translation>Ne se détache pas</translation>
    </message>
    <message>
        <source>The levels of each category</source>
        <translation>Les modalités de chaque catégorie</translation>
    </message>
    <message>
        <source>The reference does not say which words of %1 count as 0 and 1, so check the direction of any shift. Save the reference again to mend that.</source>
        <translation>La référence ne dit pas quels mots de %1 comptent pour 0 et pour 1&#xa0;: vérifiez donc le sens de tout décalage. Enregistrez-la de nouveau pour y remédier.</translation>
    </message>
    <message>
        <source>Cannot write %1: it is a folder.</source>
        <translation>Impossible d’écrire %1&#xa0;: c’est un dossier.</translation>
    </message>
    <message numerus="yes">
        <source>The model&apos;s file holds %Ln real {row|rows} of your data, which anyone who has the file can read. What-if uses them to stay within what the plant has run. Predictions do not need them.</source>
        <translation>
            <numerusform>Le fichier du modèle contient %Ln ligne réelle de vos données, que toute personne qui a ce fichier peut lire. Les scénarios s’en servent pour rester dans ce que l’usine a déjà connu. Les prédictions n’en ont pas besoin.</numerusform>
            <numerusform>Le fichier du modèle contient %Ln lignes réelles de vos données, que toute personne qui a ce fichier peut lire. Les scénarios s’en servent pour rester dans ce que l’usine a déjà connu. Les prédictions n’en ont pas besoin.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 began to oscillate, with a period of about %2 rows.</source>
        <translation>%1 a commencé à osciller, avec une période d’environ %2 lignes.</translation>
    </message>
    <message>
        <source>%1 passes the test, but only in %2 of %3 reruns that each leave out a few rows.</source>
        <translation>%1 passe le test, mais seulement dans %2 des %3 répétitions qui omettent chacune quelques lignes.</translation>
    </message>
    <message>
        <source>%1 passes the test, but acts the other way in %2 of %3 reruns that each leave out a few rows.</source>
        <translation>%1 passe le test, mais agit en sens inverse dans %2 des %3 répétitions qui omettent chacune quelques lignes.</translation>
    </message>
    <message>
        <source>%1 passes the test, but has no effect in %2 of %3 reruns that each leave out a few rows.</source>
        <translation>%1 passe le test, mais n’a pas d’effet dans %2 des %3 répétitions qui omettent chacune quelques lignes.</translation>
    </message>
    <message numerus="yes">
        <source>%1 {shows|show} no effect on all the rows, and yet {passes|pass} the test when a few are left out. Only a trial would settle that.</source>
        <translation>
            <numerusform>%1 ne montre aucun effet sur l’ensemble des lignes, mais passe le test quand on en omet quelques-unes. Seul un essai pourrait trancher.</numerusform>
            <numerusform>%1 ne montrent aucun effet sur l’ensemble des lignes, mais passent le test quand on en omet quelques-unes. Seul un essai pourrait trancher.</numerusform>
        </translation>
    </message>
    <message>
        <source>depends on a few rows</source>
        <translation>dépend de quelques lignes</translation>
    </message>
    <message>
        <source>The test is repeated, each time without another 5% of the rows. This is how many of those reruns name it too.</source>
        <translation>Le test est répété, chaque fois sans un autre vingtième des lignes. Ce nombre dit combien de ces répétitions le désignent aussi.</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <comment>reruns</comment>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>In row %1, %2 is %3, where the other rows have %4 to %5.</source>
        <translation>À la ligne %1, %2 vaut %3, alors que les autres lignes vont de %4 à %5.</translation>
    </message>
    <message>
        <source>Take these cells back</source>
        <translation>Reprendre ces cellules</translation>
    </message>
    <message>
        <source>Count these cells as gaps</source>
        <translation>Compter ces cellules comme manquantes</translation>
    </message>
    <message>
        <source>Cells far from the rest of their column</source>
        <translation>Cellules très éloignées du reste de leur colonne</translation>
    </message>
    <message>
        <source>The other rows</source>
        <translation>Les autres lignes</translation>
    </message>
    <message>
        <source>Keep all cells</source>
        <translation>Garder toutes les cellules</translation>
    </message>
    <message>
        <source>Leaves the sample of real rows out of the model that is saved.</source>
        <translation>Retire l’échantillon de lignes réelles du modèle enregistré.</translation>
    </message>
    <message>
        <source>--without-rows needs --save.</source>
        <translation>--without-rows demande --save.</translation>
    </message>
    <message>
        <source>To leave them out, add --without-rows.</source>
        <translation>Pour les retirer, ajoutez --without-rows.</translation>
    </message>
    <message>
        <source>Real rows in the model</source>
        <translation>Lignes réelles dans le modèle</translation>
    </message>
    <message>
        <source>Save with the rows</source>
        <translation>Enregistrer avec les lignes</translation>
    </message>
    <message>
        <source>Leave the rows out</source>
        <translation>Retirer les lignes</translation>
    </message>
    <message>
        <source>Work from the levers</source>
        <translation>Partir des leviers</translation>
    </message>
    <message>
        <source>Acts on</source>
        <translation>Agit sur</translation>
    </message>
    <message>
        <source>%1 is measured afterwards, so unless its sensor is at fault, the cause lies in something that is not recorded here.</source>
        <translation>%1 est mesuré en aval&#xa0;: sauf défaut de son capteur, la cause se trouve donc dans quelque chose qui n’est pas enregistré ici.</translation>
    </message>
    <message>
        <source>The mean of each group</source>
        <translation>La moyenne de chaque groupe</translation>
    </message>
    <message>
        <source>In the file</source>
        <translation>Dans le fichier</translation>
    </message>
    <message>
        <source>Sub-regressions that differ between the groups</source>
        <translation>Sous-régressions qui diffèrent selon les groupes</translation>
    </message>
    <message>
        <source>Slopes</source>
        <translation>Pentes</translation>
    </message>
    <message>
        <source>Each level of %1 runs at its own values of %2.</source>
        <translation>Chaque modalité de %1 tourne avec ses propres valeurs de %2.</translation>
    </message>
    <message>
        <source>The groups of rows</source>
        <translation>Les groupes de lignes</translation>
    </message>
    <message>
        <source>The response differs between the groups by more than the drivers account for. Anything that differs between them could be the cause, and these data cannot tell what.</source>
        <translation>La réponse diffère entre les groupes plus que les facteurs ne l’expliquent. Tout ce qui diffère entre eux peut en être la cause, et ces données ne permettent pas de dire quoi.</translation>
    </message>
    <message>
        <source>Many columns change with %1, and any of them could make its levels differ. Compare their recipes, and analyse each level apart (--by).</source>
        <translation>Beaucoup de colonnes changent avec %1, et chacune peut faire différer ses modalités. Comparez leurs recettes, et analysez chaque modalité à part (--by).</translation>
    </message>
    <message>
        <source>%1 only repeats its last reading in %2 of the rows.</source>
        <translation>%1 ne fait que répéter sa dernière mesure dans %2 des lignes.</translation>
    </message>
    <message>
        <source>upstream</source>
        <translation>en amont</translation>
    </message>
    <message>
        <source>companion</source>
        <translation>compagnon</translation>
    </message>
    <message>
        <source>consequence</source>
        <translation>conséquence</translation>
    </message>
    <message>
        <source>acts through %1</source>
        <translation>agit à travers %1</translation>
    </message>
    <message>
        <source>follows %1</source>
        <translation>suit %1</translation>
    </message>
    <message>
        <source>moved in answer to the process</source>
        <translation>modifié en réponse au procédé</translation>
    </message>
    <message>
        <source>%1 is upstream: it acts through %2.</source>
        <translation>%1 est en amont&#xa0;: il agit à travers %2.</translation>
    </message>
    <message>
        <source>%1 follows the response, with a delay.</source>
        <translation>%1 suit la réponse, avec un retard.</translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <comment>a share for a column</comment>
        <translation>%1 pour %2</translation>
    </message>
    <message>
        <source>What acts on what</source>
        <translation>Ce qui agit sur quoi</translation>
    </message>
    <message>
        <source>Upstream</source>
        <translation>En amont</translation>
    </message>
    <message>
        <source>Companion</source>
        <translation>Compagnon</translation>
    </message>
    <message>
        <source>Consequence</source>
        <translation>Conséquence</translation>
    </message>
    <message>
        <source>We set it</source>
        <translation>Nous le réglons</translation>
    </message>
    <message>
        <source>It is given beforehand</source>
        <translation>Il est donné d’avance</translation>
    </message>
    <message>
        <source>It is an outcome</source>
        <translation>C’est un résultat</translation>
    </message>
    <message>
        <source>The data alone cannot settle this: do you set %1, or is it a reading?</source>
        <translation>Les données seules ne peuvent pas trancher&#xa0;: réglez-vous %1, ou est-ce une mesure&#xa0;?</translation>
    </message>
    <message numerus="yes">
        <source>%1 {has|have} the same role.</source>
        <translation>
            <numerusform>%1 a le même rôle.</numerusform>
            <numerusform>%1 ont le même rôle.</numerusform>
        </translation>
    </message>
    <message>
        <source>The role of each column</source>
        <translation>Le rôle de chaque colonne</translation>
    </message>
    <message>
        <source>Effect of a rise of %1</source>
        <translation>Effet d’une hausse de %1</translation>
    </message>
    <message>
        <source>What each level shows</source>
        <translation>Ce que montre chaque modalité</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Conclusion</translation>
    </message>
    <message numerus="yes">
        <source>%1 {shows|show} no effect, but {its record is|their records are} damaged, which could hide one.</source>
        <translation>
            <numerusform>%1 ne montre aucun effet, mais son enregistrement est abîmé, ce qui pourrait en cacher un.</numerusform>
            <numerusform>%1 ne montrent aucun effet, mais leurs enregistrements sont abîmés, ce qui pourrait en cacher un.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 {acts|act} on it through {a driver|drivers}.</source>
        <translation>
            <numerusform>%1 agit sur elle à travers un facteur.</numerusform>
            <numerusform>%1 agissent sur elle à travers des facteurs.</numerusform>
        </translation>
    </message>
    <message>
        <source>In row %1, %2 is %3, where the rows that are most like it have %4 to %5.</source>
        <translation>À la ligne %1, %2 vaut %3, alors que les lignes qui lui ressemblent le plus ont de %4 à %5.</translation>
    </message>
    <message numerus="yes">
        <source>%1 {is a near copy|are near copies} of a driver, and the data never shows {it|them} moving alone. Move that driver instead.</source>
        <translation>
            <numerusform>%1 est une quasi-copie d’un facteur, et les données ne la montrent jamais varier seule. Déplacez plutôt ce facteur.</numerusform>
            <numerusform>%1 sont des quasi-copies d’un facteur, et les données ne les montrent jamais varier seules. Déplacez plutôt ce facteur.</numerusform>
        </translation>
    </message>
    <message>
        <source>On average, that is %1 lower than at the start (95% interval: %2 to %3).</source>
        <translation>En moyenne, c’est %1 de moins qu’au départ (intervalle à 95 %&#xa0;: de %2 à %3).</translation>
    </message>
    <message>
        <source>On average, that is %1 higher than at the start (95% interval: %2 to %3).</source>
        <translation>En moyenne, c’est %1 de plus qu’au départ (intervalle à 95 %&#xa0;: de %2 à %3).</translation>
    </message>
    <message>
        <source>%1 is a category, so it has no bounds. Give its name alone.</source>
        <translation>%1 est une catégorie, et n’a donc pas de bornes. Donnez son nom seul.</translation>
    </message>
    <message>
        <source>Moved in answer to the process</source>
        <translation>Modifié en réponse au procédé</translation>
    </message>
    <message>
        <source>Stages of the plant</source>
        <translation>Étapes de l’usine</translation>
    </message>
    <message>
        <source>controlled</source>
        <translation>régulé</translation>
    </message>
    <message>
        <source>%1 is in two stages, %2 and %3. Keep one.</source>
        <translation>%1 figure dans deux étapes, %2 et %3. N’en gardez qu’une.</translation>
    </message>
    <message>
        <source>Apart for each level of</source>
        <translation>À part pour chaque modalité de</translation>
    </message>
    <message>
        <source>Acts on it</source>
        <translation>Agit dessus</translation>
    </message>
    <message>
        <source>With --join, the values key and time say how to join instead.</source>
        <translation>Avec --join, les valeurs key et time indiquent plutôt comment joindre.</translation>
    </message>
    <message>
        <source>New stage</source>
        <translation>Nouvelle étape</translation>
    </message>
    <message>
        <source>In a stage of the plant</source>
        <translation>Dans une étape de l’usine</translation>
    </message>
    <message>
        <source>New stage…</source>
        <translation>Nouvelle étape…</translation>
    </message>
    <message>
        <source>No stage</source>
        <translation>Aucune étape</translation>
    </message>
    <message>
        <source>the mark</source>
        <translation>la marque</translation>
    </message>
    <message>
        <source>Traces</source>
        <translation>Traces</translation>
    </message>
    <message>
        <source>A column from a file that was joined by batch. Its traces are overlaid, and coloured by the response.</source>
        <translation>Une colonne d’un fichier joint par lot. Ses traces sont superposées et colorées selon la réponse.</translation>
    </message>
    <message>
        <source>Write it as %1 to count rows, or as %2 to count hours.</source>
        <translation>Écrivez %1 pour compter des lignes, ou %2 pour compter des heures.</translation>
    </message>
    <message>
        <source>Phases</source>
        <translation>Phases</translation>
    </message>
    <message>
        <source>By aligning the batches</source>
        <translation>En alignant les lots</translation>
    </message>
    <message>
        <source>Three equal parts</source>
        <translation>Trois parties égales</translation>
    </message>
    <message>
        <source>No phases</source>
        <translation>Aucune phase</translation>
    </message>
    <message>
        <source>Profile of the phases</source>
        <translation>Profil des phases</translation>
    </message>
    <message>
        <source>The usual level of each column in each aligned phase. It is learned once, and kept so that later files get the same phases.</source>
        <translation>Le niveau habituel de chaque colonne dans chaque phase alignée. Il est appris une fois, puis conservé pour que les fichiers suivants aient les mêmes phases.</translation>
    </message>
    <message>
        <source>The profile of the phases (--phase-profile) cannot hold %1. Leave it out to have it learned again.</source>
        <translation>Le profil des phases (--phase-profile) ne peut pas contenir %1. Retirez-le pour qu’il soit appris de nouveau.</translation>
    </message>
    <message>
        <source>%1 cannot give the phases (--phases). That takes 2 to %2 values that each occur in most batches.</source>
        <translation>%1 ne peut pas donner les phases (--phases). Il faut de 2 à %2 valeurs présentes chacune dans la plupart des lots.</translation>
    </message>
    <message>
        <source>%1 cuts each trace into the phases %2.</source>
        <translation>%1 découpe chaque trace selon les phases %2.</translation>
    </message>
    <message>
        <source>Each trace was cut into three equal phases.</source>
        <translation>Chaque trace a été découpée en trois phases égales.</translation>
    </message>
    <message>
        <source>Each phase adds its means, its slopes and its length as columns (--phases).</source>
        <translation>Chaque phase ajoute ses moyennes, ses pentes et sa durée comme colonnes (--phases).</translation>
    </message>
    <message>
        <source>until %1</source>
        <translation>jusqu’à %1</translation>
    </message>
    <message>
        <source>since %1</source>
        <translation>depuis %1</translation>
    </message>
    <message>
        <source>an entry in %1</source>
        <translation>une saisie dans %1</translation>
    </message>
    <message>
        <source>a row in which %1 is %2</source>
        <translation>une ligne où %1 vaut %2</translation>
    </message>
    <message>
        <source>a start of the line</source>
        <translation>un démarrage de la ligne de production</translation>
    </message>
    <message>
        <source>a change of %1</source>
        <translation>un changement de %1</translation>
    </message>
    <message>
        <source>%1 rises with the time since %2.</source>
        <translation>%1 augmente avec le temps écoulé depuis %2.</translation>
    </message>
    <message>
        <source>%1 falls with the time since %2.</source>
        <translation>%1 diminue avec le temps écoulé depuis %2.</translation>
    </message>
    <message>
        <source>%1 is low just after %2, and then settles.</source>
        <translation>%1 baisse juste après %2, puis revient à son niveau.</translation>
    </message>
    <message>
        <source>%1 is high just after %2, and then settles.</source>
        <translation>%1 monte juste après %2, puis revient à son niveau.</translation>
    </message>
    <message>
        <source>%1 depends on the time since %2.</source>
        <translation>%1 dépend du temps écoulé depuis %2.</translation>
    </message>
    <message>
        <source>the length of %1</source>
        <translation>la durée de %1</translation>
    </message>
    <message>
        <source>the mean of %1 during %2</source>
        <translation>la moyenne de %1 pendant %2</translation>
    </message>
    <message>
        <source>the slope of %1 during %2</source>
        <translation>la pente de %1 pendant %2</translation>
    </message>
    <message>
        <source>Other rows</source>
        <translation>Autres lignes</translation>
    </message>
    <message>
        <source>When %1 is empty</source>
        <translation>Quand %1 est vide</translation>
    </message>
    <message>
        <source>When %1 is %2, %3</source>
        <translation>Quand %1 vaut %2, %3</translation>
    </message>
    <message>
        <source>%1 rises with %2.</source>
        <comment>a derived term</comment>
        <translation>%1 augmente avec %2.</translation>
    </message>
    <message>
        <source>%1 falls with %2.</source>
        <comment>a derived term</comment>
        <translation>%1 diminue avec %2.</translation>
    </message>
    <message>
        <source>%1 depends on %2.</source>
        <comment>a derived term</comment>
        <translation>%1 varie avec %2.</translation>
    </message>
    <message>
        <source>the size of a change in %1, whether up or down</source>
        <translation>l’ampleur d’un changement de %1, à la hausse comme à la baisse</translation>
    </message>
    <message>
        <source>%1 is higher where %2 is empty.</source>
        <translation>%1 prend des valeurs plus hautes là où %2 est vide.</translation>
    </message>
    <message>
        <source>%1 is lower where %2 is empty.</source>
        <translation>%1 prend des valeurs plus basses là où %2 est vide.</translation>
    </message>
    <message>
        <source>%1 is higher where %2 is %3, but only %4.</source>
        <translation>%1 prend des valeurs plus hautes là où %2 vaut %3, mais seulement %4.</translation>
    </message>
    <message>
        <source>%1 is lower where %2 is %3, but only %4.</source>
        <translation>%1 prend des valeurs plus basses là où %2 vaut %3, mais seulement %4.</translation>
    </message>
    <message>
        <source>Run a trial in which %1 is held steadier, and is changed only in small steps.</source>
        <translation>Faites un essai où %1 reste plus stable et ne change que par petits pas.</translation>
    </message>
    <message>
        <source>Find out why %1 is empty in some rows, and what else was different about them.</source>
        <translation>Cherchez pourquoi %1 est vide dans certaines lignes, et ce qui les distingue par ailleurs.</translation>
    </message>
    <message>
        <source>Find out what happened to %1 of %2 %3.</source>
        <translation>Cherchez ce qui est arrivé à la modalité %1 de %2 %3.</translation>
    </message>
    <message>
        <source>Run a trial that changes only %1.</source>
        <translation>Faites un essai qui ne change que %1.</translation>
    </message>
    <message>
        <source>Study what happens just after %1, and try another procedure for it.</source>
        <translation>Étudiez ce qui se passe juste après %1, et essayez une autre procédure.</translation>
    </message>
    <message>
        <source>Run a trial with a shorter or a longer time after %1, and find out what wears or builds up meanwhile.</source>
        <translation>Faites un essai avec une durée plus courte ou plus longue après %1, et cherchez ce qui s’use ou s’accumule entre-temps.</translation>
    </message>
    <message>
        <source>As a formula</source>
        <translation>Sous forme de formule</translation>
    </message>
    <message>
        <source>Keep it as a column</source>
        <translation>Le garder comme colonne</translation>
    </message>
    <message>
        <source>Scatter at each level of %1</source>
        <translation>Dispersion pour chaque modalité de %1</translation>
    </message>
    <message>
        <source>Standard deviation of the residuals</source>
        <translation>Écart type des résidus</translation>
    </message>
    <message>
        <source>Two standard deviations</source>
        <translation>Deux écarts types</translation>
    </message>
    <message>
        <source>Scatter against %1</source>
        <translation>Dispersion en fonction de %1</translation>
    </message>
    <message>
        <source>What changes the scatter</source>
        <translation>Ce qui change la dispersion</translation>
    </message>
    <message>
        <source>but it changes the scatter</source>
        <translation>mais elle change la dispersion</translation>
    </message>
    <message>
        <source>but a term derived from it is a driver</source>
        <translation>mais un terme qui en est dérivé est un facteur</translation>
    </message>
    <message>
        <source>Sub-regressions that are better read as products</source>
        <translation>Sous-régressions qui se lisent mieux comme des produits</translation>
    </message>
    <message>
        <source>The share of the variance of the column&apos;s logarithm that the equation explains.</source>
        <translation>La part de la variance du logarithme de la colonne que l’équation explique.</translation>
    </message>
    <message>
        <source>Gain in BIC</source>
        <translation>Gain de BIC</translation>
    </message>
    <message>
        <source>residual of %1</source>
        <translation>résidu de %1</translation>
    </message>
    <message>
        <source>Add its residual as a column</source>
        <translation>Ajouter son résidu comme colonne</translation>
    </message>
    <message>
        <source>Turning cell (simulated)</source>
        <translation>Cellule de tournage (simulée)</translation>
    </message>
    <message>
        <source>time since a start</source>
        <translation>temps depuis un démarrage</translation>
    </message>
    <message>
        <source>rows since a start</source>
        <translation>lignes depuis un démarrage</translation>
    </message>
    <message>
        <source>time since %1 changed</source>
        <translation>temps depuis le changement de %1</translation>
    </message>
    <message>
        <source>rows since %1 changed</source>
        <translation>lignes depuis le changement de %1</translation>
    </message>
    <message>
        <source>time since %1</source>
        <translation>temps depuis %1</translation>
    </message>
    <message>
        <source>rows since %1</source>
        <translation>lignes depuis %1</translation>
    </message>
    <message>
        <source>%1 is empty</source>
        <translation>%1 est vide</translation>
    </message>
    <message>
        <source>size of the change in %1</source>
        <translation>ampleur du changement de %1</translation>
    </message>
    <message>
        <source>standard deviation of %1 over %2</source>
        <translation>écart type de %1 sur %2</translation>
    </message>
    <message>
        <source>%1 smoothed over %2</source>
        <translation>%1 lissé sur %2</translation>
    </message>
    <message>
        <source>%1 until %2</source>
        <translation>%1 jusqu’à %2</translation>
    </message>
    <message>
        <source>%1 since %2</source>
        <translation>%1 depuis %2</translation>
    </message>
    <message>
        <source>Deriving terms from the columns</source>
        <translation>Calcul des termes dérivés des colonnes</translation>
    </message>
    <message>
        <source>Try derived terms</source>
        <translation>Essayer des termes dérivés</translation>
    </message>
    <message>
        <source>All batches</source>
        <translation>Tous les lots</translation>
    </message>
    <message>
        <source>Some of them</source>
        <translation>Quelques-uns d’entre eux</translation>
    </message>
    <message>
        <source>Middle half</source>
        <translation>Moitié centrale</translation>
    </message>
    <message>
        <source>%1 in each batch</source>
        <translation>%1 dans chaque lot</translation>
    </message>
    <message>
        <source>Progress of the batch (%)</source>
        <translation>Avancement du lot (%)</translation>
    </message>
    <message>
        <source>Each batch is stretched so that its phases line up with those of the others. The band holds %1 of the batches in the group %2, around their median. Up to %3 batches of each other group are drawn.</source>
        <translation>Chaque lot est étiré pour que ses phases coïncident avec celles des autres. La bande contient %1 des lots du groupe %2, autour de leur médiane. Jusqu’à %3 lots de chaque autre groupe sont tracés.</translation>
    </message>
    <message>
        <source>Keep the traces for the report</source>
        <translation>Garder les traces pour le rapport</translation>
    </message>
    <message>
        <source>Capability</source>
        <translation>Capabilité</translation>
    </message>
    <message>
        <source>The plan of the trial</source>
        <translation>Le plan d’essais</translation>
    </message>
    <message>
        <source>Save the run sheet…</source>
        <translation>Enregistrer la feuille d’essais…</translation>
    </message>
    <message>
        <source>Plan a trial</source>
        <translation>Planifier des essais</translation>
    </message>
    <message>
        <source>Choose the run sheet that the press is to run (--file).</source>
        <translation>Choisissez la feuille d’essais que la presse doit exécuter (--file).</translation>
    </message>
    <message numerus="yes">
        <source>The simulated press gave %Ln {result|results}. Save them, to go on.</source>
        <translation>
            <numerusform>La presse simulée a donné %Ln résultat. Enregistrez-le pour continuer.</numerusform>
            <numerusform>La presse simulée a donné %Ln résultats. Enregistrez-les pour continuer.</numerusform>
        </translation>
    </message>
    <message>
        <source>Simulated press</source>
        <translation>Presse simulée</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Travail</translation>
    </message>
    <message>
        <source>What the press is to do.</source>
        <translation>Ce que la presse doit faire.</translation>
    </message>
    <message>
        <source>Run a trial</source>
        <translation>Faire les essais</translation>
    </message>
    <message>
        <source>Produce for a week</source>
        <translation>Produire une semaine</translation>
    </message>
    <message>
        <source>Run sheet</source>
        <translation>Feuille d’essais</translation>
    </message>
    <message>
        <source>The sheet to fill in.</source>
        <translation>La feuille à remplir.</translation>
    </message>
    <message>
        <source>A setting to hold at a new value, written “Cooling time = 20”.</source>
        <translation>Un réglage à tenir à une nouvelle valeur, écrit «&#xa0;Cooling time = 20&#xa0;».</translation>
    </message>
    <message>
        <source>Save the results…</source>
        <translation>Enregistrer les résultats…</translation>
    </message>
    <message>
        <source>%1 does not look like a trial. Choose the run sheet that was filled in (--file).</source>
        <translation>%1 ne ressemble pas à un plan d’essais. Choisissez la feuille d’essais remplie (--file).</translation>
    </message>
    <message>
        <source>What the trial shows</source>
        <translation>Ce que montrent les essais</translation>
    </message>
    <message>
        <source>Reads a run sheet that was filled in, and says which of the earlier findings it confirms and which it refutes.</source>
        <translation>Lit une feuille d’essais remplie, et dit quelles conclusions antérieures elle confirme et lesquelles elle réfute.</translation>
    </message>
    <message>
        <source>The trial&apos;s table, with its results. Without it, the table at hand is the trial.</source>
        <translation>Le tableau des essais, avec leurs résultats. À défaut, le tableau ouvert en tient lieu.</translation>
    </message>
    <message>
        <source>Read the trial</source>
        <translation>Lire les essais</translation>
    </message>
    <message>
        <source>The figures, with their 95% intervals</source>
        <translation>Les chiffres, avec leurs intervalles à 95&#xa0;%</translation>
    </message>
    <message>
        <source>Short-term standard deviation</source>
        <translation>Écart type à court terme</translation>
    </message>
    <message>
        <source>Overall standard deviation</source>
        <translation>Écart type global</translation>
    </message>
    <message>
        <source>Ppk of a skewed distribution</source>
        <translation>Ppk d’une loi asymétrique</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Taux</translation>
    </message>
    <message>
        <source>Points beyond the control limits</source>
        <translation>Points hors des limites de contrôle</translation>
    </message>
    <message>
        <source>Before against after</source>
        <translation>Avant et après</translation>
    </message>
    <message>
        <source>The last period</source>
        <translation>La dernière période</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Échantillon</translation>
    </message>
    <message>
        <source>Beyond the limits</source>
        <translation>Hors des limites</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Ligne centrale</translation>
    </message>
    <message>
        <source>Control limits</source>
        <translation>Limites de contrôle</translation>
    </message>
    <message>
        <source>Control chart of the share defective (p chart)</source>
        <translation>Carte de contrôle de la part de non-conformes (carte p)</translation>
    </message>
    <message>
        <source>Control chart of the defects per unit (u chart)</source>
        <translation>Carte de contrôle des défauts par unité (carte u)</translation>
    </message>
    <message>
        <source>Control chart of the subgroups&apos; means</source>
        <translation>Carte de contrôle des moyennes des sous-groupes</translation>
    </message>
    <message>
        <source>Specification</source>
        <translation>Spécification</translation>
    </message>
    <message>
        <source>Moving ranges</source>
        <translation>Étendues mobiles</translation>
    </message>
    <message>
        <source>Ranges of the subgroups</source>
        <translation>Étendues des sous-groupes</translation>
    </message>
    <message>
        <source>Standard deviations of the subgroups</source>
        <translation>Écarts types des sous-groupes</translation>
    </message>
    <message>
        <source>Distribution</source>
        <translation>Distribution</translation>
    </message>
    <message>
        <source>Share of the readings (%)</source>
        <translation>Part des mesures (%)</translation>
    </message>
    <message>
        <source>Limit %1</source>
        <translation>Limite %1</translation>
    </message>
    <message>
        <source>%1 (95% interval: %2 to %3)</source>
        <translation>%1 (intervalle à 95&#xa0;%&#xa0;: de %2 à %3)</translation>
    </message>
    <message>
        <source>the mean of %1</source>
        <translation>la moyenne de %1</translation>
    </message>
    <message>
        <source>the rate of %1</source>
        <translation>le taux de %1</translation>
    </message>
    <message>
        <source>the share of %1 that is %2</source>
        <translation>la part de %1 qui vaut %2</translation>
    </message>
    <message>
        <source>From %1 to %2, %3 went from %4 to %5.</source>
        <translation>De %1 à %2, %3 passe de %4 à %5.</translation>
    </message>
    <message>
        <source>percentage points</source>
        <translation>points de pourcentage</translation>
    </message>
    <message>
        <source>That is a real change: %1.</source>
        <translation>Ce changement est réel&#xa0;: %1.</translation>
    </message>
    <message>
        <source>That is %1, which chance or the process&apos;s own drift could explain.</source>
        <translation>C’est %1, que le hasard ou la dérive propre du procédé pourrait expliquer.</translation>
    </message>
    <message>
        <source>That is a real change.</source>
        <translation>Ce changement est réel.</translation>
    </message>
    <message>
        <source>That may be a real change, but more data should confirm it.</source>
        <translation>Ce changement est peut-être réel, mais d’autres données devraient le confirmer.</translation>
    </message>
    <message>
        <source>Chance could explain that.</source>
        <translation>Le hasard pourrait l’expliquer.</translation>
    </message>
    <message>
        <source>The data cannot tell whether that is a real change.</source>
        <translation>Les données ne permettent pas de dire si ce changement est réel.</translation>
    </message>
    <message>
        <source>%1 has a mean of %2 and a standard deviation of %3.</source>
        <translation>%1 a une moyenne de %2 et un écart type de %3.</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>au moins %1</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>au plus %1</translation>
    </message>
    <message>
        <source>normal</source>
        <comment>distribution</comment>
        <translation>normale</translation>
    </message>
    <message>
        <source>lognormal</source>
        <comment>distribution</comment>
        <translation>log-normale</translation>
    </message>
    <message>
        <source>gamma</source>
        <comment>distribution</comment>
        <translation>gamma</translation>
    </message>
    <message>
        <source>Weibull</source>
        <comment>distribution</comment>
        <translation>de Weibull</translation>
    </message>
    <message>
        <source>shifted lognormal</source>
        <comment>distribution</comment>
        <translation>log-normale décalée</translation>
    </message>
    <message>
        <source>No reading of either period lies outside the specification.</source>
        <translation>Aucune mesure des deux périodes n’est hors spécification.</translation>
    </message>
    <message>
        <source>The share outside the specification went from %1 to %2.</source>
        <translation>La part hors spécification passe de %1 à %2.</translation>
    </message>
    <message>
        <source>The standard deviation went from %1 to %2.</source>
        <translation>L’écart type passe de %1 à %2.</translation>
    </message>
    <message numerus="yes">
        <source>Over %Ln {sample|samples}, %1 is %2.</source>
        <translation>
            <numerusform>Sur %Ln échantillon, %1 est de %2.</numerusform>
            <numerusform>Sur %Ln échantillons, %1 est de %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>The control chart shows a stable process: no point lies beyond its limits.</source>
        <translation>La carte de contrôle montre un procédé stable&#xa0;: aucun point ne sort de ses limites.</translation>
    </message>
    <message>
        <source>No point lies beyond the control limits, but nine or more in a row lie on one side of the centre, which may be a small shift.</source>
        <translation>Aucun point ne sort des limites de contrôle, mais neuf ou plus de suite sont du même côté de la ligne centrale, ce qui peut signaler un petit décalage.</translation>
    </message>
    <message numerus="yes">
        <source>The process is not stable: %Ln of the %1 points {lies|lie} beyond the control limits. These figures describe the past, and may not hold next week.</source>
        <translation>
            <numerusform>Le procédé n’est pas stable&#xa0;: %Ln des %1 points sort des limites de contrôle. Ces chiffres décrivent le passé, et peuvent ne plus valoir la semaine prochaine.</numerusform>
            <numerusform>Le procédé n’est pas stable&#xa0;: %Ln des %1 points sortent des limites de contrôle. Ces chiffres décrivent le passé, et peuvent ne plus valoir la semaine prochaine.</numerusform>
        </translation>
    </message>
    <message>
        <source>The specification of %1 is %2, and %3 of the rows lie outside it.</source>
        <translation>La spécification de %1 est&#xa0;: %2. Elle n’est pas tenue dans %3 des lignes.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {prediction lies|predictions lie} outside the specification, %1.</source>
        <translation>
            <numerusform>%Ln prédiction est hors de la spécification, %1.</numerusform>
            <numerusform>%Ln prédictions sont hors de la spécification, %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>It is a full factorial, which runs every combination of the settings.</source>
        <translation>C’est un plan factoriel complet, qui essaie toutes les combinaisons de réglages.</translation>
    </message>
    <message>
        <source>It is a fractional factorial of resolution %1.</source>
        <translation>C’est un plan factoriel fractionnaire de résolution %1.</translation>
    </message>
    <message>
        <source>It is a Plackett-Burman plan.</source>
        <translation>C’est un plan de Plackett et Burman.</translation>
    </message>
    <message>
        <source>Its runs were chosen to predict as precisely as possible (I-optimal).</source>
        <translation>Ses essais ont été choisis pour prédire le plus précisément possible (plan I-optimal).</translation>
    </message>
    <message>
        <source>Its runs were chosen to estimate the effects as precisely as possible (D-optimal).</source>
        <translation>Ses essais ont été choisis pour estimer les effets le plus précisément possible (plan D-optimal).</translation>
    </message>
    <message numerus="yes">
        <source>The plan adds %Ln {run|runs} to the earlier %1, and varies %2.</source>
        <translation>
            <numerusform>Le plan ajoute %Ln essai aux %1 précédents, et fait varier %2.</numerusform>
            <numerusform>Le plan ajoute %Ln essais aux %1 précédents, et fait varier %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The plan has %Ln {run|runs}, and varies %1.</source>
        <translation>
            <numerusform>Le plan compte %Ln essai, et fait varier %1.</numerusform>
            <numerusform>Le plan compte %Ln essais, et fait varier %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Its chance of finding an effect of %1 (its power) is %2.</source>
        <translation>Sa probabilité de trouver un effet de %1 (sa puissance) est de %2.</translation>
    </message>
    <message>
        <source>That power is low, so the trial may well miss a real effect. Widen the ranges, allow more runs, or make each result less noisy.</source>
        <translation>Cette puissance est faible&#xa0;: les essais risquent de manquer un effet réel. Élargissez les plages, accordez plus d’essais, ou réduisez le bruit de chaque résultat.</translation>
    </message>
    <message>
        <source>The main effects and the interactions of two factors can all be told apart.</source>
        <translation>Les effets principaux et les interactions de deux facteurs peuvent tous être distingués.</translation>
    </message>
    <message>
        <source>Keep the conditions within a block alike, such as the day and the lot of material.</source>
        <translation>Gardez les mêmes conditions à l’intérieur d’un bloc, par exemple le jour et le lot de matière.</translation>
    </message>
    <message numerus="yes">
        <source>Make %Ln {part|parts} in each run, and write down the share that is defective, from 0 to 1.</source>
        <translation>
            <numerusform>Faites %Ln pièce à chaque essai, et notez la part de non-conformes, de 0 à 1.</numerusform>
            <numerusform>Faites %Ln pièces à chaque essai, et notez la part de non-conformes, de 0 à 1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Factors</source>
        <translation>Facteurs</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>Facteur</translation>
    </message>
    <message>
        <source>Settings</source>
        <comment>of a factor</comment>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>Why it is here</source>
        <translation>Pourquoi il figure ici</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Puissance</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>Terme</translation>
    </message>
    <message>
        <source>The chance of finding the effect that is expected.</source>
        <translation>La probabilité de trouver l’effet attendu.</translation>
    </message>
    <message>
        <source>Plan for curvature</source>
        <translation>Prévoir la courbure</translation>
    </message>
    <message>
        <source>Edit these factors</source>
        <translation>Modifier ces facteurs</translation>
    </message>
    <message>
        <source>How to run it</source>
        <translation>Comment l’exécuter</translation>
    </message>
    <message>
        <source>Trial of %1</source>
        <translation>Essais sur %1</translation>
    </message>
    <message>
        <source>Every effect</source>
        <translation>Tous les effets</translation>
    </message>
    <message>
        <source>p-value</source>
        <translation>Valeur p</translation>
    </message>
    <message>
        <source>may be noise</source>
        <translation>peut-être du bruit</translation>
    </message>
    <message>
        <source>a hint</source>
        <translation>un indice</translation>
    </message>
    <message>
        <source>probable</source>
        <translation>probable</translation>
    </message>
    <message>
        <source>clear</source>
        <translation>net</translation>
    </message>
    <message>
        <source>Each was set up anew</source>
        <translation>Chacune a été réglée à nouveau</translation>
    </message>
    <message>
        <source>They measure one run</source>
        <translation>Elles mesurent un même essai</translation>
    </message>
    <message>
        <source>Main effects</source>
        <translation>Effets principaux</translation>
    </message>
    <message>
        <source>In the half-normal plot, effects that are only noise follow the dashed line, and real ones lie above it.</source>
        <translation>Sur le graphique semi-normal, les effets qui ne sont que du bruit suivent la ligne en tirets, et les effets réels sont au-dessus.</translation>
    </message>
    <message>
        <source>The effects together</source>
        <translation>Les effets ensemble</translation>
    </message>
    <message>
        <source>Against the earlier findings</source>
        <translation>Face aux conclusions antérieures</translation>
    </message>
    <message>
        <source>It was no trial</source>
        <translation>Ce n’étaient pas des essais</translation>
    </message>
    <message>
        <source>Open What-if</source>
        <translation>Ouvrir les scénarios</translation>
    </message>
    <message>
        <source>The tests</source>
        <translation>Les tests</translation>
    </message>
    <message>
        <source>Interaction of %1 and %2</source>
        <translation>Interaction de %1 et de %2</translation>
    </message>
    <message>
        <source>Effects, with their 95% intervals</source>
        <translation>Les effets, avec leurs intervalles à 95&#xa0;%</translation>
    </message>
    <message>
        <source>Change in %1, from low to high</source>
        <translation>Changement de %1, du réglage bas au réglage haut</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Net</translation>
    </message>
    <message>
        <source>Probable</source>
        <translation>Probable</translation>
    </message>
    <message>
        <source>May be noise</source>
        <translation>Peut-être du bruit</translation>
    </message>
    <message>
        <source>Half-normal plot</source>
        <translation>Graphique semi-normal</translation>
    </message>
    <message>
        <source>Half-normal quantile</source>
        <translation>Quantile semi-normal</translation>
    </message>
    <message>
        <source>Effect, in standard errors</source>
        <translation>Effet, en erreurs types</translation>
    </message>
    <message>
        <source>Noise alone</source>
        <translation>Bruit seul</translation>
    </message>
    <message>
        <source>Contours of %1</source>
        <translation>Courbes de niveau de %1</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Essais</translation>
    </message>
    <message>
        <source>Taking %1 from %2 to %3 gives, on average, %4.</source>
        <translation>Faire passer %1 de %2 à %3 donne, en moyenne, %4.</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 à %2</translation>
    </message>
    <message>
        <source>The effect of %1 depends on %2: it is %3, and %4.</source>
        <translation>L’effet de %1 dépend de %2&#xa0;: il est de %3, et de %4.</translation>
    </message>
    <message>
        <source>the middle lies %1 above the straight line between the ends</source>
        <translation>le milieu est à %1 au-dessus de la droite qui joint les extrémités</translation>
    </message>
    <message>
        <source>the middle lies %1 below the straight line between the ends</source>
        <translation>le milieu est à %1 au-dessous de la droite qui joint les extrémités</translation>
    </message>
    <message>
        <source>The effect of %1 is curved: %2.</source>
        <translation>L’effet de %1 est courbe&#xa0;: %2.</translation>
    </message>
    <message>
        <source>This is probable, but not certain.</source>
        <translation>C’est probable, mais non certain.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {run lacks|runs lack} a result or a setting, and {is|are} left out: {row|rows} %1. The others are analysed, with less precision than was planned.</source>
        <translation>
            <numerusform>Il manque un résultat ou un réglage à %Ln essai, qui est écarté&#xa0;: ligne %1. Les autres sont analysés, avec moins de précision que prévu.</numerusform>
            <numerusform>Il manque un résultat ou un réglage à %Ln essais, qui sont écartés&#xa0;: lignes %1. Les autres sont analysés, avec moins de précision que prévu.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {setting differs|settings differ} from the levels of the other runs. In row %1, %2 is %3 rather than %4. The analysis uses the values as they were recorded.</source>
        <translation>
            <numerusform>%Ln réglage diffère des niveaux des autres essais. À la ligne %1, %2 vaut %3 au lieu de %4. L’analyse utilise les valeurs telles qu’elles ont été notées.</numerusform>
            <numerusform>%Ln réglages diffèrent des niveaux des autres essais. À la ligne %1, %2 vaut %3 au lieu de %4. L’analyse utilise les valeurs telles qu’elles ont été notées.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The effects were judged by t tests. The noise has a standard deviation of %1, on %Ln {degree|degrees} of freedom.</source>
        <translation>
            <numerusform>Les effets ont été jugés par des tests t. Le bruit a un écart type de %1, avec %Ln degré de liberté.</numerusform>
            <numerusform>Les effets ont été jugés par des tests t. Le bruit a un écart type de %1, avec %Ln degrés de liberté.</numerusform>
        </translation>
    </message>
    <message>
        <source>The trial does not show which factor, if any, acts on %1.</source>
        <translation>Les essais ne montrent pas quel facteur, s’il y en a un, agit sur %1.</translation>
    </message>
    <message>
        <source>The trial shows that %1 depends on %2.</source>
        <translation>Les essais montrent que %1 dépend de %2.</translation>
    </message>
    <message>
        <source>It probably depends on %1 too.</source>
        <translation>Un effet de %1 est probable aussi.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {run|runs}</source>
        <translation>
            <numerusform>%Ln essai</numerusform>
            <numerusform>%Ln essais</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {factor|factors}</source>
        <translation>
            <numerusform>%Ln facteur</numerusform>
            <numerusform>%Ln facteurs</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {block|blocks}</source>
        <translation>
            <numerusform>%Ln bloc</numerusform>
            <numerusform>%Ln blocs</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln whole {plot|plots}</source>
        <translation>
            <numerusform>%Ln parcelle</numerusform>
            <numerusform>%Ln parcelles</numerusform>
        </translation>
    </message>
    <message>
        <source>This table is read as a designed experiment, with %1.</source>
        <translation>Ce tableau est lu comme un plan d’expériences, avec %1.</translation>
    </message>
    <message>
        <source>%1 form a mixture.</source>
        <translation>%1 forment un mélange.</translation>
    </message>
    <message>
        <source>From the low setting of %1 to its high one, the standard deviation within a run is multiplied by about %2.</source>
        <translation>Du réglage bas de %1 à son réglage haut, l’écart type à l’intérieur d’un essai est multiplié par environ %2.</translation>
    </message>
    <message>
        <source>For %1, these runs can neither show an effect nor rule one out.</source>
        <translation>Pour %1, ces essais ne peuvent ni montrer un effet ni l’exclure.</translation>
    </message>
    <message>
        <source>Between whole plots</source>
        <translation>Entre les parcelles</translation>
    </message>
    <message>
        <source>The test for lack of fit gives F = %1 on %2 and %3 degrees of freedom, and p = %4.</source>
        <translation>Le test du manque d’ajustement donne F = %1 avec %2 et %3 degrés de liberté, et p = %4.</translation>
    </message>
    <message>
        <source>To tell the aliases apart, add runs to this sheet on the page Plan a trial, and ask for interactions or curvature among the terms.</source>
        <translation>Pour distinguer les alias, ajoutez des essais à cette feuille sur la page Planifier des essais, et demandez les interactions ou la courbure parmi les termes.</translation>
    </message>
    <message>
        <source>Before you rely on a probable effect, confirm it with a few more runs.</source>
        <translation>Avant de vous fier à un effet probable, confirmez-le par quelques essais de plus.</translation>
    </message>
    <message>
        <source>The trial confirms the earlier findings on %1.</source>
        <translation>Les essais confirment les conclusions antérieures sur %1.</translation>
    </message>
    <message>
        <source>The trial refutes the earlier finding on %1.</source>
        <translation>Les essais réfutent la conclusion antérieure sur %1.</translation>
    </message>
    <message>
        <source>%1 or an alias</source>
        <translation>%1 ou un alias</translation>
    </message>
    <message>
        <source>a fall of %1</source>
        <translation>une baisse de %1</translation>
    </message>
    <message>
        <source>a rise of %1</source>
        <translation>une hausse de %1</translation>
    </message>
    <message>
        <source>Aliases</source>
        <translation>Alias</translation>
    </message>
    <message numerus="yes">
        <source>The trial showed no effect of %1, so moving {it|them} changes nothing here.</source>
        <translation>
            <numerusform>Les essais n’ont montré aucun effet de %1&#xa0;: déplacer cette colonne ne change donc rien ici.</numerusform>
            <numerusform>Les essais n’ont montré aucun effet de %1&#xa0;: déplacer ces colonnes ne change donc rien ici.</numerusform>
        </translation>
    </message>
    <message>
        <source>Moulding press (simulated)</source>
        <translation>Presse à injecter (simulée)</translation>
    </message>
    <message>
        <source>The settings of the simulated press are %1.</source>
        <translation>Les réglages de la presse simulée sont %1.</translation>
    </message>
    <message>
        <source>The readings of %1 form only one subgroup, and a control chart needs several.</source>
        <translation>Les mesures de %1 ne forment qu’un sous-groupe, et il en faut plusieurs pour une carte de contrôle.</translation>
    </message>
    <message>
        <source>Row %1 of %2 counts %3 in a sample of %4. A count is a whole number, and defective parts cannot outnumber their sample (--sample-size).</source>
        <translation>La ligne %1 de %2 compte %3 dans un échantillon de %4. Un comptage est un nombre entier, et les pièces non conformes ne peuvent pas dépasser leur échantillon (--sample-size).</translation>
    </message>
    <message>
        <source>Subgroup column</source>
        <translation>Colonne des sous-groupes</translation>
    </message>
    <message>
        <source>Subgroup size</source>
        <translation>Taille des sous-groupes</translation>
    </message>
    <message>
        <source>The response holds</source>
        <translation>La réponse contient</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>Des mesures</translation>
    </message>
    <message>
        <source>Defective parts</source>
        <translation>Des pièces non conformes</translation>
    </message>
    <message>
        <source>Defects</source>
        <translation>Des défauts</translation>
    </message>
    <message>
        <source>Sample size</source>
        <translation>Taille d’échantillon</translation>
    </message>
    <message>
        <source>Promised change</source>
        <translation>Changement promis</translation>
    </message>
    <message>
        <source>%1 must hold numbers of ordinary size or two outcomes, and must not be constant.</source>
        <translation>%1 doit contenir des nombres de taille ordinaire ou deux issues, et ne doit pas être constante.</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %Ln {value|values} of %2, and at least %3 are needed.</source>
        <translation>
            <numerusform>%1 a %Ln valeur de %2, et il en faut au moins %3.</numerusform>
            <numerusform>%1 a %Ln valeurs de %2, et il en faut au moins %3.</numerusform>
        </translation>
    </message>
    <message>
        <source>Period column</source>
        <translation>Colonne des périodes</translation>
    </message>
    <message>
        <source>After the change</source>
        <translation>Après le changement</translation>
    </message>
    <message>
        <source>The rows after a change, to compare with those before them.</source>
        <translation>Les lignes qui suivent un changement, à comparer à celles qui les précèdent.</translation>
    </message>
    <message>
        <source>File after the change</source>
        <translation>Fichier après le changement</translation>
    </message>
    <message>
        <source>A later export, to compare with the table at hand.</source>
        <translation>Un export plus récent, à comparer au tableau ouvert.</translation>
    </message>
    <message>
        <source>The period column %1 must have from 2 to %2 different values.</source>
        <translation>La colonne des périodes %1 doit avoir de 2 à %2 valeurs différentes.</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Après</translation>
    </message>
    <message>
        <source>%1 has another type or another unit in %2, so the two cannot be compared.</source>
        <translation>%1 a un autre type ou une autre unité dans %2&#xa0;: la comparaison est donc impossible.</translation>
    </message>
    <message>
        <source>The specification %1 cannot be read. Write it as in “Moisture = 6..8”, and leave out a limit that does not exist.</source>
        <translation>La spécification %1 est illisible. Écrivez-la comme «&#xa0;Humidité = 6..8&#xa0;», en omettant une limite qui n’existe pas.</translation>
    </message>
    <message>
        <source>In %1, the lower limit must come first, and be below the upper one.</source>
        <translation>Dans %1, la limite inférieure doit venir en premier, et être sous la limite supérieure.</translation>
    </message>
    <message>
        <source>Specification limits</source>
        <translation>Limites de spécification</translation>
    </message>
    <message>
        <source>%1 does not hold numbers, so it cannot have specification limits.</source>
        <translation>%1 ne contient pas de nombres, et ne peut donc pas avoir de limites de spécification.</translation>
    </message>
    <message>
        <source>In %1, the low setting must come first, and be below the high one.</source>
        <translation>Dans %1, le réglage bas doit venir en premier, et être sous le réglage haut.</translation>
    </message>
    <message>
        <source>The plan</source>
        <translation>Le plan</translation>
    </message>
    <message>
        <source>The constraint %1</source>
        <translation>La contrainte %1</translation>
    </message>
    <message>
        <source>Designed experiment</source>
        <translation>Plan d’expériences</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Oui</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Non</translation>
    </message>
    <message>
        <source>Rows with the same settings</source>
        <translation>Lignes aux mêmes réglages</translation>
    </message>
    <message>
        <source>Replicates</source>
        <translation>Répliques</translation>
    </message>
    <message>
        <source>Block column</source>
        <translation>Colonne des blocs</translation>
    </message>
    <message>
        <source>In a trial, the column that names the blocks, such as days or lots. If automatic, one that is called Block.</source>
        <translation>Dans un plan d’expériences, la colonne qui nomme les blocs, tels que des jours ou des lots. En automatique, celle qui s’appelle Bloc.</translation>
    </message>
    <message>
        <source>Whole plot column</source>
        <translation>Colonne des parcelles</translation>
    </message>
    <message>
        <source>In a trial, the column that names the groups of runs for which a hard-to-change factor was set once. If automatic, one that is called Whole plot.</source>
        <translation>Dans un plan d’expériences, la colonne qui nomme les groupes d’essais pour lesquels un facteur difficile à changer n’a été réglé qu’une fois. En automatique, celle qui s’appelle Parcelle.</translation>
    </message>
    <message>
        <source>Hard to change</source>
        <translation>Difficiles à changer</translation>
    </message>
    <message>
        <source>Factors of a trial that are set once for a group of runs, which is called a whole plot.</source>
        <translation>Les facteurs qui ne sont réglés qu’une fois pour un groupe d’essais, appelé parcelle.</translation>
    </message>
    <message>
        <source>%1 has %2 rows, and a trial can have %3 at most.</source>
        <translation>%1 a %2 lignes, et un plan d’expériences en a %3 au plus.</translation>
    </message>
    <message>
        <source>The earlier runs vary %1, so it must be a factor of this plan too.</source>
        <translation>Les essais précédents font varier %1, qui doit donc aussi être un facteur de ce plan.</translation>
    </message>
    <message>
        <source>A run of %1 lacks a setting, or has a level that the plan does not.</source>
        <translation>Un essai de %1 n’a pas l’un des réglages, ou a un niveau que le plan n’a pas.</translation>
    </message>
    <message>
        <source>Each factor and the response need a name of their own.</source>
        <translation>Chaque facteur et la réponse doivent avoir leur propre nom.</translation>
    </message>
    <message>
        <source>A plan needs from 1 to %1 factors. Write one on each line, as in “Speed = 10..20” or “Resin = A, B” (--factor).</source>
        <translation>Il faut à un plan de 1 à %1 facteurs. Écrivez-en un par ligne, comme «&#xa0;Vitesse = 10..20&#xa0;» ou «&#xa0;Résine = A, B&#xa0;» (--factor).</translation>
    </message>
    <message>
        <source>%1 has only one known setting. Give it a range, or its levels.</source>
        <translation>%1 n’a qu’un réglage connu. Donnez-lui une plage, ou ses niveaux.</translation>
    </message>
    <message>
        <source>A plan can have %1 constraints at most, on %2 factors in all.</source>
        <translation>Un plan peut avoir %1 contraintes au plus, sur %2 facteurs en tout.</translation>
    </message>
    <message>
        <source>The factors of the constraints must all be hard to change, or none of them.</source>
        <translation>Les facteurs des contraintes doivent tous être difficiles à changer, ou aucun.</translation>
    </message>
    <message>
        <source>These factors have %1 terms to estimate, and a plan can have %2 at most. Screen them with main effects first.</source>
        <translation>Ces facteurs ont %1 termes à estimer, et un plan en a %2 au plus. Criblez-les d’abord avec les effets principaux.</translation>
    </message>
    <message>
        <source>Centre points need a numeric factor, few categories and no factor that is hard to change. Ask for curvature among the terms instead.</source>
        <translation>Les points centraux demandent un facteur numérique, peu de catégories et aucun facteur difficile à changer. Demandez plutôt la courbure parmi les termes.</translation>
    </message>
    <message>
        <source>Whole plots need some factors that are hard to change, and some that are not.</source>
        <translation>Les parcelles demandent des facteurs difficiles à changer, et d’autres qui ne le sont pas.</translation>
    </message>
    <message>
        <source>The constraints leave %1 no room to move.</source>
        <translation>Les contraintes ne laissent à %1 aucune marge.</translation>
    </message>
    <message>
        <source>No settings within the factors&apos; ranges satisfy all the constraints.</source>
        <translation>Aucun réglage dans les plages des facteurs ne satisfait toutes les contraintes.</translation>
    </message>
    <message>
        <source>%1 runs are too few for these terms, which need at least %2 in all. Allow more runs, or ask for fewer terms.</source>
        <translation>%1 essais sont trop peu pour ces termes, qui en demandent au moins %2 en tout. Accordez plus d’essais, ou demandez moins de termes.</translation>
    </message>
    <message>
        <source>These terms need at least %1 whole plots, and each whole plot needs at least two runs.</source>
        <translation>Ces termes demandent au moins %1 parcelles, et chaque parcelle au moins deux essais.</translation>
    </message>
    <message>
        <source>No plan of %1 runs was found that estimates all these terms. Allow more runs, or ask for fewer terms or blocks.</source>
        <translation>Aucun plan de %1 essais qui estime tous ces termes n’a été trouvé. Accordez plus d’essais, ou demandez moins de termes ou de blocs.</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>Termes</translation>
    </message>
    <message>
        <source>What the trial must be able to estimate. If automatic, interactions for up to five factors, and main effects for more.</source>
        <translation>Ce que les essais doivent pouvoir estimer. En automatique, les interactions jusqu’à cinq facteurs, et les effets principaux au-delà.</translation>
    </message>
    <message>
        <source>With interactions</source>
        <translation>Avec les interactions</translation>
    </message>
    <message>
        <source>With curvature too</source>
        <translation>Avec aussi la courbure</translation>
    </message>
    <message>
        <source>Centre points</source>
        <translation>Points centraux</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blocs</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Contraintes</translation>
    </message>
    <message>
        <source>What every run must satisfy, such as “A + B &lt;= 10”, or “A + B + C = 100” for a mixture.</source>
        <translation>Ce que chaque essai doit satisfaire, comme «&#xa0;A + B &lt;= 10&#xa0;», ou «&#xa0;A + B + C = 100&#xa0;» pour un mélange.</translation>
    </message>
    <message>
        <source>Effect to find</source>
        <translation>Effet à trouver</translation>
    </message>
    <message>
        <source>The standard deviation of the response between runs with the same settings. If automatic, the model&apos;s findings give it.</source>
        <translation>L’écart type de la réponse entre des essais aux mêmes réglages. En automatique, les conclusions du modèle le donnent.</translation>
    </message>
    <message>
        <source>Whole plots</source>
        <translation>Parcelles</translation>
    </message>
    <message>
        <source>How many times the hard-to-change factors are set.</source>
        <translation>Combien de fois les facteurs difficiles à changer sont réglés.</translation>
    </message>
    <message>
        <source>D-optimal</source>
        <translation>D-optimal</translation>
    </message>
    <message>
        <source>I-optimal</source>
        <translation>I-optimal</translation>
    </message>
    <message>
        <source>Add to the runs of</source>
        <translation>Ajouter aux essais de</translation>
    </message>
    <message>
        <source>The sheet of an earlier trial. Its runs stay, and the new ones form a further block.</source>
        <translation>La feuille d’essais antérieurs. Ses essais restent, et les nouveaux forment un bloc de plus.</translation>
    </message>
    <message>
        <source>Run</source>
        <comment>of a trial</comment>
        <translation>Essai</translation>
    </message>
    <message>
        <source>Standard order</source>
        <translation>Ordre standard</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Bloc</translation>
    </message>
    <message>
        <source>Whole plot</source>
        <translation>Parcelle</translation>
    </message>
    <message>
        <source>Planning the trial</source>
        <translation>Planification des essais</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>The model&apos;s findings name nothing that could be set in a trial. Write the factors yourself, one on each line, as in “Speed = 10..20” (--factor).</source>
        <translation>Les conclusions du modèle ne nomment rien qui puisse être réglé dans des essais. Écrivez vous-même les facteurs, un par ligne, comme «&#xa0;Vitesse = 10..20&#xa0;» (--factor).</translation>
    </message>
    <message>
        <source>%1 is not a factor of this trial, so it cannot be hard to change.</source>
        <translation>%1 n’est pas un facteur de ces essais, et ne peut donc pas être difficile à changer.</translation>
    </message>
    <message>
        <source>This trial has %1 runs with a result, and its factors and blocks need at least %2. Add runs, or ignore a factor.</source>
        <translation>Il y a %1 essais avec un résultat, et leurs facteurs et blocs en demandent au moins %2. Ajoutez des essais, ou ignorez un facteur.</translation>
    </message>
    <message>
        <source>Reading the trial</source>
        <translation>Lecture des essais</translation>
    </message>
    <message>
        <source>%1 has no column that could be a factor of a trial.</source>
        <translation>%1 n’a aucune colonne qui puisse être un facteur d’un plan d’expériences.</translation>
    </message>
    <message>
        <source>The earlier findings: a file from “analyse --save”.</source>
        <translation>Les conclusions antérieures&#xa0;: un fichier de «&#xa0;analyse --save&#xa0;».</translation>
    </message>
    <message>
        <source>steel, plant, polymer, wide, kiln, lathe or moulding.</source>
        <translation>steel, plant, polymer, wide, kiln, lathe ou moulding.</translation>
    </message>
    <message>
        <source>Opens a simulated example: steel, plant, polymer, wide, kiln, lathe or moulding.</source>
        <translation>Ouvre un exemple simulé&#xa0;: steel, plant, polymer, wide, kiln, lathe ou moulding.</translation>
    </message>
    <message>
        <source>Specification li&amp;mits…</source>
        <translation>Li&amp;mites de spécification…</translation>
    </message>
    <message>
        <source>Prove the fix</source>
        <translation>Prouver la correction</translation>
    </message>
    <message>
        <source>&amp;Plan a trial</source>
        <translation>&amp;Planifier des essais</translation>
    </message>
    <message>
        <source>S&amp;imulated press</source>
        <translation>Presse s&amp;imulée</translation>
    </message>
    <message>
        <source>A trial has since tested these findings. Where the two differ, go by the trial.</source>
        <translation>Des essais ont depuis mis ces conclusions à l’épreuve. Là où ils diffèrent, fiez-vous aux essais.</translation>
    </message>
    <message>
        <source>This page is about %1, the first of the responses.</source>
        <translation>Cette page porte sur %1, la première des réponses.</translation>
    </message>
    <message>
        <source>One by one</source>
        <translation>Une par une</translation>
    </message>
    <message>
        <source>Findings so far</source>
        <translation>Premières conclusions</translation>
    </message>
    <message>
        <source>%1 is left out. %2</source>
        <translation>%1 est laissée de côté. %2</translation>
    </message>
    <message>
        <source>What drives the responses</source>
        <translation>Ce qui agit sur les réponses</translation>
    </message>
    <message>
        <source>What drives the classes of %1</source>
        <translation>Ce qui agit sur les classes de %1</translation>
    </message>
    <message>
        <source>The model holds no earlier findings on %1, so nothing was compared with it.</source>
        <translation>Le modèle ne contient pas de conclusions antérieures sur %1&#xa0;; rien n’a donc été comparé avec lui.</translation>
    </message>
    <message>
        <source>The most desirable</source>
        <translation>Le plus désirable</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Pour</translation>
    </message>
    <message>
        <source>Wishes</source>
        <translation>Souhaits</translation>
    </message>
    <message>
        <source>Axes of the operating window</source>
        <translation>Axes de la fenêtre opératoire</translation>
    </message>
    <message>
        <source>Least chance</source>
        <translation>Probabilité minimale</translation>
    </message>
    <message>
        <source>Save the ranges…</source>
        <translation>Enregistrer les plages…</translation>
    </message>
    <message>
        <source>The readings are rounded too coarsely to judge whether the process is stable, or to give Cp and Cpk. Record one more digit.</source>
        <translation>Les mesures sont trop arrondies pour juger de la stabilité du procédé, ou pour donner Cp et Cpk. Notez un chiffre de plus.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln of the %1 points {lies|lie} beyond the control limits. A stable process gives about 3 in 1,000, so that may be chance.</source>
        <translation>
            <numerusform>%Ln des %1 points est hors des limites de contrôle. Un procédé stable en donne environ 3 sur 1 000&#xa0;; ce peut donc être le hasard.</numerusform>
            <numerusform>%Ln des %1 points sont hors des limites de contrôle. Un procédé stable en donne environ 3 sur 1 000&#xa0;; ce peut donc être le hasard.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {row|rows} of %1 {has|have} predictions of %2.</source>
        <translation>
            <numerusform>%Ln ligne de %1 a des prédictions de %2.</numerusform>
            <numerusform>%Ln lignes de %1 ont des prédictions de %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>On average, a row has a chance of %1 of meeting every requirement.</source>
        <translation>En moyenne, une ligne a une probabilité de %1 de satisfaire à toutes les exigences.</translation>
    </message>
    <message numerus="yes">
        <source>In %Ln {row|rows}, at least one prediction is an extrapolation.</source>
        <translation>
            <numerusform>Dans %Ln ligne, au moins une prédiction est une extrapolation.</numerusform>
            <numerusform>Dans %Ln lignes, au moins une prédiction est une extrapolation.</numerusform>
        </translation>
    </message>
    <message>
        <source>The mean probability of each class is %1.</source>
        <translation>La probabilité moyenne de chaque classe est de %1.</translation>
    </message>
    <message>
        <source>In %1 of the rows, %2 is not %3. Of those, %4 are %5.</source>
        <translation>Dans %1 des lignes, %2 n’est pas %3. Parmi elles, %4 sont %5.</translation>
    </message>
    <message numerus="yes">
        <source>%1 {is|are} too rare to judge, with fewer than %2 rows{| each}.</source>
        <translation>
            <numerusform>%1 est trop rare pour être jugée, avec moins de %2 lignes.</numerusform>
            <numerusform>%1 sont trop rares pour être jugées, avec moins de %2 lignes chacune.</numerusform>
        </translation>
    </message>
    <message>
        <source>Too rare to judge</source>
        <translation>Trop rare pour être jugée</translation>
    </message>
    <message>
        <source>No column can be named as a driver of any of %1.</source>
        <translation>Aucune colonne ne peut être désignée comme facteur de l’une de %1.</translation>
    </message>
    <message>
        <source>No driver was found to act on more than one of %1.</source>
        <translation>Aucun facteur trouvé n’agit sur plus d’une de %1.</translation>
    </message>
    <message numerus="yes">
        <source>%1 {acts|act} on more than one of %2.</source>
        <translation>
            <numerusform>%1 agit sur plus d’une de %2.</numerusform>
            <numerusform>%1 agissent sur plus d’une de %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The table marks %Ln more {conflict|conflicts}.</source>
        <translation>
            <numerusform>Le tableau signale %Ln autre conflit.</numerusform>
            <numerusform>Le tableau signale %Ln autres conflits.</numerusform>
        </translation>
    </message>
    <message>
        <source>no effect</source>
        <translation>sans effet</translation>
    </message>
    <message>
        <source>▲ raises</source>
        <translation>▲ augmente</translation>
    </message>
    <message>
        <source>▼ lowers</source>
        <translation>▼ diminue</translation>
    </message>
    <message>
        <source>● acts</source>
        <translation>● agit</translation>
    </message>
    <message>
        <source>What each column does</source>
        <translation>Ce que fait chaque colonne</translation>
    </message>
    <message>
        <source>Conflict</source>
        <translation>Conflit</translation>
    </message>
    <message>
        <source>%1 with %2 (correlation %3)</source>
        <translation>%1 avec %2 (corrélation de %3)</translation>
    </message>
    <message>
        <source>Save the run sheet, fill in the results, and give the file to the page Read the trial.</source>
        <translation>Enregistrez la feuille d’essais, remplissez les résultats, puis donnez le fichier à la page Lire les essais.</translation>
    </message>
    <message>
        <source>The size and the power of the plan are those for %1, the first response.</source>
        <translation>La taille et la puissance du plan sont celles de %1, la première réponse.</translation>
    </message>
    <message>
        <source>In row %1, %2 is %3, far from all its other settings. That run is left out. Correct the cell if it was mistyped.</source>
        <translation>À la ligne %1, %2 vaut %3, loin de tous ses autres réglages. Cet essai est laissé de côté. Corrigez la cellule si c’est une faute de frappe.</translation>
    </message>
    <message>
        <source>The trial does not prove any effect on %1. It hints at %2, but these runs cannot settle that.</source>
        <translation>Les essais ne prouvent aucun effet sur %1. Ils en suggèrent un de %2, mais ne peuvent pas trancher.</translation>
    </message>
    <message>
        <source>No effect in this trial is certain, but %1 probably depends on %2.</source>
        <translation>Aucun effet de ces essais n’est certain, mais %1 dépend probablement de %2.</translation>
    </message>
    <message>
        <source>The column %1 names the whole plots.</source>
        <translation>La colonne %1 désigne les parcelles.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln smaller {effect is|effects are} in the table of the tests.</source>
        <translation>
            <numerusform>%Ln effet plus petit figure dans le tableau des tests.</numerusform>
            <numerusform>%Ln effets plus petits figurent dans le tableau des tests.</numerusform>
        </translation>
    </message>
    <message>
        <source>The chance of a good part, which meets every requirement, would be %1. At the start it is %2.</source>
        <translation>La probabilité d’une pièce bonne, qui satisfait à toutes les exigences, serait de %1. Au départ, elle est de %2.</translation>
    </message>
    <message>
        <source>The chance of a good part, which meets every requirement, is %1.</source>
        <translation>La probabilité d’une pièce bonne, qui satisfait à toutes les exigences, est de %1.</translation>
    </message>
    <message>
        <source>Give the limits of at least one response (--spec).</source>
        <translation>Donnez les limites d’au moins une réponse (--spec).</translation>
    </message>
    <message>
        <source>The best chance of a good part</source>
        <translation>La meilleure probabilité d’une pièce bonne</translation>
    </message>
    <message>
        <source>The highest desirability, %1 on a scale from 0 to 1,</source>
        <translation>La plus haute désirabilité, %1 sur une échelle de 0 à 1,</translation>
    </message>
    <message>
        <source>%1 comes from moving %2.</source>
        <translation>%1 s’obtient en passant %2.</translation>
    </message>
    <message>
        <source>The lowest prediction of %1</source>
        <translation>La plus basse prédiction de %1</translation>
    </message>
    <message>
        <source>The highest prediction of %1</source>
        <translation>La plus haute prédiction de %1</translation>
    </message>
    <message>
        <source>The data cannot tell the effect of %1. The predictions use a rough estimate where there is one, and only a trial can settle it.</source>
        <translation>Les données ne permettent pas de connaître l’effet de %1. Les prédictions utilisent une estimation grossière quand il y en a une, et seuls des essais peuvent trancher.</translation>
    </message>
    <message>
        <source>In a good part, %1 is %2.</source>
        <translation>Pour une pièce bonne, %1 est %2.</translation>
    </message>
    <message>
        <source>The operating window is drawn over two numeric settings (--axis).</source>
        <translation>La fenêtre opératoire se trace sur deux réglages numériques (--axis).</translation>
    </message>
    <message>
        <source>The plot of the operating window needs two numeric levers.</source>
        <translation>Le graphique de la fenêtre opératoire demande deux leviers numériques.</translation>
    </message>
    <message>
        <source>Chance of %1</source>
        <translation>Probabilité de %1</translation>
    </message>
    <message>
        <source>must not occur</source>
        <translation>ne doit pas se produire</translation>
    </message>
    <message>
        <source>must occur</source>
        <translation>doit se produire</translation>
    </message>
    <message>
        <source>Every response</source>
        <translation>Toutes les réponses</translation>
    </message>
    <message>
        <source>Requirement</source>
        <translation>Exigence</translation>
    </message>
    <message>
        <source>Chance of meeting it</source>
        <translation>Probabilité d’y satisfaire</translation>
    </message>
    <message>
        <source>Chance (%)</source>
        <translation>Probabilité (%)</translation>
    </message>
    <message>
        <source>Change (std. dev.)</source>
        <translation>Variation (écarts-types)</translation>
    </message>
    <message>
        <source>All at once</source>
        <translation>Toutes à la fois</translation>
    </message>
    <message>
        <source>Chance of a good part</source>
        <translation>Probabilité d’une pièce bonne</translation>
    </message>
    <message>
        <source>The model has no response or class %1. It has %2.</source>
        <translation>Le modèle n’a pas de réponse ni de classe %1. Il a %2.</translation>
    </message>
    <message>
        <source>Write “Yield = 80..97”, from the unacceptable value to the ideal one, or “Width = 55..57.5..60” for a target (--desire).</source>
        <translation>Écrivez «&#xa0;Rendement = 80..97&#xa0;», de la valeur inacceptable à la valeur idéale, ou «&#xa0;Largeur = 55..57.5..60&#xa0;» pour une cible (--desire).</translation>
    </message>
    <message>
        <source>Say what is desired of each response.</source>
        <translation>Dites ce que vous souhaitez pour chaque réponse.</translation>
    </message>
    <message>
        <source>Chance of %1 or more</source>
        <translation>Probabilité d’au moins %1</translation>
    </message>
    <message>
        <source>Limit of %1</source>
        <translation>Limite de %1</translation>
    </message>
    <message>
        <source>Good rows</source>
        <translation>Lignes bonnes</translation>
    </message>
    <message>
        <source>Bad rows</source>
        <translation>Lignes mauvaises</translation>
    </message>
    <message>
        <source>The operating window</source>
        <translation>La fenêtre opératoire</translation>
    </message>
    <message>
        <source>Recommended ranges</source>
        <translation>Plages recommandées</translation>
    </message>
    <message>
        <source>These settings</source>
        <translation>Ces réglages</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Réglage</translation>
    </message>
    <message>
        <source>Aim for</source>
        <translation>Viser</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unité</translation>
    </message>
    <message>
        <source>The trade-off</source>
        <translation>Le compromis</translation>
    </message>
    <message>
        <source>Class of the good parts</source>
        <translation>Classe des pièces bonnes</translation>
    </message>
    <message>
        <source>%1 has no class %2 (--good). It has %3.</source>
        <translation>%1 n’a pas de classe %2 (--good). Elle a %3.</translation>
    </message>
    <message>
        <source>The classes of %1 are too rare to judge. The good parts and at least one other class each need %2 rows.</source>
        <translation>Les classes de %1 sont trop rares pour être jugées. Il faut %2 lignes pour les pièces bonnes, et autant pour au moins une autre classe.</translation>
    </message>
    <message>
        <source>Responses</source>
        <translation>Réponses</translation>
    </message>
    <message>
        <source>The names of what each run will measure, one on each line. If automatic, those of the model.</source>
        <translation>Les noms de ce que chaque essai mesurera, un par ligne. En automatique, ceux du modèle.</translation>
    </message>
    <message>
        <source>The column to explain. Repeat it for several responses.</source>
        <translation>La colonne à expliquer. Répétez l’option pour plusieurs réponses.</translation>
    </message>
    <message>
        <source>Response shown</source>
        <translation>Réponse affichée</translation>
    </message>
    <message>
        <source>All together</source>
        <translation>Vue d’ensemble</translation>
    </message>
    <message>
        <source>Yield = 80..97</source>
        <translation>Rendement = 80..97</translation>
    </message>
    <message>
        <source>Operating window</source>
        <translation>Fenêtre opératoire</translation>
    </message>
    <message>
        <source>No column holds numbers or categories, so there is nothing to explain.</source>
        <translation>Aucune colonne ne contient de nombres ou de catégories&#xa0;; il n’y a donc rien à expliquer.</translation>
    </message>
    <message>
        <source>Several responses</source>
        <translation>Plusieurs réponses</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Plus</translation>
    </message>
    <message numerus="yes">
        <source>and %Ln more</source>
        <translation>
            <numerusform>et %Ln autre</numerusform>
            <numerusform>et %Ln autres</numerusform>
        </translation>
    </message>
    <message>
        <source>Tick several responses to analyse them together.</source>
        <translation>Cochez plusieurs réponses pour les analyser ensemble.</translation>
    </message>
    <message>
        <source>Read the &amp;trial</source>
        <translation>&amp;Lire les essais</translation>
    </message>
    <message>
        <source>This page compares %1 with %2, and leaves out the rows of the other classes.</source>
        <translation>Cette page compare %1 à %2, et laisse de côté les lignes des autres classes.</translation>
    </message>
    <message>
        <source>%1 (on %2)</source>
        <comment>the effect of a column on a response</comment>
        <translation>%1 (sur %2)</translation>
    </message>
    <message>
        <source>No settings were found at which most parts meet every requirement. The best chance is %1, so look at the trade-off before you change anything.</source>
        <translation>Aucun réglage n’a été trouvé où la plupart des pièces satisfont à toutes les exigences. La meilleure probabilité est de %1&#xa0;; regardez donc le compromis avant de changer quoi que ce soit.</translation>
    </message>
    <message>
        <source>Take the best equation</source>
        <translation>Prendre la meilleure équation</translation>
    </message>
    <message>
        <source>Try a Gaussian process</source>
        <translation>Essayer un processus gaussien</translation>
    </message>
    <message>
        <source>Average of models</source>
        <translation>Moyenne de modèles</translation>
    </message>
    <message>
        <source>Random forest</source>
        <translation>Forêt aléatoire</translation>
    </message>
    <message>
        <source>Trees of the forest</source>
        <translation>Arbres de la forêt</translation>
    </message>
    <message>
        <source>More trees give steadier predictions, and a larger model.</source>
        <translation>Plus d’arbres donnent des prédictions plus stables, et un modèle plus volumineux.</translation>
    </message>
    <message>
        <source>Gaussian process</source>
        <translation>Processus gaussien</translation>
    </message>
    <message>
        <source>Centres</source>
        <translation>Centres</translation>
    </message>
    <message>
        <source>Autocorrelated errors</source>
        <translation>Erreurs autocorrélées</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {row is|rows are} in a state that the model never learned, such as a stop or a new product. Do not rely on {its prediction|their predictions}. {Its interval covers|Their intervals cover} every value that the response has had.</source>
        <translation>
            <numerusform>%Ln ligne est dans un état que le modèle n’a jamais appris, comme un arrêt ou un nouveau produit. Ne vous fiez pas à sa prédiction. Son intervalle couvre toutes les valeurs que la réponse a prises.</numerusform>
            <numerusform>%Ln lignes sont dans un état que le modèle n’a jamais appris, comme un arrêt ou un nouveau produit. Ne vous fiez pas à leurs prédictions. Leurs intervalles couvrent toutes les valeurs que la réponse a prises.</numerusform>
        </translation>
    </message>
    <message>
        <source>The plant idles as a part of its normal operation, so the model learned the idle rows too, and predicts them. Only the test of drivers leaves them out, since all that stops with the plant would seem to drive the response.</source>
        <translation>L’installation passe régulièrement au repos dans son fonctionnement normal&#xa0;; le modèle a donc aussi appris les lignes de repos, et les prédit. Seul le test des facteurs les écarte, car tout ce qui s’arrête avec l’installation semblerait agir sur la réponse.</translation>
    </message>
    <message numerus="yes">
        <source>Recommended: a weighted average of %Ln {model|models}, whose errors partly cancel. The weights are %1.</source>
        <translation>
            <numerusform>Recommandé&#xa0;: une moyenne pondérée de %Ln modèle, dont les erreurs se compensent en partie. Les poids sont de %1.</numerusform>
            <numerusform>Recommandé&#xa0;: une moyenne pondérée de %Ln modèles, dont les erreurs se compensent en partie. Les poids sont de %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>As you asked, the model is the best equation: %1.</source>
        <translation>Comme vous l’avez demandé, le modèle est la meilleure équation&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Take the recommended model</source>
        <translation>Prendre le modèle recommandé</translation>
    </message>
    <message>
        <source>In the table, the best single model seems better, because it was picked with hindsight. Each fold tested the average with weights that the other folds chose. A single model that is chosen in that way does worse.</source>
        <translation>Dans le tableau, le meilleur modèle seul paraît meilleur, parce qu’il a été choisi après coup. Chaque pli a testé la moyenne avec des poids choisis par les autres plis. Un modèle seul choisi de cette façon fait moins bien.</translation>
    </message>
    <message>
        <source>The best model that can be read as one equation is %1. Its error is %2 larger.</source>
        <translation>Le meilleur modèle qui se lit comme une seule équation est %1. Son erreur est plus grande de %2.</translation>
    </message>
    <message>
        <source>You asked for an equation, but none predicts better than the mean.</source>
        <translation>Vous avez demandé une équation, mais aucune ne prédit mieux que la moyenne.</translation>
    </message>
    <message>
        <source>That accounts for little of its variation, most of which has other causes.</source>
        <translation>Cela n’explique qu’une faible part de sa variation, dont l’essentiel a d’autres causes.</translation>
    </message>
    <message>
        <source>That accounts for only a part of its variation.</source>
        <translation>Cela n’explique qu’une partie de sa variation.</translation>
    </message>
    <message>
        <source>Unknown state</source>
        <translation>État inconnu</translation>
    </message>
    <message>
        <source>The row is unlike any that the model learned from, so its prediction is only a guess.</source>
        <translation>La ligne ne ressemble à aucune de celles que le modèle a apprises&#xa0;; sa prédiction n’est donc qu’une supposition.</translation>
    </message>
    <message>
        <source>%1 rises with %2.</source>
        <translation>%1 augmente avec %2.</translation>
    </message>
    <message>
        <source>%1 was read as numbers, which cannot tell %2 from %3. Read it as text to keep them apart, or as numbers if they mean the same (--type).</source>
        <translation>%1 a été lue comme des nombres, qui ne distinguent pas %2 de %3. Lisez-la comme du texte pour les séparer, ou comme des nombres s’ils désignent la même chose (--type).</translation>
    </message>
    <message>
        <source>In %1, categories were matched despite their spelling, such as %2 with %3.</source>
        <translation>Dans %1, des catégories ont été appariées malgré leur orthographe, par exemple %2 avec %3.</translation>
    </message>
    <message>
        <source>A column needs a name.</source>
        <translation>Une colonne doit avoir un nom.</translation>
    </message>
    <message>
        <source>The name %1 already stands for the column %2. Choose another.</source>
        <translation>Le nom %1 désigne déjà la colonne %2. Choisissez-en un autre.</translation>
    </message>
    <message>
        <source>Write %1 as the old name, an equals sign and the new name (--rename).</source>
        <translation>Écrivez %1 avec l’ancien nom, un signe égal et le nouveau nom (--rename).</translation>
    </message>
    <message>
        <source>It could not be unpacked into the temporary folder: %1</source>
        <translation>Il n’a pas pu être décompressé dans le dossier temporaire&#xa0;: %1</translation>
    </message>
    <message>
        <source>The gzip archive is damaged, or was cut short.</source>
        <translation>L’archive gzip est endommagée ou incomplète.</translation>
    </message>
    <message>
        <source>It is an archive that holds neither a spreadsheet nor a table.</source>
        <translation>C’est une archive qui ne contient ni classeur ni tableau.</translation>
    </message>
    <message>
        <source>The archive holds %1. Only the largest, %2, was read. Name another (--sheet), or stack them all (--all-sheets).</source>
        <translation>L’archive contient %1. Seul le plus gros fichier, %2, a été lu. Nommez-en un autre (--sheet), ou empilez-les tous (--all-sheets).</translation>
    </message>
    <message>
        <source>It unpacks to more than 4 GB, the most that Covaria opens. Export fewer rows or columns.</source>
        <translation>Une fois décompressé, il dépasse 4 Go, le maximum que Covaria ouvre. Exportez moins de lignes ou de colonnes.</translation>
    </message>
    <message>
        <source>It would swell to more than %1 times its size, as no real export does. If you trust it, unpack it first.</source>
        <translation>Il atteindrait plus de %1 fois sa taille, ce que ne fait aucun export réel. Si vous lui faites confiance, décompressez-le d’abord.</translation>
    </message>
    <message>
        <source>The sheet of a workbook, or the file in a zip archive. By default, it is the one that holds the data.</source>
        <translation>La feuille d’un classeur, ou le fichier d’une archive zip. Par défaut, c’est celle qui contient les données.</translation>
    </message>
    <message>
        <source>Keep titles as a column</source>
        <translation>Garder les titres en colonne</translation>
    </message>
    <message>
        <source>If blocks of rows each have a title, adds a column that gives each row its title.</source>
        <translation>Si chaque bloc de lignes a un titre, ajoute une colonne qui donne à chaque ligne son titre.</translation>
    </message>
    <message>
        <source>Renamed columns</source>
        <translation>Colonnes renommées</translation>
    </message>
    <message>
        <source>Gives a column another name, as OLD=NEW.</source>
        <translation>Donne un autre nom à une colonne, sous la forme ANCIEN=NOUVEAU.</translation>
    </message>
    <message numerus="yes">
        <source>{It begins|They begin} with %1.</source>
        <translation>
            <numerusform>Elle commence par %1.</numerusform>
            <numerusform>Elles commencent par %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{Row|Rows} %1 {is|are} a footer, and {was|were} left out.</source>
        <translation>
            <numerusform>La ligne %1 est un pied de tableau, et a été écartée.</numerusform>
            <numerusform>Les lignes %1 sont un pied de tableau, et ont été écartées.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{Row|Rows} %1 {holds|hold} limits or statistics rather than readings, and {was|were} left out.</source>
        <translation>
            <numerusform>La ligne %1 contient des limites ou des statistiques plutôt que des mesures, et a été écartée.</numerusform>
            <numerusform>Les lignes %1 contiennent des limites ou des statistiques plutôt que des mesures, et ont été écartées.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{Row|Rows} %1 {is a note|are notes}, and {was|were} left out.</source>
        <translation>
            <numerusform>La ligne %1 est une note, et a été écartée.</numerusform>
            <numerusform>Les lignes %1 sont des notes, et ont été écartées.</numerusform>
        </translation>
    </message>
    <message>
        <source>The rows come in blocks, each with a title. To tell the blocks apart, keep the titles as a column (--keep-titles).</source>
        <translation>Les lignes forment des blocs, chacun avec un titre. Pour distinguer les blocs, gardez les titres en colonne (--keep-titles).</translation>
    </message>
    <message>
        <source>Only the sheet %1 was read, and not %2. If the data is on another sheet, name it (--sheet). If the table goes on there, stack all sheets (--all-sheets).</source>
        <translation>Seule la feuille %1 a été lue, et non %2. Si les données sont sur une autre feuille, nommez-la (--sheet). Si le tableau s’y poursuit, empilez toutes les feuilles (--all-sheets).</translation>
    </message>
    <message>
        <source>Column %1 was read as dates, since its digits look like a year, a month and a day. Set its type if that is wrong.</source>
        <translation>La colonne %1 a été lue comme des dates, car ses chiffres ressemblent à une année, un mois et un jour. Fixez son type si c’est faux.</translation>
    </message>
    <message>
        <source>The times in %1 were up to %2 ms off whole seconds, as a spreadsheet&apos;s can be, and were rounded.</source>
        <translation>Les heures de %1 s’écartaient de la seconde entière d’au plus %2 ms, comme cela arrive dans un tableur, et ont été arrondies.</translation>
    </message>
    <message>
        <source>The sheet %1 was read, because it holds far more data than %2 (--sheet).</source>
        <translation>La feuille %1 a été lue, car elle contient bien plus de données que %2 (--sheet).</translation>
    </message>
    <message>
        <source>If a column has another name now, rename it (--rename).</source>
        <translation>Si une colonne a changé de nom, renommez-la (--rename).</translation>
    </message>
    <message>
        <source>%1 has too many arguments. Write a decimal number with a point, as in 0.5.</source>
        <translation>%1 a trop d’arguments. Écrivez un nombre décimal avec un point, comme 0.5.</translation>
    </message>
    <message>
        <source>Here log(x) is the natural logarithm, but in Excel it has the base 10. Write ln(x) or log10(x).</source>
        <translation>Ici, log(x) est le logarithme népérien, alors que dans Excel il est en base 10. Écrivez ln(x) ou log10(x).</translation>
    </message>
    <message>
        <source>Here the week begins on Monday, but in Excel on Sunday. Write weekday(x, 2) for Monday, or weekday(x, 1) for Sunday.</source>
        <translation>Ici, la semaine commence le lundi, mais dans Excel le dimanche. Écrivez weekday(x, 2) pour le lundi, ou weekday(x, 1) pour le dimanche.</translation>
    </message>
    <message>
        <source>Here days(from, to) takes the earlier date first, but Excel takes it last. Write hours(from, to) / 24.</source>
        <translation>Ici, days(début, fin) prend d’abord la date la plus ancienne, alors qu’Excel la prend en dernier. Écrivez hours(début, fin) / 24.</translation>
    </message>
    <message>
        <source>%1 works across the columns of each row, as in %1(a, b), and not down a column. For a figure of the whole column, type the number that the Data page shows.</source>
        <translation>%1 porte sur les colonnes de chaque ligne, comme dans %1(a, b), et non sur une colonne entière. Pour un résumé de toute la colonne, saisissez le nombre qu’affiche la page Données.</translation>
    </message>
    <message>
        <source>This comma separates two arguments. If it is a decimal mark, write %1; otherwise put a space after it.</source>
        <translation>Cette virgule sépare deux arguments. S’il s’agit d’une virgule décimale, écrivez %1&#xa0;; sinon, faites-la suivre d’une espace.</translation>
    </message>
    <message>
        <source>Here -x^2 is negative, but Excel squares the sign too. Write -(x^2) or (-x)^2.</source>
        <translation>Ici, -x^2 est négatif, alors qu’Excel élève aussi le signe au carré. Écrivez -(x^2) ou (-x)^2.</translation>
    </message>
    <message>
        <source>Here a^b^c starts from the right, but in Excel from the left. Write a^(b^c) or (a^b)^c.</source>
        <translation>Ici, a^b^c se calcule à partir de la droite, mais dans Excel à partir de la gauche. Écrivez a^(b^c) ou (a^b)^c.</translation>
    </message>
    <message>
        <source>Here &amp; means “and”, and does not join texts as in Excel. Write “and” between two tests.</source>
        <translation>Ici, &amp; signifie «&#xa0;et&#xa0;», et n’assemble pas des textes comme dans Excel. Écrivez «&#xa0;and&#xa0;» entre deux tests.</translation>
    </message>
    <message>
        <source>Here dates and times count in seconds, but in Excel in days. Write hours(from, to) or days(from, to) for a difference, and 2h or 1d for a length of time.</source>
        <translation>Ici, les dates et les heures se comptent en secondes, mais dans Excel en jours. Écrivez hours(début, fin) ou days(début, fin) pour une différence, et 2h ou 1d pour une durée.</translation>
    </message>
    <message>
        <source>This is computed as arithmetic. A date goes in quotation marks, as in &quot;2025-03-31&quot;.</source>
        <translation>Ceci est calculé comme une opération. Une date se met entre guillemets, comme &quot;2025-03-31&quot;.</translation>
    </message>
    <message>
        <source>This comma could be a decimal mark, or separate thousands. Write %1 or %2.</source>
        <translation>Cette virgule peut être décimale, ou séparer les milliers. Écrivez %1 ou %2.</translation>
    </message>
    <message>
        <source>%1 has no meaning here. Name each column, as in sum(a, b, c), and put a time in quotation marks.</source>
        <translation>%1 n’a pas de sens ici. Nommez chaque colonne, comme dans sum(a, b, c), et mettez une heure entre guillemets.</translation>
    </message>
    <message>
        <source>%1 of %2 and %3 of %4 do not count time in the same way. Both must be dates, or times of day, or numbers in one unit. If one holds dates written as numbers, read it as a date (--type or --join-type).</source>
        <translation>%1 de %2 et %3 de %4 ne comptent pas le temps de la même façon. Les deux doivent être des dates, des heures, ou des nombres dans une même unité. Si l’une contient des dates écrites en chiffres, lisez-la comme une date (--type ou --join-type).</translation>
    </message>
    <message>
        <source>%1 of %2 has too many digits to be told apart as numbers, and a spreadsheet may have cut them off. Export it again, and read it as text in both files (--type and --join-type).</source>
        <translation>%1 de %2 a trop de chiffres pour que des nombres les distinguent, et un tableur a pu les tronquer. Exportez-la de nouveau, et lisez-la comme du texte dans les deux fichiers (--type et --join-type).</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {key was|keys were} matched despite case, spaces or needless zeros, as %1 with %2.</source>
        <translation>
            <numerusform>%Ln clé a été appariée malgré la casse, les espaces ou des zéros superflus, comme %1 avec %2.</numerusform>
            <numerusform>%Ln clés ont été appariées malgré la casse, les espaces ou des zéros superflus, comme %1 avec %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{Row|Rows} %1 {reads|read} %2 in the hour that repeats when the clocks go back, so {its|their} readings may be an hour off.</source>
        <translation>
            <numerusform>La ligne %1 lit %2 pendant l’heure qui se répète au passage à l’heure d’hiver&#xa0;; ses mesures peuvent donc être décalées d’une heure.</numerusform>
            <numerusform>Les lignes %1 lisent %2 pendant l’heure qui se répète au passage à l’heure d’hiver&#xa0;; leurs mesures peuvent donc être décalées d’une heure.</numerusform>
        </translation>
    </message>
    <message>
        <source>Match the columns</source>
        <translation>Apparier les colonnes</translation>
    </message>
    <message>
        <source>Not in the new file</source>
        <translation>Absente du nouveau fichier</translation>
    </message>
    <message>
        <source>The new data lacks these columns. If one only has another name now, choose that name. The column then keeps its old name, its marks and its formulas. A column that is not in the new file loses its marks.</source>
        <translation>Ces colonnes manquent dans les nouvelles données. Si l’une a seulement changé de nom, choisissez ce nom. La colonne garde alors son ancien nom, ses marques et ses formules. Une colonne absente du nouveau fichier perd ses marques.</translation>
    </message>
    <message>
        <source>%1 can only stand for one column.</source>
        <translation>%1 ne peut désigner qu’une seule colonne.</translation>
    </message>
    <message>
        <source>&amp;Rename this column…</source>
        <translation>&amp;Renommer cette colonne…</translation>
    </message>
    <message>
        <source>Rename the column</source>
        <translation>Renommer la colonne</translation>
    </message>
    <message>
        <source>R&amp;ead this column as</source>
        <translation>Lire cette colonne comm&amp;e</translation>
    </message>
    <message>
        <source>the change of type</source>
        <translation>le changement de type</translation>
    </message>
    <message>
        <source>the new name</source>
        <translation>le nouveau nom</translation>
    </message>
    <message>
        <source>Column %1 seems to hold times written as digits, but was not read as times. If they count from 1970, set its type to date (--type).</source>
        <translation>La colonne %1 semble contenir des dates écrites en chiffres, mais n’a pas été lue comme telle. Si elles sont comptées depuis 1970, donnez-lui le type date (--type).</translation>
    </message>
    <message>
        <source>The setting %1 has no effect with these other settings (--%2).</source>
        <translation>Le réglage %1 est sans effet avec ces autres réglages (--%2).</translation>
    </message>
    <message>
        <source>The accepted risk that an analysis names at least one column as a driver when it has no effect (the familywise error rate). A lower rate also misses more real drivers.</source>
        <translation>Le risque accepté qu’une analyse désigne comme facteur au moins une colonne sans effet (taux d’erreur global). Un taux plus bas laisse aussi échapper plus de vrais facteurs.</translation>
    </message>
    <message>
        <source>Recommends the model with the lowest error. Otherwise a simpler model is recommended if it is statistically tied with that one.</source>
        <translation>Recommande le modèle à l’erreur la plus faible. Sinon, un modèle plus simple est recommandé s’il est statistiquement à égalité avec lui.</translation>
    </message>
    <message>
        <source>Recommends the best linear model, whose equation can be read and copied to Excel, even if another model predicts better.</source>
        <translation>Recommande le meilleur modèle linéaire, dont l’équation peut être lue et copiée dans Excel, même si un autre modèle prédit mieux.</translation>
    </message>
    <message>
        <source>A Gaussian process often predicts a smooth response best, but the saved model then contains values from real rows of your data.</source>
        <translation>Un processus gaussien prédit souvent le mieux une réponse régulière, mais le modèle enregistré contient alors des valeurs de lignes réelles de vos données.</translation>
    </message>
    <message>
        <source>Compares several models by cross-validation, and says how well the response can be predicted, what drives it and what to beware of.</source>
        <translation>Compare plusieurs modèles par validation croisée, et dit avec quelle précision la réponse peut être prédite, ce qui la détermine et à quoi prendre garde.</translation>
    </message>
    <message>
        <source>A promised change (--promised) can only be entered for a single response. With several responses, the model predicts the change of each one.</source>
        <translation>Un changement promis (--promised) ne peut être saisi que pour une seule réponse. Avec plusieurs réponses, le modèle prédit le changement de chacune.</translation>
    </message>
    <message>
        <source>Draws a control chart, says whether the response is capable of meeting its specification, and compares before with after.</source>
        <translation>Trace une carte de contrôle, dit si la réponse est capable de tenir sa spécification, et compare l’avant et l’après.</translation>
    </message>
    <message>
        <source>The origin of a change is the column in which it first appears. The real cause may be something that is not measured. When a variable is under control, the change appears in the controller&apos;s output instead of in that variable. A column that breaks its usual relation with the others has a faulty sensor, or is affected by something that does not affect them.</source>
        <translation>L’origine d’un changement est la colonne où il apparaît d’abord. La vraie cause peut n’être mesurée nulle part. Quand une grandeur est régulée, le changement apparaît dans la sortie du régulateur et non dans cette grandeur. Une colonne qui rompt sa relation habituelle avec les autres a un capteur défaillant, ou subit une influence qui ne les touche pas.</translation>
    </message>
    <message>
        <source>A period of normal operation, with which the other rows are compared. If automatic, Covaria looks for a stable period.</source>
        <translation>Une période de marche normale, à laquelle les autres lignes sont comparées. En automatique, Covaria cherche une période stable.</translation>
    </message>
    <message>
        <source>A table of data from normal operation, or a reference that was saved earlier.</source>
        <translation>Un tableau de données de marche normale, ou une référence enregistrée auparavant.</translation>
    </message>
    <message>
        <source>The share of normal rows that may exceed the alarm limit.</source>
        <translation>La part des lignes normales qui peut dépasser la limite d’alarme.</translation>
    </message>
    <message>
        <source>Saves each row&apos;s score, alarm limit and alarm, and the column most likely at fault.</source>
        <translation>Enregistre le score, la limite d’alarme et l’alarme de chaque ligne, ainsi que la colonne la plus probablement en cause.</translation>
    </message>
    <message>
        <source>Saves the reference, so that later data can be compared with it (--reference-file).</source>
        <translation>Enregistre la référence, pour pouvoir lui comparer des données ultérieures (--reference-file).</translation>
    </message>
    <message>
        <source>Which methods also get a learning curve: their prediction error plotted against the number of training rows.</source>
        <translation>Les méthodes qui reçoivent aussi une courbe d’apprentissage&#xa0;: leur erreur de prédiction en fonction du nombre de lignes d’apprentissage.</translation>
    </message>
    <message>
        <source>Choose the columns to plot: either Trends (--trends), or both Across (--x) and Upwards (--y).</source>
        <translation>Choisissez les colonnes à tracer&#xa0;: soit Tendances (--trends), soit à la fois En abscisse (--x) et En ordonnée (--y).</translation>
    </message>
    <message>
        <source>The columns to plot one above the other, on a common time axis.</source>
        <translation>Les colonnes à tracer l’une au-dessus de l’autre, sur un même axe de temps.</translation>
    </message>
    <message>
        <source>The column on the scatter plot&apos;s horizontal axis. A category gives box plots.</source>
        <translation>La colonne en abscisse du nuage de points. Une catégorie donne des boîtes à moustaches.</translation>
    </message>
    <message>
        <source>The column that sets the colour of the scatter plot&apos;s points.</source>
        <translation>La colonne qui donne leur couleur aux points du nuage.</translation>
    </message>
    <message>
        <source>Colours the points by the order of the rows, unless a colour column is chosen.</source>
        <translation>Colore les points selon l’ordre des lignes, sauf si une colonne de couleur est choisie.</translation>
    </message>
    <message>
        <source>Limit lines for this plot only, written like specification limits. They replace the specification limits in the plot.</source>
        <translation>Des lignes de limite pour ce seul graphique, écrites comme des limites de spécification. Elles y remplacent les limites de spécification.</translation>
    </message>
    <message>
        <source>Complete uses every column. Marginal leaves out the redundant columns, which other columns can predict. Plug-in starts from Marginal, and adds the part of each redundant column that the others do not explain.</source>
        <translation>Complet utilise toutes les colonnes. Marginal écarte les colonnes redondantes, que d’autres colonnes permettent de prédire. Plug-in part de Marginal, et ajoute la part de chaque colonne redondante que les autres n’expliquent pas.</translation>
    </message>
    <message>
        <source>For the method Hidden regimes: saves the table, with each row&apos;s regime as a last column.</source>
        <translation>Pour la méthode des régimes cachés&#xa0;: enregistre le tableau, avec le régime de chaque ligne en dernière colonne.</translation>
    </message>
    <message>
        <source>How many of the missing cells hold a status word, an error or other text instead of a value.</source>
        <translation>Combien de cellules manquantes contiennent un mot d’état, une erreur ou un autre texte au lieu d’une valeur.</translation>
    </message>
    <message>
        <source>Says how the file was read: each column&apos;s type, missing values and range, and the time order and lots of the rows.</source>
        <translation>Dit comment le fichier a été lu&#xa0;: le type, les valeurs manquantes et l’étendue de chaque colonne, ainsi que l’ordre chronologique et les lots des lignes.</translation>
    </message>
    <message>
        <source>Shows where values are missing, how they are filled in (imputed), and how far the filled values can be trusted.</source>
        <translation>Montre où des valeurs manquent, comment elles sont complétées (imputées), et à quel point on peut se fier aux valeurs complétées.</translation>
    </message>
    <message>
        <source>Besides the filled table, saves this many numbered copies in which the missing values are drawn at random (multiple imputation).</source>
        <translation>En plus du tableau complété, enregistre ce nombre de copies numérotées, où les valeurs manquantes sont tirées au hasard (imputation multiple).</translation>
    </message>
    <message>
        <source>Saves the table with its missing values filled in, as .csv or .xlsx.</source>
        <translation>Enregistre le tableau avec ses valeurs manquantes complétées, en .csv ou .xlsx.</translation>
    </message>
    <message>
        <source>Saves a table that gives the standard deviation of each filled value, in that value&apos;s cell.</source>
        <translation>Enregistre un tableau qui donne l’écart-type de chaque valeur complétée, dans la cellule de cette valeur.</translation>
    </message>
    <message>
        <source>Chooses the runs of a trial (a designed experiment), says what effects they can detect, and writes the run sheet. After Analyse, it proposes the factors itself.</source>
        <translation>Choisit les essais d’un plan d’expériences, dit quels effets ils peuvent détecter, et écrit la feuille d’essais. Après Analyser, propose de lui-même les facteurs.</translation>
    </message>
    <message>
        <source>Saves the runs in random order, with an empty column for the response. Choose PDF for a sheet to print.</source>
        <translation>Enregistre les essais dans un ordre aléatoire, avec une colonne vide pour la réponse. Choisissez PDF pour une feuille à imprimer.</translation>
    </message>
    <message>
        <source>Uses a model to predict each row, with a 95% prediction interval, and flags the rows whose prediction should not be trusted.</source>
        <translation>Prédit chaque ligne avec un modèle, avec un intervalle de prédiction à 95&#xa0;%, et signale les lignes dont la prédiction n’est pas fiable.</translation>
    </message>
    <message>
        <source>For a model that was fitted to two joined files: the log or the batch traces that go with the rows to predict. This file is joined in the same way as when the model was fitted.</source>
        <translation>Pour un modèle ajusté sur deux fichiers joints&#xa0;: l’historique ou les traces de lots qui correspondent aux lignes à prédire. Ce fichier est joint de la même façon que lors de l’ajustement.</translation>
    </message>
    <message>
        <source>The row of the file for which to show how much each column raises or lowers the prediction. If automatic, the row with the highest prediction is shown.</source>
        <translation>La ligne du fichier pour laquelle montrer de combien chaque colonne augmente ou diminue la prédiction. En automatique, c’est la ligne à la prédiction la plus haute.</translation>
    </message>
    <message>
        <source>The saved table also says, for each row, whether it is an extrapolation, which sensor is suspect, whether earlier readings are lacking, and whether the process is in a state unknown to the model.</source>
        <translation>Le tableau enregistré dit aussi, pour chaque ligne, si c’est une extrapolation, quel capteur est suspect, s’il manque des mesures antérieures, et si le procédé est dans un état inconnu du modèle.</translation>
    </message>
    <message>
        <source>Saves each prediction with its 95% prediction interval.</source>
        <translation>Enregistre chaque prédiction avec son intervalle de prédiction à 95&#xa0;%.</translation>
    </message>
    <message>
        <source>Saves the prepared table.</source>
        <translation>Enregistre le tableau préparé.</translation>
    </message>
    <message>
        <source>The setting %1 cannot be read. Write it as “Cooling time = 20”.</source>
        <translation>Le réglage %1 est illisible. Écrivez-le ainsi&#xa0;: «&#xa0;Cooling time = 20&#xa0;».</translation>
    </message>
    <message>
        <source>Simulates the press of the moulding example. It fills in the results of a run sheet, or produces a week of data at new settings.</source>
        <translation>Simule la presse de l’exemple de moulage. Elle remplit les résultats d’une feuille d’essais, ou produit une semaine de données à de nouveaux réglages.</translation>
    </message>
    <message>
        <source>Saves the completed run sheet, or the week&apos;s log.</source>
        <translation>Enregistre la feuille d’essais remplie, ou l’historique de la semaine.</translation>
    </message>
    <message>
        <source>What-if finds the settings that best satisfy all the responses at once, and how far each setting may vary.</source>
        <translation>La page Scénarios trouve les réglages qui satisfont au mieux toutes les réponses à la fois, et de combien chaque réglage peut varier.</translation>
    </message>
    <message>
        <source>These findings come from observational data. One trial can test them all, if every response is measured in each run.</source>
        <translation>Ces conclusions viennent de données d’observation. Un seul plan d’essais peut les tester toutes, si chaque réponse est mesurée à chaque essai.</translation>
    </message>
    <message>
        <source>Each response has its own findings, with the sizes of the effects and how far to trust them.</source>
        <translation>Chaque réponse a ses propres conclusions, avec la taille des effets et la confiance qu’on peut leur accorder.</translation>
    </message>
    <message>
        <source>No response was used to explain another. The risk of a false driver applies to each response separately, so with many responses, at least one false driver becomes more likely.</source>
        <translation>Aucune réponse n’a servi à en expliquer une autre. Le risque de faux facteur vaut pour chaque réponse séparément&#xa0;: avec de nombreuses réponses, il devient donc plus probable d’en avoir au moins un.</translation>
    </message>
    <message>
        <source>If automatic, the value in the paper that describes this design is used.</source>
        <translation>En automatique, c’est la valeur de l’article qui décrit ce plan.</translation>
    </message>
    <message>
        <source>The setting to vary. Automatic varies R² if the design has one and you did not set it.</source>
        <translation>Le réglage à faire varier. Automatique fait varier le R² si le plan en a un et que vous ne l’avez pas fixé.</translation>
    </message>
    <message>
        <source>The values to try for the varied setting, such as “0.1, 0.5, 0.9”. If automatic, the values in the CorReg thesis are used.</source>
        <translation>Les valeurs à essayer pour le réglage qui varie, comme «&#xa0;0.1, 0.5, 0.9&#xa0;». En automatique, ce sont celles de la thèse sur CorReg.</translation>
    </message>
    <message>
        <source>How many data sets are simulated at each value.</source>
        <translation>Le nombre de jeux de données simulés pour chaque valeur.</translation>
    </message>
    <message>
        <source>Whether CorReg&apos;s models search for the sub-regressions, or are given the true ones.</source>
        <translation>Indique si les modèles de CorReg cherchent les sous-régressions, ou reçoivent les vraies.</translation>
    </message>
    <message>
        <source>Generates data from a known model, as in the published papers, and shows how close each method comes to that model.</source>
        <translation>Génère des données d’après un modèle connu, comme dans les articles publiés, et montre à quel point chaque méthode s’en approche.</translation>
    </message>
    <message numerus="yes">
        <source>%1 {is a new driver|are new drivers}.</source>
        <translation>
            <numerusform>%1 est un nouveau facteur.</numerusform>
            <numerusform>%1 sont de nouveaux facteurs.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 now {acts|act} in the opposite direction.</source>
        <translation>
            <numerusform>%1 agit désormais en sens inverse.</numerusform>
            <numerusform>%1 agissent désormais en sens inverse.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 no longer {has|have} an effect.</source>
        <translation>
            <numerusform>%1 n’a plus d’effet.</numerusform>
            <numerusform>%1 n’ont plus d’effet.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 {is|are} no longer named, but these rows do not rule {it|them} out.</source>
        <translation>
            <numerusform>%1 n’est plus désigné, mais ces lignes ne l’excluent pas.</numerusform>
            <numerusform>%1 ne sont plus désignés, mais ces lignes ne les excluent pas.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 {is still a driver|are still drivers}.</source>
        <translation>
            <numerusform>%1 reste un facteur.</numerusform>
            <numerusform>%1 restent des facteurs.</numerusform>
        </translation>
    </message>
    <message>
        <source>The drivers have changed.</source>
        <translation>Les facteurs ont changé.</translation>
    </message>
    <message>
        <source>The drivers are the same.</source>
        <translation>Les facteurs sont les mêmes.</translation>
    </message>
    <message>
        <source>The rate was %1, and is %2 in the %3 new rows.</source>
        <translation>Le taux était de %1&#xa0;; il est de %2 dans les %3 nouvelles lignes.</translation>
    </message>
    <message>
        <source>The mean was %1, and is %2 in the %3 new rows.</source>
        <translation>La moyenne était de %1&#xa0;; elle est de %2 dans les %3 nouvelles lignes.</translation>
    </message>
    <message>
        <source>It drifts too slowly to tell whether that is a real change.</source>
        <translation>La réponse dérive trop lentement pour dire si ce changement est réel.</translation>
    </message>
    <message>
        <source>That is more than its usual variation explains.</source>
        <translation>C’est plus que ce que sa variation habituelle explique.</translation>
    </message>
    <message>
        <source>That is within its usual variation.</source>
        <translation>Cela reste dans sa variation habituelle.</translation>
    </message>
    <message>
        <source>The response has risen.</source>
        <translation>La réponse a augmenté.</translation>
    </message>
    <message>
        <source>The response has fallen.</source>
        <translation>La réponse a diminué.</translation>
    </message>
    <message>
        <source>The earlier model still predicts.</source>
        <translation>Le modèle précédent prédit toujours.</translation>
    </message>
    <message>
        <source>The earlier model predicts less well than it did.</source>
        <translation>Le modèle précédent prédit moins bien qu’avant.</translation>
    </message>
    <message>
        <source>The earlier model no longer predicts.</source>
        <translation>Le modèle précédent ne prédit plus.</translation>
    </message>
    <message>
        <source>Its typical error in the new rows is %1, where %2 was expected.</source>
        <translation>Son erreur typique sur les nouvelles lignes est de %1, alors qu’on attendait %2.</translation>
    </message>
    <message>
        <source>If you saved it, replace it with the model of this run.</source>
        <translation>Si vous l’avez enregistré, remplacez-le par le modèle de cette analyse.</translation>
    </message>
    <message>
        <source>The file has too few new rows to compare the level of the response, or to check the earlier model.</source>
        <translation>Le fichier a trop peu de nouvelles lignes pour comparer le niveau de la réponse ou vérifier le modèle précédent.</translation>
    </message>
    <message>
        <source>The response has other outcomes than before, so its rate cannot be compared.</source>
        <translation>La réponse n’a plus les mêmes issues&#xa0;; son taux ne peut donc pas être comparé.</translation>
    </message>
    <message>
        <source>The earlier model could not be checked. %1</source>
        <translation>Le modèle précédent n’a pas pu être vérifié. %1</translation>
    </message>
    <message>
        <source>Since the last run</source>
        <translation>Depuis la dernière analyse</translation>
    </message>
    <message>
        <source>%1, since the last run</source>
        <translation>%1, depuis la dernière analyse</translation>
    </message>
    <message>
        <source>Two linked columns, written “A, B”, whose roles are swapped, so that the explained column becomes the predictor. The result says how much fit is lost.</source>
        <translation>Deux colonnes liées, écrites «&#xa0;A, B&#xa0;», dont les rôles sont échangés&#xa0;: la colonne expliquée devient le prédicteur. Le résultat dit ce que l’ajustement y perd.</translation>
    </message>
    <message>
        <source>Repeats the search on this many resamples of the rows, to see how often each link is found again. If automatic, the window and reports use 20, for tables of up to 300 columns.</source>
        <translation>Répète la recherche sur ce nombre de rééchantillons des lignes, pour voir combien de fois chaque lien est retrouvé. En automatique, la fenêtre et les rapports en utilisent 20, jusqu’à 300 colonnes.</translation>
    </message>
    <message>
        <source>Finds which columns are redundant, and the equations (sub-regressions) that predict them from the other columns.</source>
        <translation>Trouve les colonnes redondantes, et les équations (sous-régressions) qui les prédisent à partir des autres colonnes.</translation>
    </message>
    <message>
        <source>A specification limit of the response, used to compute the expected share out of specification. If you enter neither limit, the limits of the column or of the model are used.</source>
        <translation>Une limite de spécification de la réponse, qui sert à calculer la part hors spécification attendue. Si vous ne saisissez aucune des deux limites, celles de la colonne ou du modèle sont utilisées.</translation>
    </message>
    <message>
        <source>A value for a column, written “A = 1.5”. The other columns keep their starting values, or follow this one if they are linked to it.</source>
        <translation>Une valeur pour une colonne, écrite «&#xa0;A = 1.5&#xa0;». Les autres colonnes gardent leur valeur de départ, ou suivent celle-ci si elles lui sont liées.</translation>
    </message>
    <message>
        <source>When you move a column, the columns downstream of it change too. If Work from the levers is off, every column tied to it by a sub-regression changes.</source>
        <translation>Quand vous modifiez une colonne, celles qui sont en aval changent aussi. Si Partir des leviers est décoché, toutes celles qu’une sous-régression lui lie changent.</translation>
    </message>
    <message>
        <source>With the model of Findings, changing a column has the effect that Findings estimated for it. When this is off, What-if shows the model&apos;s plain prediction, which may rely on columns that are only correlated with the response.</source>
        <translation>Avec le modèle des Conclusions, modifier une colonne a l’effet que les Conclusions ont estimé pour elle. Si la case est décochée, la page Scénarios montre la simple prédiction du modèle, qui peut reposer sur des colonnes seulement corrélées à la réponse.</translation>
    </message>
    <message>
        <source>With several responses or classes, the one to which the goal, the target and the two limits apply. If automatic, the first one is used.</source>
        <translation>Avec plusieurs réponses ou classes, celle à laquelle s’appliquent l’objectif, la cible et les deux limites. En automatique, c’est la première.</translation>
    </message>
    <message>
        <source>The desirability of a response: its unacceptable value and then its ideal value, written “Yield = 80..97”. A target between two unacceptable values is written “Width = 55..57.5..60”.</source>
        <translation>La désirabilité d’une réponse&#xa0;: sa valeur inacceptable puis sa valeur idéale, écrites «&#xa0;Yield = 80..97&#xa0;». Une cible entre deux valeurs inacceptables s’écrit «&#xa0;Width = 55..57.5..60&#xa0;».</translation>
    </message>
    <message>
        <source>The two settings on the axes of the plot. If automatic, the first two columns that may move are used.</source>
        <translation>Les deux réglages portés sur les axes du graphique. En automatique, ce sont les deux premières colonnes modifiables.</translation>
    </message>
    <message>
        <source>The lowest acceptable chance of a good part anywhere in the operating window, from 0 to 1. If automatic, it is 0.95, or a little below the best achievable chance.</source>
        <translation>La plus faible probabilité acceptable d’une pièce bonne en tout point de la fenêtre opératoire, de 0 à 1. En automatique, c’est 0,95, ou un peu moins que la meilleure probabilité possible.</translation>
    </message>
    <message>
        <source>A column that a suggestion may change. Write “A” to stay within its observed range, or “A = 10..20” to give bounds. If automatic, the columns marked as settings are used, or else the levers.</source>
        <translation>Une colonne qu’une suggestion peut modifier. Écrivez «&#xa0;A&#xa0;» pour rester dans sa plage observée, ou «&#xa0;A = 10..20&#xa0;» pour donner des bornes. En automatique, ce sont les colonnes marquées comme réglages, ou à défaut les leviers.</translation>
    </message>
    <message>
        <source>Lets a suggestion use combinations of values that the plant has never run. It then only respects the bounds of the columns that may move.</source>
        <translation>Permet à une suggestion d’utiliser des combinaisons de valeurs que l’usine n’a jamais pratiquées. Elle ne respecte alors que les bornes des colonnes modifiables.</translation>
    </message>
    <message>
        <source>A scenario to compare with the others, written “Name: A = 1.5; B = 2”.</source>
        <translation>Un scénario à comparer aux autres, écrit «&#xa0;Nom: A = 1.5; B = 2&#xa0;».</translation>
    </message>
    <message>
        <source>Saves the recommended ranges, which exist once you have asked for the settings that best meet the limits of several responses. Choose PDF for a sheet to print.</source>
        <translation>Enregistre les plages recommandées, qui existent une fois demandés les réglages qui respectent au mieux les limites de plusieurs réponses. Choisissez PDF pour une feuille à imprimer.</translation>
    </message>
    <message>
        <source>Only Analyse can take a column of classes as the response.</source>
        <translation>Seul Analyser peut prendre une colonne de classes comme réponse.</translation>
    </message>
    <message>
        <source>No column is left to explain the response with.</source>
        <translation>Il ne reste aucune colonne pour expliquer la réponse.</translation>
    </message>
    <message numerus="yes">
        <source>%1 is undefined for %Ln {value|values} of %2, which became {a missing value|missing values}.</source>
        <translation>
            <numerusform>%1 n’est pas défini pour %Ln valeur de %2, devenue manquante.</numerusform>
            <numerusform>%1 n’est pas défini pour %Ln valeurs de %2, devenues manquantes.</numerusform>
        </translation>
    </message>
    <message>
        <source>How to combine several readings of a tag in one interval.</source>
        <translation>Comment combiner plusieurs mesures d’un repère dans un même intervalle.</translation>
    </message>
    <message>
        <source>The character encoding of the file, such as UTF-8.</source>
        <translation>L’encodage des caractères du fichier, par exemple UTF-8.</translation>
    </message>
    <message>
        <source>The character that separates the cells. Give its name, or the character itself.</source>
        <translation>Le caractère qui sépare les cellules. Donnez son nom, ou le caractère lui-même.</translation>
    </message>
    <message>
        <source>The decimal mark of numbers written as text. The other mark then separates thousands.</source>
        <translation>Le séparateur décimal des nombres écrits en texte. L’autre signe sépare alors les milliers.</translation>
    </message>
    <message>
        <source>Numbers or words that mark a missing value, with commas between them.</source>
        <translation>Les nombres ou les mots qui signalent une valeur manquante, séparés par des virgules.</translation>
    </message>
    <message>
        <source>Values such as -9999 are treated as missing in the columns where they lie far from the other values.</source>
        <translation>Les valeurs comme -9999 sont traitées comme manquantes dans les colonnes où elles sont très loin des autres.</translation>
    </message>
    <message>
        <source>The value to use for a result below a detection limit, such as &lt;0.010. A result such as &gt;100 is replaced by its limit, unless you choose a gap, which makes it missing too.</source>
        <translation>La valeur à utiliser pour un résultat sous une limite de détection, comme &lt;0.010. Un résultat comme &gt;100 est remplacé par sa limite, sauf si vous choisissez une lacune&#xa0;: il devient alors manquant lui aussi.</translation>
    </message>
    <message>
        <source>Keeps the readings that a quality column marks as bad.</source>
        <translation>Garde les mesures qu’une colonne de qualité signale comme mauvaises.</translation>
    </message>
    <message>
        <source>If each tag has its own time column, aligns all tags on one common time column.</source>
        <translation>Si chaque repère a sa propre colonne de temps, aligne tous les repères sur une colonne de temps commune.</translation>
    </message>
    <message>
        <source>The time stamps in %1 pass twice through the hour from %2, when the clocks went back. Sorting by time mixes the rows of these two hours. An export in UTC avoids that.</source>
        <translation>Les horodatages de %1 passent deux fois par l’heure qui commence à %2, lors du retour à l’heure d’hiver. Un tri chronologique mélange les lignes de ces deux heures. Un export en UTC évite cela.</translation>
    </message>
    <message>
        <source>Each tag has a time column of its own, and their time stamps differ. The tags were aligned, with a row for each %1. To pair the values row by row instead, turn off Align tags by time (--no-align).</source>
        <translation>Chaque repère a sa propre colonne de temps, et leurs horodatages diffèrent. Les repères ont été alignés, avec un pas de %1. Pour apparier plutôt les valeurs ligne à ligne, désactivez l’alignement par le temps (--no-align).</translation>
    </message>
    <message>
        <source>The format of %1 was also guessed.</source>
        <translation>Le format de %1 a lui aussi été deviné.</translation>
    </message>
    <message>
        <source>Results beyond a limit of measurement were treated in the same way in %1.</source>
        <translation>Les résultats au-delà d’une limite de mesure ont été traités de la même façon dans %1.</translation>
    </message>
    <message>
        <source>Cells that could not be read as values also count as missing in %1.</source>
        <translation>Les cellules illisibles comme valeurs comptent aussi comme manquantes dans %1.</translation>
    </message>
    <message numerus="yes">
        <source>%1 fills %Ln {cell|cells} of %2, far from the other values. If it is a code for a missing value, treat it as missing (--sentinels-missing).</source>
        <translation>
            <numerusform>%1 remplit %Ln cellule de %2, loin des autres valeurs. Si c’est un code de valeur manquante, traitez-le comme tel (--sentinels-missing).</numerusform>
            <numerusform>%1 remplit %Ln cellules de %2, loin des autres valeurs. Si c’est un code de valeur manquante, traitez-le comme tel (--sentinels-missing).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The model is a sum of %Ln {tree|trees} of depth %1, with a learning rate of %2.</source>
        <translation>
            <numerusform>Le modèle est une somme de %Ln arbre de profondeur %1, avec un taux d’apprentissage de %2.</numerusform>
            <numerusform>Le modèle est une somme de %Ln arbres de profondeur %1, avec un taux d’apprentissage de %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>The depth limits how many columns can interact. If automatic, 4 or 7 is chosen by testing on held-out rows.</source>
        <translation>La profondeur limite le nombre de colonnes qui peuvent interagir. En automatique, 4 ou 7 est choisi par un test sur des lignes mises de côté.</translation>
    </message>
    <message>
        <source>The number of trees. With more trees, each one has a smaller learning rate. If automatic, the number depends on the size of the table.</source>
        <translation>Le nombre d’arbres. Plus il y en a, plus le taux d’apprentissage de chacun est petit. En automatique, il dépend de la taille du tableau.</translation>
    </message>
    <message>
        <source>Fits only this many columns: those most correlated with the response. If automatic, columns are screened only for the methods that would be slow with many columns.</source>
        <translation>N’ajuste que ce nombre de colonnes&#xa0;: les plus corrélées à la réponse. En automatique, la présélection ne vaut que pour les méthodes qui seraient lentes avec beaucoup de colonnes.</translation>
    </message>
    <message>
        <source>The starting means %2 cannot be read. Write at most %1 numbers of ordinary size, such as “0, 2.5, 15”.</source>
        <translation>Les moyennes de départ %2 sont illisibles. Écrivez au plus %1 nombres de taille ordinaire, comme «&#xa0;0, 2.5, 15&#xa0;».</translation>
    </message>
    <message>
        <source>A column is assigned to a group only if its probability of belonging there exceeds this threshold. Without a threshold, it is assigned to its most probable group.</source>
        <translation>Une colonne n’est affectée à un groupe que si sa probabilité d’y appartenir dépasse ce seuil. Sans seuil, elle est affectée à son groupe le plus probable.</translation>
    </message>
    <message>
        <source>Models the probability of a yes/no response, instead of treating its values as the numbers 0 and 1.</source>
        <translation>Modélise la probabilité d’une réponse oui/non, au lieu de traiter ses valeurs comme les nombres 0 et 1.</translation>
    </message>
    <message>
        <source>Stochastic EM (SEM) updates the parameters after each random draw of the groups. Monte Carlo EM (MCEM) averages several draws, and is slower.</source>
        <translation>L’EM stochastique (SEM) met à jour les paramètres après chaque tirage aléatoire des groupes. L’EM de Monte-Carlo (MCEM) fait la moyenne de plusieurs tirages, et il est plus lent.</translation>
    </message>
    <message>
        <source>How the effects are first estimated. Each start perturbs that estimate and divides it into groups.</source>
        <translation>La façon dont les effets sont d’abord estimés. Chaque départ perturbe cette estimation et la divise en groupes.</translation>
    </message>
    <message>
        <source>Your own starting value for the mean effect b of each group, such as “0, 3, 15”, on the scale of the fit.</source>
        <translation>Votre valeur de départ pour l’effet moyen b de chaque groupe, comme «&#xa0;0, 3, 15&#xa0;», à l’échelle de l’ajustement.</translation>
    </message>
    <message>
        <source>The number of iterations that every start runs. If automatic, poor starts are stopped early, and the best one runs until its estimates settle.</source>
        <translation>Le nombre d’itérations de chaque départ. En automatique, les mauvais départs sont arrêtés tôt, et le meilleur continue jusqu’à ce que ses estimations se stabilisent.</translation>
    </message>
    <message>
        <source>How many times each column&apos;s group is redrawn (a Gibbs sweep) in each iteration of the burn-in.</source>
        <translation>Combien de fois le groupe de chaque colonne est tiré à nouveau (un balayage de Gibbs) à chaque itération de la chauffe.</translation>
    </message>
    <message>
        <source>The number of random draws from which the likelihood and the probabilities of membership are estimated.</source>
        <translation>Le nombre de tirages aléatoires qui servent à estimer la vraisemblance et les probabilités d’appartenance.</translation>
    </message>
    <message>
        <source>The number of Gibbs sweeps between two draws that are kept.</source>
        <translation>Le nombre de balayages de Gibbs entre deux tirages conservés.</translation>
    </message>
    <message>
        <source>The starting effect %1 cannot be read. Write it as “A = 1.5”.</source>
        <translation>L’effet de départ %1 est illisible. Écrivez-le sous la forme «&#xa0;A = 1.5&#xa0;».</translation>
    </message>
    <message>
        <source>How uncertain it is which group each column belongs to. 0 means certain.</source>
        <translation>L’incertitude sur le groupe de chaque colonne. 0 signifie qu’il est certain.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {column is|columns are} above the threshold in several groups, and {was|were} assigned to the most probable one.</source>
        <translation>
            <numerusform>%Ln colonne dépasse le seuil dans plusieurs groupes, et a été affectée au plus probable.</numerusform>
            <numerusform>%Ln colonnes dépassent le seuil dans plusieurs groupes, et ont été affectées au plus probable.</numerusform>
        </translation>
    </message>
    <message>
        <source>The columns separate yes from no without a single error (complete separation), so the data cannot determine the size of the effects.</source>
        <translation>Les colonnes séparent les oui des non sans aucune erreur (séparation complète)&#xa0;: les données ne peuvent donc pas déterminer la taille des effets.</translation>
    </message>
    <message>
        <source>After burn-in, the sizes of the groups changed in %1 of the %2 iterations, as the chain tried other groupings.</source>
        <translation>Après la chauffe, la taille des groupes a changé dans %1 des %2 itérations, la chaîne essayant d’autres regroupements.</translation>
    </message>
    <message>
        <source>No group changed size after iteration %1, so the lines are flat: the chain stayed with the grouping that it had found.</source>
        <translation>Aucun groupe n’a changé de taille après l’itération %1, d’où des courbes plates&#xa0;: la chaîne a gardé le regroupement qu’elle avait trouvé.</translation>
    </message>
    <message>
        <source>All %1 starts agree: they reached about the same likelihood.</source>
        <translation>Les %1 départs concordent&#xa0;: ils ont atteint à peu près la même vraisemblance.</translation>
    </message>
    <message>
        <source>The starts do not agree: only one of the %1 reached the best likelihood, so a better grouping may exist. Ask for more starts (--starts).</source>
        <translation>Les départs ne concordent pas&#xa0;: un seul des %1 a atteint la meilleure vraisemblance, et un meilleur regroupement peut donc exister. Demandez plus de départs (--starts).</translation>
    </message>
    <message>
        <source>The starts agree in part: %1 of the %2 reached about the best likelihood, and the others ended on a poorer fit.</source>
        <translation>Les départs concordent en partie&#xa0;: %1 des %2 ont atteint à peu près la meilleure vraisemblance, et les autres ont fini sur un moins bon ajustement.</translation>
    </message>
    <message>
        <source>Each of the %1 starts ran %2 iterations, and the traces are those of the best one.</source>
        <translation>Chacun des %1 départs a fait %2 itérations, et les traces sont celles du meilleur.</translation>
    </message>
    <message>
        <source>The poorer of the %1 starts were stopped early. The traces are those of the best one, which ran %2 iterations.</source>
        <translation>Les moins bons des %1 départs ont été arrêtés tôt. Les traces sont celles du meilleur, qui a fait %2 itérations.</translation>
    </message>
    <message>
        <source>Mean effects after burn-in, magnified</source>
        <translation>Effets moyens après la chauffe, agrandis</translation>
    </message>
    <message>
        <source>b − estimate</source>
        <translation>b − estimation</translation>
    </message>
    <message>
        <source>Do the starts agree?</source>
        <translation>Les départs concordent-ils&#xa0;?</translation>
    </message>
    <message>
        <source>Starts, from best to worst</source>
        <translation>Départs, du meilleur au moins bon</translation>
    </message>
    <message>
        <source>Log-likelihood lost</source>
        <translation>Log-vraisemblance perdue</translation>
    </message>
    <message>
        <source>As good as the best</source>
        <translation>Aussi bon que le meilleur</translation>
    </message>
    <message>
        <source>Poorer fit</source>
        <translation>Moins bon ajustement</translation>
    </message>
    <message numerus="yes">
        <source>These plots follow the estimation of the model with %Ln {group|groups}. Each estimate is the mean of its trace after burn-in.</source>
        <translation>
            <numerusform>Ces graphiques suivent l’estimation du modèle à %Ln groupe. Chaque estimation est la moyenne de sa trace après la chauffe.</numerusform>
            <numerusform>Ces graphiques suivent l’estimation du modèle à %Ln groupes. Chaque estimation est la moyenne de sa trace après la chauffe.</numerusform>
        </translation>
    </message>
    <message>
        <source>If you do not set it, it is chosen by cross-validation.</source>
        <translation>Si vous ne fixez pas cette valeur, elle est choisie par validation croisée.</translation>
    </message>
    <message>
        <source>The number of folds in the cross-validation that a method uses to choose its own settings.</source>
        <translation>Le nombre de plis de la validation croisée par laquelle une méthode choisit ses propres réglages.</translation>
    </message>
    <message>
        <source>The criterion that chooses the model&apos;s size. AIC favours prediction, and BIC favours smaller models. ICL favours well separated groups, and equals BIC for a method without groups.</source>
        <translation>Le critère qui choisit la taille du modèle. AIC favorise la prédiction, et BIC les modèles plus petits. ICL favorise des groupes bien séparés, et équivaut à BIC pour une méthode sans groupes.</translation>
    </message>
    <message>
        <source>How many times the algorithm is started for each number of groups. If automatic, it is 20 for regimes, and depends on the size of the data for CLERE.</source>
        <translation>Le nombre de lancements de l’algorithme pour chaque nombre de groupes. En automatique, c’est 20 pour les régimes, et cela dépend de la taille des données pour CLERE.</translation>
    </message>
    <message>
        <source>Models the probability of a yes/no response by logistic regression, rather than treating it as the numbers 0 and 1.</source>
        <translation>Modélise la probabilité d’une réponse oui/non par régression logistique, au lieu de la traiter comme les nombres 0 et 1.</translation>
    </message>
    <message numerus="yes">
        <source>The model averages the predictions of %Ln deep {tree|trees}.</source>
        <translation>
            <numerusform>Le modèle fait la moyenne des prédictions de %Ln arbre profond.</numerusform>
            <numerusform>Le modèle fait la moyenne des prédictions de %Ln arbres profonds.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The model is a linear trend plus a smooth local correction around each of %Ln {row|rows}.</source>
        <translation>
            <numerusform>Le modèle est une tendance linéaire, plus une correction locale lisse autour de %Ln ligne.</numerusform>
            <numerusform>Le modèle est une tendance linéaire, plus une correction locale lisse autour de %Ln lignes.</numerusform>
        </translation>
    </message>
    <message>
        <source>The largest number of rows around which the model makes a local correction. More centres follow finer detail, but take longer.</source>
        <translation>Le plus grand nombre de lignes autour desquelles le modèle fait une correction locale. Plus de centres suivent des détails plus fins, mais prennent plus de temps.</translation>
    </message>
    <message>
        <source>This cluster&apos;s share of the sum of the absolute values of all fitted coefficients.</source>
        <translation>La part de cette grappe dans la somme des valeurs absolues de tous les coefficients ajustés.</translation>
    </message>
    <message>
        <source>Columns that belong together, written “A, B, C”. If you give none, the clusters are found from the correlations.</source>
        <translation>Des colonnes qui vont ensemble, écrites «&#xa0;A, B, C&#xa0;». Si vous n’en donnez pas, les grappes sont déduites des corrélations.</translation>
    </message>
    <message>
        <source>An eigenvalue of R is kept only if it is at least this share of the sum of the eigenvalues.</source>
        <translation>Une valeur propre de R n’est gardée que si elle atteint cette part de la somme des valeurs propres.</translation>
    </message>
    <message>
        <source>The penalty of the preliminary ridge regression that gives the terms their weights.</source>
        <translation>La pénalité de la régression ridge préliminaire qui donne leurs poids aux termes.</translation>
    </message>
    <message>
        <source>How strongly the coefficients of correlated columns are pulled towards each other.</source>
        <translation>La force avec laquelle les coefficients des colonnes corrélées sont rapprochés.</translation>
    </message>
    <message>
        <source>With a higher power, only the most strongly correlated columns are pulled together.</source>
        <translation>Avec une puissance plus élevée, seules les colonnes les plus corrélées sont rapprochées.</translation>
    </message>
    <message>
        <source>How much the coefficient would vary with another sample of rows.</source>
        <translation>De combien le coefficient varierait avec un autre échantillon de lignes.</translation>
    </message>
    <message>
        <source>The p-value: the probability that a column without any effect would get a coefficient at least this large.</source>
        <translation>La valeur p&#xa0;: la probabilité qu’une colonne sans effet obtienne un coefficient au moins aussi grand.</translation>
    </message>
    <message>
        <source>The variance inflation factor: how many times correlation with the other columns multiplies this coefficient&apos;s variance. Above 10, the coefficient is unstable.</source>
        <translation>Le facteur d’inflation de la variance&#xa0;: par combien la corrélation avec les autres colonnes multiplie la variance de ce coefficient. Au-delà de 10, le coefficient est instable.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {column is|columns are} nearly determined by the others (VIF above 10), so {its coefficient is|their coefficients are} unstable: %1. The marginal model avoids this collinearity.</source>
        <translation>
            <numerusform>%Ln colonne est presque déterminée par les autres (VIF supérieur à 10), et son coefficient est donc instable&#xa0;: %1. Le modèle marginal évite cette colinéarité.</numerusform>
            <numerusform>%Ln colonnes sont presque déterminées par les autres (VIF supérieur à 10), et leurs coefficients sont donc instables&#xa0;: %1. Le modèle marginal évite cette colinéarité.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 rows are a small sample for %2 columns, so these coefficients are unstable.</source>
        <translation>%1 lignes font un petit échantillon pour %2 colonnes&#xa0;: ces coefficients sont donc instables.</translation>
    </message>
    <message>
        <source>Stepwise selection stopped when it reached half as many columns as rows, and probably overfits. Prefer the lasso.</source>
        <translation>La sélection pas à pas s’est arrêtée en atteignant moitié autant de colonnes que de lignes, et surajuste probablement. Préférez le lasso.</translation>
    </message>
    <message>
        <source>For data logged over time. The effects are then estimated mainly from the changes between consecutive rows, and depend less on columns that merely drift together with the response.</source>
        <translation>Pour des données enregistrées au fil du temps. Les effets sont alors estimés surtout d’après les variations entre lignes consécutives, et dépendent moins des colonnes qui ne font que dériver avec la réponse.</translation>
    </message>
    <message>
        <source>With Least angle, a column never leaves the model once it has entered. With Lasso, it may leave. With Stagewise, a coefficient only moves in the direction of its column&apos;s correlation with the residuals.</source>
        <translation>Avec la variante du moindre angle, une colonne entrée dans le modèle n’en sort jamais. Avec le lasso, elle peut en sortir. Avec la variante par petits pas, un coefficient n’évolue que dans le sens de la corrélation de sa colonne avec les résidus.</translation>
    </message>
    <message>
        <source>%1 with autocorrelated errors</source>
        <translation>%1 avec erreurs autocorrélées</translation>
    </message>
    <message>
        <source>A limit of the 95% confidence interval of that difference.</source>
        <translation>Une borne de l’intervalle de confiance à 95&#xa0;% de cette différence.</translation>
    </message>
    <message>
        <source>The average probability that the rows assigned to this regime really belong to it.</source>
        <translation>La probabilité moyenne que les lignes affectées à ce régime lui appartiennent vraiment.</translation>
    </message>
    <message>
        <source>The response, adjusted to the mean values of the covariates</source>
        <translation>La réponse, ramenée aux valeurs moyennes des covariables</translation>
    </message>
    <message>
        <source>The regimes over time</source>
        <translation>Les régimes au fil du temps</translation>
    </message>
    <message numerus="yes">
        <source>The algorithm had not converged after %Ln {iteration|iterations}. There may be fewer regimes.</source>
        <translation>
            <numerusform>L’algorithme n’avait pas convergé après %Ln itération. Il y a peut-être moins de régimes.</numerusform>
            <numerusform>L’algorithme n’avait pas convergé après %Ln itérations. Il y a peut-être moins de régimes.</numerusform>
        </translation>
    </message>
    <message>
        <source>Mean fits by least squares. Huber and log-cosh are robust to outliers. Quantile and expectile model the high or the low values of the response.</source>
        <translation>Moyenne ajuste par les moindres carrés. Huber et log-cosh sont robustes aux valeurs aberrantes. Quantile et expectile modélisent les valeurs hautes ou basses de la réponse.</translation>
    </message>
    <message>
        <source>The quantile or expectile to model: 0.5 is the centre of the distribution, and 0.9 is its upper part.</source>
        <translation>Le quantile ou l’expectile à modéliser&#xa0;: 0,5 est le centre de la distribution, et 0,9 sa partie haute.</translation>
    </message>
    <message>
        <source>The number of resamples used to compute the confidence intervals. With 0, no intervals are computed.</source>
        <translation>Le nombre de rééchantillons qui servent à calculer les intervalles de confiance. Avec 0, aucun intervalle n’est calculé.</translation>
    </message>
    <message>
        <source>How much the effect of one standard deviation of the first column grows when the second column rises by one standard deviation.</source>
        <translation>De combien augmente l’effet d’un écart-type de la première colonne quand la seconde monte d’un écart-type.</translation>
    </message>
    <message>
        <source>How many of the most promising columns may have curved effects and two-way interactions. If automatic, the number grows with the number of rows, up to 12.</source>
        <translation>Combien des colonnes les plus prometteuses peuvent avoir des effets courbes et des interactions deux à deux. En automatique, ce nombre croît avec le nombre de lignes, jusqu’à 12.</translation>
    </message>
    <message>
        <source>The maximum depth of the tree: the largest number of splits on the way to a leaf.</source>
        <translation>La profondeur maximale de l’arbre&#xa0;: le plus grand nombre de divisions pour arriver à une feuille.</translation>
    </message>
    <message>
        <source>The minimum number of rows in a leaf. A node is split only if it has three times this many rows.</source>
        <translation>Le nombre minimal de lignes d’une feuille. Un nœud n’est divisé que s’il a trois fois ce nombre de lignes.</translation>
    </message>
    <message>
        <source>Its Gaussian process also contains values from real rows, and cannot work without them. To share no rows, analyse without a Gaussian process, or choose another method.</source>
        <translation>Son processus gaussien contient aussi des valeurs de lignes réelles, et ne peut pas s’en passer. Pour ne partager aucune ligne, analysez sans processus gaussien, ou choisissez une autre méthode.</translation>
    </message>
    <message>
        <source>%1 is not a Covaria model, or is damaged. Fit a model and save it again (--save).</source>
        <translation>%1 n’est pas un modèle Covaria, ou est endommagé. Ajustez un modèle et enregistrez-le à nouveau (--save).</translation>
    </message>
    <message>
        <source>The model was fitted with a second file, %1. Join a file like it (%2).</source>
        <translation>Le modèle a été ajusté avec un second fichier, %1. Joignez un fichier semblable (%2).</translation>
    </message>
    <message>
        <source>%1 was not joined in the same way as when the model was fitted (%2), so the predictions may be wrong.</source>
        <translation>%1 n’a pas été joint de la même façon que lors de l’ajustement du modèle (%2)&#xa0;: les prédictions peuvent donc être fausses.</translation>
    </message>
    <message numerus="yes">
        <source>In %Ln {row|rows}, a usual relation between columns (a sub-regression) no longer holds. The likely faulty sensor: %1.</source>
        <translation>
            <numerusform>Dans %Ln ligne, une relation habituelle entre colonnes (une sous-régression) ne tient plus. Capteur probablement défaillant&#xa0;: %1.</numerusform>
            <numerusform>Dans %Ln lignes, une relation habituelle entre colonnes (une sous-régression) ne tient plus. Capteur probablement défaillant&#xa0;: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {row lacks|rows lack} part of the %1 of earlier readings that the model needs, at the start of the file or after a break or a long gap. {Its prediction interval is|Their prediction intervals are} therefore wider.</source>
        <translation>
            <numerusform>Il manque à %Ln ligne une partie des %1 de mesures antérieures dont le modèle a besoin, au début du fichier ou après une interruption ou une longue lacune. Son intervalle de prédiction est donc plus large.</numerusform>
            <numerusform>Il manque à %Ln lignes une partie des %1 de mesures antérieures dont le modèle a besoin, au début du fichier ou après une interruption ou une longue lacune. Leurs intervalles de prédiction sont donc plus larges.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {row lacks|rows lack} the earlier readings needed to compute %1, which was estimated from the other columns instead. {Its prediction interval is|Their prediction intervals are} therefore wider. Include earlier rows in the file to avoid this.</source>
        <translation>
            <numerusform>Il manque à %Ln ligne les mesures antérieures nécessaires au calcul de %1, qui a été estimé d’après les autres colonnes. Son intervalle de prédiction est donc plus large. Pour l’éviter, incluez des lignes antérieures dans le fichier.</numerusform>
            <numerusform>Il manque à %Ln lignes les mesures antérieures nécessaires au calcul de %1, qui a été estimé d’après les autres colonnes. Leurs intervalles de prédiction sont donc plus larges. Pour l’éviter, incluez des lignes antérieures dans le fichier.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {row has|rows have} missing values, which were filled from the other columns. {Its prediction interval is|Their prediction intervals are} therefore wider.</source>
        <translation>
            <numerusform>%Ln ligne a des valeurs manquantes, complétées d’après les autres colonnes. Son intervalle de prédiction est donc plus large.</numerusform>
            <numerusform>%Ln lignes ont des valeurs manquantes, complétées d’après les autres colonnes. Leurs intervalles de prédiction sont donc plus larges.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is not a Covaria structure, or is damaged. Save the structure again from Correlations (--save).</source>
        <translation>%1 n’est pas une structure Covaria, ou est endommagé. Enregistrez à nouveau la structure depuis la page Corrélations (--save).</translation>
    </message>
    <message>
        <source>%1 has categories that the model has not seen, which are treated as missing values: %2.</source>
        <translation>%1 a des catégories que le modèle n’a pas vues, traitées comme des valeurs manquantes&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The starting value of the random number generator. The same data, settings and seed always give the same result.</source>
        <translation>La valeur de départ du générateur de nombres aléatoires. Les mêmes données, les mêmes réglages et la même graine donnent toujours le même résultat.</translation>
    </message>
    <message>
        <source>%1 is in %2 in %3, but in %4 in the earlier rows. Nothing was converted, and the new values are kept in a separate column, %5.</source>
        <translation>%1 est en %2 dans %3, mais en %4 dans les lignes précédentes. Rien n’a été converti, et les nouvelles valeurs sont gardées dans une colonne distincte, %5.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {row has|rows have} a missing value in the filter %1, and {does|do} not pass.</source>
        <translation>
            <numerusform>%Ln ligne a une valeur manquante dans le filtre %1, et ne passe pas.</numerusform>
            <numerusform>%Ln lignes ont une valeur manquante dans le filtre %1, et ne passent pas.</numerusform>
        </translation>
    </message>
    <message>
        <source>The rows have no time stamps in a known unit. Give a number of rows.</source>
        <translation>Les lignes n’ont pas d’horodatage dans une unité connue. Donnez un nombre de lignes.</translation>
    </message>
    <message>
        <source>The distance to look back must be a whole number of rows, or a time such as 90min.</source>
        <translation>Le recul doit être un nombre entier de lignes, ou une durée comme 90min.</translation>
    </message>
    <message numerus="yes">
        <source>The result is undefined in %Ln {row|rows}, as after a division by zero, and is a missing value there.</source>
        <translation>
            <numerusform>Le résultat n’est pas défini dans %Ln ligne, comme après une division par zéro, et y est une valeur manquante.</numerusform>
            <numerusform>Le résultat n’est pas défini dans %Ln lignes, comme après une division par zéro, et y est une valeur manquante.</numerusform>
        </translation>
    </message>
    <message>
        <source>their time stamps coincide</source>
        <translation>leurs horodatages coïncident</translation>
    </message>
    <message numerus="yes">
        <source>%Ln column {name was|names were} already in use, so a number was added: %1.</source>
        <translation>
            <numerusform>%Ln nom de colonne était déjà pris&#xa0;; un numéro a donc été ajouté&#xa0;: %1.</numerusform>
            <numerusform>%Ln noms de colonnes étaient déjà pris&#xa0;; un numéro a donc été ajouté&#xa0;: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The time stamps have no known unit, so give a plain number in the same unit as the time stamps.</source>
        <translation>Les horodatages n’ont pas d’unité connue&#xa0;: donnez donc un simple nombre, dans la même unité qu’eux.</translation>
    </message>
    <message>
        <source>This join setting (--%1) only applies when the files are joined by time (--%2 %3).</source>
        <translation>Ce réglage de jointure (--%1) ne s’applique que si les fichiers sont joints par le temps (--%2 %3).</translation>
    </message>
    <message>
        <source>How to summarise the rows that belong to one key or one time window. If automatic, their mean is used, and for a batch trace also their count and duration.</source>
        <translation>Comment résumer les lignes d’une même clé ou d’une même fenêtre de temps. En automatique, c’est leur moyenne, et pour la trace d’un lot aussi leur nombre et leur durée.</translation>
    </message>
    <message>
        <source>The key or time column on which the two files are matched, written “batch”, or “A=B” if its names differ. If automatic, Covaria proposes one.</source>
        <translation>La colonne de clé ou de temps sur laquelle les deux fichiers sont appariés, écrite «&#xa0;lot&#xa0;», ou «&#xa0;A=B&#xa0;» si ses noms diffèrent. En automatique, Covaria en propose une.</translation>
    </message>
    <message>
        <source>Summarises the readings over this length of time, such as 2h, up to and including each row&apos;s time stamp. Without a window, each row takes the most recent earlier reading, and Analyse looks for delays in the log.</source>
        <translation>Résume les mesures sur cette durée, par exemple 2h, jusqu’à l’horodatage de chaque ligne inclus. Sans fenêtre, chaque ligne prend la dernière mesure antérieure, et Analyser cherche des retards dans l’historique.</translation>
    </message>
    <message>
        <source>Summarises the readings from the time in this column to the time on which the files are matched.</source>
        <translation>Résume les mesures depuis l’instant donné par cette colonne jusqu’à celui sur lequel les fichiers sont appariés.</translation>
    </message>
    <message>
        <source>Reads the log this much earlier, for example when the product takes 30min to reach the place where it is sampled.</source>
        <translation>Lit l’historique plus tôt de cette durée, par exemple quand le produit met 30min à atteindre le point de prélèvement.</translation>
    </message>
    <message>
        <source>Also summarises each phase of a batch&apos;s trace. Name the column that identifies the phase. Without such a column, the batches are aligned by the shape of their traces.</source>
        <translation>Résume aussi chaque phase de la trace d’un lot. Indiquez la colonne qui identifie la phase. Sans une telle colonne, les lots sont alignés d’après la forme de leurs traces.</translation>
    </message>
    <message>
        <source>If automatic, time stamps are matched by time, and any other key must be equal in both files.</source>
        <translation>En automatique, les horodatages sont appariés par le temps, et toute autre clé doit être égale dans les deux fichiers.</translation>
    </message>
    <message>
        <source>If the most recent reading is older than this, the row gets a missing value. If automatic, the limit is about five sampling intervals of that column.</source>
        <translation>Si la dernière mesure est plus ancienne, la ligne reçoit une valeur manquante. En automatique, la limite est d’environ cinq pas d’échantillonnage de la colonne.</translation>
    </message>
    <message>
        <source>Includes the readings taken while the plant was stopped in the summaries of a window.</source>
        <translation>Inclut dans les résumés d’une fenêtre les mesures prises pendant un arrêt de l’usine.</translation>
    </message>
    <message>
        <source>The columns to take from the second file. If you choose none, all are taken.</source>
        <translation>Les colonnes à prendre dans le second fichier. Si vous n’en choisissez aucune, toutes sont prises.</translation>
    </message>
    <message>
        <source>In a join by time, summaries need a window (--window) or a start column (--from).</source>
        <translation>Dans une jointure par le temps, les résumés demandent une fenêtre (--window) ou une colonne de début (--from).</translation>
    </message>
    <message>
        <source>In a join by time, phases need a window (--window) or a start column (--from).</source>
        <translation>Dans une jointure par le temps, les phases demandent une fenêtre (--window) ou une colonne de début (--from).</translation>
    </message>
    <message>
        <source>the time stamp is empty</source>
        <translation>l’horodatage est vide</translation>
    </message>
    <message>
        <source>The log is read %1 before each time stamp.</source>
        <translation>L’historique est lu %1 avant chaque horodatage.</translation>
    </message>
    <message numerus="yes">
        <source>%1 has exactly the time stamp of most rows, but {row|rows} %2 took an earlier reading. To get a missing value instead, set the oldest reading to 0 (--max-age 0).</source>
        <translation>
            <numerusform>%1 a exactement l’horodatage de la plupart des lignes, mais la ligne %2 a pris une mesure antérieure. Pour obtenir plutôt une valeur manquante, mettez l’âge maximal à 0 (--max-age 0).</numerusform>
            <numerusform>%1 a exactement l’horodatage de la plupart des lignes, mais les lignes %2 ont pris une mesure antérieure. Pour obtenir plutôt une valeur manquante, mettez l’âge maximal à 0 (--max-age 0).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{Row|Rows} %1 {falls|fall} a fraction of a second before a reading of %2, and took the previous reading. If the time stamps are meant to be equal, set the clock ahead by 1s (--clock 1s).</source>
        <translation>
            <numerusform>La ligne %1 tombe une fraction de seconde avant une mesure de %2, et a pris la mesure précédente. Si les horodatages sont censés être égaux, mettez l’avance de l’horloge à 1s (--clock 1s).</numerusform>
            <numerusform>Les lignes %1 tombent une fraction de seconde avant une mesure de %2, et ont pris la mesure précédente. Si les horodatages sont censés être égaux, mettez l’avance de l’horloge à 1s (--clock 1s).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {row|rows} of %1 {has|have} no time stamp, and could not be joined.</source>
        <translation>
            <numerusform>%Ln ligne de %1 n’a pas d’horodatage, et n’a pas pu être jointe.</numerusform>
            <numerusform>%Ln lignes de %1 n’ont pas d’horodatage, et n’ont pas pu être jointes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {row|rows} of %1 {repeats|repeat} a time stamp. If the file holds several lines or machines, also join on the column that identifies them (--on).</source>
        <translation>
            <numerusform>%Ln ligne de %1 répète un horodatage. Si le fichier couvre plusieurs lignes de production ou machines, joignez aussi sur la colonne qui les identifie (--on).</numerusform>
            <numerusform>%Ln lignes de %1 répètent un horodatage. Si le fichier couvre plusieurs lignes de production ou machines, joignez aussi sur la colonne qui les identifie (--on).</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has far fewer readings than %2 has rows, so each reading is repeated in the rows that follow it. That is suitable if its columns are possible causes. To use one of them as the response, open that file first and join the other file to it.</source>
        <translation>%1 a bien moins de mesures que %2 n’a de lignes&#xa0;: chaque mesure est donc répétée dans les lignes qui la suivent. Cela convient si ses colonnes sont des causes possibles. Pour prendre l’une d’elles comme réponse, ouvrez d’abord ce fichier et joignez-lui l’autre.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {row has|rows have} no match in %1, and {gets|get} missing values in that file&apos;s columns.</source>
        <translation>
            <numerusform>%Ln ligne n’a pas de correspondance dans %1, et reçoit des valeurs manquantes dans les colonnes de ce fichier.</numerusform>
            <numerusform>%Ln lignes n’ont pas de correspondance dans %1, et reçoivent des valeurs manquantes dans les colonnes de ce fichier.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The traces were aligned by their shape, and cut into %Ln {phase|phases}.</source>
        <translation>
            <numerusform>Les traces ont été alignées d’après leur forme, et découpées en %Ln phase.</numerusform>
            <numerusform>Les traces ont été alignées d’après leur forme, et découpées en %Ln phases.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has the same time stamps as an earlier file but other values, as another production line would, so the rows of both were kept.</source>
        <translation>%1 a les mêmes horodatages qu’un fichier précédent mais d’autres valeurs, comme une autre ligne de production&#xa0;: les lignes des deux ont donc été gardées.</translation>
    </message>
    <message numerus="yes">
        <source>The first %Ln {row|rows} of %1 repeat earlier ones. There are no time stamps to show whether the files overlap, so they were kept. Exclude them if they are the same rows.</source>
        <translation>
            <numerusform>Le début de %1 (%Ln ligne) répète des lignes antérieures. Faute d’horodatage pour montrer si les fichiers se recouvrent, il a été gardé. Excluez-le s’il s’agit des mêmes lignes.</numerusform>
            <numerusform>Le début de %1 (%Ln lignes) répète des lignes antérieures. Faute d’horodatage pour montrer si les fichiers se recouvrent, il a été gardé. Excluez-le s’il s’agit des mêmes lignes.</numerusform>
        </translation>
    </message>
    <message>
        <source>The time stamps of %1 name their time zone and were converted to UTC, but those of %2 do not. Unless they are in UTC too, the two clocks differ (--clock).</source>
        <translation>Les horodatages de %1 indiquent leur fuseau et ont été convertis en UTC, mais pas ceux de %2. À moins qu’ils ne soient aussi en UTC, les deux horloges diffèrent (--clock).</translation>
    </message>
    <message>
        <source>The order of day and month in %1 was guessed, and is the opposite of that in %2. If both files write dates the same way, set the date order (--date-order %3).</source>
        <translation>L’ordre du jour et du mois dans %1 a été deviné, et il est l’inverse de celui de %2. Si les deux fichiers écrivent les dates de la même façon, fixez l’ordre des dates (--date-order %3).</translation>
    </message>
    <message>
        <source>The tests allow for autocorrelation between consecutive readings. They cannot tell why the process changed. They overstate the improvement if the date of the change was picked from the chart, or if the change was made just after an unusually bad period.</source>
        <translation>Les tests tiennent compte de l’autocorrélation entre mesures consécutives. Ils ne disent pas pourquoi le procédé a changé. Ils surestiment l’amélioration si la date du changement a été choisie sur la carte, ou si le changement a suivi une période inhabituellement mauvaise.</translation>
    </message>
    <message>
        <source>Cp and Pp compare the width of the specification with six standard deviations. Cpk and Ppk compare the distance from the mean to the nearer limit with three standard deviations. Cp and Cpk use the short-term standard deviation, and Pp and Ppk use the overall standard deviation.</source>
        <translation>Cp et Pp comparent la largeur de la spécification à six écarts-types. Cpk et Ppk comparent la distance entre la moyenne et la limite la plus proche à trois écarts-types. Cp et Cpk utilisent l’écart-type à court terme, Pp et Ppk l’écart-type global.</translation>
    </message>
    <message>
        <source>Control chart of individual readings (I chart)</source>
        <translation>Carte de contrôle des valeurs individuelles (carte I)</translation>
    </message>
    <message>
        <source>The data cannot tell whether that is a real change: consecutive values are so strongly correlated (autocorrelation) that they count as only about %1 independent values. Collect data over a longer period.</source>
        <translation>Les données ne disent pas si ce changement est réel&#xa0;: les valeurs consécutives sont si corrélées (autocorrélation) qu’elles ne comptent que pour environ %1 valeurs indépendantes. Recueillez des données sur une plus longue période.</translation>
    </message>
    <message>
        <source>The measured change agrees with that expectation.</source>
        <translation>Le changement mesuré est conforme à cette attente.</translation>
    </message>
    <message>
        <source>The measured change is larger than expected.</source>
        <translation>Le changement mesuré est plus grand qu’attendu.</translation>
    </message>
    <message>
        <source>The measured change falls short of that expectation.</source>
        <translation>Le changement mesuré est en deçà de cette attente.</translation>
    </message>
    <message>
        <source>The data cannot yet tell whether the expected change was achieved.</source>
        <translation>Les données ne disent pas encore si le changement attendu a été obtenu.</translation>
    </message>
    <message>
        <source>The expected change was %1.</source>
        <translation>Le changement attendu était %1.</translation>
    </message>
    <message>
        <source>Given the change in %1, What-if predicts %2.</source>
        <translation>Compte tenu du changement de %1, la page Scénarios prédit %2.</translation>
    </message>
    <message>
        <source>%1 may or may not be capable of meeting its specification, %2: these readings cannot tell whether its Ppk of %3 is truly above the usual minimum of 1.33.</source>
        <translation>On ne peut pas dire si %1 est capable de tenir sa spécification, %2&#xa0;: ces mesures ne montrent pas si son Ppk de %3 dépasse vraiment le minimum usuel de 1,33.</translation>
    </message>
    <message>
        <source>%1 is not capable of meeting its specification, %2: more readings are out of specification than its Ppk of %3 implies.</source>
        <translation>%1 n’est pas capable de tenir sa spécification, %2&#xa0;: il y a plus de mesures hors spécification que ne l’implique son Ppk de %3.</translation>
    </message>
    <message>
        <source>%1 is capable of meeting its specification, %2: its Ppk of %3 is above the usual minimum of 1.33.</source>
        <translation>%1 est capable de tenir sa spécification, %2&#xa0;: son Ppk de %3 dépasse le minimum usuel de 1,33.</translation>
    </message>
    <message>
        <source>%1 is not capable of meeting its specification, %2: its Ppk of %3 is below the usual minimum of 1.33.</source>
        <translation>%1 n’est pas capable de tenir sa spécification, %2&#xa0;: son Ppk de %3 est sous le minimum usuel de 1,33.</translation>
    </message>
    <message>
        <source>Enter its specification limits to see whether the process is capable.</source>
        <translation>Saisissez ses limites de spécification pour savoir si le procédé est capable.</translation>
    </message>
    <message>
        <source>Of the readings, %1 lie outside the specification. A fitted %2 distribution predicts %3.</source>
        <translation>Parmi les mesures, %1 sont hors spécification. Une loi %2 ajustée en prédit %3.</translation>
    </message>
    <message>
        <source>The readings are skewed, so this Ppk is computed from the fitted distribution. Assuming a normal distribution would give a Ppk of %1. The table shows both values.</source>
        <translation>Les mesures sont asymétriques&#xa0;: ce Ppk est donc calculé d’après la loi ajustée. Une loi normale donnerait un Ppk de %1. Le tableau donne les deux valeurs.</translation>
    </message>
    <message>
        <source>The variation is small enough, but the mean is off centre. If the process were centred between the limits, its Ppk would reach %1 (Pp).</source>
        <translation>La variation est assez faible, mais la moyenne est décentrée. Si le procédé était centré entre les limites, son Ppk atteindrait %1 (Pp).</translation>
    </message>
    <message>
        <source>The short-term variation is smaller than the overall variation. Without its shifts and drifts, the process would reach a capability of %1 (Cpk).</source>
        <translation>La variation à court terme est plus faible que la variation globale. Sans ses sauts ni ses dérives, le procédé atteindrait une capabilité de %1 (Cpk).</translation>
    </message>
    <message>
        <source>A normally distributed process with one specification limit would give that share of defective parts at a Ppk of %1.</source>
        <translation>Un procédé de loi normale à une seule limite de spécification donnerait cette part de pièces défectueuses pour un Ppk de %1.</translation>
    </message>
    <message>
        <source>The samples vary %1 times as much as chance alone would explain (overdispersion). The control limits and the confidence interval are widened by that factor (Laney&apos;s method).</source>
        <translation>Les échantillons varient %1 fois plus que ne l’expliquerait le hasard seul (surdispersion). Les limites de contrôle et l’intervalle de confiance sont élargis d’autant (méthode de Laney).</translation>
    </message>
    <message>
        <source>The file is sorted by the response, so the time order of the readings is lost. Only Pp, Ppk and the share out of specification are meaningful.</source>
        <translation>Le fichier est trié selon la réponse&#xa0;: l’ordre chronologique des mesures est perdu. Seuls Pp, Ppk et la part hors spécification ont un sens.</translation>
    </message>
    <message>
        <source>The reading of %1 in row %2 of %3 is an outlier that accounts for most of the variance by itself. If it is a mistake, correct it or leave it out.</source>
        <translation>La mesure de %1 à la ligne %2 de %3 est une valeur aberrante qui fait à elle seule l’essentiel de la variance. Si c’est une erreur, corrigez-la ou écartez-la.</translation>
    </message>
    <message>
        <source>Consecutive readings are correlated (autocorrelation %1). Cp and Cpk therefore overstate the capability, and the control chart raises false alarms. Rely on Ppk, whose confidence interval allows for the autocorrelation.</source>
        <translation>Les mesures consécutives sont corrélées (autocorrélation de %1). Cp et Cpk surestiment donc la capabilité, et la carte de contrôle donne de fausses alarmes. Fiez-vous au Ppk, dont l’intervalle de confiance tient compte de l’autocorrélation.</translation>
    </message>
    <message>
        <source>The readings are not normally distributed, and none of the usual skewed distributions fits them either. They may mix several products or machines. Trust the observed share out of specification more than the capability indices.</source>
        <translation>Les mesures ne suivent pas une loi normale, ni aucune loi asymétrique usuelle. Elles mêlent peut-être plusieurs produits ou machines. Fiez-vous à la part hors spécification observée plutôt qu’aux indices de capabilité.</translation>
    </message>
    <message>
        <source>With fewer than %1 readings, the control limits and the capability indices are only rough estimates.</source>
        <translation>Avec moins de %1 mesures, les limites de contrôle et les indices de capabilité ne sont que des estimations grossières.</translation>
    </message>
    <message>
        <source>%1 broke its usual relation with other columns, and reads %2 more than expected from %3.</source>
        <translation>%1 a rompu sa relation habituelle avec d’autres colonnes, et indique %2 de plus que prévu d’après %3.</translation>
    </message>
    <message>
        <source>%1 broke its usual relation with other columns, and reads %2 less than expected from %3.</source>
        <translation>%1 a rompu sa relation habituelle avec d’autres colonnes, et indique %2 de moins que prévu d’après %3.</translation>
    </message>
    <message>
        <source>%1 began to drift from its usual relation with other columns, until it read %2 more than expected from %3.</source>
        <translation>%1 s’est peu à peu écarté de sa relation habituelle avec d’autres colonnes, jusqu’à indiquer %2 de plus que prévu d’après %3.</translation>
    </message>
    <message>
        <source>%1 began to drift from its usual relation with other columns, until it read %2 less than expected from %3.</source>
        <translation>%1 s’est peu à peu écarté de sa relation habituelle avec d’autres colonnes, jusqu’à indiquer %2 de moins que prévu d’après %3.</translation>
    </message>
    <message>
        <source>%1 no longer follows %2 as it did before.</source>
        <translation>%1 ne suit plus %2 comme auparavant.</translation>
    </message>
    <message>
        <source>%1 took the level %2, which never occurs in the reference period.</source>
        <translation>%1 a pris la modalité %2, absente de la période de référence.</translation>
    </message>
    <message>
        <source>%1 stopped being recorded.</source>
        <translation>%1 a cessé d’être enregistré.</translation>
    </message>
    <message>
        <source>%1 became steadier: its noise fell to %2 of its earlier level.</source>
        <translation>%1 est devenu plus stable&#xa0;: son bruit est tombé à %2 de son niveau antérieur.</translation>
    </message>
    <message>
        <source>The fault could equally well be in %1.</source>
        <translation>Le défaut pourrait tout aussi bien venir de %1.</translation>
    </message>
    <message numerus="yes">
        <source>%1 also changed at that time, by more than the changes above explain.</source>
        <translation>
            <numerusform>%1 a aussi changé à ce moment, plus que ne l’expliquent les changements ci-dessus.</numerusform>
            <numerusform>%1 ont aussi changé à ce moment, plus que ne l’expliquent les changements ci-dessus.</numerusform>
        </translation>
    </message>
    <message>
        <source>It is too early to tell whether this change will last, or is only a wrong reading.</source>
        <translation>Il est trop tôt pour dire si ce changement durera, ou si ce n’est qu’une mesure erronée.</translation>
    </message>
    <message>
        <source>%1 is adjusted by a controller or an operator to correct the process, so look for the disturbance that it corrects.</source>
        <translation>%1 est ajusté par un régulateur ou un opérateur pour corriger le procédé&#xa0;: cherchez donc la perturbation qu’il corrige.</translation>
    </message>
    <message>
        <source>Most rows from %1 to %2 differ from the reference period, although no large change stands out from the columns&apos; normal variation.</source>
        <translation>La plupart des lignes de %1 à %2 diffèrent de la période de référence, bien qu’aucun grand changement ne ressorte de la variation normale des colonnes.</translation>
    </message>
    <message>
        <source>The reference period covers every row, so no row is left to compare with it.</source>
        <translation>La période de référence couvre toutes les lignes&#xa0;: il n’en reste aucune à lui comparer.</translation>
    </message>
    <message>
        <source>The alarm limit is set so that at most %1 of normal rows exceed it.</source>
        <translation>La limite d’alarme est réglée pour qu’au plus %1 des lignes normales la dépassent.</translation>
    </message>
    <message>
        <source>This period was chosen automatically because it looks stable. If you know a period of normal operation, use it as the reference instead.</source>
        <translation>Cette période a été choisie automatiquement parce qu’elle paraît stable. Si vous connaissez une période de marche normale, prenez-la plutôt comme référence.</translation>
    </message>
    <message>
        <source>No driver of this response was found in the reference period, so the whole shift is unexplained.</source>
        <translation>Aucun facteur de cette réponse n’a été trouvé dans la période de référence&#xa0;: tout l’écart reste donc inexpliqué.</translation>
    </message>
    <message>
        <source>None of its drivers changed enough to account for that shift.</source>
        <translation>Aucun de ses facteurs n’a assez changé pour expliquer cet écart.</translation>
    </message>
    <message>
        <source>Its drivers account for that shift as follows: %1. That leaves %2 of the shift unexplained.</source>
        <translation>Ses facteurs expliquent cet écart comme suit&#xa0;: %1. Il reste %2 de l’écart sans explication.</translation>
    </message>
    <message>
        <source>How much each row differs from the reference period</source>
        <translation>Écart de chaque ligne à la période de référence</translation>
    </message>
    <message>
        <source>Score (alarm above 1)</source>
        <translation>Score (alarme au-delà de 1)</translation>
    </message>
    <message>
        <source>Level of each column over time</source>
        <translation>Niveau de chaque colonne au fil du temps</translation>
    </message>
    <message>
        <source>Standard deviations from the reference</source>
        <translation>Écart à la référence, en écarts-types</translation>
    </message>
    <message>
        <source>Residual, given the other columns</source>
        <translation>Résidu, compte tenu des autres colonnes</translation>
    </message>
    <message>
        <source>The sub-regressions around the column where the change began</source>
        <translation>Les sous-régressions autour de la colonne où le changement a commencé</translation>
    </message>
    <message>
        <source>The next best methods</source>
        <translation>Les méthodes suivantes</translation>
    </message>
    <message numerus="yes">
        <source>%Ln missing {value|values} (%1) {was|were} filled with the column&apos;s mean, which makes the relations between columns look weaker than they are.</source>
        <translation>
            <numerusform>%Ln valeur manquante (%1) a été remplacée par la moyenne de la colonne, ce qui fait paraître les relations entre colonnes plus faibles qu’elles ne sont.</numerusform>
            <numerusform>%Ln valeurs manquantes (%1) ont été remplacées par la moyenne de la colonne, ce qui fait paraître les relations entre colonnes plus faibles qu’elles ne sont.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In a test on %Ln known {cell|cells} that {was|were} hidden and filled again, the squared error of this method was %1 of that of filling with the column mean.</source>
        <translation>
            <numerusform>Lors d’un test sur %Ln cellule connue, masquée puis complétée, l’erreur quadratique de cette méthode valait %1 de celle obtenue avec la moyenne de la colonne.</numerusform>
            <numerusform>Lors d’un test sur %Ln cellules connues, masquées puis complétées, l’erreur quadratique de cette méthode valait %1 de celle obtenue avec la moyenne de la colonne.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In a test on %Ln known {cell|cells} that {was|were} hidden and filled again, this method did no better than the column mean.</source>
        <translation>
            <numerusform>Lors d’un test sur %Ln cellule connue, masquée puis complétée, cette méthode n’a pas fait mieux que la moyenne de la colonne.</numerusform>
            <numerusform>Lors d’un test sur %Ln cellules connues, masquées puis complétées, cette méthode n’a pas fait mieux que la moyenne de la colonne.</numerusform>
        </translation>
    </message>
    <message>
        <source>The longest delay (--max-delay) is shorter than the sampling interval of %1, so no delay was looked for.</source>
        <translation>Le plus long retard (--max-delay) est plus court que le pas d’échantillonnage de %1&#xa0;: aucun retard n’a donc été cherché.</translation>
    </message>
    <message>
        <source>There are too few rows for the longest delay that you asked for (--max-delay), so the longest tried was %1.</source>
        <translation>Il y a trop peu de lignes pour le plus long retard demandé (--max-delay)&#xa0;: le plus long essayé est donc %1.</translation>
    </message>
    <message numerus="yes">
        <source>The rarer outcome of %1 occurs in only %Ln {row|rows}, which is too few to identify its causes.</source>
        <translation>
            <numerusform>L’issue la plus rare de %1 ne survient que dans %Ln ligne, ce qui est trop peu pour en identifier les causes.</numerusform>
            <numerusform>L’issue la plus rare de %1 ne survient que dans %Ln lignes, ce qui est trop peu pour en identifier les causes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {column consists|columns consist} mostly of missing values that were filled in, so read {its|their} results with care: %1.</source>
        <translation>
            <numerusform>%Ln colonne est faite surtout de valeurs manquantes complétées&#xa0;; lisez ses résultats avec prudence&#xa0;: %1.</numerusform>
            <numerusform>%Ln colonnes sont faites surtout de valeurs manquantes complétées&#xa0;; lisez leurs résultats avec prudence&#xa0;: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>In a model, each level of %1 is compared with its most frequent level, %2.</source>
        <translation>Dans un modèle, chaque modalité de %1 est comparée à sa modalité la plus fréquente, %2.</translation>
    </message>
    <message>
        <source>%1 only identifies the time or the lot of a row, so no model uses it.</source>
        <translation>%1 ne fait qu’identifier l’heure ou le lot d’une ligne&#xa0;: aucun modèle ne l’utilise donc.</translation>
    </message>
    <message>
        <source>The effect comes with a delay of about %1.</source>
        <translation>L’effet arrive avec un retard d’environ %1.</translation>
    </message>
    <message>
        <source>All %1 rows were used.</source>
        <translation>Les %1 lignes ont toutes servi.</translation>
    </message>
    <message>
        <source>Of the %2 rows, %1 were used.</source>
        <translation>Sur %2 lignes, %1 ont servi.</translation>
    </message>
    <message>
        <source>No effect stands out from chance. That does not prove that there is none.</source>
        <translation>Aucun effet ne se distingue du hasard. Cela ne prouve pas qu’il n’y en a aucun.</translation>
    </message>
    <message numerus="yes">
        <source>The link with %1 is far too strong to be chance.</source>
        <translation>
            <numerusform>Le lien avec %1 est bien trop fort pour être dû au hasard.</numerusform>
            <numerusform>Le lien avec %1 est bien trop fort pour être dû au hasard.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The link with %1 is probably real, but the evidence is weaker.</source>
        <translation>
            <numerusform>Le lien avec %1 est probablement réel, mais il est moins bien établi.</numerusform>
            <numerusform>Le lien avec %1 est probablement réel, mais il est moins bien établi.</numerusform>
        </translation>
    </message>
    <message>
        <source>These rows were observed, not set in a trial, so cause and effect are not proven.</source>
        <translation>Ces lignes ont été observées, et non réglées dans un essai&#xa0;: la causalité n’est donc pas prouvée.</translation>
    </message>
    <message numerus="yes">
        <source>%1 may be just another measurement of the response.</source>
        <translation>
            <numerusform>%1 n’est peut-être qu’une autre mesure de la réponse.</numerusform>
            <numerusform>%1 ne sont peut-être que d’autres mesures de la réponse.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 moves so closely with %2 that either could be the cause.</source>
        <translation>%1 suit %2 de si près que l’un ou l’autre peut être la cause.</translation>
    </message>
    <message>
        <source>A control loop may distort the effect of %1.</source>
        <translation>Une boucle de régulation peut fausser l’effet de %1.</translation>
    </message>
    <message numerus="yes">
        <source>In the rows as measured, %1 {seems|seem} to act the other way. The effect given here holds only while the other drivers stay the same.</source>
        <translation>
            <numerusform>Dans les mesures brutes, %1 semble agir en sens inverse. L’effet indiqué ne vaut que si les autres facteurs ne changent pas.</numerusform>
            <numerusform>Dans les mesures brutes, %1 semblent agir en sens inverse. L’effet indiqué ne vaut que si les autres facteurs ne changent pas.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 was measured in only %2 rows.</source>
        <translation>%1 n’a été mesuré que dans %2 lignes.</translation>
    </message>
    <message>
        <source>There are few rows for so many columns.</source>
        <translation>Il y a peu de lignes pour autant de colonnes.</translation>
    </message>
    <message>
        <source>How sure is that?</source>
        <translation>Est-ce bien sûr&#xa0;?</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {warning follows|warnings follow} under “What to beware of”.</source>
        <translation>
            <numerusform>%Ln avertissement figure sous «&#xa0;Points de vigilance&#xa0;».</numerusform>
            <numerusform>%Ln avertissements figurent sous «&#xa0;Points de vigilance&#xa0;».</numerusform>
        </translation>
    </message>
    <message>
        <source>What should change?</source>
        <translation>Que faut-il changer&#xa0;?</translation>
    </message>
    <message>
        <source>What comes next?</source>
        <translation>Que faire ensuite&#xa0;?</translation>
    </message>
    <message>
        <source>What drives the response?</source>
        <translation>De quoi dépend la réponse&#xa0;?</translation>
    </message>
    <message>
        <source>What makes the difference?</source>
        <translation>Qu’est-ce qui fait la différence&#xa0;?</translation>
    </message>
    <message numerus="yes">
        <source>%1 is extreme in {row|rows} %2. %3 is extreme there too, which suggests a real event, so {that row was|those rows were} kept.</source>
        <translation>
            <numerusform>%1 est extrême à la ligne %2. %3 y est extrême aussi, ce qui suggère un événement réel&#xa0;: cette ligne a donc été gardée.</numerusform>
            <numerusform>%1 est extrême aux lignes %2. %3 y est extrême aussi, ce qui suggère un événement réel&#xa0;: ces lignes ont donc été gardées.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 {looks like a category|look like categories} written as numbers, but {was|were} treated as {a continuous quantity|continuous quantities}. If the numbers are only codes, read {it|them} as text (--type).</source>
        <translation>
            <numerusform>%1 ressemble à une catégorie codée par des nombres, mais a été traité comme une grandeur continue. Si ces nombres ne sont que des codes, lisez-le comme du texte (--type).</numerusform>
            <numerusform>%1 ressemblent à des catégories codées par des nombres, mais ont été traités comme des grandeurs continues. Si ces nombres ne sont que des codes, lisez-les comme du texte (--type).</numerusform>
        </translation>
    </message>
    <message>
        <source>Each value of %1 is the most recent earlier reading in %2, so the other columns were measured after it. To find its causes, open that file first and join the other file to it.</source>
        <translation>Chaque valeur de %1 est la dernière mesure antérieure de %2&#xa0;: les autres colonnes ont donc été mesurées après elle. Pour trouver ses causes, ouvrez d’abord ce fichier et joignez-lui l’autre.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {column is|columns are} almost identical to the response (correlation up to %1): %2. If {it is|they are} measured after the response or computed from it, ignore {it|them} and analyse again.</source>
        <translation>
            <numerusform>%Ln colonne est presque identique à la réponse (corrélation jusqu’à %1)&#xa0;: %2. Si elle est mesurée après la réponse ou calculée à partir d’elle, ignorez-la et relancez l’analyse.</numerusform>
            <numerusform>%Ln colonnes sont presque identiques à la réponse (corrélation jusqu’à %1)&#xa0;: %2. Si elles sont mesurées après la réponse ou calculées à partir d’elle, ignorez-les et relancez l’analyse.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 rows are a small sample for %Ln {column|columns}. Real drivers may be missed, and the drivers that were found may change with more data.</source>
        <translation>
            <numerusform>%1 lignes font un petit échantillon pour %Ln colonne. De vrais facteurs peuvent échapper, et les facteurs trouvés peuvent changer avec plus de données.</numerusform>
            <numerusform>%1 lignes font un petit échantillon pour %Ln colonnes. De vrais facteurs peuvent échapper, et les facteurs trouvés peuvent changer avec plus de données.</numerusform>
        </translation>
    </message>
    <message>
        <source>The large effects of %1 mostly cancel each other, because these columns are strongly correlated. The data never shows one of them changing that much on its own.</source>
        <translation>Les grands effets de %1 se compensent presque, car ces colonnes sont fortement corrélées. Les données ne montrent jamais l’une d’elles varier autant à elle seule.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln outlying {row is|rows are} far from {its prediction|their predictions} ({row|rows} %1 of the file). Check for wrong values, or an unusual state of the process.</source>
        <translation>
            <numerusform>%Ln ligne aberrante est loin de sa prédiction (ligne %1 du fichier). Cherchez une valeur erronée, ou un état inhabituel du procédé.</numerusform>
            <numerusform>%Ln lignes aberrantes sont loin de leurs prédictions (lignes %1 du fichier). Cherchez des valeurs erronées, ou un état inhabituel du procédé.</numerusform>
        </translation>
    </message>
    <message>
        <source>The model&apos;s residuals drift over time, so something that changes slowly affects the response and is missing from the columns.</source>
        <translation>Les résidus du modèle dérivent au fil du temps&#xa0;: quelque chose qui varie lentement agit sur la réponse et manque parmi les colonnes.</translation>
    </message>
    <message>
        <source>%1, rescaled and inverted</source>
        <translation>%1, remis à l’échelle et inversé</translation>
    </message>
    <message>
        <source>%1, rescaled</source>
        <translation>%1, remis à l’échelle</translation>
    </message>
    <message>
        <source>%1 begins to act at once, and takes up to %2 to have its full effect.</source>
        <translation>%1 commence à agir aussitôt, et met jusqu’à %2 à produire tout son effet.</translation>
    </message>
    <message>
        <source>The response moves while %1 changes, and then returns to its earlier level, so holding this column at a new value may change nothing. The output of a controller also behaves like this.</source>
        <translation>La réponse varie pendant que %1 change, puis revient à son niveau antérieur&#xa0;: maintenir cette colonne à une nouvelle valeur peut donc ne rien changer. La sortie d’un régulateur se comporte aussi ainsi.</translation>
    </message>
    <message>
        <source>The response moves about %2 after %1 changes, and then returns to its earlier level, so holding this column at a new value may change nothing.</source>
        <translation>La réponse varie environ %2 après un changement de %1, puis revient à son niveau antérieur&#xa0;: maintenir cette colonne à une nouvelle valeur peut donc ne rien changer.</translation>
    </message>
    <message numerus="yes">
        <source>%1 {follows|follow} %2, as a controller&apos;s output or a later measurement does, so {it counts as a reaction|they count as reactions}, not {a driver|drivers}. Only a trial with the control switched off can tell whether {it also affects|they also affect} the response.</source>
        <translation>
            <numerusform>%1 suit %2, comme la sortie d’un régulateur ou une mesure ultérieure&#xa0;: c’est donc une réaction, et non un facteur. Seul un essai sans la régulation peut dire s’il agit aussi sur la réponse.</numerusform>
            <numerusform>%1 suivent %2, comme la sortie d’un régulateur ou une mesure ultérieure&#xa0;: ce sont donc des réactions, et non des facteurs. Seul un essai sans la régulation peut dire s’ils agissent aussi sur la réponse.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 also {moves|move} a little after the response does. A noisy sensor can cause this pattern, but so can a control loop, which would bias the estimated effect.</source>
        <translation>
            <numerusform>%1 varie aussi un peu après la réponse. Un capteur bruité peut en être la cause, mais aussi une boucle de régulation, qui biaiserait l’effet estimé.</numerusform>
            <numerusform>%1 varient aussi un peu après la réponse. Un capteur bruité peut en être la cause, mais aussi une boucle de régulation, qui biaiserait l’effet estimé.</numerusform>
        </translation>
    </message>
    <message>
        <source>The left plot shows how much a rise of one standard deviation in a driver changes the response at each delay, with a 95% confidence band. These changes add up to the driver&apos;s total effect. The right plot shows the response together with the driver, shifted by its delay. A delay shows which column moved first, not that one caused the other.</source>
        <translation>Le graphique de gauche montre de combien une hausse d’un écart-type d’un facteur change la réponse à chaque retard, avec une bande de confiance à 95&#xa0;%. La somme de ces changements est l’effet total du facteur. Le graphique de droite montre la réponse et le facteur, décalé de son retard. Un retard montre quelle colonne a varié la première, non que l’une a causé l’autre.</translation>
    </message>
    <message numerus="yes">
        <source>%1 would give nearly the same derived term, and could equally well be the cause.</source>
        <translation>
            <numerusform>%1 donnerait presque le même terme dérivé, et pourrait tout aussi bien être la cause.</numerusform>
            <numerusform>%1 donneraient presque le même terme dérivé, et pourraient tout aussi bien être la cause.</numerusform>
        </translation>
    </message>
    <message>
        <source>An empty cell may mean that a process step was skipped. It may also mean only that the reading is not taken for such rows, in which case taking the reading would change nothing.</source>
        <translation>Une cellule vide peut signifier qu’une étape du procédé a été sautée. Elle peut aussi signifier seulement que la mesure n’est pas faite pour ces lignes, auquel cas la faire ne changerait rien.</translation>
    </message>
    <message>
        <source>The other levels of this column did not show the same change in that period. The start and the end of the period are estimates.</source>
        <translation>Les autres modalités de cette colonne n’ont pas connu le même changement pendant cette période. Le début et la fin de la période sont des estimations.</translation>
    </message>
    <message>
        <source>A process upset that disturbs both this column and the response would give the same pattern.</source>
        <translation>Un incident qui perturberait à la fois cette colonne et la réponse donnerait le même résultat.</translation>
    </message>
    <message>
        <source>the variability of %1 over the last %2</source>
        <translation>la variabilité de %1 sur une durée de %2</translation>
    </message>
    <message>
        <source>Drivers derived from the columns</source>
        <translation>Facteurs dérivés des colonnes</translation>
    </message>
    <message numerus="yes">
        <source>That error rate also covers the %Ln {term|terms} derived from the columns that {was|were} tested.</source>
        <translation>
            <numerusform>Ce taux d’erreur couvre aussi %Ln terme dérivé des colonnes, également testé.</numerusform>
            <numerusform>Ce taux d’erreur couvre aussi %Ln termes dérivés des colonnes, également testés.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This model leaves it out as redundant: %1 {carries|carry} its effect.</source>
        <translation>
            <numerusform>Ce modèle l’écarte comme redondante&#xa0;: %1 porte son effet.</numerusform>
            <numerusform>Ce modèle l’écarte comme redondante&#xa0;: %1 portent son effet.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This model leaves it out and instead uses %1, which {is|are} correlated with it.</source>
        <translation>
            <numerusform>Ce modèle l’écarte et utilise à sa place %1, qui lui est corrélée.</numerusform>
            <numerusform>Ce modèle l’écarte et utilise à sa place %1, qui lui sont corrélées.</numerusform>
        </translation>
    </message>
    <message>
        <source>This model leaves it out: the column acts with a delay, and this model uses no earlier rows (--max-delay).</source>
        <translation>Ce modèle l’écarte&#xa0;: la colonne agit avec retard, et ce modèle n’utilise pas les lignes antérieures (--max-delay).</translation>
    </message>
    <message>
        <source>This model leaves it out: given the other columns, it adds too little to the prediction.</source>
        <translation>Ce modèle l’écarte&#xa0;: compte tenu des autres colonnes, elle apporte trop peu à la prédiction.</translation>
    </message>
    <message>
        <source>This model leaves it out: its effect is not a straight line, and this model fits only straight lines.</source>
        <translation>Ce modèle l’écarte&#xa0;: son effet n’est pas une droite, et ce modèle n’ajuste que des droites.</translation>
    </message>
    <message>
        <source>This model gives it the opposite sign: the column acts with a delay, and this model uses no earlier rows (--max-delay).</source>
        <translation>Ce modèle lui donne le signe opposé&#xa0;: la colonne agit avec retard, et ce modèle n’utilise pas les lignes antérieures (--max-delay).</translation>
    </message>
    <message>
        <source>This model gives it the opposite sign: its coefficient also carries the effect of %1.</source>
        <translation>Ce modèle lui donne le signe opposé&#xa0;: son coefficient porte aussi l’effet de %1.</translation>
    </message>
    <message>
        <source>This model gives it the opposite sign: its coefficient also picks up the effect of correlated columns, or of a drift.</source>
        <translation>Ce modèle lui donne le signe opposé&#xa0;: son coefficient capte aussi l’effet de colonnes corrélées, ou d’une dérive.</translation>
    </message>
    <message>
        <source>This model gives it the opposite sign: its effect is not a straight line, and this model fits only straight lines.</source>
        <translation>Ce modèle lui donne le signe opposé&#xa0;: son effet n’est pas une droite, et ce modèle n’ajuste que des droites.</translation>
    </message>
    <message>
        <source>This model uses it because it carries the effect of %1.</source>
        <translation>Ce modèle l’utilise parce qu’elle porte l’effet de %1.</translation>
    </message>
    <message>
        <source>This model uses it because it is correlated with that driver, and so predicts about as well.</source>
        <translation>Ce modèle l’utilise parce qu’elle est corrélée à ce facteur, et prédit donc à peu près aussi bien.</translation>
    </message>
    <message>
        <source>This model uses it, although it only identifies the time or the lot of a row.</source>
        <translation>Ce modèle l’utilise, bien qu’elle ne fasse qu’identifier l’heure ou le lot d’une ligne.</translation>
    </message>
    <message>
        <source>This model uses it because it follows the response, and so helps to predict it.</source>
        <translation>Ce modèle l’utilise parce qu’elle suit la réponse, et aide donc à la prédire.</translation>
    </message>
    <message>
        <source>This model uses it because it drifts or shifts together with the response, which may be a coincidence.</source>
        <translation>Ce modèle l’utilise parce qu’elle dérive ou saute en même temps que la réponse, ce qui peut être une coïncidence.</translation>
    </message>
    <message>
        <source>This model uses it because it helps to predict, which does not prove that it has an effect of its own.</source>
        <translation>Ce modèle l’utilise parce qu’elle aide à prédire, ce qui ne prouve pas qu’elle ait un effet propre.</translation>
    </message>
    <message>
        <source>The model of Findings predicts better. It uses earlier rows, which these models do only if you set a longest delay (--max-delay).</source>
        <translation>Le modèle des Conclusions prédit mieux. Il utilise les lignes antérieures, ce que ces modèles ne font que si vous fixez un plus long retard (--max-delay).</translation>
    </message>
    <message>
        <source>The model of Findings predicts better, because it was chosen from a wider range of methods.</source>
        <translation>Le modèle des Conclusions prédit mieux, car il a été choisi parmi davantage de méthodes.</translation>
    </message>
    <message>
        <source>Where this model differs from Findings</source>
        <translation>En quoi ce modèle diffère des Conclusions</translation>
    </message>
    <message>
        <source>This model agrees with Findings on the main columns.</source>
        <translation>Ce modèle s’accorde avec les Conclusions sur les principales colonnes.</translation>
    </message>
    <message>
        <source>This model differs from Findings on %1, for the reasons given below.</source>
        <translation>Ce modèle diffère des Conclusions sur %1, pour les raisons données plus bas.</translation>
    </message>
    <message>
        <source>Rate of %1 (%)</source>
        <translation>Taux de %1 (%)</translation>
    </message>
    <message>
        <source>Only a hint: %1</source>
        <translation>Simple indice&#xa0;: %1</translation>
    </message>
    <message>
        <source>All others</source>
        <translation>Tous les autres</translation>
    </message>
    <message>
        <source>%1, as measured</source>
        <translation>%1, mesures brutes</translation>
    </message>
    <message>
        <source>Rate, with its 95% interval</source>
        <translation>Taux et intervalle à 95&#xa0;%</translation>
    </message>
    <message>
        <source>Median, middle half and range</source>
        <translation>Médiane, quartiles et étendue</translation>
    </message>
    <message>
        <source>%1, shifted by its delay</source>
        <translation>%1, décalé de son retard</translation>
    </message>
    <message>
        <source>Measured rate</source>
        <translation>Taux mesuré</translation>
    </message>
    <message>
        <source>Local mean</source>
        <translation>Moyenne locale</translation>
    </message>
    <message>
        <source>Fitted effect</source>
        <translation>Effet ajusté</translation>
    </message>
    <message>
        <source>%1, other drivers held constant</source>
        <translation>%1, autres facteurs constants</translation>
    </message>
    <message>
        <source>%1, other drivers taken out</source>
        <translation>%1, autres facteurs retirés</translation>
    </message>
    <message>
        <source>%1, with its fitted effect</source>
        <translation>%1, avec son effet ajusté</translation>
    </message>
    <message>
        <source>On the left are the rows as they were measured, with everything else varying too. On the right is the effect of this column alone. The two can differ, even in direction, when drivers move together.</source>
        <translation>À gauche, les lignes sont telles qu’elles ont été mesurées, et tout le reste varie aussi. À droite figure l’effet de cette seule colonne. Les deux peuvent différer, même de sens, quand des facteurs varient ensemble.</translation>
    </message>
    <message>
        <source>These are the rows as they were measured, with everything else varying too.</source>
        <translation>Les lignes sont telles qu’elles ont été mesurées, et tout le reste varie aussi.</translation>
    </message>
    <message>
        <source>A shaded band, or a line through a rate, is a 95% confidence interval.</source>
        <translation>Une bande colorée, ou un trait sur un taux, est un intervalle de confiance à 95&#xa0;%.</translation>
    </message>
    <message>
        <source>The fitted effects come from short-term changes. The points also hold the slow drift of the process, so they can lie away from the line.</source>
        <translation>Les effets ajustés viennent des variations à court terme. Les points contiennent aussi la dérive lente du procédé, et peuvent donc s’écarter de la ligne.</translation>
    </message>
    <message>
        <source>Each plot shows %1 rows, spread evenly over the file. The lines use all rows.</source>
        <translation>Chaque graphique montre %1 lignes, réparties sur tout le fichier. Les courbes utilisent toutes les lignes.</translation>
    </message>
    <message>
        <source>%1, from first row to last</source>
        <translation>%1, de la première à la dernière ligne</translation>
    </message>
    <message>
        <source>The test</source>
        <translation>Le test</translation>
    </message>
    <message>
        <source>All drivers</source>
        <translation>Tous les facteurs</translation>
    </message>
    <message>
        <source>This assumes that the rows are in time order. If they are separate trials, tick Independent rows on the Data page (--independent-rows).</source>
        <translation>Cela suppose que les lignes sont dans l’ordre du temps. Si ce sont des essais distincts, cochez Lignes indépendantes sur la page Données (--independent-rows).</translation>
    </message>
    <message>
        <source>A model can predict from many small effects, or from columns that are only correlated with the response, without any one of them being a proven driver.</source>
        <translation>Un modèle peut prédire grâce à de nombreux petits effets, ou à des colonnes simplement corrélées à la réponse, sans qu’aucune soit un facteur établi.</translation>
    </message>
    <message>
        <source>The effects side by side</source>
        <translation>Les effets côte à côte</translation>
    </message>
    <message>
        <source>More evidence</source>
        <translation>Les autres mesures</translation>
    </message>
    <message numerus="yes">
        <source>The full report has %Ln more {warning|warnings}.</source>
        <translation>
            <numerusform>Le rapport complet contient %Ln autre avertissement.</numerusform>
            <numerusform>Le rapport complet contient %Ln autres avertissements.</numerusform>
        </translation>
    </message>
    <message>
        <source>Evidence</source>
        <translation>Les mesures</translation>
    </message>
    <message>
        <source>The model beats the mean by much more in some cross-validation folds than in others, so it may not do as well on new rows.</source>
        <translation>Le modèle bat la moyenne bien plus nettement dans certains plis de la validation croisée que dans d’autres&#xa0;; il peut donc faire moins bien sur de nouvelles lignes.</translation>
    </message>
    <message>
        <source>What else to try</source>
        <translation>Autres pistes</translation>
    </message>
    <message>
        <source>To save time, a model is dropped from cross-validation once it is clearly behind. Its error then comes only from the folds that it completed, which may be easier or harder than the others.</source>
        <translation>Pour gagner du temps, un modèle quitte la validation croisée dès qu’il est nettement distancé. Son erreur ne vient alors que des plis qu’il a terminés, qui peuvent être plus faciles ou plus difficiles que les autres.</translation>
    </message>
    <message numerus="yes">
        <source>The {sub-regression|sub-regressions} of %1 only {reflects|reflect} differences between the groups. Within a group, those columns are not related.</source>
        <translation>
            <numerusform>La sous-régression de %1 ne reflète que des différences entre les groupes. À l’intérieur d’un groupe, ces colonnes ne sont pas liées.</numerusform>
            <numerusform>Les sous-régressions de %1 ne reflètent que des différences entre les groupes. À l’intérieur d’un groupe, ces colonnes ne sont pas liées.</numerusform>
        </translation>
    </message>
    <message>
        <source>The rows fall into %1 groups with different values of %2. The groups may be products or grades, but no column identifies them.</source>
        <translation>Les lignes forment %1 groupes, aux valeurs différentes de %2. Ce sont peut-être des produits ou des nuances, mais aucune colonne ne les identifie.</translation>
    </message>
    <message>
        <source>All effects are estimated within those groups, because comparing across groups would make every set point seem to matter.</source>
        <translation>Tous les effets sont estimés à l’intérieur de ces groupes, car une comparaison entre groupes ferait paraître chaque consigne importante.</translation>
    </message>
    <message numerus="yes">
        <source>%1 may matter, but the evidence is too weak to be sure.</source>
        <translation>
            <numerusform>%1 compte peut-être, mais les indices sont trop faibles pour l’affirmer.</numerusform>
            <numerusform>%1 comptent peut-être, mais les indices sont trop faibles pour l’affirmer.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 can raise or lower it, depending on {its|their} own value or on other columns.</source>
        <translation>
            <numerusform>%1 peut l’augmenter ou la diminuer, selon sa propre valeur ou celle d’autres colonnes.</numerusform>
            <numerusform>%1 peuvent l’augmenter ou la diminuer, selon leur propre valeur ou celle d’autres colonnes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 {matters|matter} too, but the direction of {its|their} average effect is uncertain.</source>
        <translation>
            <numerusform>%1 compte aussi, mais le sens de son effet moyen est incertain.</numerusform>
            <numerusform>%1 comptent aussi, mais le sens de leur effet moyen est incertain.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has the largest effect.</source>
        <translation>%1 a l’effet le plus fort.</translation>
    </message>
    <message>
        <source>These effects are small beside the slow drift of the response, which they do not explain.</source>
        <translation>Ces effets sont petits devant la dérive lente de la réponse, qu’ils n’expliquent pas.</translation>
    </message>
    <message>
        <source>a fall of about %1</source>
        <translation>une baisse d’environ %1</translation>
    </message>
    <message>
        <source>a rise of about %1</source>
        <translation>une hausse d’environ %1</translation>
    </message>
    <message>
        <source>Raise %1 to %3, from its usual %2.</source>
        <translation>Montez %1 à %3, contre %2 d’ordinaire.</translation>
    </message>
    <message>
        <source>Lower %1 to %3, from its usual %2.</source>
        <translation>Baissez %1 à %3, contre %2 d’ordinaire.</translation>
    </message>
    <message>
        <source>Expect %1.</source>
        <translation>Comptez sur %1.</translation>
    </message>
    <message>
        <source>The fit gives %1, but the rows measured near these two values show less than half of that.</source>
        <translation>L’ajustement donne %1, mais les lignes mesurées près de ces deux valeurs en montrent moins de la moitié.</translation>
    </message>
    <message>
        <source>Keep %1 at %2.</source>
        <translation>Maintenez %1 à %2.</translation>
    </message>
    <message>
        <source>Keep %1 between about %2 and %3.</source>
        <translation>Maintenez %1 entre %2 et %3 environ.</translation>
    </message>
    <message>
        <source>Keep %1 at about %2 or more.</source>
        <translation>Maintenez %1 à environ %2 ou plus.</translation>
    </message>
    <message>
        <source>Keep %1 at about %2 or less.</source>
        <translation>Maintenez %1 à environ %2 ou moins.</translation>
    </message>
    <message>
        <source>The rate was %1 in such rows, and %2 in the others.</source>
        <translation>Le taux était de %1 dans ces lignes, et de %2 dans les autres.</translation>
    </message>
    <message>
        <source>For %1, use %2 rather than %3, or copy what it does.</source>
        <translation>Pour %1, utilisez %2 plutôt que %3, ou reproduisez ce qui le distingue.</translation>
    </message>
    <message>
        <source>For %1, prefer %2.</source>
        <translation>Pour %1, préférez %2.</translation>
    </message>
    <message>
        <source>For %1, avoid %2.</source>
        <translation>Pour %1, évitez %2.</translation>
    </message>
    <message>
        <source>If you want to lower %1:</source>
        <translation>Pour diminuer %1&#xa0;:</translation>
    </message>
    <message>
        <source>If you want to raise %1:</source>
        <translation>Pour augmenter %1&#xa0;:</translation>
    </message>
    <message>
        <source>Change nothing yet. These data do not show that any setting would help.</source>
        <translation>Ne changez rien pour l’instant. Ces données ne montrent pas qu’un réglage aiderait.</translation>
    </message>
    <message>
        <source>These data do not show that any setting would move the mean. Only the scatter may be reduced.</source>
        <translation>Ces données ne montrent pas qu’un réglage déplacerait la moyenne. Seule la dispersion peut être réduite.</translation>
    </message>
    <message>
        <source>This holds only for a column that the plant can set. If it is just a reading, look for the setting that moves it.</source>
        <translation>Cela ne vaut que pour une colonne que l’usine peut régler. Si ce n’est qu’une mesure, cherchez le réglage qui la fait varier.</translation>
    </message>
    <message numerus="yes">
        <source>Do not change %1 on this evidence: {it is|they are} too closely tied to other columns, or to the response itself.</source>
        <translation>
            <numerusform>Ne changez pas %1 sur cette base&#xa0;: cette colonne est trop liée à d’autres, ou à la réponse elle-même.</numerusform>
            <numerusform>Ne changez pas %1 sur cette base&#xa0;: ces colonnes sont trop liées à d’autres, ou à la réponse elle-même.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 cannot be set. Keep {it|them} steadier, or make up for {it|them} with the settings.</source>
        <translation>
            <numerusform>%1 ne se règle pas. Stabilisez-le, ou compensez-le par les réglages.</numerusform>
            <numerusform>%1 ne se règlent pas. Stabilisez-les, ou compensez-les par les réglages.</numerusform>
        </translation>
    </message>
    <message>
        <source>These data do not point to a simple change of one setting.</source>
        <translation>Ces données n’indiquent pas de changement simple d’un seul réglage.</translation>
    </message>
    <message>
        <source>Run a trial of %1 at several values, such as %2, since its effect is not the same everywhere.</source>
        <translation>Essayez %1 à plusieurs valeurs, par exemple %2, car son effet n’est pas le même partout.</translation>
    </message>
    <message>
        <source>Run a trial of %1 together with the columns that its effect depends on.</source>
        <translation>Essayez %1 avec les colonnes dont son effet dépend.</translation>
    </message>
    <message>
        <source>Run a trial that alternates runs with and without %1.</source>
        <translation>Faites des essais en alternant avec et sans %1.</translation>
    </message>
    <message>
        <source>Run a trial that alternates %1 between two values, %2 apart.</source>
        <translation>Faites des essais en alternant %1 entre deux valeurs écartées de %2.</translation>
    </message>
    <message>
        <source>About %1 separate runs at each should show the effect.</source>
        <translation>Environ %1 essais distincts de chaque sorte devraient montrer l’effet.</translation>
    </message>
    <message>
        <source>Hold the columns that usually move with it steady, to learn which one acts.</source>
        <translation>Gardez constantes les colonnes qui le suivent d’ordinaire, pour savoir laquelle agit.</translation>
    </message>
    <message>
        <source>Test %1 too. The page “Plan a trial” can put them all into one trial, with its ranges and its number of runs.</source>
        <translation>Testez aussi %1. La page «&#xa0;Planifier des essais&#xa0;» peut tout réunir dans un seul plan, avec ses plages et son nombre d’essais.</translation>
    </message>
    <message>
        <source>%1 may matter. To be sure, you would need %2.</source>
        <translation>%1 compte peut-être. Pour en être sûr, il faudrait %2.</translation>
    </message>
    <message>
        <source>Change no setting on the word of these data. Add what was not recorded here, such as data on the raw material, or use the Changes page to see whether the trouble began on a certain day.</source>
        <translation>Ne changez aucun réglage sur la foi de ces données. Ajoutez ce qui n’a pas été enregistré ici, comme les données sur la matière première, ou cherchez sur la page Changements si le problème a commencé un jour précis.</translation>
    </message>
    <message>
        <source>The best model that can be read as one equation is %1. Its error was no larger, though it was picked with hindsight.</source>
        <translation>Le meilleur modèle lisible en une seule équation est %1. Son erreur n’était pas plus grande, mais il a été choisi après coup.</translation>
    </message>
    <message>
        <source>It changes %1 before %2 does.</source>
        <translation>Il varie %1 avant %2.</translation>
    </message>
    <message>
        <source>According to your marks, it comes earlier in the process than %1, which is correlated with it.</source>
        <translation>D’après vos marques, il précède dans le procédé %1, qui lui est corrélé.</translation>
    </message>
    <message>
        <source>%1 is correlated both with this column and with other columns that are independent of this one, which shows the direction of the effect.</source>
        <translation>%1 est corrélé à la fois à cette colonne et à d’autres colonnes indépendantes de celle-ci, ce qui indique le sens de l’effet.</translation>
    </message>
    <message>
        <source>%1 is only a straight-line interpolation between real readings in %2 of the rows.</source>
        <translation>%1 n’est qu’une interpolation linéaire entre de vraies mesures dans %2 des lignes.</translation>
    </message>
    <message>
        <source>%1 stays at its highest value in %2 of the rows, like a sensor saturated at the end of its range.</source>
        <translation>%1 reste à sa valeur la plus haute dans %2 des lignes, comme un capteur saturé en bout d’échelle.</translation>
    </message>
    <message>
        <source>%1 stays at its lowest value in %2 of the rows, like a sensor saturated at the end of its range.</source>
        <translation>%1 reste à sa valeur la plus basse dans %2 des lignes, comme un capteur saturé en bout d’échelle.</translation>
    </message>
    <message>
        <source>%1 is empty in %2 of the rows, mostly where the other columns suggest that its value was high.</source>
        <translation>%1 est vide dans %2 des lignes, surtout là où les autres colonnes suggèrent que sa valeur était haute.</translation>
    </message>
    <message>
        <source>%1 is empty in %2 of the rows, mostly where the other columns suggest that its value was low.</source>
        <translation>%1 est vide dans %2 des lignes, surtout là où les autres colonnes suggèrent que sa valeur était basse.</translation>
    </message>
    <message numerus="yes">
        <source>%1 is a companion: it follows %2, and the data does not show that {the effect of that column passes|the effects of those columns pass} through it. It looks like a second gauge on the same product, so changing it may not help.</source>
        <translation>
            <numerusform>%1 est un compagnon&#xa0;: il suit %2, et les données ne montrent pas que l’effet de cette colonne passe par lui. Il ressemble à une seconde mesure du même produit&#xa0;: le modifier peut donc ne servir à rien.</numerusform>
            <numerusform>%1 est un compagnon&#xa0;: il suit %2, et les données ne montrent pas que les effets de ces colonnes passent par lui. Il ressemble à une seconde mesure du même produit&#xa0;: le modifier peut donc ne servir à rien.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is a consequence: it is correlated with %2 only through the response. It therefore follows the response, and was left out of the test of drivers, where it would hide the real causes.</source>
        <translation>%1 est une conséquence&#xa0;: il n’est corrélé à %2 qu’à travers la réponse. Il suit donc la réponse, et a été écarté du test des facteurs, où il masquerait les vraies causes.</translation>
    </message>
    <message>
        <source>You marked %1 as moved in answer to the process. Such feedback hides or reverses its effect, so only a trial with the control switched off can measure that effect.</source>
        <translation>Vous avez marqué %1 comme modifié en réponse au procédé. Cette rétroaction masque ou inverse son effet, que seul un essai sans la régulation peut mesurer.</translation>
    </message>
    <message>
        <source>%1 is a companion: it mostly follows %2, and shows no effect of its own once that column is taken into account.</source>
        <translation>%1 est un compagnon&#xa0;: il suit surtout %2, et ne montre aucun effet propre une fois cette colonne prise en compte.</translation>
    </message>
    <message>
        <source>%1 is a driver: the response changes with it when the other drivers are held constant.</source>
        <translation>%1 est un facteur&#xa0;: la réponse varie avec lui quand les autres facteurs sont maintenus constants.</translation>
    </message>
    <message numerus="yes">
        <source>%1 {is|are} also correlated with the response, but {seems|seem} only to follow the response or its causes. Do not expect an improvement from changing {it|them}.</source>
        <translation>
            <numerusform>%1 est aussi corrélé à la réponse, mais semble seulement suivre la réponse ou ses causes. N’attendez pas d’amélioration en le modifiant.</numerusform>
            <numerusform>%1 sont aussi corrélés à la réponse, mais semblent seulement suivre la réponse ou ses causes. N’attendez pas d’amélioration en les modifiant.</numerusform>
        </translation>
    </message>
    <message>
        <source>An unrecorded cause (a confounder) could make a column look like a driver. To explain the whole effect, it would have to account for at least this share of the variance that the other drivers leave unexplained, in both the driver and the response: %1. The larger the share, the less plausible such a cause is.</source>
        <translation>Une cause non enregistrée (un facteur de confusion) pourrait faire passer une colonne pour un facteur. Pour expliquer tout l’effet, elle devrait rendre compte d’au moins cette part de la variance que les autres facteurs laissent inexpliquée, à la fois dans le facteur et dans la réponse&#xa0;: %1. Plus cette part est grande, moins une telle cause est plausible.</translation>
    </message>
    <message>
        <source>In those rows, the test estimated its value from %1, to which its effect could otherwise be wrongly attributed.</source>
        <translation>Dans ces lignes, le test a estimé sa valeur d’après %1, à qui son effet risquait sinon d’être attribué à tort.</translation>
    </message>
    <message>
        <source>Its effect is less certain in those rows.</source>
        <translation>Son effet est moins certain dans ces lignes.</translation>
    </message>
    <message>
        <source>If the plant sets this column, it is tested as a lever: a setting that you can change to move the response (--setting).</source>
        <translation>Si l’usine règle cette colonne, elle est testée comme levier&#xa0;: un réglage que vous pouvez modifier pour agir sur la réponse (--setting).</translation>
    </message>
    <message>
        <source>If this column is fixed beforehand, like a property of the raw material, it is tested as a driver that no setting can change (--beforehand).</source>
        <translation>Si cette colonne est fixée d’avance, comme une propriété de la matière première, elle est testée comme un facteur qu’aucun réglage ne peut modifier (--beforehand).</translation>
    </message>
    <message>
        <source>If this column measures an outcome of the process, it is left out, and no model uses it (--afterwards).</source>
        <translation>Si cette colonne mesure un résultat du procédé, elle est écartée, et aucun modèle ne l’utilise (--afterwards).</translation>
    </message>
    <message>
        <source>The data alone cannot settle this: is %1 known before you set %2, or is it a result of that setting? For now, What-if holds it constant.</source>
        <translation>Les données seules ne peuvent pas trancher&#xa0;: %1 est-il connu avant que vous régliez %2, ou résulte-t-il de ce réglage&#xa0;? Pour l’instant, la page Scénarios le maintient constant.</translation>
    </message>
    <message numerus="yes">
        <source>%1 {is a driver|are drivers}: the response changes with {it|each} when the other drivers are held constant.</source>
        <translation>
            <numerusform>%1 est un facteur&#xa0;: la réponse varie avec lui quand les autres facteurs sont maintenus constants.</numerusform>
            <numerusform>%1 sont des facteurs&#xa0;: la réponse varie avec chacun quand les autres facteurs sont maintenus constants.</numerusform>
        </translation>
    </message>
    <message>
        <source>At the most variable level of %1, compared with the least variable</source>
        <translation>À la modalité la plus variable de %1, par rapport à la moins variable</translation>
    </message>
    <message>
        <source>When %1 is higher by %2</source>
        <translation>Quand %1 augmente de %2</translation>
    </message>
    <message>
        <source>%1, the residual standard deviation of the response is %2 times as large (95% interval: %3 to %4).</source>
        <translation>%1, l’écart-type résiduel de la réponse est multiplié par %2 (intervalle à 95&#xa0;%&#xa0;: %3 à %4).</translation>
    </message>
    <message numerus="yes">
        <source>%1 {is a near copy|are near copies} of this column, and could equally well be the cause.</source>
        <translation>
            <numerusform>%1 est une quasi-copie de cette colonne, et pourrait tout aussi bien être la cause.</numerusform>
            <numerusform>%1 sont des quasi-copies de cette colonne, et pourraient tout aussi bien être la cause.</numerusform>
        </translation>
    </message>
    <message>
        <source>The variability of %1 depends on %2.</source>
        <translation>La variabilité de %1 dépend de %2.</translation>
    </message>
    <message>
        <source>To reduce the variability, look into %1. A trial needs about %2 runs at each of two settings to detect such a ratio of standard deviations.</source>
        <translation>Pour réduire la variabilité, examinez %1. Il faut environ %2 essais à chacun de deux réglages pour détecter un tel rapport d’écarts-types.</translation>
    </message>
    <message>
        <source>A residual is the part of the response that the drivers leave unexplained in a row. Residuals are also larger where the model of the mean fits badly, or where an unrecorded cause acts more strongly.</source>
        <translation>Un résidu est la part de la réponse que les facteurs laissent inexpliquée dans une ligne. Les résidus sont aussi plus grands là où le modèle de la moyenne s’ajuste mal, ou là où une cause non enregistrée agit plus fortement.</translation>
    </message>
    <message>
        <source>A driver at this level</source>
        <translation>Facteur pour cette modalité</translation>
    </message>
    <message>
        <source>Not shown to be a driver at this level</source>
        <translation>Non démontré pour cette modalité</translation>
    </message>
    <message>
        <source>Each level of %1, analysed separately</source>
        <translation>Chaque modalité de %1, analysée séparément</translation>
    </message>
    <message numerus="yes">
        <source>The {effect|effects} of %1 {differs|differ} from level to level, by more than chance would explain.</source>
        <translation>
            <numerusform>L’effet de %1 diffère d’une modalité à l’autre, plus que ne l’expliquerait le hasard.</numerusform>
            <numerusform>Les effets de %1 diffèrent d’une modalité à l’autre, plus que ne l’expliquerait le hasard.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The levels agree on the {effect|effects} of %1, within their confidence intervals. Even so, a level with few rows may fail to detect {that effect|those effects}.</source>
        <translation>
            <numerusform>Les modalités s’accordent sur l’effet de %1, aux intervalles de confiance près. Une modalité qui a peu de lignes peut néanmoins ne pas détecter cet effet.</numerusform>
            <numerusform>Les modalités s’accordent sur les effets de %1, aux intervalles de confiance près. Une modalité qui a peu de lignes peut néanmoins ne pas détecter ces effets.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 could not be analysed separately. %2</source>
        <translation>%1 n’a pas pu être analysé séparément. %2</translation>
    </message>
    <message numerus="yes">
        <source>%1 {has|have} too few rows to be analysed separately.</source>
        <translation>
            <numerusform>%1 a trop peu de lignes pour une analyse séparée.</numerusform>
            <numerusform>%1 ont trop peu de lignes pour une analyse séparée.</numerusform>
        </translation>
    </message>
    <message>
        <source>When %1 is %2 rather than %3, %4 is %5. The other levels lie between those two.</source>
        <translation>Quand %1 vaut %2 plutôt que %3, %4 est %5. Les autres niveaux se situent entre les deux.</translation>
    </message>
    <message>
        <source>Its effect is about %1 when %2 is %3, and %4 when that is %5.</source>
        <translation>Son effet est d’environ %1 quand %2 vaut %3, et de %4 pour %5.</translation>
    </message>
    <message>
        <source>Its plot shows the curve.</source>
        <translation>Son graphique montre la courbe.</translation>
    </message>
    <message>
        <source>Over long stretches, the response is %2 when %1 is higher by %3.</source>
        <translation>Sur de longues périodes, la réponse est %2 quand %1 augmente de %3.</translation>
    </message>
    <message>
        <source>%1 does move the response in the short term, but only by about %2 for a step of %4. The slow drift of the process hides whether the effect grows with time: it could reach %3.</source>
        <translation>%1 agit bien sur la réponse à court terme, mais d’environ %2 seulement pour un pas de %4. La dérive lente du procédé empêche de voir si l’effet grandit avec le temps&#xa0;: il pourrait atteindre %3.</translation>
    </message>
    <message>
        <source>Short-term changes do not confirm that. It may act slowly, or it may only happen to drift at the same time.</source>
        <translation>Les variations à court terme ne le confirment pas. La colonne agit peut-être lentement, ou dérive par hasard en même temps.</translation>
    </message>
    <message>
        <source>%1 may matter, but with this many columns such a result can arise by chance.</source>
        <translation>%1 compte peut-être, mais parmi tant de colonnes un tel résultat peut venir du hasard.</translation>
    </message>
    <message>
        <source>To be sure, you would need %1.</source>
        <translation>Pour en être sûr, il faudrait %1.</translation>
    </message>
    <message numerus="yes">
        <source>%1 {shows|show} no effect, but %2 nearly repeats the response, and leaves little to explain. If that column is a result of the response, it hides the real causes.</source>
        <translation>
            <numerusform>%1 ne montre aucun effet, mais %2 répète presque la réponse et laisse peu à expliquer. Si cette colonne résulte de la réponse, elle masque les vraies causes.</numerusform>
            <numerusform>%1 ne montrent aucun effet, mais %2 répète presque la réponse et laisse peu à expliquer. Si cette colonne résulte de la réponse, elle masque les vraies causes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There are too few rows to judge %Ln {column|columns}: %1.</source>
        <translation>
            <numerusform>Il y a trop peu de lignes pour juger %Ln colonne&#xa0;: %1.</numerusform>
            <numerusform>Il y a trop peu de lignes pour juger %Ln colonnes&#xa0;: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>A change of one standard deviation in such a column could still move the response by about %1.</source>
        <translation>Une variation d’un écart-type d’une telle colonne pourrait encore déplacer la réponse d’environ %1.</translation>
    </message>
    <message>
        <source>%1 percentage points</source>
        <translation>%1 points de pourcentage</translation>
    </message>
    <message>
        <source>the chance that %1 is %2</source>
        <translation>la probabilité que %1 vaille %2</translation>
    </message>
    <message>
        <source>When %1 is %2 rather than %3, %4 is %5.</source>
        <translation>Quand %1 vaut %2 plutôt que %3, %4 est %5.</translation>
    </message>
    <message>
        <source>Elsewhere in its range, the effect turns the other way.</source>
        <translation>Ailleurs dans sa plage, l’effet change de sens.</translation>
    </message>
    <message>
        <source>The effect is not a straight line.</source>
        <translation>L’effet n’est pas linéaire.</translation>
    </message>
    <message>
        <source>%1, %2 moves by about %3. Whether it goes up or down depends on where the process runs.</source>
        <translation>%1, %2 varie d’environ %3. Le sens dépend du point de fonctionnement du procédé.</translation>
    </message>
    <message>
        <source>%1, %2 is %3.</source>
        <translation>%1, %2 est %3.</translation>
    </message>
    <message>
        <source>a record from a sensor that works</source>
        <translation>un enregistrement par un capteur en bon état</translation>
    </message>
    <message>
        <source>an analysis without the column that nearly repeats the response</source>
        <translation>une analyse sans la colonne qui répète presque la réponse</translation>
    </message>
    <message>
        <source>about %1 times as many rows</source>
        <translation>environ %1 fois plus de lignes</translation>
    </message>
    <message>
        <source>about %1 times as many lots</source>
        <translation>environ %1 fois plus de lots</translation>
    </message>
    <message>
        <source>The test uses short-term changes, because two columns that both drift can be correlated by chance.</source>
        <translation>Le test utilise les variations à court terme, car deux colonnes qui dérivent peuvent être corrélées par hasard.</translation>
    </message>
    <message>
        <source>The response has a regular cycle of %1. Any column with the same cycle would seem to drive it, so the test only uses departures from that cycle.</source>
        <translation>La réponse suit un cycle régulier de %1. Toute colonne de même cycle semblerait agir sur elle&#xa0;; le test n’utilise donc que les écarts à ce cycle.</translation>
    </message>
    <message numerus="yes">
        <source>%1 can itself be predicted from %2 (R² %3), so changing it may mean changing {that column|those columns}.</source>
        <translation>
            <numerusform>%1 peut lui-même être prédit par %2 (R² %3)&#xa0;; le changer peut donc obliger à changer cette colonne.</numerusform>
            <numerusform>%1 peut lui-même être prédit par %2 (R² %3)&#xa0;; le changer peut donc obliger à changer ces colonnes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Even in the long run, %Ln {column has|columns have} no effect worth having: %2. A change of one standard deviation in such a column moves the response by less than %1.</source>
        <translation>
            <numerusform>Même à long terme, %Ln colonne n’a pas d’effet utile&#xa0;: %2. Une variation d’un écart-type d’une telle colonne déplace la réponse de moins de %1.</numerusform>
            <numerusform>Même à long terme, %Ln colonnes n’ont pas d’effet utile&#xa0;: %2. Une variation d’un écart-type d’une telle colonne déplace la réponse de moins de %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {column has|columns have} no effect worth having: %2. A change of one standard deviation in such a column moves the response by less than %1.</source>
        <translation>
            <numerusform>%Ln colonne n’a pas d’effet utile&#xa0;: %2. Une variation d’un écart-type d’une telle colonne déplace la réponse de moins de %1.</numerusform>
            <numerusform>%Ln colonnes n’ont pas d’effet utile&#xa0;: %2. Une variation d’un écart-type d’une telle colonne déplace la réponse de moins de %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>being at that level</source>
        <translation>être à ce niveau</translation>
    </message>
    <message>
        <source>another level</source>
        <translation>un autre niveau</translation>
    </message>
    <message>
        <source>The change in the column that the effect is given for. It is a round number near the column&apos;s standard deviation. For a curve, it runs between the values at which the response is lowest and highest.</source>
        <translation>La variation de la colonne pour laquelle l’effet est donné. C’est un nombre rond proche de son écart-type. Pour une courbe, elle relie les valeurs où la réponse est la plus basse et la plus haute.</translation>
    </message>
    <message>
        <source>real, but too small to matter</source>
        <translation>réel, mais trop petit pour compter</translation>
    </message>
    <message>
        <source>The mean change in the response for that step, while the other drivers stay as they are.</source>
        <translation>La variation moyenne de la réponse pour ce pas, quand les autres facteurs ne changent pas.</translation>
    </message>
    <message>
        <source>Found again</source>
        <translation>Retrouvé</translation>
    </message>
    <message>
        <source>up or down</source>
        <translation>en plus ou en moins</translation>
    </message>
    <message>
        <source>Change for the step shown</source>
        <translation>Variation pour le pas indiqué</translation>
    </message>
    <message>
        <source>Only a hint</source>
        <translation>Simple indice</translation>
    </message>
    <message>
        <source>Raises or lowers it</source>
        <translation>L’augmente ou la diminue</translation>
    </message>
    <message>
        <source>Along a curve</source>
        <translation>Le long d’une courbe</translation>
    </message>
    <message>
        <source>The change in the response for that step.</source>
        <translation>La variation de la réponse pour ce pas.</translation>
    </message>
    <message>
        <source>The same effect, estimated from the values themselves rather than from their short-term changes. Drift makes it far less certain.</source>
        <translation>Le même effet, estimé sur les valeurs elles-mêmes plutôt que sur leurs variations à court terme. La dérive le rend bien moins sûr.</translation>
    </message>
    <message>
        <source>The time until half of the effect has arrived.</source>
        <translation>Le temps au bout duquel la moitié de l’effet est arrivée.</translation>
    </message>
    <message>
        <source>Each curve is a model&apos;s mean over the cross-validation folds. The bars and thin lines of its colour show its quartiles: half of the folds lie between them. The background takes the colour of the lowest curve, and names that model: the most accurate on the left plot, and the simplest on the right.</source>
        <translation>Chaque courbe est la moyenne d’un modèle sur les plis de la validation croisée. Les barres et les traits fins de sa couleur montrent ses quartiles&#xa0;: la moitié des plis se situe entre eux. Le fond prend la couleur de la courbe la plus basse, et nomme ce modèle&#xa0;: le plus précis sur le graphique de gauche, et le plus simple sur celui de droite.</translation>
    </message>
    <message>
        <source>The mean squared error on known cells that were hidden as a test, in units of each column&apos;s variance. Lower is better.</source>
        <translation>L’erreur quadratique moyenne sur des cellules connues, masquées pour le test, en unités de la variance de chaque colonne. Plus elle est basse, mieux c’est.</translation>
    </message>
    <message>
        <source>The share of the hidden cells that lie inside their 95% interval, before the chosen method&apos;s intervals are widened to cover 95%.</source>
        <translation>La part des cellules masquées qui sont dans leur intervalle à 95&#xa0;%, avant que les intervalles de la méthode choisie soient élargis pour en couvrir 95&#xa0;%.</translation>
    </message>
    <message>
        <source>Estimated value</source>
        <translation>Valeur estimée</translation>
    </message>
    <message>
        <source>Perfect estimate</source>
        <translation>Estimation parfaite</translation>
    </message>
    <message>
        <source>Filling error in the columns with most gaps</source>
        <translation>Erreur de complétion dans les colonnes les plus incomplètes</translation>
    </message>
    <message>
        <source>Error (% of the error of filling with the mean)</source>
        <translation>Erreur (% de celle d’une complétion par la moyenne)</translation>
    </message>
    <message numerus="yes">
        <source>The gaps of %Ln {row|rows} were not filled, because the plant or its data logger was stopped: %1. To fill them too, keep all rows (--all-rows).</source>
        <translation>
            <numerusform>Les lacunes de %Ln ligne n’ont pas été complétées, car l’usine ou son enregistreur était à l’arrêt&#xa0;: %1. Pour les compléter aussi, gardez toutes les lignes (--all-rows).</numerusform>
            <numerusform>Les lacunes de %Ln lignes n’ont pas été complétées, car l’usine ou son enregistreur était à l’arrêt&#xa0;: %1. Pour les compléter aussi, gardez toutes les lignes (--all-rows).</numerusform>
        </translation>
    </message>
    <message>
        <source>Dates, identifiers and remarks cannot be estimated, so gaps stay in %1.</source>
        <translation>Les dates, les identifiants et les remarques ne peuvent pas être estimés&#xa0;: il reste donc des lacunes dans %1.</translation>
    </message>
    <message>
        <source>The gaps of the response %1 were not filled, because an estimate there could be mistaken for a measurement.</source>
        <translation>Les lacunes de la réponse %1 n’ont pas été complétées, car une estimation pourrait y passer pour une mesure.</translation>
    </message>
    <message>
        <source>Simply repeating the last value of %1 would give a typical error of %2. The models never use that value, because it is seldom known in time and says nothing about causes.</source>
        <translation>Répéter simplement la dernière valeur de %1 donnerait une erreur typique de %2. Les modèles n’utilisent jamais cette valeur, car elle est rarement connue à temps et ne dit rien des causes.</translation>
    </message>
    <message>
        <source>The model predicts no better than the mean of the response does.</source>
        <translation>Le modèle ne prédit pas mieux que la moyenne de la réponse.</translation>
    </message>
    <message>
        <source>The model predicts no better than the mean of the response does, so its effects may be due to chance.</source>
        <translation>Le modèle ne prédit pas mieux que la moyenne de la réponse&#xa0;: ses effets sont donc peut-être dus au hasard.</translation>
    </message>
    <message>
        <source>This method treats the two outcomes as the numbers 0 and 1. A prediction above 0.5 counts as %1.</source>
        <translation>Cette méthode traite les deux issues comme les nombres 0 et 1. Une prédiction supérieure à 0,5 compte comme %1.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {cell is an outlier|cells are outliers} in {its column|their columns}, and no other column confirms {it|them}, so {it is treated as a missing value|they are treated as missing values}.</source>
        <translation>
            <numerusform>%Ln cellule est aberrante dans sa colonne, et aucune autre colonne ne la confirme&#xa0;: elle est donc traitée comme une valeur manquante.</numerusform>
            <numerusform>%Ln cellules sont aberrantes dans leurs colonnes, et aucune autre colonne ne les confirme&#xa0;: elles sont donc traitées comme des valeurs manquantes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {cell is an outlier|cells are outliers} in {its column|their columns}, and no other column confirms {it|them}. {It is|They are} kept here, and can distort the result.</source>
        <translation>
            <numerusform>%Ln cellule est aberrante dans sa colonne, et aucune autre colonne ne la confirme. Elle est gardée ici, et peut fausser le résultat.</numerusform>
            <numerusform>%Ln cellules sont aberrantes dans leurs colonnes, et aucune autre colonne ne les confirme. Elles sont gardées ici, et peuvent fausser le résultat.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is only a straight-line interpolation from one result to the next</source>
        <translation>%1 n’est qu’une interpolation linéaire d’un résultat au suivant</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {row|rows} that may not represent normal operation {is|are} kept here, and can distort the result (--no-all-rows sets {it|them} aside).</source>
        <translation>
            <numerusform>%Ln ligne qui ne représente peut-être pas la marche normale est gardée ici, et peut fausser le résultat (--no-all-rows l’écarte).</numerusform>
            <numerusform>%Ln lignes qui ne représentent peut-être pas la marche normale sont gardées ici, et peuvent fausser le résultat (--no-all-rows les écarte).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln unusual {row is|rows are} kept, as you asked.</source>
        <translation>
            <numerusform>%Ln ligne inhabituelle est gardée, comme vous l’avez demandé.</numerusform>
            <numerusform>%Ln lignes inhabituelles sont gardées, comme vous l’avez demandé.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In the %Ln {row|rows} whose value is known, the typical error is %1, and %2 of the values lie inside their prediction interval.</source>
        <translation>
            <numerusform>Sur %Ln ligne dont la valeur est connue, l’erreur typique est de %1, et %2 des valeurs sont dans leur intervalle de prédiction.</numerusform>
            <numerusform>Sur %Ln lignes dont la valeur est connue, l’erreur typique est de %1, et %2 des valeurs sont dans leur intervalle de prédiction.</numerusform>
        </translation>
    </message>
    <message>
        <source>A limit of the 95% prediction interval.</source>
        <translation>Une borne de l’intervalle de prédiction à 95&#xa0;%.</translation>
    </message>
    <message>
        <source>The column that lies farthest outside the range of the data that the model was fitted to.</source>
        <translation>La colonne qui sort le plus de la plage des données auxquelles le modèle a été ajusté.</translation>
    </message>
    <message>
        <source>The column that is most likely at fault when a usual relation between columns (a sub-regression) no longer holds.</source>
        <translation>La colonne la plus probablement en cause quand une relation habituelle entre colonnes (une sous-régression) ne tient plus.</translation>
    </message>
    <message>
        <source>How many of the earlier time steps that the model needs were missing for this row.</source>
        <translation>Le nombre de pas de temps antérieurs, nécessaires au modèle, qui manquaient pour cette ligne.</translation>
    </message>
    <message>
        <source>Contributions to the prediction of row %1</source>
        <translation>Contributions à la prédiction de la ligne %1</translation>
    </message>
    <message>
        <source>This shows how the model arrives at its prediction. Only Findings says what drives the response.</source>
        <translation>Ceci montre comment le modèle aboutit à sa prédiction. Seules les Conclusions disent ce qui détermine la réponse.</translation>
    </message>
    <message>
        <source>It is clearly better than every other model.</source>
        <translation>Il est nettement meilleur que tous les autres modèles.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln other {model is|models are} statistically tied with it: %1.</source>
        <translation>
            <numerusform>%Ln autre modèle est statistiquement à égalité avec lui&#xa0;: %1.</numerusform>
            <numerusform>%Ln autres modèles sont statistiquement à égalité avec lui&#xa0;: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Errors across the cross-validation folds (the best %1)</source>
        <translation>Erreurs sur les plis de validation croisée (les %1 meilleurs)</translation>
    </message>
    <message>
        <source>Errors across the cross-validation folds</source>
        <translation>Erreurs sur les plis de validation croisée</translation>
    </message>
    <message>
        <source>How much the MSE would vary with another sample of rows.</source>
        <translation>De combien l’erreur quadratique moyenne varierait avec un autre échantillon de lignes.</translation>
    </message>
    <message>
        <source>Misclassified</source>
        <translation>Mal classées</translation>
    </message>
    <message>
        <source>The share of rows that are classified wrongly, with a threshold of 0.5 on the probability.</source>
        <translation>La part des lignes mal classées, avec un seuil de 0,5 sur la probabilité.</translation>
    </message>
    <message>
        <source>The root mean squared error (RMSE), in the response&apos;s unit.</source>
        <translation>La racine de l’erreur quadratique moyenne, dans l’unité de la réponse.</translation>
    </message>
    <message>
        <source>The time taken by one fit and its tuning, without the search for sub-regressions.</source>
        <translation>La durée d’un ajustement et de son réglage, sans la recherche des sous-régressions.</translation>
    </message>
    <message>
        <source>A t test, paired by fold, finds no significant difference from the best model at the 5% level.</source>
        <translation>Un test t, apparié par pli, ne trouve pas de différence significative avec le meilleur modèle au seuil de 5&#xa0;%.</translation>
    </message>
    <message>
        <source>The mean deviance on held-out rows, which measures the prediction error for yes/no responses and counts. Lower is better.</source>
        <translation>La déviance moyenne sur les lignes de test, qui mesure l’erreur de prédiction des réponses oui/non et des comptages. Plus elle est basse, mieux c’est.</translation>
    </message>
    <message>
        <source>How much the deviance would vary with another sample of rows.</source>
        <translation>De combien la déviance varierait avec un autre échantillon de lignes.</translation>
    </message>
    <message>
        <source>Of all the rows with the rarer outcome, the share found among the 10% of rows with the highest predicted risk.</source>
        <translation>Parmi toutes les lignes qui ont l’issue la plus rare, la part qui se trouve dans les 10&#xa0;% de lignes au risque prédit le plus élevé.</translation>
    </message>
    <message>
        <source>for comparison only</source>
        <translation>pour comparaison seulement</translation>
    </message>
    <message>
        <source>Most cells are empty, and are treated as good parts. If those parts were not inspected, name the good class under Settings (--good).</source>
        <translation>La plupart des cellules sont vides, et sont traitées comme des pièces bonnes. Si ces pièces n’ont pas été contrôlées, indiquez la classe des pièces bonnes dans les Réglages (--good).</translation>
    </message>
    <message>
        <source>No class has a name that suggests good parts, so the other classes are compared with the most frequent one, %1. You can choose another under Settings (--good).</source>
        <translation>Aucune classe n’a un nom qui évoque des pièces bonnes&#xa0;: les autres classes sont donc comparées à la plus fréquente, %1. Vous pouvez en choisir une autre dans les Réglages (--good).</translation>
    </message>
    <message>
        <source>Pareto chart of %1, with the cumulative share</source>
        <translation>Diagramme de Pareto de %1, avec la part cumulée</translation>
    </message>
    <message>
        <source>There is a conflict over %1: raising it is better for %2, and worse for %3.</source>
        <translation>Il y a conflit sur %1&#xa0;: l’augmenter est meilleur pour %2, et moins bon pour %3.</translation>
    </message>
    <message>
        <source>Conflicts can only be marked for a response with exactly one specification limit, because that limit tells which direction is better. They are therefore not marked for %1. What-if also handles responses with two limits.</source>
        <translation>Les conflits ne peuvent être signalés que pour une réponse qui a une seule limite de spécification, car cette limite indique le sens favorable. Ils ne le sont donc pas pour %1. La page Scénarios traite aussi les réponses à deux limites.</translation>
    </message>
    <message>
        <source>Raising a column raises (▲) or lowers (▼) a response, or affects it in no single direction (●). Otherwise the column has no effect (·), or the data cannot tell (?). The responses are numbered as in the list below.</source>
        <translation>Augmenter une colonne fait monter (▲) ou baisser (▼) une réponse, ou agit sur elle sans sens unique (●). Sinon, la colonne est sans effet (·), ou les données ne permettent pas de conclure (?). Les réponses sont numérotées comme dans la liste ci-dessous.</translation>
    </message>
    <message>
        <source>A column that “acts” has an effect with no single direction: it is a category, or its effect is curved, or it interacts with another column.</source>
        <translation>Une colonne qui «&#xa0;agit&#xa0;» a un effet sans sens unique&#xa0;: c’est une catégorie, ou son effet est courbe, ou elle interagit avec une autre colonne.</translation>
    </message>
    <message>
        <source>The residuals of these responses are correlated: %1. Such responses share a cause that was not recorded, or one of them acts on the other.</source>
        <translation>Les résidus de ces réponses sont corrélés&#xa0;: %1. De telles réponses ont une cause commune non enregistrée, ou l’une agit sur l’autre.</translation>
    </message>
    <message>
        <source>The rows are ordered in time by %1, with one row every %2.</source>
        <translation>Les lignes sont ordonnées dans le temps par %1, à un intervalle de %2.</translation>
    </message>
    <message>
        <source>The rows are ordered in time by %1, at uneven intervals of about %2.</source>
        <translation>Les lignes sont ordonnées dans le temps par %1, à des intervalles irréguliers d’environ %2.</translation>
    </message>
    <message numerus="yes">
        <source>The time stamps have %Ln {break|breaks}.</source>
        <translation>
            <numerusform>Les horodatages présentent %Ln interruption.</numerusform>
            <numerusform>Les horodatages présentent %Ln interruptions.</numerusform>
        </translation>
    </message>
    <message>
        <source>The file itself is not in time order.</source>
        <translation>Le fichier lui-même n’est pas dans l’ordre chronologique.</translation>
    </message>
    <message>
        <source>There are no time stamps, so the rows are assumed to be in time order in the file (--independent-rows overrules that).</source>
        <translation>Il n’y a pas d’horodatage&#xa0;: les lignes sont donc supposées être dans l’ordre chronologique dans le fichier (--independent-rows annule cette hypothèse).</translation>
    </message>
    <message>
        <source>There are no time stamps, and consecutive rows of the file show little autocorrelation.</source>
        <translation>Il n’y a pas d’horodatage, et les lignes consécutives du fichier sont peu autocorrélées.</translation>
    </message>
    <message>
        <source>The file seems to be merely sorted by %1, so its order is not treated as a time order.</source>
        <translation>Le fichier semble simplement trié selon %1&#xa0;: son ordre n’est donc pas traité comme un ordre chronologique.</translation>
    </message>
    <message>
        <source>The rows are treated as independent, as you asked.</source>
        <translation>Les lignes sont traitées comme indépendantes, comme vous l’avez demandé.</translation>
    </message>
    <message>
        <source>%1 drifts over time (autocorrelation %2), so its mean is only as precise as if it came from about %3 independent rows.</source>
        <translation>%1 dérive au fil du temps (autocorrélation de %2)&#xa0;: sa moyenne n’est donc pas plus précise que si elle venait d’environ %3 lignes indépendantes.</translation>
    </message>
    <message>
        <source>The columns change slowly, so consecutive rows are correlated (typical autocorrelation %1).</source>
        <translation>Les colonnes varient lentement&#xa0;: les lignes consécutives sont donc corrélées (autocorrélation typique de %1).</translation>
    </message>
    <message>
        <source>Consecutive rows show little autocorrelation.</source>
        <translation>Les lignes consécutives sont peu autocorrélées.</translation>
    </message>
    <message>
        <source>Correlations with and without redundant columns</source>
        <translation>Corrélations avec et sans les colonnes redondantes</translation>
    </message>
    <message>
        <source>How well the sub-regressions fit</source>
        <translation>Qualité d’ajustement des sous-régressions</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {column has|columns have} a correlation above %1 with another column. Once the redundant columns are removed, that count is %2.</source>
        <translation>
            <numerusform>%Ln colonne a une corrélation supérieure à %1 avec une autre colonne. Une fois les colonnes redondantes retirées, ce nombre est de %2.</numerusform>
            <numerusform>%Ln colonnes ont une corrélation supérieure à %1 avec une autre colonne. Une fois les colonnes redondantes retirées, ce nombre est de %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Without the redundant columns</source>
        <translation>Sans les colonnes redondantes</translation>
    </message>
    <message numerus="yes">
        <source>Each column is fitted by a mixture of normal distributions, and %Ln of the %1 {needs|need} more than one. Several components can indicate different operating points, outliers or a stuck sensor. The columns that are furthest from normal come first.</source>
        <translation>
            <numerusform>Chaque colonne est ajustée par un mélange de lois normales, et %Ln des %1 en demande plus d’une. Plusieurs composantes peuvent indiquer des points de fonctionnement différents, des valeurs aberrantes ou un capteur bloqué. Les colonnes les plus éloignées de la loi normale viennent en premier.</numerusform>
            <numerusform>Chaque colonne est ajustée par un mélange de lois normales, et %Ln des %1 en demandent plus d’une. Plusieurs composantes peuvent indiquer des points de fonctionnement différents, des valeurs aberrantes ou un capteur bloqué. Les colonnes les plus éloignées de la loi normale viennent en premier.</numerusform>
        </translation>
    </message>
    <message>
        <source>The improvement in BIC over the linear equation. Above 10, the evidence is very strong.</source>
        <translation>Le gain de BIC par rapport à l’équation linéaire. Au-delà de 10, la preuve est très forte.</translation>
    </message>
    <message>
        <source>These sub-regressions are linear in the logarithms of their columns. The models and the filling of gaps still use the linear equations.</source>
        <translation>Ces sous-régressions sont linéaires en les logarithmes de leurs colonnes. Les modèles et la complétion des lacunes utilisent toujours les équations linéaires.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln of the %1 columns {has|have} a sub-regression, but none explains even half of its column&apos;s variance.</source>
        <translation>
            <numerusform>%Ln des %1 colonnes a une sous-régression, mais celle-ci n’explique pas même la moitié de la variance de sa colonne.</numerusform>
            <numerusform>%Ln des %1 colonnes ont une sous-régression, mais aucune n’explique même la moitié de la variance de sa colonne.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln of the %1 columns {is|are} redundant: the other %2 largely explain {it|them}. The strongest relation predicts %3 from %4 (R² %5).</source>
        <translation>
            <numerusform>%Ln des %1 colonnes est redondante&#xa0;: les %2 autres l’expliquent en grande partie. La relation la plus forte prédit %3 à partir de %4 (R² %5).</numerusform>
            <numerusform>%Ln des %1 colonnes sont redondantes&#xa0;: les %2 autres les expliquent en grande partie. La relation la plus forte prédit %3 à partir de %4 (R² %5).</numerusform>
        </translation>
    </message>
    <message>
        <source>A saved structure is used as it is, so the setting %1 has no effect (--%2).</source>
        <translation>Une structure enregistrée est utilisée telle quelle&#xa0;: le réglage %1 est donc sans effet (--%2).</translation>
    </message>
    <message>
        <source>These columns have too few values to take part in any sub-regression: %1.</source>
        <translation>Ces colonnes ont trop peu de valeurs pour entrer dans une sous-régression&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Your rules cost %1 in %2, compared with a search without them.</source>
        <translation>Vos règles coûtent %1 en %2, par rapport à une recherche sans elles.</translation>
    </message>
    <message>
        <source>That is too little for the data to tell the two structures apart.</source>
        <translation>C’est trop peu pour que les données départagent les deux structures.</translation>
    </message>
    <message>
        <source>The data alone would choose a different structure.</source>
        <translation>Les données seules choisiraient une autre structure.</translation>
    </message>
    <message>
        <source>The whole graph is too large to read at once, so it opens on the sub-regressions with the highest R².</source>
        <translation>Le graphe entier est trop grand pour être lu d’un coup&#xa0;: il s’ouvre donc sur les sous-régressions dont le R² est le plus élevé.</translation>
    </message>
    <message>
        <source>The whole graph is too large to read at once. It opens on the sub-regressions around the likely drivers of the response (%1), and fills any room left with those of the highest R².</source>
        <translation>Le graphe entier est trop grand pour être lu d’un coup. Il s’ouvre sur les sous-régressions qui entourent les facteurs probables de la réponse (%1), et remplit la place restante avec celles dont le R² est le plus élevé.</translation>
    </message>
    <message>
        <source>The criterion during the search</source>
        <translation>Le critère au cours de la recherche</translation>
    </message>
    <message>
        <source>The number of links during the search</source>
        <translation>Le nombre de liens au cours de la recherche</translation>
    </message>
    <message>
        <source>Final structure</source>
        <translation>Structure finale</translation>
    </message>
    <message>
        <source>The share of the columns with an effect that the model keeps.</source>
        <translation>La part des colonnes ayant un effet que le modèle garde.</translation>
    </message>
    <message>
        <source>The share of the columns without an effect that the model keeps.</source>
        <translation>La part des colonnes sans effet que le modèle garde.</translation>
    </message>
    <message>
        <source>How often the model uses exactly the columns that have an effect.</source>
        <translation>La fréquence à laquelle le modèle utilise exactement les colonnes qui ont un effet.</translation>
    </message>
    <message>
        <source>The background has the colour of the lowest curve. The bands show the interquartile range over the data sets.</source>
        <translation>Le fond a la couleur de la courbe la plus basse. Les bandes montrent l’écart interquartile sur les jeux de données.</translation>
    </message>
    <message>
        <source>The true structure minus the one found</source>
        <translation>La vraie structure moins celle trouvée</translation>
    </message>
    <message>
        <source>As %1 varies, the method that predicts best is %2.</source>
        <translation>Quand %1 varie, la méthode qui prédit le mieux est %2.</translation>
    </message>
    <message>
        <source>This plan leaves no degrees of freedom to estimate the noise, so the effect of %1 could not be tested. Allow more runs or more whole plots.</source>
        <translation>Ce plan ne laisse aucun degré de liberté pour estimer le bruit&#xa0;: l’effet de %1 ne pourrait donc pas être testé. Autorisez plus d’essais ou plus de parcelles.</translation>
    </message>
    <message>
        <source>The plan has an 80% chance of detecting a factor that changes the response by %1 standard deviations of the noise. Enter the noise to see this size in the response&apos;s unit.</source>
        <translation>Le plan a 80&#xa0;% de chances de détecter un facteur qui change la réponse de %1 écarts-types du bruit. Indiquez le bruit pour voir cette taille dans l’unité de la réponse.</translation>
    </message>
    <message>
        <source>With a standard deviation of %1 from run to run, the plan has an 80% chance of detecting a factor that changes the response by %2.</source>
        <translation>Avec un écart-type de %1 d’un essai à l’autre, le plan a 80&#xa0;% de chances de détecter un facteur qui change la réponse de %2.</translation>
    </message>
    <message>
        <source>For a factor that is hard to change, adding whole plots raises the power most.</source>
        <translation>Pour un facteur difficile à changer, c’est l’ajout de parcelles qui augmente le plus la puissance.</translation>
    </message>
    <message>
        <source>Some main effects are aliased with interactions: the runs cannot tell them apart. Use this plan only to screen the factors, or double the number of runs.</source>
        <translation>Certains effets principaux sont des alias d’interactions&#xa0;: les essais ne peuvent pas les distinguer. N’utilisez ce plan que pour cribler les facteurs, ou doublez le nombre d’essais.</translation>
    </message>
    <message>
        <source>An interaction that is not among the planned terms would bias the main effects, because it is partly aliased with them (correlation up to %1).</source>
        <translation>Une interaction absente des termes prévus biaiserait les effets principaux, car elle est en partie confondue avec eux (corrélation jusqu’à %1).</translation>
    </message>
    <message>
        <source>No main effect is aliased with a two-factor interaction.</source>
        <translation>Aucun effet principal n’est l’alias d’une interaction de deux facteurs.</translation>
    </message>
    <message>
        <source>Make the runs in the order of the sheet, which is random, and reset every factor before each run. Write down each result. If a setting was not reached, write the actual value in its place.</source>
        <translation>Faites les essais dans l’ordre de la feuille, qui est aléatoire, et réglez à nouveau chaque facteur avant chaque essai. Notez chaque résultat. Si un réglage n’a pas été atteint, notez la valeur réelle à sa place.</translation>
    </message>
    <message>
        <source>Set %1 only once for each whole plot (group of runs), and reset it for the next whole plot even if the value is the same.</source>
        <translation>Ne réglez %1 qu’une fois par parcelle (groupe d’essais), et refaites ce réglage pour la parcelle suivante même si la valeur est la même.</translation>
    </message>
    <message>
        <source>Only a trial can tell whether it affects the response.</source>
        <translation>Seul un essai peut dire s’il agit sur la réponse.</translation>
    </message>
    <message>
        <source>Detectable effect, in standard deviations</source>
        <translation>Effet détectable, en écarts-types</translation>
    </message>
    <message>
        <source>Detectable effect</source>
        <translation>Effet détectable</translation>
    </message>
    <message>
        <source>The smallest effect that the trial has an 80% chance of detecting.</source>
        <translation>Le plus petit effet que les essais ont 80&#xa0;% de chances de détecter.</translation>
    </message>
    <message>
        <source>A run sheet does not record the constraints of its plan. If the earlier plan had any, enter those constraints again.</source>
        <translation>Une feuille d’essais ne garde pas les contraintes de son plan. Si le plan précédent en avait, saisissez-les à nouveau.</translation>
    </message>
    <message>
        <source>According to Findings, the best value of %1 may lie between its two settings, and this plan would miss it.</source>
        <translation>D’après les Conclusions, la meilleure valeur de %1 se trouve peut-être entre ses deux réglages, et ce plan la manquerait.</translation>
    </message>
    <message>
        <source>The factors come from the findings. Each range covers about 90% of the rows in the plant&apos;s data. Check that every combination is safe, and remove any factor that cannot be set.</source>
        <translation>Les facteurs viennent des conclusions. Chaque plage couvre environ 90&#xa0;% des lignes des données de l’usine. Vérifiez que chaque combinaison est sans danger, et retirez tout facteur qui ne peut pas être réglé.</translation>
    </message>
    <message>
        <source>What the trial can detect</source>
        <translation>Ce que les essais peuvent détecter</translation>
    </message>
    <message>
        <source>Few degrees of freedom are left to estimate the noise, so the power is approximate, and holds only if most effects are small.</source>
        <translation>Il reste peu de degrés de liberté pour estimer le bruit&#xa0;: la puissance est donc approximative, et ne vaut que si la plupart des effets sont petits.</translation>
    </message>
    <message>
        <source>The power assumes that the variance between whole plots equals the variance between runs within a whole plot.</source>
        <translation>La puissance suppose que la variance entre parcelles est égale à la variance entre essais d’une même parcelle.</translation>
    </message>
    <message>
        <source>The run order was randomised with the seed %1.</source>
        <translation>L’ordre des essais a été tiré au hasard avec la graine %1.</translation>
    </message>
    <message>
        <source>For a factor, the effect is the change in the response from its low setting to its high one. For an interaction, it is half the change that one factor makes to the other&apos;s effect. For a squared term, it is the mean response at the two ends minus the response at the middle.</source>
        <translation>Pour un facteur, l’effet est le changement de la réponse entre son réglage bas et son réglage haut. Pour une interaction, c’est la moitié du changement qu’un facteur apporte à l’effet de l’autre. Pour un terme quadratique, c’est la réponse moyenne aux deux extrémités moins la réponse au milieu.</translation>
    </message>
    <message>
        <source>The %1 rows are treated as repeated measurements of %2 runs, and were averaged. Counting them as separate runs would make small effects seem significant.</source>
        <translation>Les %1 lignes sont traitées comme des mesures répétées de %2 essais, et ont été moyennées. Les compter comme des essais distincts ferait paraître significatifs de petits effets.</translation>
    </message>
    <message>
        <source>Rows with the same settings are treated as replicates: separate runs, each set up from scratch. If they are only repeated measurements of one run, they must be averaged.</source>
        <translation>Les lignes aux mêmes réglages sont traitées comme des répliques&#xa0;: des essais distincts, réglés chacun à nouveau. Si ce ne sont que des mesures répétées d’un même essai, il faut en faire la moyenne.</translation>
    </message>
    <message>
        <source>The points are the runs. A solid line marks a factor that has an effect, and a dashed line marks an effect that may be only noise.</source>
        <translation>Les points sont les essais. Un trait plein signale un facteur qui a un effet, et un trait tireté un effet qui peut n’être que du bruit.</translation>
    </message>
    <message>
        <source>In an interaction plot, the lines would be parallel if the two factors did not interact.</source>
        <translation>Dans un graphique d’interaction, les droites seraient parallèles si les deux facteurs n’interagissaient pas.</translation>
    </message>
    <message>
        <source>Along a contour line, the predicted response is constant. It is averaged over the other factors.</source>
        <translation>Le long d’une courbe de niveau, la réponse prédite est constante. Elle est moyennée sur les autres facteurs.</translation>
    </message>
    <message>
        <source>The effects are causal if the settings were chosen beforehand and the runs were made in random order.</source>
        <translation>Les effets sont causaux si les réglages ont été choisis d’avance et si les essais ont été faits dans un ordre aléatoire.</translation>
    </message>
    <message>
        <source>The model fits the logarithm of %1 clearly better, so the effects multiply rather than add. Analyse that logarithm too: it may show more effects, and fewer interactions.</source>
        <translation>Le modèle s’ajuste nettement mieux au logarithme de %1&#xa0;: les effets se multiplient donc au lieu de s’ajouter. Analysez aussi ce logarithme&#xa0;: il peut montrer plus d’effets, et moins d’interactions.</translation>
    </message>
    <message>
        <source>Taking %1 from %2 to %3, at the expense of the other components, gives %4, judging by the slope at the central blend.</source>
        <translation>Passer %1 de %2 à %3, aux dépens des autres composants, donne %4, d’après la pente au mélange central.</translation>
    </message>
    <message>
        <source>Blends of %1 give a higher response than the two components&apos; separate effects would predict.</source>
        <translation>Les mélanges de %1 donnent une réponse plus haute que ne le prédiraient les effets séparés des deux composants.</translation>
    </message>
    <message>
        <source>Blends of %1 give a lower response than the two components&apos; separate effects would predict.</source>
        <translation>Les mélanges de %1 donnent une réponse plus basse que ne le prédiraient les effets séparés des deux composants.</translation>
    </message>
    <message>
        <source>The fitted surface has no maximum or minimum inside the ranges that were tried, so the best settings lie on the edge of those ranges. What-if finds these settings.</source>
        <translation>La surface ajustée n’a ni maximum ni minimum à l’intérieur des plages essayées&#xa0;: les meilleurs réglages sont donc au bord de ces plages. La page Scénarios les trouve.</translation>
    </message>
    <message>
        <source>The fitted surface has its maximum with %1.</source>
        <translation>La surface ajustée atteint son maximum avec %1.</translation>
    </message>
    <message>
        <source>The fitted surface has its minimum with %1.</source>
        <translation>La surface ajustée atteint son minimum avec %1.</translation>
    </message>
    <message>
        <source>The centre points show curvature: %1. They cannot tell which factor causes the curvature, so do not rely on predictions between the low and the high settings.</source>
        <translation>Les points au centre montrent une courbure&#xa0;: %1. Ils ne disent pas quel facteur en est la cause&#xa0;: ne vous fiez donc pas aux prédictions entre les réglages bas et haut.</translation>
    </message>
    <message>
        <source>One of %1 has an effect of %2. These terms are aliases: the runs cannot tell them apart, so the effect is not attributed to any one of them.</source>
        <translation>L’un des termes %1 a un effet de %2. Ces termes sont des alias&#xa0;: les essais ne peuvent pas les distinguer, et l’effet n’est donc attribué à aucun.</translation>
    </message>
    <message>
        <source>%1 is an alias of %2, whose factors both have an effect. Its apparent effect may really be that interaction.</source>
        <translation>%1 est un alias de %2, dont les deux facteurs ont un effet. Son effet apparent est peut-être en réalité cette interaction.</translation>
    </message>
    <message>
        <source>%1 is an alias of %2. The effect is attributed to the first because its own factors have effects. This is likely but not proven.</source>
        <translation>%1 est un alias de %2. L’effet est attribué au premier parce que ses propres facteurs ont un effet. C’est probable, mais non prouvé.</translation>
    </message>
    <message numerus="yes">
        <source>Judging by the standard order numbers, %Ln planned {run is|runs are} missing from the sheet. The others are analysed, with less precision than was planned.</source>
        <translation>
            <numerusform>D’après les numéros de l’ordre standard, %Ln essai prévu manque dans la feuille. Les autres sont analysés, avec moins de précision que prévu.</numerusform>
            <numerusform>D’après les numéros de l’ordre standard, %Ln essais prévus manquent dans la feuille. Les autres sont analysés, avec moins de précision que prévu.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 {does|do} not follow the plan, so {it is|they are} treated as {another result|other results} and left out. To use such a column as a factor, mark it as set by the plant.</source>
        <translation>
            <numerusform>%1 ne suit pas le plan&#xa0;: cette colonne est donc traitée comme un autre résultat, et écartée. Pour utiliser une telle colonne comme facteur, marquez-la comme réglée par l’usine.</numerusform>
            <numerusform>%1 ne suivent pas le plan&#xa0;: ces colonnes sont donc traitées comme d’autres résultats, et écartées. Pour utiliser une telle colonne comme facteur, marquez-la comme réglée par l’usine.</numerusform>
        </translation>
    </message>
    <message>
        <source>Too few degrees of freedom are left to estimate the noise directly, so Lenth&apos;s method estimated it from the smaller effects. The noise has a standard deviation of about %1. If most effects are real, this estimate is too large and hides some of them.</source>
        <translation>Il reste trop peu de degrés de liberté pour estimer directement le bruit&#xa0;: la méthode de Lenth l’a donc estimé d’après les plus petits effets. Le bruit a un écart-type d’environ %1. Si la plupart des effets sont réels, cette estimation est trop grande et en masque certains.</translation>
    </message>
    <message>
        <source>No degrees of freedom are left to estimate the noise, so the effects could not be tested.</source>
        <translation>Il ne reste aucun degré de liberté pour estimer le bruit&#xa0;: les effets n’ont donc pas pu être testés.</translation>
    </message>
    <message>
        <source>The trial has too few runs to distinguish an effect on %1 from noise.</source>
        <translation>Il y a trop peu d’essais pour distinguer du bruit un effet sur %1.</translation>
    </message>
    <message>
        <source>The numbers in %1 are treated as categories, so no curve is fitted through them.</source>
        <translation>Les nombres de %1 sont traités comme des catégories&#xa0;: aucune courbe ne leur est donc ajustée.</translation>
    </message>
    <message>
        <source>The variability within a run depends on %1.</source>
        <translation>La variabilité à l’intérieur d’un essai dépend de %1.</translation>
    </message>
    <message numerus="yes">
        <source>%1 {has|have} no effect worth having: over the {range|ranges} tried, any effect is smaller than %2.</source>
        <translation>
            <numerusform>%1 n’a pas d’effet notable&#xa0;: sur la plage essayée, un éventuel effet est inférieur à %2.</numerusform>
            <numerusform>%1 n’ont pas d’effet notable&#xa0;: sur les plages essayées, un éventuel effet est inférieur à %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>The result in row %1 is an outlier: it lies far from what the other runs predict. Check it, because one wrong result distorts every effect.</source>
        <translation>Le résultat de la ligne %1 est aberrant&#xa0;: il est loin de ce que prédisent les autres essais. Vérifiez-le, car un seul résultat faux déforme tous les effets.</translation>
    </message>
    <message>
        <source>The model shows lack of fit: its residuals are larger than the variation between replicates. Something else affects the response, so treat the predictions with care.</source>
        <translation>Le modèle présente un défaut d’ajustement&#xa0;: ses résidus dépassent la variation entre répliques. Autre chose agit sur la réponse&#xa0;: prenez donc les prédictions avec prudence.</translation>
    </message>
    <message>
        <source>There are too few whole plots to test the hard-to-change factors. Add more whole plots, and reset those factors for each one.</source>
        <translation>Il y a trop peu de parcelles pour tester les facteurs difficiles à changer. Ajoutez des parcelles, en réglant à nouveau ces facteurs pour chacune.</translation>
    </message>
    <message>
        <source>A probable effect is significant at the 5% level when tested on its own. Among many effects, chance alone often produces one such result. A clear effect stays significant after a correction for the number of effects tested.</source>
        <translation>Un effet probable est significatif au seuil de 5&#xa0;% quand on le teste seul. Parmi de nombreux effets, le hasard seul en produit souvent un. Un effet net reste significatif après correction pour le nombre d’effets testés.</translation>
    </message>
    <message>
        <source>These runs cannot estimate all interactions together. An interaction was added to the model only if one of its factors has an effect, and if it stood out among all the interactions tried.</source>
        <translation>Ces essais ne permettent pas d’estimer toutes les interactions ensemble. Une interaction n’a été ajoutée au modèle que si l’un de ses facteurs a un effet, et si elle ressortait parmi toutes celles essayées.</translation>
    </message>
    <message>
        <source>Do not change any setting on the basis of this trial. Repeat its runs, or try wider ranges.</source>
        <translation>Ne changez aucun réglage sur la foi de ces essais. Répétez-les, ou essayez des plages plus larges.</translation>
    </message>
    <message>
        <source>Use What-if to find the settings that meet your goal. Run the plant at those settings, and compare before with after on the Capability page.</source>
        <translation>Cherchez dans la page Scénarios les réglages qui atteignent votre objectif. Faites tourner l’usine à ces réglages, et comparez l’avant et l’après dans la page Capabilité.</translation>
    </message>
    <message>
        <source>Over the range of this factor, the earlier findings predicted %1, and the trial measured %2.</source>
        <translation>Sur la plage de ce facteur, les conclusions antérieures prédisaient %1, et les essais ont mesuré %2.</translation>
    </message>
    <message>
        <source>Its effect goes in the opposite direction.</source>
        <translation>Son effet va dans le sens opposé.</translation>
    </message>
    <message>
        <source>%1 does have an effect, but of a different size than predicted.</source>
        <translation>%1 a bien un effet, mais d’une autre taille que prévu.</translation>
    </message>
    <message>
        <source>The trial finds an effect of %1, which the earlier findings had not proven.</source>
        <translation>Les essais trouvent un effet de %1, que les conclusions antérieures n’avaient pas prouvé.</translation>
    </message>
    <message>
        <source>The trial rules out %1, which the earlier findings had left undecided.</source>
        <translation>Les essais mettent hors de cause %1, que les conclusions antérieures laissaient en suspens.</translation>
    </message>
    <message>
        <source>The trial is not precise enough to decide about %1.</source>
        <translation>Les essais ne sont pas assez précis pour conclure sur %1.</translation>
    </message>
    <message>
        <source>The trial did not vary %1.</source>
        <translation>Les essais n’ont pas fait varier %1.</translation>
    </message>
    <message>
        <source>Aliased with</source>
        <translation>Alias de</translation>
    </message>
    <message numerus="yes">
        <source>%1 {is|are} confounded with the differences between the blocks.</source>
        <translation>
            <numerusform>%1 est confondu avec les différences entre les blocs.</numerusform>
            <numerusform>%1 sont confondus avec les différences entre les blocs.</numerusform>
        </translation>
    </message>
    <message>
        <source>Consecutive rows are correlated (autocorrelation), so cross-validation with random folds would make a model look better than it is.</source>
        <translation>Les lignes consécutives sont corrélées (autocorrélation)&#xa0;: une validation croisée à plis aléatoires ferait donc paraître un modèle meilleur qu’il n’est.</translation>
    </message>
    <message>
        <source>%1 of the response&apos;s variance lies between lots, so cross-validation with random folds would make a model look better than it is.</source>
        <translation>%1 de la variance de la réponse se situe entre les lots&#xa0;: une validation croisée à plis aléatoires ferait donc paraître un modèle meilleur qu’il n’est.</translation>
    </message>
    <message numerus="yes">
        <source>The predictions were tested on the %Ln {row|rows} of %1.</source>
        <translation>
            <numerusform>Les prédictions ont été testées sur %Ln ligne de %1.</numerusform>
            <numerusform>Les prédictions ont été testées sur %Ln lignes de %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The predictions were tested by leave-one-out cross-validation, on each of the %1 rows in turn.</source>
        <translation>Les prédictions ont été testées par validation croisée, en laissant de côté tour à tour chacune des %1 lignes.</translation>
    </message>
    <message>
        <source>The predictions were tested by cross-validation on %1 blocks of consecutive rows.</source>
        <translation>Les prédictions ont été testées par validation croisée sur %1 blocs de lignes consécutives.</translation>
    </message>
    <message>
        <source>The predictions were tested by cross-validation on %1 folds, split by %2.</source>
        <translation>Les prédictions ont été testées par validation croisée sur %1 plis, répartis selon %2.</translation>
    </message>
    <message>
        <source>The predictions were tested by cross-validation on %1 random folds.</source>
        <translation>Les prédictions ont été testées par validation croisée sur %1 plis aléatoires.</translation>
    </message>
    <message>
        <source>The cross-validation was repeated %1 times, with new folds each time.</source>
        <translation>La validation croisée a été répétée %1 fois, avec de nouveaux plis à chaque fois.</translation>
    </message>
    <message>
        <source>Each later block was predicted only from the rows before it, as it would be in real use. Each early block was predicted only from the rows after it.</source>
        <translation>Chaque bloc de la fin a été prédit d’après les seules lignes qui le précèdent, comme en utilisation réelle. Chaque bloc du début l’a été d’après les seules lignes qui le suivent.</translation>
    </message>
    <message>
        <source>Blocks of consecutive rows are always the same, so the cross-validation was not repeated.</source>
        <translation>Les blocs de lignes consécutives sont toujours les mêmes&#xa0;: la validation croisée n’a donc pas été répétée.</translation>
    </message>
    <message>
        <source>A name followed by [t-3] means that column three time steps earlier. A name followed by [t-7..t-4] means its average from seven to four steps earlier. One step is %1.</source>
        <translation>Un nom suivi de [t-3] désigne cette colonne trois pas de temps plus tôt. Un nom suivi de [t-7..t-4] désigne sa moyenne de sept à quatre pas plus tôt. Un pas vaut %1.</translation>
    </message>
    <message>
        <source>To save time, the filling of missing values and the sub-regressions were estimated once from all rows, instead of in each cross-validation fold (--quick).</source>
        <translation>Pour gagner du temps, le remplissage des valeurs manquantes et les sous-régressions ont été estimés une seule fois sur toutes les lignes, et non dans chaque pli de validation croisée (--quick).</translation>
    </message>
    <message>
        <source>Each cross-validation fold trained on a sample of %1 of its training rows.</source>
        <translation>Chaque pli de validation croisée a appris sur un échantillon de %1 de ses lignes d’apprentissage.</translation>
    </message>
    <message>
        <source>Findings names no lever (a column that you can change to move the response), so What-if cannot tell what a change would do.</source>
        <translation>Les Conclusions ne désignent aucun levier (une colonne que l’on peut modifier pour agir sur la réponse)&#xa0;: la page Scénarios ne peut donc pas dire ce que ferait un changement.</translation>
    </message>
    <message>
        <source>To see the model&apos;s predictions anyway, untick Work from the levers (--no-levers). Those predictions show correlations in the data, and not what a change would achieve.</source>
        <translation>Pour voir quand même les prédictions du modèle, décochez Partir des leviers (--no-levers). Ces prédictions montrent des corrélations dans les données, et non ce qu’obtiendrait un changement.</translation>
    </message>
    <message>
        <source>That is outside the predicted interval, so the plant&apos;s data does not yet confirm this prediction.</source>
        <translation>C’est en dehors de l’intervalle prédit&#xa0;: les données de l’usine ne confirment donc pas encore cette prédiction.</translation>
    </message>
    <message>
        <source>This model&apos;s columns were not tested as drivers. Before you act, check the change with the model of Findings (Analyse).</source>
        <translation>Les colonnes de ce modèle n’ont pas été testées comme facteurs. Avant d’agir, vérifiez le changement avec le modèle des Conclusions (Analyser).</translation>
    </message>
    <message>
        <source>The levers are all categories or measured beforehand, so none is changed automatically. Choose the columns that may move (--move).</source>
        <translation>Les leviers sont tous des catégories ou mesurés en amont&#xa0;: aucun n’est donc modifié d’office. Choisissez les colonnes modifiables (--move).</translation>
    </message>
    <message>
        <source>The scenario starts from row %1.</source>
        <translation>Le scénario part de la ligne %1.</translation>
    </message>
    <message>
        <source>Within these bounds and the conditions that the plant has already run</source>
        <translation>Dans ces bornes et dans les conditions que l’usine a déjà pratiquées</translation>
    </message>
    <message>
        <source>%1, no change to these columns is certain to improve the result.</source>
        <translation>%1, aucun changement de ces colonnes n’est sûr d’améliorer le résultat.</translation>
    </message>
    <message>
        <source>%1, no change to these columns improves the prediction.</source>
        <translation>%1, aucun changement de ces colonnes n’améliore la prédiction.</translation>
    </message>
    <message>
        <source>%1, the closest result comes from moving %2.</source>
        <translation>%1, le résultat le plus proche s’obtient en déplaçant %2.</translation>
    </message>
    <message>
        <source>This outcome occurred in %1 of the %2 real rows that are most like this scenario.</source>
        <translation>Cette issue s’est produite dans %1 des %2 lignes réelles les plus proches de ce scénario.</translation>
    </message>
    <message>
        <source>In the %1 real rows that are most like this scenario, the response ranged from %2 to %3.</source>
        <translation>Dans les %1 lignes réelles les plus proches de ce scénario, la réponse allait de %2 à %3.</translation>
    </message>
    <message>
        <source>The plant has rarely run with all columns at their typical values at once, so a real row is a better starting point.</source>
        <translation>L’usine a rarement tourné avec toutes les colonnes à leur valeur typique en même temps&#xa0;: une ligne réelle est donc un meilleur point de départ.</translation>
    </message>
    <message>
        <source>The real rows that are most like this scenario</source>
        <translation>Les lignes réelles les plus proches de ce scénario</translation>
    </message>
    <message>
        <source>These rows come from the data that the model was fitted to. Because the model has delays, each value shown is an average of that column&apos;s earlier values, weighted as in the model.</source>
        <translation>Ces lignes viennent des données auxquelles le modèle a été ajusté. Comme le modèle a des retards, chaque valeur affichée est une moyenne des valeurs antérieures de la colonne, pondérée comme dans le modèle.</translation>
    </message>
    <message>
        <source>No response has specification limits yet. Enter them to see the chance of a good part and the operating window.</source>
        <translation>Aucune réponse n’a encore de limites de spécification. Saisissez-les pour voir la probabilité d’une pièce bonne et la fenêtre opératoire.</translation>
    </message>
    <message>
        <source>No lever can be changed automatically. Choose the columns that may move (--move).</source>
        <translation>Aucun levier ne peut être modifié d’office. Choisissez les colonnes modifiables (--move).</translation>
    </message>
    <message>
        <source>No settings make every response acceptable. The closest result</source>
        <translation>Aucun réglage ne rend toutes les réponses acceptables. Le résultat le plus proche</translation>
    </message>
    <message>
        <source>Within the bounds, no change to these columns is certain to improve the result.</source>
        <translation>Dans les bornes, aucun changement de ces colonnes n’est sûr d’améliorer le résultat.</translation>
    </message>
    <message>
        <source>Reaching the target for %1</source>
        <translation>L’atteinte de la cible de %1</translation>
    </message>
    <message>
        <source>The target for %1 is out of reach. The closest result</source>
        <translation>La cible de %1 est hors d’atteinte. Le résultat le plus proche</translation>
    </message>
    <message>
        <source>Of the %1 real rows that are most like this scenario, %2 met every requirement.</source>
        <translation>Sur les %1 lignes réelles les plus proches de ce scénario, %2 satisfaisaient à toutes les exigences.</translation>
    </message>
    <message>
        <source>The plant&apos;s data does not yet confirm this prediction.</source>
        <translation>Les données de l’usine ne confirment pas encore cette prédiction.</translation>
    </message>
    <message>
        <source>These chances assume that every other column stays constant. Of the real rows, %1 met every requirement.</source>
        <translation>Ces probabilités supposent que toutes les autres colonnes restent constantes. Parmi les lignes réelles, %1 satisfaisaient à toutes les exigences.</translation>
    </message>
    <message>
        <source>Work from the levers is off, so these predictions show correlations in the data, and not what a change would achieve.</source>
        <translation>Partir des leviers est décoché&#xa0;: ces prédictions montrent donc des corrélations dans les données, et non ce qu’obtiendrait un changement.</translation>
    </message>
    <message>
        <source>To get recommended ranges, ask for a suggestion with the goal Within the limits (--goal limits).</source>
        <translation>Pour obtenir des plages recommandées, demandez une suggestion avec l’objectif Dans les limites (--goal limits).</translation>
    </message>
    <message>
        <source>In the green region, the chance of a good part is high enough, and the plant has already run such settings. All other columns are held constant. On the line of a specification limit, half the parts fall outside that limit. The points are real rows, in which the other columns also varied.</source>
        <translation>Dans la zone verte, la probabilité d’une pièce bonne est suffisante, et l’usine a déjà pratiqué de tels réglages. Toutes les autres colonnes sont maintenues constantes. Sur la courbe d’une limite de spécification, la moitié des pièces dépassent cette limite. Les points sont des lignes réelles, où les autres colonnes variaient aussi.</translation>
    </message>
    <message>
        <source>With the other columns held constant, no combination of these two settings gives a good chance of meeting every requirement.</source>
        <translation>Les autres colonnes étant constantes, aucune combinaison de ces deux réglages ne donne une bonne probabilité de satisfaire à toutes les exigences.</translation>
    </message>
    <message>
        <source>The chance of a good part stays at %1 or more as long as every setting stays within its recommended range.</source>
        <translation>La probabilité d’une pièce bonne reste d’au moins %1 tant que chaque réglage reste dans sa plage recommandée.</translation>
    </message>
    <message>
        <source>Even the best settings do not give a %1 chance of a good part, so there are no ranges to recommend.</source>
        <translation>Même les meilleurs réglages ne donnent pas une probabilité de %1 d’obtenir une pièce bonne&#xa0;: il n’y a donc pas de plages à recommander.</translation>
    </message>
    <message>
        <source>A setting that has no range cannot be varied on its own, for example because the plant has always changed it together with another setting.</source>
        <translation>Un réglage sans plage ne peut pas varier seul, par exemple parce que l’usine l’a toujours modifié en même temps qu’un autre.</translation>
    </message>
    <message>
        <source>These ranges come from observational data. Confirm them with a trial before you adopt them as a standard.</source>
        <translation>Ces plages viennent de données d’observation. Confirmez-les par un essai avant d’en faire la règle.</translation>
    </message>
    <message>
        <source>If only %1 mattered, its chance of meeting its requirement could be %2. With the compromise, that chance is %3.</source>
        <translation>Si seul %1 comptait, sa probabilité de satisfaire à son exigence pourrait être de %2. Avec le compromis, elle est de %3.</translation>
    </message>
    <message>
        <source>Even if only %1 mattered, its chance of meeting its requirement would be just %2. Improving that needs another lever, less variation or wider limits.</source>
        <translation>Même si seul %1 comptait, sa probabilité de satisfaire à son exigence ne serait que de %2. Pour faire mieux, il faut un autre levier, moins de variation ou des limites plus larges.</translation>
    </message>
    <message>
        <source>Along the line, one of these two responses can only improve if the other gets worse.</source>
        <translation>Le long de la courbe, l’une de ces deux réponses ne peut s’améliorer que si l’autre se dégrade.</translation>
    </message>
    <message numerus="yes">
        <source>According to Findings, %1 {has|have} no effect worth having, so moving {it|them} changes nothing here.</source>
        <translation>
            <numerusform>D’après les Conclusions, %1 n’a pas d’effet notable&#xa0;: le modifier ne change donc rien ici.</numerusform>
            <numerusform>D’après les Conclusions, %1 n’ont pas d’effet notable&#xa0;: les modifier ne change donc rien ici.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 only {shares|share} common causes with the response, so What-if predicts no change from moving {it|them}.</source>
        <translation>
            <numerusform>%1 n’a que des causes communes avec la réponse&#xa0;: la page Scénarios ne prédit donc aucun changement si on le modifie.</numerusform>
            <numerusform>%1 n’ont que des causes communes avec la réponse&#xa0;: la page Scénarios ne prédit donc aucun changement si on les modifie.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 {follows|follow} the response rather than causing it, so What-if predicts no change from moving {it|them}.</source>
        <translation>
            <numerusform>%1 suit la réponse au lieu de la causer&#xa0;: la page Scénarios ne prédit donc aucun changement si on le modifie.</numerusform>
            <numerusform>%1 suivent la réponse au lieu de la causer&#xa0;: la page Scénarios ne prédit donc aucun changement si on les modifie.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Findings cannot tell whether %1 {acts|act} on the response, so What-if credits {it|them} with no effect. A trial would settle the question.</source>
        <translation>
            <numerusform>Les Conclusions ne peuvent pas dire si %1 agit sur la réponse&#xa0;: la page Scénarios ne lui attribue donc aucun effet. Un essai trancherait la question.</numerusform>
            <numerusform>Les Conclusions ne peuvent pas dire si %1 agissent sur la réponse&#xa0;: la page Scénarios ne leur attribue donc aucun effet. Un essai trancherait la question.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 {is|are} adjusted to correct the process, and this feedback hides or reverses {its effect|their effects} in these data. What-if therefore credits {it|them} with no effect. Only a trial with the control switched off can measure the real effect.</source>
        <translation>
            <numerusform>%1 est ajusté pour corriger le procédé, et cette rétroaction masque ou inverse son effet dans ces données. La page Scénarios ne lui attribue donc aucun effet. Seul un essai sans la régulation peut mesurer l’effet réel.</numerusform>
            <numerusform>%1 sont ajustés pour corriger le procédé, et cette rétroaction masque ou inverse leurs effets dans ces données. La page Scénarios ne leur attribue donc aucun effet. Seul un essai sans la régulation peut mesurer l’effet réel.</numerusform>
        </translation>
    </message>
    <message>
        <source>The predicted change is based on the effects that the trial measured. The scenario starts from the middle of the trial&apos;s ranges, unless you choose a row.</source>
        <translation>Le changement prédit repose sur les effets mesurés par les essais. Le scénario part du milieu des plages des essais, sauf si vous choisissez une ligne.</translation>
    </message>
    <message>
        <source>The predicted change is based on the effects in Findings, with the other columns held constant. Confirm it with a trial.</source>
        <translation>Le changement prédit repose sur les effets des Conclusions, les autres colonnes étant maintenues constantes. Confirmez-le par un essai.</translation>
    </message>
    <message>
        <source>The scenario starts in group %1, and uses the effects within that group.</source>
        <translation>Le scénario part du groupe %1, et utilise les effets propres à ce groupe.</translation>
    </message>
    <message>
        <source>%1 cannot be %2. The levels that the model knows are: %3.</source>
        <translation>%1 ne peut pas valoir %2. Les modalités que le modèle connaît sont&#xa0;: %3.</translation>
    </message>
    <message>
        <source>%1 is measured beforehand, so you can give it a value, but a suggestion cannot move it.</source>
        <translation>%1 est mesuré en amont&#xa0;: vous pouvez lui donner une valeur, mais une suggestion ne peut pas le modifier.</translation>
    </message>
    <message>
        <source>The scenario %1 cannot be read. Write it as “Name: A = 1.5; B = 2”.</source>
        <translation>Le scénario %1 est illisible. Écrivez-le ainsi&#xa0;: «&#xa0;Nom: A = 1.5; B = 2&#xa0;».</translation>
    </message>
    <message>
        <source>%1 (no effect at these settings)</source>
        <translation>%1 (sans effet à ces réglages)</translation>
    </message>
    <message>
        <source>A yes/no response has no specification limits: its probability already is the share of such parts. Choose the goal The least instead.</source>
        <translation>Une réponse oui/non n’a pas de limites de spécification&#xa0;: sa probabilité est déjà la part de ces pièces. Choisissez plutôt pour objectif le minimum.</translation>
    </message>
    <message>
        <source>The desirability goal %1 cannot be read.</source>
        <translation>L’objectif de désirabilité %1 est illisible.</translation>
    </message>
    <message>
        <source>These linked columns change as a result: %1.</source>
        <translation>Ces colonnes liées changent en conséquence&#xa0;: %1.</translation>
    </message>
    <message>
        <source>This is an extrapolation: in the data, this value of %1 was never held for long.</source>
        <translation>C’est une extrapolation&#xa0;: dans les données, cette valeur de %1 n’a jamais été maintenue longtemps.</translation>
    </message>
    <message>
        <source>This is an extrapolation: the plant has never run this combination of values, which breaks the usual relation (sub-regression) of %1 with other columns.</source>
        <translation>C’est une extrapolation&#xa0;: l’usine n’a jamais pratiqué cette combinaison de valeurs, qui rompt la relation habituelle (sous-régression) de %1 avec d’autres colonnes.</translation>
    </message>
    <message>
        <source>This is an extrapolation: each value occurs in the data, but this combination of values hardly ever does.</source>
        <translation>C’est une extrapolation&#xa0;: chaque valeur figure dans les données, mais presque jamais cette combinaison de valeurs.</translation>
    </message>
    <message numerus="yes">
        <source>Findings does not name %1 as {a driver|drivers}. Moving {it|them} may change the prediction without changing the real process.</source>
        <translation>
            <numerusform>Les Conclusions ne désignent pas %1 comme facteur. Le modifier peut changer la prédiction sans rien changer au procédé réel.</numerusform>
            <numerusform>Les Conclusions ne désignent pas %1 comme facteurs. Les modifier peut changer la prédiction sans rien changer au procédé réel.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The columns that follow %1 have a stronger, opposite effect here, so {its curve slopes|their curves slope} the other way than if the other columns were held constant.</source>
        <translation>
            <numerusform>Les colonnes qui suivent %1 ont ici un effet opposé et plus fort&#xa0;: sa courbe penche donc dans l’autre sens que si les autres colonnes étaient maintenues constantes.</numerusform>
            <numerusform>Les colonnes qui suivent %1 ont ici un effet opposé et plus fort&#xa0;: leurs courbes penchent donc dans l’autre sens que si les autres colonnes étaient maintenues constantes.</numerusform>
        </translation>
    </message>
    <message>
        <source>With every column held constant, the expected share out of specification is %1.</source>
        <translation>Toutes les colonnes étant constantes, la part hors spécification attendue est de %1.</translation>
    </message>
    <message>
        <source>With the columns varying as they did in the data, it is %1.</source>
        <translation>Si les colonnes varient comme dans les données, elle est de %1.</translation>
    </message>
    <message>
        <source>This model has delays: it predicts the steady state that the response reaches when the columns are held constant.</source>
        <translation>Ce modèle a des retards&#xa0;: il prédit le régime permanent qu’atteint la réponse quand les colonnes sont maintenues constantes.</translation>
    </message>
    <message>
        <source>This prediction is the steady state. The response reaches it immediately after the change.</source>
        <translation>Cette prédiction est le régime permanent. La réponse l’atteint aussitôt après le changement.</translation>
    </message>
    <message>
        <source>This prediction is the steady state. The response begins to move %1 after the change, and has nearly settled after %2.</source>
        <translation>Cette prédiction est le régime permanent. La réponse commence à varier %1 après le changement, et est presque stabilisée au bout de %2.</translation>
    </message>
    <message>
        <source>This prediction is the steady state. The response has nearly settled %1 after the change.</source>
        <translation>Cette prédiction est le régime permanent. La réponse est presque stabilisée %1 après le changement.</translation>
    </message>
    <message>
        <source>nearly settled</source>
        <translation>presque stabilisée</translation>
    </message>
    <message>
        <source>Best achievable</source>
        <translation>Meilleur résultat possible</translation>
    </message>
    <message>
        <source>%1 has a row every %2, but the model was fitted to a row every %3. The model&apos;s delays keep the same duration, but its prediction intervals may not hold.</source>
        <translation>%1 a un pas de %2, mais le modèle a été ajusté avec un pas de %3. Les retards du modèle gardent la même durée, mais ses intervalles de prédiction peuvent être inexacts.</translation>
    </message>
    <message>
        <source>2,400 parts, to show drivers that must be derived from the columns. The bore grows as an insert wears, is large just after a change of product, and varies more in fixture F3. The coolant&apos;s temperature also has an effect.</source>
        <translation>2 400 pièces, pour montrer des facteurs qu’il faut dériver des colonnes. L’alésage grandit avec l’usure d’une plaquette, est grand juste après un changement de produit, et varie davantage sur le montage F3. La température du liquide de coupe a aussi un effet.</translation>
    </message>
    <message>
        <source>600 hours of a press whose parts warp, to show every step from a defect to a proven fix. Three settings have an effect, and a fourth only seems to. The simulated press can run your trial.</source>
        <translation>600 heures d’une presse dont les pièces gauchissent, pour montrer chaque étape, du défaut au remède prouvé. Trois réglages ont un effet, et un quatrième semble seulement en avoir. La presse simulée peut réaliser vos essais.</translation>
    </message>
    <message>
        <source>%1 is not a run sheet for the simulated press.</source>
        <translation>%1 n’est pas une feuille d’essais pour la presse simulée.</translation>
    </message>
    <message>
        <source>%1 with distributed delays</source>
        <translation>%1 avec retards échelonnés</translation>
    </message>
    <message>
        <source>A method that would take longer than this is left out, and the comparison continues with the others.</source>
        <translation>Une méthode qui prendrait plus de temps est écartée, et la comparaison continue avec les autres.</translation>
    </message>
    <message>
        <source>Rows with the same value in this column were sampled together, and form one point of the control chart.</source>
        <translation>Les lignes qui ont la même valeur dans cette colonne ont été prélevées ensemble, et forment un point de la carte de contrôle.</translation>
    </message>
    <message>
        <source>If there is no subgroup column, this many consecutive rows form one subgroup.</source>
        <translation>S’il n’y a pas de colonne de sous-groupe, ce nombre de lignes consécutives forme un sous-groupe.</translation>
    </message>
    <message>
        <source>If automatic, a yes/no response, or a response with a sample size, is treated as a count of defective parts. Other counts without specification limits are treated as numbers of defects.</source>
        <translation>En automatique, une réponse oui/non, ou une réponse avec une taille d’échantillon, est traitée comme un nombre de pièces défectueuses. Les autres comptages sans limites de spécification sont traités comme des nombres de défauts.</translation>
    </message>
    <message>
        <source>For counts: how many parts were inspected for each row, as a number or as the name of a column.</source>
        <translation>Pour des comptages&#xa0;: le nombre de pièces contrôlées pour chaque ligne, donné par un nombre ou par le nom d’une colonne.</translation>
    </message>
    <message>
        <source>The change in the mean that you expected. If automatic, the model predicts it from the settings that changed.</source>
        <translation>Le changement de la moyenne que vous attendiez. En automatique, le modèle le prédit d’après les réglages qui ont changé.</translation>
    </message>
    <message>
        <source>A promised change can only be checked if you say which rows came after the change.</source>
        <translation>Un changement promis ne peut être vérifié que si vous indiquez quelles lignes sont postérieures au changement.</translation>
    </message>
    <message>
        <source>The column that says which period each row belongs to, such as before or after a change. The last period is compared with the first.</source>
        <translation>La colonne qui dit à quelle période appartient chaque ligne, par exemple avant ou après un changement. La dernière période est comparée à la première.</translation>
    </message>
    <message>
        <source>Define before and after in one way only: by a column, by rows or dates, or by a second file.</source>
        <translation>Ne définissez l’avant et l’après que d’une seule façon&#xa0;: par une colonne, par des lignes ou des dates, ou par un second fichier.</translation>
    </message>
    <message>
        <source>%1 is not a Covaria reference, or is damaged. Save the reference again from Changes (--save).</source>
        <translation>%1 n’est pas une référence Covaria, ou est endommagé. Enregistrez à nouveau la référence depuis la page Changements (--save).</translation>
    </message>
    <message>
        <source>Looking for a stable period</source>
        <translation>Recherche d’une période stable</translation>
    </message>
    <message>
        <source>These columns are not watched, because most of their values are missing in the reference period: %1.</source>
        <translation>Ces colonnes ne sont pas surveillées, car la plupart de leurs valeurs manquent dans la période de référence&#xa0;: %1.</translation>
    </message>
    <message>
        <source>These columns are not watched, because they are counters that only ever rise: %1.</source>
        <translation>Ces colonnes ne sont pas surveillées, car ce sont des compteurs qui ne font que croître&#xa0;: %1.</translation>
    </message>
    <message numerus="yes">
        <source>The reference has %Ln {row|rows}, but with columns as autocorrelated as these, it needs at least %1.</source>
        <translation>
            <numerusform>La référence a %Ln ligne, mais avec des colonnes aussi autocorrélées, il lui en faut au moins %1.</numerusform>
            <numerusform>La référence a %Ln lignes, mais avec des colonnes aussi autocorrélées, il lui en faut au moins %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Normal slow variation may be mistaken for a change, and false alarms may be frequent.</source>
        <translation>Une variation lente normale peut être prise pour un changement, et les fausses alarmes peuvent être fréquentes.</translation>
    </message>
    <message>
        <source>The reference has too few values of %1 to estimate its usual level.</source>
        <translation>La référence a trop peu de valeurs de %1 pour estimer son niveau habituel.</translation>
    </message>
    <message numerus="yes">
        <source>%1 {drifts|drift} from the first rows on, so the start of {that drift|those drifts} is not in this table.</source>
        <translation>
            <numerusform>%1 dérive dès les premières lignes&#xa0;: le début de cette dérive n’est donc pas dans ce tableau.</numerusform>
            <numerusform>%1 dérivent dès les premières lignes&#xa0;: le début de ces dérives n’est donc pas dans ce tableau.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 {varies|vary} too slowly for a reference period of this length. {It|They} may raise false alarms, and only a very large change in {it|them} is reported.</source>
        <translation>
            <numerusform>%1 varie trop lentement pour une période de référence de cette longueur. De fausses alarmes sont possibles, et seul un très grand changement de cette colonne est signalé.</numerusform>
            <numerusform>%1 varient trop lentement pour une période de référence de cette longueur. De fausses alarmes sont possibles, et seul un très grand changement de ces colonnes est signalé.</numerusform>
        </translation>
    </message>
    <message>
        <source>For a response with three or more classes: the class that the others are compared with. If automatic, Covaria takes a class with a name such as “OK”, or else the empty cells if they are the majority, or else the most frequent class.</source>
        <translation>Pour une réponse à trois classes ou plus&#xa0;: la classe à laquelle les autres sont comparées. En automatique, Covaria prend une classe au nom tel que «&#xa0;OK&#xa0;», sinon les cellules vides si elles sont majoritaires, sinon la classe la plus fréquente.</translation>
    </message>
    <message>
        <source>Also tests terms computed from the columns: the time since a change or a start-up, the size of a change, the recent variability, whether a cell is empty, a category&apos;s level during one period, and the phases of a batch.</source>
        <translation>Teste aussi des termes calculés à partir des colonnes&#xa0;: le temps écoulé depuis un changement ou un démarrage, l’ampleur d’un changement, la variabilité récente, le fait qu’une cellule soit vide, une modalité pendant une période, et les phases d’un lot.</translation>
    </message>
    <message>
        <source>How missing values are filled in. Automatic hides some known cells as a test, and takes whichever of the two models estimates them better.</source>
        <translation>La façon de compléter les valeurs manquantes. Automatique masque des cellules connues à titre de test, et retient celui des deux modèles qui les estime le mieux.</translation>
    </message>
    <message>
        <source>Columns whose values the plant chooses. They are never treated as redundant, they are named as drivers in preference to their near copies, and they are the columns that a suggestion changes.</source>
        <translation>Les colonnes dont l’usine choisit la valeur. Elles ne sont jamais traitées comme redondantes, sont désignées comme facteurs de préférence à leurs quasi-copies, et ce sont elles qu’une suggestion modifie.</translation>
    </message>
    <message>
        <source>Columns that are fixed before the process runs, such as properties of the raw material. They can be drivers, but no setting affects them, and no suggestion changes them.</source>
        <translation>Les colonnes fixées avant le procédé, comme les propriétés de la matière première. Elles peuvent être des facteurs, mais aucun réglage n’agit sur elles, et aucune suggestion ne les modifie.</translation>
    </message>
    <message>
        <source>Outcomes of the process. They are never drivers, and no model uses them. In a sub-regression, they can only explain other outcomes.</source>
        <translation>Les résultats du procédé. Ce ne sont jamais des facteurs, et aucun modèle ne les utilise. Dans une sous-régression, ils ne peuvent expliquer que d’autres résultats.</translation>
    </message>
    <message>
        <source>Columns that a controller or an operator adjusts to correct the process. This feedback hides or reverses their effect, so only a trial can measure it.</source>
        <translation>Les colonnes qu’un régulateur ou un opérateur ajuste pour corriger le procédé. Cette rétroaction masque ou inverse leur effet, que seul un essai peut mesurer.</translation>
    </message>
    <message>
        <source>A stage and its columns, written “Oven = A, B”. Give the stages in the order of the process. A column cannot affect the columns of an earlier stage.</source>
        <translation>Une étape et ses colonnes, écrites «&#xa0;Four = A, B&#xa0;». Donnez les étapes dans l’ordre du procédé. Une colonne ne peut pas agir sur celles d’une étape antérieure.</translation>
    </message>
    <message>
        <source>The stage %1 cannot be read. Write it as “Oven = A, B”.</source>
        <translation>L’étape %1 est illisible. Écrivez-la ainsi&#xa0;: «&#xa0;Four = A, B&#xa0;».</translation>
    </message>
    <message>
        <source>The longest delay (--max-delay) is a time, but the rows have no time stamps in a known unit. Give the delay in rows, or name the time column (--time).</source>
        <translation>Le plus long retard (--max-delay) est une durée, mais les lignes n’ont pas d’horodatage dans une unité connue. Donnez le retard en lignes, ou indiquez la colonne de temps (--time).</translation>
    </message>
    <message>
        <source>The longest time that a column may take to affect the response: a number of rows, or a time such as 90min or 2h. With auto it is chosen from the data, and 0 allows no delay. If it is not set, only Analyse looks for delays.</source>
        <translation>Le plus long temps qu’une colonne peut mettre à agir sur la réponse&#xa0;: un nombre de lignes, ou une durée comme 90min ou 2h. Avec auto, il est choisi d’après les données, et 0 n’autorise aucun retard. S’il n’est pas fixé, seul Analyser cherche des retards.</translation>
    </message>
    <message>
        <source>For a table of more than 60 columns or 500,000 cells, the sub-regressions are searched for once instead of in each cross-validation fold, and each fold trains on no more rows than it does in Analyse.</source>
        <translation>Pour un tableau de plus de 60 colonnes ou 500 000 cellules, les sous-régressions sont cherchées une seule fois et non dans chaque pli de validation croisée, et chaque pli n’apprend pas sur plus de lignes que dans Analyser.</translation>
    </message>
    <message>
        <source>The column whose time stamps give the order of the rows. If automatic, a column of dates is used, or else the order of the file.</source>
        <translation>La colonne dont les horodatages donnent l’ordre des lignes. En automatique, c’est une colonne de dates, ou à défaut l’ordre du fichier.</translation>
    </message>
    <message>
        <source>Rows with the same value in this column, such as a batch number, form one lot and stay in the same cross-validation fold. If automatic, lots are recognised from the columns&apos; names and values.</source>
        <translation>Les lignes qui ont la même valeur dans cette colonne, comme un numéro de lot, forment un lot et restent dans le même pli de validation croisée. En automatique, les lots sont reconnus d’après les noms et les valeurs des colonnes.</translation>
    </message>
    <message>
        <source>Treats the rows as independent observations, with no time order, autocorrelation or lots.</source>
        <translation>Traite les lignes comme des observations indépendantes, sans ordre chronologique, autocorrélation ni lots.</translation>
    </message>
    <message>
        <source>Keeps the rows that would otherwise be set aside: plant stops, gross errors in the response, and rows that only repeat the last result of the response.</source>
        <translation>Garde les lignes qui seraient sinon écartées&#xa0;: les arrêts de l’usine, les erreurs grossières de la réponse, et les lignes qui ne font que répéter son dernier résultat.</translation>
    </message>
    <message>
        <source>Uses every number as it is. Otherwise an outlier that lies far from the rest of its column, and that no other column confirms, is treated as a missing value.</source>
        <translation>Utilise chaque nombre tel quel. Sinon, une valeur aberrante, très éloignée du reste de sa colonne et qu’aucune autre colonne ne confirme, est traitée comme manquante.</translation>
    </message>
    <message>
        <source>%1 is not among the explanatory columns, so the rules that name it do not apply.</source>
        <translation>%1 ne fait pas partie des colonnes explicatives&#xa0;: les règles qui le nomment ne s’appliquent donc pas.</translation>
    </message>
    <message>
        <source>The link %1 cannot be read. Write it as two columns, such as “A, B”.</source>
        <translation>Le lien %1 est illisible. Écrivez deux colonnes, comme «&#xa0;A, B&#xa0;».</translation>
    </message>
    <message>
        <source>The sub-regression %1 cannot be read. Write it as “A = B + C”, without coefficients.</source>
        <translation>La sous-régression %1 est illisible. Écrivez-la ainsi&#xa0;: «&#xa0;A = B + C&#xa0;», sans coefficients.</translation>
    </message>
    <message>
        <source>according to your marks, %1 comes before %2.</source>
        <translation>d’après vos marques, %1 précède %2.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln of the %1 saved sub-regressions {was|were} left out, because these columns are not among the explanatory columns: %2.</source>
        <translation>
            <numerusform>%Ln des %1 sous-régressions enregistrées a été écartée, car ces colonnes ne font pas partie des colonnes explicatives&#xa0;: %2.</numerusform>
            <numerusform>%Ln des %1 sous-régressions enregistrées ont été écartées, car ces colonnes ne font pas partie des colonnes explicatives&#xa0;: %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Columns that are never treated as redundant (predicted from other columns), such as settings that the plant can act on.</source>
        <translation>Les colonnes qui ne sont jamais traitées comme redondantes (prédites à partir d’autres colonnes), comme les réglages sur lesquels l’usine peut agir.</translation>
    </message>
    <message>
        <source>A sub-regression that the search must keep as you give it, written “A = B + C”.</source>
        <translation>Une sous-régression que la recherche doit garder telle que vous la donnez, écrite «&#xa0;A = B + C&#xa0;».</translation>
    </message>
    <message>
        <source>Two columns, written “A, B”, neither of which may be used to explain the other.</source>
        <translation>Deux colonnes, écrites «&#xa0;A, B&#xa0;», dont aucune ne doit servir à expliquer l’autre.</translation>
    </message>
    <message>
        <source>When the criterion BIC_H can hardly tell which of two columns is the redundant one, the column with the larger effect on the response stays free (not redundant).</source>
        <translation>Quand le critère BIC_H distingue à peine laquelle de deux colonnes est redondante, celle qui a le plus grand effet sur la réponse reste libre (non redondante).</translation>
    </message>
    <message>
        <source>The score that the search optimises. BIC_H, with the hierarchical prior, guards against links that are due to chance. BIC_U finds more links, both true and false.</source>
        <translation>Le score que la recherche optimise. BIC_H, avec l’a priori hiérarchique, protège des liens dus au hasard. BIC_U trouve plus de liens, vrais comme faux.</translation>
    </message>
    <message>
        <source>The number of steps in each random search (a random walk over the structures).</source>
        <translation>Le nombre de pas de chaque recherche aléatoire (une marche aléatoire parmi les structures).</translation>
    </message>
    <message>
        <source>What to do when a new link would make a column both a predictor and redundant. Relax drops the conflicting links, and Reject drops the new link.</source>
        <translation>Que faire quand un nouveau lien rendrait une colonne à la fois prédicteur et redondante. Relâcher retire les liens en conflit, et Rejeter retire le nouveau lien.</translation>
    </message>
    <message>
        <source>After each random walk, swaps predictors with the columns that they explain and selects the predictors again, until the criterion stops improving.</source>
        <translation>Après chaque marche aléatoire, échange des prédicteurs avec les colonnes qu’ils expliquent et resélectionne les prédicteurs, jusqu’à ce que le critère cesse de s’améliorer.</translation>
    </message>
    <message>
        <source>A sub-regression with a lower R² is dropped.</source>
        <translation>Une sous-régression de R² inférieur est retirée.</translation>
    </message>
    <message>
        <source>The number of independent searches for the sub-regressions. The best result is kept.</source>
        <translation>Le nombre de recherches indépendantes des sous-régressions. Le meilleur résultat est gardé.</translation>
    </message>
    <message>
        <source>For cross-validation, the rows are divided into this many parts (folds), and each part is predicted from the others.</source>
        <translation>Pour la validation croisée, les lignes sont divisées en ce nombre de parties (plis), et chaque partie est prédite à partir des autres.</translation>
    </message>
    <message>
        <source>How the rows are divided into cross-validation folds. Automatic uses blocks of consecutive rows when the rows are autocorrelated, and keeps each lot in one fold when the response differs between lots.</source>
        <translation>La façon de répartir les lignes en plis de validation croisée. Automatique utilise des blocs de lignes consécutives quand les lignes sont autocorrélées, et garde chaque lot dans un seul pli quand la réponse diffère entre les lots.</translation>
    </message>
    <message>
        <source>Repeats the cross-validation this many times with new folds, for a more stable ranking.</source>
        <translation>Répète la validation croisée ce nombre de fois avec de nouveaux plis, pour un classement plus stable.</translation>
    </message>
    <message>
        <source>Also tests the drivers separately for each level of this column, such as each product or line, and says where the levels agree and differ.</source>
        <translation>Teste aussi les facteurs séparément pour chaque modalité de cette colonne, par exemple chaque produit ou chaque ligne, et dit en quoi les modalités s’accordent ou diffèrent.</translation>
    </message>
    <message>
        <source>The response %1 cannot also be the column that divides the rows into separate analyses (--by).</source>
        <translation>La réponse %1 ne peut pas être aussi la colonne qui répartit les lignes en analyses séparées (--by).</translation>
    </message>
    <message>
        <source>To divide the rows into separate analyses (--by), a column needs 2 to %1 levels, and %2 has %3.</source>
        <translation>Pour répartir les lignes en analyses séparées (--by), une colonne doit avoir de 2 à %1 modalités, et %2 en a %3.</translation>
    </message>
    <message>
        <source>The constraint %1 cannot be read. Write one comparison, such as “A + B &lt;= 10” or “A + B + C = 100”.</source>
        <translation>La contrainte %1 est illisible. Écrivez une seule comparaison, comme «&#xa0;A + B &lt;= 10&#xa0;» ou «&#xa0;A + B + C = 100&#xa0;».</translation>
    </message>
    <message>
        <source>The factor %1 cannot be read. Write it as “Speed = 10..20” or “Resin = A, B”.</source>
        <translation>Le facteur %1 est illisible. Écrivez-le ainsi&#xa0;: «&#xa0;Vitesse = 10..20&#xa0;» ou «&#xa0;Résine = A, B&#xa0;».</translation>
    </message>
    <message>
        <source>The constraint %1 is not linear. It must be a sum of numeric factors, each of which may be multiplied by a number.</source>
        <translation>La contrainte %1 n’est pas linéaire. Elle doit être une somme de facteurs numériques, chacun éventuellement multiplié par un nombre.</translation>
    </message>
    <message>
        <source>Whether the rows are the runs of a trial. If automatic, Covaria recognises a run sheet, or settings that form a balanced design.</source>
        <translation>Indique si les lignes sont les essais d’un plan d’expériences. En automatique, Covaria reconnaît une feuille d’essais, ou des réglages qui forment un plan équilibré.</translation>
    </message>
    <message>
        <source>In a trial, replicates are separate runs, each set up from scratch. Repeats are further measurements of the same run, and are averaged.</source>
        <translation>Dans un plan d’expériences, les répliques sont des essais distincts, réglés chacun à nouveau. Les répétitions sont de nouvelles mesures du même essai, et sont moyennées.</translation>
    </message>
    <message>
        <source>What to vary, one factor on each line: “Speed = 10..20”, or “Resin = A, B” for a category. A name alone uses the range that the plant has run. If you give no factor, they are proposed from the model&apos;s findings.</source>
        <translation>Ce qu’il faut faire varier, un facteur par ligne&#xa0;: «&#xa0;Vitesse = 10..20&#xa0;», ou «&#xa0;Résine = A, B&#xa0;» pour une catégorie. Un nom seul prend la plage pratiquée par l’usine. Si vous ne donnez aucun facteur, ils sont proposés d’après les conclusions du modèle.</translation>
    </message>
    <message>
        <source>The total number of runs, including centre points and earlier runs. If automatic, it is the smallest number that should detect the effect.</source>
        <translation>Le nombre total d’essais, points au centre et essais antérieurs compris. En automatique, c’est le plus petit nombre qui devrait détecter l’effet.</translation>
    </message>
    <message>
        <source>The number of runs at the middle of every range, for each combination of categories. They reveal curvature and estimate the noise.</source>
        <translation>Le nombre d’essais au milieu de toutes les plages, pour chaque combinaison de catégories. Ils révèlent la courbure et estiment le bruit.</translation>
    </message>
    <message>
        <source>The number of days, lots or shifts that the runs are spread over. Differences between these blocks will not bias the effects.</source>
        <translation>Le nombre de jours, de lots ou de postes sur lesquels les essais sont répartis. Les différences entre ces blocs ne biaiseront pas les effets.</translation>
    </message>
    <message>
        <source>The smallest change in the response, from a factor&apos;s low setting to its high one, that the trial should detect. If automatic, it is taken from the model&apos;s findings.</source>
        <translation>Le plus petit changement de la réponse, du réglage bas au réglage haut d’un facteur, que les essais doivent détecter. En automatique, il est tiré des conclusions du modèle.</translation>
    </message>
    <message>
        <source>Used when no standard design fits. A D-optimal design estimates the effects most precisely, and an I-optimal design predicts most precisely.</source>
        <translation>Sert quand aucun plan classique ne convient. Un plan D-optimal estime les effets le plus précisément, et un plan I-optimal prédit le plus précisément.</translation>
    </message>
    <message>
        <source>In these runs, %1 is confounded with the other factors and the blocks, so its effect cannot be separated from theirs. Add runs, or ignore a factor.</source>
        <translation>Dans ces essais, %1 est confondu avec les autres facteurs et les blocs&#xa0;: son effet ne peut donc pas être séparé des leurs. Ajoutez des essais, ou ignorez un facteur.</translation>
    </message>
    <message>
        <source>Too few runs have a result: some factor has only one setting in those runs. Fill in the other results, or ignore that factor.</source>
        <translation>Trop peu d’essais ont un résultat&#xa0;: un facteur n’y prend qu’un seul réglage. Remplissez les autres résultats, ou ignorez ce facteur.</translation>
    </message>
    <message>
        <source>%1 falls with higher %2.</source>
        <translation>%1 diminue avec la hausse de %2.</translation>
    </message>
    <message>
        <source>%1 mainly falls with higher %2.</source>
        <translation>%1 diminue surtout avec la hausse de %2.</translation>
    </message>
    <message>
        <source>%1 mainly rises with %2, and falls with higher %3.</source>
        <translation>%1 augmente surtout avec %2, et diminue avec la hausse de %3.</translation>
    </message>
    <message>
        <source>%1 rises with %2, and falls with higher %3.</source>
        <translation>%1 augmente avec %2, et diminue avec la hausse de %3.</translation>
    </message>
    <message>
        <source>includes the effect of %1</source>
        <translation>inclut l’effet de %1</translation>
    </message>
    <message>
        <source>%1 includes the effect of %2.</source>
        <translation>%1 inclut l’effet de %2.</translation>
    </message>
    <message>
        <source>Raises the prediction</source>
        <translation>Augmente la prédiction</translation>
    </message>
    <message>
        <source>Lowers the prediction</source>
        <translation>Diminue la prédiction</translation>
    </message>
    <message>
        <source>The error grows with time: a prediction misses by %1 on average in the last fifth of the rows, against %2 in the first three fifths. The plant may have changed, so fit again on recent rows.</source>
        <translation>L’erreur grandit avec le temps&#xa0;: une prédiction se trompe en moyenne de %1 dans le dernier cinquième des lignes, contre %2 dans les trois premiers cinquièmes. L’installation a peut-être changé&#xa0;: refaites l’ajustement sur des lignes récentes.</translation>
    </message>
    <message>
        <source>On rows that the model has not seen, its typical error is %1, against %2 when guessing the mean. So it explains %3 of the variance.</source>
        <translation>Sur des lignes que le modèle n’a pas vues, son erreur typique est de %1, contre %2 en répondant la moyenne. Il explique donc %3 de la variance.</translation>
    </message>
    <message>
        <source>Quartiles: %1 to %2</source>
        <translation>Quartiles&#xa0;: de %1 à %2</translation>
    </message>
    <message>
        <source>Change in the probit of the probability</source>
        <translation>Variation du probit de la probabilité</translation>
    </message>
    <message>
        <source>%1 is computed by a formula inside Covaria.</source>
        <translation>%1 est calculée par une formule dans Covaria.</translation>
    </message>
    <message>
        <source>The model uses values from earlier rows.</source>
        <translation>Le modèle utilise des valeurs de lignes antérieures.</translation>
    </message>
    <message>
        <source>The formula would be longer than a cell can hold.</source>
        <translation>La formule serait trop longue pour une cellule.</translation>
    </message>
    <message>
        <source>Importance of each column</source>
        <translation>Importance de chaque colonne</translation>
    </message>
    <message>
        <source>Standard deviation of its contribution</source>
        <translation>Écart-type de sa contribution</translation>
    </message>
    <message>
        <source>Each curve varies one column, with its near copies, while the other columns keep their values. Where columns are correlated, the plant may never have been in such a state.</source>
        <translation>Chaque courbe fait varier une colonne, avec ses quasi-copies, tandis que les autres colonnes gardent leurs valeurs. Lorsque des colonnes sont corrélées, l’usine n’a peut-être jamais été dans un tel état.</translation>
    </message>
    <message>
        <source>How much the two columns together move the predictions, beyond the sum of their separate effects.</source>
        <translation>Ce que les deux colonnes changent ensemble aux prédictions, au-delà de la somme de leurs effets séparés.</translation>
    </message>
    <message>
        <source>%1: %2 of the %3 sub-regressions</source>
        <translation>%1&#xa0;: %2 des %3 sous-régressions</translation>
    </message>
    <message>
        <source>The share of the bootstrap samples in which one of the two columns helps to explain the other.</source>
        <translation>La part des échantillons bootstrap où l’une des deux colonnes contribue à expliquer l’autre.</translation>
    </message>
    <message>
        <source>The share of the bootstrap samples in which the same column is also the redundant one.</source>
        <translation>La part des échantillons bootstrap où, de plus, la colonne redondante est la même.</translation>
    </message>
    <message>
        <source>%1 has no traces to overlay. Choose a column of numbers from a file that was joined with several rows for each batch (--traces).</source>
        <translation>%1 n’a pas de traces à superposer. Choisissez une colonne de nombres d’un fichier joint avec plusieurs lignes par lot (--traces).</translation>
    </message>
    <message>
        <source>Calibration of the probabilities</source>
        <translation>Calibration des probabilités</translation>
    </message>
    <message>
        <source>%1 is %2 in %3 of the rows. On rows that the model has not seen, the 10% that it rates as riskiest contain %4 of those cases, and have a rate of %5. The area under its ROC curve is %6, where 0.5 is guessing and 1 is perfect.</source>
        <translation>%1 vaut %2 dans %3 des lignes. Parmi les lignes que le modèle n’a pas vues, les 10&#xa0;% qu’il juge les plus risquées contiennent %4 de ces cas, avec un taux de %5. L’aire sous sa courbe ROC est de %6, où 0,5 est le hasard et 1 la perfection.</translation>
    </message>
    <message>
        <source>Share of %1 predicted as %2</source>
        <translation>Part des %1 prédits comme %2</translation>
    </message>
    <message>
        <source>Classification, with the overall rate of %1 as the threshold</source>
        <translation>Classement, avec le taux global de %1 pour seuil</translation>
    </message>
    <message>
        <source>Classification, with a probability of 50% as the threshold</source>
        <translation>Classement, avec une probabilité de 50&#xa0;% pour seuil</translation>
    </message>
    <message>
        <source>Predicted %1</source>
        <translation>Prédit %1</translation>
    </message>
    <message>
        <source>Positive coefficient</source>
        <translation>Coefficient positif</translation>
    </message>
    <message>
        <source>Negative coefficient</source>
        <translation>Coefficient négatif</translation>
    </message>
    <message numerus="yes">
        <source>%1: %Ln {row|rows}, median %2, quartiles %3 and %4</source>
        <translation>
            <numerusform>%1&#xa0;: %Ln ligne, médiane %2, quartiles %3 et %4</numerusform>
            <numerusform>%1&#xa0;: %Ln lignes, médiane %2, quartiles %3 et %4</numerusform>
        </translation>
    </message>
    <message>
        <source>Other or missing</source>
        <translation>Autre ou manquante</translation>
    </message>
    <message>
        <source>Other levels</source>
        <translation>Autres modalités</translation>
    </message>
    <message>
        <source>Missing value</source>
        <translation>Valeur manquante</translation>
    </message>
    <message>
        <source>Fitted line: slope %1, correlation r = %2, n = %3</source>
        <translation>Droite ajustée&#xa0;: pente %1, corrélation r = %2, n = %3</translation>
    </message>
    <message>
        <source>%1 is in bold and sets the colour. The number of rows is in grey.</source>
        <translation>%1 est en gras et donne la couleur. Le nombre de lignes est en gris.</translation>
    </message>
    <message>
        <source>Whole graph</source>
        <translation>Graphe entier</translation>
    </message>
    <message>
        <source>Select the visible rows</source>
        <translation>Sélectionner les lignes visibles</translation>
    </message>
    <message>
        <source>Show the &amp;fitted line</source>
        <translation>Afficher la &amp;droite ajustée</translation>
    </message>
    <message>
        <source>Adds every result to the report as an appendix. Otherwise, a report on Findings or on a trial is a short summary.</source>
        <translation>Ajoute chaque résultat au rapport, en annexe. Sinon, un rapport sur les conclusions ou sur des essais est une courte synthèse.</translation>
    </message>
    <message>
        <source>The two files do not seem to share a key column (such as a lot number) or time stamps. Choose the columns by which their rows are matched.</source>
        <translation>Les deux fichiers ne semblent avoir en commun ni colonne clé (un numéro de lot, par exemple) ni horodatage. Choisissez les colonnes qui servent à apparier leurs lignes.</translation>
    </message>
    <message>
        <source>When you press Analyse, the columns of this log will also be tested for delayed effects.</source>
        <translation>Quand vous appuierez sur Analyser, les effets retardés des colonnes de ce journal seront aussi recherchés.</translation>
    </message>
    <message>
        <source>The joined table has one row for each row of the first file, so the first file should be the one that contains the response.</source>
        <translation>Le tableau joint a une ligne pour chaque ligne du premier fichier&#xa0;: celui-ci doit donc être le fichier qui contient la réponse.</translation>
    </message>
    <message>
        <source>Time between two time stamps</source>
        <translation>Durée entre deux horodatages</translation>
    </message>
    <message>
        <source>Time since a change, and recent variation</source>
        <translation>Temps depuis un changement, et variation récente</translation>
    </message>
    <message>
        <source>An empty cell that means zero</source>
        <translation>Une cellule vide qui signifie zéro</translation>
    </message>
    <message>
        <source>Double-click a name to insert it into the formula.</source>
        <translation>Double-cliquez sur un nom pour l’insérer dans la formule.</translation>
    </message>
    <message>
        <source>A column named %1 already exists. Choose another name.</source>
        <translation>Une colonne nommée %1 existe déjà. Choisissez un autre nom.</translation>
    </message>
    <message>
        <source>A filter must give true or false for each row, but this formula gives text.</source>
        <translation>Un filtre doit donner vrai ou faux pour chaque ligne, mais cette formule donne du texte.</translation>
    </message>
    <message numerus="yes">
        <source>The result is missing in %Ln {row|rows}.</source>
        <translation>
            <numerusform>Le résultat est manquant dans %Ln ligne.</numerusform>
            <numerusform>Le résultat est manquant dans %Ln lignes.</numerusform>
        </translation>
    </message>
    <message>
        <source>The result is a category with the levels %1.</source>
        <translation>Le résultat est une catégorie dont les modalités sont %1.</translation>
    </message>
    <message numerus="yes">
        <source>The formula is true in %Ln of the %1 rows.</source>
        <translation>
            <numerusform>La formule est vraie dans %Ln ligne sur %1.</numerusform>
            <numerusform>La formule est vraie dans %Ln lignes sur %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The result ranges from %1 to %2, with a mean of %3.</source>
        <translation>Le résultat va de %1 à %2, avec une moyenne de %3.</translation>
    </message>
    <message>
        <source>A formula can only use the columns that come before its own column in the table.</source>
        <translation>Une formule ne peut utiliser que les colonnes qui précèdent la sienne dans le tableau.</translation>
    </message>
    <message>
        <source>Shows these settings as a script would give them.</source>
        <translation>Affiche ces réglages tels qu’un script les indiquerait.</translation>
    </message>
    <message>
        <source>Summary, for a manager</source>
        <translation>Synthèse, pour un responsable</translation>
    </message>
    <message>
        <source>Full report, with appendices</source>
        <translation>Rapport complet, avec annexes</translation>
    </message>
    <message>
        <source>A summary needs up-to-date Findings. Press Analyse first.</source>
        <translation>La synthèse demande des conclusions à jour. Appuyez d’abord sur Analyser.</translation>
    </message>
    <message numerus="yes">
        <source>%1 {is|are} out of date, and left out of the report.</source>
        <translation>
            <numerusform>%1 n’est plus à jour, et ne figure pas dans le rapport.</numerusform>
            <numerusform>%1 ne sont plus à jour, et ne figurent pas dans le rapport.</numerusform>
        </translation>
    </message>
    <message>
        <source>Run again, then export</source>
        <translation>Recalculer, puis exporter</translation>
    </message>
    <message>
        <source>A part is within specification when %1 is:</source>
        <translation>Une pièce est conforme quand %1 vaut&#xa0;:</translation>
    </message>
    <message>
        <source>This edit cannot be removed, because a later edit depends on it.</source>
        <translation>Cette modification ne peut pas être retirée, car une modification ultérieure en dépend.</translation>
    </message>
    <message>
        <source>The column %1 needs %2, but you typed %3.</source>
        <translation>La colonne %1 attend %2, mais vous avez saisi %3.</translation>
    </message>
    <message>
        <source>Choose whether to see the overview, or the results for one response or one class of defect.</source>
        <translation>Choisissez d’afficher la vue d’ensemble, ou les résultats d’une réponse ou d’une classe de défaut.</translation>
    </message>
    <message>
        <source>The data has changed since this result was computed. Run the page again first.</source>
        <translation>Les données ont changé depuis le calcul de ce résultat. Relancez d’abord la page.</translation>
    </message>
    <message>
        <source>If several columns are selected, this applies to them. Otherwise it applies to every column that the list shows.</source>
        <translation>Si plusieurs colonnes sont sélectionnées, ceci s’applique à elles. Sinon, ceci s’applique à toutes les colonnes affichées dans la liste.</translation>
    </message>
    <message>
        <source>Tell Covaria whether the selected columns are set, controlled or measured, and at which stage of the process. This helps it to tell causes from consequences.</source>
        <translation>Indiquez à Covaria si les colonnes sélectionnées sont réglées, régulées ou mesurées, et à quelle étape du procédé. Cela l’aide à distinguer les causes des conséquences.</translation>
    </message>
    <message>
        <source>Name the new stage. In the order of the process, it comes after the stages that you have already named.</source>
        <translation>Nommez la nouvelle étape. Dans l’ordre du procédé, elle vient après les étapes déjà nommées.</translation>
    </message>
    <message>
        <source>Type the new name of the column. Its marks are kept, and the formulas that use it are updated.</source>
        <translation>Saisissez le nouveau nom de la colonne. Ses marques sont conservées, et les formules qui l’utilisent sont mises à jour.</translation>
    </message>
    <message>
        <source>To zoom, hold Ctrl and drag or turn the wheel. To pan, hold Shift and drag. Double-click to see everything again, and right-click to save a plot or hide its fitted line.</source>
        <translation>Pour zoomer, maintenez Ctrl et faites glisser ou tournez la molette. Pour vous déplacer, maintenez Maj et faites glisser. Double-cliquez pour tout revoir, et faites un clic droit pour enregistrer un graphique ou masquer sa droite ajustée.</translation>
    </message>
    <message>
        <source>Compares the other rows with the period that is selected in the trends.</source>
        <translation>Compare les autres lignes à la période sélectionnée dans les tendances.</translation>
    </message>
    <message>
        <source>Adds a yes/no column that marks the selected rows, and analyses it as the response.</source>
        <translation>Ajoute une colonne oui/non qui marque les lignes sélectionnées, et l’analyse comme réponse.</translation>
    </message>
    <message>
        <source>Choose the model to use. It can come from any page that has been run, or from a model file.</source>
        <translation>Choisissez le modèle à utiliser. Il peut venir de toute page déjà calculée, ou d’un fichier de modèle.</translation>
    </message>
    <message>
        <source>The new column is ignored at first. The regimes were estimated from the response, so they would seem to explain it better than they really do.</source>
        <translation>La nouvelle colonne est d’abord ignorée. Les régimes ont été estimés à partir de la réponse&#xa0;: ils sembleraient donc l’expliquer mieux qu’ils ne le font vraiment.</translation>
    </message>
    <message>
        <source>Paste the formula into row %1 of the original data file, and fill it down. It gives an error in any row that has a missing value.</source>
        <translation>Collez la formule dans la ligne %1 du fichier de données d’origine, puis recopiez-la vers le bas. Elle donne une erreur dans toute ligne qui a une valeur manquante.</translation>
    </message>
    <message>
        <source>Drop one or more CSV or Excel files here, or paste a table.</source>
        <translation>Déposez ici un ou plusieurs fichiers CSV ou Excel, ou collez un tableau.</translation>
    </message>
    <message>
        <source>Finds the smallest change to the ticked columns that reaches the goal. The change in each column is measured in its standard deviations.</source>
        <translation>Cherche la plus petite modification des colonnes cochées qui atteint l’objectif. La modification de chaque colonne est mesurée en écarts types.</translation>
    </message>
    <message>
        <source>Press “Keep this scenario” to save the current settings. The scenarios that you keep are compared here and in the report.</source>
        <translation>Appuyez sur «&#xa0;Garder ce scénario&#xa0;» pour conserver les réglages actuels. Les scénarios gardés sont comparés ici et dans le rapport.</translation>
    </message>
    <message>
        <source>Move a slider to see how the prediction changes, or choose a goal on the right. The shaded bands show the 95% interval of the prediction.</source>
        <translation>Déplacez un curseur pour voir comment la prédiction change, ou choisissez un objectif à droite. Les bandes ombrées montrent l’intervalle à 95&#xa0;% de la prédiction.</translation>
    </message>
    <message>
        <source>The results below ignore that setting.</source>
        <translation>Les résultats ci-dessous ne tiennent pas compte de ce réglage.</translation>
    </message>
    <message>
        <source>Adds the columns of another file. Rows are matched by a key, such as a lot number, or by time.</source>
        <translation>Ajoute les colonnes d’un autre fichier. Les lignes sont appariées par une clé, comme un numéro de lot, ou par le temps.</translation>
    </message>
    <message>
        <source>Keeps only the rows for which a formula is true.</source>
        <translation>Ne garde que les lignes pour lesquelles une formule est vraie.</translation>
    </message>
    <message>
        <source>Lists the edits made to the data, so that you can change or remove them.</source>
        <translation>Liste les modifications apportées aux données, pour que vous puissiez les changer ou les retirer.</translation>
    </message>
    <message>
        <source>A project cannot be saved as %1, because its name must end in .covaria.</source>
        <translation>Un projet ne peut pas être enregistré sous %1, car son nom doit se terminer par .covaria.</translation>
    </message>
    <message>
        <source>The automatic recovery copy could not be written, so save your work soon. %1</source>
        <translation>La copie de récupération automatique n’a pas pu être écrite&#xa0;: enregistrez votre travail sans tarder. %1</translation>
    </message>
    <message>
        <source>&amp;Next page</source>
        <translation>Page s&amp;uivante</translation>
    </message>
    <message>
        <source>&amp;Previous page</source>
        <translation>Page &amp;précédente</translation>
    </message>
    <message>
        <source>Ne&amp;xt pane</source>
        <translation>&amp;Volet suivant</translation>
    </message>
    <message>
        <source>P&amp;revious pane</source>
        <translation>Volet pré&amp;cédent</translation>
    </message>
    <message>
        <source>&amp;Glossary</source>
        <translation>&amp;Glossaire</translation>
    </message>
    <message>
        <source>Covaria %1 made this summary from %2 on %3. The full report has the methods and every result.</source>
        <translation>Covaria %1 a établi cette synthèse à partir de %2 le %3. Le rapport complet donne les méthodes et tous les résultats.</translation>
    </message>
    <message>
        <source>Appendix %1</source>
        <translation>Annexe %1</translation>
    </message>
    <message>
        <source>What the appendices find</source>
        <translation>Ce que montrent les annexes</translation>
    </message>
    <message numerus="yes">
        <source>%1 {was|were} left out, because the data, the response or the settings changed after {it was|they were} computed.</source>
        <translation>
            <numerusform>%1 a été omis, car les données, la réponse ou les réglages ont changé depuis son calcul.</numerusform>
            <numerusform>%1 ont été omis, car les données, la réponse ou les réglages ont changé depuis leur calcul.</numerusform>
        </translation>
    </message>
    <message>
        <source>In the other rows, the response is higher by about %1.</source>
        <translation>Dans les autres lignes, la réponse est plus haute d’environ %1.</translation>
    </message>
    <message>
        <source>In the other rows, the response is lower by about %1.</source>
        <translation>Dans les autres lignes, la réponse est plus basse d’environ %1.</translation>
    </message>
    <message>
        <source>Step</source>
        <comment>a change in a column</comment>
        <translation>Pas</translation>
    </message>
    <message>
        <source>Contents</source>
        <comment>of a report</comment>
        <translation>Contenu</translation>
    </message>
    <message>
        <source>The full report gives every effect on each response, and how far to trust it.</source>
        <translation>Le rapport complet donne chaque effet sur chaque réponse, et la confiance à lui accorder.</translation>
    </message>
    <message>
        <source>Covaria can also plan one trial for all the drivers.</source>
        <translation>Covaria peut aussi planifier des essais pour tous les facteurs à la fois.</translation>
    </message>
    <message>
        <source>%1 move together, and their effects mostly cancel. The size and even the direction of each alone cannot be trusted.</source>
        <translation>%1 varient ensemble, et leurs effets se compensent pour l’essentiel. Ni la taille ni même le sens de chacun ne sont fiables.</translation>
    </message>
    <message>
        <source>That model may also use columns that are not drivers.</source>
        <translation>Ce modèle peut aussi utiliser des colonnes qui ne sont pas des facteurs.</translation>
    </message>
    <message>
        <source>Test this first: the fit gives %1, but the rows measured near these two values go the other way.</source>
        <translation>Testez-le d’abord&#xa0;: l’ajustement donne %1, mais les lignes mesurées près de ces deux valeurs vont en sens inverse.</translation>
    </message>
    <message>
        <source>Each figure is for that change alone, so the gains may not add up.</source>
        <translation>Chaque chiffre vaut pour ce seul changement&#xa0;; les gains ne s’additionnent donc pas forcément.</translation>
    </message>
    <message>
        <source>Find out why %1 move together. To separate their effects, a trial would have to move each alone, by a small and safe step.</source>
        <translation>Cherchez pourquoi %1 varient ensemble. Pour séparer leurs effets, un essai devrait faire varier chacun seul, d’un petit pas sans risque.</translation>
    </message>
    <message>
        <source>Findings names it as a driver, which the trial will test.</source>
        <translation>Les Conclusions le désignent comme facteur, ce que les essais vérifieront.</translation>
    </message>
    <message>
        <source>%1, Covaria suggests moving %2 to stay within the limits.</source>
        <translation>%1, Covaria suggère de changer %2 pour rester dans les limites.</translation>
    </message>
    <message>
        <source>Cannot write %1: it is open in another program, such as Excel or a PDF reader. Close it there, or choose another name.</source>
        <translation>Impossible d’écrire %1 : ce fichier est ouvert dans un autre programme, comme Excel ou un lecteur de PDF. Fermez-le, ou choisissez un autre nom.</translation>
    </message>
</context>
</TS>
