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
        <source>Statistics…</source>
        <translation>Estadístiques…</translation>
    </message>
    <message>
        <source>Build Voice…</source>
        <translation>Crea una veu…</translation>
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
        <source>Labels</source>
        <translation>Etiquetes</translation>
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
        <source>Undo</source>
        <translation>Desfés</translation>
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
        <source>Export Figure</source>
        <translation>Exporta una figura</translation>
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
        <source>Click a boundary first, or reach one with [ and ].</source>
        <translation>Feu clic primer en una frontera, o arribeu-hi amb [ i ].</translation>
    </message>
    <message>
        <source>Click a point first, or reach one with [ and ].</source>
        <translation>Feu clic primer en un punt, o arribeu-hi amb [ i ].</translation>
    </message>
    <message>
        <source>Click a mark first, or reach one with [ and ].</source>
        <translation>Feu clic primer en una marca, o arribeu-hi amb [ i ].</translation>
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
        <source>Realign</source>
        <translation>Realinea</translation>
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
        <source>By</source>
        <translation>Quantitat</translation>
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
        <source>Length</source>
        <translation>Durada</translation>
    </message>
    <message>
        <source>Insert Pause</source>
        <translation>Insereix una pausa</translation>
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
        <source>Remove Pauses</source>
        <translation>Treu les pauses</translation>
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
        <source>Looking for this speaker’s voice</source>
        <translation>S’està cercant la veu d’aquest parlant</translation>
    </message>
    <message>
        <source>The words were not replaced, as the script changed meanwhile.</source>
        <translation>No s’han substituït les paraules, perquè el guió ha canviat mentrestant.</translation>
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
        <source>Find and Replace in Script…</source>
        <translation>Cerca i substitueix al guió…</translation>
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
        <source>All together</source>
        <translation>Tots junts</translation>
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
        <source>Formants</source>
        <translation>Formants</translation>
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
        <source>Its words and phones are replaced, except for what is locked. You can undo this.</source>
        <translation>Se’n substitueixen les paraules i els fons, tret del que estigui bloquejat. Ho podeu desfer.</translation>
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
        <source>Speaker</source>
        <translation>Parlant</translation>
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
        <source>Align Whole Recording</source>
        <translation>Alinea tota la gravació</translation>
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
        <source>Opening {key}</source>
        <translation>S’està obrint {key}</translation>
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
        <source>Words, or phones between slashes; brackets mark what to select. For example: the [rai*], /s [t] vowel/, /[n] #/.</source>
        <translation>Paraules, o fons entre barres; els claudàtors indiquen què se selecciona. Per exemple: la [plu*], /s [t] vowel/, /[n] #/.</translation>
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
        <source>This sentence</source>
        <translation>Aquesta frase</translation>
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
        <source>Equal steps from one version of this sentence to another, as numbered WAV files with a table of their values. The table measures the selection, or else the whole sentence.</source>
        <translation>Passos iguals d’una versió d’aquesta frase a una altra, com a fitxers WAV numerats amb una taula dels valors. La taula mesura la selecció o, si no n’hi ha, tota la frase.</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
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
        <source>A TextGrid and a PitchTier beside each</source>
        <translation>Un TextGrid i un PitchTier al costat de cadascun</translation>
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
        <source>Choose…</source>
        <translation>Tria…</translation>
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
        <source>WAV, 16 bit</source>
        <translation>WAV, 16 bits</translation>
    </message>
    <message>
        <source>WAV, 24 bit</source>
        <translation>WAV, 24 bits</translation>
    </message>
    <message>
        <source>WAV, 32-bit float</source>
        <translation>WAV, 32 bits en coma flotant</translation>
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
        <source>As it is</source>
        <translation>Sense canvis</translation>
    </message>
    <message>
        <source>Beside it</source>
        <translation>Al costat</translation>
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
        <source>&amp;Voice</source>
        <translation>&amp;Veu</translation>
    </message>
    <message>
        <source>In a Folder…</source>
        <translation>D’una carpeta…</translation>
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
        <source>pause</source>
        <translation>pausa</translation>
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
        <source>Transcript of sentence {number}</source>
        <translation>Transcripció de la frase {number}</translation>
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
        <source>Change Text</source>
        <translation>Canvia el text</translation>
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
        <source>Drag to move the mark; Delete removes it</source>
        <translation>Arrossegueu per moure la marca; Supr la suprimeix</translation>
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
        <source>Click to select; double-click or Enter relabels; A adds a boundary</source>
        <translation>Clic per seleccionar; doble clic o Retorn reetiqueta; A afegeix una frontera</translation>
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
        <source>Drag the curve or a point; Shift for fine steps. Double-click a point to remove it</source>
        <translation>Arrossegueu la corba o un punt; amb Maj, en passos fins. Doble clic en un punt per treure’l</translation>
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
        <source>Compare</source>
        <translation>Compara</translation>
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
        <source>Value</source>
        <translation>Valor</translation>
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
        <source>Saved three tables and a plot in {folder}.</source>
        <translation>S’han desat tres taules i un gràfic a {folder}.</translation>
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
        <source>The recording “{name}” {problem}.</source>
        <translation>No es pot usar la gravació «{name}» ({problem}).</translation>
    </message>
    <message>
        <source>It was in {folder}.</source>
        <translation>Era a {folder}.</translation>
    </message>
    <message>
        <source>Find It…</source>
        <translation>Cerca-la…</translation>
    </message>
    <message>
        <source>Find {name}</source>
        <translation>Cerca {name}</translation>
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
        <source>Spectrum</source>
        <translation>Espectre</translation>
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
        <source>Add {name}</source>
        <translation>Afegeix {name}</translation>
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
        <source>Go back to the script first.</source>
        <translation>Torneu primer al guió.</translation>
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
        <source>Click one to hear it. C dismisses it; or type its words there and press R.</source>
        <translation>Feu clic en un per sentir-lo. C el descarta; o escriviu-hi les paraules i premeu R.</translation>
    </message>
    <message>
        <source>Nothing is in doubt.</source>
        <translation>No hi ha res dubtós.</translation>
    </message>
    <message>
        <source>Heard</source>
        <translation>Sentit</translation>
    </message>
</context>
</TS>
