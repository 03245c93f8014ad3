<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ca_ES" sourcelanguage="en">
<context>
    <name></name>
    <message>
        <source>Select by</source>
        <translation>Selecciona per</translation>
    </message>
    <message>
        <source>“{title}” does not apply to this mode or selection.</source>
        <translation>«{title}» no s’aplica a aquest mode o selecció.</translation>
    </message>
    <message>
        <source>Undo {step}</source>
        <translation>Desfés: {step}</translation>
    </message>
    <message>
        <source>Redo {step}</source>
        <translation>Refés: {step}</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Eines</translation>
    </message>
    <message>
        <source>Select by </source>
        <translation>Selecciona per </translation>
    </message>
    <message>
        <source>Test along</source>
        <translation>Factor que es prova</translation>
    </message>
    <message>
        <source>A line for each</source>
        <translation>Una línia per cada</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Cap</translation>
    </message>
    <message>
        <source>Open Corpus Folder</source>
        <translation>Obre una carpeta de corpus</translation>
    </message>
    <message>
        <source>Measuring the corpus</source>
        <translation>S’està mesurant el corpus</translation>
    </message>
    <message>
        <source>From {recordings}.</source>
        <translation>A partir de {recordings}.</translation>
    </message>
    <message>
        <source>From {recordings}, leaving out {excluded:,} excluded.</source>
        <translation>A partir de {recordings}, després d’excloure’n {excluded}.</translation>
    </message>
    <message>
        <source>From {recordings}; the check finds errors in {faulty:,}.</source>
        <translation>A partir de {recordings}; la comprovació troba errors en {faulty}.</translation>
    </message>
    <message>
        <source>From {recordings}, leaving out {excluded:,} excluded; the check finds errors in {faulty:,}.</source>
        <translation>A partir de {recordings}, després d’excloure’n {excluded}; la comprovació troba errors en {faulty}.</translation>
    </message>
    <message>
        <source>{count:,} recording</source>
        <translation>{count} gravació</translation>
    </message>
    <message>
        <source>{count:,} recordings</source>
        <translation>{count} gravacions</translation>
    </message>
    <message>
        <source>You can go on working, and what you save later reaches the voice by itself.</source>
        <translation>Podeu continuar treballant: el que deseu després arribarà sol a la veu.</translation>
    </message>
    <message>
        <source>Sort by Name</source>
        <translation>Ordena per nom</translation>
    </message>
    <message>
        <source>Sort by Length</source>
        <translation>Ordena per durada</translation>
    </message>
    <message>
        <source>Sort by Problems</source>
        <translation>Ordena per problemes</translation>
    </message>
    <message>
        <source>Sort by Status</source>
        <translation>Ordena per estat</translation>
    </message>
    <message>
        <source>Open Corpus Folder…</source>
        <translation>Obre una carpeta de corpus…</translation>
    </message>
    <message>
        <source>Language of the Corpus…</source>
        <translation>Llengua del corpus…</translation>
    </message>
    <message>
        <source>Next File</source>
        <translation>Fitxer següent</translation>
    </message>
    <message>
        <source>Previous File</source>
        <translation>Fitxer anterior</translation>
    </message>
    <message>
        <source>Next Problem</source>
        <translation>Problema següent</translation>
    </message>
    <message>
        <source>Previous Problem</source>
        <translation>Problema anterior</translation>
    </message>
    <message>
        <source>Next Place of This Problem</source>
        <translation>Lloc següent d’aquest problema</translation>
    </message>
    <message>
        <source>Next Hit</source>
        <translation>Resultat següent</translation>
    </message>
    <message>
        <source>Previous Hit</source>
        <translation>Resultat anterior</translation>
    </message>
    <message>
        <source>Go to the Corpus’s List</source>
        <translation>Ves a la llista del corpus</translation>
    </message>
    <message>
        <source>&amp;Corpus</source>
        <translation>&amp;Corpus</translation>
    </message>
    <message>
        <source>Switch Between Script and Corpus</source>
        <translation>Alterna entre guió i corpus</translation>
    </message>
    <message>
        <source>Next in the List</source>
        <translation>Següent de la llista</translation>
    </message>
    <message>
        <source>Previous in the List</source>
        <translation>Anterior de la llista</translation>
    </message>
    <message>
        <source>Go To</source>
        <translation>Ves a</translation>
    </message>
    <message>
        <source>Filter Files</source>
        <translation>Filtra els fitxers</translation>
    </message>
    <message>
        <source>Sort Files</source>
        <translation>Ordena els fitxers</translation>
    </message>
    <message>
        <source>Search the Corpus</source>
        <translation>Cerca al corpus</translation>
    </message>
    <message>
        <source>Replace in the Corpus…</source>
        <translation>Substitueix al corpus…</translation>
    </message>
    <message>
        <source>Undo Replace…</source>
        <translation>Desfés la substitució…</translation>
    </message>
    <message>
        <source>Play on Arrival</source>
        <translation>Reprodueix en arribar</translation>
    </message>
    <message>
        <source>Mark Checked and Go On</source>
        <translation>Marca com a revisat i continua</translation>
    </message>
    <message>
        <source>Exclude and Go On</source>
        <translation>Exclou i continua</translation>
    </message>
    <message>
        <source>Flag with a Note</source>
        <translation>Assenyala amb una nota</translation>
    </message>
    <message>
        <source>Write a Note</source>
        <translation>Escriu una nota</translation>
    </message>
    <message>
        <source>Mark as New</source>
        <translation>Marca com a nou</translation>
    </message>
    <message>
        <source>Show or Hide Slight Warnings</source>
        <translation>Mostra o amaga els avisos lleus</translation>
    </message>
    <message>
        <source>Thresholds of the Check…</source>
        <translation>Llindars de la comprovació…</translation>
    </message>
    <message>
        <source>Review Pruned Phones</source>
        <translation>Revisa els fons podats</translation>
    </message>
    <message>
        <source>Restore Phone or Leave It Out</source>
        <translation>Restaura o descarta el fon</translation>
    </message>
    <message>
        <source>Train the Aligner…</source>
        <translation>Entrena l’alineador…</translation>
    </message>
    <message>
        <source>Statistics…</source>
        <translation>Estadístiques…</translation>
    </message>
    <message>
        <source>Build Voice…</source>
        <translation>Crea una veu…</translation>
    </message>
    <message>
        <source>Alphabet of the Corpus…</source>
        <translation>Alfabet del corpus…</translation>
    </message>
    <message>
        <source>Dictionary of the Corpus…</source>
        <translation>Diccionari del corpus…</translation>
    </message>
    <message>
        <source>Read and Check Again</source>
        <translation>Torna a llegir i comprovar</translation>
    </message>
    <message>
        <source>Close Corpus</source>
        <translation>Tanca el corpus</translation>
    </message>
    <message>
        <source>Open a recording, and switch to Labels mode.</source>
        <translation>Obriu una gravació i passeu al mode Etiquetes.</translation>
    </message>
    <message>
        <source>Labels mode corrects recordings; this sentence is typed.</source>
        <translation>El mode Etiquetes corregeix gravacions; aquesta frase és escrita.</translation>
    </message>
    <message>
        <source>Prosody</source>
        <translation>Prosòdia</translation>
    </message>
    <message>
        <source>Tier</source>
        <translation>Capa</translation>
    </message>
    <message>
        <source>Files to count</source>
        <translation>Fitxers que es compten</translation>
    </message>
    <message>
        <source>This file</source>
        <translation>Aquest fitxer</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Tots els fitxers</translation>
    </message>
    <message>
        <source>Confusion table</source>
        <translation>Taula de confusió</translation>
    </message>
    <message>
        <source>My labels are down, and theirs across. Click a cell for its cases.</source>
        <translation>Les meves etiquetes van a les files, i les altres a les columnes. Feu clic en una cel·la per veure’n els casos.</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Etiquetes</translation>
    </message>
    <message>
        <source>Kappa</source>
        <translation>Kappa</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Següent</translation>
    </message>
    <message>
        <source>Only {mine} → {theirs}</source>
        <translation>Només {mine} → {theirs}</translation>
    </message>
    <message>
        <source>Only this tier</source>
        <translation>Només aquesta capa</translation>
    </message>
    <message>
        <source>The other folder has no labels for this recording.</source>
        <translation>L’altra carpeta no té etiquetes per a aquesta gravació.</translation>
    </message>
    <message>
        <source>Theirs: {title}</source>
        <translation>L’altra: {title}</translation>
    </message>
    <message>
        <source>Only in mine: {tiers}</source>
        <translation>Només a la meva: {tiers}</translation>
    </message>
    <message>
        <source>Only in theirs: {tiers}</source>
        <translation>Només a l’altra: {tiers}</translation>
    </message>
    <message>
        <source>Left in this file: {count}</source>
        <translation>Pendents en aquest fitxer: {count}</translation>
    </message>
    <message>
        <source>Select Tool</source>
        <translation>Eina de selecció</translation>
    </message>
    <message>
        <source>Pencil Tool</source>
        <translation>Llapis</translation>
    </message>
    <message>
        <source>Line Tool</source>
        <translation>Eina de línia</translation>
    </message>
    <message>
        <source>Smooth Tool</source>
        <translation>Eina de suavitzat</translation>
    </message>
    <message>
        <source>Erase Tool</source>
        <translation>Goma d’esborrar</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Edita</translation>
    </message>
    <message>
        <source>Labels replaced: {count:,}, in {files}. Corpus › Undo Replace undoes it.</source>
        <translation>Etiquetes substituïdes: {count}, en {files}. Corpus › Desfés la substitució ho reverteix.</translation>
    </message>
    <message>
        <source>Nothing was replaced.</source>
        <translation>No s’ha substituït res.</translation>
    </message>
    <message>
        <source>Undo the replacement “{title}”?</source>
        <translation>Voleu desfer la substitució «{title}»?</translation>
    </message>
    <message>
        <source>It changed {files}. Any that has changed again since is left as it is.</source>
        <translation>Va modificar {files}. Els que hagin tornat a canviar des d’aleshores es deixen com estan.</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Desfés</translation>
    </message>
    <message>
        <source>Undoing</source>
        <translation>S’està desfent</translation>
    </message>
    <message>
        <source>Restored {files}.</source>
        <translation>S’ha completat la restauració de {files}.</translation>
    </message>
    <message>
        <source>Some files are not restored yet; undo again for those.</source>
        <translation>Alguns fitxers encara no s’han restaurat; torneu a desfer per restaurar-los.</translation>
    </message>
    <message>
        <source>The log names the others.</source>
        <translation>Els altres consten al registre.</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Refés</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Mode</translation>
    </message>
    <message>
        <source>Tool</source>
        <translation>Eina</translation>
    </message>
    <message>
        <source>Select By</source>
        <translation>Selecciona per</translation>
    </message>
    <message>
        <source>Select Sentence</source>
        <translation>Selecciona la frase</translation>
    </message>
    <message>
        <source>Stop or Deselect</source>
        <translation>Atura o desselecciona</translation>
    </message>
    <message>
        <source>Select Previous</source>
        <translation>Selecciona l’anterior</translation>
    </message>
    <message>
        <source>Select Next</source>
        <translation>Selecciona el següent</translation>
    </message>
    <message>
        <source>Extend Selection Back</source>
        <translation>Estén la selecció enrere</translation>
    </message>
    <message>
        <source>Extend Selection</source>
        <translation>Estén la selecció</translation>
    </message>
    <message>
        <source>Previous Sentence</source>
        <translation>Frase anterior</translation>
    </message>
    <message>
        <source>Next Sentence</source>
        <translation>Frase següent</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Obre</translation>
    </message>
    <message>
        <source>Scripts ({patterns})</source>
        <translation>Guions ({patterns})</translation>
    </message>
    <message>
        <source>Import Script</source>
        <translation>Importa un guió</translation>
    </message>
    <message>
        <source>Add to Script</source>
        <translation>Afegeix al guió</translation>
    </message>
    <message>
        <source>Export Phone Table</source>
        <translation>Exporta la taula de fons</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>Taula CSV</translation>
    </message>
    <message>
        <source>Export SSML</source>
        <translation>Exporta SSML</translation>
    </message>
    <message>
        <source>Reaper project</source>
        <translation>Projecte de Reaper</translation>
    </message>
    <message>
        <source>Export Cut List</source>
        <translation>Exporta la llista de talls</translation>
    </message>
    <message>
        <source>Frames a second</source>
        <translation>Fotogrames per segon</translation>
    </message>
    <message>
        <source>Export Figure</source>
        <translation>Exporta una figura</translation>
    </message>
    <message>
        <source>Export Cut List…</source>
        <translation>Exporta la llista de talls…</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>S’està exportant</translation>
    </message>
    <message>
        <source>Exported {count} files to {folder}.</source>
        <translation>S’han exportat {count} fitxers a {folder}.</translation>
    </message>
    <message>
        <source>Exported {name} to {folder}.</source>
        <translation>S’ha exportat {name} a {folder}.</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fitxer</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nou</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Obre…</translation>
    </message>
    <message>
        <source>New Tab</source>
        <translation>Pestanya nova</translation>
    </message>
    <message>
        <source>Open in New Tab…</source>
        <translation>Obre en una pestanya nova…</translation>
    </message>
    <message>
        <source>Import Script…</source>
        <translation>Importa un guió…</translation>
    </message>
    <message>
        <source>Open Recent</source>
        <translation>Obre’n un de recent</translation>
    </message>
    <message>
        <source>Open Weather Example</source>
        <translation>Obre l’exemple meteorològic</translation>
    </message>
    <message>
        <source>Add Files to Script…</source>
        <translation>Afegeix fitxers al guió…</translation>
    </message>
    <message>
        <source>Record…</source>
        <translation>Grava…</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Desa</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Anomena i desa…</translation>
    </message>
    <message>
        <source>Export Audio…</source>
        <translation>Exporta l’àudio…</translation>
    </message>
    <message>
        <source>Stimulus Set</source>
        <translation>Conjunt d’estímuls</translation>
    </message>
    <message>
        <source>Stimuli</source>
        <translation>Estímuls</translation>
    </message>
    <message>
        <source>Stimulus Set…</source>
        <translation>Conjunt d’estímuls…</translation>
    </message>
    <message>
        <source>Export Continuum…</source>
        <translation>Exporta un continu…</translation>
    </message>
    <message>
        <source>Export SSML…</source>
        <translation>Exporta SSML…</translation>
    </message>
    <message>
        <source>Export Phone Table…</source>
        <translation>Exporta la taula de fons…</translation>
    </message>
    <message>
        <source>Export Figure…</source>
        <translation>Exporta una figura…</translation>
    </message>
    <message>
        <source>Next Tab</source>
        <translation>Pestanya següent</translation>
    </message>
    <message>
        <source>Previous Tab</source>
        <translation>Pestanya anterior</translation>
    </message>
    <message>
        <source>Close Tab</source>
        <translation>Tanca la pestanya</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Surt</translation>
    </message>
    <message>
        <source>Entona {version}

A speech editor. It is free software under the GNU GPL, version 3 or later, and comes with no warranty.

The bundled voice is made from synthetic speech: Piper’s en_US-john-medium reading Entona’s prompts.</source>
        <translation>Entona {version}

Un editor de parla. És programari lliure sota la GNU GPL, versió 3 o posterior, i s’ofereix sense garantia.

La veu inclosa és feta amb parla sintètica: en_US-john-medium, de Piper, llegint els enunciats d’Entona.</translation>
    </message>
    <message>
        <source>Copied the versions and the end of the log. Paste them into your report; they may name your files.</source>
        <translation>S’han copiat les versions i el final del registre. Enganxeu-los a l’informe; poden esmentar els vostres fitxers.</translation>
    </message>
    <message>
        <source>About Entona</source>
        <translation>Quant a Entona</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Ajuda</translation>
    </message>
    <message>
        <source>Commands…</source>
        <translation>Ordres…</translation>
    </message>
    <message>
        <source>Shortcuts…</source>
        <translation>Dreceres…</translation>
    </message>
    <message>
        <source>Welcome…</source>
        <translation>Benvinguda…</translation>
    </message>
    <message>
        <source>Report a Problem</source>
        <translation>Informa d’un problema</translation>
    </message>
    <message>
        <source>Nothing further on is in doubt.</source>
        <translation>No hi ha res de dubtós més endavant.</translation>
    </message>
    <message>
        <source>Nothing earlier is in doubt.</source>
        <translation>No hi ha res de dubtós més enrere.</translation>
    </message>
    <message>
        <source>In doubt</source>
        <translation>Dubtós</translation>
    </message>
    <message>
        <source>Looking for doubts</source>
        <translation>S’estan cercant llocs dubtosos</translation>
    </message>
    <message>
        <source>All the labels here are manual or locked, so they stay as they are.</source>
        <translation>Aquí totes les etiquetes són manuals o estan bloquejades, així que no es modifiquen.</translation>
    </message>
    <message>
        <source>Realign</source>
        <translation>Realinea</translation>
    </message>
    <message>
        <source>Align the selection again?</source>
        <translation>Voleu tornar a alinear la selecció?</translation>
    </message>
    <message>
        <source>Align all that {speaker} says again?</source>
        <translation>Voleu tornar a alinear tot el que diu {speaker}?</translation>
    </message>
    <message>
        <source>Add Points at Word Ends</source>
        <translation>Afegeix punts al final de les paraules</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Bloqueja</translation>
    </message>
    <message>
        <source>&amp;Labels</source>
        <translation>Eti&amp;quetes</translation>
    </message>
    <message>
        <source>Next Doubtful Place</source>
        <translation>Lloc dubtós següent</translation>
    </message>
    <message>
        <source>Previous Doubtful Place</source>
        <translation>Lloc dubtós anterior</translation>
    </message>
    <message>
        <source>Add Boundary, Point or Mark</source>
        <translation>Afegeix una frontera, un punt o una marca</translation>
    </message>
    <message>
        <source>Add Point Without Snapping</source>
        <translation>Afegeix un punt sense ajustar</translation>
    </message>
    <message>
        <source>Delete Boundary, Point or Mark</source>
        <translation>Suprimeix la frontera, el punt o la marca</translation>
    </message>
    <message>
        <source>Relabel</source>
        <translation>Reetiqueta</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Mou</translation>
    </message>
    <message>
        <source>Nudge Earlier</source>
        <translation>Avança una mica</translation>
    </message>
    <message>
        <source>Nudge Later</source>
        <translation>Endarrereix una mica</translation>
    </message>
    <message>
        <source>Nudge Much Earlier</source>
        <translation>Avança més</translation>
    </message>
    <message>
        <source>Nudge Much Later</source>
        <translation>Endarrereix més</translation>
    </message>
    <message>
        <source>Snap to Zero Crossing</source>
        <translation>Ajusta al pas per zero</translation>
    </message>
    <message>
        <source>Snap to Pitch Mark</source>
        <translation>Ajusta a la marca de període</translation>
    </message>
    <message>
        <source>Previous Boundary</source>
        <translation>Frontera anterior</translation>
    </message>
    <message>
        <source>Next Boundary</source>
        <translation>Frontera següent</translation>
    </message>
    <message>
        <source>Row Above</source>
        <translation>Fila superior</translation>
    </message>
    <message>
        <source>Row Below</source>
        <translation>Fila inferior</translation>
    </message>
    <message>
        <source>Find and Replace…</source>
        <translation>Cerca i substitueix…</translation>
    </message>
    <message>
        <source>Realign Selection</source>
        <translation>Realinea la selecció</translation>
    </message>
    <message>
        <source>Lock as Correct</source>
        <translation>Bloqueja com a correcte</translation>
    </message>
    <message>
        <source>Unlock Selection</source>
        <translation>Desbloqueja la selecció</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Desbloqueja</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Llengua</translation>
    </message>
    <message>
        <source>Save Label Files</source>
        <translation>Desa els fitxers d’etiquetes</translation>
    </message>
    <message>
        <source>Align as {language}</source>
        <translation>Alinea com a {language}</translation>
    </message>
    <message>
        <source>Align as Another Language…</source>
        <translation>Alinea com a una altra llengua…</translation>
    </message>
    <message>
        <source>These languages are basic: eSpeak NG reads them word by word, with no rules to edit.</source>
        <translation>Aquestes llengües són bàsiques: eSpeak NG les llegeix paraula per paraula, sense regles per editar.</translation>
    </message>
    <message>
        <source>Another Language</source>
        <translation>Una altra llengua</translation>
    </message>
    <message>
        <source>Pronunciation Rules…</source>
        <translation>Regles de pronúncia…</translation>
    </message>
    <message>
        <source>Show Phones As</source>
        <translation>Mostra els fons en</translation>
    </message>
    <message>
        <source>Snap to Peaks</source>
        <translation>Ajusta als pics</translation>
    </message>
    <message>
        <source>Shift Phase</source>
        <translation>Desplaça la fase</translation>
    </message>
    <message>
        <source>Later by</source>
        <translation>Retard</translation>
    </message>
    <message>
        <source>% of a cycle</source>
        <translation>% d’un cicle</translation>
    </message>
    <message>
        <source>Lowest F0</source>
        <translation>F0 mínima</translation>
    </message>
    <message>
        <source>Highest F0</source>
        <translation>F0 màxima</translation>
    </message>
    <message>
        <source>The whole recording</source>
        <translation>Tota la gravació</translation>
    </message>
    <message>
        <source>That letter runs {title} only in the Marks row. To type a label, click it first.</source>
        <translation>Aquesta lletra només executa {title} a la fila Marques. Per escriure una etiqueta, feu-hi clic primer.</translation>
    </message>
    <message>
        <source>Speaker: {name}</source>
        <translation>Parlant: {name}</translation>
    </message>
    <message>
        <source>The pitch marks are found again. Marks that you have corrected stay.</source>
        <translation>Les marques de període es tornen a cercar. Es conserven les que heu corregit.</translation>
    </message>
    <message>
        <source>Set F0 Range</source>
        <translation>Defineix el rang de F0</translation>
    </message>
    <message>
        <source>Set Range</source>
        <translation>Defineix el rang</translation>
    </message>
    <message>
        <source>Apply to</source>
        <translation>Aplica a</translation>
    </message>
    <message>
        <source>Follow the voice automatically</source>
        <translation>Segueix la veu automàticament</translation>
    </message>
    <message>
        <source>Pitch Marks</source>
        <translation>Marques de període</translation>
    </message>
    <message>
        <source>Set Voiced</source>
        <translation>Marca com a sonor</translation>
    </message>
    <message>
        <source>Set Unvoiced</source>
        <translation>Marca com a sord</translation>
    </message>
    <message>
        <source>Halve F0</source>
        <translation>Redueix la F0 a la meitat</translation>
    </message>
    <message>
        <source>Double F0</source>
        <translation>Duplica la F0</translation>
    </message>
    <message>
        <source>Shift Phase…</source>
        <translation>Desplaça la fase…</translation>
    </message>
    <message>
        <source>Set F0 Range…</source>
        <translation>Defineix el rang de F0…</translation>
    </message>
    <message>
        <source>Filter with PMFA</source>
        <translation>Filtra amb PMFA</translation>
    </message>
    <message>
        <source>Keeps the selection’s melody, and your changes to its energy and durations.</source>
        <translation>Desa la melodia de la selecció i els vostres canvis d’energia i durada.</translation>
    </message>
    <message>
        <source>Save as Pattern</source>
        <translation>Desa com a patró</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Replace “{name}”?</source>
        <translation>Voleu substituir «{name}»?</translation>
    </message>
    <message>
        <source>A saved pattern has this name.</source>
        <translation>Ja hi ha un patró desat amb aquest nom.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Substitueix</translation>
    </message>
    <message>
        <source>What is locked stays. You can undo this, or restore an earlier version.</source>
        <translation>El que està bloquejat es conserva. Podeu desfer-ho o restaurar una versió anterior.</translation>
    </message>
    <message>
        <source>{count:,} word or phone here came from a label file or was typed.</source>
        <translation>Aquí hi ha {count} paraula o fon que ve d’un fitxer d’etiquetes o s’ha escrit a mà.</translation>
    </message>
    <message>
        <source>{count:,} words or phones here came from a label file or were typed.</source>
        <translation>Aquí hi ha {count} paraules o fons que venen d’un fitxer d’etiquetes o s’han escrit a mà.</translation>
    </message>
    <message>
        <source>Keep Them</source>
        <translation>Conserva</translation>
    </message>
    <message>
        <source>{step}, Replacing Manual Labels</source>
        <translation>{step}, substituint les etiquetes manuals</translation>
    </message>
    <message>
        <source>Saved “{name}” under Prosody › Saved Patterns.</source>
        <translation>S’ha desat «{name}» a Prosòdia › Patrons desats.</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>S’està desant</translation>
    </message>
    <message>
        <source>Delete the pattern “{name}”?</source>
        <translation>Voleu suprimir el patró «{name}»?</translation>
    </message>
    <message>
        <source>This cannot be undone.</source>
        <translation>No es pot desfer.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Suprimeix</translation>
    </message>
    <message>
        <source>Delete “{name}”…</source>
        <translation>Suprimeix «{name}»…</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>Estil</translation>
    </message>
    <message>
        <source>Saved Patterns</source>
        <translation>Patrons desats</translation>
    </message>
    <message>
        <source>Save as Pattern…</source>
        <translation>Desa com a patró…</translation>
    </message>
    <message>
        <source>Delete Pattern</source>
        <translation>Suprimeix un patró</translation>
    </message>
    <message>
        <source>System Default</source>
        <translation>Predeterminat del sistema</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Reprodueix</translation>
    </message>
    <message>
        <source>&amp;Measure</source>
        <translation>&amp;Mesura</translation>
    </message>
    <message>
        <source>Playing</source>
        <translation>S’està reproduint</translation>
    </message>
    <message>
        <source>{good} of {count} as asked</source>
        <translation>{good} de {count} tal com s’ha demanat</translation>
    </message>
    <message>
        <source>Stimuli: {count}</source>
        <translation>Estímuls: {count}</translation>
    </message>
    <message>
        <source>Measuring {row} of {count}</source>
        <translation>S’està mesurant {row} de {count}</translation>
    </message>
    <message>
        <source>Play or Stop</source>
        <translation>Reprodueix o atura</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Atura</translation>
    </message>
    <message>
        <source>Play What Is in View</source>
        <translation>Reprodueix la part visible</translation>
    </message>
    <message>
        <source>Play Whole Script</source>
        <translation>Reprodueix tot el guió</translation>
    </message>
    <message>
        <source>Play Original</source>
        <translation>Reprodueix l’original</translation>
    </message>
    <message>
        <source>A/B: Original, Then Edited</source>
        <translation>A/B: original i després editat</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>Bucle</translation>
    </message>
    <message>
        <source>Play After Each Edit</source>
        <translation>Reprodueix després de cada canvi</translation>
    </message>
    <message>
        <source>Output Device</source>
        <translation>Dispositiu de sortida</translation>
    </message>
    <message>
        <source>Reading the takes</source>
        <translation>S’estan llegint les preses</translation>
    </message>
    <message>
        <source>Record a Corpus…</source>
        <translation>Grava un corpus…</translation>
    </message>
    <message>
        <source>Raise Pitch 1 st</source>
        <translation>Apuja el to 1 st</translation>
    </message>
    <message>
        <source>Lower Pitch 1 st</source>
        <translation>Abaixa el to 1 st</translation>
    </message>
    <message>
        <source>Shift Pitch</source>
        <translation>Desplaça el to</translation>
    </message>
    <message>
        <source>Scale Pitch Range</source>
        <translation>Escala el rang tonal</translation>
    </message>
    <message>
        <source>Flatten Pitch</source>
        <translation>Aplana el to</translation>
    </message>
    <message>
        <source>Smooth Pitch</source>
        <translation>Suavitza el to</translation>
    </message>
    <message>
        <source>Stylise Pitch</source>
        <translation>Estilitza el to</translation>
    </message>
    <message>
        <source>Reset Pitch</source>
        <translation>Restableix el to</translation>
    </message>
    <message>
        <source>Raise Energy 1 dB</source>
        <translation>Apuja l’energia 1 dB</translation>
    </message>
    <message>
        <source>Lower Energy 1 dB</source>
        <translation>Abaixa l’energia 1 dB</translation>
    </message>
    <message>
        <source>Shift Energy</source>
        <translation>Desplaça l’energia</translation>
    </message>
    <message>
        <source>Scale Energy Range</source>
        <translation>Escala el rang d’energia</translation>
    </message>
    <message>
        <source>Flatten Energy</source>
        <translation>Aplana l’energia</translation>
    </message>
    <message>
        <source>Smooth Energy</source>
        <translation>Suavitza l’energia</translation>
    </message>
    <message>
        <source>Stylise Energy</source>
        <translation>Estilitza l’energia</translation>
    </message>
    <message>
        <source>Reset Energy</source>
        <translation>Restableix l’energia</translation>
    </message>
    <message>
        <source>Choose a change, to get the labels back as they were before it. The present ones are kept as a version too.</source>
        <translation>Trieu un canvi per recuperar les etiquetes tal com estaven abans de fer-lo. Les actuals també es desen com una versió.</translation>
    </message>
    <message>
        <source>Restore Earlier Version</source>
        <translation>Restaura una versió anterior</translation>
    </message>
    <message>
        <source>By</source>
        <comment>who</comment>
        <translation>Autor</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Quantitat</translation>
    </message>
    <message>
        <source>Saved</source>
        <translation>Desat</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Canvi</translation>
    </message>
    <message>
        <source>To</source>
        <translation>A</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolerància</translation>
    </message>
    <message>
        <source>Fit to Length</source>
        <translation>Ajusta a una durada</translation>
    </message>
    <message>
        <source>Shorten Pauses…</source>
        <translation>Escurça les pauses…</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Durada</translation>
    </message>
    <message>
        <source>Insert Pause</source>
        <translation>Insereix una pausa</translation>
    </message>
    <message>
        <source>Shorten Pauses</source>
        <translation>Escurça les pauses</translation>
    </message>
    <message>
        <source>In the selection, to</source>
        <translation>A la selecció, a</translation>
    </message>
    <message>
        <source>In the whole script, to</source>
        <translation>A tot el guió, a</translation>
    </message>
    <message>
        <source>There is no pause longer than {length:g} ms here.</source>
        <translation>Aquí no hi ha cap pausa de més de {length:g} ms.</translation>
    </message>
    <message>
        <source>Restore Microprosody</source>
        <translation>Restaura la microprosòdia</translation>
    </message>
    <message>
        <source>Drop Microprosody</source>
        <translation>Treu la microprosòdia</translation>
    </message>
    <message>
        <source>Keep Microprosody When Drawing</source>
        <translation>Conserva la microprosòdia en dibuixar</translation>
    </message>
    <message>
        <source>Slower</source>
        <translation>Més lent</translation>
    </message>
    <message>
        <source>Faster</source>
        <translation>Més ràpid</translation>
    </message>
    <message>
        <source>Set Rate</source>
        <translation>Defineix la velocitat</translation>
    </message>
    <message>
        <source>Of the original</source>
        <translation>Respecte a l’original</translation>
    </message>
    <message>
        <source>Fit to Length…</source>
        <translation>Ajusta a una durada…</translation>
    </message>
    <message>
        <source>Stretch All Sounds Evenly</source>
        <translation>Estira tots els sons per igual</translation>
    </message>
    <message>
        <source>Insert Pause…</source>
        <translation>Insereix una pausa…</translation>
    </message>
    <message>
        <source>Cut Out</source>
        <translation>Retalla</translation>
    </message>
    <message>
        <source>Reset Duration</source>
        <translation>Restableix la durada</translation>
    </message>
    <message>
        <source>P&amp;rosody</source>
        <translation>&amp;Prosòdia</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>To</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Energia</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Durada</translation>
    </message>
    <message>
        <source>Reset All Prosody</source>
        <translation>Restableix tota la prosòdia</translation>
    </message>
    <message>
        <source>Choose Another Reading of These Words</source>
        <translation>Tria una altra lectura d’aquestes paraules</translation>
    </message>
    <message>
        <source>The curves of {name} are shown in pink; Prosody › Reference transplants them.</source>
        <translation>Les corbes de {name} es veuen en rosa; Prosòdia › Referència les trasplanta.</translation>
    </message>
    <message>
        <source>Matching {name}</source>
        <translation>S’està aparellant {name}</translation>
    </message>
    <message>
        <source>Transplant from the Reference</source>
        <translation>Trasplanta de la referència</translation>
    </message>
    <message>
        <source>Transplant</source>
        <translation>Trasplanta</translation>
    </message>
    <message>
        <source>Take its</source>
        <translation>Pren-ne</translation>
    </message>
    <message>
        <source>Durations</source>
        <translation>Durades</translation>
    </message>
    <message>
        <source>Stay at this speaker’s mean pitch and level</source>
        <translation>Mantén el to i el nivell mitjans d’aquest parlant</translation>
    </message>
    <message>
        <source>A selected sentence has no reference; choose one for it first.</source>
        <translation>Una frase seleccionada no té referència; trieu-ne una primer.</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referència</translation>
    </message>
    <message>
        <source>Choose Reference Recording…</source>
        <translation>Tria la gravació de referència…</translation>
    </message>
    <message>
        <source>Transplant Pitch, Durations or Energy…</source>
        <translation>Trasplanta el to, les durades o l’energia…</translation>
    </message>
    <message>
        <source>Remove Reference</source>
        <translation>Treu la referència</translation>
    </message>
    <message>
        <source>The words were not replaced, as the script changed meanwhile.</source>
        <translation>No s’han substituït les paraules, perquè el guió ha canviat mentrestant.</translation>
    </message>
    <message>
        <source>Building this speaker’s voice</source>
        <translation>S’està creant la veu d’aquest parlant</translation>
    </message>
    <message>
        <source>Replace Words</source>
        <translation>Substitueix paraules</translation>
    </message>
    <message>
        <source>Restore Words</source>
        <translation>Restaura les paraules</translation>
    </message>
    <message>
        <source>Replace Words…</source>
        <translation>Substitueix paraules…</translation>
    </message>
    <message>
        <source>Restore Recorded Words</source>
        <translation>Restaura les paraules gravades</translation>
    </message>
    <message>
        <source>In Labels mode, delete sound in the transcript, or use Cut.</source>
        <translation>En el mode Etiquetes, suprimiu el so a la transcripció o useu Talla.</translation>
    </message>
    <message>
        <source>Delete Sentences</source>
        <translation>Suprimeix les frases</translation>
    </message>
    <message>
        <source>Delete Sentence</source>
        <translation>Suprimeix la frase</translation>
    </message>
    <message>
        <source>Move Sentence</source>
        <translation>Mou la frase</translation>
    </message>
    <message>
        <source>Split Sentence</source>
        <translation>Divideix la frase</translation>
    </message>
    <message>
        <source>This is the last sentence.</source>
        <translation>Aquesta és l’última frase.</translation>
    </message>
    <message>
        <source>Join Sentences</source>
        <translation>Uneix les frases</translation>
    </message>
    <message>
        <source>No typed sentence has that text; Replace Words changes a recording.</source>
        <translation>Cap frase escrita no té aquest text; per a una gravació, useu Substitueix paraules.</translation>
    </message>
    <message>
        <source>Replace Text</source>
        <translation>Substitueix el text</translation>
    </message>
    <message>
        <source>Fit to Slot</source>
        <translation>Ajusta a l’interval</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copia</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporta…</translation>
    </message>
    <message>
        <source>Table of all targets</source>
        <translation>Taula de tots els objectius</translation>
    </message>
    <message>
        <source>PitchTier of the F0 targets</source>
        <translation>PitchTier dels objectius de F0</translation>
    </message>
    <message>
        <source>Export Targets</source>
        <translation>Exporta els objectius</translation>
    </message>
    <message>
        <source>Exported {name}.</source>
        <translation>S’ha exportat {name}.</translation>
    </message>
    <message>
        <source>Delete Backwards</source>
        <translation>Suprimeix cap enrere</translation>
    </message>
    <message>
        <source>Restore Cut</source>
        <translation>Restaura el tall</translation>
    </message>
    <message>
        <source>Find…</source>
        <translation>Cerca…</translation>
    </message>
    <message>
        <source>&amp;Script</source>
        <translation>&amp;Guió</translation>
    </message>
    <message>
        <source>Type New Text</source>
        <translation>Escriu text nou</translation>
    </message>
    <message>
        <source>Change Text or Transcript</source>
        <translation>Canvia el text o la transcripció</translation>
    </message>
    <message>
        <source>Restore Earlier Version…</source>
        <translation>Restaura una versió anterior…</translation>
    </message>
    <message>
        <source>Find and Replace in Script…</source>
        <translation>Cerca i substitueix al guió…</translation>
    </message>
    <message>
        <source>Edit Whole Transcript</source>
        <translation>Edita tota la transcripció</translation>
    </message>
    <message>
        <source>Move Sentence Up</source>
        <translation>Puja la frase</translation>
    </message>
    <message>
        <source>Move Sentence Down</source>
        <translation>Baixa la frase</translation>
    </message>
    <message>
        <source>Split Sentence Here</source>
        <translation>Divideix la frase aquí</translation>
    </message>
    <message>
        <source>Join with Next Sentence</source>
        <translation>Uneix amb la frase següent</translation>
    </message>
    <message>
        <source>Fit to Subtitle’s Slot</source>
        <translation>Ajusta a l’interval del subtítol</translation>
    </message>
    <message>
        <source>Show Face</source>
        <translation>Mostra la cara</translation>
    </message>
    <message>
        <source>Applying the dictionary</source>
        <translation>S’està aplicant el diccionari</translation>
    </message>
    <message>
        <source>Apply Dictionary</source>
        <translation>Aplica el diccionari</translation>
    </message>
    <message>
        <source>&amp;Text</source>
        <translation>&amp;Text</translation>
    </message>
    <message>
        <source>Pronounce Word…</source>
        <translation>Pronuncia la paraula…</translation>
    </message>
    <message>
        <source>Dictionary…</source>
        <translation>Diccionari…</translation>
    </message>
    <message>
        <source>Add Point Tier</source>
        <translation>Afegeix una capa de punts</translation>
    </message>
    <message>
        <source>Add Interval Tier</source>
        <translation>Afegeix una capa d’intervals</translation>
    </message>
    <message>
        <source>In every file of the corpus</source>
        <translation>A tots els fitxers del corpus</translation>
    </message>
    <message>
        <source>Syllables are made from phones; align a transcript first.</source>
        <translation>Les síl·labes es formen a partir dels fons; alineeu primer una transcripció.</translation>
    </message>
    <message>
        <source>Add Syllable Tier</source>
        <translation>Afegeix una capa de síl·labes</translation>
    </message>
    <message>
        <source>ELAN has no point tiers. Add interval tiers, and give them ToBI&apos;s closed lists.</source>
        <translation>ELAN no té capes de punts. Afegiu capes d’intervals i assigneu-los les llistes tancades de ToBI.</translation>
    </message>
    <message>
        <source>Adds tiers for tones, break indices and remarks, with a break at each word&apos;s end.</source>
        <translation>Afegeix capes de tons, índexs de separació i observacions, amb una separació al final de cada paraula.</translation>
    </message>
    <message>
        <source>Add ToBI Tiers</source>
        <translation>Afegeix capes ToBI</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Afegeix</translation>
    </message>
    <message>
        <source>This recording already has tiers of those names.</source>
        <translation>Aquesta gravació ja té capes amb aquests noms.</translation>
    </message>
    <message>
        <source>The other files of the corpus get these tiers as you open them.</source>
        <translation>Els altres fitxers del corpus reben aquestes capes a mesura que els obriu.</translation>
    </message>
    <message>
        <source>Labels outside the list: {count}. They are underlined in red.</source>
        <translation>Etiquetes fora de la llista: {count}. Estan subratllades en vermell.</translation>
    </message>
    <message>
        <source>No tier with a closed list has a blank point or an unlisted label.</source>
        <translation>Cap capa amb llista tancada no té punts buits ni etiquetes fora de la llista.</translation>
    </message>
    <message>
        <source>Rename Tier</source>
        <translation>Canvia el nom de la capa</translation>
    </message>
    <message>
        <source>Move Tier</source>
        <translation>Mou la capa</translation>
    </message>
    <message>
        <source>Remove Tier</source>
        <translation>Suprimeix la capa</translation>
    </message>
    <message>
        <source>Tiers</source>
        <translation>Capes</translation>
    </message>
    <message>
        <source>Add Interval Tier…</source>
        <translation>Afegeix una capa d’intervals…</translation>
    </message>
    <message>
        <source>Add Point Tier…</source>
        <translation>Afegeix una capa de punts…</translation>
    </message>
    <message>
        <source>Add ToBI Tiers…</source>
        <translation>Afegeix capes ToBI…</translation>
    </message>
    <message>
        <source>Closed List of Labels…</source>
        <translation>Llista tancada d’etiquetes…</translation>
    </message>
    <message>
        <source>Next Blank or Unlisted Label</source>
        <translation>Següent etiqueta buida o fora de la llista</translation>
    </message>
    <message>
        <source>Rename Tier…</source>
        <translation>Canvia el nom de la capa…</translation>
    </message>
    <message>
        <source>Move Tier Up</source>
        <translation>Puja la capa</translation>
    </message>
    <message>
        <source>Move Tier Down</source>
        <translation>Baixa la capa</translation>
    </message>
    <message>
        <source>Alphabet of the Tier…</source>
        <translation>Alfabet de la capa…</translation>
    </message>
    <message>
        <source>Convert Phones…</source>
        <translation>Converteix els fons…</translation>
    </message>
    <message>
        <source>Active (fewest answers)</source>
        <translation>Actiu (menys respostes)</translation>
    </message>
    <message>
        <source>Plain genetic algorithm</source>
        <translation>Algorisme genètic simple</translation>
    </message>
    <message>
        <source>my choices</source>
        <translation>les meves tries</translation>
    </message>
    <message>
        <source>It takes about ten minutes. If you stopped earlier, it goes on from there.</source>
        <translation>Dura uns deu minuts. Si ho vau deixar a mitges, continua des d’allà.</translation>
    </message>
    <message>
        <source>Tune by Ear</source>
        <translation>Ajusta d’oïda</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Escolta</translation>
    </message>
    <message>
        <source>Listener</source>
        <translation>Oient</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Sons</translation>
    </message>
    <message>
        <source>Clips with their labels, listed in {metadata} as in LJSpeech.</source>
        <translation>Fragments amb les seves etiquetes, enumerats a {metadata} com a LJSpeech.</translation>
    </message>
    <message>
        <source>Export Dataset</source>
        <translation>Exporta un conjunt de dades</translation>
    </message>
    <message>
        <source>The open document</source>
        <translation>El document obert</translation>
    </message>
    <message>
        <source>The corpus</source>
        <translation>El corpus</translation>
    </message>
    <message>
        <source>The corpus’s checked files</source>
        <translation>Els fitxers revisats del corpus</translation>
    </message>
    <message>
        <source>Cut by</source>
        <translation>Talla per</translation>
    </message>
    <message>
        <source>Shortest pause</source>
        <translation>Pausa mínima</translation>
    </message>
    <message>
        <source>Shortest clip</source>
        <translation>Fragment més curt</translation>
    </message>
    <message>
        <source>Longest clip</source>
        <translation>Fragment més llarg</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>Marge</translation>
    </message>
    <message>
        <source>Mono</source>
        <translation>Mono</translation>
    </message>
    <message>
        <source>All together</source>
        <translation>Tots junts</translation>
    </message>
    <message>
        <source>A folder for each</source>
        <translation>Una carpeta per a cadascun</translation>
    </message>
    <message>
        <source>Overlapping speech</source>
        <translation>Parla encavalcada</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Omet</translation>
    </message>
    <message>
        <source>Doubtful places</source>
        <translation>Llocs dubtosos</translation>
    </message>
    <message>
        <source>Give the whole path of a folder.</source>
        <translation>Indiqueu el camí complet d’una carpeta.</translation>
    </message>
    <message>
        <source>Export Dataset…</source>
        <translation>Exporta un conjunt de dades…</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Mètode</translation>
    </message>
    <message>
        <source>Merge Listeners</source>
        <translation>Combina oients</translation>
    </message>
    <message>
        <source>Answers (*.json)</source>
        <translation>Respostes (*.json)</translation>
    </message>
    <message>
        <source>Choose a Folder of Sounds</source>
        <translation>Tria una carpeta de sons</translation>
    </message>
    <message>
        <source>Choose the Set</source>
        <translation>Tria el conjunt</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv)</source>
        <translation>Taules (*.csv *.tsv)</translation>
    </message>
    <message>
        <source>Opening the sounds</source>
        <translation>S’estan obrint els sons</translation>
    </message>
    <message>
        <source>Making the test</source>
        <translation>S’està creant la prova</translation>
    </message>
    <message>
        <source>Open Listening Test</source>
        <translation>Obre una prova de percepció</translation>
    </message>
    <message>
        <source>From {asked} answers, with a consistency κ of {consistency:.2f}.</source>
        <translation>Respostes: {asked}, amb una consistència κ de {consistency:.2f}.</translation>
    </message>
    <message>
        <source>by ear, {listener}</source>
        <translation>d’oïda, {listener}</translation>
    </message>
    <message>
        <source>Learning the weights</source>
        <translation>S’estan aprenent els pesos</translation>
    </message>
    <message>
        <source>Change Weights</source>
        <translation>Canvia els pesos</translation>
    </message>
    <message>
        <source>“{name}” now uses the weights “{in_use}”, for the selection and for new text. Tuning › Weights goes back.</source>
        <translation>«{name}» usa ara els pesos «{in_use}», per a la selecció i el text nou. Podeu tornar enrere a Ajust › Pesos.</translation>
    </message>
    <message>
        <source>Tu&amp;ning</source>
        <translation>A&amp;just</translation>
    </message>
    <message>
        <source>Weights…</source>
        <translation>Pesos…</translation>
    </message>
    <message>
        <source>Tune by Regression…</source>
        <translation>Ajusta per regressió…</translation>
    </message>
    <message>
        <source>Tune by Genetic Algorithm…</source>
        <translation>Ajusta amb un algorisme genètic…</translation>
    </message>
    <message>
        <source>Tune by Ear…</source>
        <translation>Ajusta d’oïda…</translation>
    </message>
    <message>
        <source>Merge Listeners…</source>
        <translation>Combina oients…</translation>
    </message>
    <message>
        <source>Learn from My Choices…</source>
        <translation>Aprèn de les meves tries…</translation>
    </message>
    <message>
        <source>New Listening Test…</source>
        <translation>Prova de percepció nova…</translation>
    </message>
    <message>
        <source>Listening Test from Sounds…</source>
        <translation>Prova de percepció a partir de sons…</translation>
    </message>
    <message>
        <source>Open Listening Test…</source>
        <translation>Obre una prova de percepció…</translation>
    </message>
    <message>
        <source>This sentence has no joins.</source>
        <translation>Aquesta frase no té unions.</translation>
    </message>
    <message>
        <source>Join {number} of {count} · {cost}</source>
        <translation>Unió {number} de {count} · {cost}</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Fixa</translation>
    </message>
    <message>
        <source>Nothing here is pinned.</source>
        <translation>Aquí no hi ha res de fixat.</translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation>Allibera</translation>
    </message>
    <message>
        <source>Ban</source>
        <translation>Veta</translation>
    </message>
    <message>
        <source>Lift Ban</source>
        <translation>Aixeca el veto</translation>
    </message>
    <message>
        <source>Smooth Spectrum at Joins</source>
        <translation>Suavitza l’espectre a les unions</translation>
    </message>
    <message>
        <source>Predicted Prosody</source>
        <translation>Prosòdia predita</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Proporció</translation>
    </message>
    <message>
        <source>Change Method</source>
        <translation>Canvia el mètode</translation>
    </message>
    <message>
        <source>&amp;Units</source>
        <translation>U&amp;nitats</translation>
    </message>
    <message>
        <source>Go to Worst Join</source>
        <translation>Ves a la pitjor unió</translation>
    </message>
    <message>
        <source>Go Back a Join</source>
        <translation>Torna a la unió anterior</translation>
    </message>
    <message>
        <source>Previous Half-Phone</source>
        <translation>Semifon anterior</translation>
    </message>
    <message>
        <source>Next Half-Phone</source>
        <translation>Semifon següent</translation>
    </message>
    <message>
        <source>Hear Next Candidate</source>
        <translation>Escolta la candidata següent</translation>
    </message>
    <message>
        <source>Hear Previous Candidate</source>
        <translation>Escolta la candidata anterior</translation>
    </message>
    <message>
        <source>Pin Candidate</source>
        <translation>Fixa la candidata</translation>
    </message>
    <message>
        <source>Ban from Sentence</source>
        <translation>Veta a la frase</translation>
    </message>
    <message>
        <source>Ban from Voice</source>
        <translation>Veta a la veu</translation>
    </message>
    <message>
        <source>Bans…</source>
        <translation>Vetos…</translation>
    </message>
    <message>
        <source>Another Take</source>
        <translation>Una altra presa</translation>
    </message>
    <message>
        <source>Refit Units</source>
        <translation>Reajusta les unitats</translation>
    </message>
    <message>
        <source>Smooth Joins</source>
        <translation>Suavitza les unions</translation>
    </message>
    <message>
        <source>Predicted Prosody…</source>
        <translation>Prosòdia predita…</translation>
    </message>
    <message>
        <source>Go to Source</source>
        <translation>Ves a l’origen</translation>
    </message>
    <message>
        <source>Back to Script</source>
        <translation>Torna al guió</translation>
    </message>
    <message>
        <source>Joining the sentences</source>
        <translation>S’estan unint les frases</translation>
    </message>
    <message>
        <source>The language changes the next time that Entona starts.</source>
        <translation>La llengua canviarà la propera vegada que s’iniciï Entona.</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Visualitza</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>Amplia</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>Redueix</translation>
    </message>
    <message>
        <source>Zoom to Selection</source>
        <translation>Amplia a la selecció</translation>
    </message>
    <message>
        <source>Show All</source>
        <translation>Mostra-ho tot</translation>
    </message>
    <message>
        <source>Whole Script on the Timeline</source>
        <translation>Tot el guió a la línia de temps</translation>
    </message>
    <message>
        <source>Scroll Back</source>
        <translation>Desplaça enrere</translation>
    </message>
    <message>
        <source>Scroll On</source>
        <translation>Desplaça endavant</translation>
    </message>
    <message>
        <source>Lanes</source>
        <translation>Pistes</translation>
    </message>
    <message>
        <source>Pitch Axis</source>
        <translation>Eix del to</translation>
    </message>
    <message>
        <source>Spectrogram</source>
        <translation>Espectrograma</translation>
    </message>
    <message>
        <source>Narrow Band</source>
        <translation>Banda estreta</translation>
    </message>
    <message>
        <source>Change Speaker</source>
        <translation>Canvia de parlant</translation>
    </message>
    <message>
        <source>Scale All Formants</source>
        <translation>Escala tots els formants</translation>
    </message>
    <message>
        <source>Low-Pass Filter</source>
        <translation>Filtre passabaix</translation>
    </message>
    <message>
        <source>Cutoff</source>
        <translation>Freqüència de tall</translation>
    </message>
    <message>
        <source>Formants</source>
        <translation>Formants</translation>
    </message>
    <message>
        <source>Edit Formants on the Spectrogram</source>
        <translation>Edita els formants a l’espectrograma</translation>
    </message>
    <message>
        <source>Timbre</source>
        <translation>Timbre</translation>
    </message>
    <message>
        <source>Change Speaker…</source>
        <translation>Canvia de parlant…</translation>
    </message>
    <message>
        <source>Scale All Formants…</source>
        <translation>Escala tots els formants…</translation>
    </message>
    <message>
        <source>Whisper</source>
        <translation>Xiuxiueja</translation>
    </message>
    <message>
        <source>Replace with a Hum</source>
        <translation>Substitueix per un taral·leig</translation>
    </message>
    <message>
        <source>Low-Pass Filter…</source>
        <translation>Filtre passabaix…</translation>
    </message>
    <message>
        <source>Reset Timbre</source>
        <translation>Restableix el timbre</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Tema</translation>
    </message>
    <message>
        <source>System</source>
        <translation>Sistema</translation>
    </message>
    <message>
        <source>Go to Script</source>
        <translation>Ves al guió</translation>
    </message>
    <message>
        <source>Go to Timeline</source>
        <translation>Ves a la línia de temps</translation>
    </message>
    <message>
        <source>Go to Inspector</source>
        <translation>Ves a l’inspector</translation>
    </message>
    <message>
        <source>Go to Units</source>
        <translation>Ves a les unitats</translation>
    </message>
    <message>
        <source>Go to Phone Table</source>
        <translation>Ves a la taula de fons</translation>
    </message>
    <message>
        <source>Go to History</source>
        <translation>Ves a l’historial</translation>
    </message>
    <message>
        <source>Change Voice</source>
        <translation>Canvia la veu</translation>
    </message>
    <message>
        <source>Choose a Voice’s Folder</source>
        <translation>Tria la carpeta d’una veu</translation>
    </message>
    <message>
        <source>Export the Voice “{name}”</source>
        <translation>Exporta la veu «{name}»</translation>
    </message>
    <message>
        <source>Entona voice</source>
        <translation>Veu d’Entona</translation>
    </message>
    <message>
        <source>Exporting “{name}”</source>
        <translation>S’està exportant «{name}»</translation>
    </message>
    <message>
        <source>Install Voice</source>
        <translation>Instal·la una veu</translation>
    </message>
    <message>
        <source>Voices ({patterns})</source>
        <translation>Veus ({patterns})</translation>
    </message>
    <message>
        <source>Install</source>
        <translation>Instal·la</translation>
    </message>
    <message>
        <source>Installed “{name}”. New sentences are in this voice.</source>
        <translation>S’ha instal·lat «{name}». Les frases noves usen aquesta veu.</translation>
    </message>
    <message>
        <source>Installing “{name}”</source>
        <translation>S’està instal·lant «{name}»</translation>
    </message>
    <message>
        <source>Voice in a Folder…</source>
        <translation>Veu d’una carpeta…</translation>
    </message>
    <message>
        <source>Install Voice…</source>
        <translation>Instal·la una veu…</translation>
    </message>
    <message>
        <source>Export Voice…</source>
        <translation>Exporta la veu…</translation>
    </message>
    <message>
        <source>V&amp;oice</source>
        <translation>Ve&amp;u</translation>
    </message>
    <message>
        <source>Align the whole recording again?</source>
        <translation>Voleu tornar a alinear tota la gravació?</translation>
    </message>
    <message>
        <source>Transcripts ({patterns})</source>
        <translation>Transcripcions ({patterns})</translation>
    </message>
    <message>
        <source>Choose Transcript</source>
        <translation>Tria una transcripció</translation>
    </message>
    <message>
        <source>{name} has no words.</source>
        <translation>{name} no té paraules.</translation>
    </message>
    <message>
        <source>Align the recording with “{name}”?</source>
        <translation>Voleu alinear la gravació amb «{name}»?</translation>
    </message>
    <message>
        <source>Transcribe the recording anew?</source>
        <translation>Voleu tornar a transcriure la gravació?</translation>
    </message>
    <message>
        <source>Tell Speakers Apart</source>
        <translation>Distingeix els parlants</translation>
    </message>
    <message>
        <source>Speakers</source>
        <translation>Parlants</translation>
    </message>
    <message>
        <source>Rename Speaker</source>
        <translation>Canvia el nom d’un parlant</translation>
    </message>
    <message>
        <source>Find Missing Recording…</source>
        <translation>Cerca la gravació que falta…</translation>
    </message>
    <message>
        <source>Use Changed Recording</source>
        <translation>Usa la gravació modificada</translation>
    </message>
    <message>
        <source>Choose a take to hear it in place. Restore Recorded Words undoes a swap at any time.</source>
        <translation>Trieu una presa per sentir-la al seu lloc. Restaura les paraules gravades desfà el canvi en qualsevol moment.</translation>
    </message>
    <message>
        <source>Other Takes</source>
        <translation>Altres preses</translation>
    </message>
    <message>
        <source>Swap</source>
        <translation>Canvia</translation>
    </message>
    <message>
        <source>Other takes of “{words}”</source>
        <translation>Altres preses de «{words}»</translation>
    </message>
    <message>
        <source>Speaker</source>
        <translation>Parlant</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Diferència</translation>
    </message>
    <message>
        <source>&amp;Match level and pitch</source>
        <translation>&amp;Iguala el nivell i el to</translation>
    </message>
    <message>
        <source>Listen &amp;Without It</source>
        <translation>Escolta &amp;sense la presa</translation>
    </message>
    <message>
        <source>Same voice</source>
        <translation>La mateixa veu</translation>
    </message>
    <message>
        <source>{name} (another voice)</source>
        <translation>{name} (una altra veu)</translation>
    </message>
    <message>
        <source>Another voice</source>
        <translation>Una altra veu</translation>
    </message>
    <message>
        <source>“{said}” for “{wanted}”</source>
        <translation>«{said}» en lloc de «{wanted}»</translation>
    </message>
    <message>
        <source>adds “{said}”</source>
        <translation>afegeix «{said}»</translation>
    </message>
    <message>
        <source>lacks “{wanted}”</source>
        <translation>hi falta «{wanted}»</translation>
    </message>
    <message>
        <source>Unnamed</source>
        <translation>Sense nom</translation>
    </message>
    <message>
        <source>Transcript</source>
        <translation>Transcripció</translation>
    </message>
    <message>
        <source>Transcribe…</source>
        <translation>Transcriu…</translation>
    </message>
    <message>
        <source>Choose Transcript…</source>
        <translation>Tria una transcripció…</translation>
    </message>
    <message>
        <source>Divide labels that came from a label file or were typed?</source>
        <translation>Voleu dividir etiquetes que venen d’un fitxer d’etiquetes o s’han escrit a mà?</translation>
    </message>
    <message>
        <source>Their tiers are replaced by two for each speaker. You can undo this.</source>
        <translation>Les seves capes se substitueixen per dues per a cada parlant. Podeu desfer-ho.</translation>
    </message>
    <message>
        <source>Align Whole Recording</source>
        <translation>Alinea tota la gravació</translation>
    </message>
    <message>
        <source>Discard Unaligned Transcript</source>
        <translation>Descarta la transcripció sense alinear</translation>
    </message>
    <message>
        <source>Tell Speakers Apart…</source>
        <translation>Distingeix els parlants…</translation>
    </message>
    <message>
        <source>Rename Speaker…</source>
        <translation>Canvia el nom d’un parlant…</translation>
    </message>
    <message>
        <source>Next Place to Check</source>
        <translation>Lloc per revisar següent</translation>
    </message>
    <message>
        <source>Previous Place to Check</source>
        <translation>Lloc per revisar anterior</translation>
    </message>
    <message>
        <source>Show Places to Check</source>
        <translation>Mostra els llocs per revisar</translation>
    </message>
    <message>
        <source>Stop Transcribing or Aligning</source>
        <translation>Atura la transcripció o l’alineació</translation>
    </message>
    <message>
        <source>Type what is said, and press Enter</source>
        <translation>Escriviu el que es diu i premeu Retorn</translation>
    </message>
    <message>
        <source>The check finds no problem.</source>
        <translation>La comprovació no troba cap problema.</translation>
    </message>
    <message>
        <source>Waiting for the check.</source>
        <translation>S’espera la comprovació.</translation>
    </message>
    <message>
        <source>({count} more in this file)</source>
        <translation>({count} més en aquest fitxer)</translation>
    </message>
    <message>
        <source>Checking the corpus</source>
        <translation>S’està comprovant el corpus</translation>
    </message>
    <message>
        <source>Checking {key}</source>
        <translation>S’està comprovant {key}</translation>
    </message>
    <message>
        <source>{folder} has no recordings; open the folder that holds them.</source>
        <translation>{folder} no té gravacions; obriu la carpeta que les conté.</translation>
    </message>
    <message>
        <source>Every file is shown as new. {error}</source>
        <translation>Tots els fitxers es mostren com a nous. {error}</translation>
    </message>
    <message>
        <source>The usual thresholds are used. {error}</source>
        <translation>S’usen els llindars habituals. {error}</translation>
    </message>
    <message>
        <source>{folder} is read-only; work on a copy.</source>
        <translation>{folder} és només de lectura; treballeu amb una còpia.</translation>
    </message>
    <message>
        <source>Change Transcript</source>
        <translation>Canvia la transcripció</translation>
    </message>
    <message>
        <source>Finishing</source>
        <translation>S’està acabant</translation>
    </message>
    <message>
        <source>The labels stay as they were. {error}</source>
        <translation>Les etiquetes queden com estaven. {error}</translation>
    </message>
    <message>
        <source>Saving the transcript</source>
        <translation>S’està desant la transcripció</translation>
    </message>
    <message>
        <source>Saved the transcript in {name}.</source>
        <translation>S’ha desat la transcripció a {name}.</translation>
    </message>
    <message>
        <source>Keep Their Transcript</source>
        <translation>Conserva l’altra transcripció</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Cerca</translation>
    </message>
    <message>
        <source>That is the start of the hits.</source>
        <translation>És el principi dels resultats.</translation>
    </message>
    <message>
        <source>That is the end of the hits.</source>
        <translation>És el final dels resultats.</translation>
    </message>
    <message>
        <source>No hits are listed.</source>
        <translation>No hi ha resultats a la llista.</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Abans</translation>
    </message>
    <message>
        <source>Hit</source>
        <translation>Resultat</translation>
    </message>
    <message>
        <source>a long word</source>
        <translation>paraula llarga</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Després</translation>
    </message>
    <message>
        <source>Hits</source>
        <translation>Resultats</translation>
    </message>
    <message>
        <source>Word or /phones/</source>
        <translation>Paraula o /fons/</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>S’està cercant</translation>
    </message>
    <message>
        <source>The first {count:,} hits in {files}.</source>
        <translation>Els primers {count} resultats, en {files}.</translation>
    </message>
    <message>
        <source>{count:,} hit in {files}.</source>
        <translation>{count} resultat en {files}.</translation>
    </message>
    <message>
        <source>{count:,} hits in {files}.</source>
        <translation>{count} resultats en {files}.</translation>
    </message>
    <message>
        <source>No hits.</source>
        <translation>Cap resultat.</translation>
    </message>
    <message>
        <source>The phones of {files} are not known yet.</source>
        <translation>Encara no es coneixen els fons de {files}.</translation>
    </message>
    <message>
        <source>{count:,} file</source>
        <translation>{count} fitxer</translation>
    </message>
    <message>
        <source>Words, /phones/, =label or ~regex; brackets mark what to select. For example: the [rai*], /s [t] vowel/, /vowel/ &amp; @tones H*.</source>
        <translation>Paraules, /fons/, =etiqueta o ~regex; els claudàtors indiquen què cal seleccionar. Per exemple: la [pluj*], /s [t] vowel/, /vowel/ &amp; @tones H*.</translation>
    </message>
    <message>
        <source>All tiers</source>
        <translation>Totes les capes</translation>
    </message>
    <message>
        <source>{count:,} files</source>
        <translation>{count} fitxers</translation>
    </message>
    <message>
        <source>Which language is spoken in “{name}”? Its files are aligned by it.</source>
        <translation>Quina llengua es parla a «{name}»? Serveix per alinear-ne els fitxers.</translation>
    </message>
    <message>
        <source>Language of the Corpus</source>
        <translation>Llengua del corpus</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Tots</translation>
    </message>
    <message>
        <source>With errors</source>
        <translation>Amb errors</translation>
    </message>
    <message>
        <source>With problems</source>
        <translation>Amb problemes</translation>
    </message>
    <message>
        <source>With a note</source>
        <translation>Amb nota</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Fitxers</translation>
    </message>
    <message>
        <source>That is the start of the files.</source>
        <translation>És el principi dels fitxers.</translation>
    </message>
    <message>
        <source>That is the end of the files.</source>
        <translation>És el final dels fitxers.</translation>
    </message>
    <message>
        <source>No files are listed.</source>
        <translation>No hi ha fitxers a la llista.</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fitxer</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problemes</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estat</translation>
    </message>
    <message>
        <source>Show all warnings</source>
        <translation>Mostra tots els avisos</translation>
    </message>
    <message>
        <source>Also list the slight warnings, which clean speech also gets</source>
        <translation>Mostra també els avisos lleus, que apareixen fins i tot en parla sense defectes</translation>
    </message>
    <message>
        <source>checked</source>
        <translation>revisat</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtre</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostra</translation>
    </message>
    <message>
        <source>That is the start of the problems.</source>
        <translation>És el principi dels problemes.</translation>
    </message>
    <message>
        <source>That is the end of the problems.</source>
        <translation>És el final dels problemes.</translation>
    </message>
    <message>
        <source>No problems are listed.</source>
        <translation>No hi ha problemes a la llista.</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problema</translation>
    </message>
    <message>
        <source>● Transcript mismatch</source>
        <translation>● Transcripció discordant</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Avisos</translation>
    </message>
    <message>
        <source>Checked files</source>
        <translation>Fitxers revisats</translation>
    </message>
    <message>
        <source>Files done</source>
        <translation>Fitxers acabats</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>{count:,} flagged</source>
        <translation>assenyalats: {count}</translation>
    </message>
    <message>
        <source>{count:,} excluded</source>
        <translation>exclosos: {count}</translation>
    </message>
    <message>
        <source>{checked:,} of {total:,} checked</source>
        <translation>{checked} de {total} revisats</translation>
    </message>
    <message>
        <source>read-only</source>
        <translation>només lectura</translation>
    </message>
    <message>
        <source>This file has no problem with a place.</source>
        <translation>Aquest fitxer no té problemes en cap lloc concret.</translation>
    </message>
    <message>
        <source>Place {number} of {count}</source>
        <translation>Lloc {number} de {count}</translation>
    </message>
    <message>
        <source>This “{phone}” is unusually {reason}.</source>
        <translation>Aquest fon «{phone}» és atípic: {reason}.</translation>
    </message>
    <message>
        <source>The labels of this file do not have that hit.</source>
        <translation>Les etiquetes d’aquest fitxer no contenen aquest resultat.</translation>
    </message>
    <message>
        <source>Pruned</source>
        <translation>Poda</translation>
    </message>
    <message>
        <source>That is the start of the pruned phones.</source>
        <translation>És el principi dels fons podats.</translation>
    </message>
    <message>
        <source>That is the end of the pruned phones.</source>
        <translation>És el final dels fons podats.</translation>
    </message>
    <message>
        <source>No pruned phones are listed.</source>
        <translation>No hi ha fons podats a la llista.</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>Fon</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Motiu</translation>
    </message>
    <message>
        <source>high in pitch</source>
        <translation>to agut</translation>
    </message>
    <message>
        <source>Voice</source>
        <translation>Veu</translation>
    </message>
    <message>
        <source>restored</source>
        <translation>restaurat</translation>
    </message>
    <message>
        <source>Pruned phones</source>
        <translation>Fons podats</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restaura</translation>
    </message>
    <message>
        <source>Measuring the phones…</source>
        <translation>S’estan mesurant els fons…</translation>
    </message>
    <message>
        <source>Finding outliers</source>
        <translation>S’estan cercant casos atípics</translation>
    </message>
    <message>
        <source>Choose a phone in the Pruned list first.</source>
        <translation>Trieu primer un fon de la llista Poda.</translation>
    </message>
    <message>
        <source>{count:,} phone left out, {restored:,} restored.</source>
        <translation>{count} fon descartat; restaurats: {restored}.</translation>
    </message>
    <message>
        <source>{count:,} phones left out, {restored:,} restored.</source>
        <translation>{count} fons descartats; restaurats: {restored}.</translation>
    </message>
    <message>
        <source>Leave Out</source>
        <translation>Descarta</translation>
    </message>
    <message>
        <source>left out</source>
        <translation>podat</translation>
    </message>
    <message>
        <source>{file} at {start:.2f} s</source>
        <translation>{file}, als {start:.2f} s</translation>
    </message>
    <message>
        <source>{distance:.1f} deviations away</source>
        <translation>a {distance:.1f} desviacions</translation>
    </message>
    <message>
        <source>Saving progress</source>
        <translation>S’està desant el progrés</translation>
    </message>
    <message>
        <source>The status is not saved yet. {error}</source>
        <translation>L’estat encara no s’ha desat. {error}</translation>
    </message>
    <message>
        <source>Script</source>
        <translation>Guió</translation>
    </message>
    <message>
        <source>Corpus</source>
        <translation>Corpus</translation>
    </message>
    <message>
        <source>Built “{name}”: {count} recordings, {minutes:.1f} minutes. New sentences are in this voice.</source>
        <translation>S’ha creat «{name}»: {count} gravacions, {minutes:.1f} minuts. Les frases noves usen aquesta veu.</translation>
    </message>
    <message>
        <source>{skipped} could not be used; see Problems.</source>
        <translation>Inutilitzables: {skipped}; vegeu Problemes.</translation>
    </message>
    <message>
        <source>Building “{name}”</source>
        <translation>S’està creant «{name}»</translation>
    </message>
    <message>
        <source>“{name}” has taken in the change.</source>
        <translation>«{name}» ha incorporat el canvi.</translation>
    </message>
    <message>
        <source>The voice stays as it was. {error}</source>
        <translation>La veu queda com estava. {error}</translation>
    </message>
    <message>
        <source>Updating the voice</source>
        <translation>S’està actualitzant la veu</translation>
    </message>
    <message>
        <source>Following the voice</source>
        <translation>S’estan adaptant les frases a la veu</translation>
    </message>
    <message>
        <source>Open a corpus first: File › Open Corpus Folder.</source>
        <translation>Obriu primer un corpus: Fitxer › Obre una carpeta de corpus.</translation>
    </message>
    <message>
        <source>Opening the corpus</source>
        <translation>S’està obrint el corpus</translation>
    </message>
    <message>
        <source>{name} is no longer in {folder}.</source>
        <translation>{name} ja no és a {folder}.</translation>
    </message>
    <message>
        <source>{folder} is read-only, so neither corrections nor progress can be saved; to keep them, work on a copy.</source>
        <translation>{folder} és només de lectura, de manera que no es poden desar les correccions ni el progrés; per conservar-los, treballeu amb una còpia.</translation>
    </message>
    <message>
        <source>Diphones</source>
        <translation>Difons</translation>
    </message>
    <message>
        <source>Examples of each diphone</source>
        <translation>Exemples de cada difon</translation>
    </message>
    <message>
        <source>First phone</source>
        <translation>Primer fon</translation>
    </message>
    <message>
        <source>Second phone</source>
        <translation>Segon fon</translation>
    </message>
    <message>
        <source>{first} before {second}: {count:,}</source>
        <translation>{first} davant de {second}: {count}</translation>
    </message>
    <message>
        <source>{low} to {high}</source>
        <translation>{low} a {high}</translation>
    </message>
    <message>
        <source>{low} or more</source>
        <translation>{low} o més</translation>
    </message>
    <message>
        <source>{name} of each phone: the median, the middle half, and 5% to 95%</source>
        <translation>{name} de cada fon: la mediana, la meitat central i del 5 % al 95 %</translation>
    </message>
    <message>
        <source>{symbol}: {middle:.0f} {unit}; half are from {low:.0f} to {high:.0f}</source>
        <translation>{symbol}: {middle:.0f} {unit}; la meitat, entre {low:.0f} i {high:.0f}</translation>
    </message>
    <message>
        <source>dB from the recording’s level</source>
        <translation>dB respecte al nivell de la gravació</translation>
    </message>
    <message>
        <source>Projects, recordings and scripts ({patterns})</source>
        <translation>Projectes, gravacions i guions ({patterns})</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tots els fitxers (*)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancel·la</translation>
    </message>
    <message>
        <source>Replace “{name}” and {count} more?</source>
        <translation>Voleu substituir «{name}» i {count} més?</translation>
    </message>
    <message>
        <source>In {folder}.</source>
        <translation>A {folder}.</translation>
    </message>
    <message>
        <source>Recordings ({patterns})</source>
        <translation>Gravacions ({patterns})</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>D’acord</translation>
    </message>
    <message>
        <source>Select the bans to lift.</source>
        <translation>Seleccioneu els vetos que voleu aixecar.</translation>
    </message>
    <message>
        <source>No unit is banned.</source>
        <translation>No hi ha cap unitat vetada.</translation>
    </message>
    <message>
        <source>Bans</source>
        <translation>Vetos</translation>
    </message>
    <message>
        <source>Lift</source>
        <translation>Aixeca</translation>
    </message>
    <message>
        <source>Phones</source>
        <translation>Fons</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>Factor</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>On</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unitat</translation>
    </message>
    <message>
        <source>Relative</source>
        <translation>Relatiu</translation>
    </message>
    <message>
        <source>Linked</source>
        <translation>Vinculat</translation>
    </message>
    <message>
        <source>A word, a phone or a label of any tier. “barrel &gt; vowel” looks inside a word, “the#2” is the second “the”, “#-1” is the last word, and “0.4-0.6 s” is a span.</source>
        <translation>Una paraula, un fon o una etiqueta de qualsevol capa. «barril &gt; vowel» cerca dins d’una paraula, «la#2» és el segon «la», «#-1» és l’última paraula i «0.4-0.6 s» és un tram.</translation>
    </message>
    <message>
        <source>The whole sentence</source>
        <translation>Tota la frase</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Pic</translation>
    </message>
    <message>
        <source>The highest target in the place, or the first, second and so on.</source>
        <translation>L’objectiu més alt del lloc, o el primer, el segon, etc.</translation>
    </message>
    <message>
        <source>What is morphed</source>
        <translation>A què s’aplica el morphing</translation>
    </message>
    <message>
        <source>share</source>
        <translation>proporció</translation>
    </message>
    <message>
        <source>Step together with the factor above, and do not cross them.</source>
        <translation>Avança alhora que el factor de sobre, sense encreuar-los.</translation>
    </message>
    <message>
        <source>Remove Factor</source>
        <translation>Treu el factor</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Gravació</translation>
    </message>
    <message>
        <source>Banned from</source>
        <translation>Vetada a</translation>
    </message>
    <message>
        <source>The voice “{name}”</source>
        <translation>La veu «{name}»</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Aplica</translation>
    </message>
    <message>
        <source>Its times are those of</source>
        <translation>Els temps es refereixen a</translation>
    </message>
    <message>
        <source>This sentence</source>
        <translation>Aquesta frase</translation>
    </message>
    <message>
        <source>Make each point one target, with lines straight in semitones</source>
        <translation>Converteix cada punt en un objectiu, amb línies rectes en semitons</translation>
    </message>
    <message>
        <source>Apply PitchTier…</source>
        <translation>Aplica un PitchTier…</translation>
    </message>
    <message>
        <source>Apply PitchTier</source>
        <translation>Aplica un PitchTier</translation>
    </message>
    <message>
        <source>Apply DurationTier…</source>
        <translation>Aplica un DurationTier…</translation>
    </message>
    <message>
        <source>Apply DurationTier</source>
        <translation>Aplica un DurationTier</translation>
    </message>
    <message>
        <source>No longer in the voice</source>
        <translation>Ja no és a la veu</translation>
    </message>
    <message>
        <source>Name it with up to 80 letters, digits, spaces and hyphens.</source>
        <translation>Useu un nom de fins a 80 lletres, xifres, espais i guionets.</translation>
    </message>
    <message>
        <source>“{name}” came with Entona; give yours another name.</source>
        <translation>«{name}» ve amb Entona; poseu un altre nom a la vostra.</translation>
    </message>
    <message>
        <source>Build Voice</source>
        <translation>Crea una veu</translation>
    </message>
    <message>
        <source>Build</source>
        <translation>Crea</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Descripció</translation>
    </message>
    <message>
        <source>Who is speaking, and under what licence</source>
        <translation>Qui parla i amb quina llicència</translation>
    </message>
    <message>
        <source>Replace the voice “{name}”?</source>
        <translation>Voleu substituir la veu «{name}»?</translation>
    </message>
    <message>
        <source>It was built from other recordings, and will be deleted with its settings.</source>
        <translation>Es va crear amb altres gravacions, i se suprimirà juntament amb la seva configuració.</translation>
    </message>
    <message>
        <source>Type part of a command’s name</source>
        <translation>Escriviu part del nom d’una ordre</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Ordres</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Executa</translation>
    </message>
    <message>
        <source>Shortcuts</source>
        <translation>Dreceres</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Tecles</translation>
    </message>
    <message>
        <source>Start from</source>
        <translation>Parteix de</translation>
    </message>
    <message>
        <source>Choose a command, click Keys and press the new ones.</source>
        <translation>Trieu una ordre, feu clic a Tecles i premeu les noves.</translation>
    </message>
    <message>
        <source>Taken from {title}.</source>
        <translation>S’han tret de «{title}».</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>As it is now</source>
        <translation>Tal com és ara</translation>
    </message>
    <message>
        <source>The {count} selected sentences</source>
        <translation>Les {count} frases seleccionades</translation>
    </message>
    <message>
        <source>All sentences</source>
        <translation>Totes les frases</translation>
    </message>
    <message>
        <source>Export Continuum</source>
        <translation>Exporta un continu</translation>
    </message>
    <message>
        <source>A continuum needs two versions; edit the sentence first.</source>
        <translation>Un continu necessita dues versions; editeu primer la frase.</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Passos</translation>
    </message>
    <message>
        <source>New set</source>
        <translation>Conjunt nou</translation>
    </message>
    <message>
        <source>Delete Set</source>
        <translation>Suprimeix el conjunt</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Part</translation>
    </message>
    <message>
        <source>Export only this part</source>
        <translation>Exporta només aquesta part</translation>
    </message>
    <message>
        <source>Fade</source>
        <translation>Fosa</translation>
    </message>
    <message>
        <source>Match loudness at</source>
        <translation>Iguala la sonoritat a</translation>
    </message>
    <message>
        <source>Correct until measured as asked</source>
        <translation>Corregeix fins que la mesura sigui la demanada</translation>
    </message>
    <message>
        <source>A TextGrid and a PitchTier beside each</source>
        <translation>Un TextGrid i un PitchTier al costat de cadascun</translation>
    </message>
    <message>
        <source>Checking</source>
        <translation>S’està comprovant</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>No s’ha exportat res.</translation>
    </message>
    <message>
        <source>Export and Make &amp;Test…</source>
        <translation>Exporta i crea una &amp;prova…</translation>
    </message>
    <message>
        <source>&amp;Save Design</source>
        <translation>&amp;Desa el disseny</translation>
    </message>
    <message>
        <source>As saved: {count}</source>
        <translation>Les desades: {count}</translation>
    </message>
    <message>
        <source>Another set has that name; choose a new one.</source>
        <translation>Un altre conjunt té aquest nom; trieu-ne un de nou.</translation>
    </message>
    <message>
        <source>Choose two different versions.</source>
        <translation>Trieu dues versions diferents.</translation>
    </message>
    <message>
        <source>Statistics of {name}</source>
        <translation>Estadístiques de {name}</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Gràfics</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Desa…</translation>
    </message>
    <message>
        <source>Save the plots as images, and the measurements as CSV</source>
        <translation>Desa els gràfics com a imatges i les mesures com a CSV</translation>
    </message>
    <message>
        <source>Save Plots and Measurements</source>
        <translation>Desa els gràfics i les mesures</translation>
    </message>
    <message>
        <source>Saved four plots and two tables in {name}.</source>
        <translation>S’han desat quatre gràfics i dues taules a {name}.</translation>
    </message>
    <message>
        <source>Read sentences aloud, one at a time, to make a voice of your own.</source>
        <translation>Llegiu frases en veu alta, d’una en una, per crear la vostra pròpia veu.</translation>
    </message>
    <message>
        <source>Record a Corpus</source>
        <translation>Grava un corpus</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Comença</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Carpeta</translation>
    </message>
    <message>
        <source>Choose new prompts</source>
        <translation>Tria enunciats nous</translation>
    </message>
    <message>
        <source>From the text</source>
        <translation>Del text</translation>
    </message>
    <message>
        <source>Entona’s own English sentences</source>
        <translation>Les frases en anglès d’Entona</translation>
    </message>
    <message>
        <source>minutes</source>
        <translation>minuts</translation>
    </message>
    <message>
        <source>Speech</source>
        <translation>Parla</translation>
    </message>
    <message>
        <source>Recording takes about twice as long.</source>
        <translation>Gravar dura aproximadament el doble.</translation>
    </message>
    <message>
        <source>Give a folder for the recordings.</source>
        <translation>Indiqueu una carpeta per a les gravacions.</translation>
    </message>
    <message>
        <source>This folder has no prompts yet; tick “Choose new prompts”.</source>
        <translation>Aquesta carpeta encara no té enunciats; marqueu «Tria enunciats nous».</translation>
    </message>
    <message>
        <source>Choosing prompts</source>
        <translation>S’estan triant els enunciats</translation>
    </message>
    <message>
        <source>{done:,} of its {count:,} prompts are recorded.</source>
        <translation>Enunciats gravats: {done} de {count}.</translation>
    </message>
    <message>
        <source>It has no prompts yet.</source>
        <translation>Encara no té enunciats.</translation>
    </message>
    <message>
        <source>The corpus is aligned in the dictionary&apos;s own phones. Those of the Montreal Forced Aligner, CMU, Kaldi and HTK will do, in any language.</source>
        <translation>El corpus s’alinea amb els fons propis del diccionari. Serveixen els diccionaris de Montreal Forced Aligner, CMU, Kaldi i HTK, en qualsevol llengua.</translation>
    </message>
    <message>
        <source>Dictionary of the Corpus</source>
        <translation>Diccionari del corpus</translation>
    </message>
    <message>
        <source>Missing words</source>
        <translation>Paraules que falten</translation>
    </message>
    <message>
        <source>Missing word</source>
        <translation>Paraula que falta</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Aparicions</translation>
    </message>
    <message>
        <source>Copy List</source>
        <translation>Copia la llista</translation>
    </message>
    <message>
        <source>Use No Dictionary</source>
        <translation>No usis cap diccionari</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Tria…</translation>
    </message>
    <message>
        <source>Reading the dictionary</source>
        <translation>S’està llegint el diccionari</translation>
    </message>
    <message>
        <source>Dictionaries ({patterns})</source>
        <translation>Diccionaris ({patterns})</translation>
    </message>
    <message>
        <source>Choose a Dictionary</source>
        <translation>Tria un diccionari</translation>
    </message>
    <message>
        <source>The corpus has no dictionary, and is aligned with Entona&apos;s own phones.</source>
        <translation>El corpus no té diccionari, i s’alinea amb els fons propis d’Entona.</translation>
    </message>
    <message>
        <source>{name}. Words: {words:,}. Phones: {phones}. Missing words, which get the phone spn: {missing:,}.</source>
        <translation>{name}. Paraules: {words}. Fons: {phones}. Paraules que falten, que reben el fon spn: {missing}.</translation>
    </message>
    <message>
        <source>Its phones are new to Entona, so the aligner needs training.</source>
        <translation>Els seus fons són nous per a Entona, així que cal entrenar l’alineador.</translation>
    </message>
    <message>
        <source>Record Into</source>
        <translation>Grava a</translation>
    </message>
    <message>
        <source>Choose Prompts From</source>
        <translation>Tria enunciats de</translation>
    </message>
    <message>
        <source>Text (*.txt)</source>
        <translation>Text (*.txt)</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporta</translation>
    </message>
    <message>
        <source>Export To</source>
        <translation>Exporta a</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Paraula</translation>
    </message>
    <message>
        <source>As it is written</source>
        <translation>Tal com s’escriu</translation>
    </message>
    <message>
        <source>IPA, X-SAMPA or ARPAbet</source>
        <translation>AFI, X-SAMPA o ARPAbet</translation>
    </message>
    <message>
        <source>Alias</source>
        <translation>Àlies</translation>
    </message>
    <message>
        <source>Or other words</source>
        <translation>O altres paraules</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>Entrades</translation>
    </message>
    <message>
        <source>Dictionary</source>
        <translation>Diccionari</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Afegeix</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Substitueix</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>Su&amp;primeix</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importa…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exporta…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Tanca</translation>
    </message>
    <message>
        <source>Saved “{word}”.</source>
        <translation>S’ha desat «{word}».</translation>
    </message>
    <message>
        <source>Deleted “{word}”; Add puts it back.</source>
        <translation>S’ha suprimit «{word}»; Afegeix la recupera.</translation>
    </message>
    <message>
        <source>Imported {count:,} entry.</source>
        <translation>S’ha importat {count} entrada.</translation>
    </message>
    <message>
        <source>Imported {count:,} entries.</source>
        <translation>S’han importat {count} entrades.</translation>
    </message>
    <message>
        <source>Dictionaries (*.tsv *.csv *.txt *.pls *.xml)</source>
        <translation>Diccionaris (*.tsv *.csv *.txt *.pls *.xml)</translation>
    </message>
    <message>
        <source>Import a Dictionary</source>
        <translation>Importa un diccionari</translation>
    </message>
    <message>
        <source>Exported to {path}.</source>
        <translation>S’ha exportat a {path}.</translation>
    </message>
    <message>
        <source>Export the Dictionary</source>
        <translation>Exporta el diccionari</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>S’està llegint</translation>
    </message>
    <message>
        <source>Kept in {path}</source>
        <translation>Es desa a {path}</translation>
    </message>
    <message>
        <source>{count:,} entry</source>
        <translation>{count} entrada</translation>
    </message>
    <message>
        <source>{count:,} entries</source>
        <translation>{count} entrades</translation>
    </message>
    <message>
        <source>{listed} of {count:,} entry</source>
        <translation>{listed} de {count} entrada</translation>
    </message>
    <message>
        <source>{listed} of {count:,} entries</source>
        <translation>{listed} de {count} entrades</translation>
    </message>
    <message>
        <source>WAV, as the source</source>
        <translation>WAV, com l’original</translation>
    </message>
    <message>
        <source>WAV, 16 bit</source>
        <translation>WAV, 16 bits</translation>
    </message>
    <message>
        <source>WAV, 24 bit</source>
        <translation>WAV, 24 bits</translation>
    </message>
    <message>
        <source>WAV, 32 bit</source>
        <translation>WAV, 32 bits</translation>
    </message>
    <message>
        <source>WAV, 32-bit float</source>
        <translation>WAV, 32 bits en coma flotant</translation>
    </message>
    <message>
        <source>FLAC, as the source</source>
        <translation>FLAC, com l’original</translation>
    </message>
    <message>
        <source>FLAC, 16 bit</source>
        <translation>FLAC, 16 bits</translation>
    </message>
    <message>
        <source>FLAC, 24 bit</source>
        <translation>FLAC, 24 bits</translation>
    </message>
    <message>
        <source>16 bit</source>
        <translation>16 bits</translation>
    </message>
    <message>
        <source>24 bit</source>
        <translation>24 bits</translation>
    </message>
    <message>
        <source>32 bit</source>
        <translation>32 bits</translation>
    </message>
    <message>
        <source>32-bit float</source>
        <translation>32 bits en coma flotant</translation>
    </message>
    <message>
        <source>JSON times</source>
        <translation>Temps JSON</translation>
    </message>
    <message>
        <source>SYN lips</source>
        <translation>Llavis SYN</translation>
    </message>
    <message>
        <source>Rhubarb lips</source>
        <translation>Llavis Rhubarb</translation>
    </message>
    <message>
        <source>Export Audio</source>
        <translation>Exporta l’àudio</translation>
    </message>
    <message>
        <source>The whole script</source>
        <translation>Tot el guió</translation>
    </message>
    <message>
        <source>A file for each line</source>
        <translation>Un fitxer per línia</translation>
    </message>
    <message>
        <source>The selection</source>
        <translation>La selecció</translation>
    </message>
    <message>
        <source>{n} is a line’s number, {id} its id, {text} its first words, {name} the project’s</source>
        <translation>{n} és el número de línia; {id}, el seu id; {text}, les primeres paraules; {name}, el nom del projecte</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Mostratge</translation>
    </message>
    <message>
        <source>As the source</source>
        <translation>Com l’original</translation>
    </message>
    <message>
        <source>Bit rate</source>
        <translation>Taxa de bits</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automàtica</translation>
    </message>
    <message>
        <source>A cue marker at each sentence</source>
        <translation>Un marcador a cada frase</translation>
    </message>
    <message>
        <source>Markers</source>
        <translation>Marcadors</translation>
    </message>
    <message>
        <source>Beside it</source>
        <translation>Al costat</translation>
    </message>
    <message>
        <source>Only the targets in the PitchTier</source>
        <translation>Només els objectius al PitchTier</translation>
    </message>
    <message>
        <source>mono</source>
        <translation>mono</translation>
    </message>
    <message>
        <source>stereo</source>
        <translation>estèreo</translation>
    </message>
    <message>
        <source>{count} channels</source>
        <translation>{count} canals</translation>
    </message>
    <message>
        <source>{source}; FLAC holds 24 bits at most</source>
        <translation>{source}; FLAC admet 24 bits com a màxim</translation>
    </message>
    <message>
        <source>Set to</source>
        <translation>Ajusta a</translation>
    </message>
    <message>
        <source>peaks under</source>
        <translation>pics sota</translation>
    </message>
    <message>
        <source>Loudness</source>
        <translation>Sonoritat</translation>
    </message>
    <message>
        <source>Find and Replace</source>
        <translation>Cerca i substitueix</translation>
    </message>
    <message>
        <source>Find Next</source>
        <translation>Cerca el següent</translation>
    </message>
    <message>
        <source>Replace in the Corpus</source>
        <translation>Substitueix al corpus</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Cerca</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>Substitueix per</translation>
    </message>
    <message>
        <source>In tier</source>
        <translation>A la capa</translation>
    </message>
    <message>
        <source>Regular expression</source>
        <translation>Expressió regular</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Canvis</translation>
    </message>
    <message>
        <source>Tick All</source>
        <translation>Marca-ho tot</translation>
    </message>
    <message>
        <source>Tick None</source>
        <translation>Desmarca-ho tot</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Previsualitza</translation>
    </message>
    <message>
        <source>Press Enter to see the changes. Nothing is written yet.</source>
        <translation>Premeu Retorn per veure els canvis. Encara no s’escriu res.</translation>
    </message>
    <message>
        <source>Ticked: {ticked:,} of {count:,}, in {files}. Transcripts follow their words.</source>
        <translation>Marcats: {ticked} de {count}, en {files}. Les transcripcions canvien amb les seves paraules.</translation>
    </message>
    <message>
        <source>Nothing would change.</source>
        <translation>No canviaria res.</translation>
    </message>
    <message>
        <source>Left context</source>
        <translation>Context esquerre</translation>
    </message>
    <message>
        <source>Old</source>
        <translation>Antic</translation>
    </message>
    <message>
        <source>Right context</source>
        <translation>Context dret</translation>
    </message>
    <message>
        <source>Whole labels only</source>
        <translation>Només etiquetes senceres</translation>
    </message>
    <message>
        <source>Match case</source>
        <translation>Distingeix les majúscules</translation>
    </message>
    <message>
        <source>Replace All</source>
        <translation>Substitueix-ho tot</translation>
    </message>
    <message>
        <source>Match {number} of {count}.</source>
        <translation>Coincidència {number} de {count}.</translation>
    </message>
    <message>
        <source>Replace Labels</source>
        <translation>Substitueix etiquetes</translation>
    </message>
    <message>
        <source>Replaced in {count} of the labels.</source>
        <translation>S’ha substituït en {count} de les etiquetes.</translation>
    </message>
    <message>
        <source>No label matches.</source>
        <translation>Cap etiqueta no coincideix.</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivell</translation>
    </message>
    <message>
        <source>good peaks</source>
        <translation>pics adequats</translation>
    </message>
    <message>
        <source>Clipping</source>
        <translation>Saturació</translation>
    </message>
    <message>
        <source>Record {name}</source>
        <translation>Grava {name}</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fet</translation>
    </message>
    <message>
        <source>Prompt</source>
        <translation>Enunciat</translation>
    </message>
    <message>
        <source>Retake Last (R)</source>
        <translation>Repeteix l’última (R)</translation>
    </message>
    <message>
        <source>Back (←)</source>
        <translation>Enrere (←)</translation>
    </message>
    <message>
        <source>Close without the last take?</source>
        <translation>Voleu tancar sense l’última presa?</translation>
    </message>
    <message>
        <source>It could not be saved.</source>
        <translation>No s’ha pogut desar.</translation>
    </message>
    <message>
        <source>Microphone</source>
        <translation>Micròfon</translation>
    </message>
    <message>
        <source>&amp;Microphone</source>
        <translation>&amp;Micròfon</translation>
    </message>
    <message>
        <source>Prompt {number:,} of {total:,}</source>
        <translation>Enunciat {number} de {total}</translation>
    </message>
    <message>
        <source>{count:,} recorded · {minutes:.1f} minutes</source>
        <translation>Gravats: {count} · {minutes:.1f} minuts</translation>
    </message>
    <message>
        <source>Record Again (Space)</source>
        <translation>Torna a gravar (Espai)</translation>
    </message>
    <message>
        <source>Record (Space)</source>
        <translation>Grava (Espai)</translation>
    </message>
    <message>
        <source>Stop and Next (Space)</source>
        <translation>Atura i continua (Espai)</translation>
    </message>
    <message>
        <source>Save Again (Space)</source>
        <translation>Torna a desar (Espai)</translation>
    </message>
    <message>
        <source>Play (P)</source>
        <translation>Escolta (P)</translation>
    </message>
    <message>
        <source>Play Last (P)</source>
        <translation>Escolta l’última (P)</translation>
    </message>
    <message>
        <source>Stop (P)</source>
        <translation>Atura (P)</translation>
    </message>
    <message>
        <source>Next (→)</source>
        <translation>Següent (→)</translation>
    </message>
    <message>
        <source>Skip (→)</source>
        <translation>Omet (→)</translation>
    </message>
    <message>
        <source>Cancel Take (Esc)</source>
        <translation>Cancel·la la presa (Esc)</translation>
    </message>
    <message>
        <source>Close (Esc)</source>
        <translation>Tanca (Esc)</translation>
    </message>
    <message>
        <source>● Speak   {seconds:.0f} s</source>
        <translation>● Parleu   {seconds:.0f} s</translation>
    </message>
    <message>
        <source>Wait…</source>
        <translation>Espereu…</translation>
    </message>
    <message>
        <source>Not saved yet. Make room on the disk, then press Space.</source>
        <translation>Encara no s’ha desat. Feu lloc al disc i premeu Espai.</translation>
    </message>
    <message>
        <source>Playing “{prompt}”</source>
        <translation>S’està reproduint «{prompt}»</translation>
    </message>
    <message>
        <source>Every prompt is recorded. Press Esc to check the corpus and build a voice.</source>
        <translation>Tots els enunciats estan gravats. Premeu Esc per comprovar el corpus i crear una veu.</translation>
    </message>
    <message>
        <source>Recorded. Space records it again, and → goes on.</source>
        <translation>Gravat. Espai el torna a gravar i → continua.</translation>
    </message>
    <message>
        <source>Press Space, read the sentence aloud, and press Space again.</source>
        <translation>Premeu Espai, llegiu la frase en veu alta i torneu a prémer Espai.</translation>
    </message>
    <message>
        <source>Pronunciation</source>
        <translation>Pronúncia</translation>
    </message>
    <message>
        <source>Here Only</source>
        <translation>Només aquí</translation>
    </message>
    <message>
        <source>Variants</source>
        <translation>Variants</translation>
    </message>
    <message>
        <source>&amp;Hear</source>
        <translation>&amp;Escolta</translation>
    </message>
    <message>
        <source>&amp;Always</source>
        <translation>&amp;Sempre</translation>
    </message>
    <message>
        <source>Put it in your dictionary, and use it in every sentence</source>
        <translation>L’afegeix al vostre diccionari i l’usa a totes les frases</translation>
    </message>
    <message>
        <source>How is “{text}” said?</source>
        <translation>Com es diu «{text}»?</translation>
    </message>
    <message>
        <source>&amp;Variants</source>
        <translation>&amp;Variants</translation>
    </message>
    <message>
        <source>Stress</source>
        <translation>Accent</translation>
    </message>
    <message>
        <source>&amp;Phones</source>
        <translation>&amp;Fons</translation>
    </message>
    <message>
        <source>IPA, X-SAMPA or ARPAbet, with ˈ or &apos; before the stress.</source>
        <translation>AFI, X-SAMPA o ARPAbet, amb ˈ o &apos; abans de l’accent.</translation>
    </message>
    <message>
        <source>Change Pronunciation</source>
        <translation>Canvia la pronúncia</translation>
    </message>
    <message>
        <source>Saving the dictionary</source>
        <translation>S’està desant el diccionari</translation>
    </message>
    <message>
        <source>Change Pronunciation Everywhere</source>
        <translation>Canvia la pronúncia a tot arreu</translation>
    </message>
    <message>
        <source>The sentence has changed meanwhile; choose the word again.</source>
        <translation>La frase ha canviat mentrestant; torneu a triar la paraula.</translation>
    </message>
    <message>
        <source>Listening</source>
        <translation>S’està escoltant</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Grava</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Paraules</translation>
    </message>
    <message>
        <source>What you will say, to have it labelled (optional)</source>
        <translation>El que direu, per etiquetar-ho (opcional)</translation>
    </message>
    <message>
        <source>Ready.</source>
        <translation>A punt.</translation>
    </message>
    <message>
        <source>Discard this recording?</source>
        <translation>Voleu descartar aquesta gravació?</translation>
    </message>
    <message>
        <source>It has not been saved.</source>
        <translation>No s’ha desat.</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Descarta</translation>
    </message>
    <message>
        <source>Stop and Keep</source>
        <translation>Atura i conserva</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Conserva</translation>
    </message>
    <message>
        <source>The microphone gave no sound; try again, or choose another.</source>
        <translation>El micròfon no ha captat cap so; torneu-ho a provar o trieu-ne un altre.</translation>
    </message>
    <message>
        <source>Recording: {seconds:.1f} s.</source>
        <translation>S’està gravant: {seconds:.1f} s.</translation>
    </message>
    <message>
        <source>It has clipped; speak more softly or further away.</source>
        <translation>S’ha saturat; parleu més fluix o des de més lluny.</translation>
    </message>
    <message>
        <source>The recording has stopped; keep it, or cancel.</source>
        <translation>La gravació s’ha aturat; conserveu-la o cancel·leu.</translation>
    </message>
    <message>
        <source>They take the pitch, level and rate of their neighbours.</source>
        <translation>Prenen el to, el nivell i la velocitat de les paraules veïnes.</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>Gravat</translation>
    </message>
    <message>
        <source>New &amp;words</source>
        <translation>&amp;Paraules noves</translation>
    </message>
    <message>
        <source>This Speaker’s Own</source>
        <translation>La d’aquest parlant</translation>
    </message>
    <message>
        <source>&amp;Voice</source>
        <translation>&amp;Veu</translation>
    </message>
    <message>
        <source>In a Folder…</source>
        <translation>D’una carpeta…</translation>
    </message>
    <message>
        <source>Built from {seconds} s of speech in {files}.</source>
        <translation>Creada amb {seconds} s de parla de {files}.</translation>
    </message>
    <message>
        <source>“{name}” was built from a corpus that has this recording.</source>
        <translation>«{name}» es va crear amb un corpus que conté aquesta gravació.</translation>
    </message>
    <message>
        <source>“{name}” was not made from this speaker’s recording, so the new words may sound like someone else.</source>
        <translation>«{name}» no es va crear amb la gravació d’aquest parlant, així que les paraules noves poden semblar d’una altra persona.</translation>
    </message>
    <message>
        <source>&amp;Listen</source>
        <translation>&amp;Escolta</translation>
    </message>
    <message>
        <source>Making the words…</source>
        <translation>S’estan generant les paraules…</translation>
    </message>
    <message>
        <source>Replacing</source>
        <translation>S’està substituint</translation>
    </message>
    <message>
        <source>The other words keep their edits. Recordings are searched, but not changed.</source>
        <translation>Les altres paraules conserven els canvis. A les gravacions s’hi cerca, però no s’hi substitueix res.</translation>
    </message>
    <message>
        <source>Find and Replace in Script</source>
        <translation>Cerca i substitueix al guió</translation>
    </message>
    <message>
        <source>Whole words</source>
        <translation>Paraules senceres</translation>
    </message>
    <message>
        <source>Find &amp;Next</source>
        <translation>Cerca el &amp;següent</translation>
    </message>
    <message>
        <source>Sentences that have it: {count}</source>
        <translation>Frases que ho contenen: {count}</translation>
    </message>
    <message>
        <source>Click a phone to go to its rule.</source>
        <translation>Feu clic en un fon per anar a la seva regla.</translation>
    </message>
    <message>
        <source>Pronunciation Rules</source>
        <translation>Regles de pronúncia</translation>
    </message>
    <message>
        <source>&amp;Go to Fault</source>
        <translation>Ves a l’&amp;error</translation>
    </message>
    <message>
        <source>&amp;Revert to Bundled</source>
        <translation>&amp;Restaura les originals</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Desa</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Llengua</translation>
    </message>
    <message>
        <source>Rules of {code}</source>
        <translation>Regles de {code}</translation>
    </message>
    <message>
        <source>Trying the rules</source>
        <translation>S’estan provant les regles</translation>
    </message>
    <message>
        <source>Line {line}, column {column}: {reason}</source>
        <translation>Línia {line}, columna {column}: {reason}</translation>
    </message>
    <message>
        <source>Saved. New text follows these rules; F2 and Enter reads an open sentence again.</source>
        <translation>S’ha desat. El text nou segueix aquestes regles; F2 i Retorn rellegeixen una frase oberta.</translation>
    </message>
    <message>
        <source>Save the rules?</source>
        <translation>Voleu desar les regles?</translation>
    </message>
    <message>
        <source>They have changed.</source>
        <translation>Han canviat.</translation>
    </message>
    <message>
        <source>Text to try</source>
        <translation>Text de prova</translation>
    </message>
    <message>
        <source>Type words to try the rules on</source>
        <translation>Escriviu paraules per provar les regles</translation>
    </message>
    <message>
        <source>Brackets hold a stress group; its type follows an intonation group</source>
        <translation>Els claudàtors tanquen un grup accentual; després de cada grup entonatiu hi ha el seu tipus</translation>
    </message>
    <message>
        <source>Phones and their rules</source>
        <translation>Fons i les seves regles</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Línia</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regla</translation>
    </message>
    <message>
        <source>the letter itself</source>
        <translation>la lletra mateixa</translation>
    </message>
    <message>
        <source>not a phone: it needs a rule</source>
        <translation>no és un fon: li cal una regla</translation>
    </message>
    <message>
        <source>after</source>
        <translation>després de</translation>
    </message>
    <message>
        <source>What goes beyond these is a problem. They are kept with the corpus.</source>
        <translation>El que superi aquests límits és un problema. Es desen amb el corpus.</translation>
    </message>
    <message>
        <source>Thresholds of the Check</source>
        <translation>Llindars de la comprovació</translation>
    </message>
    <message>
        <source>Check Again</source>
        <translation>Torna a comprovar</translation>
    </message>
    <message>
        <source>Edit a recording as text</source>
        <translation>Edita una gravació com a text</translation>
    </message>
    <message>
        <source>Cut words, fillers and long pauses from a podcast or an interview in its transcript.</source>
        <translation>Talleu paraules, crosses i pauses llargues d’un pòdcast o d’una entrevista a la seva transcripció.</translation>
    </message>
    <message>
        <source>Reshape a recording</source>
        <translation>Modelar una gravació</translation>
    </message>
    <message>
        <source>Open one, see its words and pitch, and bend them. Export a continuum or a figure.</source>
        <translation>Obriu-ne una, mireu-ne les paraules i el to, i modifiqueu-los. Exporteu un continu o una figura.</translation>
    </message>
    <message>
        <source>Check a corpus and build a voice</source>
        <translation>Comprovar un corpus i crear una veu</translation>
    </message>
    <message>
        <source>Open a folder of recordings, mend its worst problems, and hear it speak.</source>
        <translation>Obriu una carpeta de gravacions, corregiu-ne els pitjors problemes i sentiu-la parlar.</translation>
    </message>
    <message>
        <source>Produce a script</source>
        <translation>Produir un guió</translation>
    </message>
    <message>
        <source>Import text, CSV, subtitles or SSML. Tune each line, and export it with its timing.</source>
        <translation>Importeu text, CSV, subtítols o SSML. Ajusteu cada línia i exporteu-la amb els seus temps.</translation>
    </message>
    <message>
        <source>Welcome to Entona</source>
        <translation>Us donem la benvinguda a Entona</translation>
    </message>
    <message>
        <source>What would you like to do?</source>
        <translation>Què voleu fer?</translation>
    </message>
    <message>
        <source>Help › Welcome shows this again.</source>
        <translation>Ajuda › Benvinguda ho torna a mostrar.</translation>
    </message>
    <message>
        <source>Just Try the Example</source>
        <translation>Prova l’exemple</translation>
    </message>
    <message>
        <source>{name}, Basic</source>
        <translation>{name}, bàsic</translation>
    </message>
    <message>
        <source>cost {cost:.1f} (low)</source>
        <translation>cost {cost:.1f} (baix)</translation>
    </message>
    <message>
        <source>cost {cost:.1f} (middling)</source>
        <translation>cost {cost:.1f} (mitjà)</translation>
    </message>
    <message>
        <source>cost {cost:.1f} (high)</source>
        <translation>cost {cost:.1f} (alt)</translation>
    </message>
    <message>
        <source>Add Boundary</source>
        <translation>Afegeix una frontera</translation>
    </message>
    <message>
        <source>Add Point</source>
        <translation>Afegeix un punt</translation>
    </message>
    <message>
        <source>Add Mark</source>
        <translation>Afegeix una marca</translation>
    </message>
    <message>
        <source>Move Boundary</source>
        <translation>Mou la frontera</translation>
    </message>
    <message>
        <source>Move Point</source>
        <translation>Mou el punt</translation>
    </message>
    <message>
        <source>Move Mark</source>
        <translation>Mou la marca</translation>
    </message>
    <message>
        <source>Delete Boundary</source>
        <translation>Suprimeix la frontera</translation>
    </message>
    <message>
        <source>Delete Point</source>
        <translation>Suprimeix el punt</translation>
    </message>
    <message>
        <source>Delete Mark</source>
        <translation>Suprimeix la marca</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>Candidates</translation>
    </message>
    <message>
        <source>{words}, cost {cost:.1f}</source>
        <translation>{words}, cost {cost:.1f}</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Fixada</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>En ús</translation>
    </message>
    <message>
        <source>{count} pieces</source>
        <translation>{count} fragments</translation>
    </message>
    <message>
        <source>Costs</source>
        <translation>Costos</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Objectiu</translation>
    </message>
    <message>
        <source>Joins</source>
        <translation>Unions</translation>
    </message>
    <message>
        <source>none</source>
        <translation>cap</translation>
    </message>
    <message>
        <source>Face</source>
        <translation>Cara</translation>
    </message>
    <message>
        <source>Shape {shape}</source>
        <translation>Forma {shape}</translation>
    </message>
    <message>
        <source>Smooth joins</source>
        <translation>Suavitza les unions</translation>
    </message>
    <message>
        <source>Match pitch and level across joins, and make questions rise</source>
        <translation>Iguala el to i el nivell a les unions, i dona un final ascendent a les preguntes</translation>
    </message>
    <message>
        <source>Move the formants on each side of a voiced join to meet</source>
        <translation>Mou els formants a cada costat d’una unió sonora perquè coincideixin</translation>
    </message>
    <message>
        <source>Predicted prosody</source>
        <translation>Prosòdia predita</translation>
    </message>
    <message>
        <source>From the units’ own prosody to the one predicted for the text</source>
        <translation>De la prosòdia pròpia de les unitats a la predita per al text</translation>
    </message>
    <message>
        <source>Natural</source>
        <translation>Natural</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>Predita</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historial</translation>
    </message>
    <message>
        <source>Set Duration</source>
        <translation>Defineix la durada</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Velocitat</translation>
    </message>
    <message>
        <source>Set Pitch</source>
        <translation>Defineix el to</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Desplaçament</translation>
    </message>
    <message>
        <source>Set Shift</source>
        <translation>Defineix el desplaçament</translation>
    </message>
    <message>
        <source>Set Energy</source>
        <translation>Defineix l’energia</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Guany</translation>
    </message>
    <message>
        <source>Set Gain</source>
        <translation>Defineix el guany</translation>
    </message>
    <message>
        <source>% rate</source>
        <translation>% vel.</translation>
    </message>
    <message>
        <source>Choose another pronunciation, move the stress or type phones</source>
        <translation>Trieu una altra pronúncia, moveu l’accent o escriviu fons</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Ara</translation>
    </message>
    <message>
        <source>From original</source>
        <translation>Canvi</translation>
    </message>
    <message>
        <source>Speed, as a percentage of the original’s</source>
        <translation>Velocitat, en percentatge de l’original</translation>
    </message>
    <message>
        <source>Nothing selected</source>
        <translation>Cap selecció</translation>
    </message>
    <message>
        <source>Measuring</source>
        <translation>S’està mesurant</translation>
    </message>
    <message>
        <source>{count} sentences</source>
        <translation>{count} frases</translation>
    </message>
    <message>
        <source>Whole recording</source>
        <translation>Tota la gravació</translation>
    </message>
    <message>
        <source>Sentence {number}</source>
        <translation>Frase {number}</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>{start:.3f} s to {end:.3f} s</source>
        <translation>De {start:.3f} s a {end:.3f} s</translation>
    </message>
    <message>
        <source>Names its file</source>
        <translation>Nom del fitxer</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>Id</translation>
    </message>
    <message>
        <source>Domain</source>
        <translation>Domini</translation>
    </message>
    <message>
        <source>Slot</source>
        <translation>Interval</translation>
    </message>
    <message>
        <source>The pause that ends the sentence</source>
        <translation>La pausa que tanca la frase</translation>
    </message>
    <message>
        <source>{start:.2f} to {end:.2f} s</source>
        <translation>De {start:.2f} a {end:.2f} s</translation>
    </message>
    <message>
        <source>{start:.2f} to {end:.2f} s; runs over by {over:.2f} s</source>
        <translation>De {start:.2f} a {end:.2f} s; es passa de {over:.2f} s</translation>
    </message>
    <message>
        <source>Auto: {chosen}</source>
        <translation>Auto: {chosen}</translation>
    </message>
    <message>
        <source>Its words are most like those of “{chosen}”</source>
        <translation>Les paraules s’assemblen sobretot a les de «{chosen}»</translation>
    </message>
    <message>
        <source>Set Id</source>
        <translation>Defineix l’id</translation>
    </message>
    <message>
        <source>Set Domain</source>
        <translation>Defineix el domini</translation>
    </message>
    <message>
        <source>Set Pause</source>
        <translation>Defineix la pausa</translation>
    </message>
    <message>
        <source>No difference is selected; go to the next one first.</source>
        <translation>No hi ha cap diferència seleccionada; aneu primer a la següent.</translation>
    </message>
    <message>
        <source>The labels changed meanwhile; try it again.</source>
        <translation>Les etiquetes han canviat mentrestant; torneu-ho a provar.</translation>
    </message>
    <message>
        <source>There is no later difference.</source>
        <translation>No hi ha cap diferència posterior.</translation>
    </message>
    <message>
        <source>There is no earlier difference.</source>
        <translation>No hi ha cap diferència anterior.</translation>
    </message>
    <message>
        <source>pause</source>
        <translation>pausa</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>res</translation>
    </message>
    <message>
        <source>Mine: {mine}
Theirs: {theirs}</source>
        <translation>La meva: {mine}
L’altra: {theirs}</translation>
    </message>
    <message>
        <source>Mine: {mine}
Theirs is {ms} ms later</source>
        <translation>La meva: {mine}
L’altra és {ms} ms més tard</translation>
    </message>
    <message>
        <source>Mine: {mine}
Theirs is {ms} ms earlier</source>
        <translation>La meva: {mine}
L’altra és {ms} ms abans</translation>
    </message>
    <message>
        <source>Type a value, or +30 for 30 more and -30 for 30 less. =-30 is the negative value</source>
        <translation>Escriviu un valor, o +30 per sumar-hi 30 i -30 per restar-ne 30. =-30 és el valor negatiu</translation>
    </message>
    <message>
        <source>Type a number from {low:g} to {high:g} {unit}.</source>
        <translation>Escriviu un nombre entre {low:g} i {high:g} {unit}.</translation>
    </message>
    <message>
        <source>Left out “{text}”, which cannot be read aloud.</source>
        <translation>S’omet «{text}», que no es pot llegir en veu alta.</translation>
    </message>
    <message>
        <source>Read as “{spoken}”</source>
        <translation>Es llegeix «{spoken}»</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Text of sentence {number}</source>
        <translation>Text de la frase {number}</translation>
    </message>
    <message>
        <source>Type a sentence and press Enter</source>
        <translation>Escriviu una frase i premeu Retorn</translation>
    </message>
    <message>
        <source>These words are cut; restore them to correct them.</source>
        <translation>Aquestes paraules estan tallades; restaureu-les per corregir-les.</translation>
    </message>
    <message>
        <source>Transcript of {name}</source>
        <translation>Transcripció de {name}</translation>
    </message>
    <message>
        <source>Enter aligns the whole recording with this text. The sound stays the same.</source>
        <translation>Retorn alinea tota la gravació amb aquest text. El so no canvia.</translation>
    </message>
    <message>
        <source>Correct the transcript</source>
        <translation>Corregeix la transcripció</translation>
    </message>
    <message>
        <source>The sound stays the same. Enter corrects the words; Esc cancels.</source>
        <translation>El so no canvia. Retorn corregeix les paraules; Esc cancel·la.</translation>
    </message>
    <message>
        <source>Select words, and F2 corrects their text.</source>
        <translation>Seleccioneu paraules, i F2 en corregeix el text.</translation>
    </message>
    <message>
        <source>Select words: Del cuts them, and F7 replaces them in the sound. F2 corrects only the text.</source>
        <translation>Seleccioneu paraules: Supr les talla i F7 les substitueix en el so. F2 només corregeix el text.</translation>
    </message>
    <message>
        <source>Correct Transcript</source>
        <translation>Corregeix la transcripció</translation>
    </message>
    <message>
        <source>Change Text</source>
        <translation>Canvia el text</translation>
    </message>
    <message>
        <source>{now}, from {recorded}</source>
        <translation>{now}, de {recorded}</translation>
    </message>
    <message>
        <source>That sentence has changed meanwhile; choose it and try again.</source>
        <translation>Aquesta frase ha canviat mentrestant; trieu-la i torneu-ho a provar.</translation>
    </message>
    <message>
        <source>Type phones in X-SAMPA</source>
        <translation>Escriu els fons en X-SAMPA</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Origen</translation>
    </message>
    <message>
        <source>Finding units</source>
        <translation>S’estan cercant unitats</translation>
    </message>
    <message>
        <source>Decoding</source>
        <translation>S’està descodificant</translation>
    </message>
    <message>
        <source>Trying</source>
        <translation>S’està provant</translation>
    </message>
    <message>
        <source>the end of {phones}</source>
        <translation>el final de {phones}</translation>
    </message>
    <message>
        <source>the start of {phones}</source>
        <translation>l’inici de {phones}</translation>
    </message>
    <message>
        <source>In a typed sentence, select a unit, a phone or a word to see what else could say it.</source>
        <translation>En una frase escrita, seleccioneu una unitat, un fon o una paraula per veure’n les alternatives.</translation>
    </message>
    <message>
        <source>Select up to {most_phones} phones to list others, or try Units › Another Take.</source>
        <translation>Seleccioneu fins a {most_phones} fons per veure alternatives, o proveu Unitats › Una altra presa.</translation>
    </message>
    <message>
        <source>Nothing else can say {sound}, unless a pin or a ban is lifted.</source>
        <translation>No hi ha alternatives per a {sound}, tret que allibereu una unitat o aixequeu un veto.</translation>
    </message>
    <message>
        <source>↑ ↓ play units for {sound}</source>
        <translation>↑ ↓ fan sonar unitats per a {sound}</translation>
    </message>
    <message>
        <source>Cannot write {path}: the disk may be full.</source>
        <translation>No es pot escriure {path}: potser el disc és ple.</translation>
    </message>
    <message>
        <source>Drag to correct. Shift snaps to a zero crossing, Ctrl to a mark; Alt moves this tier alone</source>
        <translation>Arrossegueu per corregir. Maj ajusta a un pas per zero i Ctrl a una marca; Alt mou només aquesta capa</translation>
    </message>
    <message>
        <source>Drag to move the point. It snaps to boundaries, unless you hold Alt</source>
        <translation>Arrossegueu per moure el punt. S’ajusta a les fronteres, tret que mantingueu premuda Alt</translation>
    </message>
    <message>
        <source>Drag to move the mark; Delete removes it</source>
        <translation>Arrossegueu per moure la marca; Supr la suprimeix</translation>
    </message>
    <message>
        <source>{time} s · moved {distance} ms</source>
        <translation>{time} s · desplaçament de {distance} ms</translation>
    </message>
    <message>
        <source>Re-mark Along Drawn F0</source>
        <translation>Torna a marcar segons la F0 dibuixada</translation>
    </message>
    <message>
        <source>Draw the true F0 with the pencil or line, and the marks follow it</source>
        <translation>Dibuixeu la F0 real amb el llapis o la línia, i les marques la seguiran</translation>
    </message>
    <message>
        <source>Draw {track}</source>
        <translation>Dibuixa {track}</translation>
    </message>
    <message>
        <source>Erase {track}</source>
        <translation>Esborra canvis: {track}</translation>
    </message>
    <message>
        <source>Drag {track}</source>
        <translation>Arrossega {track}</translation>
    </message>
    <message>
        <source>Remove {track} Point</source>
        <translation>Treu un punt: {track}</translation>
    </message>
    <message>
        <source>Drag to shift the selection; Shift for fine steps</source>
        <translation>Arrossegueu per desplaçar la selecció; amb Maj, en passos fins</translation>
    </message>
    <message>
        <source>Draw Pitch</source>
        <translation>Dibuixa el to</translation>
    </message>
    <message>
        <source>Erase Pitch</source>
        <translation>Esborra canvis de to</translation>
    </message>
    <message>
        <source>Drag Pitch</source>
        <translation>Arrossega el to</translation>
    </message>
    <message>
        <source>Remove Pitch Point</source>
        <translation>Treu un punt de to</translation>
    </message>
    <message>
        <source>Zoom in to {seconds:g} s to see the pitch</source>
        <translation>Amplieu fins a {seconds:g} s per veure el to</translation>
    </message>
    <message>
        <source>Drag the curve to change the pitch, or here to select</source>
        <translation>Arrossegueu la corba per canviar el to, o aquí per seleccionar</translation>
    </message>
    <message>
        <source>Draw Energy</source>
        <translation>Dibuixa l’energia</translation>
    </message>
    <message>
        <source>Erase Energy</source>
        <translation>Esborra canvis d’energia</translation>
    </message>
    <message>
        <source>Drag Energy</source>
        <translation>Arrossega l’energia</translation>
    </message>
    <message>
        <source>Remove Energy Point</source>
        <translation>Treu un punt d’energia</translation>
    </message>
    <message>
        <source>Zoom in to {seconds:g} s to see the energy</source>
        <translation>Amplieu fins a {seconds:g} s per veure l’energia</translation>
    </message>
    <message>
        <source>Drag the curve to change the energy, or here to select</source>
        <translation>Arrossegueu la corba per canviar l’energia, o aquí per seleccionar</translation>
    </message>
    <message>
        <source>Dur. (ms)</source>
        <translation>Dur. (ms)</translation>
    </message>
    <message>
        <source>Zoom in to see the durations</source>
        <translation>Amplieu per veure les durades</translation>
    </message>
    <message>
        <source>Drag a bar up to lengthen its sound; Shift for fine steps</source>
        <translation>Arrossegueu una barra amunt per allargar-ne el so; amb Maj, en passos fins</translation>
    </message>
    <message>
        <source>Cannot write {path}: end its name in {names}.</source>
        <translation>No es pot escriure {path}: el nom ha d’acabar en {names}.</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Etiqueta</translation>
    </message>
    <message>
        <source>Add a point first: click where it belongs, and press A.</source>
        <translation>Afegiu primer un punt: feu clic al seu lloc i premeu A.</translation>
    </message>
    <message>
        <source>“{label}” is not in the list of “{tier}”. To add it, type it and press Down, then Enter.</source>
        <translation>«{label}» no és a la llista de «{tier}». Per afegir-la-hi, escriviu-la i premeu Avall i després Retorn.</translation>
    </message>
    <message>
        <source>Drag to select; Shift extends. Ctrl and the wheel zoom</source>
        <translation>Arrossegueu per seleccionar; Maj estén. Ctrl i la roda amplien</translation>
    </message>
    <message>
        <source>Marks</source>
        <translation>Marques</translation>
    </message>
    <message>
        <source>Zoom in to move single marks</source>
        <translation>Amplieu per moure marques soltes</translation>
    </message>
    <message>
        <source>Double-click to add a mark; drag to select some</source>
        <translation>Doble clic per afegir una marca; arrossegueu per seleccionar-ne</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>General</translation>
    </message>
    <message>
        <source>Drag to move the view; double-click to show everything</source>
        <translation>Arrossegueu per moure la vista; doble clic per mostrar-ho tot</translation>
    </message>
    <message>
        <source>The contours of the stimuli</source>
        <translation>Els contorns dels estímuls</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Temps (s)</translation>
    </message>
    <message>
        <source>Energy (dB)</source>
        <translation>Energia (dB)</translation>
    </message>
    <message>
        <source>F0 (st re 100 Hz)</source>
        <translation>F0 (st ref. 100 Hz)</translation>
    </message>
    <message>
        <source>Freq. (kHz)</source>
        <translation>Freq. (kHz)</translation>
    </message>
    <message>
        <source>Zoom in to {seconds:g} s to see the spectrogram</source>
        <translation>Amplieu fins a {seconds:g} s per veure l’espectrograma</translation>
    </message>
    <message>
        <source>Drag a formant to change it, or here to select. The wheel over the axis zooms it</source>
        <translation>Arrossegueu un formant per canviar-lo, o aquí per seleccionar. La roda sobre l’eix l’amplia</translation>
    </message>
    <message>
        <source>Drag to select. Turn on Formants in the toolbar to see and edit them</source>
        <translation>Arrossegueu per seleccionar. Activeu Formants a la barra d’eines per veure’ls i editar-los</translation>
    </message>
    <message>
        <source>Drag to change how long the sound before lasts; with Ctrl, the next one gives way</source>
        <translation>Arrossegueu per canviar la durada del so anterior; amb Ctrl, el següent cedeix</translation>
    </message>
    <message>
        <source>Resize Pause</source>
        <translation>Canvia la durada de la pausa</translation>
    </message>
    <message>
        <source>Stretch “{label}”</source>
        <translation>Estira «{label}»</translation>
    </message>
    <message>
        <source>Zoom in to see the labels</source>
        <translation>Amplieu per veure les etiquetes</translation>
    </message>
    <message>
        <source>Double-click or A adds a point; with Alt or Shift+A it does not snap</source>
        <translation>Doble clic o A afegeix un punt; amb Alt o Maj+A no s’ajusta</translation>
    </message>
    <message>
        <source>Click a label and type to replace it; Enter edits it</source>
        <translation>Feu clic en una etiqueta i escriviu per substituir-la; Retorn l’edita</translation>
    </message>
    <message>
        <source>Click to choose how the word is said</source>
        <translation>Feu clic per triar com es diu la paraula</translation>
    </message>
    <message>
        <source>Click or drag to select; double-click to choose how the word is said</source>
        <translation>Feu clic o arrossegueu per seleccionar; doble clic per triar com es diu la paraula</translation>
    </message>
    <message>
        <source>Click or drag to select</source>
        <translation>Feu clic o arrossegueu per seleccionar</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Línia de temps</translation>
    </message>
    <message>
        <source>Click an interval or a point first.</source>
        <translation>Feu clic primer en un interval o un punt.</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unitats</translation>
    </message>
    <message>
        <source>Click to list units that bridge this join</source>
        <translation>Feu clic per veure unitats que evitin aquesta unió</translation>
    </message>
    <message>
        <source>Click or drag to list other units</source>
        <translation>Feu clic o arrossegueu per veure altres unitats</translation>
    </message>
    <message>
        <source>join · {cost}</source>
        <translation>unió · {cost}</translation>
    </message>
    <message>
        <source>pinned</source>
        <translation>fixada</translation>
    </message>
    <message>
        <source>banned</source>
        <translation>vetada</translation>
    </message>
    <message>
        <source>“{words}” in {recording}</source>
        <translation>«{words}» a {recording}</translation>
    </message>
    <message>
        <source>Drag the curve or a point; Shift keeps to one axis, Ctrl is finer. Double-click removes</source>
        <translation>Arrossegueu la corba o un punt; Maj limita a un eix, Ctrl és més fi. Doble clic treu el punt</translation>
    </message>
    <message>
        <source>Drag to draw the curve freehand</source>
        <translation>Arrossegueu per dibuixar la corba a mà alçada</translation>
    </message>
    <message>
        <source>Drag to draw a straight line</source>
        <translation>Arrossegueu per dibuixar una recta</translation>
    </message>
    <message>
        <source>Drag across the curve to smooth it</source>
        <translation>Arrossegueu sobre la corba per suavitzar-la</translation>
    </message>
    <message>
        <source>Drag across the curve to bring the original back</source>
        <translation>Arrossegueu sobre la corba per recuperar l’original</translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation>S’està dibuixant</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>Ona</translation>
    </message>
    <message>
        <source>▶  Play A</source>
        <translation>▶  Escolta A</translation>
    </message>
    <message>
        <source>▶  Play B</source>
        <translation>▶  Escolta B</translation>
    </message>
    <message>
        <source>▶  Play</source>
        <translation>▶  Escolta</translation>
    </message>
    <message>
        <source>A and B play one, Space plays both, and a number answers.</source>
        <translation>A i B en reprodueixen un, Espai tots dos, i un número respon.</translation>
    </message>
    <message>
        <source>Space plays it again, and a number answers.</source>
        <translation>Espai el repeteix i un número respon.</translation>
    </message>
    <message>
        <source>Listening: {name}</source>
        <translation>Escolta: {name}</translation>
    </message>
    <message>
        <source>Change in the weights</source>
        <translation>Canvi en els pesos</translation>
    </message>
    <message>
        <source>Consistency, κ</source>
        <translation>Consistència, κ</translation>
    </message>
    <message>
        <source>Take Back (Backspace)</source>
        <translation>Rectifica (Retrocés)</translation>
    </message>
    <message>
        <source>Stop for Now</source>
        <translation>Deixa-ho per ara</translation>
    </message>
    <message>
        <source>See the &amp;Weights…</source>
        <translation>Mostra els &amp;pesos…</translation>
    </message>
    <message>
        <source>Choosing the next pair…</source>
        <translation>S’està triant el parell següent…</translation>
    </message>
    <message>
        <source>Choosing</source>
        <translation>S’està triant</translation>
    </message>
    <message>
        <source>All further pairs sound the same, so there is no more to ask.</source>
        <translation>Els altres parells sonen igual, de manera que no hi ha més preguntes.</translation>
    </message>
    <message>
        <source>Pair {number}; about {enough} are enough. Every answer is saved.</source>
        <translation>Parell {number}; n’hi ha prou amb uns {enough}. Totes les respostes es desen.</translation>
    </message>
    <message>
        <source>New Weights</source>
        <translation>Pesos nous</translation>
    </message>
    <message>
        <source>Use Them</source>
        <translation>Usa’ls</translation>
    </message>
    <message>
        <source>{summary} In the sentences below, {changed:.0%} of units change.</source>
        <translation>{summary} A les frases de sota canvia el {changed:.0%} de les unitats.</translation>
    </message>
    <message>
        <source>Sentence</source>
        <translation>Frase</translation>
    </message>
    <message>
        <source>▶ &amp;Before</source>
        <translation>▶ &amp;Abans</translation>
    </message>
    <message>
        <source>▶ &amp;After</source>
        <translation>▶ &amp;Després</translation>
    </message>
    <message>
        <source>Label files ({patterns})</source>
        <translation>Fitxers d’etiquetes ({patterns})</translation>
    </message>
    <message>
        <source>Compare with Label File</source>
        <translation>Compara amb un fitxer d’etiquetes</translation>
    </message>
    <message>
        <source>Compare with Folder</source>
        <translation>Compara amb una carpeta</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Compara</translation>
    </message>
    <message>
        <source>Compare with Label File…</source>
        <translation>Compara amb un fitxer d’etiquetes…</translation>
    </message>
    <message>
        <source>Compare with Folder…</source>
        <translation>Compara amb una carpeta…</translation>
    </message>
    <message>
        <source>Next Difference</source>
        <translation>Diferència següent</translation>
    </message>
    <message>
        <source>Previous Difference</source>
        <translation>Diferència anterior</translation>
    </message>
    <message>
        <source>Stop Comparing</source>
        <translation>Deixa de comparar</translation>
    </message>
    <message>
        <source>Weight sets, saying the script</source>
        <translation>Conjunts de pesos, amb el guió</translation>
    </message>
    <message>
        <source>Voices, saying the script</source>
        <translation>Veus, amb el guió</translation>
    </message>
    <message>
        <source>Versions of this sentence</source>
        <translation>Versions d’aquesta frase</translation>
    </message>
    <message>
        <source>A continuum between two versions of this sentence</source>
        <translation>Un continu entre dues versions d’aquesta frase</translation>
    </message>
    <message>
        <source>New Listening Test</source>
        <translation>Prova de percepció nova</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Crea</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Títol</translation>
    </message>
    <message>
        <source>Listening test</source>
        <translation>Prova de percepció</translation>
    </message>
    <message>
        <source>What to compare</source>
        <translation>Què es compara</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Prova</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Pregunta</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>Respostes</translation>
    </message>
    <message>
        <source>The digits, or your own, such as f, j</source>
        <translation>Les xifres, o altres tecles, com ara f, j</translation>
    </message>
    <message>
        <source>Steps apart</source>
        <translation>Passos de separació</translation>
    </message>
    <message>
        <source>Practice trials</source>
        <translation>Assaigs de pràctica</translation>
    </message>
    <message>
        <source>Replays</source>
        <translation>Reescoltes</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Sense límit</translation>
    </message>
    <message>
        <source>Before each trial</source>
        <translation>Abans de cada assaig</translation>
    </message>
    <message>
        <source>Between sounds</source>
        <translation>Entre sons</translation>
    </message>
    <message>
        <source>Accept answers during the last sound</source>
        <translation>Accepta respostes durant l’últim so</translation>
    </message>
    <message>
        <source>statement, question</source>
        <translation>afirmació, pregunta</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>Repeticions</translation>
    </message>
    <message>
        <source>Make all the sounds equally loud</source>
        <translation>Iguala la sonoritat de tots els sons</translation>
    </message>
    <message>
        <source>Tick two.</source>
        <translation>Marqueu-ne dues.</translation>
    </message>
    <message>
        <source>Tick at least two.</source>
        <translation>Marqueu almenys dues opcions.</translation>
    </message>
    <message>
        <source>step {n}</source>
        <translation>pas {n}</translation>
    </message>
    <message>
        <source>That folder already holds a test; choose a new one.</source>
        <translation>Aquesta carpeta ja conté una prova; trieu-ne una de nova.</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Pesos</translation>
    </message>
    <message>
        <source>Weights, against the present ones</source>
        <translation>Pesos, respecte als actuals</translation>
    </message>
    <message>
        <source>same</source>
        <translation>igual</translation>
    </message>
    <message>
        <source>Round</source>
        <translation>Ronda</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultats</translation>
    </message>
    <message>
        <source>Results, with 95% confidence intervals</source>
        <translation>Resultats, amb intervals de confiança del 95 %</translation>
    </message>
    <message>
        <source>Proportion correct</source>
        <translation>Proporció d’encerts</translation>
    </message>
    <message>
        <source>Share of “{answer}”</source>
        <translation>Proporció de «{answer}»</translation>
    </message>
    <message>
        <source>Mean score</source>
        <translation>Puntuació mitjana</translation>
    </message>
    <message>
        <source>Preferred</source>
        <translation>Preferit</translation>
    </message>
    <message>
        <source>Share of answers</source>
        <translation>Proporció de respostes</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Versió</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Mesura</translation>
    </message>
    <message>
        <source>Sentence start</source>
        <translation>Inici de la frase</translation>
    </message>
    <message>
        <source>Word start</source>
        <translation>Inici de la paraula</translation>
    </message>
    <message>
        <source>Word end</source>
        <translation>Final de la paraula</translation>
    </message>
    <message>
        <source>Syllable start</source>
        <translation>Inici de la síl·laba</translation>
    </message>
    <message>
        <source>Syllable end</source>
        <translation>Final de la síl·laba</translation>
    </message>
    <message>
        <source>Phone start</source>
        <translation>Inici del fon</translation>
    </message>
    <message>
        <source>Phone end</source>
        <translation>Final del fon</translation>
    </message>
    <message>
        <source>Target time</source>
        <translation>Temps de l’objectiu</translation>
    </message>
    <message>
        <source>Target value</source>
        <translation>Valor de l’objectiu</translation>
    </message>
    <message>
        <source>Unit of time</source>
        <translation>Unitat de temps</translation>
    </message>
    <message>
        <source>Unit of the value</source>
        <translation>Unitat del valor</translation>
    </message>
    <message>
        <source>Time counts from</source>
        <translation>El temps es compta des de</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Time from</source>
        <translation>Temps des de</translation>
    </message>
    <message>
        <source>{track} target</source>
        <translation>Objectiu: {track}</translation>
    </message>
    <message>
        <source>{track} target, timed from {segment}</source>
        <translation>Objectiu: {track}, amb el temps des de {segment}</translation>
    </message>
    <message>
        <source>95% interval</source>
        <translation>Interval del 95 %</translation>
    </message>
    <message>
        <source>&amp;Take the Test…</source>
        <translation>&amp;Fes la prova…</translation>
    </message>
    <message>
        <source>Export &amp;Page…</source>
        <translation>Exporta la &amp;pàgina…</translation>
    </message>
    <message>
        <source>&amp;Import Results…</source>
        <translation>&amp;Importa resultats…</translation>
    </message>
    <message>
        <source>&amp;Save Report…</source>
        <translation>&amp;Desa l’informe…</translation>
    </message>
    <message>
        <source>{kind}: {count} trials.</source>
        <translation>{kind}. Assaigs: {count}.</translation>
    </message>
    <message>
        <source>Listeners: {count}.</source>
        <translation>Oients: {count}.</translation>
    </message>
    <message>
        <source>Significant</source>
        <translation>Significatiu</translation>
    </message>
    <message>
        <source>Not significant</source>
        <translation>No significatiu</translation>
    </message>
    <message>
        <source>{low:.2f} to {high:.2f}</source>
        <translation>{low:.2f} a {high:.2f}</translation>
    </message>
    <message>
        <source>{low:.4g} to {high:.4g}</source>
        <translation>de {low:.4g} a {high:.4g}</translation>
    </message>
    <message>
        <source>A listener who stopped earlier goes on from there.</source>
        <translation>Qui la va deixar a mitges continua des d’allà.</translation>
    </message>
    <message>
        <source>Take the Test</source>
        <translation>Fes la prova</translation>
    </message>
    <message>
        <source>Export Page</source>
        <translation>Exporta la pàgina</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>Pàgina web</translation>
    </message>
    <message>
        <source>Wrote {path}. Send it to your listeners, and import the files that they save.</source>
        <translation>S’ha escrit {path}. Envieu-lo als oients i importeu els fitxers que desin.</translation>
    </message>
    <message>
        <source>Import Results</source>
        <translation>Importa resultats</translation>
    </message>
    <message>
        <source>Results (*.json)</source>
        <translation>Resultats (*.json)</translation>
    </message>
    <message>
        <source>New answers: {added}.</source>
        <translation>Respostes noves: {added}.</translation>
    </message>
    <message>
        <source>Save Report</source>
        <translation>Desa l’informe</translation>
    </message>
    <message>
        <source>Saved four tables and a plot in {folder}.</source>
        <translation>S’han desat quatre taules i un gràfic a {folder}.</translation>
    </message>
    <message>
        <source>Practice: {number} of {count}.</source>
        <translation>Pràctica: {number} de {count}.</translation>
    </message>
    <message>
        <source>{number} of {count}. Every answer is saved.</source>
        <translation>{number} de {count}. Totes les respostes es desen.</translation>
    </message>
    <message>
        <source>A heavier subcost counts for more when units are chosen. A changed set is kept as a new one.</source>
        <translation>Un subcost amb més pes compta més en triar les unitats. Un conjunt modificat es desa com un de nou.</translation>
    </message>
    <message>
        <source>Weights of {name}</source>
        <translation>Pesos de {name}</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Conjunt</translation>
    </message>
    <message>
        <source>&amp;Delete Set</source>
        <translation>&amp;Suprimeix el conjunt</translation>
    </message>
    <message>
        <source>Keep as</source>
        <translation>Desa com a</translation>
    </message>
    <message>
        <source>my weights</source>
        <translation>els meus pesos</translation>
    </message>
    <message>
        <source>▶ &amp;Listen</source>
        <translation>▶ &amp;Escolta</translation>
    </message>
    <message>
        <source>Delete the weights “{name}”?</source>
        <translation>Voleu suprimir els pesos «{name}»?</translation>
    </message>
    <message>
        <source>“{name}” was not applied, as the sentence changed meanwhile.</source>
        <translation>No s’ha aplicat «{name}», perquè la frase ha canviat mentrestant.</translation>
    </message>
    <message>
        <source>Replace Banned Unit</source>
        <translation>Substitueix la unitat vetada</translation>
    </message>
    <message>
        <source>Banned from the voice “{name}”; Units › Bans lifts that.</source>
        <translation>Vetada a la veu «{name}»; el veto s’aixeca a Unitats › Vetos.</translation>
    </message>
    <message>
        <source>It stays in {count} other sentence.</source>
        <translation>Continua en {count} frase més.</translation>
    </message>
    <message>
        <source>It stays in {count} other sentences.</source>
        <translation>Continua en {count} frases més.</translation>
    </message>
    <message>
        <source>That was the last take; the next starts from the best.</source>
        <translation>Era l’última presa; la següent torna a la millor.</translation>
    </message>
    <message>
        <source>{recording} in the voice “{name}”.</source>
        <translation>{recording}, de la veu «{name}».</translation>
    </message>
    <message>
        <source>Open Recording</source>
        <translation>Obre la gravació</translation>
    </message>
    <message>
        <source>Open as Script</source>
        <translation>Obre com a guió</translation>
    </message>
    <message>
        <source>Is “{text}” the transcript of “{name}”?</source>
        <translation>«{text}» és la transcripció de «{name}»?</translation>
    </message>
    <message>
        <source>A transcript is aligned with its recording. A script is said by a voice.</source>
        <translation>Una transcripció s&apos;alinea amb la seva gravació. Un guió el diu una veu.</translation>
    </message>
    <message>
        <source>Align</source>
        <translation>Alinea</translation>
    </message>
    <message>
        <source>Opening {name}</source>
        <translation>S’està obrint {name}</translation>
    </message>
    <message>
        <source>Starting</source>
        <translation>S’està iniciant</translation>
    </message>
    <message>
        <source>Checking {name}</source>
        <translation>S’està comprovant {name}</translation>
    </message>
    <message>
        <source>The recording “{name}” {problem}.</source>
        <translation>No es pot usar la gravació «{name}» ({problem}).</translation>
    </message>
    <message>
        <source>Use It as It Is</source>
        <translation>Usa-la tal com és</translation>
    </message>
    <message>
        <source>Its parts are silent, and cannot be exported.</source>
        <translation>Les seves parts són en silenci i no es poden exportar.</translation>
    </message>
    <message>
        <source>You still hear and export it as it was opened.</source>
        <translation>Encara se sent i s’exporta tal com es va obrir.</translation>
    </message>
    <message>
        <source>Other recordings to find: {count}.</source>
        <translation>Altres gravacions per cercar: {count}.</translation>
    </message>
    <message>
        <source>Find It…</source>
        <translation>Cerca-la…</translation>
    </message>
    <message>
        <source>Find the Original…</source>
        <translation>Cerca l’original…</translation>
    </message>
    <message>
        <source>Find {name}</source>
        <translation>Cerca {name}</translation>
    </message>
    <message>
        <source>“{chosen}” is not “{name}”: its length or sample rate differs.</source>
        <translation>«{chosen}» no és «{name}»: té una altra durada o una altra freqüència de mostreig.</translation>
    </message>
    <message>
        <source>“{chosen}” is as long as “{name}”, but its sound differs.</source>
        <translation>«{chosen}» dura el mateix que «{name}», però el so és diferent.</translation>
    </message>
    <message>
        <source>If you use it, the cuts and labels stay, and pitch marks are found again.</source>
        <translation>Si la useu, es conserven els talls i les etiquetes, i les marques de període es tornen a cercar.</translation>
    </message>
    <message>
        <source>It came with Entona, so its files stay as they are.</source>
        <translation>Ve amb Entona, de manera que els seus fitxers no es modifiquen.</translation>
    </message>
    <message>
        <source>Saved corrections count when the voice is next built.</source>
        <translation>Les correccions desades comptaran quan es torni a crear la veu.</translation>
    </message>
    <message>
        <source>An export is not finished.</source>
        <translation>Hi ha una exportació sense acabar.</translation>
    </message>
    <message>
        <source>A recording is being transcribed.</source>
        <translation>S’està transcrivint una gravació.</translation>
    </message>
    <message>
        <source>The voice is being built; Build Voice will resume it.</source>
        <translation>S’està creant la veu; Crea una veu ho reprendrà.</translation>
    </message>
    <message>
        <source>Quit now?</source>
        <translation>Voleu sortir ara?</translation>
    </message>
    <message>
        <source>Symbols</source>
        <translation>Símbols</translation>
    </message>
    <message>
        <source>Type a sentence or open a recording first.</source>
        <translation>Escriviu primer una frase o obriu una gravació.</translation>
    </message>
    <message>
        <source>Select a word of a typed sentence; a recording is relabelled in Labels mode.</source>
        <translation>Seleccioneu una paraula d’una frase escrita; una gravació es reetiqueta en el mode Etiquetes.</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Clar</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Fosc</translation>
    </message>
    <message>
        <source>Hertz</source>
        <translation>Hertzs</translation>
    </message>
    <message>
        <source>Semitones</source>
        <translation>Semitons</translation>
    </message>
    <message>
        <source>ERB</source>
        <translation>ERB</translation>
    </message>
    <message>
        <source>IPA</source>
        <translation>AFI</translation>
    </message>
    <message>
        <source>X-SAMPA</source>
        <translation>X-SAMPA</translation>
    </message>
    <message>
        <source>ARPAbet</source>
        <translation>ARPAbet</translation>
    </message>
    <message>
        <source>preselection</source>
        <translation>preselecció</translation>
    </message>
    <message>
        <source>phrases</source>
        <translation>seqüències</translation>
    </message>
    <message>
        <source>domains</source>
        <translation>dominis</translation>
    </message>
    <message>
        <source>normalisation</source>
        <translation>normalització</translation>
    </message>
    <message>
        <source>total</source>
        <translation>total</translation>
    </message>
    <message>
        <source>search</source>
        <translation>cerca</translation>
    </message>
    <message>
        <source>pitch</source>
        <translation>to</translation>
    </message>
    <message>
        <source>energy</source>
        <translation>energia</translation>
    </message>
    <message>
        <source>left duration</source>
        <translation>durada esquerra</translation>
    </message>
    <message>
        <source>right duration</source>
        <translation>durada dreta</translation>
    </message>
    <message>
        <source>place in phrase</source>
        <translation>lloc al grup</translation>
    </message>
    <message>
        <source>place in word</source>
        <translation>lloc a la paraula</translation>
    </message>
    <message>
        <source>place in syllable</source>
        <translation>lloc a la síl·laba</translation>
    </message>
    <message>
        <source>touching phone</source>
        <translation>fon contigu</translation>
    </message>
    <message>
        <source>other phone</source>
        <translation>altre fon</translation>
    </message>
    <message>
        <source>part of speech</source>
        <translation>categoria lèxica</translation>
    </message>
    <message>
        <source>stress</source>
        <translation>accent</translation>
    </message>
    <message>
        <source>intonation type</source>
        <translation>tipus d’entonació</translation>
    </message>
    <message>
        <source>spectrum</source>
        <translation>espectre</translation>
    </message>
    <message>
        <source>word</source>
        <translation>paraula</translation>
    </message>
    <message>
        <source>oddness</source>
        <translation>raresa</translation>
    </message>
    <message>
        <source>pitch jump</source>
        <translation>salt de to</translation>
    </message>
    <message>
        <source>energy jump</source>
        <translation>salt d’energia</translation>
    </message>
    <message>
        <source>spectral jump</source>
        <translation>salt espectral</translation>
    </message>
    <message>
        <source>voicing jump</source>
        <translation>salt de sonoritat</translation>
    </message>
    <message>
        <source>join</source>
        <translation>unió</translation>
    </message>
    <message>
        <source>join between phones</source>
        <translation>unió entre fons</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Lloc</translation>
    </message>
    <message>
        <source>Neighbours</source>
        <translation>Veïns</translation>
    </message>
    <message>
        <source>At 0% an aspect stays as it is, and at 100% it becomes the reference’s.</source>
        <translation>Al 0 % un aspecte queda com està, i al 100 % passa a ser el de la referència.</translation>
    </message>
    <message>
        <source>Morph Towards the Reference</source>
        <translation>Morphing cap a la referència</translation>
    </message>
    <message>
        <source>Morph</source>
        <translation>Morphing</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Espectre</translation>
    </message>
    <message>
        <source>Timing</source>
        <translation>Durades</translation>
    </message>
    <message>
        <source>Morph Towards a Recording…</source>
        <translation>Morphing cap a una gravació…</translation>
    </message>
    <message>
        <source>Reset Morphed Spectrum</source>
        <translation>Restableix l’espectre del morphing</translation>
    </message>
    <message>
        <source>Resynthesis</source>
        <translation>Resíntesi</translation>
    </message>
    <message>
        <source>PSOLA</source>
        <translation>PSOLA</translation>
    </message>
    <message>
        <source>Harmonic Plus Noise</source>
        <translation>Harmònics més soroll</translation>
    </message>
    <message>
        <source>Smooth pitch</source>
        <translation>To continu</translation>
    </message>
    <message>
        <source>Smooth spectrum</source>
        <translation>Espectre continu</translation>
    </message>
    <message>
        <source>Few joins</source>
        <translation>Poques unions</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Taula</translation>
    </message>
    <message>
        <source>W3C lexicon</source>
        <translation>Lèxic W3C</translation>
    </message>
    <message>
        <source>Comma-separated table</source>
        <translation>Taula separada per comes</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>Gravacions</translation>
    </message>
    <message>
        <source>Missing phones</source>
        <translation>Fons absents</translation>
    </message>
    <message>
        <source>no such file or directory</source>
        <translation>el fitxer o la carpeta no existeix</translation>
    </message>
    <message>
        <source>permission denied</source>
        <translation>s’ha denegat el permís</translation>
    </message>
    <message>
        <source>operation not permitted</source>
        <translation>l’operació no és permesa</translation>
    </message>
    <message>
        <source>is a directory</source>
        <translation>és una carpeta</translation>
    </message>
    <message>
        <source>not a directory</source>
        <translation>no és una carpeta</translation>
    </message>
    <message>
        <source>no space left on device</source>
        <translation>no queda espai al disc</translation>
    </message>
    <message>
        <source>read-only file system</source>
        <translation>el disc és només de lectura</translation>
    </message>
    <message>
        <source>file name too long</source>
        <translation>el nom és massa llarg</translation>
    </message>
    <message>
        <source>file exists</source>
        <translation>el fitxer ja existeix</translation>
    </message>
    <message>
        <source>input/output error</source>
        <translation>error d’entrada o sortida</translation>
    </message>
    <message>
        <source>Diphones by stress</source>
        <translation>Difons per accent</translation>
    </message>
    <message>
        <source>Phones by position</source>
        <translation>Fons per posició</translation>
    </message>
    <message>
        <source>too short or long</source>
        <translation>massa curtes o llargues</translation>
    </message>
    <message>
        <source>headings or fragments</source>
        <translation>títols o fragments</translation>
    </message>
    <message>
        <source>with signs that cannot be read</source>
        <translation>amb signes que no es poden llegir</translation>
    </message>
    <message>
        <source>with unknown words</source>
        <translation>amb paraules desconegudes</translation>
    </message>
    <message>
        <source>repeated or already in the corpus</source>
        <translation>repetides o ja al corpus</translation>
    </message>
    <message>
        <source>No speech was heard; check the microphone and its level.</source>
        <translation>No s’ha sentit parla; comproveu el micròfon i el seu nivell.</translation>
    </message>
    <message>
        <source>It clipped; turn the microphone down, or move back.</source>
        <translation>Ha saturat; abaixeu el micròfon o allunyeu-vos-en.</translation>
    </message>
    <message>
        <source>It is too quiet; turn the microphone up, or move closer.</source>
        <translation>Sona massa fluix; apugeu el micròfon o acosteu-vos-hi.</translation>
    </message>
    <message>
        <source>The room is loud beside your voice; move closer, or find a quieter place.</source>
        <translation>La sala és sorollosa per a la vostra veu; acosteu-vos o cerqueu un lloc més silenciós.</translation>
    </message>
    <message>
        <source>The start is cut off; wait for “Speak”.</source>
        <translation>El principi està tallat; espereu el «Parleu».</translation>
    </message>
    <message>
        <source>The end is cut off; leave a moment before you stop.</source>
        <translation>El final està tallat; espereu un moment abans d’aturar.</translation>
    </message>
    <message>
        <source>It is too short to hold the whole sentence.</source>
        <translation>És massa curta per a contenir tota la frase.</translation>
    </message>
    <message>
        <source>The computer lost a piece of it; close other programs.</source>
        <translation>L’ordinador n’ha perdut un tros; tanqueu altres programes.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>Syllable</source>
        <translation>Síl·laba</translation>
    </message>
    <message>
        <source>Phrase</source>
        <translation>Grup fònic</translation>
    </message>
    <message>
        <source>new</source>
        <translation>nou</translation>
    </message>
    <message>
        <source>PocketSphinx&apos;s model cannot be read; reinstall Entona.</source>
        <translation>No es pot llegir el model de PocketSphinx; reinstal·leu Entona.</translation>
    </message>
    <message>
        <source>, which holds no speech</source>
        <translation>, que no conté parla</translation>
    </message>
    <message>
        <source>The transcript is in {name}, and is aligned as such.</source>
        <translation>La llengua de la transcripció és {name}, i s’alinea com a tal.</translation>
    </message>
    <message>
        <source>The transcript seems to be in {found}, but is aligned as {expected}.</source>
        <translation>La llengua de la transcripció sembla {found}, però s’alinea com a {expected}.</translation>
    </message>
    <message>
        <source>The transcript does not match the sound{detail}; correct the text.</source>
        <translation>La transcripció no coincideix amb el so{detail}; corregiu el text.</translation>
    </message>
    <message>
        <source>No speech was recognised in the recording.</source>
        <translation>No s’ha reconegut parla a l’enregistrament.</translation>
    </message>
    <message>
        <source>Entona cannot pronounce the language that was heard; name one.</source>
        <translation>Entona no sap pronunciar la llengua que s’ha sentit; indiqueu-ne una.</translation>
    </message>
    <message>
        <source>The transcript names its speakers, so they are not told apart by voice.</source>
        <translation>La transcripció anomena els parlants, així que no es distingeixen per la veu.</translation>
    </message>
    <message>
        <source>The speech is in {name}.</source>
        <translation>La llengua de la parla és {name}.</translation>
    </message>
    <message>
        <source>No speech was recognised in channel {channel}.</source>
        <translation>No s’ha reconegut parla al canal {channel}.</translation>
    </message>
    <message>
        <source>write</source>
        <translation>escriure</translation>
    </message>
    <message>
        <source>The model is not a Whisper model; choose one such as “small”.</source>
        <translation>El model no és de Whisper; trieu-ne un com ara «small».</translation>
    </message>
    <message>
        <source>The model&apos;s files are damaged or incomplete ({reason}); download them again.</source>
        <translation>Els fitxers del model estan malmesos o incomplets ({reason}); torneu-los a baixar.</translation>
    </message>
    <message>
        <source>The model&apos;s weights are bfloat16; save them as float16 or float32.</source>
        <translation>Els pesos del model són bfloat16; deseu-los com a float16 o float32.</translation>
    </message>
    <message>
        <source>it has no {key}</source>
        <translation>hi falta {key}</translation>
    </message>
    <message>
        <source>There is no model “{name}”; choose {sizes}, a Hugging Face id such as openai/whisper-small.en, or a folder that holds a model.</source>
        <translation>No hi ha cap model «{name}»; trieu {sizes}, un identificador de Hugging Face com ara openai/whisper-small.en o una carpeta amb un model.</translation>
    </message>
    <message>
        <source>read</source>
        <translation>llegir</translation>
    </message>
    <message>
        <source>{model} has no {missing}; a Whisper model needs config.json, tokenizer.json, and either {weights} or CTranslate2&apos;s {converted_weights} and vocabulary.</source>
        <translation>{model} no té {missing}; un model de Whisper necessita config.json, tokenizer.json i, o bé {weights}, o bé el {converted_weights} i el vocabulari de CTranslate2.</translation>
    </message>
    <message>
        <source>The model {name} is not on this computer; download it first.</source>
        <translation>El model {name} no és en aquest ordinador; baixeu-lo primer.</translation>
    </message>
    <message>
        <source>The model {name} cannot transcribe the language “{code}”; choose another model or language, or give a transcript.</source>
        <translation>El model {name} no pot transcriure la llengua «{code}»; trieu un altre model o llengua, o doneu una transcripció.</translation>
    </message>
    <message>
        <source>The model in {folder} cannot be loaded ({error}); replace that folder, or delete it if Entona downloaded it.</source>
        <translation>No es pot carregar el model de {folder} ({error}); substituïu aquesta carpeta, o suprimiu-la si la va baixar Entona.</translation>
    </message>
    <message>
        <source>The recording has no channel {channel}, only {channels}.</source>
        <translation>L’enregistrament no té canal {channel}; només en té {channels}.</translation>
    </message>
    <message>
        <source>The number of speakers must be from 1 to {most_speakers}, not {count}.</source>
        <translation>El nombre de parlants ha de ser d’1 a {most_speakers}, no {count}.</translation>
    </message>
    <message>
        <source>Speakers are told apart by their words and phones; align them first.</source>
        <translation>Els parlants es distingeixen per les paraules i els fons; alineeu-los primer.</translation>
    </message>
    <message>
        <source>Only {found} of {count} voices could be told apart.</source>
        <translation>Només s’han pogut distingir {found} de {count} veus.</translation>
    </message>
    <message>
        <source>The F0 to mark along has a point at or under 0 Hz; draw it higher.</source>
        <translation>La F0 que guia les marques té un punt a 0 Hz o menys; dibuixeu-la més amunt.</translation>
    </message>
    <message>
        <source>The F0 range cannot be {floor:g} to {ceiling:g} Hz; {problem}.</source>
        <translation>El rang de F0 no pot ser de {floor:g} a {ceiling:g} Hz; {problem}.</translation>
    </message>
    <message>
        <source>keep it between {floor:g} and {ceiling:g} Hz</source>
        <translation>manteniu-lo entre {floor:g} i {ceiling:g} Hz</translation>
    </message>
    <message>
        <source>give a highest F0 that is at least a tenth above the lowest</source>
        <translation>indiqueu una F0 màxima almenys un dècim per sobre de la mínima</translation>
    </message>
    <message>
        <source>its F0 ranges are out of order</source>
        <translation>els rangs de F0 estan desordenats</translation>
    </message>
    <message>
        <source>it has an impossible F0 range</source>
        <translation>té un rang de F0 impossible</translation>
    </message>
    <message>
        <source>remove</source>
        <translation>eliminar</translation>
    </message>
    <message>
        <source>No F0 range is set. {error}</source>
        <translation>No s’aplica cap rang de F0. {error}</translation>
    </message>
    <message>
        <source>There is no speaker “{speaker}” to set an F0 range for; {hint}.</source>
        <translation>No hi ha cap parlant «{speaker}» a qui donar un rang de F0; {hint}.</translation>
    </message>
    <message>
        <source>the speakers are {speakers}</source>
        <translation>els parlants són {speakers}</translation>
    </message>
    <message>
        <source>no tier or transcript names a speaker</source>
        <translation>cap capa ni transcripció no anomena cap parlant</translation>
    </message>
    <message>
        <source>--f0-range cannot be “{text}”; write it like 75-300 or Ann=140-450.</source>
        <translation>--f0-range no pot ser «{text}»; escriviu-lo com 75-300 o Ann=140-450.</translation>
    </message>
    <message>
        <source>Recordings over {longest:g} s can be matched only if both have words.</source>
        <translation>Els enregistraments de més de {longest:g} s només es poden aparellar si tots dos tenen paraules.</translation>
    </message>
    <message>
        <source>The two recordings differ too much in length to be the same words.</source>
        <translation>Els dos enregistraments difereixen massa en durada per a ser les mateixes paraules.</translation>
    </message>
    <message>
        <source>Its analysis failed ({error}).</source>
        <translation>L’anàlisi ha fallat ({error}).</translation>
    </message>
    <message>
        <source>write in</source>
        <translation>escriure a</translation>
    </message>
    <message>
        <source>The model {name} is not on this computer; downloading {size}.</source>
        <translation>El model {name} no és en aquest ordinador; s’estan baixant {size}.</translation>
    </message>
    <message>
        <source>Its files would replace those of {owner}; give it another folder.</source>
        <translation>Els seus fitxers substituirien els de {owner}; doneu-li una altra carpeta.</translation>
    </message>
    <message>
        <source>Check at {start:.1f} s. {message}</source>
        <translation>Reviseu a {start:.1f} s. {message}</translation>
    </message>
    <message>
        <source>The tier “{doubts_tier}” has {more:,} more to check.</source>
        <translation>La capa «{doubts_tier}» en té {more} més per revisar.</translation>
    </message>
    <message>
        <source>{existing} exists; add --force to replace it.</source>
        <translation>{existing} ja existeix; afegiu --force per a substituir-lo.</translation>
    </message>
    <message>
        <source>{folder} has no recordings; name the folder that holds them.</source>
        <translation>{folder} no té enregistraments; indiqueu la carpeta que els conté.</translation>
    </message>
    <message>
        <source>It has no audio. If it is a transcript or labels, put its recording back.</source>
        <translation>No té àudio. Si és una transcripció o etiquetes, torneu-hi a posar l’enregistrament.</translation>
    </message>
    <message>
        <source>“{phone}” lasts {length:.0f} ms, and usually {usual:.0f}.</source>
        <translation>«{phone}» dura {length:.0f} ms, i sol durar-ne {usual:.0f}.</translation>
    </message>
    <message>
        <source>Nothing is said for {length:.1f} s.</source>
        <translation>No es diu res durant {length:.1f} s.</translation>
    </message>
    <message>
        <source>halve the marks</source>
        <translation>reduïu les marques a la meitat</translation>
    </message>
    <message>
        <source>double the marks</source>
        <translation>dupliqueu les marques</translation>
    </message>
    <message>
        <source>The voice has {fault} for {length:.2f} s; {cure}.</source>
        <translation>La veu té {fault} durant {length:.2f} s; {cure}.</translation>
    </message>
    <message>
        <source>The voice may have {fault} for {length:.2f} s; {cure}.</source>
        <translation>La veu pot tenir {fault} durant {length:.2f} s; {cure}.</translation>
    </message>
    <message>
        <source>The marks miss {share:.0%} of the voice’s cycles; mark it again.</source>
        <translation>Les marques fallen un {share:.0%} dels cicles de la veu; torneu-la a marcar.</translation>
    </message>
    <message>
        <source>two marks in each cycle</source>
        <translation>dues marques a cada cicle</translation>
    </message>
    <message>
        <source>one mark in two cycles</source>
        <translation>una marca cada dos cicles</translation>
    </message>
    <message>
        <source> and {count} more places</source>
        <translation> i {count} llocs més</translation>
    </message>
    <message>
        <source>Also at {times} s{more}.</source>
        <translation>També a {times} s{more}.</translation>
    </message>
    <message>
        <source>F0 is {f0:.0f} Hz, outside {lowest:g} to {highest:g} Hz.</source>
        <translation>La F0 és de {f0:.0f} Hz, fora del rang de {lowest:g} a {highest:g} Hz.</translation>
    </message>
    <message>
        <source>{name} fits its sound badly ({confidence:.0%}).</source>
        <translation>{name} encaixa malament amb el seu so ({confidence:.0%}).</translation>
    </message>
    <message>
        <source>The period jumps by {percent:.0f}%.</source>
        <translation>El període salta un {percent:.0f}%.</translation>
    </message>
    <message>
        <source>{name} lasts only {length:.0f} ms.</source>
        <translation>{name} dura només {length:.0f} ms.</translation>
    </message>
    <message>
        <source>only {count} pitch marks</source>
        <translation>només té {count} marques de període</translation>
    </message>
    <message>
        <source>{name} is voiced, but has {count}.</source>
        <translation>{name} és sonor, però {count}.</translation>
    </message>
    <message>
        <source>Lowest score of a warning</source>
        <translation>Puntuació mínima d’un avís</translation>
    </message>
    <message>
        <source>AX discrimination</source>
        <translation>Discriminació AX</translation>
    </message>
    <message>
        <source>Are the two sounds the same?</source>
        <translation>Són iguals els dos sons?</translation>
    </message>
    <message>
        <source>Same</source>
        <translation>Iguals</translation>
    </message>
    <message>
        <source>Different</source>
        <translation>Diferents</translation>
    </message>
    <message>
        <source>ABX discrimination</source>
        <translation>Discriminació ABX</translation>
    </message>
    <message>
        <source>Which is the third sound like?</source>
        <translation>A quin s’assembla el tercer so?</translation>
    </message>
    <message>
        <source>First</source>
        <translation>Primer</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>Segon</translation>
    </message>
    <message>
        <source>no pitch marks</source>
        <translation>no té marques de període</translation>
    </message>
    <message>
        <source>only one pitch mark</source>
        <translation>només té una marca de període</translation>
    </message>
    <message>
        <source>{size:.0f} ms late</source>
        <translation>{size:.0f} ms tard</translation>
    </message>
    <message>
        <source>{size:.0f} ms early</source>
        <translation>{size:.0f} ms abans d’hora</translation>
    </message>
    <message>
        <source>The boundaries are {offset} throughout; align the file again.</source>
        <translation>Totes les fronteres arriben {offset}; torneu a alinear el fitxer.</translation>
    </message>
    <message>
        <source>A boundary is {offset} for its sound.</source>
        <translation>Una frontera arriba {offset} per al seu so.</translation>
    </message>
    <message>
        <source>A boundary may be {offset} for its sound.</source>
        <translation>Pot ser que una frontera arribi {offset} per al seu so.</translation>
    </message>
    <message>
        <source>The recording is silent ({level:.0f} dB); record it again.</source>
        <translation>L’enregistrament és en silenci ({level:.0f} dB); torneu-lo a fer.</translation>
    </message>
    <message>
        <source>The sound drops out for {length:.0f} ms in the middle of speech.</source>
        <translation>El so es talla {length:.0f} ms enmig de la parla.</translation>
    </message>
    <message>
        <source>A peak is clipped; record it again with less gain.</source>
        <translation>Un pic està saturat; torneu a enregistrar amb menys guany.</translation>
    </message>
    <message>
        <source>{count:,} peaks are clipped; record it again with less gain.</source>
        <translation>{count} pics estan saturats; torneu a enregistrar amb menys guany.</translation>
    </message>
    <message>
        <source>The recording holds only a steady noise; record it again.</source>
        <translation>L’enregistrament només conté un soroll constant; torneu-lo a fer.</translation>
    </message>
    <message>
        <source>The lowest F0 is not under the highest; change one of them.</source>
        <translation>La F0 mínima no és menor que la màxima; canvieu-ne una.</translation>
    </message>
    <message>
        <source>“{written}” is not a threshold; use {known}.</source>
        <translation>«{written}» no és un llindar; useu {known}.</translation>
    </message>
    <message>
        <source>The transcript fits its sound far worse than the others do; correct the text.</source>
        <translation>La transcripció encaixa amb el seu so molt pitjor que les altres; corregiu el text.</translation>
    </message>
    <message>
        <source>“{text}” is in no dictionary, and was taken as {guess}.</source>
        <translation>«{text}» no és a cap diccionari, i s’ha pres com a {guess}.</translation>
    </message>
    <message>
        <source>The words do not begin and end where their phones do; align the file again.</source>
        <translation>Les paraules no comencen i acaben on ho fan els seus fons; torneu a alinear el fitxer.</translation>
    </message>
    <message>
        <source>A word’s boundary is {distance:.0f} ms from that of any phone.</source>
        <translation>La frontera d’una paraula és a {distance:.0f} ms de la del fon més proper.</translation>
    </message>
    <message>
        <source>{path} is empty; give a text to choose sentences from.</source>
        <translation>{path} és buit; indiqueu un text d’on triar frases.</translation>
    </message>
    <message>
        <source>The text has no sentence to record ({reasons}); give another, with whole sentences in “{code}”.</source>
        <translation>El text no té cap frase per a enregistrar ({reasons}); indiqueu-ne un altre, amb frases senceres en «{code}».</translation>
    </message>
    <message>
        <source>Chose {count:,} of {offered:,} sentences: about {minutes:.1f} minutes of speech.</source>
        <translation>S’han triat {count} de {offered} frases: uns {minutes:.1f} minuts de parla.</translation>
    </message>
    <message>
        <source>Entona’s own sentences are in English; give a text in “{code}”.</source>
        <translation>Les frases pròpies d’Entona són en anglès; indiqueu un text en «{code}».</translation>
    </message>
    <message>
        <source>{path} is over the limit of {max_characters:,} characters; divide it into files.</source>
        <translation>{path} supera el límit de {max_characters} caràcters; dividiu-lo en diversos fitxers.</translation>
    </message>
    <message>
        <source>With {path} there are over {most_sentences:,} sentences; give less text.</source>
        <translation>Amb {path} hi ha més de {most_sentences} frases; doneu menys text.</translation>
    </message>
    <message>
        <source>{count:,} of the items in {folder} do not count; `corpus check` says why.</source>
        <translation>{count} dels elements de {folder} no compten; `corpus check` diu per què.</translation>
    </message>
    <message>
        <source>Left out: {reasons}.</source>
        <translation>Descartades: {reasons}.</translation>
    </message>
    <message>
        <source>{kind}: {old:,} before and {new:,} after, of the text’s {count:,} ({share:.1%}).</source>
        <translation>{kind}: {old} abans i {new} després, dels {count} del text ({share:.1%}).</translation>
    </message>
    <message>
        <source>{path} is over the limit of {most_prompts:,} prompts; shorten it.</source>
        <translation>{path} supera el límit de {most_prompts} enunciats; escurceu-lo.</translation>
    </message>
    <message>
        <source>{path}, line {number}: it is over {longest_prompt} characters; put one sentence on each line.</source>
        <translation>{path}, línia {number}: té més de {longest_prompt} caràcters; poseu una frase a cada línia.</translation>
    </message>
    <message>
        <source>they run to {last:.2f} s, but the sound ends at {end:.2f} s</source>
        <translation>arriben fins a {last:.2f} s, però el so acaba a {end:.2f} s</translation>
    </message>
    <message>
        <source>they do not match the sound</source>
        <translation>no coincideixen amb el so</translation>
    </message>
    <message>
        <source>they go on after the transcript has ended</source>
        <translation>continuen quan la transcripció ja ha acabat</translation>
    </message>
    <message>
        <source>they do not say what the transcript does</source>
        <translation>no diuen el mateix que la transcripció</translation>
    </message>
    <message>
        <source>they have fewer phones than the transcript has words</source>
        <translation>tenen menys fons que paraules la transcripció</translation>
    </message>
    <message>
        <source>they do not say “{text}” at {start:.2f} s, as the transcript does</source>
        <translation>no diuen «{text}» a {start:.2f} s, com la transcripció</translation>
    </message>
    <message>
        <source>they have a pause inside “{text}” at {time:.2f} s</source>
        <translation>tenen una pausa dins de «{text}» a {time:.2f} s</translation>
    </message>
    <message>
        <source>The folder {path} has no audio files; name them, or their folder.</source>
        <translation>La carpeta {path} no té fitxers d’àudio; indiqueu els fitxers o la seva carpeta.</translation>
    </message>
    <message>
        <source>Skipped {file}: {name} has the same name.</source>
        <translation>S’ha omès {file}: {name} té el mateix nom.</translation>
    </message>
    <message>
        <source>It is not among the folder&apos;s audio files; move or link it there.</source>
        <translation>No és entre els fitxers d’àudio de la carpeta; moveu-l’hi o enllaceu-l’hi.</translation>
    </message>
    <message>
        <source>{folder} has no recordings with transcripts; put NAME.txt beside each audio file, or list them in {table}.</source>
        <translation>{folder} no té enregistraments amb transcripció; poseu NOM.txt al costat de cada fitxer d’àudio, o llisteu-los a {table}.</translation>
    </message>
    <message>
        <source>{folder} is a file; give the folder that has the recordings.</source>
        <translation>{folder} és un fitxer; indiqueu la carpeta dels enregistraments.</translation>
    </message>
    <message>
        <source>There is no folder {folder}.</source>
        <translation>La carpeta {folder} no existeix.</translation>
    </message>
    <message>
        <source>Skipped {name}: {reason}</source>
        <translation>S’ha omès {name}: {reason}</translation>
    </message>
    <message>
        <source>Its name is in an old encoding; rename it.</source>
        <translation>El nom usa una codificació antiga; canvieu-lo.</translation>
    </message>
    <message>
        <source>It has no transcript.</source>
        <translation>No té transcripció.</translation>
    </message>
    <message>
        <source>read the transcript of</source>
        <translation>llegir la transcripció de</translation>
    </message>
    <message>
        <source>It needs a recording&apos;s name and its text.</source>
        <translation>Necessita el nom d’un enregistrament i el seu text.</translation>
    </message>
    <message>
        <source>It has a transcript but no audio.</source>
        <translation>Té transcripció, però no àudio.</translation>
    </message>
    <message>
        <source>It could mean {first} or {second}; give the folder.</source>
        <translation>Es pot referir a {first} o a {second}; indiqueu la carpeta.</translation>
    </message>
    <message>
        <source>Line {line} gives {name} another text; delete one.</source>
        <translation>La línia {line} dona un altre text a {name}; suprimiu-ne una.</translation>
    </message>
    <message>
        <source>{folder} has over {most_files:,} files; open a folder inside it.</source>
        <translation>{folder} té més de {most_files} fitxers; obriu-ne una subcarpeta.</translation>
    </message>
    <message>
        <source>{path} has no headings; make its first line “file,status,note”.</source>
        <translation>{path} no té capçaleres; poseu «file,status,note» a la primera línia.</translation>
    </message>
    <message>
        <source>{path}, line {line}: “{status}” is no status; use {known}.</source>
        <translation>{path}, línia {line}: «{status}» no és un estat; useu {known}.</translation>
    </message>
    <message>
        <source>{path}, line {line}: close the quotation mark.</source>
        <translation>{path}, línia {line}: tanqueu les cometes.</translation>
    </message>
    <message>
        <source>{stem}.txt holds labels; rename it, so that it can be the transcript.</source>
        <translation>{stem}.txt conté etiquetes; canvieu-li el nom per a deixar lloc a la transcripció.</translation>
    </message>
    <message>
        <source>{path}, line {line}: this table cannot take the new transcript; leave out its separators and quotation marks, or change it there.</source>
        <translation>{path}, línia {line}: aquesta taula no admet la nova transcripció; traieu-ne els separadors i les cometes, o canvieu-la allà.</translation>
    </message>
    <message>
        <source>“{label}” at {start:.2f} s is not a phone of this language</source>
        <translation>«{label}», a {start:.2f} s, no és un fon d’aquesta llengua</translation>
    </message>
    <message>
        <source>There is no outlier at “{place}”; `corpus prune` lists them.</source>
        <translation>No hi ha cap cas atípic a «{place}»; `corpus prune` els llista.</translation>
    </message>
    <message>
        <source>It has {speakers} speakers, and a voice that is built from it mixes them.</source>
        <translation>Té {speakers} parlants, i una veu que se’n construeixi els barreja.</translation>
    </message>
    <message>
        <source>The labels in {name} were not used: {error}.</source>
        <translation>No s’han usat les etiquetes de {name}: {error}.</translation>
    </message>
    <message>
        <source>Type 1 to {most_slots} words, or phones between slashes: /s [t] a/.</source>
        <translation>Escriviu d’1 a {most_slots} paraules, o fons entre barres: /s [t] a/.</translation>
    </message>
    <message>
        <source>Put a space between the phones of “{option}”.</source>
        <translation>Poseu un espai entre els fons de «{option}».</translation>
    </message>
    <message>
        <source>None of the recordings could be measured; `corpus check` tells why.</source>
        <translation>No s’ha pogut mesurar cap enregistrament; `corpus check` diu per què.</translation>
    </message>
    <message>
        <source>{minutes:.1f} minutes, {speech:.1f} of speech</source>
        <translation>{minutes:.1f} minuts, {speech:.1f} de parla</translation>
    </message>
    <message>
        <source>{count:,}, {rate:.1f} a second</source>
        <translation>{count}, {rate:.1f} per segon</translation>
    </message>
    <message>
        <source>{count:,} of the {pairs:,} pairs of phones; {rare:,} have under {few} examples</source>
        <translation>{count} dels {pairs} parells de fons; {rare} tenen menys de {few} exemples</translation>
    </message>
    <message>
        <source>{middle:.0f} Hz, mostly {low:.0f} to {high:.0f}</source>
        <translation>{middle:.0f} Hz, sobretot de {low:.0f} a {high:.0f}</translation>
    </message>
    <message>
        <source>Its replaced words were fitted to the present sound; restore them first.</source>
        <translation>Les paraules substituïdes es van ajustar al so actual; restaureu-les primer.</translation>
    </message>
    <message>
        <source>This works on typed sentences only, and this one is a recording.</source>
        <translation>Això només funciona amb frases escrites, i aquesta és un enregistrament.</translation>
    </message>
    <message>
        <source>gain</source>
        <translation>guany</translation>
    </message>
    <message>
        <source>formant scale</source>
        <translation>escala de formants</translation>
    </message>
    <message>
        <source>spectral tilt</source>
        <translation>pendent espectral</translation>
    </message>
    <message>
        <source>breathiness</source>
        <translation>veu bufada</translation>
    </message>
    <message>
        <source>creak</source>
        <translation>laringalització</translation>
    </message>
    <message>
        <source>low-pass filtering</source>
        <translation>filtratge passabaix</translation>
    </message>
    <message>
        <source>hum</source>
        <translation>taral·leig</translation>
    </message>
    <message>
        <source>the morph</source>
        <translation>morphing</translation>
    </message>
    <message>
        <source>An edit takes {track} past its limit of {limit}, so it is held there.</source>
        <translation>Una edició supera el límit de {limit} ({track}), així que el valor s’hi queda.</translation>
    </message>
    <message>
        <source>Select some words or a stretch of time first.</source>
        <translation>Seleccioneu abans unes paraules o un tram de temps.</translation>
    </message>
    <message>
        <source>Select the whole of a typed sentence, or change its text instead.</source>
        <translation>Seleccioneu la frase escrita sencera o canvieu-ne el text.</translation>
    </message>
    <message>
        <source>Nothing was cut or silenced here.</source>
        <translation>Aquí no s’ha tallat ni silenciat res.</translation>
    </message>
    <message>
        <source>That would leave a sentence with no sound.</source>
        <translation>Això deixaria una frase sense so.</translation>
    </message>
    <message>
        <source>“{label}” fits its sound badly ({confidence:.0%}).</source>
        <translation>«{label}» encaixa malament amb el seu so ({confidence:.0%}).</translation>
    </message>
    <message>
        <source>An F0 range applies to recordings, and this is all typed speech.</source>
        <translation>Un rang de F0 s’aplica a enregistraments, i tot això és parla escrita.</translation>
    </message>
    <message>
        <source>They have changed on disk since Entona read them.</source>
        <translation>Han canviat al disc des que Entona les va llegir.</translation>
    </message>
    <message>
        <source>The recording has gone or changed since it was opened, so these may not fit it.</source>
        <translation>L’enregistrament ha desaparegut o ha canviat des que es va obrir, així que potser no hi corresponen.</translation>
    </message>
    <message>
        <source>{name} has labels beyond the ends of the sound, which would be lost.</source>
        <translation>{name} té etiquetes més enllà dels extrems del so, que es perdrien.</translation>
    </message>
    <message>
        <source>{name} runs to {end:.2f} s, but its sound ends at {sound_end:.2f} s; the labels beyond that are not shown.</source>
        <translation>{name} arriba fins a {end:.2f} s, però el so acaba a {sound_end:.2f} s; les etiquetes posteriors no es mostren.</translation>
    </message>
    <message>
        <source>Nothing is locked. {error}</source>
        <translation>No hi ha res bloquejat. {error}</translation>
    </message>
    <message>
        <source>Select a stretch that has at least three pitch marks.</source>
        <translation>Seleccioneu un tram amb almenys tres marques de període.</translation>
    </message>
    <message>
        <source>There is a pitch mark at {time:.4f} s already.</source>
        <translation>Ja hi ha una marca de període a {time:.4f} s.</translation>
    </message>
    <message>
        <source>Click a pitch mark to delete it, or select over several.</source>
        <translation>Feu clic en una marca de període per a suprimir-la, o seleccioneu-ne diverses.</translation>
    </message>
    <message>
        <source>Click a pitch mark, or select over several.</source>
        <translation>Feu clic en una marca de període, o seleccioneu-ne diverses.</translation>
    </message>
    <message>
        <source>Half this F0 would be under {lowest:g} Hz.</source>
        <translation>La meitat d’aquesta F0 quedaria per sota de {lowest:g} Hz.</translation>
    </message>
    <message>
        <source>Opened {name} with the transcript&apos;s own times. {error}</source>
        <translation>S’ha obert {name} amb els temps de la mateixa transcripció. {error}</translation>
    </message>
    <message>
        <source>There are no words here; type them in a words tier, or as a transcript.</source>
        <translation>Aquí no hi ha paraules; escriviu-les en una capa de paraules o com a transcripció.</translation>
    </message>
    <message>
        <source> between {start:.1f} and {end:.1f} s</source>
        <translation> entre {start:.1f} i {end:.1f} s</translation>
    </message>
    <message>
        <source>“{name}” already has a boundary or point at {time:.3f} s.</source>
        <translation>«{name}» ja té una frontera o un punt a {time:.3f} s.</translation>
    </message>
    <message>
        <source>Click a boundary or point to delete it, or select over several.</source>
        <translation>Feu clic en una frontera o un punt per a suprimir-lo, o seleccioneu-ne diversos.</translation>
    </message>
    <message>
        <source>There is already a speaker “{new}”; choose another name.</source>
        <translation>Ja hi ha un parlant «{new}»; trieu un altre nom.</translation>
    </message>
    <message>
        <source>A recording keeps one interval tier; add another before removing this.</source>
        <translation>Un enregistrament conserva una capa d’intervals; afegiu-ne una altra abans de treure aquesta.</translation>
    </message>
    <message>
        <source>{path} has no points; add at least one.</source>
        <translation>{path} no té punts; afegiu-n’hi almenys un.</translation>
    </message>
    <message>
        <source>Give each share of a morph from 0 to 1, such as 0.5.</source>
        <translation>Indiqueu cada proporció del morphing de 0 a 1, com ara 0.5.</translation>
    </message>
    <message>
        <source>Give a length of at least {shortest:g} ms, or cut the part out.</source>
        <translation>Indiqueu una durada d’almenys {shortest:g} ms, o retalleu aquesta part.</translation>
    </message>
    <message>
        <source>That would leave nothing; delete the sentence from the script instead.</source>
        <translation>No quedaria res; suprimiu la frase del guió.</translation>
    </message>
    <message>
        <source>A pause may last up to {longest_pause:g} s.</source>
        <translation>Una pausa pot durar fins a {longest_pause:g} s.</translation>
    </message>
    <message>
        <source>A sound may be stretched to {most_stretch:g} times its length at most.</source>
        <translation>Un so es pot allargar com a màxim a {most_stretch:g} vegades la seva durada.</translation>
    </message>
    <message>
        <source>in “{name}”, {problem}</source>
        <translation>a «{name}», {problem}</translation>
    </message>
    <message>
        <source>a curve needs points in order, from 0 to {last} stresses</source>
        <translation>una corba necessita punts en ordre, de 0 a {last} accents</translation>
    </message>
    <message>
        <source>There is no voice to change here; select a part with speech in it.</source>
        <translation>Aquí no hi ha veu per a canviar; seleccioneu una part amb parla.</translation>
    </message>
    <message>
        <source>That recording has other words; choose a reading of the same text.</source>
        <translation>Aquest enregistrament té altres paraules; trieu una lectura del mateix text.</translation>
    </message>
    <message>
        <source>There is no edited prosody to fit here; change pitch or timing first.</source>
        <translation>Aquí no hi ha prosòdia editada a què ajustar-se; canvieu abans el to o la durada.</translation>
    </message>
    <message>
        <source>No units fit this prosody better, unless they replace pinned ones.</source>
        <translation>Cap unitat no s’ajusta millor a aquesta prosòdia sense substituir les fixades.</translation>
    </message>
    <message>
        <source>All of this is pinned; unpin it to hear another take.</source>
        <translation>Tot això està fixat; allibereu-ho per a sentir una altra presa.</translation>
    </message>
    <message>
        <source>The voice has no more takes of this.</source>
        <translation>La veu no té més preses d’això.</translation>
    </message>
    <message>
        <source>A unit that was pinned in “{text}” is no longer in the voice.</source>
        <translation>Una unitat fixada a «{text}» ja no és a la veu.</translation>
    </message>
    <message>
        <source>No replaced word is selected.</source>
        <translation>No hi ha cap paraula substituïda a la selecció.</translation>
    </message>
    <message>
        <source>Two people speak here; select words that one of them says alone.</source>
        <translation>Aquí parlen dues persones; seleccioneu paraules que digui una de sola.</translation>
    </message>
    <message>
        <source>This works on recordings; change a typed sentence’s text instead.</source>
        <translation>Això funciona amb enregistraments; en una frase escrita, canvieu el text.</translation>
    </message>
    <message>
        <source>{name} has no words yet; give it a transcript first.</source>
        <translation>{name} encara no té paraules; doneu-li primer una transcripció.</translation>
    </message>
    <message>
        <source>Select the words to replace, in the words lane.</source>
        <translation>Seleccioneu les paraules que voleu substituir a la pista de paraules.</translation>
    </message>
    <message>
        <source>A word may have up to {most_phones} phones.</source>
        <translation>Una paraula pot tenir fins a {most_phones} fons.</translation>
    </message>
    <message>
        <source>A continuum has from {least} to {most} steps.</source>
        <translation>Un continu té de {least} a {most} passos.</translation>
    </message>
    <message>
        <source>The ends of a continuum must have the same words and units.</source>
        <translation>Els extrems d’un continu han de tenir les mateixes paraules i unitats.</translation>
    </message>
    <message>
        <source>Two files would have the same name, {twice}; put {{n}} in the name.</source>
        <translation>Dos fitxers tindrien el mateix nom, {twice}; poseu {{n}} al nom.</translation>
    </message>
    <message>
        <source>A stream is 16-bit WAV with no files beside it; give -o a file name.</source>
        <translation>Un flux és WAV de 16 bits sense fitxers adjunts; doneu a -o un nom de fitxer.</translation>
    </message>
    <message>
        <source>Cannot write {path} at {rate} Hz; choose one of {allowed}.</source>
        <translation>No es pot escriure {path} a {rate} Hz; trieu entre {allowed}.</translation>
    </message>
    <message>
        <source>Give a loudness from {low:g} to {high:g} LUFS, such as -16.</source>
        <translation>Indiqueu una sonoritat de {low:g} a {high:g} LUFS, com ara -16.</translation>
    </message>
    <message>
        <source>Give a true-peak ceiling from -20 to 0 dB, such as -1.</source>
        <translation>Indiqueu un sostre de pic real de -20 a 0 dB, com ara -1.</translation>
    </message>
    <message>
        <source>The subtitles {name} are empty, as there are no words; give a transcript.</source>
        <translation>Els subtítols {name} són buits perquè no hi ha paraules; doneu una transcripció.</translation>
    </message>
    <message>
        <source>{path} is a source of this work, and stays as it is; choose another name.</source>
        <translation>{path} és una font d’aquesta feina i no es modifica; trieu un altre nom.</translation>
    </message>
    <message>
        <source>{name} would have clipped, so all of it was turned down by {lowered:.1f} dB.</source>
        <translation>{name} hauria saturat, així que s’ha abaixat {lowered:.1f} dB en conjunt.</translation>
    </message>
    <message>
        <source>{name} is silent, so its loudness was left alone.</source>
        <translation>{name} és en silenci, així que no se n’ha canviat la sonoritat.</translation>
    </message>
    <message>
        <source>{name} reaches only {reached:.1f} LUFS under a ceiling of {ceiling:g} dBTP.</source>
        <translation>{name} només arriba a {reached:.1f} LUFS amb un sostre de {ceiling:g} dBTP.</translation>
    </message>
    <message>
        <source>There are no sentences; type some, or open a recording.</source>
        <translation>No hi ha frases; escriviu-ne alguna o obriu un enregistrament.</translation>
    </message>
    <message>
        <source>{path} is unfinished: it has no index (moov atom), as when a recording or a download is interrupted. Copy it again, or repair it with a tool such as untrunc.</source>
        <translation>{path} és inacabat: no té índex (àtom moov), com quan s’interromp un enregistrament o una baixada. Torneu-lo a copiar, o repareu-lo amb una eina com ara untrunc.</translation>
    </message>
    <message>
        <source>decode {path} into</source>
        <translation>descodificar {path} a</translation>
    </message>
    <message>
        <source>is cut short; its first {seconds:.2f} s were read.</source>
        <translation>està truncat; se n’han llegit els primers {seconds:.2f} s.</translation>
    </message>
    <message>
        <source>holds more sound than its header says; all {seconds:.2f} s were read.</source>
        <translation>conté més so del que diu la capçalera; s’han llegit tots els {seconds:.2f} s.</translation>
    </message>
    <message>
        <source>is damaged in places, where sound is missing; {seconds:.2f} s were read.</source>
        <translation>té parts malmeses, on falta so; s’han llegit {seconds:.2f} s.</translation>
    </message>
    <message>
        <source>has {count} audio streams; stream {number} ({description}) was read. Choose another with File › Stream and Channel, or --stream.</source>
        <translation>té {count} fluxos d’àudio; s’ha llegit el flux {number} ({description}). Trieu-ne un altre amb Fitxer › Flux i canal, o amb --stream.</translation>
    </message>
    <message>
        <source>has gaps; they were filled with {seconds:.2f} s of silence.</source>
        <translation>té buits; s’han omplert amb {seconds:.2f} s de silenci.</translation>
    </message>
    <message>
        <source>has a jump in its timestamps that is too long to fill with silence.</source>
        <translation>té un salt a les marques de temps massa llarg per a omplir-lo amb silenci.</translation>
    </message>
    <message>
        <source>{path} is encrypted (DRM) and cannot be decoded; use an unprotected copy.</source>
        <translation>{path} està xifrat (DRM) i no es pot descodificar; useu-ne una còpia sense protecció.</translation>
    </message>
    <message>
        <source>{path} has no audio stream{video}.</source>
        <translation>{path} no té cap flux d’àudio{video}.</translation>
    </message>
    <message>
        <source>{path} has audio in a codec that Entona cannot decode; export it as WAV from a program that plays it.</source>
        <translation>{path} té àudio en un còdec que Entona no pot descodificar; exporteu-lo com a WAV des d’un programa que el reprodueixi.</translation>
    </message>
    <message>
        <source>, only video</source>
        <translation>, només vídeo</translation>
    </message>
    <message>
        <source>a PDF document</source>
        <translation>un document PDF</translation>
    </message>
    <message>
        <source>a zip archive or an office document</source>
        <translation>un arxiu zip o un document ofimàtic</translation>
    </message>
    <message>
        <source>a compressed archive</source>
        <translation>un arxiu comprimit</translation>
    </message>
    <message>
        <source>an office document</source>
        <translation>un document ofimàtic</translation>
    </message>
    <message>
        <source>a picture</source>
        <translation>una imatge</translation>
    </message>
    <message>
        <source>a MIDI score</source>
        <translation>una partitura MIDI</translation>
    </message>
    <message>
        <source>an Audacity project or another database</source>
        <translation>un projecte d’Audacity o una altra base de dades</translation>
    </message>
    <message>
        <source>macOS&apos;s metadata about another file</source>
        <translation>un fitxer de metadades de macOS sobre un altre fitxer</translation>
    </message>
    <message>
        <source>a Git LFS pointer to a file that was not fetched</source>
        <translation>un punter de Git LFS a un fitxer que no es va baixar</translation>
    </message>
    <message>
        <source>a playlist</source>
        <translation>una llista de reproducció</translation>
    </message>
    <message>
        <source>a web page</source>
        <translation>una pàgina web</translation>
    </message>
    <message>
        <source>a text file</source>
        <translation>un fitxer de text</translation>
    </message>
    <message>
        <source>{path} is not audio in a format that Entona knows, or has lost its header; convert it to WAV or FLAC.</source>
        <translation>{path} no és àudio en un format que Entona conegui, o ha perdut la capçalera; convertiu-lo a WAV o FLAC.</translation>
    </message>
    <message>
        <source>{path} holds no sound: it has only tags.</source>
        <translation>{path} no conté so: només té metadades.</translation>
    </message>
    <message>
        <source>{path} is damaged: it begins as {name} does, but cannot be decoded.</source>
        <translation>{path} està malmès: comença com {name}, però no es pot descodificar.</translation>
    </message>
    <message>
        <source>{path} is damaged: it has zeros where its header should be.</source>
        <translation>{path} està malmès: té zeros on hi hauria d’haver la capçalera.</translation>
    </message>
    <message>
        <source>{path} is not audio: it is {kind}.</source>
        <translation>{path} no és àudio: és {kind}.</translation>
    </message>
    <message>
        <source>{path} is damaged near {seconds:.0f} s.</source>
        <translation>{path} està malmès cap als {seconds:.0f} s.</translation>
    </message>
    <message>
        <source>{path} has {channels} channels at {rate} Hz; Entona reads up to {max_channels} channels at {lowest} to {highest} Hz.</source>
        <translation>{path} té {channels} canals a {rate} Hz; Entona llegeix fins a {max_channels} canals, de {lowest} a {highest} Hz.</translation>
    </message>
    <message>
        <source>{path} is over the limit of {max_hours} hours; divide it into files.</source>
        <translation>{path} supera el límit de {max_hours} hores; dividiu-lo en diversos fitxers.</translation>
    </message>
    <message>
        <source>{path} is damaged: it has samples far beyond full scale.</source>
        <translation>{path} està malmès: té mostres molt per sobre del fons d’escala.</translation>
    </message>
    <message>
        <source>Cannot read {path}: it is {kind}; give an audio file.</source>
        <translation>No es pot llegir {path}: és {kind}; indiqueu un fitxer d’àudio.</translation>
    </message>
    <message>
        <source>{path} holds no sound.</source>
        <translation>{path} no conté so.</translation>
    </message>
    <message>
        <source>a directory</source>
        <translation>una carpeta</translation>
    </message>
    <message>
        <source>a pipe or a device</source>
        <translation>una canonada o un dispositiu</translation>
    </message>
    <message>
        <source>{path} is empty.</source>
        <translation>{path} és buit.</translation>
    </message>
    <message>
        <source>{path} has {count} audio streams, so there is no audio stream {number}.</source>
        <translation>{path} té {count} fluxos d’àudio, així que no hi ha flux {number}.</translation>
    </message>
    <message>
        <source>{path} has only one audio stream, so there is no audio stream {number}.</source>
        <translation>{path} només té un flux d’àudio, així que no hi ha flux {number}.</translation>
    </message>
    <message>
        <source>{path} has {count} channels, so there is no channel {number}.</source>
        <translation>{path} té {count} canals, així que no hi ha canal {number}.</translation>
    </message>
    <message>
        <source>{path} has only one channel, so there is no channel {number}.</source>
        <translation>{path} només té un canal, així que no hi ha canal {number}.</translation>
    </message>
    <message>
        <source>There is no stream {number!r}; streams are counted from 1.</source>
        <translation>No hi ha flux {number!r}; els fluxos es compten des d’1.</translation>
    </message>
    <message>
        <source>There is no channel {number!r}; channels are counted from 1.</source>
        <translation>No hi ha canal {number!r}; els canals es compten des d’1.</translation>
    </message>
    <message>
        <source>Cannot write {path}: end its name in {containers}.</source>
        <translation>No es pot escriure {path}: acabeu-ne el nom en {containers}.</translation>
    </message>
    <message>
        <source>Cannot write {path} at depth {depth}: that format takes {depths}.</source>
        <translation>No es pot escriure {path} amb profunditat {depth}: aquest format admet {depths}.</translation>
    </message>
    <message>
        <source>Cannot write {path}: {format} cannot hold {channels} channels at {rate} Hz.</source>
        <translation>No es pot escriure {path}: {format} no admet {channels} canals a {rate} Hz.</translation>
    </message>
    <message>
        <source>Cannot {verb} {path}: {reason}.</source>
        <translation>No es pot {verb} {path}: {reason}.</translation>
    </message>
    <message>
        <source>Cannot write {path}: it is a folder or a device; give a file name.</source>
        <translation>No es pot escriure {path}: és una carpeta o un dispositiu; indiqueu un nom de fitxer.</translation>
    </message>
    <message>
        <source>Cannot write {path}: it is read-only; choose another name.</source>
        <translation>No es pot escriure {path}: és només de lectura; trieu un altre nom.</translation>
    </message>
    <message>
        <source>{path} is not a text file; save it as UTF-8 text.</source>
        <translation>{path} no és un fitxer de text; deseu-lo com a text UTF-8.</translation>
    </message>
    <message>
        <source>{path} was saved by a newer Entona; update Entona to open it.</source>
        <translation>{path} es va desar amb un Entona més recent; actualitzeu Entona per a obrir-lo.</translation>
    </message>
    <message>
        <source>{path} is over the limit of {max_text_bytes} MB.</source>
        <translation>{path} supera el límit de {max_text_bytes} MB.</translation>
    </message>
    <message>
        <source>Opened {name} without phones. {error}</source>
        <translation>S’ha obert {name} sense fons. {error}</translation>
    </message>
    <message>
        <source>Opened {name} without labels. {error}</source>
        <translation>S’ha obert {name} sense etiquetes. {error}</translation>
    </message>
    <message>
        <source>{path} has {value:g} at {time:g} s; keep it from {low:g} to {high:g}.</source>
        <translation>{path} té {value:g} a {time:g} s; manteniu-lo entre {low:g} i {high:g}.</translation>
    </message>
    <message>
        <source>a pitch change</source>
        <translation>un canvi de to</translation>
    </message>
    <message>
        <source> semitones</source>
        <translation> semitons</translation>
    </message>
    <message>
        <source>a rate</source>
        <translation>una velocitat</translation>
    </message>
    <message>
        <source>a gain</source>
        <translation>un guany</translation>
    </message>
    <message>
        <source>Give {name} from {low:g} to {high:g}{unit}, not {value:g}.</source>
        <translation>Indiqueu {name} de {low:g} a {high:g}{unit}, no {value:g}.</translation>
    </message>
    <message>
        <source>Give the longest pause as 0 seconds or more, not {seconds:g}.</source>
        <translation>Indiqueu una pausa màxima de 0 segons o més, no {seconds:g}.</translation>
    </message>
    <message>
        <source>Each line of {path} needs a regular expression, a tab, and one of: {kinds}.</source>
        <translation>Cada línia de {path} necessita una expressió regular, un tabulador i un d’aquests tipus: {kinds}.</translation>
    </message>
    <message>
        <source>The recording has no words to match with {path}; give it a transcript first.</source>
        <translation>La gravació no té paraules per comparar amb {path}; doneu-li abans una transcripció.</translation>
    </message>
    <message>
        <source>{path}, line {line}: “{words}” is not said in the recording, or has been cut; the text may only delete, move and repeat words.</source>
        <translation>{path}, línia {line}: «{words}» no es diu a la gravació o s’ha tallat; el text només pot suprimir, moure i repetir paraules.</translation>
    </message>
    <message>
        <source>{path} has no words, so nothing would be left.</source>
        <translation>{path} no té paraules, així que no quedaria res.</translation>
    </message>
    <message>
        <source>“{text}” is typed, so it can only be kept or left out whole; change its text instead.</source>
        <translation>«{text}» és una frase escrita, així que només es pot conservar o ometre sencera; canvieu-ne el text.</translation>
    </message>
    <message>
        <source>Type the words that are said. To remove their sound, delete them.</source>
        <translation>Escriviu les paraules que es diuen. Per treure’n el so, suprimiu-les.</translation>
    </message>
    <message>
        <source>“{word}” is not in the recording; change it with Replace Words.</source>
        <translation>«{word}» no és a la gravació; canvieu-la amb Substitueix paraules.</translation>
    </message>
    <message>
        <source>The words at {time:.1f} s were corrected, but could not be aligned again.</source>
        <translation>Les paraules a {time:.1f} s s’han corregit, però no s’han pogut tornar a alinear.</translation>
    </message>
    <message>
        <source>its replaced words do not fit their recording</source>
        <translation>les paraules substituïdes no encaixen a la seva gravació</translation>
    </message>
    <message>
        <source>This voice lacks some sounds, and says the nearest that it has: {sounds}.</source>
        <translation>A aquesta veu li falten alguns sons i diu els més semblants que té: {sounds}.</translation>
    </message>
    <message>
        <source>{name} has too few labelled phones to build this speaker’s own voice from.</source>
        <translation>{name} té massa pocs fons etiquetats per crear la veu d’aquest parlant.</translation>
    </message>
    <message>
        <source>Select words of one sentence, or join the sentences first.</source>
        <translation>Seleccioneu paraules d’una sola frase o uniu abans les frases.</translation>
    </message>
    <message>
        <source>Type up to {most} characters; replace a longer part in steps.</source>
        <translation>Escriviu fins a {most} caràcters; substituïu una part més llarga en diversos passos.</translation>
    </message>
    <message>
        <source>Select words that last from {least:g} to {most:g} seconds; these last {length:.3g}.</source>
        <translation>Seleccioneu paraules que durin de {least:g} a {most:g} segons; aquestes en duren {length:.3g}.</translation>
    </message>
    <message>
        <source>Select words that were recorded together, in this order.</source>
        <translation>Seleccioneu paraules que es van gravar juntes i en aquest ordre.</translation>
    </message>
    <message>
        <source>Cannot write {path} as a cut list: end it in .rpp or .edl.</source>
        <translation>No es pot escriure {path} com a llista de talls: ha d’acabar en .rpp o .edl.</translation>
    </message>
    <message>
        <source>Give a frame rate of {allowed}.</source>
        <translation>Indiqueu una d’aquestes freqüències de fotogrames: {allowed}.</translation>
    </message>
    <message>
        <source>A cut list cannot hold new prosody, new words or room tone, so those parts ({count}) were rendered into {folder}; keep it beside {name}.</source>
        <translation>Una llista de talls no admet prosòdia nova, paraules noves ni so ambient, així que aquestes parts ({count}) s’han generat a {folder}; deixeu aquesta carpeta al costat de {name}.</translation>
    </message>
    <message>
        <source>An EDL cuts only on frames of {milliseconds:.0f} ms, with no cross-fades; listen to each cut. A Reaper project is exact.</source>
        <translation>Una EDL només talla en fotogrames de {milliseconds:.0f} ms, sense foses encadenades; escolteu cada tall. Un projecte de Reaper és exacte.</translation>
    </message>
    <message>
        <source>Some programs read only {count} events of an EDL.</source>
        <translation>Alguns programes només llegeixen {count} esdeveniments d’una EDL.</translation>
    </message>
    <message>
        <source>Cannot write {path} with markers: only WAV has them.</source>
        <translation>No es pot escriure {path} amb marcadors: només WAV els admet.</translation>
    </message>
    <message>
        <source>The name has {field} in it; use {{n}}, {{id}}, {{text}} or {{name}}.</source>
        <translation>El nom conté {field}; useu {{n}}, {{id}}, {{text}} o {{name}}.</translation>
    </message>
    <message>
        <source>A stream has no bit rate or markers to set; give -o a file name.</source>
        <translation>Un flux no té taxa de bits ni marcadors; indiqueu un nom de fitxer amb -o.</translation>
    </message>
    <message>
        <source>Give a bit rate in whole kbit/s, such as 128.</source>
        <translation>Indiqueu la taxa de bits en kbit/s enters, com ara 128.</translation>
    </message>
    <message>
        <source>Give a sample rate from {lowest} to {highest} Hz.</source>
        <translation>Indiqueu una freqüència de mostreig de {lowest} a {highest} Hz.</translation>
    </message>
    <message>
        <source>The speech</source>
        <translation>La parla</translation>
    </message>
    <message>
        <source>{name} came out at {reached:.0f} kbit/s, as its encoder follows the sound.</source>
        <translation>{name} ha quedat a {reached:.0f} kbit/s, perquè el codificador s’adapta al so.</translation>
    </message>
    <message>
        <source>All of that is cut, so there is no sound; restore some of it.</source>
        <translation>Tot això està tallat, així que no hi ha so; restaureu-ne alguna part.</translation>
    </message>
    <message>
        <source>the sound of its replaced words cannot be read</source>
        <translation>no es pot llegir el so de les paraules substituïdes</translation>
    </message>
    <message>
        <source>Cannot write {path} at depth {depth}: a lossy format has a bit rate instead.</source>
        <translation>No es pot escriure {path} amb profunditat {depth}: un format amb pèrdua té, en lloc d’això, una taxa de bits.</translation>
    </message>
    <message>
        <source>Cannot write {path} at a bit rate: only Ogg, MP3 and M4A have one.</source>
        <translation>No es pot escriure {path} amb una taxa de bits: només Ogg, MP3 i M4A en tenen.</translation>
    </message>
    <message>
        <source>Cannot write {path} at {bit_rate} kbit/s: this sound at {rate} Hz can have from {least} to {most}.</source>
        <translation>No es pot escriure {path} a {bit_rate} kbit/s: aquest so a {rate} Hz admet de {least} a {most}.</translation>
    </message>
    <message>
        <source>Cannot write {path} at {bit_rate} kbit/s: at {rate} Hz, MP3 takes {allowed}.</source>
        <translation>No es pot escriure {path} a {bit_rate} kbit/s: a {rate} Hz, MP3 admet {allowed}.</translation>
    </message>
    <message>
        <source>A Reaper project cannot name {path}; take the quotation marks or line breaks out of its name.</source>
        <translation>Un projecte de Reaper no pot anomenar {path}; traieu del nom les cometes o els salts de línia.</translation>
    </message>
    <message>
        <source>{path} is damaged: it has no {name}.</source>
        <translation>{path} està malmès: hi falta {name}.</translation>
    </message>
    <message>
        <source>{path} is damaged: {problem}.</source>
        <translation>{path} està malmès: {problem}.</translation>
    </message>
    <message>
        <source>{path}, line {line}: a character is not in UTF-8 as the rest is; type it again.</source>
        <translation>{path}, línia {line}: un caràcter no és en UTF-8 com la resta; torneu-lo a escriure.</translation>
    </message>
    <message>
        <source>{path} is damaged at “{place}”: {problem}.</source>
        <translation>{path} està malmès a «{place}»: {problem}.</translation>
    </message>
    <message>
        <source>{path} was read as {encoding}; if its letters are wrong, save it as UTF-8.</source>
        <translation>{path} s’ha llegit com a {encoding}; si les lletres surten malament, deseu-lo com a UTF-8.</translation>
    </message>
    <message>
        <source>{path} is not an Entona {kind} file.</source>
        <translation>{path} no és un fitxer d’Entona de tipus «{kind}».</translation>
    </message>
    <message>
        <source>{path} is damaged at line {line}, column {column}, or is not an Entona {kind} file.</source>
        <translation>{path} està malmès a la línia {line}, columna {column}, o no és un fitxer d’Entona de tipus «{kind}».</translation>
    </message>
    <message>
        <source>{path} is damaged, or is not an Entona {kind} file.</source>
        <translation>{path} està malmès, o no és un fitxer d’Entona de tipus «{kind}».</translation>
    </message>
    <message>
        <source>The phones have no confidence. {error}</source>
        <translation>Els fons no tenen valor de confiança. {error}</translation>
    </message>
    <message>
        <source>Cannot write {kind} to {path}; end its name in {suffixes}.</source>
        <translation>No es pot escriure {kind} a {path}; acabeu-ne el nom en {suffixes}.</translation>
    </message>
    <message>
        <source>Cannot write {kind} to {path} as “{form}”; choose {fitting}.</source>
        <translation>No es pot escriure {kind} a {path} com a «{form}»; trieu {fitting}.</translation>
    </message>
    <message>
        <source>left out the frequency ranges of its labels</source>
        <translation>s’han omès els rangs de freqüència de les etiquetes</translation>
    </message>
    <message>
        <source>its tiers follow each other, and Audacity imports them as one track</source>
        <translation>les capes van una rere l’altra, i Audacity les importa com una sola pista</translation>
    </message>
    <message>
        <source>save it as a TextGrid</source>
        <translation>deseu-lo com a TextGrid</translation>
    </message>
    <message>
        <source>labels</source>
        <translation>etiquetes</translation>
    </message>
    <message>
        <source>pitch marks</source>
        <translation>marques de període</translation>
    </message>
    <message>
        <source>{object_class} points</source>
        <translation>punts de {object_class}</translation>
    </message>
    <message>
        <source>a transcript without times</source>
        <translation>una transcripció sense temps</translation>
    </message>
    <message>
        <source>{path}, line {line}: {fault}.</source>
        <translation>{path}, línia {line}: {fault}.</translation>
    </message>
    <message>
        <source>Cannot write {path}: {reason}; {cure}.</source>
        <translation>No es pot escriure {path}: {reason}; {cure}.</translation>
    </message>
    <message>
        <source>{path} is over the limit of {most:,} lines; divide it into files.</source>
        <translation>{path} supera el límit de {most} línies; dividiu-lo en diversos fitxers.</translation>
    </message>
    <message>
        <source>expected a number, but found “{text}”</source>
        <translation>s’esperava un nombre, però hi ha «{text}»</translation>
    </message>
    <message>
        <source>{source} has no tier “{wanted}”; it has {names}.</source>
        <translation>{source} no té la capa «{wanted}»; té: {names}.</translation>
    </message>
    <message>
        <source>{source} has several tiers “{wanted}”; give a tier&apos;s number.</source>
        <translation>{source} té diverses capes «{wanted}»; indiqueu-ne el número d’una.</translation>
    </message>
    <message>
        <source>{source} holds {kind}. {error}</source>
        <translation>{source} conté {kind}. {error}</translation>
    </message>
    <message>
        <source>{target} gets the labels of {source}, but not its tiers&apos; links and properties.</source>
        <translation>{target} rep les etiquetes de {source}, però no els enllaços ni les propietats de les capes.</translation>
    </message>
    <message>
        <source>{target}: left out {names}, which it cannot hold; see --tier.</source>
        <translation>{target}: s’ha omès {names}, que no admet; vegeu --tier.</translation>
    </message>
    <message>
        <source>{path}, line {number}: “{line}” begins no label format that Entona reads; save it as a TextGrid, or name a transcript .txt.</source>
        <translation>{path}, línia {number}: «{line}» no inicia cap format d’etiquetes que Entona llegeixi; deseu-lo com a TextGrid o, si és una transcripció, com a .txt.</translation>
    </message>
    <message>
        <source>{path} is JSON, but has no timed segments of text, as Whisper&apos;s has.</source>
        <translation>{path} és JSON, però no té segments de text amb temps, com el de Whisper.</translation>
    </message>
    <message>
        <source>{path} holds a Praat “{object_class}”; save a TextGrid, a PointProcess, or a pitch, duration or intensity tier.</source>
        <translation>{path} conté un «{object_class}» de Praat; deseu un TextGrid, un PointProcess o una capa de to, durada o intensitat.</translation>
    </message>
    <message>
        <source>{path} is a CSV table; save it with tabs between cells and no quotes.</source>
        <translation>{path} és una taula CSV; deseu-la amb tabuladors entre cel·les i sense cometes.</translation>
    </message>
    <message>
        <source>{path} is XML, but not an ELAN file.</source>
        <translation>{path} és XML, però no un fitxer d’ELAN.</translation>
    </message>
    <message>
        <source>{path} counts video frames; save it again from ELAN.</source>
        <translation>{path} compta fotogrames de vídeo; torneu-lo a desar des d’ELAN.</translation>
    </message>
    <message>
        <source>{path} has two tiers of one name, which ELAN forbids; rename one.</source>
        <translation>{path} té dues capes amb el mateix nom, cosa que ELAN prohibeix; canvieu-ne un.</translation>
    </message>
    <message>
        <source>{path} is damaged: it has no tier “{name}”.</source>
        <translation>{path} està malmès: no té la capa «{name}».</translation>
    </message>
    <message>
        <source>line {line}, column {column}</source>
        <translation>línia {line}, columna {column}</translation>
    </message>
    <message>
        <source>{path} is damaged at {place}; save it again from ELAN.</source>
        <translation>{path} està malmès ({place}); torneu-lo a desar des d’ELAN.</translation>
    </message>
    <message>
        <source>{path} declares XML entities; save it again from ELAN.</source>
        <translation>{path} declara entitats XML; torneu-lo a desar des d’ELAN.</translation>
    </message>
    <message>
        <source>{path}, tier “{name}”: an annotation has no times; align it in ELAN.</source>
        <translation>{path}, capa «{name}»: una anotació no té temps; alineeu-la a ELAN.</translation>
    </message>
    <message>
        <source>its times begin at {origin:g} s of the recording; left out the labels before that</source>
        <translation>els temps comencen als {origin:g} s de l’enregistrament; s’han omès les etiquetes anteriors</translation>
    </message>
    <message>
        <source>its times begin at {origin:g} s, after all the labels</source>
        <translation>els temps comencen a {origin:g} s, després de totes les etiquetes</translation>
    </message>
    <message>
        <source>in ELAN, tier “{name}” depends on “{parent}”, and its label at {start:g} s does not fit a label of that tier</source>
        <translation>a ELAN, la capa «{name}» depèn de «{parent}», i la seva etiqueta a {start:g} s no encaixa en cap d’aquella capa</translation>
    </message>
    <message>
        <source>in ELAN, tier “{name}” takes its times from its parent tier</source>
        <translation>a ELAN, la capa «{name}» pren els temps de la capa mare</translation>
    </message>
    <message>
        <source>the file there is not a sound ELAN file</source>
        <translation>el fitxer que hi ha no és un fitxer vàlid d’ELAN</translation>
    </message>
    <message>
        <source>ELAN has no point tiers, such as “{name}”</source>
        <translation>ELAN no té capes de punts, com ara «{name}»</translation>
    </message>
    <message>
        <source>tier “{name}” has a control character</source>
        <translation>la capa «{name}» té un caràcter de control</translation>
    </message>
    <message>
        <source>each ELAN tier needs its own name, so tier {number} is “{name}”</source>
        <translation>cada capa d’ELAN necessita un nom propi, així que la capa {number} és «{name}»</translation>
    </message>
    <message>
        <source>removed its tier “{name}”</source>
        <translation>se n’ha eliminat la capa «{name}»</translation>
    </message>
    <message>
        <source>make their boundaries agree, or save it as a TextGrid</source>
        <translation>feu-ne coincidir les fronteres, o deseu-lo com a TextGrid</translation>
    </message>
    <message>
        <source>give another name</source>
        <translation>indiqueu un altre nom</translation>
    </message>
    <message>
        <source>tier “{name}” depends on “{parent}” in ELAN</source>
        <translation>la capa «{name}» depèn de «{parent}» a ELAN</translation>
    </message>
    <message>
        <source>{path} is not an EST track in text; save it with -otype est.</source>
        <translation>{path} no és una pista EST en text; deseu-la amb -otype est.</translation>
    </message>
    <message>
        <source>it has {count} marks, which is not what its NumFrames says</source>
        <translation>té {count} marques, que no és el que diu el seu NumFrames</translation>
    </message>
    <message>
        <source>left out {count} marks that fill unvoiced sound</source>
        <translation>s’han omès {count} marques que omplen so sord</translation>
    </message>
    <message>
        <source>left out the values beside its marks</source>
        <translation>s’han omès els valors que acompanyen les marques</translation>
    </message>
    <message>
        <source>left out the scores of its labels</source>
        <translation>s’han omès les puntuacions de les etiquetes</translation>
    </message>
    <message>
        <source>that format holds no point tiers</source>
        <translation>aquest format no admet capes de punts</translation>
    </message>
    <message>
        <source>put double quotes round a label that has spaces</source>
        <translation>poseu entre cometes dobles les etiquetes amb espais</translation>
    </message>
    <message>
        <source>the boundary of tier “{name}” at {time:g} s is not one of “{other}”, as that format needs</source>
        <translation>la frontera de la capa «{name}» a {time:g} s no ho és també de «{other}», com exigeix aquest format</translation>
    </message>
    <message>
        <source>expected a name such as &quot;*/a.lab&quot;, alone on its line</source>
        <translation>s’esperava un nom com ara &quot;*/a.lab&quot;, sol a la línia</translation>
    </message>
    <message>
        <source>{path}, tier “{name}”</source>
        <translation>{path}, capa «{name}»</translation>
    </message>
    <message>
        <source>mended rounding at {count} of its boundaries</source>
        <translation>s’ha corregit l’arrodoniment en {count} de les fronteres</translation>
    </message>
    <message>
        <source>filled the gap at {time} with blanks</source>
        <translation>s’ha omplert en blanc el buit a {time}</translation>
    </message>
    <message>
        <source>divided the overlap at {time} between its two intervals</source>
        <translation>s’ha repartit l’encavalcament a {time} entre els dos intervals</translation>
    </message>
    <message>
        <source>the overlapping label at {time} went to a further tier</source>
        <translation>l’etiqueta encavalcada a {time} ha passat a una altra capa</translation>
    </message>
    <message>
        <source>{place}: the interval at {start:g} s ends before it starts.</source>
        <translation>{place}: l’interval a {start:g} s acaba abans de començar.</translation>
    </message>
    <message>
        <source>the gap</source>
        <translation>el buit</translation>
    </message>
    <message>
        <source>the overlap</source>
        <translation>l’encavalcament</translation>
    </message>
    <message>
        <source>{place}: left out “{label}” at {start:g} s, which has no length.</source>
        <translation>{place}: s’ha omès «{label}», a {start:g} s, que no té durada.</translation>
    </message>
    <message>
        <source>{place}: over {most_layers} intervals overlap at {start:g} s.</source>
        <translation>{place}: més de {most_layers} intervals s’encavalquen a {start:g} s.</translation>
    </message>
    <message>
        <source>{place}: kept {fault} of {size:.3g} ms at {time:g} s{more}.</source>
        <translation>{place}: s’ha mantingut {fault} de {size:.3g} ms a {time:g} s{more}.</translation>
    </message>
    <message>
        <source>expected a phone, its duration, and pairs of place and pitch</source>
        <translation>s’esperava un fon, la seva durada i parells de posició i to</translation>
    </message>
    <message>
        <source>the “;” in the label at {start:g} s would begin a comment</source>
        <translation>el «;» de l’etiqueta a {start:g} s iniciaria un comentari</translation>
    </message>
    <message>
        <source>the pitch “{label}” at {time:g} s is not a number</source>
        <translation>el to «{label}», a {time:g} s, no és un nombre</translation>
    </message>
    <message>
        <source>{path} is a damaged binary Praat file.</source>
        <translation>{path} és un fitxer binari de Praat malmès.</translation>
    </message>
    <message>
        <source>{path}, line {line}</source>
        <translation>{path}, línia {line}</translation>
    </message>
    <message>
        <source>{place}: expected {expected}, but found “{found}”.</source>
        <translation>{place}: s’esperava {expected}, però hi ha «{found}».</translation>
    </message>
    <message>
        <source>{path} is over the limit of {most_entries:,} entries a tier.</source>
        <translation>{path} supera el límit de {most_entries} entrades per capa.</translation>
    </message>
    <message>
        <source>{path} is not a Praat file.</source>
        <translation>{path} no és un fitxer de Praat.</translation>
    </message>
    <message>
        <source>{path} is cut short: it ends where {expected} should be.</source>
        <translation>{path} està truncat: acaba on hi hauria d’haver {expected}.</translation>
    </message>
    <message>
        <source>text in double quotes</source>
        <translation>text entre cometes dobles</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>un nombre</translation>
    </message>
    <message>
        <source>{place}: left out the rest, which is more than the file&apos;s sizes say.</source>
        <translation>{place}: s’ha omès la resta, que excedeix les mides que declara el fitxer.</translation>
    </message>
    <message>
        <source>Cannot write {path} in binary; save it as text.</source>
        <translation>No es pot escriure {path} en binari; deseu-lo com a text.</translation>
    </message>
    <message>
        <source>{path} holds a {found}, not a {object_class}.</source>
        <translation>{path} conté un {found}, no un {object_class}.</translation>
    </message>
    <message>
        <source>{path}: left out {count} of its points, which repeat a time.</source>
        <translation>{path}: s’han omès {count} dels punts, que repeteixen un temps.</translation>
    </message>
    <message>
        <source>expected a start, an end and a label, not “{text}”</source>
        <translation>s’esperava un inici, un final i una etiqueta, no «{text}»</translation>
    </message>
    <message>
        <source>{path} has no labels that last any time.</source>
        <translation>{path} no té etiquetes amb durada.</translation>
    </message>
    <message>
        <source>that format holds exactly one interval tier</source>
        <translation>aquest format admet exactament una capa d’intervals</translation>
    </message>
    <message>
        <source>tier “{name}” has a label before 0 s</source>
        <translation>la capa «{name}» té una etiqueta abans de 0 s</translation>
    </message>
    <message>
        <source>that format keeps no tier names, so it does not have {names}</source>
        <translation>aquest format no desa noms de capa, així que no té {names}</translation>
    </message>
    <message>
        <source>changed the spaces or line breaks in {count} of the labels, first at {time:g} s</source>
        <translation>s’han canviat els espais o salts de línia en {count} de les etiquetes, la primera a {time:g} s</translation>
    </message>
    <message>
        <source>“{label}” at {start:g} s is too short for that format</source>
        <translation>«{label}», a {start:g} s, és massa curta per a aquest format</translation>
    </message>
    <message>
        <source>there are no labels, and that format cannot hold an empty tier</source>
        <translation>no hi ha etiquetes, i aquest format no admet una capa buida</translation>
    </message>
    <message>
        <source>it is a label file</source>
        <translation>és un fitxer d’etiquetes</translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation>és buit</translation>
    </message>
    <message>
        <source>{path} holds {kind}, and no transcript.</source>
        <translation>{path} conté {kind}, i cap transcripció.</translation>
    </message>
    <message>
        <source>{path} is not used as a transcript: {reason}.</source>
        <translation>{path} no s’usa com a transcripció: {reason}.</translation>
    </message>
    <message>
        <source>{name} is not used as a transcript. {error}</source>
        <translation>{name} no s’usa com a transcripció. {error}</translation>
    </message>
    <message>
        <source>The transcript is taken from {name}, not {other}.</source>
        <translation>La transcripció es pren de {name}, no de {other}.</translation>
    </message>
    <message>
        <source>timed text</source>
        <translation>text amb temps</translation>
    </message>
    <message>
        <source>Skipped {name}. It holds {kind}.</source>
        <translation>S’ha omès {name}. Conté {kind}.</translation>
    </message>
    <message>
        <source>Did not use {name}. {error}</source>
        <translation>No s’ha usat {name}. {error}</translation>
    </message>
    <message>
        <source>Skipped {name}. {error}</source>
        <translation>S’ha omès {name}. {error}</translation>
    </message>
    <message>
        <source>{path} ends at {end:g} s, which is not after its start.</source>
        <translation>{path} acaba a {end:g} s, que no és posterior a l’inici.</translation>
    </message>
    <message>
        <source>{path} has a tier of the unknown class “{kind}”.</source>
        <translation>{path} té una capa de la classe desconeguda «{kind}».</translation>
    </message>
    <message>
        <source>{path} refers to tier {tier:g}, which it does not have.</source>
        <translation>{path} remet a la capa {tier:g}, que no té.</translation>
    </message>
    <message>
        <source>its times count samples, taken to be at {rate} Hz as in TIMIT</source>
        <translation>els temps compten mostres, que se suposen a {rate} Hz com a TIMIT</translation>
    </message>
    <message>
        <source>parted the words that overlap at {time:g} s{more} in the middle</source>
        <translation>s’han separat pel mig les paraules que s’encavalquen a {time:g} s{more}</translation>
    </message>
    <message>
        <source>expected a speaker&apos;s code and a colon, as in “*CHI:”</source>
        <translation>s’esperava un codi de parlant i dos punts, com a «*CHI:»</translation>
    </message>
    <message>
        <source>its speaker labels or timestamps would be lost</source>
        <translation>se’n perdrien els noms de parlant o les marques de temps</translation>
    </message>
    <message>
        <source>change it in that file</source>
        <translation>canvieu-la en aquest fitxer</translation>
    </message>
    <message>
        <source>{path} is over the limit of {max_characters:,} characters.</source>
        <translation>{path} supera el límit de {max_characters} caràcters.</translation>
    </message>
    <message>
        <source>expected the columns start, end and text</source>
        <translation>s’esperaven les columnes start, end i text</translation>
    </message>
    <message>
        <source>left out the words of recordings other than “{stem}”</source>
        <translation>s’han omès les paraules d’enregistraments diferents de «{stem}»</translation>
    </message>
    <message>
        <source>expected a start, an end and text, not “{line}”</source>
        <translation>s’esperava un inici, un final i text, no «{line}»</translation>
    </message>
    <message>
        <source>expected a recording, a channel, a start, a length and a word</source>
        <translation>s’esperava un enregistrament, un canal, un inici, una durada i una paraula</translation>
    </message>
    <message>
        <source>a time must lie between 0 and {limit} hours</source>
        <translation>un temps ha de ser entre 0 i {limit} hores</translation>
    </message>
    <message>
        <source>the text at {start:g} s ends before it starts</source>
        <translation>el text a {start:g} s acaba abans de començar</translation>
    </message>
    <message>
        <source>estimated the times of “{text}”{more}, which had none</source>
        <translation>s’han estimat els temps que faltaven de «{text}»{more}</translation>
    </message>
    <message>
        <source>the JSON is damaged at column {column}</source>
        <translation>el JSON està malmès a la columna {column}</translation>
    </message>
    <message>
        <source>{path} is damaged.</source>
        <translation>{path} està malmès.</translation>
    </message>
    <message>
        <source>write &amp; as &amp;amp; and &lt; as &amp;lt;</source>
        <translation>escriviu &amp; com a &amp;amp; i &lt; com a &amp;lt;</translation>
    </message>
    <message>
        <source>write the character itself, not a name such as &amp;nbsp;</source>
        <translation>escriviu el caràcter mateix, no un nom com ara &amp;nbsp;</translation>
    </message>
    <message>
        <source>put all of it inside &lt;speak&gt; and &lt;/speak&gt;</source>
        <translation>poseu-ho tot entre &lt;speak&gt; i &lt;/speak&gt;</translation>
    </message>
    <message>
        <source>{name}, line {line}, column {column}</source>
        <translation>{name}, línia {line}, columna {column}</translation>
    </message>
    <message>
        <source>{place}: entities are not read; write their text in full.</source>
        <translation>{place}: les entitats no es llegeixen; escriviu-ne el text sencer.</translation>
    </message>
    <message>
        <source>{name} is over the limit of elements nested {deepest} deep.</source>
        <translation>{name} supera el límit de {deepest} nivells d’elements imbricats.</translation>
    </message>
    <message>
        <source>{place}: the limits are {most_elements:,} elements, nested {deepest} deep.</source>
        <translation>{place}: els límits són {most_elements} elements i {deepest} nivells d’imbricació.</translation>
    </message>
    <message>
        <source>{place}: this is not well-formed XML ({cause}); {cure}.</source>
        <translation>{place}: això no és XML ben format ({cause}); {cure}.</translation>
    </message>
    <message>
        <source>mend it</source>
        <translation>corregiu-ho</translation>
    </message>
    <message>
        <source>{reason} in {folder}</source>
        <translation>{reason} a {folder}</translation>
    </message>
    <message>
        <source>lexeme {number}</source>
        <translation>lexema {number}</translation>
    </message>
    <message>
        <source>{path} is XML, but not a PLS lexicon.</source>
        <translation>{path} és XML, però no un lèxic PLS.</translation>
    </message>
    <message>
        <source>{path}, {place}: give it a grapheme, and a phoneme or an alias.</source>
        <translation>{path}, {place}: doneu-li un grafema, i un fonema o un àlies.</translation>
    </message>
    <message>
        <source>{path} has over {most_rows:,} entries; keep the ones you need.</source>
        <translation>{path} té més de {most_rows} entrades; conserveu les que necessiteu.</translation>
    </message>
    <message>
        <source>{path}, lexeme {number}: roles are not kept, so a word is always said one way.</source>
        <translation>{path}, lexema {number}: els rols no es conserven, així que cada paraula es diu sempre igual.</translation>
    </message>
    <message>
        <source>{path}, {place}: this is not well-formed XML; mend it.</source>
        <translation>{path}, {place}: això no és XML ben format; corregiu-ho.</translation>
    </message>
    <message>
        <source>{path} declares XML entities; write their text in full.</source>
        <translation>{path} declara entitats XML; escriviu-ne el text sencer.</translation>
    </message>
    <message>
        <source>{path}, {place}: the alphabet “{alphabet}” is not known; use ipa, x-sampa or x-arpabet.</source>
        <translation>{path}, {place}: l’alfabet «{alphabet}» és desconegut; useu ipa, x-sampa o x-arpabet.</translation>
    </message>
    <message>
        <source>the value is not one that it can have</source>
        <translation>el valor no és cap dels possibles</translation>
    </message>
    <message>
        <source>it has no &apos;{name}&apos;</source>
        <translation>hi falta «{name}»</translation>
    </message>
    <message>
        <source>the value is not a number of {limit:g} or more</source>
        <translation>el valor no és un nombre igual o més gran que {limit:g}</translation>
    </message>
    <message>
        <source>the value is not a number of {limit:g} or less</source>
        <translation>el valor no és un nombre igual o més petit que {limit:g}</translation>
    </message>
    <message>
        <source>the value is not a number that it can have</source>
        <translation>el valor no és un nombre admissible</translation>
    </message>
    <message>
        <source>the row should have {count} values</source>
        <translation>la fila hauria de tenir {count} valors</translation>
    </message>
    <message>
        <source>the list should have {count} or more entries</source>
        <translation>la llista hauria de tenir {count} entrades o més</translation>
    </message>
    <message>
        <source>the list should have {count} or fewer entries</source>
        <translation>la llista hauria de tenir {count} entrades o menys</translation>
    </message>
    <message>
        <source>the value is not a list</source>
        <translation>el valor no és una llista</translation>
    </message>
    <message>
        <source>{name}, line {line}: there are more cells than the {count} columns; put text that has “{separator}” in double quotes.</source>
        <translation>{name}, línia {line}: hi ha més cel·les que les {count} columnes; poseu entre cometes dobles el text que contingui «{separator}».</translation>
    </message>
    <message>
        <source>{name}, line {line}: no column is headed “text”; rename one.</source>
        <translation>{name}, línia {line}: cap columna no es titula «text»; canvieu el nom d’una.</translation>
    </message>
    <message>
        <source>{name}, line {line}: a quotation mark is not closed; inside a cell, double it.</source>
        <translation>{name}, línia {line}: hi ha unes cometes sense tancar; dins d’una cel·la, dupliqueu-les.</translation>
    </message>
    <message>
        <source>{name}, line {line}: a cell is over the limit of {limit:,} characters, or its quotation mark is not closed.</source>
        <translation>{name}, línia {line}: una cel·la supera el límit de {limit} caràcters, o té cometes sense tancar.</translation>
    </message>
    <message>
        <source>{name} has no subtitles; each needs a line of two times, with --&gt;.</source>
        <translation>{name} no té subtítols; cadascun necessita una línia amb dos temps i --&gt;.</translation>
    </message>
    <message>
        <source>{name}, line {number}: write “{line}” as 00:00:01,000 --&gt; 00:00:02,500.</source>
        <translation>{name}, línia {number}: escriviu «{line}» com 00:00:01,000 --&gt; 00:00:02,500.</translation>
    </message>
    <message>
        <source>{name}, line {line}: a subtitle must end after it starts, within {max_hours} hours.</source>
        <translation>{name}, línia {line}: un subtítol ha d’acabar després de començar, i abans de {max_hours} hores.</translation>
    </message>
    <message>
        <source>line {line}</source>
        <translation>línia {line}</translation>
    </message>
    <message>
        <source>{path}, line {number}: “{cell}” is in a column that is not kept; use only word, phones and alias.</source>
        <translation>{path}, línia {number}: «{cell}» és en una columna que no es conserva; useu només word, phones i alias.</translation>
    </message>
    <message>
        <source>Cannot start a second process: {error}.</source>
        <translation>No es pot iniciar un segon procés: {error}.</translation>
    </message>
    <message>
        <source>Entona&apos;s second process was stopped, perhaps because memory ran out.</source>
        <translation>El segon procés d’Entona s’ha aturat, potser per falta de memòria.</translation>
    </message>
    <message>
        <source>a sentence has no sound</source>
        <translation>una frase no té so</translation>
    </message>
    <message>
        <source>{path} is not a recording, so it has no stream or channel to choose.</source>
        <translation>{path} no és un enregistrament, així que no té flux ni canal per a triar.</translation>
    </message>
    <message>
        <source>a clip has no recording</source>
        <translation>un fragment no té gravació</translation>
    </message>
    <message>
        <source>a clip reaches beyond its recording</source>
        <translation>un fragment sobrepassa la seva gravació</translation>
    </message>
    <message>
        <source>Only recorded sentences, or typed ones in one voice, can be joined.</source>
        <translation>Només es poden unir frases gravades, o escrites amb una mateixa veu.</translation>
    </message>
    <message>
        <source>The project&apos;s recording {path} {problem}; put the original back there.</source>
        <translation>L’enregistrament del projecte, {path}, {problem}; torneu-hi a posar l’original.</translation>
    </message>
    <message>
        <source>has another length or sample rate than when it was saved</source>
        <translation>té una altra durada o freqüència de mostreig que quan es va desar</translation>
    </message>
    <message>
        <source>a unit of {name} has an impossible length</source>
        <translation>una unitat de {name} té una durada impossible</translation>
    </message>
    <message>
        <source>the tier “{name}” has the wrong number of labels</source>
        <translation>la capa «{name}» té un nombre incorrecte d’etiquetes</translation>
    </message>
    <message>
        <source>its times are out of order</source>
        <translation>els temps estan desordenats</translation>
    </message>
    <message>
        <source>a sentence has an impossible slot</source>
        <translation>una frase té un interval impossible</translation>
    </message>
    <message>
        <source>a sentence does not have two units for each phone</source>
        <translation>una frase no té dues unitats per fon</translation>
    </message>
    <message>
        <source>its labels do not cover their recording</source>
        <translation>les etiquetes no cobreixen l’enregistrament</translation>
    </message>
    <message>
        <source>a sentence has no voice</source>
        <translation>una frase no té veu</translation>
    </message>
    <message>
        <source>is missing</source>
        <translation>no es troba</translation>
    </message>
    <message>
        <source>A sentence may have {longest_sentence:,} characters.</source>
        <translation>Una frase pot tenir fins a {longest_sentence} caràcters.</translation>
    </message>
    <message>
        <source>There are no F0 targets to write; stylise or drag the pitch first.</source>
        <translation>No hi ha objectius de F0 per escriure; estilitzeu o arrossegueu primer el to.</translation>
    </message>
    <message>
        <source>A target cannot be at {time:.3f} s, as the sentence lasts {length:.3f} s.</source>
        <translation>Un objectiu no pot ser a {time:.3f} s, perquè la frase dura {length:.3f} s.</translation>
    </message>
    <message>
        <source>A target cannot be at {time:.3f} s, in an added pause.</source>
        <translation>Un objectiu no pot ser a {time:.3f} s, dins d’una pausa afegida.</translation>
    </message>
    <message>
        <source>a formant scale</source>
        <translation>una escala de formants</translation>
    </message>
    <message>
        <source>a tilt</source>
        <translation>un pendent</translation>
    </message>
    <message>
        <source> dB per octave</source>
        <translation> dB per octava</translation>
    </message>
    <message>
        <source>a breathiness</source>
        <translation>un grau de veu bufada</translation>
    </message>
    <message>
        <source>an amount of creak</source>
        <translation>un grau de laringalització</translation>
    </message>
    <message>
        <source>a low-pass cutoff</source>
        <translation>una freqüència de tall passabaix</translation>
    </message>
    <message>
        <source>a pitch median</source>
        <translation>una mediana del to</translation>
    </message>
    <message>
        <source>a pitch range factor</source>
        <translation>un factor de rang tonal</translation>
    </message>
    <message>
        <source>There is no voiced sound, so no pitch to change.</source>
        <translation>No hi ha cap tram sonor, així que no hi ha to per canviar.</translation>
    </message>
    <message>
        <source>a formant change</source>
        <translation>un canvi de formant</translation>
    </message>
    <message>
        <source>A sentence may have {most} versions; delete one first.</source>
        <translation>Una frase pot tenir fins a {most} versions; suprimiu-ne una primer.</translation>
    </message>
    <message>
        <source>There is already a version “{name}”; choose another name.</source>
        <translation>Ja hi ha una versió «{name}»; trieu un altre nom.</translation>
    </message>
    <message>
        <source>Give the version a name of 1 to {most} characters.</source>
        <translation>Doneu a la versió un nom d’1 a {most} caràcters.</translation>
    </message>
    <message>
        <source>Every sentence has a version “{name}”; choose another name.</source>
        <translation>Totes les frases tenen una versió «{name}»; trieu un altre nom.</translation>
    </message>
    <message>
        <source>Cutting by tier needs a tier’s name, and other ways of cutting take none.</source>
        <translation>Per tallar per capa cal el nom d’una capa, i les altres maneres de tallar no n’admeten cap.</translation>
    </message>
    <message>
        <source>{name} is empty, as there are no F0 targets.</source>
        <translation>{name} és buit, perquè no hi ha objectius de F0.</translation>
    </message>
    <message>
        <source>{count} of {total} stimuli do not measure as asked; see the column “warning” of {table}. In {file}: {warning}</source>
        <translation>{count} de {total} estímuls no donen la mesura demanada; vegeu la columna «warning» de {table}. A {file}: {warning}</translation>
    </message>
    <message>
        <source>That is {count:,} stimuli, and a set has {most:,} at most; use fewer steps or sentences.</source>
        <translation>Són {count} estímuls, i un conjunt en té {most} com a màxim; useu menys passos o frases.</translation>
    </message>
    <message>
        <source>That is over {hours} hours of sound; export only a part of each sentence.</source>
        <translation>Són més de {hours} hores de so; exporteu només una part de cada frase.</translation>
    </message>
    <message>
        <source>Give the set a short name, with which its files will begin.</source>
        <translation>Doneu al conjunt un nom curt, amb què començaran els dels seus fitxers.</translation>
    </message>
    <message>
        <source>Add from 1 to {most} factors.</source>
        <translation>Afegiu d’1 a {most} factors.</translation>
    </message>
    <message>
        <source>A set can have only one continuum between versions.</source>
        <translation>Un conjunt només pot tenir un continu entre versions.</translation>
    </message>
    <message>
        <source>A factor has from 1 to {most} steps.</source>
        <translation>Un factor té d’1 a {most} passos.</translation>
    </message>
    <message>
        <source>Give that factor in one of these units: {units}.</source>
        <translation>Indiqueu aquest factor en una d’aquestes unitats: {units}.</translation>
    </message>
    <message>
        <source>Give a share from 0 to 1.</source>
        <translation>Indiqueu una proporció de 0 a 1.</translation>
    </message>
    <message>
        <source>A target is a point of F0, energy or a formant.</source>
        <translation>Un objectiu és un punt de F0, d’energia o d’un formant.</translation>
    </message>
    <message>
        <source>Choose the recording to morph towards.</source>
        <translation>Trieu la gravació de destinació del morphing.</translation>
    </message>
    <message>
        <source>“{title}” is no longer in the script; choose the set&apos;s sentences again.</source>
        <translation>«{title}» ja no és al guió; torneu a triar les frases del conjunt.</translation>
    </message>
    <message>
        <source>A linked factor needs one above it with as many steps.</source>
        <translation>Un factor vinculat en necessita un altre a sobre amb el mateix nombre de passos.</translation>
    </message>
    <message>
        <source>{value:g} {unit} is beyond what Entona can make; give the factor a narrower range.</source>
        <translation>{value:g} {unit} queda fora del que Entona pot generar; doneu al factor un rang més estret.</translation>
    </message>
    <message>
        <source>“{title}” has no version named “{name}”; save one, or leave that sentence out.</source>
        <translation>«{title}» no té cap versió anomenada «{name}»; deseu-ne una o ometeu aquesta frase.</translation>
    </message>
    <message>
        <source>“{title}” has {count} targets in that place, so it has no target {number}.</source>
        <translation>«{title}» té {count} objectius en aquest lloc, així que no té objectiu {number}.</translation>
    </message>
    <message>
        <source>There is no “{place}” in “{title}”; give another place, or leave that sentence out.</source>
        <translation>No hi ha «{place}» a «{title}»; indiqueu un altre lloc o ometeu aquesta frase.</translation>
    </message>
    <message>
        <source>The loudness is {found:.1f} LUFS.</source>
        <translation>La sonoritat és de {found:.1f} LUFS.</translation>
    </message>
    <message>
        <source>{name} could not be measured.</source>
        <translation>No s’ha pogut mesurar {name}.</translation>
    </message>
    <message>
        <source>{name} measures {found:.4g}, not {asked:.4g}.</source>
        <translation>{name} mesura {found:.4g}, no {asked:.4g}.</translation>
    </message>
    <message>
        <source>Train the Aligner</source>
        <translation>Entrena l’alineador</translation>
    </message>
    <message>
        <source>The shares of a morph need a recording to morph towards.</source>
        <translation>Les proporcions d’un morphing necessiten una gravació de destinació.</translation>
    </message>
    <message>
        <source>Give a morph one share from 0 to 1, or shares for any of {aspects}.</source>
        <translation>Indiqueu per al morphing una sola proporció de 0 a 1, o proporcions per a qualsevol d’aquests aspectes: {aspects}.</translation>
    </message>
    <message>
        <source>its edits of timbre name a track of another kind</source>
        <translation>les edicions de timbre esmenten un paràmetre d’un altre tipus</translation>
    </message>
    <message>
        <source>{path} has no stimulus set; design one in the window, and save the project.</source>
        <translation>{path} no té cap conjunt d’estímuls; dissenyeu-ne un a la finestra i deseu el projecte.</translation>
    </message>
    <message>
        <source>Name one of the project&apos;s stimulus sets: {names}.</source>
        <translation>Indiqueu un dels conjunts d’estímuls del projecte: {names}.</translation>
    </message>
    <message>
        <source>Type the text to find.</source>
        <translation>Escriviu el text que voleu cercar.</translation>
    </message>
    <message>
        <source>Click where the second sentence should start.</source>
        <translation>Feu clic on hagi de començar la segona frase.</translation>
    </message>
    <message>
        <source>Select the word with which the second sentence should start.</source>
        <translation>Seleccioneu la paraula amb què ha de començar la segona frase.</translation>
    </message>
    <message>
        <source>That would leave nothing of “{text}”; delete it.</source>
        <translation>No quedaria res de «{text}»; suprimiu-la.</translation>
    </message>
    <message>
        <source>{name} lasts {length:.2f} s, and has no sound from clipBegin to clipEnd.</source>
        <translation>{name} dura {length:.2f} s i no té so entre clipBegin i clipEnd.</translation>
    </message>
    <message>
        <source>“{source}” is not fetched; put the file beside the script.</source>
        <translation>«{source}» no es baixa; poseu el fitxer al costat del guió.</translation>
    </message>
    <message>
        <source>there is no voice “{voice}”, so “{name}” speaks.</source>
        <translation>no hi ha cap veu «{voice}», així que parla «{name}».</translation>
    </message>
    <message>
        <source>text in “{language}” is left out, as it asks.</source>
        <translation>el text en «{language}» s’omet, tal com demana.</translation>
    </message>
    <message>
        <source>no voice has “{language}”, so “{name}” reads it.</source>
        <translation>cap veu no té «{language}», així que el llegeix «{name}».</translation>
    </message>
    <message>
        <source>a pause cannot be “{text}”; write it like 0.5 s or 500 ms.</source>
        <translation>una pausa no pot ser «{text}»; escriviu-la com 0.5 s o 500 ms.</translation>
    </message>
    <message>
        <source>There is no format “{format}”; use {formats}.</source>
        <translation>No hi ha cap format «{format}»; useu {formats}.</translation>
    </message>
    <message>
        <source>{name} is over the limit of {max_characters:,} characters.</source>
        <translation>{name} supera el límit de {max_characters} caràcters.</translation>
    </message>
    <message>
        <source>{name} has no words to say.</source>
        <translation>{name} no té paraules per a dir.</translation>
    </message>
    <message>
        <source>The text</source>
        <translation>El text</translation>
    </message>
    <message>
        <source>“{name}” is outside the script&apos;s folder; move it there.</source>
        <translation>«{name}» és fora de la carpeta del guió; moveu-l’hi.</translation>
    </message>
    <message>
        <source>{place}: “{line}” has no words, so it gets no file.</source>
        <translation>{place}: «{line}» no té paraules, així que no genera cap fitxer.</translation>
    </message>
    <message>
        <source>{place}: a subtitle may have {longest_sentence:,} characters.</source>
        <translation>{place}: un subtítol pot tenir fins a {longest_sentence} caràcters.</translation>
    </message>
    <message>
        <source>line {used} has the id “{id}” too.</source>
        <translation>la línia {used} també té l’identificador «{id}».</translation>
    </message>
    <message>
        <source>{place}: “{id}” has no text, so it is left out.</source>
        <translation>{place}: «{id}» no té text, així que s’omet.</translation>
    </message>
    <message>
        <source>{place}: {sounds} describes a sound, and is not said.</source>
        <translation>{place}: {sounds} descriu un so i no es diu.</translation>
    </message>
    <message>
        <source>{place}: “{text}” has no words, so it is left out.</source>
        <translation>{place}: «{text}» no té paraules, així que s’omet.</translation>
    </message>
    <message>
        <source>{place}: the next subtitle overlaps this one, and so waits.</source>
        <translation>{place}: el subtítol següent s’encavalca amb aquest, així que s’espera.</translation>
    </message>
    <message>
        <source>This sentence has no slot; those come from a file of subtitles.</source>
        <translation>Aquesta frase no té interval; els intervals venen d’un fitxer de subtítols.</translation>
    </message>
    <message>
        <source>so it runs over</source>
        <translation>així que es passa de temps</translation>
    </message>
    <message>
        <source>shorten it or lengthen its slot</source>
        <translation>escurceu-la o allargueu-ne l’interval</translation>
    </message>
    <message>
        <source>“{title}” needs {needed:.1f} times its rate to last {length:.2f} s; {fate}.</source>
        <translation>«{title}» necessita {needed:.1f} vegades la seva velocitat per a durar {length:.2f} s; {fate}.</translation>
    </message>
    <message>
        <source>SSML cannot hold the edits of {name}; export that as audio.</source>
        <translation>SSML no admet les edicions de {name}; exporteu-ho com a àudio.</translation>
    </message>
    <message>
        <source>{name} is outside the SSML&apos;s folder, so Entona will not play it.</source>
        <translation>{name} és fora de la carpeta de l’SSML, així que Entona no el reproduirà.</translation>
    </message>
    <message>
        <source>SSML cannot hold changes of timbre; export those as audio.</source>
        <translation>SSML no admet canvis de timbre; exporteu-los com a àudio.</translation>
    </message>
    <message>
        <source>There is no resynthesis called “{name}”; choose psola or hnm.</source>
        <translation>No hi ha cap resíntesi anomenada «{name}»; trieu psola o hnm.</translation>
    </message>
    <message>
        <source> and {count} more</source>
        <translation> i {count} més</translation>
    </message>
    <message>
        <source>The sound does not match {place}.</source>
        <translation>El so no coincideix amb {place}.</translation>
    </message>
    <message>
        <source>{place}, line {line}</source>
        <translation>{place}, línia {line}</translation>
    </message>
    <message>
        <source>{quote} ({count} words)</source>
        <translation>{quote} ({count} paraules)</translation>
    </message>
    <message>
        <source>after {quote}</source>
        <translation>després de {quote}</translation>
    </message>
    <message>
        <source>before {quote}</source>
        <translation>abans de {quote}</translation>
    </message>
    <message>
        <source>{length:.1f} s of sound is not in the transcript, {place}.</source>
        <translation>Hi ha {length:.1f} s de so que no són a la transcripció, {place}.</translation>
    </message>
    <message>
        <source>Written but not heard: {place}.</source>
        <translation>És escrit, però no se sent: {place}.</translation>
    </message>
    <message>
        <source>cannot be read</source>
        <translation>no es pot llegir</translation>
    </message>
    <message>
        <source>has been changed by another program</source>
        <translation>un altre programa l’ha modificada</translation>
    </message>
    <message>
        <source>Give a share of predicted prosody from 0 to 1, such as 0.5.</source>
        <translation>Indiqueu una proporció de prosòdia predita de 0 a 1, com ara 0.5.</translation>
    </message>
    <message>
        <source>There is no selection method “{name}”; choose from {known}.</source>
        <translation>No hi ha cap mètode de selecció «{name}»; trieu entre {known}.</translation>
    </message>
    <message>
        <source>“{other}” and “{name}” are both a {part}; choose one.</source>
        <translation>«{other}» i «{name}» són del mateix tipus ({part}); trieu-ne un.</translation>
    </message>
    <message>
        <source>The voice “{name}” has no /{missing}/, so it says /{used}/.</source>
        <translation>La veu «{name}» no té /{missing}/, així que diu /{used}/.</translation>
    </message>
    <message>
        <source>{path} was not installed: {reason}; ask for it to be exported again.</source>
        <translation>No s’ha instal·lat {path}: {reason}; demaneu que es torni a exportar.</translation>
    </message>
    <message>
        <source>{path} is inside the voice; export it to another folder.</source>
        <translation>{path} és dins de la veu; exporteu-la a una altra carpeta.</translation>
    </message>
    <message>
        <source>{path} needs {size:,.0f} MB; make room on the disk.</source>
        <translation>{path} necessita {size:.0f} MB; allibereu espai al disc.</translation>
    </message>
    <message>
        <source>“{name}” cannot be a folder&apos;s name; give another with --name.</source>
        <translation>«{name}» no pot ser el nom d’una carpeta; indiqueu-ne un altre amb --name.</translation>
    </message>
    <message>
        <source>“{name}” is the bundled voice&apos;s name; give another with --name.</source>
        <translation>«{name}» és el nom de la veu inclosa; indiqueu-ne un altre amb --name.</translation>
    </message>
    <message>
        <source>“{name}” is installed already; add --replace, or give a --name.</source>
        <translation>«{name}» ja està instal·lada; afegiu --replace o indiqueu un --name.</translation>
    </message>
    <message>
        <source>{path} is damaged or is not a voice; make it again with `voice export`.</source>
        <translation>{path} està malmès o no és una veu; torneu-lo a crear amb `voice export`.</translation>
    </message>
    <message>
        <source>it has over {limit:,} files</source>
        <translation>té més de {limit} fitxers</translation>
    </message>
    <message>
        <source>it has no {manifest}, so it is not a voice</source>
        <translation>no té {manifest}, així que no és una veu</translation>
    </message>
    <message>
        <source>it would unpack to {size:,.0f} MB, which no such voice does</source>
        <translation>descomprimit ocuparia {size:.0f} MB, cosa que no és pròpia d’una veu així</translation>
    </message>
    <message>
        <source>The voice in {path} was not installed. {reason}</source>
        <translation>No s’ha instal·lat la veu de {path}. {reason}</translation>
    </message>
    <message>
        <source>{shown} leads outside the voice</source>
        <translation>{shown} porta fora de la veu</translation>
    </message>
    <message>
        <source>{shown} is a link or a device</source>
        <translation>{shown} és un enllaç o un dispositiu</translation>
    </message>
    <message>
        <source>{shown} is encrypted or packed in an unusual way</source>
        <translation>{shown} està xifrat o comprimit de manera inusual</translation>
    </message>
    <message>
        <source>it has {shown} twice</source>
        <translation>conté {shown} dues vegades</translation>
    </message>
    <message>
        <source>{file} is not at the voice&apos;s sample rate.</source>
        <translation>{file} no té la freqüència de mostreig de la veu.</translation>
    </message>
    <message>
        <source>Every recording in {corpus} is excluded; give some another status.</source>
        <translation>Tots els enregistraments de {corpus} estan exclosos; canvieu l’estat d’alguns.</translation>
    </message>
    <message>
        <source>None of the recordings in {corpus} could be used.</source>
        <translation>No s’ha pogut usar cap dels enregistraments de {corpus}.</translation>
    </message>
    <message>
        <source>The voice stays at {rate} Hz for the sake of its projects; for one at {usual} Hz, build it into a new folder.</source>
        <translation>La veu es queda a {rate} Hz pels seus projectes; per a tenir-ne una a {usual} Hz, construïu-la en una carpeta nova.</translation>
    </message>
    <message>
        <source>The voice “{name}” has no domain “{domain}”; choose from {names}.</source>
        <translation>La veu «{name}» no té el domini «{domain}»; trieu entre {names}.</translation>
    </message>
    <message>
        <source>Left out the place at {time:.1f} s. {message}</source>
        <translation>S’ha omès el passatge a {time:.1f} s. {message}</translation>
    </message>
    <message>
        <source>No sentence of it is free of other sound.</source>
        <translation>Cap de les seves frases no és lliure d’altres sons.</translation>
    </message>
    <message>
        <source>The phone at {time:.1f} s is far too long; correct its labels.</source>
        <translation>El fon a {time:.1f} s és massa llarg; corregiu-ne les etiquetes.</translation>
    </message>
    <message>
        <source>The voice in {folder} refers to {name}, which is outside it.</source>
        <translation>La veu de {folder} remet a {name}, que n’és fora.</translation>
    </message>
    <message>
        <source>{voice} holds other files; build the voice into a new folder.</source>
        <translation>{voice} conté altres fitxers; construïu la veu en una carpeta nova.</translation>
    </message>
    <message>
        <source>{voice} is being built already; wait for that.</source>
        <translation>{voice} ja s’està construint; espereu que acabi.</translation>
    </message>
    <message>
        <source>There is no voice “{voice}”; give a voice&apos;s folder or one of: {installed}.</source>
        <translation>No hi ha cap veu «{voice}»; indiqueu la carpeta d’una veu o una d’aquestes: {installed}.</translation>
    </message>
    <message>
        <source>its index has the wrong layout</source>
        <translation>l’índex té una estructura incorrecta</translation>
    </message>
    <message>
        <source>its index does not agree with itself</source>
        <translation>l’índex és incoherent</translation>
    </message>
    <message>
        <source>its index does not agree with its recordings</source>
        <translation>l’índex no concorda amb els enregistraments</translation>
    </message>
    <message>
        <source>its phones are not those of its language</source>
        <translation>els fons no són els de la seva llengua</translation>
    </message>
    <message>
        <source>its models do not agree with its index</source>
        <translation>els models no concorden amb l’índex</translation>
    </message>
    <message>
        <source>{name} is not an array</source>
        <translation>{name} no és una matriu</translation>
    </message>
    <message>
        <source>The voice “{name}” has no recording “{recording}”.</source>
        <translation>La veu «{name}» no té l’enregistrament «{recording}».</translation>
    </message>
    <message>
        <source>The default weights cannot be deleted.</source>
        <translation>Els pesos predeterminats no es poden suprimir.</translation>
    </message>
    <message>
        <source>There are no weights “{name}”; choose from {known}.</source>
        <translation>No hi ha cap joc de pesos «{name}»; trieu entre {known}.</translation>
    </message>
    <message>
        <source>it needs a rule for each cluster, and at most {most}</source>
        <translation>necessita una regla per grup, i com a màxim {most}</translation>
    </message>
    <message>
        <source>a rule asks for an unknown “{name}”</source>
        <translation>una regla demana «{name}», que és desconegut</translation>
    </message>
    <message>
        <source>{path} has no entries; give a word and its phones on each line.</source>
        <translation>{path} no té entrades; poseu una paraula i els seus fons a cada línia.</translation>
    </message>
    <message>
        <source>Cannot tell what to write in {path}; end it in .tsv, .csv or .pls.</source>
        <translation>No se sap què escriure a {path}; acabeu-lo en .tsv, .csv o .pls.</translation>
    </message>
    <message>
        <source>{path} is for the language “{code}”, not {expected}; import it into that language’s dictionary.</source>
        <translation>{path} és per a la llengua «{code}», no {expected}; importeu-lo al diccionari d’aquella llengua.</translation>
    </message>
    <message>
        <source>English SAMPA</source>
        <translation>SAMPA anglès</translation>
    </message>
    <message>
        <source>Spanish SAMPA</source>
        <translation>SAMPA espanyol</translation>
    </message>
    <message>
        <source>TIMIT</source>
        <translation>TIMIT</translation>
    </message>
    <message>
        <source>Festvox</source>
        <translation>Festvox</translation>
    </message>
    <message>
        <source>Own set</source>
        <translation>Conjunt propi</translation>
    </message>
    <message>
        <source>Pauses and others</source>
        <comment>symbols</comment>
        <translation>Pauses i altres</translation>
    </message>
    <message>
        <source>Entona does not know how the dictionary&apos;s phones sound yet; train the aligner on the corpus.</source>
        <translation>Entona encara no sap com sonen els fons del diccionari; entreneu l’alineador amb el corpus.</translation>
    </message>
    <message>
        <source>{path} holds {kind}; only labels with times can be compared.</source>
        <translation>{path} conté {kind}; només es poden comparar etiquetes amb temps.</translation>
    </message>
    <message>
        <source>No label file in {a} has the same name as one in {b}; the first has “{first}” and the second “{second}”.</source>
        <translation>Cap fitxer d’etiquetes de {a} no es diu igual que un de {b}; la primera carpeta té «{first}» i la segona, «{second}».</translation>
    </message>
    <message>
        <source>Nothing could be compared. {error}</source>
        <translation>No s’ha pogut comparar res. {error}</translation>
    </message>
    <message>
        <source>{a} has {first}, and {b} has {second}; give the tiers to compare the same name.</source>
        <translation>{a} té {first}, i {b} té {second}; poseu el mateix nom a les capes que vulgueu comparar.</translation>
    </message>
    <message>
        <source>{folder} has no label files.</source>
        <translation>{folder} no té fitxers d’etiquetes.</translation>
    </message>
    <message>
        <source>no tiers</source>
        <translation>zero capes</translation>
    </message>
    <message>
        <source>There is no file or folder {path}.</source>
        <translation>No existeix el fitxer o la carpeta {path}.</translation>
    </message>
    <message>
        <source>The alphabet is taken from the labels. {error}</source>
        <translation>L’alfabet es dedueix de les etiquetes. {error}</translation>
    </message>
    <message>
        <source>The transcript of {name} has changed on disk; it now says “{text}”.</source>
        <translation>La transcripció de {name} ha canviat al disc; ara diu «{text}».</translation>
    </message>
    <message>
        <source>The transcript was changed</source>
        <translation>Es va canviar la transcripció</translation>
    </message>
    <message>
        <source>Another Entona is writing to this corpus; try again, or if none is running, delete {path}.</source>
        <translation>Una altra instància d’Entona està escrivint en aquest corpus; torneu-ho a provar o, si no n’hi ha cap en marxa, suprimiu {path}.</translation>
    </message>
    <message>
        <source>{folder} has no recordings; give the folder that holds them.</source>
        <translation>{folder} no té gravacions; indiqueu la carpeta que les conté.</translation>
    </message>
    <message>
        <source>The search stopped at {count:,} hits.</source>
        <translation>La cerca s’ha aturat als {count} resultats.</translation>
    </message>
    <message>
        <source>{name} could not be aligned. {error}</source>
        <translation>No s’ha pogut alinear {name}. {error}</translation>
    </message>
    <message>
        <source>No file has a tier named “{name}”; choose from {names}.</source>
        <translation>Cap fitxer no té una capa anomenada «{name}»; trieu entre {names}.</translation>
    </message>
    <message>
        <source>Its files have changed since the preview.</source>
        <translation>Els seus fitxers han canviat des de la previsualització.</translation>
    </message>
    <message>
        <source>Use one pair of brackets, around what to select. To find a bracket, put = before it.</source>
        <translation>Useu un sol parell de claudàtors, al voltant del que vulgueu seleccionar. Per cercar un claudàtor, poseu-hi = al davant.</translation>
    </message>
    <message>
        <source>“&amp;{name}” is no relation; use {known}.</source>
        <translation>«&amp;{name}» no és una relació; useu {known}.</translation>
    </message>
    <message>
        <source>Replace in the corpus</source>
        <translation>Substitueix al corpus</translation>
    </message>
    <message>
        <source>Put brackets around the one label to replace, as in “the [rain]”.</source>
        <translation>Poseu entre claudàtors l’única etiqueta que vulgueu substituir, com a «la [pluja]».</translation>
    </message>
    <message>
        <source>{name} was left as it is. {error}</source>
        <translation>{name} s’ha deixat com estava. {error}</translation>
    </message>
    <message>
        <source>{count:,} of the hits are left out, as their phones are in no label file yet.</source>
        <translation>Resultats omesos perquè els seus fons encara no són en cap fitxer d’etiquetes: {count}.</translation>
    </message>
    <message>
        <source>{folder} has no replacement to undo.</source>
        <translation>{folder} no té cap substitució per desfer.</translation>
    </message>
    <message>
        <source>{path} names a file outside the corpus; delete it.</source>
        <translation>Suprimiu {path}, que anomena un fitxer de fora del corpus.</translation>
    </message>
    <message>
        <source>{name} has changed since, and is not undone.</source>
        <translation>{name} ha canviat des d’aleshores, i no es restaura.</translation>
    </message>
    <message>
        <source>The dictionary lacks these words, which get the phone spn: {words}{more}.</source>
        <translation>Al diccionari falten aquestes paraules, que reben el fon spn: {words}{more}.</translation>
    </message>
    <message>
        <source>The corpus&apos;s dictionary {path} is missing; put it back, or choose another.</source>
        <translation>Falta el diccionari del corpus, {path}; torneu-lo al seu lloc o trieu-ne un altre.</translation>
    </message>
    <message>
        <source>{folder} has no trained models; run `entona corpus train` on it.</source>
        <translation>{folder} no té models entrenats; executeu `entona corpus train` amb aquesta carpeta.</translation>
    </message>
    <message>
        <source>Entona does not know the dictionary&apos;s phones, and learns how they sound.</source>
        <translation>Entona no coneix els fons del diccionari, i aprèn com sonen.</translation>
    </message>
    <message>
        <source>None of the recordings could be aligned, so there is nothing to train on; see that the transcripts, the language and any dictionary are theirs.</source>
        <translation>No s’ha pogut alinear cap gravació, així que no hi ha res amb què entrenar; comproveu que les transcripcions, la llengua i el diccionari, si n’hi ha, els corresponen.</translation>
    </message>
    <message>
        <source>There are only {seconds:.0f} s of sound to learn the dictionary&apos;s phones from, so expect mistakes; a few minutes are enough.</source>
        <translation>Només hi ha {seconds:.0f} s de so per aprendre els fons del diccionari, així que hi haurà errors; n’hi ha prou amb uns minuts.</translation>
    </message>
    <message>
        <source>“{name}” does not hold phones; choose a tier that does.</source>
        <translation>«{name}» no conté fons; trieu una capa que en tingui.</translation>
    </message>
    <message>
        <source>There is no ToBI system “{name}”; choose {names}.</source>
        <translation>No existeix el sistema ToBI «{name}»; trieu entre {names}.</translation>
    </message>
    <message>
        <source>{name} has other labels, which would be replaced.</source>
        <translation>{name} té altres etiquetes, que se substituirien.</translation>
    </message>
    <message>
        <source>{path} holds {kind}, and no labels.</source>
        <translation>{path} conté {kind}, i cap etiqueta.</translation>
    </message>
    <message>
        <source>{path} is timed text; give it as a transcript, or convert it to a TextGrid.</source>
        <translation>{path} és text amb temps; useu-lo com a transcripció o convertiu-lo en un TextGrid.</translation>
    </message>
    <message>
        <source>This recording has no tier of words; align its transcript first.</source>
        <translation>Aquesta gravació no té capa de paraules; alineeu-ne primer la transcripció.</translation>
    </message>
    <message>
        <source>Every word already has a point at its end.</source>
        <translation>Totes les paraules ja tenen un punt al final.</translation>
    </message>
    <message>
        <source>There is no room for “{word}” at {time:.1f} s between the labels that are kept.</source>
        <translation>No hi ha lloc per a «{word}» a {time:.1f} s entre les etiquetes que es conserven.</translation>
    </message>
    <message>
        <source>Some utterances were not aligned ({count}). {error}</source>
        <translation>Algunes emissions no s’han alineat ({count}). {error}</translation>
    </message>
    <message>
        <source>Entona has not rewritten {path}, so it has no earlier version.</source>
        <translation>Entona no ha reescrit {path}, així que no té cap versió anterior.</translation>
    </message>
    <message>
        <source>{path} has no version {number}; choose from 1 to {count}.</source>
        <translation>{path} no té la versió {number}; trieu d’1 a {count}.</translation>
    </message>
    <message>
        <source>The tiers&apos; closed lists are not used. {error}</source>
        <translation>No s’usen les llistes tancades de les capes. {error}</translation>
    </message>
    <message>
        <source>another speaker</source>
        <translation>un altre parlant</translation>
    </message>
    <message>
        <source>overlapping speech</source>
        <translation>parla encavalcada</translation>
    </message>
    <message>
        <source>a doubtful place</source>
        <translation>un lloc dubtós</translation>
    </message>
    <message>
        <source>too short</source>
        <translation>massa curt</translation>
    </message>
    <message>
        <source>too long, with no place between words to divide</source>
        <translation>massa llarg, sense cap lloc entre paraules per on dividir-lo</translation>
    </message>
    <message>
        <source>It has no tier of intervals called “{name}”; it has {names}.</source>
        <translation>No té cap capa d’intervals anomenada «{name}»; té {names}.</translation>
    </message>
    <message>
        <source>It has no words to divide into sentences; give it a transcript.</source>
        <translation>No té paraules per dividir en frases; afegiu-hi una transcripció.</translation>
    </message>
    <message>
        <source>There is no clip to export. Left out: {reasons}.</source>
        <translation>No hi ha cap fragment per exportar. Omesos: {reasons}.</translation>
    </message>
    <message>
        <source>Clips in {folder}: {count:,}, of {minutes:.1f} minutes in all.</source>
        <translation>Fragments a {folder}: {count}, amb {minutes:.1f} minuts en total.</translation>
    </message>
    <message>
        <source>Left out: {reasons}. {table} lists them.</source>
        <translation>Omesos: {reasons}. {table} els enumera.</translation>
    </message>
    <message>
        <source>Nobody is called “{speaker}” there; the speakers are: {speakers}.</source>
        <translation>Allà ningú no es diu «{speaker}»; els parlants són: {speakers}.</translation>
    </message>
    <message>
        <source>Nothing is labelled there.</source>
        <translation>Allà no hi ha res etiquetat.</translation>
    </message>
    <message>
        <source>Clips with no text, which {metadata} does not list: {count:,}.</source>
        <translation>Fragments sense text, que no figuren a {metadata}: {count}.</translation>
    </message>
    <message>
        <source>{folder} holds other files; export the dataset to a new folder.</source>
        <translation>{folder} conté altres fitxers; exporteu el conjunt de dades a una carpeta nova.</translation>
    </message>
    <message>
        <source>{path} is not as Entona exported it, and stays as it is; export to a new folder.</source>
        <translation>{path} no està com el va exportar Entona i no es modifica; exporteu a una carpeta nova.</translation>
    </message>
    <message>
        <source>{folder} is a file; give a folder for the dataset.</source>
        <translation>{folder} és un fitxer; indiqueu una carpeta per al conjunt de dades.</translation>
    </message>
    <message>
        <source>Cannot cut by “{by}”; choose sentence, pause or tier.</source>
        <translation>No es pot tallar per «{by}»; trieu sentence, pause o tier.</translation>
    </message>
    <message>
        <source>Give a shortest clip of 0 s or more, and a longest one above that.</source>
        <translation>Indiqueu 0 s o més per al fragment més curt, i un valor més gran per al més llarg.</translation>
    </message>
    <message>
        <source>Give a margin from 0 to {most:g} s, and under half of the longest clip.</source>
        <translation>Indiqueu un marge de 0 a {most:g} s, i inferior a la meitat del fragment més llarg.</translation>
    </message>
    <message>
        <source>Give a pause of more than 0 s to cut at.</source>
        <translation>Indiqueu una pausa de més de 0 s per on tallar.</translation>
    </message>
    <message>
        <source>Give a depth of {depths}.</source>
        <translation>Indiqueu una d’aquestes profunditats: {depths}.</translation>
    </message>
    <message>
        <source>{path} belongs to the recording {name}, and stays as it is; choose another name.</source>
        <translation>{path} pertany a la gravació {name} i no es modifica; trieu un altre nom.</translation>
    </message>
    <message>
        <source>In sentence {number}: {problem}</source>
        <translation>A la frase {number}: {problem}</translation>
    </message>
    <message>
        <source>There is no voiced sound at “{place}” in “{title}”; give another place.</source>
        <translation>«{place}» no és sonor a «{title}»; indiqueu un altre lloc.</translation>
    </message>
    <message>
        <source>That place lasts {length:.0f} ms, and must keep at least {shortest:g} ms; give the factor a narrower range.</source>
        <translation>Aquest lloc dura {length:.0f} ms i ha de conservar almenys {shortest:g} ms; doneu al factor un rang més estret.</translation>
    </message>
    <message>
        <source>sound</source>
        <translation>so</translation>
    </message>
    <message>
        <source>plain text</source>
        <translation>text sense format</translation>
    </message>
    <message>
        <source>subtitles</source>
        <translation>subtítols</translation>
    </message>
    <message>
        <source>a transcript with times</source>
        <translation>una transcripció amb temps</translation>
    </message>
    <message>
        <source>a table</source>
        <translation>una taula</translation>
    </message>
    <message>
        <source>lip sync</source>
        <translation>sincronització labial</translation>
    </message>
    <message>
        <source>a pronunciation lexicon</source>
        <translation>un lèxic de pronunciació</translation>
    </message>
    <message>
        <source>a cut list</source>
        <translation>una llista de talls</translation>
    </message>
    <message>
        <source>Entona&apos;s own data</source>
        <translation>dades pròpies d’Entona</translation>
    </message>
    <message>
        <source>a project</source>
        <translation>un projecte</translation>
    </message>
    <message>
        <source>a voice</source>
        <translation>una veu</translation>
    </message>
    <message>
        <source>data of an unknown kind</source>
        <translation>dades de tipus desconegut</translation>
    </message>
    <message>
        <source>{source} has no tier of phones; name one with --tier, or leave out --alphabet.</source>
        <translation>{source} no té capa de fons; indiqueu-ne una amb --tier, o traieu --alphabet.</translation>
    </message>
    <message>
        <source>{source} has no tiers; leave out {flag}.</source>
        <translation>{source} no té capes; traieu {flag}.</translation>
    </message>
    <message>
        <source>{name} has overlapping labels, and cannot be rewritten; convert it to a TextGrid.</source>
        <translation>{name} té etiquetes encavalcades i no es pot reescriure; convertiu-lo en un TextGrid.</translation>
    </message>
    <message>
        <source>{name} cannot hold these tiers, so it is left as it was.</source>
        <translation>{name} no admet aquestes capes, així que es deixa com estava.</translation>
    </message>
    <message>
        <source>{path} holds {old}, not {new}, and stays as it is; choose another name.</source>
        <translation>{path} conté {old}, no {new}, i no es modifica; trieu un altre nom.</translation>
    </message>
    <message>
        <source>{path} holds {old} that was made for something else, and stays as it is; choose another name.</source>
        <translation>{path} conté {old} amb una altra finalitat, i no es modifica; trieu un altre nom.</translation>
    </message>
    <message>
        <source>The version {path} is damaged; choose another.</source>
        <translation>La versió {path} està malmesa; trieu-ne una altra.</translation>
    </message>
    <message>
        <source>Ask for syllables, ToBI tiers or both.</source>
        <translation>Demaneu síl·labes, capes ToBI o totes dues coses.</translation>
    </message>
    <message>
        <source>{path} is neither a recording nor a corpus.</source>
        <translation>{path} no és ni una gravació ni un corpus.</translation>
    </message>
    <message>
        <source>{path} has no phones to make syllables from; give it a transcript.</source>
        <translation>{path} no té fons amb què formar síl·labes; afegiu-hi una transcripció.</translation>
    </message>
    <message>
        <source>{path} keeps its labels. {reason}</source>
        <translation>{path} conserva les seves etiquetes. {reason}</translation>
    </message>
    <message>
        <source>Left out {name}. {error}</source>
        <translation>S’ha omès {name}. {error}</translation>
    </message>
    <message>
        <source>Recordings trained on: {recordings:,}. Corrected boundaries: {boundaries:,}. Files aligned again: {realigned:,}. Kept as they were: {kept:,}.</source>
        <translation>Gravacions usades per entrenar: {recordings}. Fronteres corregides: {boundaries}. Fitxers realineats: {realigned}. Conservats com estaven: {kept}.</translation>
    </message>
    <message>
        <source>{name} was not aligned. {error}</source>
        <translation>No s’ha alineat {name}. {error}</translation>
    </message>
    <message>
        <source>There are no recordings in {folder}.</source>
        <translation>No hi ha gravacions a {folder}.</translation>
    </message>
    <message>
        <source>{folder} is inside the corpus, which would hold its speech twice; choose another.</source>
        <translation>{folder} és dins del corpus, que contindria la seva parla dues vegades; trieu una altra carpeta.</translation>
    </message>
    <message>
        <source>{path} is not a corpus, so it has no checked files.</source>
        <translation>{path} no és un corpus, així que no té fitxers revisats.</translation>
    </message>
    <message>
        <source>not checked</source>
        <translation>sense revisar</translation>
    </message>
    <message>
        <source>{labels} has no recording of the same name beside it; open the recording, and give it this file.</source>
        <translation>{labels} no té al costat cap gravació del mateix nom; obriu la gravació i assigneu-li aquest fitxer.</translation>
    </message>
    <message>
        <source>{path} is not a recording, so it takes no label file.</source>
        <translation>{path} no és una gravació, així que no admet cap fitxer d’etiquetes.</translation>
    </message>
    <message>
        <source>The alphabet cannot be “{name}”; choose {names}.</source>
        <translation>L’alfabet no pot ser «{name}»; trieu entre {names}.</translation>
    </message>
    <message>
        <source>In “{tier}”, these labels could not be written in {alphabet} and were kept: {labels}.</source>
        <translation>A «{tier}», aquestes etiquetes no s’han pogut escriure en {alphabet} i s’han conservat: {labels}.</translation>
    </message>
    <message>
        <source>“{text}” cannot be the replacement; write a group of the pattern as \1, and a backslash as \\.</source>
        <translation>«{text}» no pot ser la substitució; escriviu un grup del patró com a \1, i una barra inversa com a \\.</translation>
    </message>
    <message>
        <source>“{text}” is not a regular expression: {fault}.</source>
        <translation>«{text}» no és una expressió regular: {fault}.</translation>
    </message>
    <message>
        <source>“{text}” takes too long to match; use fewer repeats inside repeats.</source>
        <translation>Cercar «{text}» triga massa; useu menys repeticions dins de repeticions.</translation>
    </message>
    <message>
        <source>{voice} came with Entona; build yours into a new folder.</source>
        <translation>{voice} ve amb Entona; creeu la vostra veu en una carpeta nova.</translation>
    </message>
    <message>
        <source>{voice} holds a voice that was built from other recordings than {corpus}; add --replace to delete it, or build into another folder.</source>
        <translation>{voice} conté una veu creada amb gravacions diferents de les de {corpus}; afegiu --replace per suprimir-la, o creeu la nova en una altra carpeta.</translation>
    </message>
    <message>
        <source>{path} is inside {voice}, and would be deleted with it; move it out first.</source>
        <translation>{path} és dins de {voice} i se suprimiria amb ella; traieu-lo primer d’allà.</translation>
    </message>
    <message>
        <source>{path} does not look like a dictionary; give a word and its phones on each line, with a space between phones.</source>
        <translation>{path} no sembla un diccionari; poseu a cada línia una paraula i els seus fons, separats per espais.</translation>
    </message>
    <message>
        <source>{path}, {place}: “{word}” has over {most_phones} phones; give one word on each line.</source>
        <translation>{path}, {place}: «{word}» té més de {most_phones} fons; poseu una sola paraula a cada línia.</translation>
    </message>
    <message>
        <source>Replaced what the dictionary had for “{lost}”.</source>
        <translation>S’ha substituït el que el diccionari tenia per a «{lost}».</translation>
    </message>
    <message>
        <source>“{name}” is not a phone of the dictionary; use {symbols}.</source>
        <translation>«{name}» no és un fon del diccionari; useu {symbols}.</translation>
    </message>
    <message>
        <source>The CMU dictionary is missing; reinstall Entona.</source>
        <translation>Falta el diccionari CMU; reinstal·leu Entona.</translation>
    </message>
    <message>
        <source>eSpeak NG cannot read its data; reinstall Entona.</source>
        <translation>eSpeak NG no pot llegir les seves dades; reinstal·leu Entona.</translation>
    </message>
    <message>
        <source>eSpeak NG has no voice “{voice}”; reinstall Entona.</source>
        <translation>eSpeak NG no té la veu «{voice}»; reinstal·leu Entona.</translation>
    </message>
    <message>
        <source>The words are all in capitals, so they are stored in small letters.</source>
        <translation>Totes les paraules són en majúscules, així que es desen en minúscules.</translation>
    </message>
    <message>
        <source>These phones were read as the language&apos;s nearest: {pairs}. To keep a dictionary&apos;s own phones, align with it instead.</source>
        <translation>Aquests fons s’han llegit com els més propers de la llengua: {pairs}. Per conservar els fons propis d’un diccionari, useu-lo per alinear en lloc d’importar-lo.</translation>
    </message>
    <message>
        <source>Left out the entries with these unknown phones ({count:,} in all): {names}.</source>
        <translation>S’han omès les entrades amb aquests fons desconeguts ({count} en total): {names}.</translation>
    </message>
    <message>
        <source>There is no language “{code}”; choose {language_codes}, or a basic one from `entona languages`.</source>
        <translation>No hi ha cap llengua «{code}»; trieu {language_codes}, o una de bàsica d’`entona languages`.</translation>
    </message>
    <message>
        <source>{place}: write {slot} as {{GROUP:KIND}}, with a group it has.</source>
        <translation>{place}: escriviu {slot} com a {{GROUP:KIND}}, amb un grup que tingui.</translation>
    </message>
    <message>
        <source>{place}: define “{kind}” in parts.tsv, and not by itself.</source>
        <translation>{place}: definiu «{kind}» a parts.tsv, i no en funció de si mateix.</translation>
    </message>
    <message>
        <source>“{code}” has no way to read text as “{kind}”.</source>
        <translation>«{code}» no té manera de llegir text com a «{kind}».</translation>
    </message>
    <message>
        <source>{path}, line {number}</source>
        <translation>{path}, línia {number}</translation>
    </message>
    <message>
        <source>The reading patterns of “{code}”</source>
        <translation>Els patrons de lectura de «{code}»</translation>
    </message>
    <message>
        <source>{place}: define &lt;{name}&gt; in patterns.tsv, and not by itself.</source>
        <translation>{place}: definiu &lt;{name}&gt; a patterns.tsv, i no en funció de si mateix.</translation>
    </message>
    <message>
        <source>{place}: a pattern may have {longest_pattern:,} characters, with its names written out.</source>
        <translation>{place}: un patró pot tenir fins a {longest_pattern} caràcters, amb els noms desplegats.</translation>
    </message>
    <message>
        <source>{place}: give {columns}, with tabs between.</source>
        <translation>{place}: indiqueu {columns}, separats per tabuladors.</translation>
    </message>
    <message>
        <source>{place}: a pattern is wrong ({reason}); mend it.</source>
        <translation>{place}: un patró és incorrecte ({reason}); corregiu-lo.</translation>
    </message>
    <message>
        <source>{place}: a pattern repeats or nests too much; mend it.</source>
        <translation>{place}: un patró es repeteix o s’imbrica massa; corregiu-lo.</translation>
    </message>
    <message>
        <source>Type at least one phone, for example ɹ ˈeɪ n.</source>
        <translation>Escriviu almenys un fon, per exemple ɹ ˈeɪ n.</translation>
    </message>
    <message>
        <source>“{sign}” in “{text}” is not a phone of this language; use {symbols}.</source>
        <translation>«{sign}», a «{text}», no és un fon d’aquesta llengua; useu {symbols}.</translation>
    </message>
    <message>
        <source>{path} has {count} phones; list from 1 to {most_phones}.</source>
        <translation>{path} té {count} fons; llisteu-ne d’1 a {most_phones}.</translation>
    </message>
    <message>
        <source>{path} needs a line that names its columns: {needed}.</source>
        <translation>{path} necessita una línia que n’anomeni les columnes: {needed}.</translation>
    </message>
    <message>
        <source>“{symbol}” is not a phone; write one in IPA, without stress</source>
        <translation>«{symbol}» no és un fon; escriviu-ne un en AFI, sense accent</translation>
    </message>
    <message>
        <source>“{symbol}” is listed twice; remove one</source>
        <translation>«{symbol}» apareix dues vegades; traieu-ne una</translation>
    </message>
    <message>
        <source>arpabet cannot be “{value}”; name English phones, as in N Y|N</source>
        <translation>arpabet no pot ser «{value}»; indiqueu fons anglesos, com a N Y|N</translation>
    </message>
    <message>
        <source>the variant “{variant}” is not in the table; add it</source>
        <translation>la variant «{variant}» no és a la taula; afegiu-la-hi</translation>
    </message>
    <message>
        <source>{name} cannot be “{value}”; give a number from 0 to 1</source>
        <translation>{name} no pot ser «{value}»; indiqueu un nombre de 0 a 1</translation>
    </message>
    <message>
        <source>a pattern may have {largest} symbols, {deepest} brackets deep; divide this one.</source>
        <translation>un patró pot tenir {largest} símbols i {deepest} nivells de parèntesis; dividiu aquest.</translation>
    </message>
    <message>
        <source>a letter or a class</source>
        <translation>una lletra o una classe</translation>
    </message>
    <message>
        <source>{operator} needs a letter or a class, and not a longer pattern.</source>
        <translation>{operator} necessita una lletra o una classe, no un patró més llarg.</translation>
    </message>
    <message>
        <source>there is no class “{text}”; define it above, or use small letters.</source>
        <translation>no hi ha cap classe «{text}»; definiu-la més amunt o useu minúscules.</translation>
    </message>
    <message>
        <source>write stress as 1 or 2 after the vowel, as in a1.</source>
        <translation>escriviu l’accent com a 1 o 2 després de la vocal, com en a1.</translation>
    </message>
    <message>
        <source>words are read in small letters; write them so here.</source>
        <translation>les paraules es llegeixen en minúscules; escriviu-les així aquí.</translation>
    </message>
    <message>
        <source>a stress</source>
        <translation>un accent</translation>
    </message>
    <message>
        <source>{ } cannot hold a stress or “!”; use ( | ).</source>
        <translation>{ } no pot contenir un accent ni «!»; useu ( | ).</translation>
    </message>
    <message>
        <source>a letter, a class or “}”</source>
        <translation>una lletra, una classe o «}»</translation>
    </message>
    <message>
        <source>“{text}” is not one letter or phone; put spaces in, or use ( | ).</source>
        <translation>«{text}» no és una sola lletra o fon; poseu-hi espais o useu ( | ).</translation>
    </message>
    <message>
        <source>a class after the arrow needs one of the same size before it.</source>
        <translation>una classe després de la fletxa en necessita una de la mateixa mida abans.</translation>
    </message>
    <message>
        <source>the limit is {limit:,} characters.</source>
        <translation>el límit és de {limit} caràcters.</translation>
    </message>
    <message>
        <source>the limit is {limit} steps; join some.</source>
        <translation>el límit és de {limit} passos; uniu-ne alguns.</translation>
    </message>
    <message>
        <source>a class&apos;s name with a capital, or [exceptions] above this line</source>
        <translation>un nom de classe amb majúscula, o [exceptions] abans d’aquesta línia</translation>
    </message>
    <message>
        <source>a class such as {a e i}</source>
        <translation>una classe com ara {a e i}</translation>
    </message>
    <message>
        <source>letters, a class, or 0 for nothing</source>
        <translation>lletres, una classe o 0 per a no res</translation>
    </message>
    <message>
        <source># ( ) ? * + and ! belong in the context, after “/”.</source>
        <translation># ( ) ? * + i ! van al context, després de «/».</translation>
    </message>
    <message>
        <source>a rule may change {limit} symbols; divide it.</source>
        <translation>una regla pot canviar fins a {limit} símbols; dividiu-la.</translation>
    </message>
    <message>
        <source>the rules are over {limit:,} symbols; list words under [exceptions].</source>
        <translation>les regles superen els {limit} símbols; poseu les paraules a [exceptions].</translation>
    </message>
    <message>
        <source>a rule belongs to a [step], not to [exceptions].</source>
        <translation>una regla va en un [pas], no a [exceptions].</translation>
    </message>
    <message>
        <source>an exception is one word, “=” and how it is said.</source>
        <translation>una excepció és una paraula, «=» i com es diu.</translation>
    </message>
    <message>
        <source>the end of the line</source>
        <translation>el final de la línia</translation>
    </message>
    <message>
        <source>a step&apos;s options are “syllables” and “across words”.</source>
        <translation>les opcions d’un pas són «syllables» i «across words».</translation>
    </message>
    <message>
        <source>“_”, which stands for what is rewritten</source>
        <translation>«_», que representa el que es reescriu</translation>
    </message>
    <message>
        <source>another spelling, or phones between slashes</source>
        <translation>una altra grafia, o fons entre barres</translation>
    </message>
    <message>
        <source>by the end of this step a word is many times its length; insert less.</source>
        <translation>al final d’aquest pas una paraula multiplica la seva llargada; inseriu menys.</translation>
    </message>
    <message>
        <source>{file}, line {line}, column {column}: {reason}</source>
        <translation>{file}, línia {line}, columna {column}: {reason}</translation>
    </message>
    <message>
        <source>expected {wanted}, but found {found}.</source>
        <translation>s’esperava {wanted}, però s’ha trobat {found}.</translation>
    </message>
    <message>
        <source>The text is over the limit of {max_characters:,} characters.</source>
        <translation>El text supera el límit de {max_characters} caràcters.</translation>
    </message>
    <message>
        <source>{place}: put the text inside &lt;speak&gt;.</source>
        <translation>{place}: poseu el text dins de &lt;speak&gt;.</translation>
    </message>
    <message>
        <source>{place}: &lt;{tag}&gt; needs the attribute {required}.</source>
        <translation>{place}: &lt;{tag}&gt; necessita l’atribut {required}.</translation>
    </message>
    <message>
        <source>lexicons are not fetched; import them into your dictionary</source>
        <translation>els lèxics no es baixen; importeu-los al vostre diccionari</translation>
    </message>
    <message>
        <source>it is kept as an event</source>
        <translation>es conserva com a esdeveniment</translation>
    </message>
    <message>
        <source>its text is spoken as it is</source>
        <translation>el seu text es diu tal qual</translation>
    </message>
    <message>
        <source>&lt;{tag}&gt; is not SSML, so {fate}</source>
        <translation>&lt;{tag}&gt; no és SSML, així que {fate}</translation>
    </message>
    <message>
        <source>the attribute {name} of &lt;{tag}&gt; has no effect</source>
        <translation>l’atribut {name} de &lt;{tag}&gt; no té efecte</translation>
    </message>
    <message>
        <source>{place}: {error} Any text in &lt;audio&gt; is said instead.</source>
        <translation>{place}: {error} En lloc seu es diu el text que hi hagi a &lt;audio&gt;.</translation>
    </message>
    <message>
        <source>{place}: use the alphabet ipa, x-sampa or x-arpabet.</source>
        <translation>{place}: useu l’alfabet ipa, x-sampa o x-arpabet.</translation>
    </message>
    <message>
        <source>{place}: a word may have up to {most_phones} phones.</source>
        <translation>{place}: una paraula pot tenir fins a {most_phones} fons.</translation>
    </message>
    <message>
        <source>{place}: “{written}” is no known {kind}; it is read as usual.</source>
        <translation>{place}: «{written}» no es reconeix com a {kind}; es llegeix com de costum.</translation>
    </message>
    <message>
        <source>a time of up to {limit} s, such as 700ms or 2s</source>
        <translation>un temps de fins a {limit} s, com ara 700ms o 2s</translation>
    </message>
    <message>
        <source>a time such as 700ms or 2s</source>
        <translation>un temps com ara 700ms o 2s</translation>
    </message>
    <message>
        <source>from 10% to 400%, or x-slow to x-fast</source>
        <translation>de 10% a 400%, o de x-slow a x-fast</translation>
    </message>
    <message>
        <source>+2st, -10%, +20Hz, 120Hz, or x-low to x-high</source>
        <translation>+2st, -10%, +20Hz, 120Hz, o de x-low a x-high</translation>
    </message>
    <message>
        <source>+50%, +2st, 60Hz, or x-low to x-high</source>
        <translation>+50%, +2st, 60Hz, o de x-low a x-high</translation>
    </message>
    <message>
        <source>targets such as (0%,+2st) (100%,-10%)</source>
        <translation>objectius com ara (0%,+2st) (100%,-10%)</translation>
    </message>
    <message>
        <source>+6dB, silent, or x-soft to x-loud</source>
        <translation>+6dB, silent, o de x-soft a x-loud</translation>
    </message>
    <message>
        <source>strong, moderate, none or reduced</source>
        <translation>strong, moderate, none o reduced</translation>
    </message>
    <message>
        <source>{place}: {name} cannot be “{text}”; give {example}.</source>
        <translation>{place}: {name} no pot ser «{text}»; indiqueu {example}.</translation>
    </message>
    <message>
        <source>Entona cannot tell which phones of the tier “{name}” are vowels, so it cannot divide them into syllables.</source>
        <translation>Entona no sap quins fons de la capa «{name}» són vocals, així que no els pot agrupar en síl·labes.</translation>
    </message>
    <message>
        <source>Not all of your dictionary is used: {fault}</source>
        <translation>No s’usa tot el vostre diccionari: {fault}</translation>
    </message>
    <message>
        <source>There is nothing to say in “{text}”; type some words.</source>
        <translation>No hi ha res a dir a «{text}»; escriviu alguna paraula.</translation>
    </message>
    <message>
        <source>The text is empty; type some words.</source>
        <translation>El text és buit; escriviu alguna paraula.</translation>
    </message>
    <message>
        <source>Mend your dictionary first: {fault}</source>
        <translation>Corregiu primer el diccionari: {fault}</translation>
    </message>
    <message>
        <source>A dictionary may have up to {most_entries:,} entries.</source>
        <translation>Un diccionari pot tenir fins a {most_entries} entrades.</translation>
    </message>
    <message>
        <source>The word is missing; type it as it is written.</source>
        <translation>Falta la paraula; poseu-la tal com s’escriu.</translation>
    </message>
    <message>
        <source>Give “{word}” either phones or an alias.</source>
        <translation>Doneu a «{word}» o bé fons o bé un àlies.</translation>
    </message>
    <message>
        <source>The entry for “{word}” is too long; keep to {most_letters} letters, {most_phones} phones and an alias of {most_alias} letters.</source>
        <translation>L’entrada de «{word}» és massa llarga; no passeu de {most_letters} lletres, {most_phones} fons i un àlies de {most_alias} lletres.</translation>
    </message>
    <message>
        <source>The entry for “{shown}” has an invisible character; type it again.</source>
        <translation>L’entrada de «{shown}» té un caràcter invisible; torneu-la a escriure.</translation>
    </message>
    <message>
        <source>{path} has over {most_entries:,} entries; keep the ones you need.</source>
        <translation>{path} té més de {most_entries} entrades; conserveu les que necessiteu.</translation>
    </message>
    <message>
        <source>Cannot read {path}: {reason}.</source>
        <translation>No es pot llegir {path}: {reason}.</translation>
    </message>
    <message>
        <source>With {count} steps, a pair can be {most} apart at most.</source>
        <translation>Amb {count} passos, la separació màxima d’un parell és de {most}.</translation>
    </message>
    <message>
        <source>There is no factor “{name}”; use {names}.</source>
        <translation>No hi ha cap factor «{name}»; useu {names}.</translation>
    </message>
    <message>
        <source>Give two answers, in the order of {usual}.</source>
        <translation>Indiqueu dues respostes, en aquest ordre: {usual}.</translation>
    </message>
    <message>
        <source>Give a different letter or digit for each of the {count} answers, such as f,j.</source>
        <translation>Indiqueu una lletra o xifra diferent per a cadascuna de les {count} respostes, com ara f,j.</translation>
    </message>
    <message>
        <source>Give from 0 to {most} practice trials.</source>
        <translation>Indiqueu de 0 a {most} assaigs de pràctica.</translation>
    </message>
    <message>
        <source>Allow 0 or more replays.</source>
        <translation>Permeteu 0 o més reescoltes.</translation>
    </message>
    <message>
        <source>Give an interval and a pause from 0 to {longest:g} seconds.</source>
        <translation>Indiqueu un interval i una pausa de 0 a {longest:g} segons.</translation>
    </message>
    <message>
        <source>The sounds of a pair must be at least 1 step apart.</source>
        <translation>Els sons d’un parell han d’estar separats almenys 1 pas.</translation>
    </message>
    <message>
        <source>{path} has several tables of sounds; give one of them, such as {name}.</source>
        <translation>{path} té diverses taules de sons; indiqueu-ne una, com ara {name}.</translation>
    </message>
    <message>
        <source>{path} has no column headed “file”; rename one.</source>
        <translation>{path} no té cap columna titulada «file»; canvieu el nom d’una.</translation>
    </message>
    <message>
        <source>{path} has two columns “{name}”; rename one.</source>
        <translation>{path} té dues columnes «{name}»; canvieu el nom d’una.</translation>
    </message>
    <message>
        <source>{path}, line {line}: there are more cells than headings.</source>
        <translation>{path}, línia {line}: hi ha més cel·les que capçaleres.</translation>
    </message>
    <message>
        <source>{path}, line {line}: there is no sound “{name}” beside the table.</source>
        <translation>{path}, línia {line}: no hi ha cap so «{name}» al costat de la taula.</translation>
    </message>
    <message>
        <source>Sounds left out, as {path} does not list them: {n}.</source>
        <translation>Sons omesos perquè no figuren a {path}: {n}.</translation>
    </message>
    <message>
        <source>stimuli</source>
        <translation>estímuls</translation>
    </message>
    <message>
        <source>The timeline can show up to {most} typed sentences at once.</source>
        <translation>La línia de temps pot mostrar fins a {most} frases escrites alhora.</translation>
    </message>
    <message>
        <source>{error} Delete that file to go without it.</source>
        <translation>{error} Suprimiu aquest fitxer per a prescindir-ne.</translation>
    </message>
    <message>
        <source>{name} cannot be “{value}”; give a number from {low:g} to {high:g}{unit}.</source>
        <translation>{name} no pot ser «{value}»; indiqueu un nombre de {low:g} a {high:g}{unit}.</translation>
    </message>
    <message>
        <source>the connection to {address} failed ({error}); connect to the internet and try again, or give a folder that holds the model instead</source>
        <translation>ha fallat la connexió amb {address} ({error}); connecteu-vos a internet i torneu-ho a provar, o indiqueu una carpeta que contingui el model</translation>
    </message>
    <message>
        <source>Downloading {repository} needs {size}, and the disk of {folder} has {free} free; make room on it.</source>
        <translation>Baixar {repository} requereix {size}, i el disc de {folder} té {free} lliures; allibereu-hi espai.</translation>
    </message>
    <message>
        <source>HF_HUB_OFFLINE is set; unset it, or give a folder that holds the model instead</source>
        <translation>HF_HUB_OFFLINE està definida; traieu-la, o indiqueu una carpeta que contingui el model</translation>
    </message>
    <message>
        <source>Cannot download {repository}: {reason}.</source>
        <translation>No es pot baixar {repository}: {reason}.</translation>
    </message>
    <message>
        <source>the hub answered with HTTP {status}; try again later, or give a folder that holds the model instead</source>
        <translation>el servidor ha respost amb HTTP {status}; proveu-ho més tard, o indiqueu una carpeta que contingui el model</translation>
    </message>
    <message>
        <source>the hub has no such model, or refuses access to it (HTTP {status}); check the name, or give a folder that holds the model instead</source>
        <translation>el servidor no té aquest model o hi denega l’accés (HTTP {status}); comproveu el nom, o indiqueu una carpeta que contingui el model</translation>
    </message>
    <message>
        <source>{place}: the words take {needed:.1f} s, and cannot be said in {room:.2g} s; change the duration.</source>
        <translation>{place}: les paraules duren {needed:.1f} s i no es poden dir en {room:.2g} s; canvieu la durada.</translation>
    </message>
    <message>
        <source>{path} has phones that Entona cannot identify in this language: {names}. To align with them, give the file to `annotate --dictionary`.</source>
        <translation>{path} té fons que Entona no pot identificar en aquesta llengua: {names}. Per alinear amb aquests fons, passeu el fitxer a `annotate --dictionary`.</translation>
    </message>
    <message>
        <source>The voice “{name}” has no sentence with those sounds.</source>
        <translation>La veu «{name}» no té cap frase amb aquests sons.</translation>
    </message>
    <message>
        <source>“{listener}” and “{other}” tuned different weights or sounds, so their answers cannot be merged.</source>
        <translation>«{listener}» i «{other}» van ajustar pesos o sons diferents, així que no se’n poden combinar les respostes.</translation>
    </message>
    <message>
        <source>a round has impossible candidates</source>
        <translation>una ronda té candidats impossibles</translation>
    </message>
    <message>
        <source>its cluster or strategy is unknown</source>
        <translation>el grup o l’estratègia són desconeguts</translation>
    </message>
    <message>
        <source>it has an answer that was not asked for</source>
        <translation>té una resposta que no es va demanar</translation>
    </message>
    <message>
        <source>The cepstral distance to the real takes of {sentences} sentences that were left out goes from {before:.3f} dB to {after:.3f} dB.</source>
        <translation>La distància cepstral a les preses reals de {sentences} frases reservades passa de {before:.3f} dB a {after:.3f} dB.</translation>
    </message>
    <message>
        <source>There is no tuning method “{learner}”; choose {known}.</source>
        <translation>No hi ha cap mètode d’ajust «{learner}»; trieu {known}.</translation>
    </message>
    <message>
        <source>The voice “{name}” has {count} recordings, and tuning from data needs {fewest_recordings}; record more, or tune it by ear.</source>
        <translation>La veu «{name}» té {count} enregistraments, i l’ajust amb dades en necessita {fewest_recordings}; feu-ne més o ajusteu-la d’oïda.</translation>
    </message>
    <message>
        <source>Pins: {pins}. They are cheaper than {before:.0%} of their rivals now, and would be cheaper than {after:.0%}.</source>
        <translation>Unitats fixades: {pins}. Ara costen menys que un {before:.0%} de les rivals, i costarien menys que un {after:.0%}.</translation>
    </message>
    <message>
        <source>There are no pins to learn from; pin the units that you prefer first.</source>
        <translation>No hi ha unitats fixades de què aprendre; fixeu primer les que preferiu.</translation>
    </message>
    <message>
        <source>The present weights already choose all that is pinned.</source>
        <translation>Els pesos actuals ja trien tot el que està fixat.</translation>
    </message>
    <message>
        <source>Two versions are called “{twice}”; give each a name of its own.</source>
        <translation>Dues versions es diuen «{twice}»; doneu un nom propi a cadascuna.</translation>
    </message>
    <message>
        <source>{path} has no recordings.</source>
        <translation>{path} no té enregistraments.</translation>
    </message>
    <message>
        <source>{folder} already holds a test, and its results; choose a new folder.</source>
        <translation>{folder} ja conté una prova i els seus resultats; trieu una carpeta nova.</translation>
    </message>
    <message>
        <source>{folder} holds no listening test; give the folder with {manifest}.</source>
        <translation>{folder} no conté cap prova d’escolta; indiqueu la carpeta que té {manifest}.</translation>
    </message>
    <message>
        <source>There is no test “{kind}”; use {kinds}.</source>
        <translation>No hi ha cap prova «{kind}»; useu {kinds}.</translation>
    </message>
    <message>
        <source>Give from 2 to {most_choices} answers, such as statement,question.</source>
        <translation>Indiqueu de 2 a {most_choices} respostes, com ara afirmació,pregunta.</translation>
    </message>
    <message>
        <source>Each trial must be heard at least once.</source>
        <translation>Cada assaig s’ha de sentir almenys una vegada.</translation>
    </message>
    <message>
        <source>A test compares from 2 to {most_conditions} versions.</source>
        <translation>Una prova compara de 2 a {most_conditions} versions.</translation>
    </message>
    <message>
        <source>A test may have {most_trials:,} trials; use fewer sounds.</source>
        <translation>Una prova pot tenir fins a {most_trials} assaigs; useu menys sons.</translation>
    </message>
    <message>
        <source>No two versions have a sound of the same name to compare.</source>
        <translation>No hi ha dues versions amb un so del mateix nom per a comparar.</translation>
    </message>
    <message>
        <source>its sounds are not those of its conditions</source>
        <translation>els sons no són els de les seves condicions</translation>
    </message>
    <message>
        <source>read the sounds in</source>
        <translation>llegir els sons de</translation>
    </message>
    <message>
        <source>A page may hold {max_text_bytes} MB; use fewer sounds.</source>
        <translation>Una pàgina pot contenir fins a {max_text_bytes} MB; useu menys sons.</translation>
    </message>
    <message>
        <source>{path} holds the results of another test, not of {folder}.</source>
        <translation>{path} conté els resultats d’una altra prova, no de {folder}.</translation>
    </message>
    <message>
        <source>it has an answer that the test does not ask for</source>
        <translation>té una resposta que la prova no demana</translation>
    </message>
    <message>
        <source>{folder} has no answers yet; take the test, or import results.</source>
        <translation>{folder} encara no té respostes; feu la prova o importeu resultats.</translation>
    </message>
    <message>
        <source>flagged</source>
        <translation>assenyalat</translation>
    </message>
    <message>
        <source>excluded</source>
        <translation>exclòs</translation>
    </message>
    <message>
        <source>Emphasise</source>
        <translation>Emfasitza</translation>
    </message>
    <message>
        <source>Continuation</source>
        <translation>Continuació</translation>
    </message>
    <message>
        <source>Statement</source>
        <translation>Afirmació</translation>
    </message>
    <message>
        <source>Cheerful</source>
        <translation>Alegre</translation>
    </message>
    <message>
        <source>Sad</source>
        <translation>Trist</translation>
    </message>
    <message>
        <source>Angry</source>
        <translation>Enfadat</translation>
    </message>
    <message>
        <source>Afraid</source>
        <translation>Espantat</translation>
    </message>
    <message>
        <source>Calm</source>
        <translation>Tranquil</translation>
    </message>
    <message>
        <source>Catalan (Central)</source>
        <translation>Català (central)</translation>
    </message>
    <message>
        <source>English (American)</source>
        <translation>Anglès (americà)</translation>
    </message>
    <message>
        <source>Spanish (Castilian)</source>
        <translation>Castellà (d’Espanya)</translation>
    </message>
    <message>
        <source>Spanish (Latin American)</source>
        <translation>Castellà (d’Amèrica)</translation>
    </message>
    <message>
        <source>short</source>
        <translation>curt</translation>
    </message>
    <message>
        <source>long</source>
        <translation>llarg</translation>
    </message>
    <message>
        <source>low in pitch</source>
        <translation>to greu</translation>
    </message>
    <message>
        <source>quiet</source>
        <translation>fluix</translation>
    </message>
    <message>
        <source>loud</source>
        <translation>fort</translation>
    </message>
    <message>
        <source>low in F1</source>
        <translation>F1 baix</translation>
    </message>
    <message>
        <source>high in F1</source>
        <translation>F1 alt</translation>
    </message>
    <message>
        <source>low in F2</source>
        <translation>F2 baix</translation>
    </message>
    <message>
        <source>high in F2</source>
        <translation>F2 alt</translation>
    </message>
    <message>
        <source>low in F3</source>
        <translation>F3 baix</translation>
    </message>
    <message>
        <source>high in F3</source>
        <translation>F3 alt</translation>
    </message>
    <message>
        <source>Shortest segment</source>
        <translation>Segment més curt</translation>
    </message>
    <message>
        <source>Largest jump of period</source>
        <translation>Salt de període màxim</translation>
    </message>
    <message>
        <source>Fewest marks in a voiced phone</source>
        <translation>Mínim de marques en un fon sonor</translation>
    </message>
    <message>
        <source>Least confidence of a phone</source>
        <translation>Confiança mínima d’un fon</translation>
    </message>
    <message>
        <source>Furthest duration from the usual</source>
        <translation>Durada més allunyada de l’habitual</translation>
    </message>
    <message>
        <source>deviations</source>
        <translation>desviacions</translation>
    </message>
    <message>
        <source>Largest shift of a whole tier</source>
        <translation>Desfasament màxim de tota una capa</translation>
    </message>
    <message>
        <source>Largest shift of a boundary</source>
        <translation>Desfasament màxim d’una frontera</translation>
    </message>
    <message>
        <source>Longest run of doubled or halved marks</source>
        <translation>Tram més llarg de marques al doble o a la meitat</translation>
    </message>
    <message>
        <source>Most peaks of one height</source>
        <translation>Màxim de pics de la mateixa alçada</translation>
    </message>
    <message>
        <source>Quietest speech</source>
        <translation>Parla més fluixa</translation>
    </message>
    <message>
        <source>Longest pause</source>
        <translation>Pausa més llarga</translation>
    </message>
    <message>
        <source>Mean opinion score</source>
        <translation>Puntuació mitjana d’opinió</translation>
    </message>
    <message>
        <source>How natural does it sound?</source>
        <translation>Com en valoreu la naturalitat?</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>Dolenta</translation>
    </message>
    <message>
        <source>Poor</source>
        <translation>Mediocre</translation>
    </message>
    <message>
        <source>Fair</source>
        <translation>Regular</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Bona</translation>
    </message>
    <message>
        <source>Excellent</source>
        <translation>Excel·lent</translation>
    </message>
    <message>
        <source>A/B preference</source>
        <translation>Preferència A/B</translation>
    </message>
    <message>
        <source>Which sounds better?</source>
        <translation>Quin sona millor?</translation>
    </message>
    <message>
        <source>No preference</source>
        <translation>Cap preferència</translation>
    </message>
    <message>
        <source>Identification</source>
        <translation>Identificació</translation>
    </message>
    <message>
        <source>What did you hear?</source>
        <translation>Què heu sentit?</translation>
    </message>
    <message>
        <source>Vowels</source>
        <comment>symbols</comment>
        <translation>Vocals</translation>
    </message>
    <message>
        <source>Stops and nasals</source>
        <comment>symbols</comment>
        <translation>Oclusives i nasals</translation>
    </message>
    <message>
        <source>Fricatives</source>
        <comment>symbols</comment>
        <translation>Fricatives</translation>
    </message>
    <message>
        <source>Liquids and glides</source>
        <comment>symbols</comment>
        <translation>Líquides i aproximants</translation>
    </message>
    <message>
        <source>Marks</source>
        <comment>symbols</comment>
        <translation>Diacrítics</translation>
    </message>
    <message>
        <source>unusable</source>
        <comment>problem</comment>
        <translation>inutilitzable</translation>
    </message>
    <message>
        <source>missing</source>
        <comment>problem</comment>
        <translation>absent</translation>
    </message>
    <message>
        <source>silence</source>
        <comment>problem</comment>
        <translation>silenci</translation>
    </message>
    <message>
        <source>transcript mismatch</source>
        <comment>problem</comment>
        <translation>transcripció discordant</translation>
    </message>
    <message>
        <source>label mismatch</source>
        <comment>problem</comment>
        <translation>etiquetes discordants</translation>
    </message>
    <message>
        <source>clipping</source>
        <comment>problem</comment>
        <translation>saturació</translation>
    </message>
    <message>
        <source>shifted boundaries</source>
        <comment>problem</comment>
        <translation>fronteres desplaçades</translation>
    </message>
    <message>
        <source>doubled marks</source>
        <comment>problem</comment>
        <translation>marques duplicades</translation>
    </message>
    <message>
        <source>halved marks</source>
        <comment>problem</comment>
        <translation>marques a la meitat</translation>
    </message>
    <message>
        <source>unknown word</source>
        <comment>problem</comment>
        <translation>paraula desconeguda</translation>
    </message>
    <message>
        <source>poor fit</source>
        <comment>problem</comment>
        <translation>mal ajust</translation>
    </message>
    <message>
        <source>duration outlier</source>
        <comment>problem</comment>
        <translation>durada atípica</translation>
    </message>
    <message>
        <source>missing marks</source>
        <comment>problem</comment>
        <translation>falten marques</translation>
    </message>
    <message>
        <source>f0 range</source>
        <comment>problem</comment>
        <translation>F0 fora de rang</translation>
    </message>
    <message>
        <source>short segment</source>
        <comment>problem</comment>
        <translation>segment curt</translation>
    </message>
    <message>
        <source>period jump</source>
        <comment>problem</comment>
        <translation>salt de període</translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation>S’està analitzant</translation>
    </message>
    <message>
        <source>Replace the label files of “{name}”?</source>
        <translation>Voleu substituir els fitxers d’etiquetes de «{name}»?</translation>
    </message>
    <message>
        <source>Saving labels</source>
        <translation>S’estan desant les etiquetes</translation>
    </message>
    <message>
        <source>Saved {names}.</source>
        <translation>S’ha desat: {names}.</translation>
    </message>
    <message>
        <source>The label files are up to date.</source>
        <translation>Els fitxers d’etiquetes estan al dia.</translation>
    </message>
    <message>
        <source>A recovery copy of your work was saved.</source>
        <translation>S’ha desat una còpia de recuperació de la vostra feina.</translation>
    </message>
    <message>
        <source>Nothing is unsaved.</source>
        <translation>No hi ha res sense desar.</translation>
    </message>
    <message>
        <source>No recovery copy could be saved, so save your work now.</source>
        <translation>No s’ha pogut desar cap còpia de recuperació; deseu la feina ara.</translation>
    </message>
    <message>
        <source>Entona met a fault of its own ({kind}).</source>
        <translation>Entona ha tingut una fallada interna ({kind}).</translation>
    </message>
    <message>
        <source>Autosave failed. {message}</source>
        <translation>Ha fallat el desament automàtic. {message}</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sense títol</translation>
    </message>
    <message>
        <source>Open {name}</source>
        <translation>Obre {name}</translation>
    </message>
    <message>
        <source>Open Label File</source>
        <translation>Obre un fitxer d’etiquetes</translation>
    </message>
    <message>
        <source>Work on This File</source>
        <translation>Treballa en aquest fitxer</translation>
    </message>
    <message>
        <source>Add Its Tiers</source>
        <translation>Afegeix-ne les capes</translation>
    </message>
    <message>
        <source>Open “{labels}” on “{name}”?</source>
        <translation>Voleu obrir «{labels}» sobre «{name}»?</translation>
    </message>
    <message>
        <source>If you work on it, corrections are saved to it, and the recording’s other label files stay as they are. If you add its tiers, they are saved with the present labels.</source>
        <translation>Si hi treballeu, les correccions s’hi desen, i els altres fitxers d’etiquetes de la gravació no es modifiquen. Si n’afegiu les capes, es desen amb les etiquetes actuals.</translation>
    </message>
    <message>
        <source>Add {name}</source>
        <translation>Afegeix {name}</translation>
    </message>
    <message>
        <source>Entona has not rewritten these labels, so there is no earlier version.</source>
        <translation>Entona no ha reescrit aquestes etiquetes, així que no hi ha cap versió anterior.</translation>
    </message>
    <message>
        <source>Before {time}</source>
        <translation>Abans de {time}</translation>
    </message>
    <message>
        <source>Restored {names}.</source>
        <translation>S’ha completat la restauració de {names}.</translation>
    </message>
    <message>
        <source>Save the corrections of “{name}” first?</source>
        <translation>Voleu desar primer les correccions de «{name}»?</translation>
    </message>
    <message>
        <source>If not, only Undo brings them back.</source>
        <translation>Si no, només es recuperen amb Desfés.</translation>
    </message>
    <message>
        <source>Open Label File…</source>
        <translation>Obre un fitxer d’etiquetes…</translation>
    </message>
    <message>
        <source>Choose the Recording of “{name}”</source>
        <translation>Tria la gravació de «{name}»</translation>
    </message>
    <message>
        <source>Add Files</source>
        <translation>Afegeix fitxers</translation>
    </message>
    <message>
        <source>Type Text</source>
        <translation>Escriu text</translation>
    </message>
    <message>
        <source>Save Project</source>
        <translation>Desa el projecte</translation>
    </message>
    <message>
        <source>Entona project</source>
        <translation>Projecte d’Entona</translation>
    </message>
    <message>
        <source>The label files of “{name}” are not written until it is found.</source>
        <translation>Els fitxers d’etiquetes de «{name}» no s’escriuran fins que es trobi.</translation>
    </message>
    <message>
        <source>Save the changes to “{name}”?</source>
        <translation>Voleu desar els canvis de «{name}»?</translation>
    </message>
    <message>
        <source>If not, they will be lost.</source>
        <translation>Si no, es perdran.</translation>
    </message>
    <message>
        <source>Don’t Save</source>
        <translation>No ho desis</translation>
    </message>
    <message>
        <source>The corrections of “{name}” are not saved in the corpus.</source>
        <translation>Les correccions de «{name}» no estan desades al corpus.</translation>
    </message>
    <message>
        <source>Save as a Project…</source>
        <translation>Desa com a projecte…</translation>
    </message>
    <message>
        <source>A project can keep them.</source>
        <translation>Un projecte les pot conservar.</translation>
    </message>
    <message>
        <source>Entona ended before your changes to “{name}” were saved.</source>
        <translation>Entona es va tancar abans de desar els canvis de «{name}».</translation>
    </message>
    <message>
        <source>Recover your work?</source>
        <translation>Voleu recuperar la feina?</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Recupera</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Més tard</translation>
    </message>
    <message>
        <source>“{name}” has changed on disk since this window read it.</source>
        <translation>«{name}» ha canviat al disc des que aquesta finestra el va llegir.</translation>
    </message>
    <message>
        <source>Another window or program saved it. Replacing it loses those changes.</source>
        <translation>L’ha desat una altra finestra o un altre programa. Si el substituïu, es perdran aquests canvis.</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>Exemple</translation>
    </message>
    <message>
        <source>The project is saved, but {path} has gone or changed since it was opened. Put the original back, or export the audio before you quit.</source>
        <translation>El projecte està desat, però {path} ha desaparegut o ha canviat des que es va obrir. Torneu-hi a posar l’original o exporteu l’àudio abans de sortir.</translation>
    </message>
    <message>
        <source>Autosave</source>
        <translation>Desament automàtic</translation>
    </message>
    <message>
        <source>“{name}” was not applied, as the script changed meanwhile; try it again.</source>
        <translation>No s’ha aplicat «{name}», perquè el guió ha canviat mentrestant; torneu-ho a provar.</translation>
    </message>
    <message>
        <source>The settings are back to their defaults. {error}</source>
        <translation>La configuració ha tornat als valors predeterminats. {error}</translation>
    </message>
    <message>
        <source>The take was stopped at {longest_take:.0f} s, and is not used.</source>
        <translation>La presa s’ha aturat als {longest_take:.0f} s i no s’usa.</translation>
    </message>
    <message>
        <source>The microphone has stopped; plug it in or choose another, and record again.</source>
        <translation>El micròfon s’ha aturat; connecteu-lo o trieu-ne un altre, i torneu a gravar.</translation>
    </message>
    <message>
        <source>There is no sound, as PortAudio is missing (on Debian, install libportaudio2); editing and export still work.</source>
        <translation>No hi ha so, perquè falta PortAudio (a Debian, instal·leu libportaudio2); es pot continuar editant i exportant.</translation>
    </message>
    <message>
        <source>There is no microphone; editing and export still work.</source>
        <translation>No hi ha micròfon; es pot continuar editant i exportant.</translation>
    </message>
    <message>
        <source>There is no sound device; editing and export still work.</source>
        <translation>No hi ha cap dispositiu de so; es pot continuar editant i exportant.</translation>
    </message>
    <message>
        <source>The microphone cannot record ({cause}); choose another microphone.</source>
        <translation>El micròfon no pot gravar ({cause}); trieu un altre micròfon.</translation>
    </message>
    <message>
        <source>The device cannot play ({cause}); choose another output device.</source>
        <translation>El dispositiu no pot reproduir ({cause}); trieu un altre dispositiu de sortida.</translation>
    </message>
    <message>
        <source>There is no sound ({cause}); editing still works.</source>
        <translation>No hi ha so ({cause}); es pot continuar editant.</translation>
    </message>
    <message>
        <source>The sound device has stopped; choose another output device.</source>
        <translation>El dispositiu de so s’ha aturat; trieu un altre dispositiu de sortida.</translation>
    </message>
    <message>
        <source>Labels and edits keep their times. Corrected pitch marks are dropped.</source>
        <translation>Les etiquetes i les edicions conserven els temps. Les marques de període corregides es descarten.</translation>
    </message>
    <message>
        <source>Stream and Channel</source>
        <translation>Flux i canal</translation>
    </message>
    <message>
        <source>Audio stream</source>
        <translation>Flux d’àudio</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Canal</translation>
    </message>
    <message>
        <source>All channels</source>
        <translation>Tots els canals</translation>
    </message>
    <message>
        <source>1 (left)</source>
        <translation>1 (esquerre)</translation>
    </message>
    <message>
        <source>2 (right)</source>
        <translation>2 (dret)</translation>
    </message>
    <message>
        <source>Stream and Channel…</source>
        <translation>Flux i canal…</translation>
    </message>
    <message>
        <source>Its new transcript is not aligned.</source>
        <translation>La nova transcripció no està alineada.</translation>
    </message>
    <message>
        <source>Its transcript is not aligned.</source>
        <translation>La transcripció no està alineada.</translation>
    </message>
    <message>
        <source>This recording has no transcript.</source>
        <translation>Aquesta gravació no té transcripció.</translation>
    </message>
    <message>
        <source>Aligned as {language}</source>
        <translation>Alineada com a {language}</translation>
    </message>
    <message>
        <source>{count} speakers</source>
        <translation>{count} parlants</translation>
    </message>
    <message>
        <source>{count:,} Place to Check</source>
        <translation>{count} lloc per revisar</translation>
    </message>
    <message>
        <source>{count:,} Places to Check</source>
        <translation>{count} llocs per revisar</translation>
    </message>
    <message>
        <source>Add Transcript</source>
        <translation>Afegeix la transcripció</translation>
    </message>
    <message>
        <source>Discard Transcript</source>
        <translation>Descarta la transcripció</translation>
    </message>
    <message>
        <source>Aligning {name}</source>
        <translation>S’està alineant {name}</translation>
    </message>
    <message>
        <source>Transcribe</source>
        <translation>Transcriu</translation>
    </message>
    <message>
        <source>Transcribing {name}</source>
        <translation>S’està transcrivint {name}</translation>
    </message>
    <message>
        <source>Aligning was stopped. Undo again to remove the transcript.</source>
        <translation>S’ha aturat l’alineació. Torneu a desfer per treure la transcripció.</translation>
    </message>
    <message>
        <source>Whisper recognises the speech on this computer. The sound is not sent anywhere.</source>
        <translation>Whisper reconeix la parla en aquest ordinador. El so no s’envia enlloc.</translation>
    </message>
    <message>
        <source>A Folder…</source>
        <translation>Una carpeta…</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Model</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>Detecta</translation>
    </message>
    <message>
        <source>One, or one in each channel</source>
        <translation>Un, o un a cada canal</translation>
    </message>
    <message>
        <source>Model Folder</source>
        <translation>Carpeta del model</translation>
    </message>
    <message>
        <source>{name} (download {size})</source>
        <translation>{name} (baixada de {size})</translation>
    </message>
    <message>
        <source>Download the model “{name}”?</source>
        <translation>Voleu baixar el model «{name}»?</translation>
    </message>
    <message>
        <source>It is {size}, from huggingface.co. After that, transcribing needs no connection.</source>
        <translation>Són {size}, de huggingface.co. Després, transcriure no necessita connexió.</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>Baixa</translation>
    </message>
    <message>
        <source>Doubts</source>
        <translation>Dubtes</translation>
    </message>
    <message>
        <source>Click one to hear it. Shift+Enter dismisses it; or type its words and realign.</source>
        <translation>Feu clic en un per sentir-lo. Maj+Retorn el descarta; o escriviu-ne les paraules i realineeu.</translation>
    </message>
    <message>
        <source>Nothing is in doubt.</source>
        <translation>No hi ha res dubtós.</translation>
    </message>
    <message>
        <source>Heard</source>
        <translation>Sentit</translation>
    </message>
    <message>
        <source>Open documents</source>
        <translation>Documents oberts</translation>
    </message>
    <message>
        <source>That is cut already.</source>
        <translation>Això ja està tallat.</translation>
    </message>
    <message>
        <source>Delete Speech</source>
        <translation>Suprimeix la parla</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Talla</translation>
    </message>
    <message>
        <source>Text has no sound to paste into a recording. Press F2 to correct the transcript, or F7 to replace words with new speech.</source>
        <translation>Un text no té so per enganxar en una gravació. Premeu F2 per corregir la transcripció, o F7 per substituir paraules amb parla nova.</translation>
    </message>
    <message>
        <source>There is nothing to paste.</source>
        <translation>No hi ha res per enganxar.</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Enganxa</translation>
    </message>
    <message>
        <source>The script changed meanwhile; try it again.</source>
        <translation>El guió ha canviat mentrestant; torneu-ho a provar.</translation>
    </message>
    <message>
        <source>Move Speech</source>
        <translation>Mou la parla</translation>
    </message>
    <message>
        <source>Copy Speech</source>
        <translation>Copia la parla</translation>
    </message>
    <message>
        <source>{number:,} of {count:,}</source>
        <translation>{number:,} de {count:,}</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>No s’ha trobat</translation>
    </message>
    <message>
        <source>(no words)</source>
        <translation>(sense paraules)</translation>
    </message>
    <message>
        <source>Double-click to restore what was cut or silenced here</source>
        <translation>Doble clic per restaurar el que es va tallar o silenciar aquí</translation>
    </message>
    <message>
        <source>This word was replaced; Edit › Restore Recorded Words brings back what was said</source>
        <translation>Aquesta paraula s’ha substituït; Edita › Restaura les paraules gravades recupera el que es va dir</translation>
    </message>
    <message>
        <source>Click a word to go there, drag to select, and drag a selection to move it</source>
        <translation>Feu clic en una paraula per anar-hi, arrossegueu per seleccionar i arrossegueu una selecció per moure-la</translation>
    </message>
    <message>
        <source>{name} (missing)</source>
        <translation>{name} (no es troba)</translation>
    </message>
    <message>
        <source>Looking for other takes</source>
        <translation>S’estan cercant altres preses</translation>
    </message>
    <message>
        <source>No open recording says “{words}” anywhere else.</source>
        <translation>Cap gravació oberta no diu «{words}» en un altre lloc.</translation>
    </message>
    <message>
        <source>Swap Take</source>
        <translation>Canvia la presa</translation>
    </message>
    <message>
        <source>Other Takes…</source>
        <translation>Altres preses…</translation>
    </message>
    <message>
        <source>Edit to Match a Text File</source>
        <translation>Edita segons un fitxer de text</translation>
    </message>
    <message>
        <source>Transcripts (*.txt *.md *.srt *.vtt)</source>
        <translation>Transcripcions (*.txt *.md *.srt *.vtt)</translation>
    </message>
    <message>
        <source>The script already matches {name}.</source>
        <translation>El guió ja coincideix amb {name}.</translation>
    </message>
    <message>
        <source>Fade In</source>
        <translation>Fosa d’entrada</translation>
    </message>
    <message>
        <source>Fade Out</source>
        <translation>Fosa de sortida</translation>
    </message>
    <message>
        <source>Silence to Room Tone</source>
        <translation>Silencia amb so ambient</translation>
    </message>
    <message>
        <source>Tidy</source>
        <translation>Neteja</translation>
    </message>
    <message>
        <source>Find Fillers and Repeats</source>
        <translation>Cerca crosses i repeticions</translation>
    </message>
    <message>
        <source>Edit to Match a Text File…</source>
        <translation>Edita segons un fitxer de text…</translation>
    </message>
    <message>
        <source>Filler</source>
        <translation>Crossa</translation>
    </message>
    <message>
        <source>Repeat</source>
        <translation>Repetició</translation>
    </message>
    <message>
        <source>False start</source>
        <translation>Fals començament</translation>
    </message>
    <message>
        <source>Other sound</source>
        <translation>Un altre so</translation>
    </message>
    <message>
        <source>Fillers and repeats</source>
        <translation>Crosses i repeticions</translation>
    </message>
    <message>
        <source>Hear</source>
        <translation>Escolta</translation>
    </message>
    <message>
        <source>Hear Without</source>
        <translation>Escolta sense això</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Treu</translation>
    </message>
    <message>
        <source>Remove All Ticked</source>
        <translation>Treu tot el que està marcat</translation>
    </message>
    <message>
        <source>Finding fillers and repeats</source>
        <translation>S’estan cercant crosses i repeticions</translation>
    </message>
    <message>
        <source>Ticked: {ticked} of {count}.</source>
        <translation>Marcats: {ticked} de {count}.</translation>
    </message>
    <message>
        <source>Looking…</source>
        <translation>S’està cercant…</translation>
    </message>
    <message>
        <source>No fillers, repeats or false starts were found.</source>
        <translation>No s’han trobat crosses, repeticions ni falsos començaments.</translation>
    </message>
    <message>
        <source>The recording has no words yet; transcribe it, or give it a transcript.</source>
        <translation>La gravació encara no té paraules; transcriviu-la o doneu-li una transcripció.</translation>
    </message>
    <message>
        <source>Remove Filler or Repeat</source>
        <translation>Treu la crossa o repetició</translation>
    </message>
    <message>
        <source>Remove Fillers and Repeats</source>
        <translation>Treu les crosses i repeticions</translation>
    </message>
    <message>
        <source>{seconds:.1f} s, not in the transcript</source>
        <translation>{seconds:.1f} s, no és a la transcripció</translation>
    </message>
    <message>
        <source>Sentences</source>
        <translation>Frases</translation>
    </message>
    <message>
        <source>Double-click to restore it</source>
        <translation>Doble clic per restaurar-ho</translation>
    </message>
    <message>
        <source>Click or drag to select sentences</source>
        <translation>Feu clic o arrossegueu per seleccionar frases</translation>
    </message>
    <message>
        <source>{seconds:.2f} s cut</source>
        <translation>{seconds:.2f} s tallats</translation>
    </message>
    <message>
        <source>{seconds:.2f} s silenced</source>
        <translation>{seconds:.2f} s silenciats</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>(cap)</translation>
    </message>
    <message>
        <source>(pause)</source>
        <translation>(pausa)</translation>
    </message>
    <message>
        <source>Keep Mine</source>
        <translation>Conserva la meva</translation>
    </message>
    <message>
        <source>Take Theirs</source>
        <translation>Pren l’altra</translation>
    </message>
    <message>
        <source>Open a recording first.</source>
        <translation>Obriu primer una gravació.</translation>
    </message>
    <message>
        <source>{title} runs on beyond the sound; is it of this recording?</source>
        <translation>{title} continua més enllà del so; és d’aquesta gravació?</translation>
    </message>
    <message>
        <source>Reading the labels</source>
        <translation>S’estan llegint les etiquetes</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>S’està comparant</translation>
    </message>
    <message>
        <source>Theirs</source>
        <translation>L’altra</translation>
    </message>
    <message>
        <source>Click to select this difference</source>
        <translation>Clic per seleccionar aquesta diferència</translation>
    </message>
    <message>
        <source>That is the corpus itself; choose the folder of the other labels.</source>
        <translation>Aquest és el corpus mateix; trieu la carpeta de les altres etiquetes.</translation>
    </message>
    <message>
        <source>No label file in {folder} is named after a recording of the corpus.</source>
        <translation>Cap fitxer d’etiquetes de {folder} no porta el nom d’una gravació del corpus.</translation>
    </message>
    <message>
        <source>{folder} has no labels for: {names}</source>
        <translation>{folder} no té etiquetes per a: {names}</translation>
    </message>
    <message>
        <source>Not compared: {names}. {error}</source>
        <translation>Sense comparar: {names}. {error}</translation>
    </message>
    <message>
        <source>Files that have no labels yet get their phones in this alphabet, and the statistics use it. No label file is changed.</source>
        <translation>Els fitxers que encara no tenen etiquetes reben els fons en aquest alfabet, que també usen les estadístiques. No es modifica cap fitxer d’etiquetes.</translation>
    </message>
    <message>
        <source>Alphabet of the Corpus</source>
        <translation>Alfabet del corpus</translation>
    </message>
    <message>
        <source>That of its label files</source>
        <translation>El dels seus fitxers d’etiquetes</translation>
    </message>
    <message>
        <source>Alphabet</source>
        <translation>Alfabet</translation>
    </message>
    <message>
        <source>Someone else has changed the status or note of “{name}” too.</source>
        <translation>Una altra persona també ha canviat l’estat o la nota de «{name}».</translation>
    </message>
    <message>
        <source>Someone else has changed the transcript of “{name}” too.</source>
        <translation>Una altra persona també ha canviat la transcripció de «{name}».</translation>
    </message>
    <message>
        <source>Theirs: {text}</source>
        <translation>L’altra: {text}</translation>
    </message>
    <message>
        <source>Mine: {text}</source>
        <translation>La meva: {text}</translation>
    </message>
    <message>
        <source>The one that you do not choose is added to the file’s note.</source>
        <translation>La versió que no trieu s’afegeix a la nota del fitxer.</translation>
    </message>
    <message>
        <source>Keep Theirs</source>
        <translation>Conserva l’altra</translation>
    </message>
    <message>
        <source>Use Mine</source>
        <translation>Usa la meva</translation>
    </message>
    <message>
        <source>It learns from the recordings, from the checked files ({checked:,}) and from locked boundaries. The unchecked files are then aligned again and saved. Labels that a person made stay as they are, and each file keeps its earlier version.</source>
        <translation>Aprèn de les gravacions, dels fitxers revisats ({checked}) i de les fronteres bloquejades. Després, els fitxers sense revisar es realineen i es desen. Les etiquetes fetes per una persona no es modifiquen, i cada fitxer conserva la versió anterior.</translation>
    </message>
    <message>
        <source>Train the aligner on this corpus?</source>
        <translation>Voleu entrenar l’alineador amb aquest corpus?</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>Entrena</translation>
    </message>
    <message>
        <source>Training the aligner</source>
        <translation>S’està entrenant l’alineador</translation>
    </message>
    <message>
        <source>The labels stay as they are. Your choice is kept in the tier’s name.</source>
        <translation>Les etiquetes no es modifiquen. La vostra tria es desa al nom de la capa.</translation>
    </message>
    <message>
        <source>Alphabet of the Tier</source>
        <translation>Alfabet de la capa</translation>
    </message>
    <message>
        <source>As detected: {name}</source>
        <translation>El detectat: {name}</translation>
    </message>
    <message>
        <source>Written in</source>
        <translation>Escrita en</translation>
    </message>
    <message>
        <source>Set Alphabet</source>
        <translation>Defineix l’alfabet</translation>
    </message>
    <message>
        <source>The tier’s present alphabet is {name}.</source>
        <translation>L’alfabet actual de la capa és {name}.</translation>
    </message>
    <message>
        <source>Convert Phones</source>
        <translation>Converteix els fons</translation>
    </message>
    <message>
        <source>Convert</source>
        <translation>Converteix</translation>
    </message>
    <message>
        <source>Convert to</source>
        <translation>Converteix a</translation>
    </message>
    <message>
        <source>That holds for this file only. {error}</source>
        <translation>Això només val per a aquest fitxer. {error}</translation>
    </message>
    <message>
        <source>Reading the closed lists</source>
        <translation>S’estan llegint les llistes tancades</translation>
    </message>
    <message>
        <source>One label on each line, for every tier of this name in the corpus.</source>
        <translation>Una etiqueta a cada línia, per a totes les capes del corpus amb aquest nom.</translation>
    </message>
    <message>
        <source>One label on each line, for every tier of this name in the folder.</source>
        <translation>Una etiqueta a cada línia, per a totes les capes de la carpeta amb aquest nom.</translation>
    </message>
    <message>
        <source>Closed List of “{tier}”</source>
        <translation>Llista tancada de «{tier}»</translation>
    </message>
    <message>
        <source>The present list</source>
        <translation>La llista actual</translation>
    </message>
    <message>
        <source>No list: any label</source>
        <translation>Sense llista: qualsevol etiqueta</translation>
    </message>
    <message>
        <source>The labels in this tier</source>
        <translation>Les etiquetes d’aquesta capa</translation>
    </message>
    <message>
        <source>{system} tones</source>
        <translation>Tons de {system}</translation>
    </message>
    <message>
        <source>{system} break indices</source>
        <translation>Índexs de separació de {system}</translation>
    </message>
    <message>
        <source>Click a boundary first, or reach one with Alt+Left and Alt+Right.</source>
        <translation>Feu clic primer en una frontera, o arribeu-hi amb Alt+Esquerra i Alt+Dreta.</translation>
    </message>
    <message>
        <source>Click a point first, or reach one with Alt+Left and Alt+Right.</source>
        <translation>Feu clic primer en un punt, o arribeu-hi amb Alt+Esquerra i Alt+Dreta.</translation>
    </message>
    <message>
        <source>Click a mark first, or reach one with Alt+Left and Alt+Right.</source>
        <translation>Feu clic primer en una marca, o arribeu-hi amb Alt+Esquerra i Alt+Dreta.</translation>
    </message>
    <message>
        <source>It cannot pass its neighbour.</source>
        <translation>No pot anar més enllà de l’element veí.</translation>
    </message>
    <message>
        <source>Allowed labels</source>
        <translation>Etiquetes permeses</translation>
    </message>
    <message>
        <source>↓ Add “{label}” to the list</source>
        <translation>↓ Afegeix «{label}» a la llista</translation>
    </message>
    <message>
        <source>Enter keeps, Tab goes on, Esc cancels</source>
        <translation>Retorn confirma, Tab avança, Esc cancel·la</translation>
    </message>
    <message>
        <source>Typing edits the label</source>
        <translation>Escriure edita l’etiqueta</translation>
    </message>
    <message>
        <source>Typing a listed label adds a point</source>
        <translation>Escriure una etiqueta de la llista afegeix un punt</translation>
    </message>
    <message>
        <source>Letters are commands: {title}</source>
        <translation>Les lletres són ordres: {title}</translation>
    </message>
    <message>
        <source>Letters are commands</source>
        <translation>Les lletres són ordres</translation>
    </message>
    <message>
        <source>Remove Target</source>
        <translation>Treu l’objectiu</translation>
    </message>
    <message>
        <source>Targets</source>
        <translation>Objectius</translation>
    </message>
    <message>
        <source>Select Next Target</source>
        <translation>Selecciona l’objectiu següent</translation>
    </message>
    <message>
        <source>Select Previous Target</source>
        <translation>Selecciona l’objectiu anterior</translation>
    </message>
    <message>
        <source>Type Target’s Time and Value</source>
        <translation>Escriu el temps i el valor de l’objectiu</translation>
    </message>
    <message>
        <source>Go to Target Table</source>
        <translation>Ves a la taula d’objectius</translation>
    </message>
    <message>
        <source>Export Targets…</source>
        <translation>Exporta els objectius…</translation>
    </message>
    <message>
        <source>The target is in a voiceless sound, so it cannot be measured.</source>
        <translation>L’objectiu és en un so sord, així que no es pot mesurar.</translation>
    </message>
    <message>
        <source>Set Target Value</source>
        <translation>Defineix el valor de l’objectiu</translation>
    </message>
    <message>
        <source>Set Target Time</source>
        <translation>Defineix el temps de l’objectiu</translation>
    </message>
    <message>
        <source>This sentence has no targets; drag a curve, or stylise it first.</source>
        <translation>Aquesta frase no té objectius; arrossegueu una corba o estilitzeu-la primer.</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Paràmetre</translation>
    </message>
    <message>
        <source>Stylise</source>
        <translation>Estilitza</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Reprodueix</translation>
    </message>
    <message>
        <source>Targets: {count}</source>
        <translation>Objectius: {count}</translation>
    </message>
    <message>
        <source>&amp;Add Factor</source>
        <translation>&amp;Afegeix un factor</translation>
    </message>
    <message>
        <source>Other Targets</source>
        <translation>Altres objectius</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Tot</translation>
    </message>
    <message>
        <source>{track} Target&apos;s Time</source>
        <translation>Temps de l’objectiu ({track})</translation>
    </message>
    <message>
        <source>{track} Target&apos;s Height</source>
        <translation>Altura de l’objectiu ({track})</translation>
    </message>
    <message>
        <source>Continuum</source>
        <translation>Continu</translation>
    </message>
    <message>
        <source>The same speaker</source>
        <translation>El mateix parlant</translation>
    </message>
    <message>
        <source>A man as a woman</source>
        <translation>D’home a dona</translation>
    </message>
    <message>
        <source>A woman as a man</source>
        <translation>De dona a home</translation>
    </message>
    <message>
        <source>A woman as a child</source>
        <translation>De dona a infant</translation>
    </message>
    <message>
        <source>A larger speaker</source>
        <translation>Un parlant més corpulent</translation>
    </message>
    <message>
        <source>A smaller speaker</source>
        <translation>Un parlant més menut</translation>
    </message>
    <message>
        <source>The median pitch is now {median:.1f} Hz.</source>
        <translation>La mediana del to és ara de {median:.1f} Hz.</translation>
    </message>
    <message>
        <source>Formant scale</source>
        <translation>Escala de formants</translation>
    </message>
    <message>
        <source>Pitch median</source>
        <translation>Mediana del to</translation>
    </message>
    <message>
        <source>Pitch range</source>
        <translation>Rang tonal</translation>
    </message>
    <message>
        <source>At the middle</source>
        <translation>Al punt mitjà</translation>
    </message>
    <message>
        <source>Show {track} Lane</source>
        <translation>Mostra la pista {track}</translation>
    </message>
    <message>
        <source>Set {track}</source>
        <translation>Defineix {track}</translation>
    </message>
    <message>
        <source>Shift {track}</source>
        <translation>Desplaça {track}</translation>
    </message>
    <message>
        <source>Flatten {track}</source>
        <translation>Aplana {track}</translation>
    </message>
    <message>
        <source>Smooth {track}</source>
        <translation>Suavitza {track}</translation>
    </message>
    <message>
        <source>Reset {track}</source>
        <translation>Restableix {track}</translation>
    </message>
    <message>
        <source>Answer as soon as you know.</source>
        <translation>Responeu tan bon punt ho sapigueu.</translation>
    </message>
    <message>
        <source>Listen to the end, then answer.</source>
        <translation>Escolteu fins al final i després responeu.</translation>
    </message>
    <message>
        <source>Space plays it again.</source>
        <translation>Espai el repeteix.</translation>
    </message>
    <message>
        <source>Replays for each trial: {count}.</source>
        <translation>Reescoltes per assaig: {count}.</translation>
    </message>
    <message>
        <source>Version {number}</source>
        <translation>Versió {number}</translation>
    </message>
    <message>
        <source>Save as Version</source>
        <translation>Desa com a versió</translation>
    </message>
    <message>
        <source>Replace the version “{name}”?</source>
        <translation>Voleu substituir la versió «{name}»?</translation>
    </message>
    <message>
        <source>Undo brings it back.</source>
        <translation>Desfés la recupera.</translation>
    </message>
    <message>
        <source>Save Version “{name}”</source>
        <translation>Desa la versió «{name}»</translation>
    </message>
    <message>
        <source>Switch to “{name}”</source>
        <translation>Canvia a «{name}»</translation>
    </message>
    <message>
        <source>Rename Version</source>
        <translation>Canvia el nom de la versió</translation>
    </message>
    <message>
        <source>Rename Version “{name}”</source>
        <translation>Canvia el nom de la versió «{name}»</translation>
    </message>
    <message>
        <source>Delete Version “{name}”</source>
        <translation>Suprimeix la versió «{name}»</translation>
    </message>
    <message>
        <source>Hide Version “{name}”</source>
        <translation>Amaga la versió «{name}»</translation>
    </message>
    <message>
        <source>Overlay Version “{name}”</source>
        <translation>Superposa la versió «{name}»</translation>
    </message>
    <message>
        <source>Versions</source>
        <translation>Versions</translation>
    </message>
    <message>
        <source>Save as Version…</source>
        <translation>Desa com a versió…</translation>
    </message>
    <message>
        <source>Go to Versions</source>
        <translation>Ves a les versions</translation>
    </message>
    <message>
        <source>Play Version</source>
        <translation>Reprodueix la versió</translation>
    </message>
    <message>
        <source>Switch to Version</source>
        <translation>Canvia a la versió</translation>
    </message>
    <message>
        <source>Overlay or Hide Version</source>
        <translation>Superposa o amaga la versió</translation>
    </message>
    <message>
        <source>Rename Version…</source>
        <translation>Canvia el nom de la versió…</translation>
    </message>
    <message>
        <source>Delete Version</source>
        <translation>Suprimeix la versió</translation>
    </message>
    <message>
        <source>Switch To</source>
        <translation>Usa</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Desa…</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Canvia el nom…</translation>
    </message>
    <message>
        <source>Tick a version to overlay its curves.</source>
        <translation>Marqueu una versió per superposar-ne les corbes.</translation>
    </message>
    <message>
        <source>Checking the limits</source>
        <translation>S’estan comprovant els límits</translation>
    </message>
    <message>
        <source>{seconds:.3f} s long</source>
        <translation>dura {seconds:.3f} s</translation>
    </message>
    <message>
        <source>{value} at {time:.3f} s</source>
        <translation>{value} a {time:.3f} s</translation>
    </message>
    <message>
        <source>For a command, press Esc and add Ctrl+Alt to its letter: Ctrl+Alt+R realigns</source>
        <translation>Per a una ordre, premeu Esc i afegiu Ctrl+Alt a la seva lletra: Ctrl+Alt+R realinea</translation>
    </message>
    <message>
        <source>Zoom in to {seconds:g} s to see the timbre</source>
        <translation>Amplieu fins a {seconds:g} s per veure el timbre</translation>
    </message>
    <message>
        <source>Drag the line to change the timbre, or here to select</source>
        <translation>Arrossegueu la línia per canviar el timbre, o aquí per seleccionar</translation>
    </message>
    <message>
        <source>Drag to select. Reset Timbre removes the morphed spectrum</source>
        <translation>Arrossegueu per seleccionar. Restableix el timbre treu l’espectre del morphing</translation>
    </message>
    <message>
        <source>Formant Scale</source>
        <translation>Escala de formants</translation>
    </message>
    <message>
        <source>Tilt</source>
        <translation>Pendent</translation>
    </message>
    <message>
        <source>dB/octave</source>
        <translation>dB/octava</translation>
    </message>
    <message>
        <source>Breathiness</source>
        <translation>Veu bufada</translation>
    </message>
    <message>
        <source>Creak</source>
        <translation>Laringalització</translation>
    </message>
    <message>
        <source>Low-Pass</source>
        <translation>Passabaix</translation>
    </message>
    <message>
        <source>Hum</source>
        <translation>Taral·leig</translation>
    </message>
    <message>
        <source>Morphed Spectrum</source>
        <translation>Espectre del morphing</translation>
    </message>
</context>
</TS>
