<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_ES" sourcelanguage="en">
<context>
    <name></name>
    <message>
        <source>Select by</source>
        <translation>Seleccionar por</translation>
    </message>
    <message>
        <source>“{title}” does not apply to this mode or selection.</source>
        <translation>«{title}» no se aplica a este modo o selección.</translation>
    </message>
    <message>
        <source>Undo {step}</source>
        <translation>Deshacer: {step}</translation>
    </message>
    <message>
        <source>Redo {step}</source>
        <translation>Rehacer: {step}</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Herramientas</translation>
    </message>
    <message>
        <source>Select by </source>
        <translation>Selección </translation>
    </message>
    <message>
        <source>Test along</source>
        <translation>Factor que se prueba</translation>
    </message>
    <message>
        <source>A line for each</source>
        <translation>Una línea por cada</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Open Corpus Folder</source>
        <translation>Abrir carpeta de corpus</translation>
    </message>
    <message>
        <source>Measuring the corpus</source>
        <translation>Midiendo el corpus</translation>
    </message>
    <message>
        <source>From {recordings}.</source>
        <translation>A partir de {recordings}.</translation>
    </message>
    <message>
        <source>From {recordings}, leaving out {excluded:,} excluded.</source>
        <translation>A partir de {recordings}, tras excluir {excluded}.</translation>
    </message>
    <message>
        <source>From {recordings}; the check finds errors in {faulty:,}.</source>
        <translation>A partir de {recordings}; la comprobación halla errores en {faulty}.</translation>
    </message>
    <message>
        <source>From {recordings}, leaving out {excluded:,} excluded; the check finds errors in {faulty:,}.</source>
        <translation>A partir de {recordings}, tras excluir {excluded}; la comprobación halla errores en {faulty}.</translation>
    </message>
    <message>
        <source>{count:,} recording</source>
        <translation>{count} grabación</translation>
    </message>
    <message>
        <source>{count:,} recordings</source>
        <translation>{count} grabaciones</translation>
    </message>
    <message>
        <source>You can go on working, and what you save later reaches the voice by itself.</source>
        <translation>Puede seguir trabajando: lo que guarde después llegará solo a la voz.</translation>
    </message>
    <message>
        <source>Sort by Name</source>
        <translation>Ordenar por nombre</translation>
    </message>
    <message>
        <source>Sort by Length</source>
        <translation>Ordenar por duración</translation>
    </message>
    <message>
        <source>Sort by Problems</source>
        <translation>Ordenar por problemas</translation>
    </message>
    <message>
        <source>Sort by Status</source>
        <translation>Ordenar por estado</translation>
    </message>
    <message>
        <source>Open Corpus Folder…</source>
        <translation>Abrir carpeta de corpus…</translation>
    </message>
    <message>
        <source>Language of the Corpus…</source>
        <translation>Idioma del corpus…</translation>
    </message>
    <message>
        <source>Next File</source>
        <translation>Archivo siguiente</translation>
    </message>
    <message>
        <source>Previous File</source>
        <translation>Archivo anterior</translation>
    </message>
    <message>
        <source>Next Problem</source>
        <translation>Problema siguiente</translation>
    </message>
    <message>
        <source>Previous Problem</source>
        <translation>Problema anterior</translation>
    </message>
    <message>
        <source>Next Place of This Problem</source>
        <translation>Siguiente lugar de este problema</translation>
    </message>
    <message>
        <source>Next Hit</source>
        <translation>Resultado siguiente</translation>
    </message>
    <message>
        <source>Previous Hit</source>
        <translation>Resultado anterior</translation>
    </message>
    <message>
        <source>Go to the Corpus’s List</source>
        <translation>Ir a la lista del corpus</translation>
    </message>
    <message>
        <source>&amp;Corpus</source>
        <translation>&amp;Corpus</translation>
    </message>
    <message>
        <source>Switch Between Script and Corpus</source>
        <translation>Alternar entre guion y corpus</translation>
    </message>
    <message>
        <source>Next in the List</source>
        <translation>Siguiente de la lista</translation>
    </message>
    <message>
        <source>Previous in the List</source>
        <translation>Anterior de la lista</translation>
    </message>
    <message>
        <source>Go To</source>
        <translation>Ir a</translation>
    </message>
    <message>
        <source>Filter Files</source>
        <translation>Filtrar archivos</translation>
    </message>
    <message>
        <source>Sort Files</source>
        <translation>Ordenar archivos</translation>
    </message>
    <message>
        <source>Search the Corpus</source>
        <translation>Buscar en el corpus</translation>
    </message>
    <message>
        <source>Replace in the Corpus…</source>
        <translation>Reemplazar en el corpus…</translation>
    </message>
    <message>
        <source>Undo Replace…</source>
        <translation>Deshacer el reemplazo…</translation>
    </message>
    <message>
        <source>Play on Arrival</source>
        <translation>Reproducir al llegar</translation>
    </message>
    <message>
        <source>Mark Checked and Go On</source>
        <translation>Marcar como revisado y seguir</translation>
    </message>
    <message>
        <source>Exclude and Go On</source>
        <translation>Excluir y seguir</translation>
    </message>
    <message>
        <source>Flag with a Note</source>
        <translation>Señalar con una nota</translation>
    </message>
    <message>
        <source>Write a Note</source>
        <translation>Escribir una nota</translation>
    </message>
    <message>
        <source>Mark as New</source>
        <translation>Marcar como nuevo</translation>
    </message>
    <message>
        <source>Show or Hide Slight Warnings</source>
        <translation>Mostrar u ocultar los avisos leves</translation>
    </message>
    <message>
        <source>Thresholds of the Check…</source>
        <translation>Umbrales de la comprobación…</translation>
    </message>
    <message>
        <source>Review Pruned Phones</source>
        <translation>Revisar los fonos podados</translation>
    </message>
    <message>
        <source>Restore Phone or Leave It Out</source>
        <translation>Restaurar o descartar el fono</translation>
    </message>
    <message>
        <source>Train the Aligner…</source>
        <translation>Entrenar el alineador…</translation>
    </message>
    <message>
        <source>Statistics…</source>
        <translation>Estadísticas…</translation>
    </message>
    <message>
        <source>Build Voice…</source>
        <translation>Crear voz…</translation>
    </message>
    <message>
        <source>Alphabet of the Corpus…</source>
        <translation>Alfabeto del corpus…</translation>
    </message>
    <message>
        <source>Dictionary of the Corpus…</source>
        <translation>Diccionario del corpus…</translation>
    </message>
    <message>
        <source>Read and Check Again</source>
        <translation>Releer y comprobar de nuevo</translation>
    </message>
    <message>
        <source>Close Corpus</source>
        <translation>Cerrar el corpus</translation>
    </message>
    <message>
        <source>Open a recording, and switch to Labels mode.</source>
        <translation>Abra una grabación y pase al modo Etiquetas.</translation>
    </message>
    <message>
        <source>Labels mode corrects recordings; this sentence is typed.</source>
        <translation>El modo Etiquetas corrige grabaciones; esta frase es escrita.</translation>
    </message>
    <message>
        <source>Prosody</source>
        <translation>Prosodia</translation>
    </message>
    <message>
        <source>Tier</source>
        <translation>Capa</translation>
    </message>
    <message>
        <source>Files to count</source>
        <translation>Archivos que se cuentan</translation>
    </message>
    <message>
        <source>This file</source>
        <translation>Este archivo</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos los archivos</translation>
    </message>
    <message>
        <source>Confusion table</source>
        <translation>Tabla de confusión</translation>
    </message>
    <message>
        <source>My labels are down, and theirs across. Click a cell for its cases.</source>
        <translation>Mis etiquetas van en las filas, y las otras en las columnas. Haga clic en una celda para ver sus casos.</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Etiquetas</translation>
    </message>
    <message>
        <source>Kappa</source>
        <translation>Kappa</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Siguiente</translation>
    </message>
    <message>
        <source>Only {mine} → {theirs}</source>
        <translation>Solo {mine} → {theirs}</translation>
    </message>
    <message>
        <source>Only this tier</source>
        <translation>Solo esta capa</translation>
    </message>
    <message>
        <source>The other folder has no labels for this recording.</source>
        <translation>La otra carpeta no tiene etiquetas para esta grabación.</translation>
    </message>
    <message>
        <source>Theirs: {title}</source>
        <translation>La otra: {title}</translation>
    </message>
    <message>
        <source>Only in mine: {tiers}</source>
        <translation>Solo en la mía: {tiers}</translation>
    </message>
    <message>
        <source>Only in theirs: {tiers}</source>
        <translation>Solo en la otra: {tiers}</translation>
    </message>
    <message>
        <source>Left in this file: {count}</source>
        <translation>Pendientes en este archivo: {count}</translation>
    </message>
    <message>
        <source>Select Tool</source>
        <translation>Herramienta de selección</translation>
    </message>
    <message>
        <source>Pencil Tool</source>
        <translation>Lápiz</translation>
    </message>
    <message>
        <source>Line Tool</source>
        <translation>Herramienta de línea</translation>
    </message>
    <message>
        <source>Smooth Tool</source>
        <translation>Herramienta de suavizado</translation>
    </message>
    <message>
        <source>Erase Tool</source>
        <translation>Goma de borrar</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>Labels replaced: {count:,}, in {files}. Corpus › Undo Replace undoes it.</source>
        <translation>Etiquetas reemplazadas: {count}, en {files}. Corpus › Deshacer el reemplazo lo revierte.</translation>
    </message>
    <message>
        <source>Nothing was replaced.</source>
        <translation>No se ha reemplazado nada.</translation>
    </message>
    <message>
        <source>Undo the replacement “{title}”?</source>
        <translation>¿Deshacer el reemplazo «{title}»?</translation>
    </message>
    <message>
        <source>It changed {files}. Any that has changed again since is left as it is.</source>
        <translation>Modificó {files}. Los que hayan vuelto a cambiar desde entonces se dejan como están.</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Undoing</source>
        <translation>Deshaciendo</translation>
    </message>
    <message>
        <source>Restored {files}.</source>
        <translation>Se ha completado la restauración de {files}.</translation>
    </message>
    <message>
        <source>Some files are not restored yet; undo again for those.</source>
        <translation>Algunos archivos aún no se han restaurado; deshaga otra vez para restaurarlos.</translation>
    </message>
    <message>
        <source>The log names the others.</source>
        <translation>Los demás constan en el registro.</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rehacer</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modo</translation>
    </message>
    <message>
        <source>Tool</source>
        <translation>Herramienta</translation>
    </message>
    <message>
        <source>Select By</source>
        <translation>Seleccionar por</translation>
    </message>
    <message>
        <source>Select Sentence</source>
        <translation>Seleccionar la frase</translation>
    </message>
    <message>
        <source>Stop or Deselect</source>
        <translation>Detener o deseleccionar</translation>
    </message>
    <message>
        <source>Select Previous</source>
        <translation>Seleccionar el anterior</translation>
    </message>
    <message>
        <source>Select Next</source>
        <translation>Seleccionar el siguiente</translation>
    </message>
    <message>
        <source>Extend Selection Back</source>
        <translation>Extender la selección hacia atrás</translation>
    </message>
    <message>
        <source>Extend Selection</source>
        <translation>Extender la selección</translation>
    </message>
    <message>
        <source>Previous Sentence</source>
        <translation>Frase anterior</translation>
    </message>
    <message>
        <source>Next Sentence</source>
        <translation>Frase siguiente</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Scripts ({patterns})</source>
        <translation>Guiones ({patterns})</translation>
    </message>
    <message>
        <source>Import Script</source>
        <translation>Importar guion</translation>
    </message>
    <message>
        <source>Add to Script</source>
        <translation>Añadir al guion</translation>
    </message>
    <message>
        <source>Export Phone Table</source>
        <translation>Exportar tabla de fonos</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>Tabla CSV</translation>
    </message>
    <message>
        <source>Export SSML</source>
        <translation>Exportar SSML</translation>
    </message>
    <message>
        <source>Reaper project</source>
        <translation>Proyecto de Reaper</translation>
    </message>
    <message>
        <source>Export Cut List</source>
        <translation>Exportar la lista de cortes</translation>
    </message>
    <message>
        <source>Frames a second</source>
        <translation>Fotogramas por segundo</translation>
    </message>
    <message>
        <source>Export Figure</source>
        <translation>Exportar figura</translation>
    </message>
    <message>
        <source>Export Cut List…</source>
        <translation>Exportar la lista de cortes…</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Exportando</translation>
    </message>
    <message>
        <source>Exported {count} files to {folder}.</source>
        <translation>Se han exportado {count} archivos a {folder}.</translation>
    </message>
    <message>
        <source>Exported {name} to {folder}.</source>
        <translation>Se ha exportado {name} a {folder}.</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nuevo</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Abrir…</translation>
    </message>
    <message>
        <source>New Tab</source>
        <translation>Nueva pestaña</translation>
    </message>
    <message>
        <source>Open in New Tab…</source>
        <translation>Abrir en una pestaña nueva…</translation>
    </message>
    <message>
        <source>Import Script…</source>
        <translation>Importar guion…</translation>
    </message>
    <message>
        <source>Open Recent</source>
        <translation>Abrir reciente</translation>
    </message>
    <message>
        <source>Open Weather Example</source>
        <translation>Abrir el ejemplo meteorológico</translation>
    </message>
    <message>
        <source>Add Files to Script…</source>
        <translation>Añadir archivos al guion…</translation>
    </message>
    <message>
        <source>Record…</source>
        <translation>Grabar…</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Guardar como…</translation>
    </message>
    <message>
        <source>Export Audio…</source>
        <translation>Exportar audio…</translation>
    </message>
    <message>
        <source>Stimulus Set</source>
        <translation>Conjunto de estímulos</translation>
    </message>
    <message>
        <source>Stimuli</source>
        <translation>Estímulos</translation>
    </message>
    <message>
        <source>Stimulus Set…</source>
        <translation>Conjunto de estímulos…</translation>
    </message>
    <message>
        <source>Export Continuum…</source>
        <translation>Exportar continuo…</translation>
    </message>
    <message>
        <source>Export SSML…</source>
        <translation>Exportar SSML…</translation>
    </message>
    <message>
        <source>Export Phone Table…</source>
        <translation>Exportar tabla de fonos…</translation>
    </message>
    <message>
        <source>Export Figure…</source>
        <translation>Exportar figura…</translation>
    </message>
    <message>
        <source>Next Tab</source>
        <translation>Pestaña siguiente</translation>
    </message>
    <message>
        <source>Previous Tab</source>
        <translation>Pestaña anterior</translation>
    </message>
    <message>
        <source>Close Tab</source>
        <translation>Cerrar la pestaña</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Salir</translation>
    </message>
    <message>
        <source>Entona {version}

A speech editor. It is free software under the GNU GPL, version 3 or later, and comes with no warranty.

The bundled voice is made from synthetic speech: Piper’s en_US-john-medium reading Entona’s prompts.</source>
        <translation>Entona {version}

Un editor de habla. Es software libre bajo la GNU GPL, versión 3 o posterior, y se ofrece sin garantía.

La voz incluida está hecha con habla sintética: en_US-john-medium, de Piper, leyendo los enunciados de Entona.</translation>
    </message>
    <message>
        <source>Copied the versions and the end of the log. Paste them into your report; they may name your files.</source>
        <translation>Se han copiado las versiones y el final del registro. Péguelos en su informe; pueden nombrar sus archivos.</translation>
    </message>
    <message>
        <source>About Entona</source>
        <translation>Acerca de Entona</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>Commands…</source>
        <translation>Órdenes…</translation>
    </message>
    <message>
        <source>Shortcuts…</source>
        <translation>Atajos…</translation>
    </message>
    <message>
        <source>Welcome…</source>
        <translation>Bienvenida…</translation>
    </message>
    <message>
        <source>Report a Problem</source>
        <translation>Informar de un problema</translation>
    </message>
    <message>
        <source>Nothing further on is in doubt.</source>
        <translation>No hay nada dudoso más adelante.</translation>
    </message>
    <message>
        <source>Nothing earlier is in doubt.</source>
        <translation>No hay nada dudoso más atrás.</translation>
    </message>
    <message>
        <source>In doubt</source>
        <translation>Dudoso</translation>
    </message>
    <message>
        <source>Looking for doubts</source>
        <translation>Buscando lugares dudosos</translation>
    </message>
    <message>
        <source>All the labels here are manual or locked, so they stay as they are.</source>
        <translation>Aquí todas las etiquetas son manuales o están bloqueadas, así que no se modifican.</translation>
    </message>
    <message>
        <source>Realign</source>
        <translation>Realinear</translation>
    </message>
    <message>
        <source>Align the selection again?</source>
        <translation>¿Volver a alinear la selección?</translation>
    </message>
    <message>
        <source>Align all that {speaker} says again?</source>
        <translation>¿Volver a alinear todo lo que dice {speaker}?</translation>
    </message>
    <message>
        <source>Add Points at Word Ends</source>
        <translation>Añadir puntos al final de las palabras</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Bloquear</translation>
    </message>
    <message>
        <source>&amp;Labels</source>
        <translation>Eti&amp;quetas</translation>
    </message>
    <message>
        <source>Next Doubtful Place</source>
        <translation>Lugar dudoso siguiente</translation>
    </message>
    <message>
        <source>Previous Doubtful Place</source>
        <translation>Lugar dudoso anterior</translation>
    </message>
    <message>
        <source>Add Boundary, Point or Mark</source>
        <translation>Añadir frontera, punto o marca</translation>
    </message>
    <message>
        <source>Add Point Without Snapping</source>
        <translation>Añadir punto sin ajustar</translation>
    </message>
    <message>
        <source>Delete Boundary, Point or Mark</source>
        <translation>Eliminar frontera, punto o marca</translation>
    </message>
    <message>
        <source>Relabel</source>
        <translation>Reetiquetar</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Mover</translation>
    </message>
    <message>
        <source>Nudge Earlier</source>
        <translation>Adelantar un poco</translation>
    </message>
    <message>
        <source>Nudge Later</source>
        <translation>Retrasar un poco</translation>
    </message>
    <message>
        <source>Nudge Much Earlier</source>
        <translation>Adelantar más</translation>
    </message>
    <message>
        <source>Nudge Much Later</source>
        <translation>Retrasar más</translation>
    </message>
    <message>
        <source>Snap to Zero Crossing</source>
        <translation>Ajustar al cruce por cero</translation>
    </message>
    <message>
        <source>Snap to Pitch Mark</source>
        <translation>Ajustar a la marca de periodo</translation>
    </message>
    <message>
        <source>Previous Boundary</source>
        <translation>Frontera anterior</translation>
    </message>
    <message>
        <source>Next Boundary</source>
        <translation>Frontera siguiente</translation>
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
        <translation>Buscar y reemplazar…</translation>
    </message>
    <message>
        <source>Realign Selection</source>
        <translation>Realinear la selección</translation>
    </message>
    <message>
        <source>Lock as Correct</source>
        <translation>Bloquear como correcto</translation>
    </message>
    <message>
        <source>Unlock Selection</source>
        <translation>Desbloquear la selección</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Desbloquear</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>Save Label Files</source>
        <translation>Guardar los archivos de etiquetas</translation>
    </message>
    <message>
        <source>Align as {language}</source>
        <translation>Alinear como {language}</translation>
    </message>
    <message>
        <source>Align as Another Language…</source>
        <translation>Alinear como otro idioma…</translation>
    </message>
    <message>
        <source>These languages are basic: eSpeak NG reads them word by word, with no rules to edit.</source>
        <translation>Estos idiomas son básicos: eSpeak NG los lee palabra por palabra, sin reglas que editar.</translation>
    </message>
    <message>
        <source>Another Language</source>
        <translation>Otro idioma</translation>
    </message>
    <message>
        <source>Pronunciation Rules…</source>
        <translation>Reglas de pronunciación…</translation>
    </message>
    <message>
        <source>Show Phones As</source>
        <translation>Mostrar los fonos en</translation>
    </message>
    <message>
        <source>Snap to Peaks</source>
        <translation>Ajustar a los picos</translation>
    </message>
    <message>
        <source>Shift Phase</source>
        <translation>Desplazar la fase</translation>
    </message>
    <message>
        <source>Later by</source>
        <translation>Retraso</translation>
    </message>
    <message>
        <source>% of a cycle</source>
        <translation>% de un ciclo</translation>
    </message>
    <message>
        <source>Lowest F0</source>
        <translation>F0 mínima</translation>
    </message>
    <message>
        <source>Highest F0</source>
        <translation>F0 máxima</translation>
    </message>
    <message>
        <source>The whole recording</source>
        <translation>Toda la grabación</translation>
    </message>
    <message>
        <source>That letter runs {title} only in the Marks row. To type a label, click it first.</source>
        <translation>Esa letra solo ejecuta {title} en la fila Marcas. Para escribir una etiqueta, haga clic antes en ella.</translation>
    </message>
    <message>
        <source>Speaker: {name}</source>
        <translation>Hablante: {name}</translation>
    </message>
    <message>
        <source>The pitch marks are found again. Marks that you have corrected stay.</source>
        <translation>Las marcas de periodo se buscan de nuevo. Se conservan las que ha corregido.</translation>
    </message>
    <message>
        <source>Set F0 Range</source>
        <translation>Definir el rango de F0</translation>
    </message>
    <message>
        <source>Set Range</source>
        <translation>Definir el rango</translation>
    </message>
    <message>
        <source>Apply to</source>
        <translation>Aplicar a</translation>
    </message>
    <message>
        <source>Follow the voice automatically</source>
        <translation>Seguir la voz automáticamente</translation>
    </message>
    <message>
        <source>Pitch Marks</source>
        <translation>Marcas de periodo</translation>
    </message>
    <message>
        <source>Set Voiced</source>
        <translation>Marcar como sonoro</translation>
    </message>
    <message>
        <source>Set Unvoiced</source>
        <translation>Marcar como sordo</translation>
    </message>
    <message>
        <source>Halve F0</source>
        <translation>Reducir la F0 a la mitad</translation>
    </message>
    <message>
        <source>Double F0</source>
        <translation>Duplicar la F0</translation>
    </message>
    <message>
        <source>Shift Phase…</source>
        <translation>Desplazar la fase…</translation>
    </message>
    <message>
        <source>Set F0 Range…</source>
        <translation>Definir el rango de F0…</translation>
    </message>
    <message>
        <source>Filter with PMFA</source>
        <translation>Filtrar con PMFA</translation>
    </message>
    <message>
        <source>Keeps the selection’s melody, and your changes to its energy and durations.</source>
        <translation>Guarda la melodía de la selección y sus cambios de energía y duración.</translation>
    </message>
    <message>
        <source>Save as Pattern</source>
        <translation>Guardar como patrón</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Replace “{name}”?</source>
        <translation>¿Reemplazar «{name}»?</translation>
    </message>
    <message>
        <source>A saved pattern has this name.</source>
        <translation>Ya hay un patrón guardado con este nombre.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Reemplazar</translation>
    </message>
    <message>
        <source>What is locked stays. You can undo this, or restore an earlier version.</source>
        <translation>Lo que está bloqueado se conserva. Puede deshacerlo o restaurar una versión anterior.</translation>
    </message>
    <message>
        <source>{count:,} word or phone here came from a label file or was typed.</source>
        <translation>Aquí hay {count} palabra o fono que viene de un archivo de etiquetas o se escribió a mano.</translation>
    </message>
    <message>
        <source>{count:,} words or phones here came from a label file or were typed.</source>
        <translation>Aquí hay {count} palabras o fonos que vienen de un archivo de etiquetas o se escribieron a mano.</translation>
    </message>
    <message>
        <source>Keep Them</source>
        <translation>Conservar</translation>
    </message>
    <message>
        <source>{step}, Replacing Manual Labels</source>
        <translation>{step}, reemplazando las etiquetas manuales</translation>
    </message>
    <message>
        <source>Saved “{name}” under Prosody › Saved Patterns.</source>
        <translation>Se ha guardado «{name}» en Prosodia › Patrones guardados.</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Guardando</translation>
    </message>
    <message>
        <source>Delete the pattern “{name}”?</source>
        <translation>¿Eliminar el patrón «{name}»?</translation>
    </message>
    <message>
        <source>This cannot be undone.</source>
        <translation>No se puede deshacer.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Delete “{name}”…</source>
        <translation>Eliminar «{name}»…</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>Estilo</translation>
    </message>
    <message>
        <source>Saved Patterns</source>
        <translation>Patrones guardados</translation>
    </message>
    <message>
        <source>Save as Pattern…</source>
        <translation>Guardar como patrón…</translation>
    </message>
    <message>
        <source>Delete Pattern</source>
        <translation>Eliminar patrón</translation>
    </message>
    <message>
        <source>System Default</source>
        <translation>Predeterminado del sistema</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Reproducir</translation>
    </message>
    <message>
        <source>&amp;Measure</source>
        <translation>&amp;Medir</translation>
    </message>
    <message>
        <source>Playing</source>
        <translation>Reproduciendo</translation>
    </message>
    <message>
        <source>{good} of {count} as asked</source>
        <translation>{good} de {count} según lo pedido</translation>
    </message>
    <message>
        <source>Stimuli: {count}</source>
        <translation>Estímulos: {count}</translation>
    </message>
    <message>
        <source>Measuring {row} of {count}</source>
        <translation>Midiendo {row} de {count}</translation>
    </message>
    <message>
        <source>Play or Stop</source>
        <translation>Reproducir o detener</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Play What Is in View</source>
        <translation>Reproducir lo visible</translation>
    </message>
    <message>
        <source>Play Whole Script</source>
        <translation>Reproducir todo el guion</translation>
    </message>
    <message>
        <source>Play Original</source>
        <translation>Reproducir el original</translation>
    </message>
    <message>
        <source>A/B: Original, Then Edited</source>
        <translation>A/B: original y luego editado</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>Bucle</translation>
    </message>
    <message>
        <source>Play After Each Edit</source>
        <translation>Reproducir tras cada cambio</translation>
    </message>
    <message>
        <source>Output Device</source>
        <translation>Dispositivo de salida</translation>
    </message>
    <message>
        <source>Reading the takes</source>
        <translation>Leyendo las tomas</translation>
    </message>
    <message>
        <source>Record a Corpus…</source>
        <translation>Grabar un corpus…</translation>
    </message>
    <message>
        <source>Raise Pitch 1 st</source>
        <translation>Subir el tono 1 st</translation>
    </message>
    <message>
        <source>Lower Pitch 1 st</source>
        <translation>Bajar el tono 1 st</translation>
    </message>
    <message>
        <source>Shift Pitch</source>
        <translation>Desplazar el tono</translation>
    </message>
    <message>
        <source>Scale Pitch Range</source>
        <translation>Escalar el rango tonal</translation>
    </message>
    <message>
        <source>Flatten Pitch</source>
        <translation>Aplanar el tono</translation>
    </message>
    <message>
        <source>Smooth Pitch</source>
        <translation>Suavizar el tono</translation>
    </message>
    <message>
        <source>Stylise Pitch</source>
        <translation>Estilizar el tono</translation>
    </message>
    <message>
        <source>Reset Pitch</source>
        <translation>Restablecer el tono</translation>
    </message>
    <message>
        <source>Raise Energy 1 dB</source>
        <translation>Subir la energía 1 dB</translation>
    </message>
    <message>
        <source>Lower Energy 1 dB</source>
        <translation>Bajar la energía 1 dB</translation>
    </message>
    <message>
        <source>Shift Energy</source>
        <translation>Desplazar la energía</translation>
    </message>
    <message>
        <source>Scale Energy Range</source>
        <translation>Escalar el rango de energía</translation>
    </message>
    <message>
        <source>Flatten Energy</source>
        <translation>Aplanar la energía</translation>
    </message>
    <message>
        <source>Smooth Energy</source>
        <translation>Suavizar la energía</translation>
    </message>
    <message>
        <source>Stylise Energy</source>
        <translation>Estilizar la energía</translation>
    </message>
    <message>
        <source>Reset Energy</source>
        <translation>Restablecer la energía</translation>
    </message>
    <message>
        <source>Choose a change, to get the labels back as they were before it. The present ones are kept as a version too.</source>
        <translation>Elija un cambio para recuperar las etiquetas tal como estaban antes de él. Las actuales también se guardan como una versión.</translation>
    </message>
    <message>
        <source>Restore Earlier Version</source>
        <translation>Restaurar una versión anterior</translation>
    </message>
    <message>
        <source>By</source>
        <comment>who</comment>
        <translation>Autor</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Cantidad</translation>
    </message>
    <message>
        <source>Saved</source>
        <translation>Guardado</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambio</translation>
    </message>
    <message>
        <source>To</source>
        <translation>A</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolerancia</translation>
    </message>
    <message>
        <source>Fit to Length</source>
        <translation>Ajustar a una duración</translation>
    </message>
    <message>
        <source>Shorten Pauses…</source>
        <translation>Acortar las pausas…</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>Insert Pause</source>
        <translation>Insertar pausa</translation>
    </message>
    <message>
        <source>Shorten Pauses</source>
        <translation>Acortar las pausas</translation>
    </message>
    <message>
        <source>In the selection, to</source>
        <translation>En la selección, a</translation>
    </message>
    <message>
        <source>In the whole script, to</source>
        <translation>En todo el guion, a</translation>
    </message>
    <message>
        <source>There is no pause longer than {length:g} ms here.</source>
        <translation>Aquí no hay ninguna pausa de más de {length:g} ms.</translation>
    </message>
    <message>
        <source>Restore Microprosody</source>
        <translation>Restaurar la microprosodia</translation>
    </message>
    <message>
        <source>Drop Microprosody</source>
        <translation>Quitar la microprosodia</translation>
    </message>
    <message>
        <source>Keep Microprosody When Drawing</source>
        <translation>Conservar la microprosodia al dibujar</translation>
    </message>
    <message>
        <source>Slower</source>
        <translation>Más lento</translation>
    </message>
    <message>
        <source>Faster</source>
        <translation>Más rápido</translation>
    </message>
    <message>
        <source>Set Rate</source>
        <translation>Definir la velocidad</translation>
    </message>
    <message>
        <source>Of the original</source>
        <translation>Respecto al original</translation>
    </message>
    <message>
        <source>Fit to Length…</source>
        <translation>Ajustar a una duración…</translation>
    </message>
    <message>
        <source>Stretch All Sounds Evenly</source>
        <translation>Estirar todos los sonidos por igual</translation>
    </message>
    <message>
        <source>Insert Pause…</source>
        <translation>Insertar pausa…</translation>
    </message>
    <message>
        <source>Cut Out</source>
        <translation>Recortar</translation>
    </message>
    <message>
        <source>Reset Duration</source>
        <translation>Restablecer la duración</translation>
    </message>
    <message>
        <source>P&amp;rosody</source>
        <translation>&amp;Prosodia</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Tono</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Energía</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>Reset All Prosody</source>
        <translation>Restablecer toda la prosodia</translation>
    </message>
    <message>
        <source>Choose Another Reading of These Words</source>
        <translation>Elegir otra lectura de estas palabras</translation>
    </message>
    <message>
        <source>The curves of {name} are shown in pink; Prosody › Reference transplants them.</source>
        <translation>Las curvas de {name} se ven en rosa; Prosodia › Referencia las trasplanta.</translation>
    </message>
    <message>
        <source>Matching {name}</source>
        <translation>Emparejando {name}</translation>
    </message>
    <message>
        <source>Transplant from the Reference</source>
        <translation>Trasplantar de la referencia</translation>
    </message>
    <message>
        <source>Transplant</source>
        <translation>Trasplantar</translation>
    </message>
    <message>
        <source>Take its</source>
        <translation>Tomar</translation>
    </message>
    <message>
        <source>Durations</source>
        <translation>Duraciones</translation>
    </message>
    <message>
        <source>Stay at this speaker’s mean pitch and level</source>
        <translation>Mantener el tono y el nivel medios de este hablante</translation>
    </message>
    <message>
        <source>A selected sentence has no reference; choose one for it first.</source>
        <translation>Una frase seleccionada no tiene referencia; elija una antes.</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referencia</translation>
    </message>
    <message>
        <source>Choose Reference Recording…</source>
        <translation>Elegir grabación de referencia…</translation>
    </message>
    <message>
        <source>Transplant Pitch, Durations or Energy…</source>
        <translation>Trasplantar tono, duraciones o energía…</translation>
    </message>
    <message>
        <source>Remove Reference</source>
        <translation>Quitar la referencia</translation>
    </message>
    <message>
        <source>The words were not replaced, as the script changed meanwhile.</source>
        <translation>No se han reemplazado las palabras, porque el guion ha cambiado entretanto.</translation>
    </message>
    <message>
        <source>Building this speaker’s voice</source>
        <translation>Creando la voz de este hablante</translation>
    </message>
    <message>
        <source>Replace Words</source>
        <translation>Reemplazar palabras</translation>
    </message>
    <message>
        <source>Restore Words</source>
        <translation>Restaurar palabras</translation>
    </message>
    <message>
        <source>Replace Words…</source>
        <translation>Reemplazar palabras…</translation>
    </message>
    <message>
        <source>Restore Recorded Words</source>
        <translation>Restaurar las palabras grabadas</translation>
    </message>
    <message>
        <source>In Labels mode, delete sound in the transcript, or use Cut.</source>
        <translation>En el modo Etiquetas, elimine el sonido en la transcripción o use Cortar.</translation>
    </message>
    <message>
        <source>Delete Sentences</source>
        <translation>Eliminar las frases</translation>
    </message>
    <message>
        <source>Delete Sentence</source>
        <translation>Eliminar la frase</translation>
    </message>
    <message>
        <source>Move Sentence</source>
        <translation>Mover la frase</translation>
    </message>
    <message>
        <source>Split Sentence</source>
        <translation>Dividir la frase</translation>
    </message>
    <message>
        <source>This is the last sentence.</source>
        <translation>Esta es la última frase.</translation>
    </message>
    <message>
        <source>Join Sentences</source>
        <translation>Unir frases</translation>
    </message>
    <message>
        <source>No typed sentence has that text; Replace Words changes a recording.</source>
        <translation>Ninguna frase escrita tiene ese texto; para una grabación, use Reemplazar palabras.</translation>
    </message>
    <message>
        <source>Replace Text</source>
        <translation>Reemplazar texto</translation>
    </message>
    <message>
        <source>Fit to Slot</source>
        <translation>Ajustar al intervalo</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Table of all targets</source>
        <translation>Tabla de todos los objetivos</translation>
    </message>
    <message>
        <source>PitchTier of the F0 targets</source>
        <translation>PitchTier de los objetivos de F0</translation>
    </message>
    <message>
        <source>Export Targets</source>
        <translation>Exportar los objetivos</translation>
    </message>
    <message>
        <source>Exported {name}.</source>
        <translation>Se ha exportado {name}.</translation>
    </message>
    <message>
        <source>Delete Backwards</source>
        <translation>Eliminar hacia atrás</translation>
    </message>
    <message>
        <source>Restore Cut</source>
        <translation>Restaurar el corte</translation>
    </message>
    <message>
        <source>Find…</source>
        <translation>Buscar…</translation>
    </message>
    <message>
        <source>&amp;Script</source>
        <translation>&amp;Guion</translation>
    </message>
    <message>
        <source>Type New Text</source>
        <translation>Escribir texto nuevo</translation>
    </message>
    <message>
        <source>Change Text or Transcript</source>
        <translation>Cambiar el texto o la transcripción</translation>
    </message>
    <message>
        <source>Restore Earlier Version…</source>
        <translation>Restaurar una versión anterior…</translation>
    </message>
    <message>
        <source>Find and Replace in Script…</source>
        <translation>Buscar y reemplazar en el guion…</translation>
    </message>
    <message>
        <source>Edit Whole Transcript</source>
        <translation>Editar toda la transcripción</translation>
    </message>
    <message>
        <source>Move Sentence Up</source>
        <translation>Subir la frase</translation>
    </message>
    <message>
        <source>Move Sentence Down</source>
        <translation>Bajar la frase</translation>
    </message>
    <message>
        <source>Split Sentence Here</source>
        <translation>Dividir la frase aquí</translation>
    </message>
    <message>
        <source>Join with Next Sentence</source>
        <translation>Unir con la frase siguiente</translation>
    </message>
    <message>
        <source>Fit to Subtitle’s Slot</source>
        <translation>Ajustar al intervalo del subtítulo</translation>
    </message>
    <message>
        <source>Show Face</source>
        <translation>Mostrar la cara</translation>
    </message>
    <message>
        <source>Applying the dictionary</source>
        <translation>Aplicando el diccionario</translation>
    </message>
    <message>
        <source>Apply Dictionary</source>
        <translation>Aplicar el diccionario</translation>
    </message>
    <message>
        <source>&amp;Text</source>
        <translation>&amp;Texto</translation>
    </message>
    <message>
        <source>Pronounce Word…</source>
        <translation>Pronunciar la palabra…</translation>
    </message>
    <message>
        <source>Dictionary…</source>
        <translation>Diccionario…</translation>
    </message>
    <message>
        <source>Add Point Tier</source>
        <translation>Añadir capa de puntos</translation>
    </message>
    <message>
        <source>Add Interval Tier</source>
        <translation>Añadir capa de intervalos</translation>
    </message>
    <message>
        <source>In every file of the corpus</source>
        <translation>En todos los archivos del corpus</translation>
    </message>
    <message>
        <source>Syllables are made from phones; align a transcript first.</source>
        <translation>Las sílabas se forman a partir de los fonos; alinee antes una transcripción.</translation>
    </message>
    <message>
        <source>Add Syllable Tier</source>
        <translation>Añadir capa de sílabas</translation>
    </message>
    <message>
        <source>ELAN has no point tiers. Add interval tiers, and give them ToBI&apos;s closed lists.</source>
        <translation>ELAN no tiene capas de puntos. Añada capas de intervalos y asígneles las listas cerradas de ToBI.</translation>
    </message>
    <message>
        <source>Adds tiers for tones, break indices and remarks, with a break at each word&apos;s end.</source>
        <translation>Añade capas de tonos, índices de separación y observaciones, con una separación al final de cada palabra.</translation>
    </message>
    <message>
        <source>Add ToBI Tiers</source>
        <translation>Añadir capas ToBI</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>This recording already has tiers of those names.</source>
        <translation>Esta grabación ya tiene capas con esos nombres.</translation>
    </message>
    <message>
        <source>The other files of the corpus get these tiers as you open them.</source>
        <translation>Los demás archivos del corpus reciben estas capas a medida que los abre.</translation>
    </message>
    <message>
        <source>Labels outside the list: {count}. They are underlined in red.</source>
        <translation>Etiquetas fuera de la lista: {count}. Están subrayadas en rojo.</translation>
    </message>
    <message>
        <source>No tier with a closed list has a blank point or an unlisted label.</source>
        <translation>Ninguna capa con lista cerrada tiene puntos vacíos ni etiquetas fuera de la lista.</translation>
    </message>
    <message>
        <source>Rename Tier</source>
        <translation>Renombrar la capa</translation>
    </message>
    <message>
        <source>Move Tier</source>
        <translation>Mover la capa</translation>
    </message>
    <message>
        <source>Remove Tier</source>
        <translation>Eliminar la capa</translation>
    </message>
    <message>
        <source>Tiers</source>
        <translation>Capas</translation>
    </message>
    <message>
        <source>Add Interval Tier…</source>
        <translation>Añadir capa de intervalos…</translation>
    </message>
    <message>
        <source>Add Point Tier…</source>
        <translation>Añadir capa de puntos…</translation>
    </message>
    <message>
        <source>Add ToBI Tiers…</source>
        <translation>Añadir capas ToBI…</translation>
    </message>
    <message>
        <source>Closed List of Labels…</source>
        <translation>Lista cerrada de etiquetas…</translation>
    </message>
    <message>
        <source>Next Blank or Unlisted Label</source>
        <translation>Siguiente etiqueta vacía o fuera de la lista</translation>
    </message>
    <message>
        <source>Rename Tier…</source>
        <translation>Renombrar la capa…</translation>
    </message>
    <message>
        <source>Move Tier Up</source>
        <translation>Subir la capa</translation>
    </message>
    <message>
        <source>Move Tier Down</source>
        <translation>Bajar la capa</translation>
    </message>
    <message>
        <source>Alphabet of the Tier…</source>
        <translation>Alfabeto de la capa…</translation>
    </message>
    <message>
        <source>Convert Phones…</source>
        <translation>Convertir los fonos…</translation>
    </message>
    <message>
        <source>Active (fewest answers)</source>
        <translation>Activo (menos respuestas)</translation>
    </message>
    <message>
        <source>Plain genetic algorithm</source>
        <translation>Algoritmo genético simple</translation>
    </message>
    <message>
        <source>my choices</source>
        <translation>mis elecciones</translation>
    </message>
    <message>
        <source>It takes about ten minutes. If you stopped earlier, it goes on from there.</source>
        <translation>Lleva unos diez minutos. Si lo dejó a medias, sigue desde ahí.</translation>
    </message>
    <message>
        <source>Tune by Ear</source>
        <translation>Ajustar de oído</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Escuchar</translation>
    </message>
    <message>
        <source>Listener</source>
        <translation>Oyente</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Sonidos</translation>
    </message>
    <message>
        <source>Clips with their labels, listed in {metadata} as in LJSpeech.</source>
        <translation>Fragmentos con sus etiquetas, enumerados en {metadata} como en LJSpeech.</translation>
    </message>
    <message>
        <source>Export Dataset</source>
        <translation>Exportar conjunto de datos</translation>
    </message>
    <message>
        <source>The open document</source>
        <translation>El documento abierto</translation>
    </message>
    <message>
        <source>The corpus</source>
        <translation>El corpus</translation>
    </message>
    <message>
        <source>The corpus’s checked files</source>
        <translation>Los archivos revisados del corpus</translation>
    </message>
    <message>
        <source>Cut by</source>
        <translation>Cortar por</translation>
    </message>
    <message>
        <source>Shortest pause</source>
        <translation>Pausa mínima</translation>
    </message>
    <message>
        <source>Shortest clip</source>
        <translation>Fragmento más corto</translation>
    </message>
    <message>
        <source>Longest clip</source>
        <translation>Fragmento más largo</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>Margen</translation>
    </message>
    <message>
        <source>Mono</source>
        <translation>Mono</translation>
    </message>
    <message>
        <source>All together</source>
        <translation>Todos juntos</translation>
    </message>
    <message>
        <source>A folder for each</source>
        <translation>Una carpeta para cada uno</translation>
    </message>
    <message>
        <source>Overlapping speech</source>
        <translation>Habla solapada</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Omitir</translation>
    </message>
    <message>
        <source>Doubtful places</source>
        <translation>Lugares dudosos</translation>
    </message>
    <message>
        <source>Give the whole path of a folder.</source>
        <translation>Indique la ruta completa de una carpeta.</translation>
    </message>
    <message>
        <source>Export Dataset…</source>
        <translation>Exportar conjunto de datos…</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Merge Listeners</source>
        <translation>Combinar oyentes</translation>
    </message>
    <message>
        <source>Answers (*.json)</source>
        <translation>Respuestas (*.json)</translation>
    </message>
    <message>
        <source>Choose a Folder of Sounds</source>
        <translation>Elegir una carpeta de sonidos</translation>
    </message>
    <message>
        <source>Choose the Set</source>
        <translation>Elegir el conjunto</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv)</source>
        <translation>Tablas (*.csv *.tsv)</translation>
    </message>
    <message>
        <source>Opening the sounds</source>
        <translation>Abriendo los sonidos</translation>
    </message>
    <message>
        <source>Making the test</source>
        <translation>Creando la prueba</translation>
    </message>
    <message>
        <source>Open Listening Test</source>
        <translation>Abrir prueba de percepción</translation>
    </message>
    <message>
        <source>From {asked} answers, with a consistency κ of {consistency:.2f}.</source>
        <translation>Respuestas: {asked}, con una consistencia κ de {consistency:.2f}.</translation>
    </message>
    <message>
        <source>by ear, {listener}</source>
        <translation>de oído, {listener}</translation>
    </message>
    <message>
        <source>Learning the weights</source>
        <translation>Aprendiendo los pesos</translation>
    </message>
    <message>
        <source>Change Weights</source>
        <translation>Cambiar los pesos</translation>
    </message>
    <message>
        <source>“{name}” now uses the weights “{in_use}”, for the selection and for new text. Tuning › Weights goes back.</source>
        <translation>«{name}» usa ahora los pesos «{in_use}», para la selección y el texto nuevo. Puede volver atrás en Ajuste › Pesos.</translation>
    </message>
    <message>
        <source>Tu&amp;ning</source>
        <translation>A&amp;juste</translation>
    </message>
    <message>
        <source>Weights…</source>
        <translation>Pesos…</translation>
    </message>
    <message>
        <source>Tune by Regression…</source>
        <translation>Ajustar por regresión…</translation>
    </message>
    <message>
        <source>Tune by Genetic Algorithm…</source>
        <translation>Ajustar con algoritmo genético…</translation>
    </message>
    <message>
        <source>Tune by Ear…</source>
        <translation>Ajustar de oído…</translation>
    </message>
    <message>
        <source>Merge Listeners…</source>
        <translation>Combinar oyentes…</translation>
    </message>
    <message>
        <source>Learn from My Choices…</source>
        <translation>Aprender de mis elecciones…</translation>
    </message>
    <message>
        <source>New Listening Test…</source>
        <translation>Nueva prueba de percepción…</translation>
    </message>
    <message>
        <source>Listening Test from Sounds…</source>
        <translation>Prueba de percepción a partir de sonidos…</translation>
    </message>
    <message>
        <source>Open Listening Test…</source>
        <translation>Abrir prueba de percepción…</translation>
    </message>
    <message>
        <source>This sentence has no joins.</source>
        <translation>Esta frase no tiene uniones.</translation>
    </message>
    <message>
        <source>Join {number} of {count} · {cost}</source>
        <translation>Unión {number} de {count} · {cost}</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Fijar</translation>
    </message>
    <message>
        <source>Nothing here is pinned.</source>
        <translation>Aquí no hay nada fijado.</translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation>Soltar</translation>
    </message>
    <message>
        <source>Ban</source>
        <translation>Vetar</translation>
    </message>
    <message>
        <source>Lift Ban</source>
        <translation>Levantar el veto</translation>
    </message>
    <message>
        <source>Smooth Spectrum at Joins</source>
        <translation>Suavizar el espectro en las uniones</translation>
    </message>
    <message>
        <source>Predicted Prosody</source>
        <translation>Prosodia predicha</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Proporción</translation>
    </message>
    <message>
        <source>Change Method</source>
        <translation>Cambiar el método</translation>
    </message>
    <message>
        <source>&amp;Units</source>
        <translation>&amp;Unidades</translation>
    </message>
    <message>
        <source>Go to Worst Join</source>
        <translation>Ir a la peor unión</translation>
    </message>
    <message>
        <source>Go Back a Join</source>
        <translation>Volver a la unión anterior</translation>
    </message>
    <message>
        <source>Previous Half-Phone</source>
        <translation>Semifono anterior</translation>
    </message>
    <message>
        <source>Next Half-Phone</source>
        <translation>Semifono siguiente</translation>
    </message>
    <message>
        <source>Hear Next Candidate</source>
        <translation>Oír la candidata siguiente</translation>
    </message>
    <message>
        <source>Hear Previous Candidate</source>
        <translation>Oír la candidata anterior</translation>
    </message>
    <message>
        <source>Pin Candidate</source>
        <translation>Fijar la candidata</translation>
    </message>
    <message>
        <source>Ban from Sentence</source>
        <translation>Vetar en la frase</translation>
    </message>
    <message>
        <source>Ban from Voice</source>
        <translation>Vetar en la voz</translation>
    </message>
    <message>
        <source>Bans…</source>
        <translation>Vetos…</translation>
    </message>
    <message>
        <source>Another Take</source>
        <translation>Otra toma</translation>
    </message>
    <message>
        <source>Refit Units</source>
        <translation>Reajustar las unidades</translation>
    </message>
    <message>
        <source>Smooth Joins</source>
        <translation>Suavizar las uniones</translation>
    </message>
    <message>
        <source>Predicted Prosody…</source>
        <translation>Prosodia predicha…</translation>
    </message>
    <message>
        <source>Go to Source</source>
        <translation>Ir al origen</translation>
    </message>
    <message>
        <source>Back to Script</source>
        <translation>Volver al guion</translation>
    </message>
    <message>
        <source>Joining the sentences</source>
        <translation>Uniendo las frases</translation>
    </message>
    <message>
        <source>The language changes the next time that Entona starts.</source>
        <translation>El idioma cambiará la próxima vez que se inicie Entona.</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>Ampliar</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>Reducir</translation>
    </message>
    <message>
        <source>Zoom to Selection</source>
        <translation>Ampliar a la selección</translation>
    </message>
    <message>
        <source>Show All</source>
        <translation>Mostrar todo</translation>
    </message>
    <message>
        <source>Whole Script on the Timeline</source>
        <translation>Todo el guion en la línea de tiempo</translation>
    </message>
    <message>
        <source>Scroll Back</source>
        <translation>Desplazar hacia atrás</translation>
    </message>
    <message>
        <source>Scroll On</source>
        <translation>Desplazar hacia delante</translation>
    </message>
    <message>
        <source>Lanes</source>
        <translation>Pistas</translation>
    </message>
    <message>
        <source>Pitch Axis</source>
        <translation>Eje del tono</translation>
    </message>
    <message>
        <source>Spectrogram</source>
        <translation>Espectrograma</translation>
    </message>
    <message>
        <source>Narrow Band</source>
        <translation>Banda estrecha</translation>
    </message>
    <message>
        <source>Change Speaker</source>
        <translation>Cambiar de hablante</translation>
    </message>
    <message>
        <source>Scale All Formants</source>
        <translation>Escalar todos los formantes</translation>
    </message>
    <message>
        <source>Low-Pass Filter</source>
        <translation>Filtro de paso bajo</translation>
    </message>
    <message>
        <source>Cutoff</source>
        <translation>Frecuencia de corte</translation>
    </message>
    <message>
        <source>Formants</source>
        <translation>Formantes</translation>
    </message>
    <message>
        <source>Edit Formants on the Spectrogram</source>
        <translation>Editar los formantes en el espectrograma</translation>
    </message>
    <message>
        <source>Timbre</source>
        <translation>Timbre</translation>
    </message>
    <message>
        <source>Change Speaker…</source>
        <translation>Cambiar de hablante…</translation>
    </message>
    <message>
        <source>Scale All Formants…</source>
        <translation>Escalar todos los formantes…</translation>
    </message>
    <message>
        <source>Whisper</source>
        <translation>Susurrar</translation>
    </message>
    <message>
        <source>Replace with a Hum</source>
        <translation>Reemplazar por un tarareo</translation>
    </message>
    <message>
        <source>Low-Pass Filter…</source>
        <translation>Filtro de paso bajo…</translation>
    </message>
    <message>
        <source>Reset Timbre</source>
        <translation>Restablecer el timbre</translation>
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
        <translation>Ir al guion</translation>
    </message>
    <message>
        <source>Go to Timeline</source>
        <translation>Ir a la línea de tiempo</translation>
    </message>
    <message>
        <source>Go to Inspector</source>
        <translation>Ir al inspector</translation>
    </message>
    <message>
        <source>Go to Units</source>
        <translation>Ir a las unidades</translation>
    </message>
    <message>
        <source>Go to Phone Table</source>
        <translation>Ir a la tabla de fonos</translation>
    </message>
    <message>
        <source>Go to History</source>
        <translation>Ir al historial</translation>
    </message>
    <message>
        <source>Change Voice</source>
        <translation>Cambiar la voz</translation>
    </message>
    <message>
        <source>Choose a Voice’s Folder</source>
        <translation>Elegir la carpeta de una voz</translation>
    </message>
    <message>
        <source>Export the Voice “{name}”</source>
        <translation>Exportar la voz «{name}»</translation>
    </message>
    <message>
        <source>Entona voice</source>
        <translation>Voz de Entona</translation>
    </message>
    <message>
        <source>Exporting “{name}”</source>
        <translation>Exportando «{name}»</translation>
    </message>
    <message>
        <source>Install Voice</source>
        <translation>Instalar voz</translation>
    </message>
    <message>
        <source>Voices ({patterns})</source>
        <translation>Voces ({patterns})</translation>
    </message>
    <message>
        <source>Install</source>
        <translation>Instalar</translation>
    </message>
    <message>
        <source>Installed “{name}”. New sentences are in this voice.</source>
        <translation>Se ha instalado «{name}». Las frases nuevas usan esta voz.</translation>
    </message>
    <message>
        <source>Installing “{name}”</source>
        <translation>Instalando «{name}»</translation>
    </message>
    <message>
        <source>Voice in a Folder…</source>
        <translation>Voz de una carpeta…</translation>
    </message>
    <message>
        <source>Install Voice…</source>
        <translation>Instalar voz…</translation>
    </message>
    <message>
        <source>Export Voice…</source>
        <translation>Exportar la voz…</translation>
    </message>
    <message>
        <source>V&amp;oice</source>
        <translation>V&amp;oz</translation>
    </message>
    <message>
        <source>Align the whole recording again?</source>
        <translation>¿Alinear de nuevo toda la grabación?</translation>
    </message>
    <message>
        <source>Transcripts ({patterns})</source>
        <translation>Transcripciones ({patterns})</translation>
    </message>
    <message>
        <source>Choose Transcript</source>
        <translation>Elegir una transcripción</translation>
    </message>
    <message>
        <source>{name} has no words.</source>
        <translation>{name} no tiene palabras.</translation>
    </message>
    <message>
        <source>Align the recording with “{name}”?</source>
        <translation>¿Alinear la grabación con «{name}»?</translation>
    </message>
    <message>
        <source>Transcribe the recording anew?</source>
        <translation>¿Transcribir de nuevo la grabación?</translation>
    </message>
    <message>
        <source>Tell Speakers Apart</source>
        <translation>Distinguir a los hablantes</translation>
    </message>
    <message>
        <source>Speakers</source>
        <translation>Hablantes</translation>
    </message>
    <message>
        <source>Rename Speaker</source>
        <translation>Cambiar el nombre de un hablante</translation>
    </message>
    <message>
        <source>Find Missing Recording…</source>
        <translation>Buscar la grabación que falta…</translation>
    </message>
    <message>
        <source>Use Changed Recording</source>
        <translation>Usar la grabación modificada</translation>
    </message>
    <message>
        <source>Choose a take to hear it in place. Restore Recorded Words undoes a swap at any time.</source>
        <translation>Elija una toma para oírla en su sitio. Restaurar las palabras grabadas deshace el cambio en cualquier momento.</translation>
    </message>
    <message>
        <source>Other Takes</source>
        <translation>Otras tomas</translation>
    </message>
    <message>
        <source>Swap</source>
        <translation>Cambiar</translation>
    </message>
    <message>
        <source>Other takes of “{words}”</source>
        <translation>Otras tomas de «{words}»</translation>
    </message>
    <message>
        <source>Speaker</source>
        <translation>Hablante</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Diferencia</translation>
    </message>
    <message>
        <source>&amp;Match level and pitch</source>
        <translation>&amp;Igualar el nivel y el tono</translation>
    </message>
    <message>
        <source>Listen &amp;Without It</source>
        <translation>Escuchar &amp;sin ella</translation>
    </message>
    <message>
        <source>Same voice</source>
        <translation>La misma voz</translation>
    </message>
    <message>
        <source>{name} (another voice)</source>
        <translation>{name} (otra voz)</translation>
    </message>
    <message>
        <source>Another voice</source>
        <translation>Otra voz</translation>
    </message>
    <message>
        <source>“{said}” for “{wanted}”</source>
        <translation>«{said}» en vez de «{wanted}»</translation>
    </message>
    <message>
        <source>adds “{said}”</source>
        <translation>añade «{said}»</translation>
    </message>
    <message>
        <source>lacks “{wanted}”</source>
        <translation>le falta «{wanted}»</translation>
    </message>
    <message>
        <source>Unnamed</source>
        <translation>Sin nombre</translation>
    </message>
    <message>
        <source>Transcript</source>
        <translation>Transcripción</translation>
    </message>
    <message>
        <source>Transcribe…</source>
        <translation>Transcribir…</translation>
    </message>
    <message>
        <source>Choose Transcript…</source>
        <translation>Elegir una transcripción…</translation>
    </message>
    <message>
        <source>Divide labels that came from a label file or were typed?</source>
        <translation>¿Dividir etiquetas que vienen de un archivo de etiquetas o se escribieron a mano?</translation>
    </message>
    <message>
        <source>Their tiers are replaced by two for each speaker. You can undo this.</source>
        <translation>Sus capas se reemplazan por dos para cada hablante. Puede deshacerlo.</translation>
    </message>
    <message>
        <source>Align Whole Recording</source>
        <translation>Alinear toda la grabación</translation>
    </message>
    <message>
        <source>Discard Unaligned Transcript</source>
        <translation>Descartar la transcripción sin alinear</translation>
    </message>
    <message>
        <source>Tell Speakers Apart…</source>
        <translation>Distinguir a los hablantes…</translation>
    </message>
    <message>
        <source>Rename Speaker…</source>
        <translation>Cambiar el nombre de un hablante…</translation>
    </message>
    <message>
        <source>Next Place to Check</source>
        <translation>Lugar por revisar siguiente</translation>
    </message>
    <message>
        <source>Previous Place to Check</source>
        <translation>Lugar por revisar anterior</translation>
    </message>
    <message>
        <source>Show Places to Check</source>
        <translation>Mostrar los lugares por revisar</translation>
    </message>
    <message>
        <source>Stop Transcribing or Aligning</source>
        <translation>Detener la transcripción o la alineación</translation>
    </message>
    <message>
        <source>Type what is said, and press Enter</source>
        <translation>Escriba lo que se dice y pulse Intro</translation>
    </message>
    <message>
        <source>The check finds no problem.</source>
        <translation>La comprobación no halla problemas.</translation>
    </message>
    <message>
        <source>Waiting for the check.</source>
        <translation>A la espera de la comprobación.</translation>
    </message>
    <message>
        <source>({count} more in this file)</source>
        <translation>({count} más en este archivo)</translation>
    </message>
    <message>
        <source>Checking the corpus</source>
        <translation>Comprobando el corpus</translation>
    </message>
    <message>
        <source>Checking {key}</source>
        <translation>Comprobando {key}</translation>
    </message>
    <message>
        <source>{folder} has no recordings; open the folder that holds them.</source>
        <translation>{folder} no tiene grabaciones; abra la carpeta que las contiene.</translation>
    </message>
    <message>
        <source>Every file is shown as new. {error}</source>
        <translation>Todos los archivos se muestran como nuevos. {error}</translation>
    </message>
    <message>
        <source>The usual thresholds are used. {error}</source>
        <translation>Se usan los umbrales habituales. {error}</translation>
    </message>
    <message>
        <source>{folder} is read-only; work on a copy.</source>
        <translation>{folder} es de solo lectura; trabaje con una copia.</translation>
    </message>
    <message>
        <source>Change Transcript</source>
        <translation>Cambiar la transcripción</translation>
    </message>
    <message>
        <source>Finishing</source>
        <translation>Terminando</translation>
    </message>
    <message>
        <source>The labels stay as they were. {error}</source>
        <translation>Las etiquetas quedan como estaban. {error}</translation>
    </message>
    <message>
        <source>Saving the transcript</source>
        <translation>Guardando la transcripción</translation>
    </message>
    <message>
        <source>Saved the transcript in {name}.</source>
        <translation>Se ha guardado la transcripción en {name}.</translation>
    </message>
    <message>
        <source>Keep Their Transcript</source>
        <translation>Conservar la otra transcripción</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>That is the start of the hits.</source>
        <translation>Es el principio de los resultados.</translation>
    </message>
    <message>
        <source>That is the end of the hits.</source>
        <translation>Es el final de los resultados.</translation>
    </message>
    <message>
        <source>No hits are listed.</source>
        <translation>No hay resultados en la lista.</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>Hit</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>a long word</source>
        <translation>palabra larga</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Después</translation>
    </message>
    <message>
        <source>Hits</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>Word or /phones/</source>
        <translation>Palabra o /fonos/</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>Buscando</translation>
    </message>
    <message>
        <source>The first {count:,} hits in {files}.</source>
        <translation>Los primeros {count} resultados, en {files}.</translation>
    </message>
    <message>
        <source>{count:,} hit in {files}.</source>
        <translation>{count} resultado en {files}.</translation>
    </message>
    <message>
        <source>{count:,} hits in {files}.</source>
        <translation>{count} resultados en {files}.</translation>
    </message>
    <message>
        <source>No hits.</source>
        <translation>Sin resultados.</translation>
    </message>
    <message>
        <source>The phones of {files} are not known yet.</source>
        <translation>Aún no se conocen los fonos de {files}.</translation>
    </message>
    <message>
        <source>{count:,} file</source>
        <translation>{count} archivo</translation>
    </message>
    <message>
        <source>Words, /phones/, =label or ~regex; brackets mark what to select. For example: the [rai*], /s [t] vowel/, /vowel/ &amp; @tones H*.</source>
        <translation>Palabras, /fonos/, =etiqueta o ~regex; los corchetes indican qué seleccionar. Por ejemplo: la [lluv*], /s [t] vowel/, /vowel/ &amp; @tones H*.</translation>
    </message>
    <message>
        <source>All tiers</source>
        <translation>Todas las capas</translation>
    </message>
    <message>
        <source>{count:,} files</source>
        <translation>{count} archivos</translation>
    </message>
    <message>
        <source>Which language is spoken in “{name}”? Its files are aligned by it.</source>
        <translation>¿Qué idioma se habla en «{name}»? Con él se alinean sus archivos.</translation>
    </message>
    <message>
        <source>Language of the Corpus</source>
        <translation>Idioma del corpus</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>With errors</source>
        <translation>Con errores</translation>
    </message>
    <message>
        <source>With problems</source>
        <translation>Con problemas</translation>
    </message>
    <message>
        <source>With a note</source>
        <translation>Con nota</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Archivos</translation>
    </message>
    <message>
        <source>That is the start of the files.</source>
        <translation>Es el principio de los archivos.</translation>
    </message>
    <message>
        <source>That is the end of the files.</source>
        <translation>Es el final de los archivos.</translation>
    </message>
    <message>
        <source>No files are listed.</source>
        <translation>No hay archivos en la lista.</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problemas</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Show all warnings</source>
        <translation>Mostrar todos los avisos</translation>
    </message>
    <message>
        <source>Also list the slight warnings, which clean speech also gets</source>
        <translation>Mostrar también los avisos leves, que aparecen incluso en habla sin defectos</translation>
    </message>
    <message>
        <source>checked</source>
        <translation>revisado</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtro</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>That is the start of the problems.</source>
        <translation>Es el principio de los problemas.</translation>
    </message>
    <message>
        <source>That is the end of the problems.</source>
        <translation>Es el final de los problemas.</translation>
    </message>
    <message>
        <source>No problems are listed.</source>
        <translation>No hay problemas en la lista.</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problema</translation>
    </message>
    <message>
        <source>● Transcript mismatch</source>
        <translation>● Transcripción discordante</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Avisos</translation>
    </message>
    <message>
        <source>Checked files</source>
        <translation>Archivos revisados</translation>
    </message>
    <message>
        <source>Files done</source>
        <translation>Archivos terminados</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>{count:,} flagged</source>
        <translation>señalados: {count}</translation>
    </message>
    <message>
        <source>{count:,} excluded</source>
        <translation>excluidos: {count}</translation>
    </message>
    <message>
        <source>{checked:,} of {total:,} checked</source>
        <translation>{checked} de {total} revisados</translation>
    </message>
    <message>
        <source>read-only</source>
        <translation>solo lectura</translation>
    </message>
    <message>
        <source>This file has no problem with a place.</source>
        <translation>Este archivo no tiene problemas en un lugar concreto.</translation>
    </message>
    <message>
        <source>Place {number} of {count}</source>
        <translation>Lugar {number} de {count}</translation>
    </message>
    <message>
        <source>This “{phone}” is unusually {reason}.</source>
        <translation>Este fono «{phone}» es atípico: {reason}.</translation>
    </message>
    <message>
        <source>The labels of this file do not have that hit.</source>
        <translation>Las etiquetas de este archivo no contienen ese resultado.</translation>
    </message>
    <message>
        <source>Pruned</source>
        <translation>Poda</translation>
    </message>
    <message>
        <source>That is the start of the pruned phones.</source>
        <translation>Es el principio de los fonos podados.</translation>
    </message>
    <message>
        <source>That is the end of the pruned phones.</source>
        <translation>Es el final de los fonos podados.</translation>
    </message>
    <message>
        <source>No pruned phones are listed.</source>
        <translation>No hay fonos podados en la lista.</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>Fono</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>high in pitch</source>
        <translation>tono agudo</translation>
    </message>
    <message>
        <source>Voice</source>
        <translation>Voz</translation>
    </message>
    <message>
        <source>restored</source>
        <translation>restaurado</translation>
    </message>
    <message>
        <source>Pruned phones</source>
        <translation>Fonos podados</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restaurar</translation>
    </message>
    <message>
        <source>Measuring the phones…</source>
        <translation>Midiendo los fonos…</translation>
    </message>
    <message>
        <source>Finding outliers</source>
        <translation>Buscando casos atípicos</translation>
    </message>
    <message>
        <source>Choose a phone in the Pruned list first.</source>
        <translation>Elija antes un fono de la lista Poda.</translation>
    </message>
    <message>
        <source>{count:,} phone left out, {restored:,} restored.</source>
        <translation>{count} fono descartado; restaurados: {restored}.</translation>
    </message>
    <message>
        <source>{count:,} phones left out, {restored:,} restored.</source>
        <translation>{count} fonos descartados; restaurados: {restored}.</translation>
    </message>
    <message>
        <source>Leave Out</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>left out</source>
        <translation>podado</translation>
    </message>
    <message>
        <source>{file} at {start:.2f} s</source>
        <translation>{file}, a los {start:.2f} s</translation>
    </message>
    <message>
        <source>{distance:.1f} deviations away</source>
        <translation>a {distance:.1f} desviaciones</translation>
    </message>
    <message>
        <source>Saving progress</source>
        <translation>Guardando el progreso</translation>
    </message>
    <message>
        <source>The status is not saved yet. {error}</source>
        <translation>El estado aún no se ha guardado. {error}</translation>
    </message>
    <message>
        <source>Script</source>
        <translation>Guion</translation>
    </message>
    <message>
        <source>Corpus</source>
        <translation>Corpus</translation>
    </message>
    <message>
        <source>Built “{name}”: {count} recordings, {minutes:.1f} minutes. New sentences are in this voice.</source>
        <translation>Se ha creado «{name}»: {count} grabaciones, {minutes:.1f} minutos. Las frases nuevas usan esta voz.</translation>
    </message>
    <message>
        <source>{skipped} could not be used; see Problems.</source>
        <translation>Inutilizables: {skipped}; vea Problemas.</translation>
    </message>
    <message>
        <source>Building “{name}”</source>
        <translation>Creando «{name}»</translation>
    </message>
    <message>
        <source>“{name}” has taken in the change.</source>
        <translation>«{name}» ha incorporado el cambio.</translation>
    </message>
    <message>
        <source>The voice stays as it was. {error}</source>
        <translation>La voz queda como estaba. {error}</translation>
    </message>
    <message>
        <source>Updating the voice</source>
        <translation>Actualizando la voz</translation>
    </message>
    <message>
        <source>Following the voice</source>
        <translation>Adaptando las frases a la voz</translation>
    </message>
    <message>
        <source>Open a corpus first: File › Open Corpus Folder.</source>
        <translation>Abra antes un corpus: Archivo › Abrir carpeta de corpus.</translation>
    </message>
    <message>
        <source>Opening the corpus</source>
        <translation>Abriendo el corpus</translation>
    </message>
    <message>
        <source>{name} is no longer in {folder}.</source>
        <translation>{name} ya no está en {folder}.</translation>
    </message>
    <message>
        <source>{folder} is read-only, so neither corrections nor progress can be saved; to keep them, work on a copy.</source>
        <translation>{folder} es de solo lectura, así que no se pueden guardar las correcciones ni el progreso; para conservarlos, trabaje con una copia.</translation>
    </message>
    <message>
        <source>Diphones</source>
        <translation>Difonos</translation>
    </message>
    <message>
        <source>Examples of each diphone</source>
        <translation>Ejemplos de cada difono</translation>
    </message>
    <message>
        <source>First phone</source>
        <translation>Primer fono</translation>
    </message>
    <message>
        <source>Second phone</source>
        <translation>Segundo fono</translation>
    </message>
    <message>
        <source>{first} before {second}: {count:,}</source>
        <translation>{first} ante {second}: {count}</translation>
    </message>
    <message>
        <source>{low} to {high}</source>
        <translation>{low} a {high}</translation>
    </message>
    <message>
        <source>{low} or more</source>
        <translation>{low} o más</translation>
    </message>
    <message>
        <source>{name} of each phone: the median, the middle half, and 5% to 95%</source>
        <translation>{name} de cada fono: la mediana, la mitad central y del 5 % al 95 %</translation>
    </message>
    <message>
        <source>{symbol}: {middle:.0f} {unit}; half are from {low:.0f} to {high:.0f}</source>
        <translation>{symbol}: {middle:.0f} {unit}; la mitad, entre {low:.0f} y {high:.0f}</translation>
    </message>
    <message>
        <source>dB from the recording’s level</source>
        <translation>dB respecto al nivel de la grabación</translation>
    </message>
    <message>
        <source>Projects, recordings and scripts ({patterns})</source>
        <translation>Proyectos, grabaciones y guiones ({patterns})</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Replace “{name}” and {count} more?</source>
        <translation>¿Reemplazar «{name}» y {count} más?</translation>
    </message>
    <message>
        <source>In {folder}.</source>
        <translation>En {folder}.</translation>
    </message>
    <message>
        <source>Recordings ({patterns})</source>
        <translation>Grabaciones ({patterns})</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>Aceptar</translation>
    </message>
    <message>
        <source>Select the bans to lift.</source>
        <translation>Seleccione los vetos que quiere levantar.</translation>
    </message>
    <message>
        <source>No unit is banned.</source>
        <translation>No hay unidades vetadas.</translation>
    </message>
    <message>
        <source>Bans</source>
        <translation>Vetos</translation>
    </message>
    <message>
        <source>Lift</source>
        <translation>Levantar</translation>
    </message>
    <message>
        <source>Phones</source>
        <translation>Fonos</translation>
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
        <translation>Dónde</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidad</translation>
    </message>
    <message>
        <source>Relative</source>
        <translation>Relativo</translation>
    </message>
    <message>
        <source>Linked</source>
        <translation>Vinculado</translation>
    </message>
    <message>
        <source>A word, a phone or a label of any tier. “barrel &gt; vowel” looks inside a word, “the#2” is the second “the”, “#-1” is the last word, and “0.4-0.6 s” is a span.</source>
        <translation>Una palabra, un fono o una etiqueta de cualquier capa. «barril &gt; vowel» busca dentro de una palabra, «la#2» es el segundo «la», «#-1» es la última palabra y «0.4-0.6 s» es un tramo.</translation>
    </message>
    <message>
        <source>The whole sentence</source>
        <translation>Toda la frase</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Pico</translation>
    </message>
    <message>
        <source>The highest target in the place, or the first, second and so on.</source>
        <translation>El objetivo más alto del lugar, o el primero, el segundo, etc.</translation>
    </message>
    <message>
        <source>What is morphed</source>
        <translation>A qué se aplica el morphing</translation>
    </message>
    <message>
        <source>share</source>
        <translation>proporción</translation>
    </message>
    <message>
        <source>Step together with the factor above, and do not cross them.</source>
        <translation>Avanzar a la par que el factor de arriba, sin cruzarlos.</translation>
    </message>
    <message>
        <source>Remove Factor</source>
        <translation>Quitar el factor</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Grabación</translation>
    </message>
    <message>
        <source>Banned from</source>
        <translation>Vetada en</translation>
    </message>
    <message>
        <source>The voice “{name}”</source>
        <translation>La voz «{name}»</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Aplicar</translation>
    </message>
    <message>
        <source>Its times are those of</source>
        <translation>Sus tiempos se refieren a</translation>
    </message>
    <message>
        <source>This sentence</source>
        <translation>Esta frase</translation>
    </message>
    <message>
        <source>Make each point one target, with lines straight in semitones</source>
        <translation>Convertir cada punto en un objetivo, con líneas rectas en semitonos</translation>
    </message>
    <message>
        <source>Apply PitchTier…</source>
        <translation>Aplicar un PitchTier…</translation>
    </message>
    <message>
        <source>Apply PitchTier</source>
        <translation>Aplicar un PitchTier</translation>
    </message>
    <message>
        <source>Apply DurationTier…</source>
        <translation>Aplicar un DurationTier…</translation>
    </message>
    <message>
        <source>Apply DurationTier</source>
        <translation>Aplicar un DurationTier</translation>
    </message>
    <message>
        <source>No longer in the voice</source>
        <translation>Ya no está en la voz</translation>
    </message>
    <message>
        <source>Name it with up to 80 letters, digits, spaces and hyphens.</source>
        <translation>Use un nombre de hasta 80 letras, cifras, espacios y guiones.</translation>
    </message>
    <message>
        <source>“{name}” came with Entona; give yours another name.</source>
        <translation>«{name}» viene con Entona; dé otro nombre a la suya.</translation>
    </message>
    <message>
        <source>Build Voice</source>
        <translation>Crear voz</translation>
    </message>
    <message>
        <source>Build</source>
        <translation>Crear</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Descripción</translation>
    </message>
    <message>
        <source>Who is speaking, and under what licence</source>
        <translation>Quién habla y con qué licencia</translation>
    </message>
    <message>
        <source>Replace the voice “{name}”?</source>
        <translation>¿Reemplazar la voz «{name}»?</translation>
    </message>
    <message>
        <source>It was built from other recordings, and will be deleted with its settings.</source>
        <translation>Se creó con otras grabaciones, y se eliminará junto con su configuración.</translation>
    </message>
    <message>
        <source>Type part of a command’s name</source>
        <translation>Escriba parte del nombre de una orden</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Órdenes</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Ejecutar</translation>
    </message>
    <message>
        <source>Shortcuts</source>
        <translation>Atajos</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Teclas</translation>
    </message>
    <message>
        <source>Start from</source>
        <translation>Partir de</translation>
    </message>
    <message>
        <source>Choose a command, click Keys and press the new ones.</source>
        <translation>Elija una orden, haga clic en Teclas y pulse las nuevas.</translation>
    </message>
    <message>
        <source>Taken from {title}.</source>
        <translation>Se han quitado de «{title}».</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>As it is now</source>
        <translation>Tal como está ahora</translation>
    </message>
    <message>
        <source>The {count} selected sentences</source>
        <translation>Las {count} frases seleccionadas</translation>
    </message>
    <message>
        <source>All sentences</source>
        <translation>Todas las frases</translation>
    </message>
    <message>
        <source>Export Continuum</source>
        <translation>Exportar continuo</translation>
    </message>
    <message>
        <source>A continuum needs two versions; edit the sentence first.</source>
        <translation>Un continuo necesita dos versiones; edite antes la frase.</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Pasos</translation>
    </message>
    <message>
        <source>New set</source>
        <translation>Conjunto nuevo</translation>
    </message>
    <message>
        <source>Delete Set</source>
        <translation>Eliminar el conjunto</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Parte</translation>
    </message>
    <message>
        <source>Export only this part</source>
        <translation>Exportar solo esta parte</translation>
    </message>
    <message>
        <source>Fade</source>
        <translation>Fundido</translation>
    </message>
    <message>
        <source>Match loudness at</source>
        <translation>Igualar la sonoridad a</translation>
    </message>
    <message>
        <source>Correct until measured as asked</source>
        <translation>Corregir hasta que la medida sea la pedida</translation>
    </message>
    <message>
        <source>A TextGrid and a PitchTier beside each</source>
        <translation>Un TextGrid y un PitchTier junto a cada uno</translation>
    </message>
    <message>
        <source>Checking</source>
        <translation>Comprobando</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>No se ha exportado nada.</translation>
    </message>
    <message>
        <source>Export and Make &amp;Test…</source>
        <translation>Exportar y crear &amp;prueba…</translation>
    </message>
    <message>
        <source>&amp;Save Design</source>
        <translation>&amp;Guardar diseño</translation>
    </message>
    <message>
        <source>As saved: {count}</source>
        <translation>Las guardadas: {count}</translation>
    </message>
    <message>
        <source>Another set has that name; choose a new one.</source>
        <translation>Otro conjunto tiene ese nombre; elija uno nuevo.</translation>
    </message>
    <message>
        <source>Choose two different versions.</source>
        <translation>Elija dos versiones distintas.</translation>
    </message>
    <message>
        <source>Statistics of {name}</source>
        <translation>Estadísticas de {name}</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Gráficos</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Guardar…</translation>
    </message>
    <message>
        <source>Save the plots as images, and the measurements as CSV</source>
        <translation>Guarda los gráficos como imágenes y las medidas como CSV</translation>
    </message>
    <message>
        <source>Save Plots and Measurements</source>
        <translation>Guardar gráficos y medidas</translation>
    </message>
    <message>
        <source>Saved four plots and two tables in {name}.</source>
        <translation>Se han guardado cuatro gráficos y dos tablas en {name}.</translation>
    </message>
    <message>
        <source>Read sentences aloud, one at a time, to make a voice of your own.</source>
        <translation>Lea frases en voz alta, una a una, para crear su propia voz.</translation>
    </message>
    <message>
        <source>Record a Corpus</source>
        <translation>Grabar un corpus</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Empezar</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Carpeta</translation>
    </message>
    <message>
        <source>Choose new prompts</source>
        <translation>Elegir enunciados nuevos</translation>
    </message>
    <message>
        <source>From the text</source>
        <translation>Del texto</translation>
    </message>
    <message>
        <source>Entona’s own English sentences</source>
        <translation>Las frases en inglés de Entona</translation>
    </message>
    <message>
        <source>minutes</source>
        <translation>minutos</translation>
    </message>
    <message>
        <source>Speech</source>
        <translation>Habla</translation>
    </message>
    <message>
        <source>Recording takes about twice as long.</source>
        <translation>Grabar lleva más o menos el doble.</translation>
    </message>
    <message>
        <source>Give a folder for the recordings.</source>
        <translation>Indique una carpeta para las grabaciones.</translation>
    </message>
    <message>
        <source>This folder has no prompts yet; tick “Choose new prompts”.</source>
        <translation>Esta carpeta aún no tiene enunciados; marque «Elegir enunciados nuevos».</translation>
    </message>
    <message>
        <source>Choosing prompts</source>
        <translation>Eligiendo enunciados</translation>
    </message>
    <message>
        <source>{done:,} of its {count:,} prompts are recorded.</source>
        <translation>Enunciados grabados: {done} de {count}.</translation>
    </message>
    <message>
        <source>It has no prompts yet.</source>
        <translation>Aún no tiene enunciados.</translation>
    </message>
    <message>
        <source>The corpus is aligned in the dictionary&apos;s own phones. Those of the Montreal Forced Aligner, CMU, Kaldi and HTK will do, in any language.</source>
        <translation>El corpus se alinea con los fonos propios del diccionario. Sirven los diccionarios de Montreal Forced Aligner, CMU, Kaldi y HTK, en cualquier idioma.</translation>
    </message>
    <message>
        <source>Dictionary of the Corpus</source>
        <translation>Diccionario del corpus</translation>
    </message>
    <message>
        <source>Missing words</source>
        <translation>Palabras que faltan</translation>
    </message>
    <message>
        <source>Missing word</source>
        <translation>Palabra que falta</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Apariciones</translation>
    </message>
    <message>
        <source>Copy List</source>
        <translation>Copiar la lista</translation>
    </message>
    <message>
        <source>Use No Dictionary</source>
        <translation>No usar diccionario</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>Reading the dictionary</source>
        <translation>Leyendo el diccionario</translation>
    </message>
    <message>
        <source>Dictionaries ({patterns})</source>
        <translation>Diccionarios ({patterns})</translation>
    </message>
    <message>
        <source>Choose a Dictionary</source>
        <translation>Elegir un diccionario</translation>
    </message>
    <message>
        <source>The corpus has no dictionary, and is aligned with Entona&apos;s own phones.</source>
        <translation>El corpus no tiene diccionario, y se alinea con los fonos propios de Entona.</translation>
    </message>
    <message>
        <source>{name}. Words: {words:,}. Phones: {phones}. Missing words, which get the phone spn: {missing:,}.</source>
        <translation>{name}. Palabras: {words}. Fonos: {phones}. Palabras que faltan, que reciben el fono spn: {missing}.</translation>
    </message>
    <message>
        <source>Its phones are new to Entona, so the aligner needs training.</source>
        <translation>Sus fonos son nuevos para Entona, así que hay que entrenar el alineador.</translation>
    </message>
    <message>
        <source>Record Into</source>
        <translation>Grabar en</translation>
    </message>
    <message>
        <source>Choose Prompts From</source>
        <translation>Elegir enunciados de</translation>
    </message>
    <message>
        <source>Text (*.txt)</source>
        <translation>Texto (*.txt)</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Export To</source>
        <translation>Exportar a</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Palabra</translation>
    </message>
    <message>
        <source>As it is written</source>
        <translation>Tal como se escribe</translation>
    </message>
    <message>
        <source>IPA, X-SAMPA or ARPAbet</source>
        <translation>AFI, X-SAMPA o ARPAbet</translation>
    </message>
    <message>
        <source>Alias</source>
        <translation>Alias</translation>
    </message>
    <message>
        <source>Or other words</source>
        <translation>U otras palabras</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>Entradas</translation>
    </message>
    <message>
        <source>Dictionary</source>
        <translation>Diccionario</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Añadir</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Reemplazar</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Eliminar</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importar…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>E&amp;xportar…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Saved “{word}”.</source>
        <translation>Se ha guardado «{word}».</translation>
    </message>
    <message>
        <source>Deleted “{word}”; Add puts it back.</source>
        <translation>Se ha eliminado «{word}»; Añadir la recupera.</translation>
    </message>
    <message>
        <source>Imported {count:,} entry.</source>
        <translation>Se ha importado {count} entrada.</translation>
    </message>
    <message>
        <source>Imported {count:,} entries.</source>
        <translation>Se han importado {count} entradas.</translation>
    </message>
    <message>
        <source>Dictionaries (*.tsv *.csv *.txt *.pls *.xml)</source>
        <translation>Diccionarios (*.tsv *.csv *.txt *.pls *.xml)</translation>
    </message>
    <message>
        <source>Import a Dictionary</source>
        <translation>Importar un diccionario</translation>
    </message>
    <message>
        <source>Exported to {path}.</source>
        <translation>Se ha exportado a {path}.</translation>
    </message>
    <message>
        <source>Export the Dictionary</source>
        <translation>Exportar el diccionario</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Leyendo</translation>
    </message>
    <message>
        <source>Kept in {path}</source>
        <translation>Se guarda en {path}</translation>
    </message>
    <message>
        <source>{count:,} entry</source>
        <translation>{count} entrada</translation>
    </message>
    <message>
        <source>{count:,} entries</source>
        <translation>{count} entradas</translation>
    </message>
    <message>
        <source>{listed} of {count:,} entry</source>
        <translation>{listed} de {count} entrada</translation>
    </message>
    <message>
        <source>{listed} of {count:,} entries</source>
        <translation>{listed} de {count} entradas</translation>
    </message>
    <message>
        <source>WAV, as the source</source>
        <translation>WAV, como el original</translation>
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
        <translation>WAV, 32 bits en coma flotante</translation>
    </message>
    <message>
        <source>FLAC, as the source</source>
        <translation>FLAC, como el original</translation>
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
        <translation>32 bits en coma flotante</translation>
    </message>
    <message>
        <source>JSON times</source>
        <translation>Tiempos JSON</translation>
    </message>
    <message>
        <source>SYN lips</source>
        <translation>Labios SYN</translation>
    </message>
    <message>
        <source>Rhubarb lips</source>
        <translation>Labios Rhubarb</translation>
    </message>
    <message>
        <source>Export Audio</source>
        <translation>Exportar audio</translation>
    </message>
    <message>
        <source>The whole script</source>
        <translation>Todo el guion</translation>
    </message>
    <message>
        <source>A file for each line</source>
        <translation>Un archivo por línea</translation>
    </message>
    <message>
        <source>The selection</source>
        <translation>La selección</translation>
    </message>
    <message>
        <source>{n} is a line’s number, {id} its id, {text} its first words, {name} the project’s</source>
        <translation>{n} es el número de línea; {id}, su id; {text}, sus primeras palabras; {name}, el nombre del proyecto</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Muestreo</translation>
    </message>
    <message>
        <source>As the source</source>
        <translation>Como el original</translation>
    </message>
    <message>
        <source>Bit rate</source>
        <translation>Tasa de bits</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automática</translation>
    </message>
    <message>
        <source>A cue marker at each sentence</source>
        <translation>Un marcador en cada frase</translation>
    </message>
    <message>
        <source>Markers</source>
        <translation>Marcadores</translation>
    </message>
    <message>
        <source>Beside it</source>
        <translation>Junto a él</translation>
    </message>
    <message>
        <source>Only the targets in the PitchTier</source>
        <translation>Solo los objetivos en el PitchTier</translation>
    </message>
    <message>
        <source>mono</source>
        <translation>mono</translation>
    </message>
    <message>
        <source>stereo</source>
        <translation>estéreo</translation>
    </message>
    <message>
        <source>{count} channels</source>
        <translation>{count} canales</translation>
    </message>
    <message>
        <source>{source}; FLAC holds 24 bits at most</source>
        <translation>{source}; FLAC admite 24 bits como máximo</translation>
    </message>
    <message>
        <source>Set to</source>
        <translation>Ajustar a</translation>
    </message>
    <message>
        <source>peaks under</source>
        <translation>picos bajo</translation>
    </message>
    <message>
        <source>Loudness</source>
        <translation>Sonoridad</translation>
    </message>
    <message>
        <source>Find and Replace</source>
        <translation>Buscar y reemplazar</translation>
    </message>
    <message>
        <source>Find Next</source>
        <translation>Buscar siguiente</translation>
    </message>
    <message>
        <source>Replace in the Corpus</source>
        <translation>Reemplazar en el corpus</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>Reemplazar por</translation>
    </message>
    <message>
        <source>In tier</source>
        <translation>En la capa</translation>
    </message>
    <message>
        <source>Regular expression</source>
        <translation>Expresión regular</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Cambios</translation>
    </message>
    <message>
        <source>Tick All</source>
        <translation>Marcar todo</translation>
    </message>
    <message>
        <source>Tick None</source>
        <translation>Desmarcar todo</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Previsualizar</translation>
    </message>
    <message>
        <source>Press Enter to see the changes. Nothing is written yet.</source>
        <translation>Pulse Intro para ver los cambios. Aún no se escribe nada.</translation>
    </message>
    <message>
        <source>Ticked: {ticked:,} of {count:,}, in {files}. Transcripts follow their words.</source>
        <translation>Marcados: {ticked} de {count}, en {files}. Las transcripciones cambian con sus palabras.</translation>
    </message>
    <message>
        <source>Nothing would change.</source>
        <translation>No cambiaría nada.</translation>
    </message>
    <message>
        <source>Left context</source>
        <translation>Contexto izquierdo</translation>
    </message>
    <message>
        <source>Old</source>
        <translation>Antiguo</translation>
    </message>
    <message>
        <source>Right context</source>
        <translation>Contexto derecho</translation>
    </message>
    <message>
        <source>Whole labels only</source>
        <translation>Solo etiquetas completas</translation>
    </message>
    <message>
        <source>Match case</source>
        <translation>Distinguir mayúsculas</translation>
    </message>
    <message>
        <source>Replace All</source>
        <translation>Reemplazar todo</translation>
    </message>
    <message>
        <source>Match {number} of {count}.</source>
        <translation>Coincidencia {number} de {count}.</translation>
    </message>
    <message>
        <source>Replace Labels</source>
        <translation>Reemplazar etiquetas</translation>
    </message>
    <message>
        <source>Replaced in {count} of the labels.</source>
        <translation>Se ha reemplazado en {count} de las etiquetas.</translation>
    </message>
    <message>
        <source>No label matches.</source>
        <translation>Ninguna etiqueta coincide.</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>good peaks</source>
        <translation>picos adecuados</translation>
    </message>
    <message>
        <source>Clipping</source>
        <translation>Saturación</translation>
    </message>
    <message>
        <source>Record {name}</source>
        <translation>Grabar {name}</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Hecho</translation>
    </message>
    <message>
        <source>Prompt</source>
        <translation>Enunciado</translation>
    </message>
    <message>
        <source>Retake Last (R)</source>
        <translation>Repetir la última (R)</translation>
    </message>
    <message>
        <source>Back (←)</source>
        <translation>Atrás (←)</translation>
    </message>
    <message>
        <source>Close without the last take?</source>
        <translation>¿Cerrar sin la última toma?</translation>
    </message>
    <message>
        <source>It could not be saved.</source>
        <translation>No se ha podido guardar.</translation>
    </message>
    <message>
        <source>Microphone</source>
        <translation>Micrófono</translation>
    </message>
    <message>
        <source>&amp;Microphone</source>
        <translation>&amp;Micrófono</translation>
    </message>
    <message>
        <source>Prompt {number:,} of {total:,}</source>
        <translation>Enunciado {number} de {total}</translation>
    </message>
    <message>
        <source>{count:,} recorded · {minutes:.1f} minutes</source>
        <translation>Grabados: {count} · {minutes:.1f} minutos</translation>
    </message>
    <message>
        <source>Record Again (Space)</source>
        <translation>Regrabar (Espacio)</translation>
    </message>
    <message>
        <source>Record (Space)</source>
        <translation>Grabar (Espacio)</translation>
    </message>
    <message>
        <source>Stop and Next (Space)</source>
        <translation>Parar y seguir (Espacio)</translation>
    </message>
    <message>
        <source>Save Again (Space)</source>
        <translation>Volver a guardar (Espacio)</translation>
    </message>
    <message>
        <source>Play (P)</source>
        <translation>Oír (P)</translation>
    </message>
    <message>
        <source>Play Last (P)</source>
        <translation>Oír la última (P)</translation>
    </message>
    <message>
        <source>Stop (P)</source>
        <translation>Detener (P)</translation>
    </message>
    <message>
        <source>Next (→)</source>
        <translation>Siguiente (→)</translation>
    </message>
    <message>
        <source>Skip (→)</source>
        <translation>Omitir (→)</translation>
    </message>
    <message>
        <source>Cancel Take (Esc)</source>
        <translation>Cancelar toma (Esc)</translation>
    </message>
    <message>
        <source>Close (Esc)</source>
        <translation>Cerrar (Esc)</translation>
    </message>
    <message>
        <source>● Speak   {seconds:.0f} s</source>
        <translation>● Hable   {seconds:.0f} s</translation>
    </message>
    <message>
        <source>Wait…</source>
        <translation>Espere…</translation>
    </message>
    <message>
        <source>Not saved yet. Make room on the disk, then press Space.</source>
        <translation>Aún no se ha guardado. Libere sitio en el disco y pulse Espacio.</translation>
    </message>
    <message>
        <source>Playing “{prompt}”</source>
        <translation>Reproduciendo «{prompt}»</translation>
    </message>
    <message>
        <source>Every prompt is recorded. Press Esc to check the corpus and build a voice.</source>
        <translation>Todos los enunciados están grabados. Pulse Esc para comprobar el corpus y crear una voz.</translation>
    </message>
    <message>
        <source>Recorded. Space records it again, and → goes on.</source>
        <translation>Grabado. Espacio lo graba de nuevo y → continúa.</translation>
    </message>
    <message>
        <source>Press Space, read the sentence aloud, and press Space again.</source>
        <translation>Pulse Espacio, lea la frase en voz alta y vuelva a pulsar Espacio.</translation>
    </message>
    <message>
        <source>Pronunciation</source>
        <translation>Pronunciación</translation>
    </message>
    <message>
        <source>Here Only</source>
        <translation>Solo aquí</translation>
    </message>
    <message>
        <source>Variants</source>
        <translation>Variantes</translation>
    </message>
    <message>
        <source>&amp;Hear</source>
        <translation>&amp;Oír</translation>
    </message>
    <message>
        <source>&amp;Always</source>
        <translation>&amp;Siempre</translation>
    </message>
    <message>
        <source>Put it in your dictionary, and use it in every sentence</source>
        <translation>La añade a su diccionario y la usa en todas las frases</translation>
    </message>
    <message>
        <source>How is “{text}” said?</source>
        <translation>¿Cómo se dice «{text}»?</translation>
    </message>
    <message>
        <source>&amp;Variants</source>
        <translation>&amp;Variantes</translation>
    </message>
    <message>
        <source>Stress</source>
        <translation>Acento</translation>
    </message>
    <message>
        <source>&amp;Phones</source>
        <translation>&amp;Fonos</translation>
    </message>
    <message>
        <source>IPA, X-SAMPA or ARPAbet, with ˈ or &apos; before the stress.</source>
        <translation>AFI, X-SAMPA o ARPAbet, con ˈ o &apos; antes del acento.</translation>
    </message>
    <message>
        <source>Change Pronunciation</source>
        <translation>Cambiar la pronunciación</translation>
    </message>
    <message>
        <source>Saving the dictionary</source>
        <translation>Guardando el diccionario</translation>
    </message>
    <message>
        <source>Change Pronunciation Everywhere</source>
        <translation>Cambiar la pronunciación en todas partes</translation>
    </message>
    <message>
        <source>The sentence has changed meanwhile; choose the word again.</source>
        <translation>La frase ha cambiado entretanto; vuelva a elegir la palabra.</translation>
    </message>
    <message>
        <source>Listening</source>
        <translation>Escuchando</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Grabar</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Palabras</translation>
    </message>
    <message>
        <source>What you will say, to have it labelled (optional)</source>
        <translation>Lo que va a decir, para etiquetarlo (opcional)</translation>
    </message>
    <message>
        <source>Ready.</source>
        <translation>Listo.</translation>
    </message>
    <message>
        <source>Discard this recording?</source>
        <translation>¿Descartar esta grabación?</translation>
    </message>
    <message>
        <source>It has not been saved.</source>
        <translation>No se ha guardado.</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Stop and Keep</source>
        <translation>Detener y conservar</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Conservar</translation>
    </message>
    <message>
        <source>The microphone gave no sound; try again, or choose another.</source>
        <translation>El micrófono no ha captado sonido; inténtelo de nuevo o elija otro.</translation>
    </message>
    <message>
        <source>Recording: {seconds:.1f} s.</source>
        <translation>Grabando: {seconds:.1f} s.</translation>
    </message>
    <message>
        <source>It has clipped; speak more softly or further away.</source>
        <translation>Se ha saturado; hable más bajo o desde más lejos.</translation>
    </message>
    <message>
        <source>The recording has stopped; keep it, or cancel.</source>
        <translation>La grabación se ha detenido; consérvela o cancele.</translation>
    </message>
    <message>
        <source>They take the pitch, level and rate of their neighbours.</source>
        <translation>Toman el tono, el nivel y la velocidad de las palabras vecinas.</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>Grabado</translation>
    </message>
    <message>
        <source>New &amp;words</source>
        <translation>&amp;Palabras nuevas</translation>
    </message>
    <message>
        <source>This Speaker’s Own</source>
        <translation>La de este hablante</translation>
    </message>
    <message>
        <source>&amp;Voice</source>
        <translation>&amp;Voz</translation>
    </message>
    <message>
        <source>In a Folder…</source>
        <translation>De una carpeta…</translation>
    </message>
    <message>
        <source>Built from {seconds} s of speech in {files}.</source>
        <translation>Creada con {seconds} s de habla de {files}.</translation>
    </message>
    <message>
        <source>“{name}” was built from a corpus that has this recording.</source>
        <translation>«{name}» se creó con un corpus que contiene esta grabación.</translation>
    </message>
    <message>
        <source>“{name}” was not made from this speaker’s recording, so the new words may sound like someone else.</source>
        <translation>«{name}» no se creó con la grabación de este hablante, así que las palabras nuevas pueden sonar a otra persona.</translation>
    </message>
    <message>
        <source>&amp;Listen</source>
        <translation>&amp;Escuchar</translation>
    </message>
    <message>
        <source>Making the words…</source>
        <translation>Generando las palabras…</translation>
    </message>
    <message>
        <source>Replacing</source>
        <translation>Reemplazando</translation>
    </message>
    <message>
        <source>The other words keep their edits. Recordings are searched, but not changed.</source>
        <translation>Las demás palabras conservan sus cambios. En las grabaciones se busca, pero no se reemplaza.</translation>
    </message>
    <message>
        <source>Find and Replace in Script</source>
        <translation>Buscar y reemplazar en el guion</translation>
    </message>
    <message>
        <source>Whole words</source>
        <translation>Palabras completas</translation>
    </message>
    <message>
        <source>Find &amp;Next</source>
        <translation>Buscar &amp;siguiente</translation>
    </message>
    <message>
        <source>Sentences that have it: {count}</source>
        <translation>Frases que lo contienen: {count}</translation>
    </message>
    <message>
        <source>Click a phone to go to its rule.</source>
        <translation>Haga clic en un fono para ir a su regla.</translation>
    </message>
    <message>
        <source>Pronunciation Rules</source>
        <translation>Reglas de pronunciación</translation>
    </message>
    <message>
        <source>&amp;Go to Fault</source>
        <translation>Ir al &amp;error</translation>
    </message>
    <message>
        <source>&amp;Revert to Bundled</source>
        <translation>&amp;Restaurar las originales</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>Rules of {code}</source>
        <translation>Reglas de {code}</translation>
    </message>
    <message>
        <source>Trying the rules</source>
        <translation>Probando las reglas</translation>
    </message>
    <message>
        <source>Line {line}, column {column}: {reason}</source>
        <translation>Línea {line}, columna {column}: {reason}</translation>
    </message>
    <message>
        <source>Saved. New text follows these rules; F2 and Enter reads an open sentence again.</source>
        <translation>Guardado. El texto nuevo sigue estas reglas; F2 e Intro releen una frase abierta.</translation>
    </message>
    <message>
        <source>Save the rules?</source>
        <translation>¿Guardar las reglas?</translation>
    </message>
    <message>
        <source>They have changed.</source>
        <translation>Han cambiado.</translation>
    </message>
    <message>
        <source>Text to try</source>
        <translation>Texto de prueba</translation>
    </message>
    <message>
        <source>Type words to try the rules on</source>
        <translation>Escriba palabras para probar las reglas</translation>
    </message>
    <message>
        <source>Brackets hold a stress group; its type follows an intonation group</source>
        <translation>Los corchetes encierran un grupo acentual; tras cada grupo entonativo va su tipo</translation>
    </message>
    <message>
        <source>Phones and their rules</source>
        <translation>Fonos y sus reglas</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Línea</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regla</translation>
    </message>
    <message>
        <source>the letter itself</source>
        <translation>la propia letra</translation>
    </message>
    <message>
        <source>not a phone: it needs a rule</source>
        <translation>no es un fono: necesita una regla</translation>
    </message>
    <message>
        <source>after</source>
        <translation>tras</translation>
    </message>
    <message>
        <source>What goes beyond these is a problem. They are kept with the corpus.</source>
        <translation>Lo que rebase estos límites es un problema. Se guardan con el corpus.</translation>
    </message>
    <message>
        <source>Thresholds of the Check</source>
        <translation>Umbrales de la comprobación</translation>
    </message>
    <message>
        <source>Check Again</source>
        <translation>Comprobar de nuevo</translation>
    </message>
    <message>
        <source>Edit a recording as text</source>
        <translation>Editar una grabación como texto</translation>
    </message>
    <message>
        <source>Cut words, fillers and long pauses from a podcast or an interview in its transcript.</source>
        <translation>Corte palabras, muletillas y pausas largas de un pódcast o una entrevista en su transcripción.</translation>
    </message>
    <message>
        <source>Reshape a recording</source>
        <translation>Modelar una grabación</translation>
    </message>
    <message>
        <source>Open one, see its words and pitch, and bend them. Export a continuum or a figure.</source>
        <translation>Abra una, vea sus palabras y su tono, y modifíquelos. Exporte un continuo o una figura.</translation>
    </message>
    <message>
        <source>Check a corpus and build a voice</source>
        <translation>Comprobar un corpus y crear una voz</translation>
    </message>
    <message>
        <source>Open a folder of recordings, mend its worst problems, and hear it speak.</source>
        <translation>Abra una carpeta de grabaciones, corrija sus peores problemas y óigala hablar.</translation>
    </message>
    <message>
        <source>Produce a script</source>
        <translation>Producir un guion</translation>
    </message>
    <message>
        <source>Import text, CSV, subtitles or SSML. Tune each line, and export it with its timing.</source>
        <translation>Importe texto, CSV, subtítulos o SSML. Ajuste cada línea y expórtela con sus tiempos.</translation>
    </message>
    <message>
        <source>Welcome to Entona</source>
        <translation>Le damos la bienvenida a Entona</translation>
    </message>
    <message>
        <source>What would you like to do?</source>
        <translation>¿Qué quiere hacer?</translation>
    </message>
    <message>
        <source>Help › Welcome shows this again.</source>
        <translation>Ayuda › Bienvenida vuelve a mostrar esto.</translation>
    </message>
    <message>
        <source>Just Try the Example</source>
        <translation>Probar el ejemplo</translation>
    </message>
    <message>
        <source>{name}, Basic</source>
        <translation>{name}, básico</translation>
    </message>
    <message>
        <source>cost {cost:.1f} (low)</source>
        <translation>coste {cost:.1f} (bajo)</translation>
    </message>
    <message>
        <source>cost {cost:.1f} (middling)</source>
        <translation>coste {cost:.1f} (medio)</translation>
    </message>
    <message>
        <source>cost {cost:.1f} (high)</source>
        <translation>coste {cost:.1f} (alto)</translation>
    </message>
    <message>
        <source>Add Boundary</source>
        <translation>Añadir frontera</translation>
    </message>
    <message>
        <source>Add Point</source>
        <translation>Añadir punto</translation>
    </message>
    <message>
        <source>Add Mark</source>
        <translation>Añadir marca</translation>
    </message>
    <message>
        <source>Move Boundary</source>
        <translation>Mover la frontera</translation>
    </message>
    <message>
        <source>Move Point</source>
        <translation>Mover el punto</translation>
    </message>
    <message>
        <source>Move Mark</source>
        <translation>Mover la marca</translation>
    </message>
    <message>
        <source>Delete Boundary</source>
        <translation>Eliminar la frontera</translation>
    </message>
    <message>
        <source>Delete Point</source>
        <translation>Eliminar el punto</translation>
    </message>
    <message>
        <source>Delete Mark</source>
        <translation>Eliminar la marca</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>Candidatas</translation>
    </message>
    <message>
        <source>{words}, cost {cost:.1f}</source>
        <translation>{words}, coste {cost:.1f}</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Fijada</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>En uso</translation>
    </message>
    <message>
        <source>{count} pieces</source>
        <translation>{count} trozos</translation>
    </message>
    <message>
        <source>Costs</source>
        <translation>Costes</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Objetivo</translation>
    </message>
    <message>
        <source>Joins</source>
        <translation>Uniones</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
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
        <translation>Suavizar las uniones</translation>
    </message>
    <message>
        <source>Match pitch and level across joins, and make questions rise</source>
        <translation>Iguala el tono y el nivel en las uniones, y da un final ascendente a las preguntas</translation>
    </message>
    <message>
        <source>Move the formants on each side of a voiced join to meet</source>
        <translation>Mover los formantes a cada lado de una unión sonora para que coincidan</translation>
    </message>
    <message>
        <source>Predicted prosody</source>
        <translation>Prosodia predicha</translation>
    </message>
    <message>
        <source>From the units’ own prosody to the one predicted for the text</source>
        <translation>De la prosodia propia de las unidades a la predicha para el texto</translation>
    </message>
    <message>
        <source>Natural</source>
        <translation>Natural</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>Predicha</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historial</translation>
    </message>
    <message>
        <source>Set Duration</source>
        <translation>Definir la duración</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Set Pitch</source>
        <translation>Definir el tono</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Desplazamiento</translation>
    </message>
    <message>
        <source>Set Shift</source>
        <translation>Definir el desplazamiento</translation>
    </message>
    <message>
        <source>Set Energy</source>
        <translation>Definir la energía</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Ganancia</translation>
    </message>
    <message>
        <source>Set Gain</source>
        <translation>Definir la ganancia</translation>
    </message>
    <message>
        <source>% rate</source>
        <translation>% vel.</translation>
    </message>
    <message>
        <source>Choose another pronunciation, move the stress or type phones</source>
        <translation>Elija otra pronunciación, mueva el acento o escriba fonos</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Ahora</translation>
    </message>
    <message>
        <source>From original</source>
        <translation>Cambio</translation>
    </message>
    <message>
        <source>Speed, as a percentage of the original’s</source>
        <translation>Velocidad, en porcentaje de la original</translation>
    </message>
    <message>
        <source>Nothing selected</source>
        <translation>Nada seleccionado</translation>
    </message>
    <message>
        <source>Measuring</source>
        <translation>Midiendo</translation>
    </message>
    <message>
        <source>{count} sentences</source>
        <translation>{count} frases</translation>
    </message>
    <message>
        <source>Whole recording</source>
        <translation>Toda la grabación</translation>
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
        <translation>Nombre del archivo</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>Id</translation>
    </message>
    <message>
        <source>Domain</source>
        <translation>Dominio</translation>
    </message>
    <message>
        <source>Slot</source>
        <translation>Intervalo</translation>
    </message>
    <message>
        <source>The pause that ends the sentence</source>
        <translation>La pausa que cierra la frase</translation>
    </message>
    <message>
        <source>{start:.2f} to {end:.2f} s</source>
        <translation>De {start:.2f} a {end:.2f} s</translation>
    </message>
    <message>
        <source>{start:.2f} to {end:.2f} s; runs over by {over:.2f} s</source>
        <translation>De {start:.2f} a {end:.2f} s; se pasa {over:.2f} s</translation>
    </message>
    <message>
        <source>Auto: {chosen}</source>
        <translation>Auto: {chosen}</translation>
    </message>
    <message>
        <source>Its words are most like those of “{chosen}”</source>
        <translation>Sus palabras se parecen sobre todo a las de «{chosen}»</translation>
    </message>
    <message>
        <source>Set Id</source>
        <translation>Definir el id</translation>
    </message>
    <message>
        <source>Set Domain</source>
        <translation>Definir el dominio</translation>
    </message>
    <message>
        <source>Set Pause</source>
        <translation>Definir la pausa</translation>
    </message>
    <message>
        <source>No difference is selected; go to the next one first.</source>
        <translation>No hay ninguna diferencia seleccionada; vaya antes a la siguiente.</translation>
    </message>
    <message>
        <source>The labels changed meanwhile; try it again.</source>
        <translation>Las etiquetas han cambiado mientras tanto; inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>There is no later difference.</source>
        <translation>No hay ninguna diferencia posterior.</translation>
    </message>
    <message>
        <source>There is no earlier difference.</source>
        <translation>No hay ninguna diferencia anterior.</translation>
    </message>
    <message>
        <source>pause</source>
        <translation>pausa</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nada</translation>
    </message>
    <message>
        <source>Mine: {mine}
Theirs: {theirs}</source>
        <translation>La mía: {mine}
La otra: {theirs}</translation>
    </message>
    <message>
        <source>Mine: {mine}
Theirs is {ms} ms later</source>
        <translation>La mía: {mine}
La otra está {ms} ms después</translation>
    </message>
    <message>
        <source>Mine: {mine}
Theirs is {ms} ms earlier</source>
        <translation>La mía: {mine}
La otra está {ms} ms antes</translation>
    </message>
    <message>
        <source>Type a value, or +30 for 30 more and -30 for 30 less. =-30 is the negative value</source>
        <translation>Escriba un valor, o +30 para sumar 30 y -30 para restar 30. =-30 es el valor negativo</translation>
    </message>
    <message>
        <source>Type a number from {low:g} to {high:g} {unit}.</source>
        <translation>Escriba un número entre {low:g} y {high:g} {unit}.</translation>
    </message>
    <message>
        <source>Left out “{text}”, which cannot be read aloud.</source>
        <translation>Se omite «{text}», que no se puede leer en voz alta.</translation>
    </message>
    <message>
        <source>Read as “{spoken}”</source>
        <translation>Se lee «{spoken}»</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Text of sentence {number}</source>
        <translation>Texto de la frase {number}</translation>
    </message>
    <message>
        <source>Type a sentence and press Enter</source>
        <translation>Escriba una frase y pulse Intro</translation>
    </message>
    <message>
        <source>These words are cut; restore them to correct them.</source>
        <translation>Estas palabras están cortadas; restáurelas para corregirlas.</translation>
    </message>
    <message>
        <source>Transcript of {name}</source>
        <translation>Transcripción de {name}</translation>
    </message>
    <message>
        <source>Enter aligns the whole recording with this text. The sound stays the same.</source>
        <translation>Intro alinea toda la grabación con este texto. El sonido no cambia.</translation>
    </message>
    <message>
        <source>Correct the transcript</source>
        <translation>Corregir la transcripción</translation>
    </message>
    <message>
        <source>The sound stays the same. Enter corrects the words; Esc cancels.</source>
        <translation>El sonido no cambia. Intro corrige las palabras; Esc cancela.</translation>
    </message>
    <message>
        <source>Select words, and F2 corrects their text.</source>
        <translation>Seleccione palabras, y F2 corrige su texto.</translation>
    </message>
    <message>
        <source>Select words: Del cuts them, and F7 replaces them in the sound. F2 corrects only the text.</source>
        <translation>Seleccione palabras: Supr las corta y F7 las reemplaza en el sonido. F2 solo corrige el texto.</translation>
    </message>
    <message>
        <source>Correct Transcript</source>
        <translation>Corregir la transcripción</translation>
    </message>
    <message>
        <source>Change Text</source>
        <translation>Cambiar el texto</translation>
    </message>
    <message>
        <source>{now}, from {recorded}</source>
        <translation>{now}, de {recorded}</translation>
    </message>
    <message>
        <source>That sentence has changed meanwhile; choose it and try again.</source>
        <translation>Esa frase ha cambiado entretanto; elíjala e inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>Type phones in X-SAMPA</source>
        <translation>Escribir los fonos en X-SAMPA</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Origen</translation>
    </message>
    <message>
        <source>Finding units</source>
        <translation>Buscando unidades</translation>
    </message>
    <message>
        <source>Decoding</source>
        <translation>Decodificando</translation>
    </message>
    <message>
        <source>Trying</source>
        <translation>Probando</translation>
    </message>
    <message>
        <source>the end of {phones}</source>
        <translation>el final de {phones}</translation>
    </message>
    <message>
        <source>the start of {phones}</source>
        <translation>el inicio de {phones}</translation>
    </message>
    <message>
        <source>In a typed sentence, select a unit, a phone or a word to see what else could say it.</source>
        <translation>En una frase escrita, seleccione una unidad, un fono o una palabra para ver sus alternativas.</translation>
    </message>
    <message>
        <source>Select up to {most_phones} phones to list others, or try Units › Another Take.</source>
        <translation>Seleccione hasta {most_phones} fonos para ver alternativas, o pruebe Unidades › Otra toma.</translation>
    </message>
    <message>
        <source>Nothing else can say {sound}, unless a pin or a ban is lifted.</source>
        <translation>No hay alternativas para {sound}, salvo que suelte una unidad o levante un veto.</translation>
    </message>
    <message>
        <source>↑ ↓ play units for {sound}</source>
        <translation>↑ ↓ hacen sonar unidades para {sound}</translation>
    </message>
    <message>
        <source>Cannot write {path}: the disk may be full.</source>
        <translation>No se puede escribir {path}: puede que el disco esté lleno.</translation>
    </message>
    <message>
        <source>Drag to correct. Shift snaps to a zero crossing, Ctrl to a mark; Alt moves this tier alone</source>
        <translation>Arrastre para corregir. Mayús ajusta a un cruce por cero y Ctrl a una marca; Alt mueve solo esta capa</translation>
    </message>
    <message>
        <source>Drag to move the point. It snaps to boundaries, unless you hold Alt</source>
        <translation>Arrastre para mover el punto. Se ajusta a las fronteras, salvo que mantenga pulsada Alt</translation>
    </message>
    <message>
        <source>Drag to move the mark; Delete removes it</source>
        <translation>Arrastre para mover la marca; Supr la elimina</translation>
    </message>
    <message>
        <source>{time} s · moved {distance} ms</source>
        <translation>{time} s · desplazamiento de {distance} ms</translation>
    </message>
    <message>
        <source>Re-mark Along Drawn F0</source>
        <translation>Volver a marcar según la F0 dibujada</translation>
    </message>
    <message>
        <source>Draw the true F0 with the pencil or line, and the marks follow it</source>
        <translation>Dibuje la F0 real con el lápiz o la línea, y las marcas la seguirán</translation>
    </message>
    <message>
        <source>Draw {track}</source>
        <translation>Dibujar {track}</translation>
    </message>
    <message>
        <source>Erase {track}</source>
        <translation>Borrar cambios de {track}</translation>
    </message>
    <message>
        <source>Drag {track}</source>
        <translation>Arrastrar {track}</translation>
    </message>
    <message>
        <source>Remove {track} Point</source>
        <translation>Quitar punto de {track}</translation>
    </message>
    <message>
        <source>Drag to shift the selection; Shift for fine steps</source>
        <translation>Arrastre para desplazar la selección; con Mayús, en pasos finos</translation>
    </message>
    <message>
        <source>Draw Pitch</source>
        <translation>Dibujar el tono</translation>
    </message>
    <message>
        <source>Erase Pitch</source>
        <translation>Borrar cambios de tono</translation>
    </message>
    <message>
        <source>Drag Pitch</source>
        <translation>Arrastrar el tono</translation>
    </message>
    <message>
        <source>Remove Pitch Point</source>
        <translation>Quitar punto de tono</translation>
    </message>
    <message>
        <source>Zoom in to {seconds:g} s to see the pitch</source>
        <translation>Amplíe hasta {seconds:g} s para ver el tono</translation>
    </message>
    <message>
        <source>Drag the curve to change the pitch, or here to select</source>
        <translation>Arrastre la curva para cambiar el tono, o aquí para seleccionar</translation>
    </message>
    <message>
        <source>Draw Energy</source>
        <translation>Dibujar la energía</translation>
    </message>
    <message>
        <source>Erase Energy</source>
        <translation>Borrar cambios de energía</translation>
    </message>
    <message>
        <source>Drag Energy</source>
        <translation>Arrastrar la energía</translation>
    </message>
    <message>
        <source>Remove Energy Point</source>
        <translation>Quitar punto de energía</translation>
    </message>
    <message>
        <source>Zoom in to {seconds:g} s to see the energy</source>
        <translation>Amplíe hasta {seconds:g} s para ver la energía</translation>
    </message>
    <message>
        <source>Drag the curve to change the energy, or here to select</source>
        <translation>Arrastre la curva para cambiar la energía, o aquí para seleccionar</translation>
    </message>
    <message>
        <source>Dur. (ms)</source>
        <translation>Dur. (ms)</translation>
    </message>
    <message>
        <source>Zoom in to see the durations</source>
        <translation>Amplíe para ver las duraciones</translation>
    </message>
    <message>
        <source>Drag a bar up to lengthen its sound; Shift for fine steps</source>
        <translation>Arrastre una barra hacia arriba para alargar su sonido; con Mayús, en pasos finos</translation>
    </message>
    <message>
        <source>Cannot write {path}: end its name in {names}.</source>
        <translation>No se puede escribir {path}: el nombre debe acabar en {names}.</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Etiqueta</translation>
    </message>
    <message>
        <source>Add a point first: click where it belongs, and press A.</source>
        <translation>Añada antes un punto: haga clic en su lugar y pulse A.</translation>
    </message>
    <message>
        <source>“{label}” is not in the list of “{tier}”. To add it, type it and press Down, then Enter.</source>
        <translation>«{label}» no está en la lista de «{tier}». Para añadirla, escríbala y pulse Abajo y luego Intro.</translation>
    </message>
    <message>
        <source>Drag to select; Shift extends. Ctrl and the wheel zoom</source>
        <translation>Arrastre para seleccionar; Mayús extiende. Ctrl y la rueda amplían</translation>
    </message>
    <message>
        <source>Marks</source>
        <translation>Marcas</translation>
    </message>
    <message>
        <source>Zoom in to move single marks</source>
        <translation>Amplíe para mover marcas sueltas</translation>
    </message>
    <message>
        <source>Double-click to add a mark; drag to select some</source>
        <translation>Doble clic para añadir una marca; arrastre para seleccionar varias</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>General</translation>
    </message>
    <message>
        <source>Drag to move the view; double-click to show everything</source>
        <translation>Arrastre para mover la vista; doble clic para mostrar todo</translation>
    </message>
    <message>
        <source>The contours of the stimuli</source>
        <translation>Los contornos de los estímulos</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Tiempo (s)</translation>
    </message>
    <message>
        <source>Energy (dB)</source>
        <translation>Energía (dB)</translation>
    </message>
    <message>
        <source>F0 (st re 100 Hz)</source>
        <translation>F0 (st ref. 100 Hz)</translation>
    </message>
    <message>
        <source>Freq. (kHz)</source>
        <translation>Frec. (kHz)</translation>
    </message>
    <message>
        <source>Zoom in to {seconds:g} s to see the spectrogram</source>
        <translation>Amplíe hasta {seconds:g} s para ver el espectrograma</translation>
    </message>
    <message>
        <source>Drag a formant to change it, or here to select. The wheel over the axis zooms it</source>
        <translation>Arrastre un formante para cambiarlo, o aquí para seleccionar. La rueda sobre el eje lo amplía</translation>
    </message>
    <message>
        <source>Drag to select. Turn on Formants in the toolbar to see and edit them</source>
        <translation>Arrastre para seleccionar. Active Formantes en la barra de herramientas para verlos y editarlos</translation>
    </message>
    <message>
        <source>Drag to change how long the sound before lasts; with Ctrl, the next one gives way</source>
        <translation>Arrastre para cambiar la duración del sonido anterior; con Ctrl, el siguiente cede</translation>
    </message>
    <message>
        <source>Resize Pause</source>
        <translation>Cambiar la duración de la pausa</translation>
    </message>
    <message>
        <source>Stretch “{label}”</source>
        <translation>Estirar «{label}»</translation>
    </message>
    <message>
        <source>Zoom in to see the labels</source>
        <translation>Amplíe para ver las etiquetas</translation>
    </message>
    <message>
        <source>Double-click or A adds a point; with Alt or Shift+A it does not snap</source>
        <translation>Doble clic o A añade un punto; con Alt o Mayús+A no se ajusta</translation>
    </message>
    <message>
        <source>Click a label and type to replace it; Enter edits it</source>
        <translation>Haga clic en una etiqueta y escriba para reemplazarla; Intro la edita</translation>
    </message>
    <message>
        <source>Click to choose how the word is said</source>
        <translation>Haga clic para elegir cómo se dice la palabra</translation>
    </message>
    <message>
        <source>Click or drag to select; double-click to choose how the word is said</source>
        <translation>Haga clic o arrastre para seleccionar; doble clic para elegir cómo se dice la palabra</translation>
    </message>
    <message>
        <source>Click or drag to select</source>
        <translation>Haga clic o arrastre para seleccionar</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Línea de tiempo</translation>
    </message>
    <message>
        <source>Click an interval or a point first.</source>
        <translation>Haga clic antes en un intervalo o un punto.</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>Click to list units that bridge this join</source>
        <translation>Haga clic para ver unidades que eviten esta unión</translation>
    </message>
    <message>
        <source>Click or drag to list other units</source>
        <translation>Haga clic o arrastre para ver otras unidades</translation>
    </message>
    <message>
        <source>join · {cost}</source>
        <translation>unión · {cost}</translation>
    </message>
    <message>
        <source>pinned</source>
        <translation>fijada</translation>
    </message>
    <message>
        <source>banned</source>
        <translation>vetada</translation>
    </message>
    <message>
        <source>“{words}” in {recording}</source>
        <translation>«{words}» en {recording}</translation>
    </message>
    <message>
        <source>Drag the curve or a point; Shift keeps to one axis, Ctrl is finer. Double-click removes</source>
        <translation>Arrastre la curva o un punto; Mayús limita a un eje, Ctrl es más fino. Doble clic quita el punto</translation>
    </message>
    <message>
        <source>Drag to draw the curve freehand</source>
        <translation>Arrastre para dibujar la curva a mano alzada</translation>
    </message>
    <message>
        <source>Drag to draw a straight line</source>
        <translation>Arrastre para dibujar una recta</translation>
    </message>
    <message>
        <source>Drag across the curve to smooth it</source>
        <translation>Arrastre sobre la curva para suavizarla</translation>
    </message>
    <message>
        <source>Drag across the curve to bring the original back</source>
        <translation>Arrastre sobre la curva para recuperar la original</translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation>Dibujando</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>Onda</translation>
    </message>
    <message>
        <source>▶  Play A</source>
        <translation>▶  Oír A</translation>
    </message>
    <message>
        <source>▶  Play B</source>
        <translation>▶  Oír B</translation>
    </message>
    <message>
        <source>▶  Play</source>
        <translation>▶  Oír</translation>
    </message>
    <message>
        <source>A and B play one, Space plays both, and a number answers.</source>
        <translation>A y B reproducen uno, Espacio los dos, y un número responde.</translation>
    </message>
    <message>
        <source>Space plays it again, and a number answers.</source>
        <translation>Espacio lo repite y un número responde.</translation>
    </message>
    <message>
        <source>Listening: {name}</source>
        <translation>Escucha: {name}</translation>
    </message>
    <message>
        <source>Change in the weights</source>
        <translation>Cambio en los pesos</translation>
    </message>
    <message>
        <source>Consistency, κ</source>
        <translation>Consistencia, κ</translation>
    </message>
    <message>
        <source>Take Back (Backspace)</source>
        <translation>Rectificar (Retroceso)</translation>
    </message>
    <message>
        <source>Stop for Now</source>
        <translation>Dejarlo por ahora</translation>
    </message>
    <message>
        <source>See the &amp;Weights…</source>
        <translation>Ver los &amp;pesos…</translation>
    </message>
    <message>
        <source>Choosing the next pair…</source>
        <translation>Eligiendo el par siguiente…</translation>
    </message>
    <message>
        <source>Choosing</source>
        <translation>Eligiendo</translation>
    </message>
    <message>
        <source>All further pairs sound the same, so there is no more to ask.</source>
        <translation>Los demás pares suenan igual, así que no hay más preguntas.</translation>
    </message>
    <message>
        <source>Pair {number}; about {enough} are enough. Every answer is saved.</source>
        <translation>Par {number}; bastan unos {enough}. Todas las respuestas se guardan.</translation>
    </message>
    <message>
        <source>New Weights</source>
        <translation>Pesos nuevos</translation>
    </message>
    <message>
        <source>Use Them</source>
        <translation>Usarlos</translation>
    </message>
    <message>
        <source>{summary} In the sentences below, {changed:.0%} of units change.</source>
        <translation>{summary} En las frases de abajo cambia el {changed:.0%} de las unidades.</translation>
    </message>
    <message>
        <source>Sentence</source>
        <translation>Frase</translation>
    </message>
    <message>
        <source>▶ &amp;Before</source>
        <translation>▶ &amp;Antes</translation>
    </message>
    <message>
        <source>▶ &amp;After</source>
        <translation>▶ &amp;Después</translation>
    </message>
    <message>
        <source>Label files ({patterns})</source>
        <translation>Archivos de etiquetas ({patterns})</translation>
    </message>
    <message>
        <source>Compare with Label File</source>
        <translation>Comparar con un archivo de etiquetas</translation>
    </message>
    <message>
        <source>Compare with Folder</source>
        <translation>Comparar con una carpeta</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Compare with Label File…</source>
        <translation>Comparar con un archivo de etiquetas…</translation>
    </message>
    <message>
        <source>Compare with Folder…</source>
        <translation>Comparar con una carpeta…</translation>
    </message>
    <message>
        <source>Next Difference</source>
        <translation>Diferencia siguiente</translation>
    </message>
    <message>
        <source>Previous Difference</source>
        <translation>Diferencia anterior</translation>
    </message>
    <message>
        <source>Stop Comparing</source>
        <translation>Dejar de comparar</translation>
    </message>
    <message>
        <source>Weight sets, saying the script</source>
        <translation>Conjuntos de pesos, con el guion</translation>
    </message>
    <message>
        <source>Voices, saying the script</source>
        <translation>Voces, con el guion</translation>
    </message>
    <message>
        <source>Versions of this sentence</source>
        <translation>Versiones de esta frase</translation>
    </message>
    <message>
        <source>A continuum between two versions of this sentence</source>
        <translation>Un continuo entre dos versiones de esta frase</translation>
    </message>
    <message>
        <source>New Listening Test</source>
        <translation>Nueva prueba de percepción</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Crear</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Listening test</source>
        <translation>Prueba de percepción</translation>
    </message>
    <message>
        <source>What to compare</source>
        <translation>Qué comparar</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Prueba</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Pregunta</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>Respuestas</translation>
    </message>
    <message>
        <source>The digits, or your own, such as f, j</source>
        <translation>Las cifras, u otras teclas, como f, j</translation>
    </message>
    <message>
        <source>Steps apart</source>
        <translation>Pasos de separación</translation>
    </message>
    <message>
        <source>Practice trials</source>
        <translation>Ensayos de práctica</translation>
    </message>
    <message>
        <source>Replays</source>
        <translation>Reescuchas</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Sin límite</translation>
    </message>
    <message>
        <source>Before each trial</source>
        <translation>Antes de cada ensayo</translation>
    </message>
    <message>
        <source>Between sounds</source>
        <translation>Entre sonidos</translation>
    </message>
    <message>
        <source>Accept answers during the last sound</source>
        <translation>Aceptar respuestas durante el último sonido</translation>
    </message>
    <message>
        <source>statement, question</source>
        <translation>afirmación, pregunta</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>Repeticiones</translation>
    </message>
    <message>
        <source>Make all the sounds equally loud</source>
        <translation>Igualar la sonoridad de todos los sonidos</translation>
    </message>
    <message>
        <source>Tick two.</source>
        <translation>Marque dos.</translation>
    </message>
    <message>
        <source>Tick at least two.</source>
        <translation>Marque al menos dos.</translation>
    </message>
    <message>
        <source>step {n}</source>
        <translation>paso {n}</translation>
    </message>
    <message>
        <source>That folder already holds a test; choose a new one.</source>
        <translation>Esa carpeta ya contiene una prueba; elija una nueva.</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Pesos</translation>
    </message>
    <message>
        <source>Weights, against the present ones</source>
        <translation>Pesos, frente a los actuales</translation>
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
        <translation>Resultados</translation>
    </message>
    <message>
        <source>Results, with 95% confidence intervals</source>
        <translation>Resultados, con intervalos de confianza del 95 %</translation>
    </message>
    <message>
        <source>Proportion correct</source>
        <translation>Proporción de aciertos</translation>
    </message>
    <message>
        <source>Share of “{answer}”</source>
        <translation>Proporción de «{answer}»</translation>
    </message>
    <message>
        <source>Mean score</source>
        <translation>Puntuación media</translation>
    </message>
    <message>
        <source>Preferred</source>
        <translation>Preferido</translation>
    </message>
    <message>
        <source>Share of answers</source>
        <translation>Proporción de respuestas</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Versión</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Medida</translation>
    </message>
    <message>
        <source>Sentence start</source>
        <translation>Inicio de la frase</translation>
    </message>
    <message>
        <source>Word start</source>
        <translation>Inicio de la palabra</translation>
    </message>
    <message>
        <source>Word end</source>
        <translation>Final de la palabra</translation>
    </message>
    <message>
        <source>Syllable start</source>
        <translation>Inicio de la sílaba</translation>
    </message>
    <message>
        <source>Syllable end</source>
        <translation>Final de la sílaba</translation>
    </message>
    <message>
        <source>Phone start</source>
        <translation>Inicio del fono</translation>
    </message>
    <message>
        <source>Phone end</source>
        <translation>Final del fono</translation>
    </message>
    <message>
        <source>Target time</source>
        <translation>Tiempo del objetivo</translation>
    </message>
    <message>
        <source>Target value</source>
        <translation>Valor del objetivo</translation>
    </message>
    <message>
        <source>Unit of time</source>
        <translation>Unidad de tiempo</translation>
    </message>
    <message>
        <source>Unit of the value</source>
        <translation>Unidad del valor</translation>
    </message>
    <message>
        <source>Time counts from</source>
        <translation>El tiempo se cuenta desde</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Time from</source>
        <translation>Tiempo desde</translation>
    </message>
    <message>
        <source>{track} target</source>
        <translation>Objetivo de {track}</translation>
    </message>
    <message>
        <source>{track} target, timed from {segment}</source>
        <translation>Objetivo de {track}, con el tiempo desde {segment}</translation>
    </message>
    <message>
        <source>95% interval</source>
        <translation>Intervalo del 95 %</translation>
    </message>
    <message>
        <source>&amp;Take the Test…</source>
        <translation>&amp;Hacer la prueba…</translation>
    </message>
    <message>
        <source>Export &amp;Page…</source>
        <translation>Exportar &amp;página…</translation>
    </message>
    <message>
        <source>&amp;Import Results…</source>
        <translation>&amp;Importar resultados…</translation>
    </message>
    <message>
        <source>&amp;Save Report…</source>
        <translation>&amp;Guardar informe…</translation>
    </message>
    <message>
        <source>{kind}: {count} trials.</source>
        <translation>{kind}. Ensayos: {count}.</translation>
    </message>
    <message>
        <source>Listeners: {count}.</source>
        <translation>Oyentes: {count}.</translation>
    </message>
    <message>
        <source>Significant</source>
        <translation>Significativo</translation>
    </message>
    <message>
        <source>Not significant</source>
        <translation>No significativo</translation>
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
        <translation>Quien la dejó a medias sigue desde ahí.</translation>
    </message>
    <message>
        <source>Take the Test</source>
        <translation>Hacer la prueba</translation>
    </message>
    <message>
        <source>Export Page</source>
        <translation>Exportar página</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>Página web</translation>
    </message>
    <message>
        <source>Wrote {path}. Send it to your listeners, and import the files that they save.</source>
        <translation>Se ha escrito {path}. Envíelo a sus oyentes e importe los archivos que guarden.</translation>
    </message>
    <message>
        <source>Import Results</source>
        <translation>Importar resultados</translation>
    </message>
    <message>
        <source>Results (*.json)</source>
        <translation>Resultados (*.json)</translation>
    </message>
    <message>
        <source>New answers: {added}.</source>
        <translation>Respuestas nuevas: {added}.</translation>
    </message>
    <message>
        <source>Save Report</source>
        <translation>Guardar informe</translation>
    </message>
    <message>
        <source>Saved four tables and a plot in {folder}.</source>
        <translation>Se han guardado cuatro tablas y un gráfico en {folder}.</translation>
    </message>
    <message>
        <source>Practice: {number} of {count}.</source>
        <translation>Práctica: {number} de {count}.</translation>
    </message>
    <message>
        <source>{number} of {count}. Every answer is saved.</source>
        <translation>{number} de {count}. Todas las respuestas se guardan.</translation>
    </message>
    <message>
        <source>A heavier subcost counts for more when units are chosen. A changed set is kept as a new one.</source>
        <translation>Un subcoste con más peso cuenta más al elegir las unidades. Un conjunto modificado se guarda como uno nuevo.</translation>
    </message>
    <message>
        <source>Weights of {name}</source>
        <translation>Pesos de {name}</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Conjunto</translation>
    </message>
    <message>
        <source>&amp;Delete Set</source>
        <translation>E&amp;liminar conjunto</translation>
    </message>
    <message>
        <source>Keep as</source>
        <translation>Guardar como</translation>
    </message>
    <message>
        <source>my weights</source>
        <translation>mis pesos</translation>
    </message>
    <message>
        <source>▶ &amp;Listen</source>
        <translation>▶ &amp;Escuchar</translation>
    </message>
    <message>
        <source>Delete the weights “{name}”?</source>
        <translation>¿Eliminar los pesos «{name}»?</translation>
    </message>
    <message>
        <source>“{name}” was not applied, as the sentence changed meanwhile.</source>
        <translation>No se ha aplicado «{name}», porque la frase ha cambiado entretanto.</translation>
    </message>
    <message>
        <source>Replace Banned Unit</source>
        <translation>Reemplazar la unidad vetada</translation>
    </message>
    <message>
        <source>Banned from the voice “{name}”; Units › Bans lifts that.</source>
        <translation>Vetada en la voz «{name}»; el veto se levanta en Unidades › Vetos.</translation>
    </message>
    <message>
        <source>It stays in {count} other sentence.</source>
        <translation>Sigue en {count} frase más.</translation>
    </message>
    <message>
        <source>It stays in {count} other sentences.</source>
        <translation>Sigue en {count} frases más.</translation>
    </message>
    <message>
        <source>That was the last take; the next starts from the best.</source>
        <translation>Era la última toma; la siguiente vuelve a la mejor.</translation>
    </message>
    <message>
        <source>{recording} in the voice “{name}”.</source>
        <translation>{recording}, de la voz «{name}».</translation>
    </message>
    <message>
        <source>Open Recording</source>
        <translation>Abrir la grabación</translation>
    </message>
    <message>
        <source>Open as Script</source>
        <translation>Abrir como guion</translation>
    </message>
    <message>
        <source>Is “{text}” the transcript of “{name}”?</source>
        <translation>¿Es «{text}» la transcripción de «{name}»?</translation>
    </message>
    <message>
        <source>A transcript is aligned with its recording. A script is said by a voice.</source>
        <translation>Una transcripción se alinea con su grabación. Un guion lo dice una voz.</translation>
    </message>
    <message>
        <source>Align</source>
        <translation>Alinear</translation>
    </message>
    <message>
        <source>Opening {name}</source>
        <translation>Abriendo {name}</translation>
    </message>
    <message>
        <source>Starting</source>
        <translation>Iniciando</translation>
    </message>
    <message>
        <source>Checking {name}</source>
        <translation>Comprobando {name}</translation>
    </message>
    <message>
        <source>The recording “{name}” {problem}.</source>
        <translation>No se puede usar la grabación «{name}» ({problem}).</translation>
    </message>
    <message>
        <source>Use It as It Is</source>
        <translation>Usarla tal como está</translation>
    </message>
    <message>
        <source>Its parts are silent, and cannot be exported.</source>
        <translation>Sus partes están en silencio y no se pueden exportar.</translation>
    </message>
    <message>
        <source>You still hear and export it as it was opened.</source>
        <translation>Se sigue oyendo y exportando tal como se abrió.</translation>
    </message>
    <message>
        <source>Other recordings to find: {count}.</source>
        <translation>Otras grabaciones por buscar: {count}.</translation>
    </message>
    <message>
        <source>Find It…</source>
        <translation>Buscarla…</translation>
    </message>
    <message>
        <source>Find the Original…</source>
        <translation>Buscar el original…</translation>
    </message>
    <message>
        <source>Find {name}</source>
        <translation>Buscar {name}</translation>
    </message>
    <message>
        <source>“{chosen}” is not “{name}”: its length or sample rate differs.</source>
        <translation>«{chosen}» no es «{name}»: tiene otra duración u otra frecuencia de muestreo.</translation>
    </message>
    <message>
        <source>“{chosen}” is as long as “{name}”, but its sound differs.</source>
        <translation>«{chosen}» dura lo mismo que «{name}», pero su sonido es distinto.</translation>
    </message>
    <message>
        <source>If you use it, the cuts and labels stay, and pitch marks are found again.</source>
        <translation>Si la usa, se conservan los cortes y las etiquetas, y las marcas de periodo se buscan de nuevo.</translation>
    </message>
    <message>
        <source>It came with Entona, so its files stay as they are.</source>
        <translation>Viene con Entona, así que sus archivos no se modifican.</translation>
    </message>
    <message>
        <source>Saved corrections count when the voice is next built.</source>
        <translation>Las correcciones guardadas contarán cuando se vuelva a crear la voz.</translation>
    </message>
    <message>
        <source>An export is not finished.</source>
        <translation>Hay una exportación sin terminar.</translation>
    </message>
    <message>
        <source>A recording is being transcribed.</source>
        <translation>Se está transcribiendo una grabación.</translation>
    </message>
    <message>
        <source>The voice is being built; Build Voice will resume it.</source>
        <translation>Se está creando la voz; Crear voz lo reanudará.</translation>
    </message>
    <message>
        <source>Quit now?</source>
        <translation>¿Salir ahora?</translation>
    </message>
    <message>
        <source>Symbols</source>
        <translation>Símbolos</translation>
    </message>
    <message>
        <source>Type a sentence or open a recording first.</source>
        <translation>Escriba antes una frase o abra una grabación.</translation>
    </message>
    <message>
        <source>Select a word of a typed sentence; a recording is relabelled in Labels mode.</source>
        <translation>Seleccione una palabra de una frase escrita; una grabación se reetiqueta en el modo Etiquetas.</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Oscuro</translation>
    </message>
    <message>
        <source>Hertz</source>
        <translation>Hercios</translation>
    </message>
    <message>
        <source>Semitones</source>
        <translation>Semitonos</translation>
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
        <translation>preselección</translation>
    </message>
    <message>
        <source>phrases</source>
        <translation>secuencias</translation>
    </message>
    <message>
        <source>domains</source>
        <translation>dominios</translation>
    </message>
    <message>
        <source>normalisation</source>
        <translation>normalización</translation>
    </message>
    <message>
        <source>total</source>
        <translation>total</translation>
    </message>
    <message>
        <source>search</source>
        <translation>búsqueda</translation>
    </message>
    <message>
        <source>pitch</source>
        <translation>tono</translation>
    </message>
    <message>
        <source>energy</source>
        <translation>energía</translation>
    </message>
    <message>
        <source>left duration</source>
        <translation>duración izq.</translation>
    </message>
    <message>
        <source>right duration</source>
        <translation>duración der.</translation>
    </message>
    <message>
        <source>place in phrase</source>
        <translation>lugar en el grupo</translation>
    </message>
    <message>
        <source>place in word</source>
        <translation>lugar en la palabra</translation>
    </message>
    <message>
        <source>place in syllable</source>
        <translation>lugar en la sílaba</translation>
    </message>
    <message>
        <source>touching phone</source>
        <translation>fono contiguo</translation>
    </message>
    <message>
        <source>other phone</source>
        <translation>otro fono</translation>
    </message>
    <message>
        <source>part of speech</source>
        <translation>categoría léxica</translation>
    </message>
    <message>
        <source>stress</source>
        <translation>acento</translation>
    </message>
    <message>
        <source>intonation type</source>
        <translation>tipo de entonación</translation>
    </message>
    <message>
        <source>spectrum</source>
        <translation>espectro</translation>
    </message>
    <message>
        <source>word</source>
        <translation>palabra</translation>
    </message>
    <message>
        <source>oddness</source>
        <translation>rareza</translation>
    </message>
    <message>
        <source>pitch jump</source>
        <translation>salto de tono</translation>
    </message>
    <message>
        <source>energy jump</source>
        <translation>salto de energía</translation>
    </message>
    <message>
        <source>spectral jump</source>
        <translation>salto espectral</translation>
    </message>
    <message>
        <source>voicing jump</source>
        <translation>salto de sonoridad</translation>
    </message>
    <message>
        <source>join</source>
        <translation>unión</translation>
    </message>
    <message>
        <source>join between phones</source>
        <translation>unión entre fonos</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Lugar</translation>
    </message>
    <message>
        <source>Neighbours</source>
        <translation>Vecinos</translation>
    </message>
    <message>
        <source>At 0% an aspect stays as it is, and at 100% it becomes the reference’s.</source>
        <translation>Al 0 % un aspecto queda como está, y al 100 % pasa a ser el de la referencia.</translation>
    </message>
    <message>
        <source>Morph Towards the Reference</source>
        <translation>Morphing hacia la referencia</translation>
    </message>
    <message>
        <source>Morph</source>
        <translation>Morphing</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Espectro</translation>
    </message>
    <message>
        <source>Timing</source>
        <translation>Duraciones</translation>
    </message>
    <message>
        <source>Morph Towards a Recording…</source>
        <translation>Morphing hacia una grabación…</translation>
    </message>
    <message>
        <source>Reset Morphed Spectrum</source>
        <translation>Restablecer el espectro del morphing</translation>
    </message>
    <message>
        <source>Resynthesis</source>
        <translation>Resíntesis</translation>
    </message>
    <message>
        <source>PSOLA</source>
        <translation>PSOLA</translation>
    </message>
    <message>
        <source>Harmonic Plus Noise</source>
        <translation>Armónicos más ruido</translation>
    </message>
    <message>
        <source>Smooth pitch</source>
        <translation>Tono continuo</translation>
    </message>
    <message>
        <source>Smooth spectrum</source>
        <translation>Espectro continuo</translation>
    </message>
    <message>
        <source>Few joins</source>
        <translation>Pocas uniones</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>W3C lexicon</source>
        <translation>Léxico W3C</translation>
    </message>
    <message>
        <source>Comma-separated table</source>
        <translation>Tabla separada por comas</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>Grabaciones</translation>
    </message>
    <message>
        <source>Missing phones</source>
        <translation>Fonos ausentes</translation>
    </message>
    <message>
        <source>no such file or directory</source>
        <translation>no existe el archivo o la carpeta</translation>
    </message>
    <message>
        <source>permission denied</source>
        <translation>permiso denegado</translation>
    </message>
    <message>
        <source>operation not permitted</source>
        <translation>operación no permitida</translation>
    </message>
    <message>
        <source>is a directory</source>
        <translation>es una carpeta</translation>
    </message>
    <message>
        <source>not a directory</source>
        <translation>no es una carpeta</translation>
    </message>
    <message>
        <source>no space left on device</source>
        <translation>no queda espacio en el disco</translation>
    </message>
    <message>
        <source>read-only file system</source>
        <translation>el disco es de solo lectura</translation>
    </message>
    <message>
        <source>file name too long</source>
        <translation>el nombre es demasiado largo</translation>
    </message>
    <message>
        <source>file exists</source>
        <translation>el archivo ya existe</translation>
    </message>
    <message>
        <source>input/output error</source>
        <translation>error de entrada o salida</translation>
    </message>
    <message>
        <source>Diphones by stress</source>
        <translation>Difonos por acento</translation>
    </message>
    <message>
        <source>Phones by position</source>
        <translation>Fonos por posición</translation>
    </message>
    <message>
        <source>too short or long</source>
        <translation>demasiado cortas o largas</translation>
    </message>
    <message>
        <source>headings or fragments</source>
        <translation>títulos o fragmentos</translation>
    </message>
    <message>
        <source>with signs that cannot be read</source>
        <translation>con signos que no se pueden leer</translation>
    </message>
    <message>
        <source>with unknown words</source>
        <translation>con palabras desconocidas</translation>
    </message>
    <message>
        <source>repeated or already in the corpus</source>
        <translation>repetidas o ya en el corpus</translation>
    </message>
    <message>
        <source>No speech was heard; check the microphone and its level.</source>
        <translation>No se ha oído habla; compruebe el micrófono y su nivel.</translation>
    </message>
    <message>
        <source>It clipped; turn the microphone down, or move back.</source>
        <translation>Ha saturado; baje el micrófono o aléjese.</translation>
    </message>
    <message>
        <source>It is too quiet; turn the microphone up, or move closer.</source>
        <translation>Suena demasiado bajo; suba el micrófono o acérquese.</translation>
    </message>
    <message>
        <source>The room is loud beside your voice; move closer, or find a quieter place.</source>
        <translation>La sala es ruidosa para su voz; acérquese o busque un lugar más silencioso.</translation>
    </message>
    <message>
        <source>The start is cut off; wait for “Speak”.</source>
        <translation>El principio está cortado; espere a «Hable».</translation>
    </message>
    <message>
        <source>The end is cut off; leave a moment before you stop.</source>
        <translation>El final está cortado; espere un momento antes de parar.</translation>
    </message>
    <message>
        <source>It is too short to hold the whole sentence.</source>
        <translation>Es demasiado corta para contener toda la frase.</translation>
    </message>
    <message>
        <source>The computer lost a piece of it; close other programs.</source>
        <translation>El ordenador ha perdido un trozo; cierre otros programas.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>Syllable</source>
        <translation>Sílaba</translation>
    </message>
    <message>
        <source>Phrase</source>
        <translation>Grupo fónico</translation>
    </message>
    <message>
        <source>new</source>
        <translation>nuevo</translation>
    </message>
    <message>
        <source>PocketSphinx&apos;s model cannot be read; reinstall Entona.</source>
        <translation>No se puede leer el modelo de PocketSphinx; reinstale Entona.</translation>
    </message>
    <message>
        <source>, which holds no speech</source>
        <translation>, que no contiene habla</translation>
    </message>
    <message>
        <source>The transcript is in {name}, and is aligned as such.</source>
        <translation>El idioma de la transcripción es {name}, y se alinea como tal.</translation>
    </message>
    <message>
        <source>The transcript seems to be in {found}, but is aligned as {expected}.</source>
        <translation>El idioma de la transcripción parece {found}, pero se alinea como {expected}.</translation>
    </message>
    <message>
        <source>The transcript does not match the sound{detail}; correct the text.</source>
        <translation>La transcripción no coincide con el sonido{detail}; corrija el texto.</translation>
    </message>
    <message>
        <source>No speech was recognised in the recording.</source>
        <translation>No se ha reconocido habla en la grabación.</translation>
    </message>
    <message>
        <source>Entona cannot pronounce the language that was heard; name one.</source>
        <translation>Entona no sabe pronunciar el idioma que se ha oído; indique uno.</translation>
    </message>
    <message>
        <source>The transcript names its speakers, so they are not told apart by voice.</source>
        <translation>La transcripción nombra a sus hablantes, así que no se distinguen por la voz.</translation>
    </message>
    <message>
        <source>The speech is in {name}.</source>
        <translation>El idioma del habla es {name}.</translation>
    </message>
    <message>
        <source>No speech was recognised in channel {channel}.</source>
        <translation>No se ha reconocido habla en el canal {channel}.</translation>
    </message>
    <message>
        <source>write</source>
        <translation>escribir</translation>
    </message>
    <message>
        <source>The model is not a Whisper model; choose one such as “small”.</source>
        <translation>El modelo no es de Whisper; elija uno como «small».</translation>
    </message>
    <message>
        <source>The model&apos;s files are damaged or incomplete ({reason}); download them again.</source>
        <translation>Los archivos del modelo están dañados o incompletos ({reason}); vuelva a descargarlos.</translation>
    </message>
    <message>
        <source>The model&apos;s weights are bfloat16; save them as float16 or float32.</source>
        <translation>Los pesos del modelo son bfloat16; guárdelos como float16 o float32.</translation>
    </message>
    <message>
        <source>it has no {key}</source>
        <translation>le falta {key}</translation>
    </message>
    <message>
        <source>There is no model “{name}”; choose {sizes}, a Hugging Face id such as openai/whisper-small.en, or a folder that holds a model.</source>
        <translation>No existe el modelo «{name}»; elija {sizes}, un identificador de Hugging Face como openai/whisper-small.en o una carpeta con un modelo.</translation>
    </message>
    <message>
        <source>read</source>
        <translation>leer</translation>
    </message>
    <message>
        <source>{model} has no {missing}; a Whisper model needs config.json, tokenizer.json, and either {weights} or CTranslate2&apos;s {converted_weights} and vocabulary.</source>
        <translation>{model} no tiene {missing}; un modelo de Whisper necesita config.json, tokenizer.json y, o bien {weights}, o bien el {converted_weights} y el vocabulario de CTranslate2.</translation>
    </message>
    <message>
        <source>The model {name} is not on this computer; download it first.</source>
        <translation>El modelo {name} no está en este ordenador; descárguelo primero.</translation>
    </message>
    <message>
        <source>The model {name} cannot transcribe the language “{code}”; choose another model or language, or give a transcript.</source>
        <translation>El modelo {name} no puede transcribir el idioma «{code}»; elija otro modelo o idioma, o aporte una transcripción.</translation>
    </message>
    <message>
        <source>The model in {folder} cannot be loaded ({error}); replace that folder, or delete it if Entona downloaded it.</source>
        <translation>No se puede cargar el modelo de {folder} ({error}); sustituya esa carpeta, o bórrela si la descargó Entona.</translation>
    </message>
    <message>
        <source>The recording has no channel {channel}, only {channels}.</source>
        <translation>La grabación no tiene canal {channel}; solo tiene {channels}.</translation>
    </message>
    <message>
        <source>The number of speakers must be from 1 to {most_speakers}, not {count}.</source>
        <translation>El número de hablantes debe ser de 1 a {most_speakers}, no {count}.</translation>
    </message>
    <message>
        <source>Speakers are told apart by their words and phones; align them first.</source>
        <translation>Los hablantes se distinguen por sus palabras y fonos; alinéelos primero.</translation>
    </message>
    <message>
        <source>Only {found} of {count} voices could be told apart.</source>
        <translation>Solo se han podido distinguir {found} de {count} voces.</translation>
    </message>
    <message>
        <source>The F0 to mark along has a point at or under 0 Hz; draw it higher.</source>
        <translation>La F0 que guía las marcas tiene un punto en 0 Hz o menos; dibújela más alta.</translation>
    </message>
    <message>
        <source>The F0 range cannot be {floor:g} to {ceiling:g} Hz; {problem}.</source>
        <translation>El rango de F0 no puede ser de {floor:g} a {ceiling:g} Hz; {problem}.</translation>
    </message>
    <message>
        <source>keep it between {floor:g} and {ceiling:g} Hz</source>
        <translation>manténgalo entre {floor:g} y {ceiling:g} Hz</translation>
    </message>
    <message>
        <source>give a highest F0 that is at least a tenth above the lowest</source>
        <translation>indique una F0 máxima al menos un décimo por encima de la mínima</translation>
    </message>
    <message>
        <source>its F0 ranges are out of order</source>
        <translation>sus rangos de F0 están desordenados</translation>
    </message>
    <message>
        <source>it has an impossible F0 range</source>
        <translation>tiene un rango de F0 imposible</translation>
    </message>
    <message>
        <source>remove</source>
        <translation>eliminar</translation>
    </message>
    <message>
        <source>No F0 range is set. {error}</source>
        <translation>No se aplica ningún rango de F0. {error}</translation>
    </message>
    <message>
        <source>There is no speaker “{speaker}” to set an F0 range for; {hint}.</source>
        <translation>No hay ningún hablante «{speaker}» al que dar un rango de F0; {hint}.</translation>
    </message>
    <message>
        <source>the speakers are {speakers}</source>
        <translation>los hablantes son {speakers}</translation>
    </message>
    <message>
        <source>no tier or transcript names a speaker</source>
        <translation>ninguna capa ni transcripción nombra a un hablante</translation>
    </message>
    <message>
        <source>--f0-range cannot be “{text}”; write it like 75-300 or Ann=140-450.</source>
        <translation>--f0-range no puede ser «{text}»; escríbalo como 75-300 o Ann=140-450.</translation>
    </message>
    <message>
        <source>Recordings over {longest:g} s can be matched only if both have words.</source>
        <translation>Las grabaciones de más de {longest:g} s solo se pueden emparejar si ambas tienen palabras.</translation>
    </message>
    <message>
        <source>The two recordings differ too much in length to be the same words.</source>
        <translation>Las dos grabaciones difieren demasiado en duración para ser las mismas palabras.</translation>
    </message>
    <message>
        <source>Its analysis failed ({error}).</source>
        <translation>Su análisis ha fallado ({error}).</translation>
    </message>
    <message>
        <source>write in</source>
        <translation>escribir en</translation>
    </message>
    <message>
        <source>The model {name} is not on this computer; downloading {size}.</source>
        <translation>El modelo {name} no está en este ordenador; descargando {size}.</translation>
    </message>
    <message>
        <source>Its files would replace those of {owner}; give it another folder.</source>
        <translation>Sus archivos sustituirían a los de {owner}; dele otra carpeta.</translation>
    </message>
    <message>
        <source>Check at {start:.1f} s. {message}</source>
        <translation>Revise en {start:.1f} s. {message}</translation>
    </message>
    <message>
        <source>The tier “{doubts_tier}” has {more:,} more to check.</source>
        <translation>La capa «{doubts_tier}» tiene {more} más por revisar.</translation>
    </message>
    <message>
        <source>{existing} exists; add --force to replace it.</source>
        <translation>{existing} ya existe; añada --force para sustituirlo.</translation>
    </message>
    <message>
        <source>{folder} has no recordings; name the folder that holds them.</source>
        <translation>{folder} no tiene grabaciones; indique la carpeta que las contiene.</translation>
    </message>
    <message>
        <source>It has no audio. If it is a transcript or labels, put its recording back.</source>
        <translation>No tiene audio. Si es una transcripción o etiquetas, reponga su grabación.</translation>
    </message>
    <message>
        <source>“{phone}” lasts {length:.0f} ms, and usually {usual:.0f}.</source>
        <translation>«{phone}» dura {length:.0f} ms, y suele durar {usual:.0f}.</translation>
    </message>
    <message>
        <source>Nothing is said for {length:.1f} s.</source>
        <translation>No se dice nada durante {length:.1f} s.</translation>
    </message>
    <message>
        <source>halve the marks</source>
        <translation>reduzca las marcas a la mitad</translation>
    </message>
    <message>
        <source>double the marks</source>
        <translation>duplique las marcas</translation>
    </message>
    <message>
        <source>The voice has {fault} for {length:.2f} s; {cure}.</source>
        <translation>La voz tiene {fault} durante {length:.2f} s; {cure}.</translation>
    </message>
    <message>
        <source>The voice may have {fault} for {length:.2f} s; {cure}.</source>
        <translation>La voz puede tener {fault} durante {length:.2f} s; {cure}.</translation>
    </message>
    <message>
        <source>The marks miss {share:.0%} of the voice’s cycles; mark it again.</source>
        <translation>Las marcas fallan el {share:.0%} de los ciclos de la voz; vuelva a marcarla.</translation>
    </message>
    <message>
        <source>two marks in each cycle</source>
        <translation>dos marcas en cada ciclo</translation>
    </message>
    <message>
        <source>one mark in two cycles</source>
        <translation>una marca cada dos ciclos</translation>
    </message>
    <message>
        <source> and {count} more places</source>
        <translation> y {count} lugares más</translation>
    </message>
    <message>
        <source>Also at {times} s{more}.</source>
        <translation>También en {times} s{more}.</translation>
    </message>
    <message>
        <source>F0 is {f0:.0f} Hz, outside {lowest:g} to {highest:g} Hz.</source>
        <translation>La F0 es de {f0:.0f} Hz, fuera del rango de {lowest:g} a {highest:g} Hz.</translation>
    </message>
    <message>
        <source>{name} fits its sound badly ({confidence:.0%}).</source>
        <translation>{name} encaja mal con su sonido ({confidence:.0%}).</translation>
    </message>
    <message>
        <source>The period jumps by {percent:.0f}%.</source>
        <translation>El periodo salta un {percent:.0f}%.</translation>
    </message>
    <message>
        <source>{name} lasts only {length:.0f} ms.</source>
        <translation>{name} dura solo {length:.0f} ms.</translation>
    </message>
    <message>
        <source>only {count} pitch marks</source>
        <translation>solo tiene {count} marcas de periodo</translation>
    </message>
    <message>
        <source>{name} is voiced, but has {count}.</source>
        <translation>{name} es sonoro, pero {count}.</translation>
    </message>
    <message>
        <source>Lowest score of a warning</source>
        <translation>Puntuación mínima de un aviso</translation>
    </message>
    <message>
        <source>AX discrimination</source>
        <translation>Discriminación AX</translation>
    </message>
    <message>
        <source>Are the two sounds the same?</source>
        <translation>¿Son iguales los dos sonidos?</translation>
    </message>
    <message>
        <source>Same</source>
        <translation>Iguales</translation>
    </message>
    <message>
        <source>Different</source>
        <translation>Diferentes</translation>
    </message>
    <message>
        <source>ABX discrimination</source>
        <translation>Discriminación ABX</translation>
    </message>
    <message>
        <source>Which is the third sound like?</source>
        <translation>¿A cuál se parece el tercer sonido?</translation>
    </message>
    <message>
        <source>First</source>
        <translation>Primero</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>Segundo</translation>
    </message>
    <message>
        <source>no pitch marks</source>
        <translation>no tiene marcas de periodo</translation>
    </message>
    <message>
        <source>only one pitch mark</source>
        <translation>solo tiene una marca de periodo</translation>
    </message>
    <message>
        <source>{size:.0f} ms late</source>
        <translation>{size:.0f} ms tarde</translation>
    </message>
    <message>
        <source>{size:.0f} ms early</source>
        <translation>{size:.0f} ms antes de tiempo</translation>
    </message>
    <message>
        <source>The boundaries are {offset} throughout; align the file again.</source>
        <translation>Todas las fronteras llegan {offset}; vuelva a alinear el archivo.</translation>
    </message>
    <message>
        <source>A boundary is {offset} for its sound.</source>
        <translation>Una frontera llega {offset} para su sonido.</translation>
    </message>
    <message>
        <source>A boundary may be {offset} for its sound.</source>
        <translation>Puede que una frontera llegue {offset} para su sonido.</translation>
    </message>
    <message>
        <source>The recording is silent ({level:.0f} dB); record it again.</source>
        <translation>La grabación está en silencio ({level:.0f} dB); vuelva a grabarla.</translation>
    </message>
    <message>
        <source>The sound drops out for {length:.0f} ms in the middle of speech.</source>
        <translation>El sonido se corta {length:.0f} ms en medio del habla.</translation>
    </message>
    <message>
        <source>A peak is clipped; record it again with less gain.</source>
        <translation>Un pico está saturado; vuelva a grabar con menos ganancia.</translation>
    </message>
    <message>
        <source>{count:,} peaks are clipped; record it again with less gain.</source>
        <translation>{count} picos están saturados; vuelva a grabar con menos ganancia.</translation>
    </message>
    <message>
        <source>The recording holds only a steady noise; record it again.</source>
        <translation>La grabación solo contiene un ruido constante; vuelva a grabarla.</translation>
    </message>
    <message>
        <source>The lowest F0 is not under the highest; change one of them.</source>
        <translation>La F0 mínima no es menor que la máxima; cambie una de las dos.</translation>
    </message>
    <message>
        <source>“{written}” is not a threshold; use {known}.</source>
        <translation>«{written}» no es un umbral; use {known}.</translation>
    </message>
    <message>
        <source>The transcript fits its sound far worse than the others do; correct the text.</source>
        <translation>La transcripción encaja con su sonido mucho peor que las demás; corrija el texto.</translation>
    </message>
    <message>
        <source>“{text}” is in no dictionary, and was taken as {guess}.</source>
        <translation>«{text}» no está en ningún diccionario, y se ha tomado como {guess}.</translation>
    </message>
    <message>
        <source>The words do not begin and end where their phones do; align the file again.</source>
        <translation>Las palabras no empiezan y acaban donde sus fonos; vuelva a alinear el archivo.</translation>
    </message>
    <message>
        <source>A word’s boundary is {distance:.0f} ms from that of any phone.</source>
        <translation>La frontera de una palabra está a {distance:.0f} ms de la del fono más cercano.</translation>
    </message>
    <message>
        <source>{path} is empty; give a text to choose sentences from.</source>
        <translation>{path} está vacío; indique un texto del que elegir frases.</translation>
    </message>
    <message>
        <source>The text has no sentence to record ({reasons}); give another, with whole sentences in “{code}”.</source>
        <translation>El texto no tiene ninguna frase que grabar ({reasons}); indique otro, con frases enteras en «{code}».</translation>
    </message>
    <message>
        <source>Chose {count:,} of {offered:,} sentences: about {minutes:.1f} minutes of speech.</source>
        <translation>Se han elegido {count} de {offered} frases: unos {minutes:.1f} minutos de habla.</translation>
    </message>
    <message>
        <source>Entona’s own sentences are in English; give a text in “{code}”.</source>
        <translation>Las frases propias de Entona están en inglés; indique un texto en «{code}».</translation>
    </message>
    <message>
        <source>{path} is over the limit of {max_characters:,} characters; divide it into files.</source>
        <translation>{path} supera el límite de {max_characters} caracteres; divídalo en varios archivos.</translation>
    </message>
    <message>
        <source>With {path} there are over {most_sentences:,} sentences; give less text.</source>
        <translation>Con {path} hay más de {most_sentences} frases; indique menos texto.</translation>
    </message>
    <message>
        <source>{count:,} of the items in {folder} do not count; `corpus check` says why.</source>
        <translation>{count} de los elementos de {folder} no cuentan; `corpus check` dice por qué.</translation>
    </message>
    <message>
        <source>Left out: {reasons}.</source>
        <translation>Descartadas: {reasons}.</translation>
    </message>
    <message>
        <source>{kind}: {old:,} before and {new:,} after, of the text’s {count:,} ({share:.1%}).</source>
        <translation>{kind}: {old} antes y {new} después, de los {count} del texto ({share:.1%}).</translation>
    </message>
    <message>
        <source>{path} is over the limit of {most_prompts:,} prompts; shorten it.</source>
        <translation>{path} supera el límite de {most_prompts} enunciados; acórtelo.</translation>
    </message>
    <message>
        <source>{path}, line {number}: it is over {longest_prompt} characters; put one sentence on each line.</source>
        <translation>{path}, línea {number}: tiene más de {longest_prompt} caracteres; ponga una frase en cada línea.</translation>
    </message>
    <message>
        <source>they run to {last:.2f} s, but the sound ends at {end:.2f} s</source>
        <translation>llegan hasta {last:.2f} s, pero el sonido acaba en {end:.2f} s</translation>
    </message>
    <message>
        <source>they do not match the sound</source>
        <translation>no coinciden con el sonido</translation>
    </message>
    <message>
        <source>they go on after the transcript has ended</source>
        <translation>siguen cuando la transcripción ya ha acabado</translation>
    </message>
    <message>
        <source>they do not say what the transcript does</source>
        <translation>no dicen lo mismo que la transcripción</translation>
    </message>
    <message>
        <source>they have fewer phones than the transcript has words</source>
        <translation>tienen menos fonos que palabras la transcripción</translation>
    </message>
    <message>
        <source>they do not say “{text}” at {start:.2f} s, as the transcript does</source>
        <translation>no dicen «{text}» en {start:.2f} s, como la transcripción</translation>
    </message>
    <message>
        <source>they have a pause inside “{text}” at {time:.2f} s</source>
        <translation>tienen una pausa dentro de «{text}» en {time:.2f} s</translation>
    </message>
    <message>
        <source>The folder {path} has no audio files; name them, or their folder.</source>
        <translation>La carpeta {path} no tiene archivos de audio; indique los archivos o su carpeta.</translation>
    </message>
    <message>
        <source>Skipped {file}: {name} has the same name.</source>
        <translation>Se ha omitido {file}: {name} tiene el mismo nombre.</translation>
    </message>
    <message>
        <source>It is not among the folder&apos;s audio files; move or link it there.</source>
        <translation>No está entre los archivos de audio de la carpeta; muévalo o enlácelo allí.</translation>
    </message>
    <message>
        <source>{folder} has no recordings with transcripts; put NAME.txt beside each audio file, or list them in {table}.</source>
        <translation>{folder} no tiene grabaciones con transcripción; ponga NOMBRE.txt junto a cada archivo de audio, o enumérelas en {table}.</translation>
    </message>
    <message>
        <source>{folder} is a file; give the folder that has the recordings.</source>
        <translation>{folder} es un archivo; indique la carpeta de las grabaciones.</translation>
    </message>
    <message>
        <source>There is no folder {folder}.</source>
        <translation>No existe la carpeta {folder}.</translation>
    </message>
    <message>
        <source>Skipped {name}: {reason}</source>
        <translation>Se ha omitido {name}: {reason}</translation>
    </message>
    <message>
        <source>Its name is in an old encoding; rename it.</source>
        <translation>Su nombre usa una codificación antigua; cámbielo.</translation>
    </message>
    <message>
        <source>It has no transcript.</source>
        <translation>No tiene transcripción.</translation>
    </message>
    <message>
        <source>read the transcript of</source>
        <translation>leer la transcripción de</translation>
    </message>
    <message>
        <source>It needs a recording&apos;s name and its text.</source>
        <translation>Necesita el nombre de una grabación y su texto.</translation>
    </message>
    <message>
        <source>It has a transcript but no audio.</source>
        <translation>Tiene transcripción, pero no audio.</translation>
    </message>
    <message>
        <source>It could mean {first} or {second}; give the folder.</source>
        <translation>Puede referirse a {first} o a {second}; indique la carpeta.</translation>
    </message>
    <message>
        <source>Line {line} gives {name} another text; delete one.</source>
        <translation>La línea {line} da otro texto a {name}; borre una.</translation>
    </message>
    <message>
        <source>{folder} has over {most_files:,} files; open a folder inside it.</source>
        <translation>{folder} tiene más de {most_files} archivos; abra una de sus subcarpetas.</translation>
    </message>
    <message>
        <source>{path} has no headings; make its first line “file,status,note”.</source>
        <translation>{path} no tiene encabezados; ponga «file,status,note» en su primera línea.</translation>
    </message>
    <message>
        <source>{path}, line {line}: “{status}” is no status; use {known}.</source>
        <translation>{path}, línea {line}: «{status}» no es un estado; use {known}.</translation>
    </message>
    <message>
        <source>{path}, line {line}: close the quotation mark.</source>
        <translation>{path}, línea {line}: cierre las comillas.</translation>
    </message>
    <message>
        <source>{stem}.txt holds labels; rename it, so that it can be the transcript.</source>
        <translation>{stem}.txt contiene etiquetas; cámbiele el nombre para dejar sitio a la transcripción.</translation>
    </message>
    <message>
        <source>{path}, line {line}: this table cannot take the new transcript; leave out its separators and quotation marks, or change it there.</source>
        <translation>{path}, línea {line}: esta tabla no admite la nueva transcripción; quítele los separadores y las comillas, o cámbiela allí.</translation>
    </message>
    <message>
        <source>“{label}” at {start:.2f} s is not a phone of this language</source>
        <translation>«{label}», en {start:.2f} s, no es un fono de este idioma</translation>
    </message>
    <message>
        <source>There is no outlier at “{place}”; `corpus prune` lists them.</source>
        <translation>No hay ningún caso atípico en «{place}»; `corpus prune` los enumera.</translation>
    </message>
    <message>
        <source>It has {speakers} speakers, and a voice that is built from it mixes them.</source>
        <translation>Tiene {speakers} hablantes, y una voz construida con ella los mezcla.</translation>
    </message>
    <message>
        <source>The labels in {name} were not used: {error}.</source>
        <translation>No se han usado las etiquetas de {name}: {error}.</translation>
    </message>
    <message>
        <source>Type 1 to {most_slots} words, or phones between slashes: /s [t] a/.</source>
        <translation>Escriba de 1 a {most_slots} palabras, o fonos entre barras: /s [t] a/.</translation>
    </message>
    <message>
        <source>Put a space between the phones of “{option}”.</source>
        <translation>Ponga un espacio entre los fonos de «{option}».</translation>
    </message>
    <message>
        <source>None of the recordings could be measured; `corpus check` tells why.</source>
        <translation>No se ha podido medir ninguna grabación; `corpus check` dice por qué.</translation>
    </message>
    <message>
        <source>{minutes:.1f} minutes, {speech:.1f} of speech</source>
        <translation>{minutes:.1f} minutos, {speech:.1f} de habla</translation>
    </message>
    <message>
        <source>{count:,}, {rate:.1f} a second</source>
        <translation>{count}, {rate:.1f} por segundo</translation>
    </message>
    <message>
        <source>{count:,} of the {pairs:,} pairs of phones; {rare:,} have under {few} examples</source>
        <translation>{count} de los {pairs} pares de fonos; {rare} tienen menos de {few} ejemplos</translation>
    </message>
    <message>
        <source>{middle:.0f} Hz, mostly {low:.0f} to {high:.0f}</source>
        <translation>{middle:.0f} Hz, sobre todo de {low:.0f} a {high:.0f}</translation>
    </message>
    <message>
        <source>Its replaced words were fitted to the present sound; restore them first.</source>
        <translation>Sus palabras sustituidas se ajustaron al sonido actual; restáurelas primero.</translation>
    </message>
    <message>
        <source>This works on typed sentences only, and this one is a recording.</source>
        <translation>Esto solo funciona con frases escritas, y esta es una grabación.</translation>
    </message>
    <message>
        <source>gain</source>
        <translation>ganancia</translation>
    </message>
    <message>
        <source>formant scale</source>
        <translation>escala de formantes</translation>
    </message>
    <message>
        <source>spectral tilt</source>
        <translation>pendiente espectral</translation>
    </message>
    <message>
        <source>breathiness</source>
        <translation>voz soplada</translation>
    </message>
    <message>
        <source>creak</source>
        <translation>laringalización</translation>
    </message>
    <message>
        <source>low-pass filtering</source>
        <translation>filtrado de paso bajo</translation>
    </message>
    <message>
        <source>hum</source>
        <translation>tarareo</translation>
    </message>
    <message>
        <source>the morph</source>
        <translation>morphing</translation>
    </message>
    <message>
        <source>An edit takes {track} past its limit of {limit}, so it is held there.</source>
        <translation>Una edición supera el límite de {limit} ({track}), así que el valor se queda en él.</translation>
    </message>
    <message>
        <source>Select some words or a stretch of time first.</source>
        <translation>Seleccione antes unas palabras o un tramo de tiempo.</translation>
    </message>
    <message>
        <source>Select the whole of a typed sentence, or change its text instead.</source>
        <translation>Seleccione la frase escrita entera o cambie su texto.</translation>
    </message>
    <message>
        <source>Nothing was cut or silenced here.</source>
        <translation>Aquí no se ha cortado ni silenciado nada.</translation>
    </message>
    <message>
        <source>That would leave a sentence with no sound.</source>
        <translation>Eso dejaría una frase sin sonido.</translation>
    </message>
    <message>
        <source>“{label}” fits its sound badly ({confidence:.0%}).</source>
        <translation>«{label}» encaja mal con su sonido ({confidence:.0%}).</translation>
    </message>
    <message>
        <source>An F0 range applies to recordings, and this is all typed speech.</source>
        <translation>Un rango de F0 se aplica a grabaciones, y todo esto es habla escrita.</translation>
    </message>
    <message>
        <source>They have changed on disk since Entona read them.</source>
        <translation>Han cambiado en el disco desde que Entona las leyó.</translation>
    </message>
    <message>
        <source>The recording has gone or changed since it was opened, so these may not fit it.</source>
        <translation>La grabación ha desaparecido o cambiado desde que se abrió, así que quizá no le correspondan.</translation>
    </message>
    <message>
        <source>{name} has labels beyond the ends of the sound, which would be lost.</source>
        <translation>{name} tiene etiquetas más allá de los extremos del sonido, que se perderían.</translation>
    </message>
    <message>
        <source>{name} runs to {end:.2f} s, but its sound ends at {sound_end:.2f} s; the labels beyond that are not shown.</source>
        <translation>{name} llega hasta {end:.2f} s, pero su sonido acaba en {sound_end:.2f} s; las etiquetas posteriores no se muestran.</translation>
    </message>
    <message>
        <source>Nothing is locked. {error}</source>
        <translation>No hay nada bloqueado. {error}</translation>
    </message>
    <message>
        <source>Select a stretch that has at least three pitch marks.</source>
        <translation>Seleccione un tramo con al menos tres marcas de periodo.</translation>
    </message>
    <message>
        <source>There is a pitch mark at {time:.4f} s already.</source>
        <translation>Ya hay una marca de periodo en {time:.4f} s.</translation>
    </message>
    <message>
        <source>Click a pitch mark to delete it, or select over several.</source>
        <translation>Haga clic en una marca de periodo para borrarla, o seleccione varias.</translation>
    </message>
    <message>
        <source>Click a pitch mark, or select over several.</source>
        <translation>Haga clic en una marca de periodo, o seleccione varias.</translation>
    </message>
    <message>
        <source>Half this F0 would be under {lowest:g} Hz.</source>
        <translation>La mitad de esta F0 quedaría por debajo de {lowest:g} Hz.</translation>
    </message>
    <message>
        <source>Opened {name} with the transcript&apos;s own times. {error}</source>
        <translation>Se ha abierto {name} con los tiempos de la propia transcripción. {error}</translation>
    </message>
    <message>
        <source>There are no words here; type them in a words tier, or as a transcript.</source>
        <translation>Aquí no hay palabras; escríbalas en una capa de palabras o como transcripción.</translation>
    </message>
    <message>
        <source> between {start:.1f} and {end:.1f} s</source>
        <translation> entre {start:.1f} y {end:.1f} s</translation>
    </message>
    <message>
        <source>“{name}” already has a boundary or point at {time:.3f} s.</source>
        <translation>«{name}» ya tiene una frontera o un punto en {time:.3f} s.</translation>
    </message>
    <message>
        <source>Click a boundary or point to delete it, or select over several.</source>
        <translation>Haga clic en una frontera o un punto para borrarlo, o seleccione varios.</translation>
    </message>
    <message>
        <source>There is already a speaker “{new}”; choose another name.</source>
        <translation>Ya hay un hablante «{new}»; elija otro nombre.</translation>
    </message>
    <message>
        <source>A recording keeps one interval tier; add another before removing this.</source>
        <translation>Una grabación conserva una capa de intervalos; añada otra antes de quitar esta.</translation>
    </message>
    <message>
        <source>{path} has no points; add at least one.</source>
        <translation>{path} no tiene puntos; añada al menos uno.</translation>
    </message>
    <message>
        <source>Give each share of a morph from 0 to 1, such as 0.5.</source>
        <translation>Indique cada proporción del morphing de 0 a 1, como 0.5.</translation>
    </message>
    <message>
        <source>Give a length of at least {shortest:g} ms, or cut the part out.</source>
        <translation>Indique una duración de al menos {shortest:g} ms, o corte esa parte.</translation>
    </message>
    <message>
        <source>That would leave nothing; delete the sentence from the script instead.</source>
        <translation>No quedaría nada; borre la frase del guion.</translation>
    </message>
    <message>
        <source>A pause may last up to {longest_pause:g} s.</source>
        <translation>Una pausa puede durar hasta {longest_pause:g} s.</translation>
    </message>
    <message>
        <source>A sound may be stretched to {most_stretch:g} times its length at most.</source>
        <translation>Un sonido se puede alargar como mucho a {most_stretch:g} veces su duración.</translation>
    </message>
    <message>
        <source>in “{name}”, {problem}</source>
        <translation>en «{name}», {problem}</translation>
    </message>
    <message>
        <source>a curve needs points in order, from 0 to {last} stresses</source>
        <translation>una curva necesita puntos en orden, de 0 a {last} acentos</translation>
    </message>
    <message>
        <source>There is no voice to change here; select a part with speech in it.</source>
        <translation>Aquí no hay voz que cambiar; seleccione una parte con habla.</translation>
    </message>
    <message>
        <source>That recording has other words; choose a reading of the same text.</source>
        <translation>Esa grabación tiene otras palabras; elija una lectura del mismo texto.</translation>
    </message>
    <message>
        <source>There is no edited prosody to fit here; change pitch or timing first.</source>
        <translation>Aquí no hay prosodia editada a la que ajustarse; cambie antes el tono o la duración.</translation>
    </message>
    <message>
        <source>No units fit this prosody better, unless they replace pinned ones.</source>
        <translation>Ninguna unidad se ajusta mejor a esta prosodia sin sustituir a las fijadas.</translation>
    </message>
    <message>
        <source>All of this is pinned; unpin it to hear another take.</source>
        <translation>Todo esto está fijado; suéltelo para oír otra toma.</translation>
    </message>
    <message>
        <source>The voice has no more takes of this.</source>
        <translation>La voz no tiene más tomas de esto.</translation>
    </message>
    <message>
        <source>A unit that was pinned in “{text}” is no longer in the voice.</source>
        <translation>Una unidad fijada en «{text}» ya no está en la voz.</translation>
    </message>
    <message>
        <source>No replaced word is selected.</source>
        <translation>No hay ninguna palabra sustituida en la selección.</translation>
    </message>
    <message>
        <source>Two people speak here; select words that one of them says alone.</source>
        <translation>Aquí hablan dos personas; seleccione palabras que diga una sola.</translation>
    </message>
    <message>
        <source>This works on recordings; change a typed sentence’s text instead.</source>
        <translation>Esto funciona con grabaciones; en una frase escrita, cambie el texto.</translation>
    </message>
    <message>
        <source>{name} has no words yet; give it a transcript first.</source>
        <translation>{name} aún no tiene palabras; dele primero una transcripción.</translation>
    </message>
    <message>
        <source>Select the words to replace, in the words lane.</source>
        <translation>Seleccione las palabras que quiere sustituir en la pista de palabras.</translation>
    </message>
    <message>
        <source>A word may have up to {most_phones} phones.</source>
        <translation>Una palabra puede tener hasta {most_phones} fonos.</translation>
    </message>
    <message>
        <source>A continuum has from {least} to {most} steps.</source>
        <translation>Un continuo tiene de {least} a {most} pasos.</translation>
    </message>
    <message>
        <source>The ends of a continuum must have the same words and units.</source>
        <translation>Los extremos de un continuo deben tener las mismas palabras y unidades.</translation>
    </message>
    <message>
        <source>Two files would have the same name, {twice}; put {{n}} in the name.</source>
        <translation>Dos archivos tendrían el mismo nombre, {twice}; ponga {{n}} en el nombre.</translation>
    </message>
    <message>
        <source>A stream is 16-bit WAV with no files beside it; give -o a file name.</source>
        <translation>Un flujo es WAV de 16 bits sin archivos adjuntos; dé a -o un nombre de archivo.</translation>
    </message>
    <message>
        <source>Cannot write {path} at {rate} Hz; choose one of {allowed}.</source>
        <translation>No se puede escribir {path} a {rate} Hz; elija entre {allowed}.</translation>
    </message>
    <message>
        <source>Give a loudness from {low:g} to {high:g} LUFS, such as -16.</source>
        <translation>Indique una sonoridad de {low:g} a {high:g} LUFS, como -16.</translation>
    </message>
    <message>
        <source>Give a true-peak ceiling from -20 to 0 dB, such as -1.</source>
        <translation>Indique un techo de pico real de -20 a 0 dB, como -1.</translation>
    </message>
    <message>
        <source>The subtitles {name} are empty, as there are no words; give a transcript.</source>
        <translation>Los subtítulos {name} están vacíos porque no hay palabras; aporte una transcripción.</translation>
    </message>
    <message>
        <source>{path} is a source of this work, and stays as it is; choose another name.</source>
        <translation>{path} es una fuente de este trabajo y no se modifica; elija otro nombre.</translation>
    </message>
    <message>
        <source>{name} would have clipped, so all of it was turned down by {lowered:.1f} dB.</source>
        <translation>{name} habría saturado, así que se ha bajado {lowered:.1f} dB en conjunto.</translation>
    </message>
    <message>
        <source>{name} is silent, so its loudness was left alone.</source>
        <translation>{name} está en silencio, así que no se ha cambiado su sonoridad.</translation>
    </message>
    <message>
        <source>{name} reaches only {reached:.1f} LUFS under a ceiling of {ceiling:g} dBTP.</source>
        <translation>{name} solo alcanza {reached:.1f} LUFS con un techo de {ceiling:g} dBTP.</translation>
    </message>
    <message>
        <source>There are no sentences; type some, or open a recording.</source>
        <translation>No hay frases; escriba alguna o abra una grabación.</translation>
    </message>
    <message>
        <source>{path} is unfinished: it has no index (moov atom), as when a recording or a download is interrupted. Copy it again, or repair it with a tool such as untrunc.</source>
        <translation>{path} está inacabado: no tiene índice (átomo moov), como cuando se interrumpe una grabación o una descarga. Vuelva a copiarlo, o repárelo con una herramienta como untrunc.</translation>
    </message>
    <message>
        <source>decode {path} into</source>
        <translation>descodificar {path} en</translation>
    </message>
    <message>
        <source>is cut short; its first {seconds:.2f} s were read.</source>
        <translation>está truncado; se han leído sus primeros {seconds:.2f} s.</translation>
    </message>
    <message>
        <source>holds more sound than its header says; all {seconds:.2f} s were read.</source>
        <translation>contiene más sonido del que dice su cabecera; se han leído los {seconds:.2f} s.</translation>
    </message>
    <message>
        <source>is damaged in places, where sound is missing; {seconds:.2f} s were read.</source>
        <translation>tiene partes dañadas, donde falta sonido; se han leído {seconds:.2f} s.</translation>
    </message>
    <message>
        <source>has {count} audio streams; stream {number} ({description}) was read. Choose another with File › Stream and Channel, or --stream.</source>
        <translation>tiene {count} flujos de audio; se ha leído el flujo {number} ({description}). Elija otro con Archivo › Flujo y canal, o con --stream.</translation>
    </message>
    <message>
        <source>has gaps; they were filled with {seconds:.2f} s of silence.</source>
        <translation>tiene huecos; se han rellenado con {seconds:.2f} s de silencio.</translation>
    </message>
    <message>
        <source>has a jump in its timestamps that is too long to fill with silence.</source>
        <translation>tiene un salto en sus marcas de tiempo demasiado largo para rellenarlo con silencio.</translation>
    </message>
    <message>
        <source>{path} is encrypted (DRM) and cannot be decoded; use an unprotected copy.</source>
        <translation>{path} está cifrado (DRM) y no se puede descodificar; use una copia sin protección.</translation>
    </message>
    <message>
        <source>{path} has no audio stream{video}.</source>
        <translation>{path} no tiene ningún flujo de audio{video}.</translation>
    </message>
    <message>
        <source>{path} has audio in a codec that Entona cannot decode; export it as WAV from a program that plays it.</source>
        <translation>{path} tiene audio en un códec que Entona no puede descodificar; expórtelo como WAV desde un programa que lo reproduzca.</translation>
    </message>
    <message>
        <source>, only video</source>
        <translation>, solo vídeo</translation>
    </message>
    <message>
        <source>a PDF document</source>
        <translation>un documento PDF</translation>
    </message>
    <message>
        <source>a zip archive or an office document</source>
        <translation>un archivo zip o un documento ofimático</translation>
    </message>
    <message>
        <source>a compressed archive</source>
        <translation>un archivo comprimido</translation>
    </message>
    <message>
        <source>an office document</source>
        <translation>un documento ofimático</translation>
    </message>
    <message>
        <source>a picture</source>
        <translation>una imagen</translation>
    </message>
    <message>
        <source>a MIDI score</source>
        <translation>una partitura MIDI</translation>
    </message>
    <message>
        <source>an Audacity project or another database</source>
        <translation>un proyecto de Audacity u otra base de datos</translation>
    </message>
    <message>
        <source>macOS&apos;s metadata about another file</source>
        <translation>un archivo de metadatos de macOS sobre otro archivo</translation>
    </message>
    <message>
        <source>a Git LFS pointer to a file that was not fetched</source>
        <translation>un puntero de Git LFS a un archivo que no se descargó</translation>
    </message>
    <message>
        <source>a playlist</source>
        <translation>una lista de reproducción</translation>
    </message>
    <message>
        <source>a web page</source>
        <translation>una página web</translation>
    </message>
    <message>
        <source>a text file</source>
        <translation>un archivo de texto</translation>
    </message>
    <message>
        <source>{path} is not audio in a format that Entona knows, or has lost its header; convert it to WAV or FLAC.</source>
        <translation>{path} no es audio en un formato que Entona conozca, o ha perdido su cabecera; conviértalo a WAV o FLAC.</translation>
    </message>
    <message>
        <source>{path} holds no sound: it has only tags.</source>
        <translation>{path} no contiene sonido: solo tiene metadatos.</translation>
    </message>
    <message>
        <source>{path} is damaged: it begins as {name} does, but cannot be decoded.</source>
        <translation>{path} está dañado: empieza como {name}, pero no se puede descodificar.</translation>
    </message>
    <message>
        <source>{path} is damaged: it has zeros where its header should be.</source>
        <translation>{path} está dañado: tiene ceros donde debería estar su cabecera.</translation>
    </message>
    <message>
        <source>{path} is not audio: it is {kind}.</source>
        <translation>{path} no es audio: es {kind}.</translation>
    </message>
    <message>
        <source>{path} is damaged near {seconds:.0f} s.</source>
        <translation>{path} está dañado hacia los {seconds:.0f} s.</translation>
    </message>
    <message>
        <source>{path} has {channels} channels at {rate} Hz; Entona reads up to {max_channels} channels at {lowest} to {highest} Hz.</source>
        <translation>{path} tiene {channels} canales a {rate} Hz; Entona lee hasta {max_channels} canales, de {lowest} a {highest} Hz.</translation>
    </message>
    <message>
        <source>{path} is over the limit of {max_hours} hours; divide it into files.</source>
        <translation>{path} supera el límite de {max_hours} horas; divídalo en varios archivos.</translation>
    </message>
    <message>
        <source>{path} is damaged: it has samples far beyond full scale.</source>
        <translation>{path} está dañado: tiene muestras muy por encima del fondo de escala.</translation>
    </message>
    <message>
        <source>Cannot read {path}: it is {kind}; give an audio file.</source>
        <translation>No se puede leer {path}: es {kind}; indique un archivo de audio.</translation>
    </message>
    <message>
        <source>{path} holds no sound.</source>
        <translation>{path} no contiene sonido.</translation>
    </message>
    <message>
        <source>a directory</source>
        <translation>una carpeta</translation>
    </message>
    <message>
        <source>a pipe or a device</source>
        <translation>una tubería o un dispositivo</translation>
    </message>
    <message>
        <source>{path} is empty.</source>
        <translation>{path} está vacío.</translation>
    </message>
    <message>
        <source>{path} has {count} audio streams, so there is no audio stream {number}.</source>
        <translation>{path} tiene {count} flujos de audio, así que no hay flujo {number}.</translation>
    </message>
    <message>
        <source>{path} has only one audio stream, so there is no audio stream {number}.</source>
        <translation>{path} solo tiene un flujo de audio, así que no hay flujo {number}.</translation>
    </message>
    <message>
        <source>{path} has {count} channels, so there is no channel {number}.</source>
        <translation>{path} tiene {count} canales, así que no hay canal {number}.</translation>
    </message>
    <message>
        <source>{path} has only one channel, so there is no channel {number}.</source>
        <translation>{path} solo tiene un canal, así que no hay canal {number}.</translation>
    </message>
    <message>
        <source>There is no stream {number!r}; streams are counted from 1.</source>
        <translation>No hay flujo {number!r}; los flujos se cuentan desde 1.</translation>
    </message>
    <message>
        <source>There is no channel {number!r}; channels are counted from 1.</source>
        <translation>No hay canal {number!r}; los canales se cuentan desde 1.</translation>
    </message>
    <message>
        <source>Cannot write {path}: end its name in {containers}.</source>
        <translation>No se puede escribir {path}: termine su nombre en {containers}.</translation>
    </message>
    <message>
        <source>Cannot write {path} at depth {depth}: that format takes {depths}.</source>
        <translation>No se puede escribir {path} con profundidad {depth}: ese formato admite {depths}.</translation>
    </message>
    <message>
        <source>Cannot write {path}: {format} cannot hold {channels} channels at {rate} Hz.</source>
        <translation>No se puede escribir {path}: {format} no admite {channels} canales a {rate} Hz.</translation>
    </message>
    <message>
        <source>Cannot {verb} {path}: {reason}.</source>
        <translation>No se puede {verb} {path}: {reason}.</translation>
    </message>
    <message>
        <source>Cannot write {path}: it is a folder or a device; give a file name.</source>
        <translation>No se puede escribir {path}: es una carpeta o un dispositivo; indique un nombre de archivo.</translation>
    </message>
    <message>
        <source>Cannot write {path}: it is read-only; choose another name.</source>
        <translation>No se puede escribir {path}: es de solo lectura; elija otro nombre.</translation>
    </message>
    <message>
        <source>{path} is not a text file; save it as UTF-8 text.</source>
        <translation>{path} no es un archivo de texto; guárdelo como texto UTF-8.</translation>
    </message>
    <message>
        <source>{path} was saved by a newer Entona; update Entona to open it.</source>
        <translation>{path} se guardó con un Entona más reciente; actualice Entona para abrirlo.</translation>
    </message>
    <message>
        <source>{path} is over the limit of {max_text_bytes} MB.</source>
        <translation>{path} supera el límite de {max_text_bytes} MB.</translation>
    </message>
    <message>
        <source>Opened {name} without phones. {error}</source>
        <translation>Se ha abierto {name} sin fonos. {error}</translation>
    </message>
    <message>
        <source>Opened {name} without labels. {error}</source>
        <translation>Se ha abierto {name} sin etiquetas. {error}</translation>
    </message>
    <message>
        <source>{path} has {value:g} at {time:g} s; keep it from {low:g} to {high:g}.</source>
        <translation>{path} tiene {value:g} en {time:g} s; manténgalo entre {low:g} y {high:g}.</translation>
    </message>
    <message>
        <source>a pitch change</source>
        <translation>un cambio de tono</translation>
    </message>
    <message>
        <source> semitones</source>
        <translation> semitonos</translation>
    </message>
    <message>
        <source>a rate</source>
        <translation>una velocidad</translation>
    </message>
    <message>
        <source>a gain</source>
        <translation>una ganancia</translation>
    </message>
    <message>
        <source>Give {name} from {low:g} to {high:g}{unit}, not {value:g}.</source>
        <translation>Indique {name} de {low:g} a {high:g}{unit}, no {value:g}.</translation>
    </message>
    <message>
        <source>Give the longest pause as 0 seconds or more, not {seconds:g}.</source>
        <translation>Indique una pausa máxima de 0 segundos o más, no {seconds:g}.</translation>
    </message>
    <message>
        <source>Each line of {path} needs a regular expression, a tab, and one of: {kinds}.</source>
        <translation>Cada línea de {path} necesita una expresión regular, un tabulador y uno de estos tipos: {kinds}.</translation>
    </message>
    <message>
        <source>The recording has no words to match with {path}; give it a transcript first.</source>
        <translation>La grabación no tiene palabras que comparar con {path}; dele antes una transcripción.</translation>
    </message>
    <message>
        <source>{path}, line {line}: “{words}” is not said in the recording, or has been cut; the text may only delete, move and repeat words.</source>
        <translation>{path}, línea {line}: «{words}» no se dice en la grabación o se ha cortado; el texto solo puede eliminar, mover y repetir palabras.</translation>
    </message>
    <message>
        <source>{path} has no words, so nothing would be left.</source>
        <translation>{path} no tiene palabras, así que no quedaría nada.</translation>
    </message>
    <message>
        <source>“{text}” is typed, so it can only be kept or left out whole; change its text instead.</source>
        <translation>«{text}» es una frase escrita, así que solo se puede conservar u omitir entera; cambie su texto.</translation>
    </message>
    <message>
        <source>Type the words that are said. To remove their sound, delete them.</source>
        <translation>Escriba las palabras que se dicen. Para quitar su sonido, elimínelas.</translation>
    </message>
    <message>
        <source>“{word}” is not in the recording; change it with Replace Words.</source>
        <translation>«{word}» no está en la grabación; cámbiela con Reemplazar palabras.</translation>
    </message>
    <message>
        <source>The words at {time:.1f} s were corrected, but could not be aligned again.</source>
        <translation>Las palabras en {time:.1f} s se han corregido, pero no se han podido alinear de nuevo.</translation>
    </message>
    <message>
        <source>its replaced words do not fit their recording</source>
        <translation>sus palabras reemplazadas no encajan en su grabación</translation>
    </message>
    <message>
        <source>This voice lacks some sounds, and says the nearest that it has: {sounds}.</source>
        <translation>A esta voz le faltan algunos sonidos y dice los más parecidos que tiene: {sounds}.</translation>
    </message>
    <message>
        <source>{name} has too few labelled phones to build this speaker’s own voice from.</source>
        <translation>{name} tiene muy pocos fonos etiquetados para crear la voz de este hablante.</translation>
    </message>
    <message>
        <source>Select words of one sentence, or join the sentences first.</source>
        <translation>Seleccione palabras de una sola frase o una antes las frases.</translation>
    </message>
    <message>
        <source>Type up to {most} characters; replace a longer part in steps.</source>
        <translation>Escriba hasta {most} caracteres; sustituya una parte más larga en varios pasos.</translation>
    </message>
    <message>
        <source>Select words that last from {least:g} to {most:g} seconds; these last {length:.3g}.</source>
        <translation>Seleccione palabras que duren de {least:g} a {most:g} segundos; estas duran {length:.3g}.</translation>
    </message>
    <message>
        <source>Select words that were recorded together, in this order.</source>
        <translation>Seleccione palabras que se grabaron juntas y en este orden.</translation>
    </message>
    <message>
        <source>Cannot write {path} as a cut list: end it in .rpp or .edl.</source>
        <translation>No se puede escribir {path} como lista de cortes: debe terminar en .rpp o .edl.</translation>
    </message>
    <message>
        <source>Give a frame rate of {allowed}.</source>
        <translation>Indique una de estas frecuencias de fotogramas: {allowed}.</translation>
    </message>
    <message>
        <source>A cut list cannot hold new prosody, new words or room tone, so those parts ({count}) were rendered into {folder}; keep it beside {name}.</source>
        <translation>Una lista de cortes no admite prosodia nueva, palabras nuevas ni sonido ambiente, así que esas partes ({count}) se han generado en {folder}; guarde esa carpeta junto a {name}.</translation>
    </message>
    <message>
        <source>An EDL cuts only on frames of {milliseconds:.0f} ms, with no cross-fades; listen to each cut. A Reaper project is exact.</source>
        <translation>Una EDL solo corta en fotogramas de {milliseconds:.0f} ms, sin fundidos cruzados; escuche cada corte. Un proyecto de Reaper es exacto.</translation>
    </message>
    <message>
        <source>Some programs read only {count} events of an EDL.</source>
        <translation>Algunos programas solo leen {count} eventos de una EDL.</translation>
    </message>
    <message>
        <source>Cannot write {path} with markers: only WAV has them.</source>
        <translation>No se puede escribir {path} con marcadores: solo WAV los admite.</translation>
    </message>
    <message>
        <source>The name has {field} in it; use {{n}}, {{id}}, {{text}} or {{name}}.</source>
        <translation>El nombre contiene {field}; use {{n}}, {{id}}, {{text}} o {{name}}.</translation>
    </message>
    <message>
        <source>A stream has no bit rate or markers to set; give -o a file name.</source>
        <translation>Un flujo no tiene tasa de bits ni marcadores; indique un nombre de archivo con -o.</translation>
    </message>
    <message>
        <source>Give a bit rate in whole kbit/s, such as 128.</source>
        <translation>Indique la tasa de bits en kbit/s enteros, como 128.</translation>
    </message>
    <message>
        <source>Give a sample rate from {lowest} to {highest} Hz.</source>
        <translation>Indique una frecuencia de muestreo de {lowest} a {highest} Hz.</translation>
    </message>
    <message>
        <source>The speech</source>
        <translation>El habla</translation>
    </message>
    <message>
        <source>{name} came out at {reached:.0f} kbit/s, as its encoder follows the sound.</source>
        <translation>{name} ha quedado en {reached:.0f} kbit/s, porque su codificador se adapta al sonido.</translation>
    </message>
    <message>
        <source>All of that is cut, so there is no sound; restore some of it.</source>
        <translation>Todo eso está cortado, así que no hay sonido; restaure alguna parte.</translation>
    </message>
    <message>
        <source>the sound of its replaced words cannot be read</source>
        <translation>no se puede leer el sonido de sus palabras reemplazadas</translation>
    </message>
    <message>
        <source>Cannot write {path} at depth {depth}: a lossy format has a bit rate instead.</source>
        <translation>No se puede escribir {path} con profundidad {depth}: un formato con pérdida tiene, en su lugar, una tasa de bits.</translation>
    </message>
    <message>
        <source>Cannot write {path} at a bit rate: only Ogg, MP3 and M4A have one.</source>
        <translation>No se puede escribir {path} con una tasa de bits: solo Ogg, MP3 y M4A la tienen.</translation>
    </message>
    <message>
        <source>Cannot write {path} at {bit_rate} kbit/s: this sound at {rate} Hz can have from {least} to {most}.</source>
        <translation>No se puede escribir {path} a {bit_rate} kbit/s: este sonido a {rate} Hz admite de {least} a {most}.</translation>
    </message>
    <message>
        <source>Cannot write {path} at {bit_rate} kbit/s: at {rate} Hz, MP3 takes {allowed}.</source>
        <translation>No se puede escribir {path} a {bit_rate} kbit/s: a {rate} Hz, MP3 admite {allowed}.</translation>
    </message>
    <message>
        <source>A Reaper project cannot name {path}; take the quotation marks or line breaks out of its name.</source>
        <translation>Un proyecto de Reaper no puede nombrar {path}; quite de su nombre las comillas o los saltos de línea.</translation>
    </message>
    <message>
        <source>{path} is damaged: it has no {name}.</source>
        <translation>{path} está dañado: le falta {name}.</translation>
    </message>
    <message>
        <source>{path} is damaged: {problem}.</source>
        <translation>{path} está dañado: {problem}.</translation>
    </message>
    <message>
        <source>{path}, line {line}: a character is not in UTF-8 as the rest is; type it again.</source>
        <translation>{path}, línea {line}: un carácter no está en UTF-8 como el resto; vuelva a escribirlo.</translation>
    </message>
    <message>
        <source>{path} is damaged at “{place}”: {problem}.</source>
        <translation>{path} está dañado en «{place}»: {problem}.</translation>
    </message>
    <message>
        <source>{path} was read as {encoding}; if its letters are wrong, save it as UTF-8.</source>
        <translation>{path} se ha leído como {encoding}; si las letras salen mal, guárdelo como UTF-8.</translation>
    </message>
    <message>
        <source>{path} is not an Entona {kind} file.</source>
        <translation>{path} no es un archivo de Entona de tipo «{kind}».</translation>
    </message>
    <message>
        <source>{path} is damaged at line {line}, column {column}, or is not an Entona {kind} file.</source>
        <translation>{path} está dañado en la línea {line}, columna {column}, o no es un archivo de Entona de tipo «{kind}».</translation>
    </message>
    <message>
        <source>{path} is damaged, or is not an Entona {kind} file.</source>
        <translation>{path} está dañado, o no es un archivo de Entona de tipo «{kind}».</translation>
    </message>
    <message>
        <source>The phones have no confidence. {error}</source>
        <translation>Los fonos no tienen valor de confianza. {error}</translation>
    </message>
    <message>
        <source>Cannot write {kind} to {path}; end its name in {suffixes}.</source>
        <translation>No se puede escribir {kind} en {path}; termine su nombre en {suffixes}.</translation>
    </message>
    <message>
        <source>Cannot write {kind} to {path} as “{form}”; choose {fitting}.</source>
        <translation>No se puede escribir {kind} en {path} como «{form}»; elija {fitting}.</translation>
    </message>
    <message>
        <source>left out the frequency ranges of its labels</source>
        <translation>se han omitido los rangos de frecuencia de sus etiquetas</translation>
    </message>
    <message>
        <source>its tiers follow each other, and Audacity imports them as one track</source>
        <translation>sus capas van una tras otra, y Audacity las importa como una sola pista</translation>
    </message>
    <message>
        <source>save it as a TextGrid</source>
        <translation>guárdelo como TextGrid</translation>
    </message>
    <message>
        <source>labels</source>
        <translation>etiquetas</translation>
    </message>
    <message>
        <source>pitch marks</source>
        <translation>marcas de periodo</translation>
    </message>
    <message>
        <source>{object_class} points</source>
        <translation>puntos de {object_class}</translation>
    </message>
    <message>
        <source>a transcript without times</source>
        <translation>una transcripción sin tiempos</translation>
    </message>
    <message>
        <source>{path}, line {line}: {fault}.</source>
        <translation>{path}, línea {line}: {fault}.</translation>
    </message>
    <message>
        <source>Cannot write {path}: {reason}; {cure}.</source>
        <translation>No se puede escribir {path}: {reason}; {cure}.</translation>
    </message>
    <message>
        <source>{path} is over the limit of {most:,} lines; divide it into files.</source>
        <translation>{path} supera el límite de {most} líneas; divídalo en varios archivos.</translation>
    </message>
    <message>
        <source>expected a number, but found “{text}”</source>
        <translation>se esperaba un número, pero hay «{text}»</translation>
    </message>
    <message>
        <source>{source} has no tier “{wanted}”; it has {names}.</source>
        <translation>{source} no tiene la capa «{wanted}»; tiene: {names}.</translation>
    </message>
    <message>
        <source>{source} has several tiers “{wanted}”; give a tier&apos;s number.</source>
        <translation>{source} tiene varias capas «{wanted}»; indique el número de una.</translation>
    </message>
    <message>
        <source>{source} holds {kind}. {error}</source>
        <translation>{source} contiene {kind}. {error}</translation>
    </message>
    <message>
        <source>{target} gets the labels of {source}, but not its tiers&apos; links and properties.</source>
        <translation>{target} recibe las etiquetas de {source}, pero no los enlaces ni las propiedades de sus capas.</translation>
    </message>
    <message>
        <source>{target}: left out {names}, which it cannot hold; see --tier.</source>
        <translation>{target}: se ha omitido {names}, que no admite; vea --tier.</translation>
    </message>
    <message>
        <source>{path}, line {number}: “{line}” begins no label format that Entona reads; save it as a TextGrid, or name a transcript .txt.</source>
        <translation>{path}, línea {number}: «{line}» no inicia ningún formato de etiquetas que Entona lea; guárdelo como TextGrid o, si es una transcripción, como .txt.</translation>
    </message>
    <message>
        <source>{path} is JSON, but has no timed segments of text, as Whisper&apos;s has.</source>
        <translation>{path} es JSON, pero no tiene segmentos de texto con tiempos, como el de Whisper.</translation>
    </message>
    <message>
        <source>{path} holds a Praat “{object_class}”; save a TextGrid, a PointProcess, or a pitch, duration or intensity tier.</source>
        <translation>{path} contiene un «{object_class}» de Praat; guarde un TextGrid, un PointProcess o una capa de tono, duración o intensidad.</translation>
    </message>
    <message>
        <source>{path} is a CSV table; save it with tabs between cells and no quotes.</source>
        <translation>{path} es una tabla CSV; guárdela con tabuladores entre celdas y sin comillas.</translation>
    </message>
    <message>
        <source>{path} is XML, but not an ELAN file.</source>
        <translation>{path} es XML, pero no un archivo de ELAN.</translation>
    </message>
    <message>
        <source>{path} counts video frames; save it again from ELAN.</source>
        <translation>{path} cuenta fotogramas de vídeo; vuelva a guardarlo desde ELAN.</translation>
    </message>
    <message>
        <source>{path} has two tiers of one name, which ELAN forbids; rename one.</source>
        <translation>{path} tiene dos capas con el mismo nombre, lo que ELAN prohíbe; cambie uno.</translation>
    </message>
    <message>
        <source>{path} is damaged: it has no tier “{name}”.</source>
        <translation>{path} está dañado: no tiene la capa «{name}».</translation>
    </message>
    <message>
        <source>line {line}, column {column}</source>
        <translation>línea {line}, columna {column}</translation>
    </message>
    <message>
        <source>{path} is damaged at {place}; save it again from ELAN.</source>
        <translation>{path} está dañado ({place}); vuelva a guardarlo desde ELAN.</translation>
    </message>
    <message>
        <source>{path} declares XML entities; save it again from ELAN.</source>
        <translation>{path} declara entidades XML; vuelva a guardarlo desde ELAN.</translation>
    </message>
    <message>
        <source>{path}, tier “{name}”: an annotation has no times; align it in ELAN.</source>
        <translation>{path}, capa «{name}»: una anotación no tiene tiempos; alinéela en ELAN.</translation>
    </message>
    <message>
        <source>its times begin at {origin:g} s of the recording; left out the labels before that</source>
        <translation>sus tiempos empiezan a los {origin:g} s de la grabación; se han omitido las etiquetas anteriores</translation>
    </message>
    <message>
        <source>its times begin at {origin:g} s, after all the labels</source>
        <translation>sus tiempos empiezan en {origin:g} s, después de todas las etiquetas</translation>
    </message>
    <message>
        <source>in ELAN, tier “{name}” depends on “{parent}”, and its label at {start:g} s does not fit a label of that tier</source>
        <translation>en ELAN, la capa «{name}» depende de «{parent}», y su etiqueta en {start:g} s no encaja en ninguna de esa capa</translation>
    </message>
    <message>
        <source>in ELAN, tier “{name}” takes its times from its parent tier</source>
        <translation>en ELAN, la capa «{name}» toma los tiempos de su capa madre</translation>
    </message>
    <message>
        <source>the file there is not a sound ELAN file</source>
        <translation>el archivo que hay allí no es un archivo válido de ELAN</translation>
    </message>
    <message>
        <source>ELAN has no point tiers, such as “{name}”</source>
        <translation>ELAN no tiene capas de puntos, como «{name}»</translation>
    </message>
    <message>
        <source>tier “{name}” has a control character</source>
        <translation>la capa «{name}» tiene un carácter de control</translation>
    </message>
    <message>
        <source>each ELAN tier needs its own name, so tier {number} is “{name}”</source>
        <translation>cada capa de ELAN necesita su propio nombre, así que la capa {number} es «{name}»</translation>
    </message>
    <message>
        <source>removed its tier “{name}”</source>
        <translation>se ha eliminado su capa «{name}»</translation>
    </message>
    <message>
        <source>make their boundaries agree, or save it as a TextGrid</source>
        <translation>haga coincidir sus fronteras, o guárdelo como TextGrid</translation>
    </message>
    <message>
        <source>give another name</source>
        <translation>indique otro nombre</translation>
    </message>
    <message>
        <source>tier “{name}” depends on “{parent}” in ELAN</source>
        <translation>la capa «{name}» depende de «{parent}» en ELAN</translation>
    </message>
    <message>
        <source>{path} is not an EST track in text; save it with -otype est.</source>
        <translation>{path} no es una pista EST en texto; guárdela con -otype est.</translation>
    </message>
    <message>
        <source>it has {count} marks, which is not what its NumFrames says</source>
        <translation>tiene {count} marcas, que no es lo que dice su NumFrames</translation>
    </message>
    <message>
        <source>left out {count} marks that fill unvoiced sound</source>
        <translation>se han omitido {count} marcas que rellenan sonido sordo</translation>
    </message>
    <message>
        <source>left out the values beside its marks</source>
        <translation>se han omitido los valores que acompañan a sus marcas</translation>
    </message>
    <message>
        <source>left out the scores of its labels</source>
        <translation>se han omitido las puntuaciones de sus etiquetas</translation>
    </message>
    <message>
        <source>that format holds no point tiers</source>
        <translation>ese formato no admite capas de puntos</translation>
    </message>
    <message>
        <source>put double quotes round a label that has spaces</source>
        <translation>ponga entre comillas dobles las etiquetas con espacios</translation>
    </message>
    <message>
        <source>the boundary of tier “{name}” at {time:g} s is not one of “{other}”, as that format needs</source>
        <translation>la frontera de la capa «{name}» en {time:g} s no lo es también de «{other}», como exige ese formato</translation>
    </message>
    <message>
        <source>expected a name such as &quot;*/a.lab&quot;, alone on its line</source>
        <translation>se esperaba un nombre como &quot;*/a.lab&quot;, solo en su línea</translation>
    </message>
    <message>
        <source>{path}, tier “{name}”</source>
        <translation>{path}, capa «{name}»</translation>
    </message>
    <message>
        <source>mended rounding at {count} of its boundaries</source>
        <translation>se ha corregido el redondeo en {count} de sus fronteras</translation>
    </message>
    <message>
        <source>filled the gap at {time} with blanks</source>
        <translation>se ha rellenado en blanco el hueco en {time}</translation>
    </message>
    <message>
        <source>divided the overlap at {time} between its two intervals</source>
        <translation>se ha repartido el solapamiento en {time} entre sus dos intervalos</translation>
    </message>
    <message>
        <source>the overlapping label at {time} went to a further tier</source>
        <translation>la etiqueta solapada en {time} ha pasado a otra capa</translation>
    </message>
    <message>
        <source>{place}: the interval at {start:g} s ends before it starts.</source>
        <translation>{place}: el intervalo en {start:g} s acaba antes de empezar.</translation>
    </message>
    <message>
        <source>the gap</source>
        <translation>el hueco</translation>
    </message>
    <message>
        <source>the overlap</source>
        <translation>el solapamiento</translation>
    </message>
    <message>
        <source>{place}: left out “{label}” at {start:g} s, which has no length.</source>
        <translation>{place}: se ha omitido «{label}», en {start:g} s, que no tiene duración.</translation>
    </message>
    <message>
        <source>{place}: over {most_layers} intervals overlap at {start:g} s.</source>
        <translation>{place}: más de {most_layers} intervalos se solapan en {start:g} s.</translation>
    </message>
    <message>
        <source>{place}: kept {fault} of {size:.3g} ms at {time:g} s{more}.</source>
        <translation>{place}: se ha mantenido {fault} de {size:.3g} ms en {time:g} s{more}.</translation>
    </message>
    <message>
        <source>expected a phone, its duration, and pairs of place and pitch</source>
        <translation>se esperaba un fono, su duración y pares de posición y tono</translation>
    </message>
    <message>
        <source>the “;” in the label at {start:g} s would begin a comment</source>
        <translation>el «;» de la etiqueta en {start:g} s iniciaría un comentario</translation>
    </message>
    <message>
        <source>the pitch “{label}” at {time:g} s is not a number</source>
        <translation>el tono «{label}», en {time:g} s, no es un número</translation>
    </message>
    <message>
        <source>{path} is a damaged binary Praat file.</source>
        <translation>{path} es un archivo binario de Praat dañado.</translation>
    </message>
    <message>
        <source>{path}, line {line}</source>
        <translation>{path}, línea {line}</translation>
    </message>
    <message>
        <source>{place}: expected {expected}, but found “{found}”.</source>
        <translation>{place}: se esperaba {expected}, pero hay «{found}».</translation>
    </message>
    <message>
        <source>{path} is over the limit of {most_entries:,} entries a tier.</source>
        <translation>{path} supera el límite de {most_entries} entradas por capa.</translation>
    </message>
    <message>
        <source>{path} is not a Praat file.</source>
        <translation>{path} no es un archivo de Praat.</translation>
    </message>
    <message>
        <source>{path} is cut short: it ends where {expected} should be.</source>
        <translation>{path} está truncado: acaba donde debería haber {expected}.</translation>
    </message>
    <message>
        <source>text in double quotes</source>
        <translation>texto entre comillas dobles</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>un número</translation>
    </message>
    <message>
        <source>{place}: left out the rest, which is more than the file&apos;s sizes say.</source>
        <translation>{place}: se ha omitido el resto, que excede los tamaños que declara el archivo.</translation>
    </message>
    <message>
        <source>Cannot write {path} in binary; save it as text.</source>
        <translation>No se puede escribir {path} en binario; guárdelo como texto.</translation>
    </message>
    <message>
        <source>{path} holds a {found}, not a {object_class}.</source>
        <translation>{path} contiene un {found}, no un {object_class}.</translation>
    </message>
    <message>
        <source>{path}: left out {count} of its points, which repeat a time.</source>
        <translation>{path}: se han omitido {count} de sus puntos, que repiten un tiempo.</translation>
    </message>
    <message>
        <source>expected a start, an end and a label, not “{text}”</source>
        <translation>se esperaba un inicio, un final y una etiqueta, no «{text}»</translation>
    </message>
    <message>
        <source>{path} has no labels that last any time.</source>
        <translation>{path} no tiene etiquetas con duración.</translation>
    </message>
    <message>
        <source>that format holds exactly one interval tier</source>
        <translation>ese formato admite exactamente una capa de intervalos</translation>
    </message>
    <message>
        <source>tier “{name}” has a label before 0 s</source>
        <translation>la capa «{name}» tiene una etiqueta antes de 0 s</translation>
    </message>
    <message>
        <source>that format keeps no tier names, so it does not have {names}</source>
        <translation>ese formato no guarda nombres de capa, así que no tiene {names}</translation>
    </message>
    <message>
        <source>changed the spaces or line breaks in {count} of the labels, first at {time:g} s</source>
        <translation>se han cambiado los espacios o saltos de línea en {count} de las etiquetas, la primera en {time:g} s</translation>
    </message>
    <message>
        <source>“{label}” at {start:g} s is too short for that format</source>
        <translation>«{label}», en {start:g} s, es demasiado corta para ese formato</translation>
    </message>
    <message>
        <source>there are no labels, and that format cannot hold an empty tier</source>
        <translation>no hay etiquetas, y ese formato no admite una capa vacía</translation>
    </message>
    <message>
        <source>it is a label file</source>
        <translation>es un archivo de etiquetas</translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation>está vacío</translation>
    </message>
    <message>
        <source>{path} holds {kind}, and no transcript.</source>
        <translation>{path} contiene {kind}, y ninguna transcripción.</translation>
    </message>
    <message>
        <source>{path} is not used as a transcript: {reason}.</source>
        <translation>{path} no se usa como transcripción: {reason}.</translation>
    </message>
    <message>
        <source>{name} is not used as a transcript. {error}</source>
        <translation>{name} no se usa como transcripción. {error}</translation>
    </message>
    <message>
        <source>The transcript is taken from {name}, not {other}.</source>
        <translation>La transcripción se toma de {name}, no de {other}.</translation>
    </message>
    <message>
        <source>timed text</source>
        <translation>texto con tiempos</translation>
    </message>
    <message>
        <source>Skipped {name}. It holds {kind}.</source>
        <translation>Se ha omitido {name}. Contiene {kind}.</translation>
    </message>
    <message>
        <source>Did not use {name}. {error}</source>
        <translation>No se ha usado {name}. {error}</translation>
    </message>
    <message>
        <source>Skipped {name}. {error}</source>
        <translation>Se ha omitido {name}. {error}</translation>
    </message>
    <message>
        <source>{path} ends at {end:g} s, which is not after its start.</source>
        <translation>{path} acaba en {end:g} s, que no es posterior a su inicio.</translation>
    </message>
    <message>
        <source>{path} has a tier of the unknown class “{kind}”.</source>
        <translation>{path} tiene una capa de la clase desconocida «{kind}».</translation>
    </message>
    <message>
        <source>{path} refers to tier {tier:g}, which it does not have.</source>
        <translation>{path} remite a la capa {tier:g}, que no tiene.</translation>
    </message>
    <message>
        <source>its times count samples, taken to be at {rate} Hz as in TIMIT</source>
        <translation>sus tiempos cuentan muestras, que se suponen a {rate} Hz como en TIMIT</translation>
    </message>
    <message>
        <source>parted the words that overlap at {time:g} s{more} in the middle</source>
        <translation>se han separado por la mitad las palabras que se solapan en {time:g} s{more}</translation>
    </message>
    <message>
        <source>expected a speaker&apos;s code and a colon, as in “*CHI:”</source>
        <translation>se esperaba un código de hablante y dos puntos, como en «*CHI:»</translation>
    </message>
    <message>
        <source>its speaker labels or timestamps would be lost</source>
        <translation>se perderían sus nombres de hablante o sus marcas de tiempo</translation>
    </message>
    <message>
        <source>change it in that file</source>
        <translation>cámbiela en ese archivo</translation>
    </message>
    <message>
        <source>{path} is over the limit of {max_characters:,} characters.</source>
        <translation>{path} supera el límite de {max_characters} caracteres.</translation>
    </message>
    <message>
        <source>expected the columns start, end and text</source>
        <translation>se esperaban las columnas start, end y text</translation>
    </message>
    <message>
        <source>left out the words of recordings other than “{stem}”</source>
        <translation>se han omitido las palabras de grabaciones distintas de «{stem}»</translation>
    </message>
    <message>
        <source>expected a start, an end and text, not “{line}”</source>
        <translation>se esperaba un inicio, un final y texto, no «{line}»</translation>
    </message>
    <message>
        <source>expected a recording, a channel, a start, a length and a word</source>
        <translation>se esperaba una grabación, un canal, un inicio, una duración y una palabra</translation>
    </message>
    <message>
        <source>a time must lie between 0 and {limit} hours</source>
        <translation>un tiempo debe estar entre 0 y {limit} horas</translation>
    </message>
    <message>
        <source>the text at {start:g} s ends before it starts</source>
        <translation>el texto en {start:g} s acaba antes de empezar</translation>
    </message>
    <message>
        <source>estimated the times of “{text}”{more}, which had none</source>
        <translation>se han estimado los tiempos que faltaban de «{text}»{more}</translation>
    </message>
    <message>
        <source>the JSON is damaged at column {column}</source>
        <translation>el JSON está dañado en la columna {column}</translation>
    </message>
    <message>
        <source>{path} is damaged.</source>
        <translation>{path} está dañado.</translation>
    </message>
    <message>
        <source>write &amp; as &amp;amp; and &lt; as &amp;lt;</source>
        <translation>escriba &amp; como &amp;amp; y &lt; como &amp;lt;</translation>
    </message>
    <message>
        <source>write the character itself, not a name such as &amp;nbsp;</source>
        <translation>escriba el propio carácter, no un nombre como &amp;nbsp;</translation>
    </message>
    <message>
        <source>put all of it inside &lt;speak&gt; and &lt;/speak&gt;</source>
        <translation>póngalo todo entre &lt;speak&gt; y &lt;/speak&gt;</translation>
    </message>
    <message>
        <source>{name}, line {line}, column {column}</source>
        <translation>{name}, línea {line}, columna {column}</translation>
    </message>
    <message>
        <source>{place}: entities are not read; write their text in full.</source>
        <translation>{place}: las entidades no se leen; escriba su texto completo.</translation>
    </message>
    <message>
        <source>{name} is over the limit of elements nested {deepest} deep.</source>
        <translation>{name} supera el límite de {deepest} niveles de elementos anidados.</translation>
    </message>
    <message>
        <source>{place}: the limits are {most_elements:,} elements, nested {deepest} deep.</source>
        <translation>{place}: los límites son {most_elements} elementos y {deepest} niveles de anidamiento.</translation>
    </message>
    <message>
        <source>{place}: this is not well-formed XML ({cause}); {cure}.</source>
        <translation>{place}: esto no es XML bien formado ({cause}); {cure}.</translation>
    </message>
    <message>
        <source>mend it</source>
        <translation>corríjalo</translation>
    </message>
    <message>
        <source>{reason} in {folder}</source>
        <translation>{reason} en {folder}</translation>
    </message>
    <message>
        <source>lexeme {number}</source>
        <translation>lexema {number}</translation>
    </message>
    <message>
        <source>{path} is XML, but not a PLS lexicon.</source>
        <translation>{path} es XML, pero no un léxico PLS.</translation>
    </message>
    <message>
        <source>{path}, {place}: give it a grapheme, and a phoneme or an alias.</source>
        <translation>{path}, {place}: dele un grafema, y un fonema o un alias.</translation>
    </message>
    <message>
        <source>{path} has over {most_rows:,} entries; keep the ones you need.</source>
        <translation>{path} tiene más de {most_rows} entradas; conserve las que necesite.</translation>
    </message>
    <message>
        <source>{path}, lexeme {number}: roles are not kept, so a word is always said one way.</source>
        <translation>{path}, lexema {number}: los roles no se conservan, así que cada palabra se dice siempre igual.</translation>
    </message>
    <message>
        <source>{path}, {place}: this is not well-formed XML; mend it.</source>
        <translation>{path}, {place}: esto no es XML bien formado; corríjalo.</translation>
    </message>
    <message>
        <source>{path} declares XML entities; write their text in full.</source>
        <translation>{path} declara entidades XML; escriba su texto completo.</translation>
    </message>
    <message>
        <source>{path}, {place}: the alphabet “{alphabet}” is not known; use ipa, x-sampa or x-arpabet.</source>
        <translation>{path}, {place}: el alfabeto «{alphabet}» es desconocido; use ipa, x-sampa o x-arpabet.</translation>
    </message>
    <message>
        <source>the value is not one that it can have</source>
        <translation>el valor no es uno de los posibles</translation>
    </message>
    <message>
        <source>it has no &apos;{name}&apos;</source>
        <translation>le falta «{name}»</translation>
    </message>
    <message>
        <source>the value is not a number of {limit:g} or more</source>
        <translation>el valor no es un número igual o mayor que {limit:g}</translation>
    </message>
    <message>
        <source>the value is not a number of {limit:g} or less</source>
        <translation>el valor no es un número igual o menor que {limit:g}</translation>
    </message>
    <message>
        <source>the value is not a number that it can have</source>
        <translation>el valor no es un número admisible</translation>
    </message>
    <message>
        <source>the row should have {count} values</source>
        <translation>la fila debería tener {count} valores</translation>
    </message>
    <message>
        <source>the list should have {count} or more entries</source>
        <translation>la lista debería tener {count} entradas o más</translation>
    </message>
    <message>
        <source>the list should have {count} or fewer entries</source>
        <translation>la lista debería tener {count} entradas o menos</translation>
    </message>
    <message>
        <source>the value is not a list</source>
        <translation>el valor no es una lista</translation>
    </message>
    <message>
        <source>{name}, line {line}: there are more cells than the {count} columns; put text that has “{separator}” in double quotes.</source>
        <translation>{name}, línea {line}: hay más celdas que las {count} columnas; ponga entre comillas dobles el texto que contenga «{separator}».</translation>
    </message>
    <message>
        <source>{name}, line {line}: no column is headed “text”; rename one.</source>
        <translation>{name}, línea {line}: ninguna columna se titula «text»; cambie el nombre de una.</translation>
    </message>
    <message>
        <source>{name}, line {line}: a quotation mark is not closed; inside a cell, double it.</source>
        <translation>{name}, línea {line}: hay unas comillas sin cerrar; dentro de una celda, duplíquelas.</translation>
    </message>
    <message>
        <source>{name}, line {line}: a cell is over the limit of {limit:,} characters, or its quotation mark is not closed.</source>
        <translation>{name}, línea {line}: una celda supera el límite de {limit} caracteres, o sus comillas no se cierran.</translation>
    </message>
    <message>
        <source>{name} has no subtitles; each needs a line of two times, with --&gt;.</source>
        <translation>{name} no tiene subtítulos; cada uno necesita una línea con dos tiempos y --&gt;.</translation>
    </message>
    <message>
        <source>{name}, line {number}: write “{line}” as 00:00:01,000 --&gt; 00:00:02,500.</source>
        <translation>{name}, línea {number}: escriba «{line}» como 00:00:01,000 --&gt; 00:00:02,500.</translation>
    </message>
    <message>
        <source>{name}, line {line}: a subtitle must end after it starts, within {max_hours} hours.</source>
        <translation>{name}, línea {line}: un subtítulo debe acabar después de empezar, y antes de {max_hours} horas.</translation>
    </message>
    <message>
        <source>line {line}</source>
        <translation>línea {line}</translation>
    </message>
    <message>
        <source>{path}, line {number}: “{cell}” is in a column that is not kept; use only word, phones and alias.</source>
        <translation>{path}, línea {number}: «{cell}» está en una columna que no se conserva; use solo word, phones y alias.</translation>
    </message>
    <message>
        <source>Cannot start a second process: {error}.</source>
        <translation>No se puede iniciar un segundo proceso: {error}.</translation>
    </message>
    <message>
        <source>Entona&apos;s second process was stopped, perhaps because memory ran out.</source>
        <translation>El segundo proceso de Entona se ha detenido, quizá por falta de memoria.</translation>
    </message>
    <message>
        <source>a sentence has no sound</source>
        <translation>una frase no tiene sonido</translation>
    </message>
    <message>
        <source>{path} is not a recording, so it has no stream or channel to choose.</source>
        <translation>{path} no es una grabación, así que no tiene flujo ni canal que elegir.</translation>
    </message>
    <message>
        <source>a clip has no recording</source>
        <translation>un fragmento no tiene grabación</translation>
    </message>
    <message>
        <source>a clip reaches beyond its recording</source>
        <translation>un fragmento sobrepasa su grabación</translation>
    </message>
    <message>
        <source>Only recorded sentences, or typed ones in one voice, can be joined.</source>
        <translation>Solo se pueden unir frases grabadas, o escritas con una misma voz.</translation>
    </message>
    <message>
        <source>The project&apos;s recording {path} {problem}; put the original back there.</source>
        <translation>La grabación del proyecto, {path}, {problem}; reponga allí la original.</translation>
    </message>
    <message>
        <source>has another length or sample rate than when it was saved</source>
        <translation>tiene otra duración o frecuencia de muestreo que al guardarlo</translation>
    </message>
    <message>
        <source>a unit of {name} has an impossible length</source>
        <translation>una unidad de {name} tiene una duración imposible</translation>
    </message>
    <message>
        <source>the tier “{name}” has the wrong number of labels</source>
        <translation>la capa «{name}» tiene un número incorrecto de etiquetas</translation>
    </message>
    <message>
        <source>its times are out of order</source>
        <translation>sus tiempos están desordenados</translation>
    </message>
    <message>
        <source>a sentence has an impossible slot</source>
        <translation>una frase tiene un intervalo imposible</translation>
    </message>
    <message>
        <source>a sentence does not have two units for each phone</source>
        <translation>una frase no tiene dos unidades por fono</translation>
    </message>
    <message>
        <source>its labels do not cover their recording</source>
        <translation>sus etiquetas no cubren su grabación</translation>
    </message>
    <message>
        <source>a sentence has no voice</source>
        <translation>una frase no tiene voz</translation>
    </message>
    <message>
        <source>is missing</source>
        <translation>no se encuentra</translation>
    </message>
    <message>
        <source>A sentence may have {longest_sentence:,} characters.</source>
        <translation>Una frase puede tener hasta {longest_sentence} caracteres.</translation>
    </message>
    <message>
        <source>There are no F0 targets to write; stylise or drag the pitch first.</source>
        <translation>No hay objetivos de F0 que escribir; estilice o arrastre antes el tono.</translation>
    </message>
    <message>
        <source>A target cannot be at {time:.3f} s, as the sentence lasts {length:.3f} s.</source>
        <translation>Un objetivo no puede estar en {time:.3f} s, porque la frase dura {length:.3f} s.</translation>
    </message>
    <message>
        <source>A target cannot be at {time:.3f} s, in an added pause.</source>
        <translation>Un objetivo no puede estar en {time:.3f} s, dentro de una pausa añadida.</translation>
    </message>
    <message>
        <source>a formant scale</source>
        <translation>una escala de formantes</translation>
    </message>
    <message>
        <source>a tilt</source>
        <translation>una pendiente</translation>
    </message>
    <message>
        <source> dB per octave</source>
        <translation> dB por octava</translation>
    </message>
    <message>
        <source>a breathiness</source>
        <translation>un grado de voz soplada</translation>
    </message>
    <message>
        <source>an amount of creak</source>
        <translation>un grado de laringalización</translation>
    </message>
    <message>
        <source>a low-pass cutoff</source>
        <translation>una frecuencia de corte de paso bajo</translation>
    </message>
    <message>
        <source>a pitch median</source>
        <translation>una mediana del tono</translation>
    </message>
    <message>
        <source>a pitch range factor</source>
        <translation>un factor de rango tonal</translation>
    </message>
    <message>
        <source>There is no voiced sound, so no pitch to change.</source>
        <translation>No hay ningún tramo sonoro, así que no hay tono que cambiar.</translation>
    </message>
    <message>
        <source>a formant change</source>
        <translation>un cambio de formante</translation>
    </message>
    <message>
        <source>A sentence may have {most} versions; delete one first.</source>
        <translation>Una frase puede tener hasta {most} versiones; elimine antes una.</translation>
    </message>
    <message>
        <source>There is already a version “{name}”; choose another name.</source>
        <translation>Ya hay una versión «{name}»; elija otro nombre.</translation>
    </message>
    <message>
        <source>Give the version a name of 1 to {most} characters.</source>
        <translation>Dé a la versión un nombre de 1 a {most} caracteres.</translation>
    </message>
    <message>
        <source>Every sentence has a version “{name}”; choose another name.</source>
        <translation>Todas las frases tienen una versión «{name}»; elija otro nombre.</translation>
    </message>
    <message>
        <source>Cutting by tier needs a tier’s name, and other ways of cutting take none.</source>
        <translation>Para cortar por capa hace falta el nombre de una capa, y las demás formas de cortar no lo admiten.</translation>
    </message>
    <message>
        <source>{name} is empty, as there are no F0 targets.</source>
        <translation>{name} está vacío, porque no hay objetivos de F0.</translation>
    </message>
    <message>
        <source>{count} of {total} stimuli do not measure as asked; see the column “warning” of {table}. In {file}: {warning}</source>
        <translation>{count} de {total} estímulos no dan la medida pedida; vea la columna «warning» de {table}. En {file}: {warning}</translation>
    </message>
    <message>
        <source>That is {count:,} stimuli, and a set has {most:,} at most; use fewer steps or sentences.</source>
        <translation>Son {count} estímulos, y un conjunto tiene {most} como máximo; use menos pasos o frases.</translation>
    </message>
    <message>
        <source>That is over {hours} hours of sound; export only a part of each sentence.</source>
        <translation>Son más de {hours} horas de sonido; exporte solo una parte de cada frase.</translation>
    </message>
    <message>
        <source>Give the set a short name, with which its files will begin.</source>
        <translation>Dé al conjunto un nombre corto, con el que empezarán los de sus archivos.</translation>
    </message>
    <message>
        <source>Add from 1 to {most} factors.</source>
        <translation>Añada de 1 a {most} factores.</translation>
    </message>
    <message>
        <source>A set can have only one continuum between versions.</source>
        <translation>Un conjunto solo puede tener un continuo entre versiones.</translation>
    </message>
    <message>
        <source>A factor has from 1 to {most} steps.</source>
        <translation>Un factor tiene de 1 a {most} pasos.</translation>
    </message>
    <message>
        <source>Give that factor in one of these units: {units}.</source>
        <translation>Indique ese factor en una de estas unidades: {units}.</translation>
    </message>
    <message>
        <source>Give a share from 0 to 1.</source>
        <translation>Indique una proporción de 0 a 1.</translation>
    </message>
    <message>
        <source>A target is a point of F0, energy or a formant.</source>
        <translation>Un objetivo es un punto de F0, de energía o de un formante.</translation>
    </message>
    <message>
        <source>Choose the recording to morph towards.</source>
        <translation>Elija la grabación de destino del morphing.</translation>
    </message>
    <message>
        <source>“{title}” is no longer in the script; choose the set&apos;s sentences again.</source>
        <translation>«{title}» ya no está en el guion; vuelva a elegir las frases del conjunto.</translation>
    </message>
    <message>
        <source>A linked factor needs one above it with as many steps.</source>
        <translation>Un factor vinculado necesita otro encima con el mismo número de pasos.</translation>
    </message>
    <message>
        <source>{value:g} {unit} is beyond what Entona can make; give the factor a narrower range.</source>
        <translation>{value:g} {unit} queda fuera de lo que Entona puede generar; dé al factor un rango más estrecho.</translation>
    </message>
    <message>
        <source>“{title}” has no version named “{name}”; save one, or leave that sentence out.</source>
        <translation>«{title}» no tiene ninguna versión llamada «{name}»; guarde una u omita esa frase.</translation>
    </message>
    <message>
        <source>“{title}” has {count} targets in that place, so it has no target {number}.</source>
        <translation>«{title}» tiene {count} objetivos en ese lugar, así que no tiene objetivo {number}.</translation>
    </message>
    <message>
        <source>There is no “{place}” in “{title}”; give another place, or leave that sentence out.</source>
        <translation>No hay «{place}» en «{title}»; indique otro lugar u omita esa frase.</translation>
    </message>
    <message>
        <source>The loudness is {found:.1f} LUFS.</source>
        <translation>La sonoridad es de {found:.1f} LUFS.</translation>
    </message>
    <message>
        <source>{name} could not be measured.</source>
        <translation>No se ha podido medir {name}.</translation>
    </message>
    <message>
        <source>{name} measures {found:.4g}, not {asked:.4g}.</source>
        <translation>{name} mide {found:.4g}, no {asked:.4g}.</translation>
    </message>
    <message>
        <source>Train the Aligner</source>
        <translation>Entrenar el alineador</translation>
    </message>
    <message>
        <source>The shares of a morph need a recording to morph towards.</source>
        <translation>Las proporciones de un morphing necesitan una grabación de destino.</translation>
    </message>
    <message>
        <source>Give a morph one share from 0 to 1, or shares for any of {aspects}.</source>
        <translation>Indique para el morphing una sola proporción de 0 a 1, o proporciones para cualquiera de estos aspectos: {aspects}.</translation>
    </message>
    <message>
        <source>its edits of timbre name a track of another kind</source>
        <translation>sus ediciones de timbre nombran un parámetro de otro tipo</translation>
    </message>
    <message>
        <source>{path} has no stimulus set; design one in the window, and save the project.</source>
        <translation>{path} no tiene ningún conjunto de estímulos; diseñe uno en la ventana y guarde el proyecto.</translation>
    </message>
    <message>
        <source>Name one of the project&apos;s stimulus sets: {names}.</source>
        <translation>Indique uno de los conjuntos de estímulos del proyecto: {names}.</translation>
    </message>
    <message>
        <source>Type the text to find.</source>
        <translation>Escriba el texto que quiere buscar.</translation>
    </message>
    <message>
        <source>Click where the second sentence should start.</source>
        <translation>Haga clic donde deba empezar la segunda frase.</translation>
    </message>
    <message>
        <source>Select the word with which the second sentence should start.</source>
        <translation>Seleccione la palabra con la que debe empezar la segunda frase.</translation>
    </message>
    <message>
        <source>That would leave nothing of “{text}”; delete it.</source>
        <translation>No quedaría nada de «{text}»; bórrela.</translation>
    </message>
    <message>
        <source>{name} lasts {length:.2f} s, and has no sound from clipBegin to clipEnd.</source>
        <translation>{name} dura {length:.2f} s y no tiene sonido entre clipBegin y clipEnd.</translation>
    </message>
    <message>
        <source>“{source}” is not fetched; put the file beside the script.</source>
        <translation>«{source}» no se descarga; ponga el archivo junto al guion.</translation>
    </message>
    <message>
        <source>there is no voice “{voice}”, so “{name}” speaks.</source>
        <translation>no existe la voz «{voice}», así que habla «{name}».</translation>
    </message>
    <message>
        <source>text in “{language}” is left out, as it asks.</source>
        <translation>el texto en «{language}» se omite, tal como pide.</translation>
    </message>
    <message>
        <source>no voice has “{language}”, so “{name}” reads it.</source>
        <translation>ninguna voz tiene «{language}», así que lo lee «{name}».</translation>
    </message>
    <message>
        <source>a pause cannot be “{text}”; write it like 0.5 s or 500 ms.</source>
        <translation>una pausa no puede ser «{text}»; escríbala como 0.5 s o 500 ms.</translation>
    </message>
    <message>
        <source>There is no format “{format}”; use {formats}.</source>
        <translation>No existe el formato «{format}»; use {formats}.</translation>
    </message>
    <message>
        <source>{name} is over the limit of {max_characters:,} characters.</source>
        <translation>{name} supera el límite de {max_characters} caracteres.</translation>
    </message>
    <message>
        <source>{name} has no words to say.</source>
        <translation>{name} no tiene palabras que decir.</translation>
    </message>
    <message>
        <source>The text</source>
        <translation>El texto</translation>
    </message>
    <message>
        <source>“{name}” is outside the script&apos;s folder; move it there.</source>
        <translation>«{name}» está fuera de la carpeta del guion; muévalo allí.</translation>
    </message>
    <message>
        <source>{place}: “{line}” has no words, so it gets no file.</source>
        <translation>{place}: «{line}» no tiene palabras, así que no genera archivo.</translation>
    </message>
    <message>
        <source>{place}: a subtitle may have {longest_sentence:,} characters.</source>
        <translation>{place}: un subtítulo puede tener hasta {longest_sentence} caracteres.</translation>
    </message>
    <message>
        <source>line {used} has the id “{id}” too.</source>
        <translation>la línea {used} también tiene el identificador «{id}».</translation>
    </message>
    <message>
        <source>{place}: “{id}” has no text, so it is left out.</source>
        <translation>{place}: «{id}» no tiene texto, así que se omite.</translation>
    </message>
    <message>
        <source>{place}: {sounds} describes a sound, and is not said.</source>
        <translation>{place}: {sounds} describe un sonido y no se dice.</translation>
    </message>
    <message>
        <source>{place}: “{text}” has no words, so it is left out.</source>
        <translation>{place}: «{text}» no tiene palabras, así que se omite.</translation>
    </message>
    <message>
        <source>{place}: the next subtitle overlaps this one, and so waits.</source>
        <translation>{place}: el siguiente subtítulo se solapa con este, así que espera.</translation>
    </message>
    <message>
        <source>This sentence has no slot; those come from a file of subtitles.</source>
        <translation>Esta frase no tiene intervalo; los intervalos vienen de un archivo de subtítulos.</translation>
    </message>
    <message>
        <source>so it runs over</source>
        <translation>así que se pasa de tiempo</translation>
    </message>
    <message>
        <source>shorten it or lengthen its slot</source>
        <translation>acórtela o alargue su intervalo</translation>
    </message>
    <message>
        <source>“{title}” needs {needed:.1f} times its rate to last {length:.2f} s; {fate}.</source>
        <translation>«{title}» necesita {needed:.1f} veces su velocidad para durar {length:.2f} s; {fate}.</translation>
    </message>
    <message>
        <source>SSML cannot hold the edits of {name}; export that as audio.</source>
        <translation>SSML no admite las ediciones de {name}; expórtelo como audio.</translation>
    </message>
    <message>
        <source>{name} is outside the SSML&apos;s folder, so Entona will not play it.</source>
        <translation>{name} está fuera de la carpeta del SSML, así que Entona no lo reproducirá.</translation>
    </message>
    <message>
        <source>SSML cannot hold changes of timbre; export those as audio.</source>
        <translation>SSML no admite cambios de timbre; expórtelos como audio.</translation>
    </message>
    <message>
        <source>There is no resynthesis called “{name}”; choose psola or hnm.</source>
        <translation>No hay ninguna resíntesis llamada «{name}»; elija psola o hnm.</translation>
    </message>
    <message>
        <source> and {count} more</source>
        <translation> y {count} más</translation>
    </message>
    <message>
        <source>The sound does not match {place}.</source>
        <translation>El sonido no coincide con {place}.</translation>
    </message>
    <message>
        <source>{place}, line {line}</source>
        <translation>{place}, línea {line}</translation>
    </message>
    <message>
        <source>{quote} ({count} words)</source>
        <translation>{quote} ({count} palabras)</translation>
    </message>
    <message>
        <source>after {quote}</source>
        <translation>después de {quote}</translation>
    </message>
    <message>
        <source>before {quote}</source>
        <translation>antes de {quote}</translation>
    </message>
    <message>
        <source>{length:.1f} s of sound is not in the transcript, {place}.</source>
        <translation>Hay {length:.1f} s de sonido que no están en la transcripción, {place}.</translation>
    </message>
    <message>
        <source>Written but not heard: {place}.</source>
        <translation>Está escrito, pero no se oye: {place}.</translation>
    </message>
    <message>
        <source>cannot be read</source>
        <translation>no se puede leer</translation>
    </message>
    <message>
        <source>has been changed by another program</source>
        <translation>otro programa la ha modificado</translation>
    </message>
    <message>
        <source>Give a share of predicted prosody from 0 to 1, such as 0.5.</source>
        <translation>Indique una proporción de prosodia predicha de 0 a 1, como 0.5.</translation>
    </message>
    <message>
        <source>There is no selection method “{name}”; choose from {known}.</source>
        <translation>No existe el método de selección «{name}»; elija entre {known}.</translation>
    </message>
    <message>
        <source>“{other}” and “{name}” are both a {part}; choose one.</source>
        <translation>«{other}» y «{name}» son del mismo tipo ({part}); elija uno.</translation>
    </message>
    <message>
        <source>The voice “{name}” has no /{missing}/, so it says /{used}/.</source>
        <translation>La voz «{name}» no tiene /{missing}/, así que dice /{used}/.</translation>
    </message>
    <message>
        <source>{path} was not installed: {reason}; ask for it to be exported again.</source>
        <translation>No se ha instalado {path}: {reason}; pida que se vuelva a exportar.</translation>
    </message>
    <message>
        <source>{path} is inside the voice; export it to another folder.</source>
        <translation>{path} está dentro de la voz; expórtela a otra carpeta.</translation>
    </message>
    <message>
        <source>{path} needs {size:,.0f} MB; make room on the disk.</source>
        <translation>{path} necesita {size:.0f} MB; libere espacio en el disco.</translation>
    </message>
    <message>
        <source>“{name}” cannot be a folder&apos;s name; give another with --name.</source>
        <translation>«{name}» no puede ser el nombre de una carpeta; indique otro con --name.</translation>
    </message>
    <message>
        <source>“{name}” is the bundled voice&apos;s name; give another with --name.</source>
        <translation>«{name}» es el nombre de la voz incluida; indique otro con --name.</translation>
    </message>
    <message>
        <source>“{name}” is installed already; add --replace, or give a --name.</source>
        <translation>«{name}» ya está instalada; añada --replace o indique un --name.</translation>
    </message>
    <message>
        <source>{path} is damaged or is not a voice; make it again with `voice export`.</source>
        <translation>{path} está dañado o no es una voz; vuelva a crearlo con `voice export`.</translation>
    </message>
    <message>
        <source>it has over {limit:,} files</source>
        <translation>tiene más de {limit} archivos</translation>
    </message>
    <message>
        <source>it has no {manifest}, so it is not a voice</source>
        <translation>no tiene {manifest}, así que no es una voz</translation>
    </message>
    <message>
        <source>it would unpack to {size:,.0f} MB, which no such voice does</source>
        <translation>descomprimido ocuparía {size:.0f} MB, lo que no es propio de una voz así</translation>
    </message>
    <message>
        <source>The voice in {path} was not installed. {reason}</source>
        <translation>No se ha instalado la voz de {path}. {reason}</translation>
    </message>
    <message>
        <source>{shown} leads outside the voice</source>
        <translation>{shown} lleva fuera de la voz</translation>
    </message>
    <message>
        <source>{shown} is a link or a device</source>
        <translation>{shown} es un enlace o un dispositivo</translation>
    </message>
    <message>
        <source>{shown} is encrypted or packed in an unusual way</source>
        <translation>{shown} está cifrado o comprimido de forma inusual</translation>
    </message>
    <message>
        <source>it has {shown} twice</source>
        <translation>contiene {shown} dos veces</translation>
    </message>
    <message>
        <source>{file} is not at the voice&apos;s sample rate.</source>
        <translation>{file} no tiene la frecuencia de muestreo de la voz.</translation>
    </message>
    <message>
        <source>Every recording in {corpus} is excluded; give some another status.</source>
        <translation>Todas las grabaciones de {corpus} están excluidas; cambie el estado de algunas.</translation>
    </message>
    <message>
        <source>None of the recordings in {corpus} could be used.</source>
        <translation>No se ha podido usar ninguna de las grabaciones de {corpus}.</translation>
    </message>
    <message>
        <source>The voice stays at {rate} Hz for the sake of its projects; for one at {usual} Hz, build it into a new folder.</source>
        <translation>La voz se queda a {rate} Hz por sus proyectos; para tener una a {usual} Hz, constrúyala en una carpeta nueva.</translation>
    </message>
    <message>
        <source>The voice “{name}” has no domain “{domain}”; choose from {names}.</source>
        <translation>La voz «{name}» no tiene el dominio «{domain}»; elija entre {names}.</translation>
    </message>
    <message>
        <source>Left out the place at {time:.1f} s. {message}</source>
        <translation>Se ha omitido el pasaje en {time:.1f} s. {message}</translation>
    </message>
    <message>
        <source>No sentence of it is free of other sound.</source>
        <translation>Ninguna de sus frases está libre de otros sonidos.</translation>
    </message>
    <message>
        <source>The phone at {time:.1f} s is far too long; correct its labels.</source>
        <translation>El fono en {time:.1f} s es demasiado largo; corrija sus etiquetas.</translation>
    </message>
    <message>
        <source>The voice in {folder} refers to {name}, which is outside it.</source>
        <translation>La voz de {folder} remite a {name}, que está fuera de ella.</translation>
    </message>
    <message>
        <source>{voice} holds other files; build the voice into a new folder.</source>
        <translation>{voice} contiene otros archivos; construya la voz en una carpeta nueva.</translation>
    </message>
    <message>
        <source>{voice} is being built already; wait for that.</source>
        <translation>{voice} ya se está construyendo; espere a que termine.</translation>
    </message>
    <message>
        <source>There is no voice “{voice}”; give a voice&apos;s folder or one of: {installed}.</source>
        <translation>No existe la voz «{voice}»; indique la carpeta de una voz o una de estas: {installed}.</translation>
    </message>
    <message>
        <source>its index has the wrong layout</source>
        <translation>su índice tiene una estructura incorrecta</translation>
    </message>
    <message>
        <source>its index does not agree with itself</source>
        <translation>su índice es incoherente</translation>
    </message>
    <message>
        <source>its index does not agree with its recordings</source>
        <translation>su índice no concuerda con sus grabaciones</translation>
    </message>
    <message>
        <source>its phones are not those of its language</source>
        <translation>sus fonos no son los de su idioma</translation>
    </message>
    <message>
        <source>its models do not agree with its index</source>
        <translation>sus modelos no concuerdan con su índice</translation>
    </message>
    <message>
        <source>{name} is not an array</source>
        <translation>{name} no es una matriz</translation>
    </message>
    <message>
        <source>The voice “{name}” has no recording “{recording}”.</source>
        <translation>La voz «{name}» no tiene la grabación «{recording}».</translation>
    </message>
    <message>
        <source>The default weights cannot be deleted.</source>
        <translation>Los pesos predeterminados no se pueden borrar.</translation>
    </message>
    <message>
        <source>There are no weights “{name}”; choose from {known}.</source>
        <translation>No existen los pesos «{name}»; elija entre {known}.</translation>
    </message>
    <message>
        <source>it needs a rule for each cluster, and at most {most}</source>
        <translation>necesita una regla por grupo, y como mucho {most}</translation>
    </message>
    <message>
        <source>a rule asks for an unknown “{name}”</source>
        <translation>una regla pide «{name}», que es desconocido</translation>
    </message>
    <message>
        <source>{path} has no entries; give a word and its phones on each line.</source>
        <translation>{path} no tiene entradas; ponga una palabra y sus fonos en cada línea.</translation>
    </message>
    <message>
        <source>Cannot tell what to write in {path}; end it in .tsv, .csv or .pls.</source>
        <translation>No se sabe qué escribir en {path}; termínelo en .tsv, .csv o .pls.</translation>
    </message>
    <message>
        <source>{path} is for the language “{code}”, not {expected}; import it into that language’s dictionary.</source>
        <translation>{path} es para el idioma «{code}», no {expected}; impórtelo en el diccionario de ese idioma.</translation>
    </message>
    <message>
        <source>English SAMPA</source>
        <translation>SAMPA inglés</translation>
    </message>
    <message>
        <source>Spanish SAMPA</source>
        <translation>SAMPA español</translation>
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
        <translation>Conjunto propio</translation>
    </message>
    <message>
        <source>Pauses and others</source>
        <comment>symbols</comment>
        <translation>Pausas y otros</translation>
    </message>
    <message>
        <source>Entona does not know how the dictionary&apos;s phones sound yet; train the aligner on the corpus.</source>
        <translation>Entona aún no sabe cómo suenan los fonos del diccionario; entrene el alineador con el corpus.</translation>
    </message>
    <message>
        <source>{path} holds {kind}; only labels with times can be compared.</source>
        <translation>{path} contiene {kind}; solo se pueden comparar etiquetas con tiempos.</translation>
    </message>
    <message>
        <source>No label file in {a} has the same name as one in {b}; the first has “{first}” and the second “{second}”.</source>
        <translation>Ningún archivo de etiquetas de {a} se llama igual que uno de {b}; la primera carpeta tiene «{first}» y la segunda, «{second}».</translation>
    </message>
    <message>
        <source>Nothing could be compared. {error}</source>
        <translation>No se ha podido comparar nada. {error}</translation>
    </message>
    <message>
        <source>{a} has {first}, and {b} has {second}; give the tiers to compare the same name.</source>
        <translation>{a} tiene {first}, y {b} tiene {second}; dé el mismo nombre a las capas que quiera comparar.</translation>
    </message>
    <message>
        <source>{folder} has no label files.</source>
        <translation>{folder} no tiene archivos de etiquetas.</translation>
    </message>
    <message>
        <source>no tiers</source>
        <translation>cero capas</translation>
    </message>
    <message>
        <source>There is no file or folder {path}.</source>
        <translation>No existe el archivo o la carpeta {path}.</translation>
    </message>
    <message>
        <source>The alphabet is taken from the labels. {error}</source>
        <translation>El alfabeto se deduce de las etiquetas. {error}</translation>
    </message>
    <message>
        <source>The transcript of {name} has changed on disk; it now says “{text}”.</source>
        <translation>La transcripción de {name} ha cambiado en el disco; ahora dice «{text}».</translation>
    </message>
    <message>
        <source>The transcript was changed</source>
        <translation>Se cambió la transcripción</translation>
    </message>
    <message>
        <source>Another Entona is writing to this corpus; try again, or if none is running, delete {path}.</source>
        <translation>Otra instancia de Entona está escribiendo en este corpus; inténtelo de nuevo o, si no hay ninguna en marcha, elimine {path}.</translation>
    </message>
    <message>
        <source>{folder} has no recordings; give the folder that holds them.</source>
        <translation>{folder} no tiene grabaciones; indique la carpeta que las contiene.</translation>
    </message>
    <message>
        <source>The search stopped at {count:,} hits.</source>
        <translation>La búsqueda se ha detenido a los {count} resultados.</translation>
    </message>
    <message>
        <source>{name} could not be aligned. {error}</source>
        <translation>No se ha podido alinear {name}. {error}</translation>
    </message>
    <message>
        <source>No file has a tier named “{name}”; choose from {names}.</source>
        <translation>Ningún archivo tiene una capa llamada «{name}»; elija entre {names}.</translation>
    </message>
    <message>
        <source>Its files have changed since the preview.</source>
        <translation>Sus archivos han cambiado desde la previsualización.</translation>
    </message>
    <message>
        <source>Use one pair of brackets, around what to select. To find a bracket, put = before it.</source>
        <translation>Use un solo par de corchetes, alrededor de lo que quiera seleccionar. Para buscar un corchete, ponga = delante.</translation>
    </message>
    <message>
        <source>“&amp;{name}” is no relation; use {known}.</source>
        <translation>«&amp;{name}» no es una relación; use {known}.</translation>
    </message>
    <message>
        <source>Replace in the corpus</source>
        <translation>Reemplazar en el corpus</translation>
    </message>
    <message>
        <source>Put brackets around the one label to replace, as in “the [rain]”.</source>
        <translation>Ponga entre corchetes la única etiqueta que quiera reemplazar, como en «la [lluvia]».</translation>
    </message>
    <message>
        <source>{name} was left as it is. {error}</source>
        <translation>{name} se ha dejado como estaba. {error}</translation>
    </message>
    <message>
        <source>{count:,} of the hits are left out, as their phones are in no label file yet.</source>
        <translation>Resultados omitidos porque sus fonos aún no están en ningún archivo de etiquetas: {count}.</translation>
    </message>
    <message>
        <source>{folder} has no replacement to undo.</source>
        <translation>{folder} no tiene ningún reemplazo que deshacer.</translation>
    </message>
    <message>
        <source>{path} names a file outside the corpus; delete it.</source>
        <translation>Elimine {path}, que nombra un archivo de fuera del corpus.</translation>
    </message>
    <message>
        <source>{name} has changed since, and is not undone.</source>
        <translation>{name} ha cambiado desde entonces, y no se restaura.</translation>
    </message>
    <message>
        <source>The dictionary lacks these words, which get the phone spn: {words}{more}.</source>
        <translation>En el diccionario faltan estas palabras, que reciben el fono spn: {words}{more}.</translation>
    </message>
    <message>
        <source>The corpus&apos;s dictionary {path} is missing; put it back, or choose another.</source>
        <translation>Falta el diccionario del corpus, {path}; devuélvalo a su sitio o elija otro.</translation>
    </message>
    <message>
        <source>{folder} has no trained models; run `entona corpus train` on it.</source>
        <translation>{folder} no tiene modelos entrenados; ejecute `entona corpus train` con esa carpeta.</translation>
    </message>
    <message>
        <source>Entona does not know the dictionary&apos;s phones, and learns how they sound.</source>
        <translation>Entona no conoce los fonos del diccionario, y aprende cómo suenan.</translation>
    </message>
    <message>
        <source>None of the recordings could be aligned, so there is nothing to train on; see that the transcripts, the language and any dictionary are theirs.</source>
        <translation>No se ha podido alinear ninguna grabación, así que no hay con qué entrenar; compruebe que las transcripciones, el idioma y el diccionario, si lo hay, les corresponden.</translation>
    </message>
    <message>
        <source>There are only {seconds:.0f} s of sound to learn the dictionary&apos;s phones from, so expect mistakes; a few minutes are enough.</source>
        <translation>Solo hay {seconds:.0f} s de sonido para aprender los fonos del diccionario, así que habrá errores; bastan unos minutos.</translation>
    </message>
    <message>
        <source>“{name}” does not hold phones; choose a tier that does.</source>
        <translation>«{name}» no contiene fonos; elija una capa que los tenga.</translation>
    </message>
    <message>
        <source>There is no ToBI system “{name}”; choose {names}.</source>
        <translation>No existe el sistema ToBI «{name}»; elija entre {names}.</translation>
    </message>
    <message>
        <source>{name} has other labels, which would be replaced.</source>
        <translation>{name} tiene otras etiquetas, que se reemplazarían.</translation>
    </message>
    <message>
        <source>{path} holds {kind}, and no labels.</source>
        <translation>{path} contiene {kind}, y ninguna etiqueta.</translation>
    </message>
    <message>
        <source>{path} is timed text; give it as a transcript, or convert it to a TextGrid.</source>
        <translation>{path} es texto con tiempos; úselo como transcripción o conviértalo en un TextGrid.</translation>
    </message>
    <message>
        <source>This recording has no tier of words; align its transcript first.</source>
        <translation>Esta grabación no tiene capa de palabras; alinee antes su transcripción.</translation>
    </message>
    <message>
        <source>Every word already has a point at its end.</source>
        <translation>Todas las palabras tienen ya un punto al final.</translation>
    </message>
    <message>
        <source>There is no room for “{word}” at {time:.1f} s between the labels that are kept.</source>
        <translation>No hay sitio para «{word}» en {time:.1f} s entre las etiquetas que se conservan.</translation>
    </message>
    <message>
        <source>Some utterances were not aligned ({count}). {error}</source>
        <translation>Algunas emisiones no se han alineado ({count}). {error}</translation>
    </message>
    <message>
        <source>Entona has not rewritten {path}, so it has no earlier version.</source>
        <translation>Entona no ha reescrito {path}, así que no tiene ninguna versión anterior.</translation>
    </message>
    <message>
        <source>{path} has no version {number}; choose from 1 to {count}.</source>
        <translation>{path} no tiene la versión {number}; elija de 1 a {count}.</translation>
    </message>
    <message>
        <source>The tiers&apos; closed lists are not used. {error}</source>
        <translation>No se usan las listas cerradas de las capas. {error}</translation>
    </message>
    <message>
        <source>another speaker</source>
        <translation>otro hablante</translation>
    </message>
    <message>
        <source>overlapping speech</source>
        <translation>habla solapada</translation>
    </message>
    <message>
        <source>a doubtful place</source>
        <translation>un lugar dudoso</translation>
    </message>
    <message>
        <source>too short</source>
        <translation>demasiado corto</translation>
    </message>
    <message>
        <source>too long, with no place between words to divide</source>
        <translation>demasiado largo, sin un lugar entre palabras por donde dividirlo</translation>
    </message>
    <message>
        <source>It has no tier of intervals called “{name}”; it has {names}.</source>
        <translation>No tiene ninguna capa de intervalos llamada «{name}»; tiene {names}.</translation>
    </message>
    <message>
        <source>It has no words to divide into sentences; give it a transcript.</source>
        <translation>No tiene palabras que dividir en frases; añádale una transcripción.</translation>
    </message>
    <message>
        <source>There is no clip to export. Left out: {reasons}.</source>
        <translation>No hay ningún fragmento que exportar. Omitidos: {reasons}.</translation>
    </message>
    <message>
        <source>Clips in {folder}: {count:,}, of {minutes:.1f} minutes in all.</source>
        <translation>Fragmentos en {folder}: {count}, con {minutes:.1f} minutos en total.</translation>
    </message>
    <message>
        <source>Left out: {reasons}. {table} lists them.</source>
        <translation>Omitidos: {reasons}. {table} los enumera.</translation>
    </message>
    <message>
        <source>Nobody is called “{speaker}” there; the speakers are: {speakers}.</source>
        <translation>Allí nadie se llama «{speaker}»; los hablantes son: {speakers}.</translation>
    </message>
    <message>
        <source>Nothing is labelled there.</source>
        <translation>Allí no hay nada etiquetado.</translation>
    </message>
    <message>
        <source>Clips with no text, which {metadata} does not list: {count:,}.</source>
        <translation>Fragmentos sin texto, que no figuran en {metadata}: {count}.</translation>
    </message>
    <message>
        <source>{folder} holds other files; export the dataset to a new folder.</source>
        <translation>{folder} contiene otros archivos; exporte el conjunto de datos a una carpeta nueva.</translation>
    </message>
    <message>
        <source>{path} is not as Entona exported it, and stays as it is; export to a new folder.</source>
        <translation>{path} no está como lo exportó Entona y no se modifica; exporte a una carpeta nueva.</translation>
    </message>
    <message>
        <source>{folder} is a file; give a folder for the dataset.</source>
        <translation>{folder} es un archivo; indique una carpeta para el conjunto de datos.</translation>
    </message>
    <message>
        <source>Cannot cut by “{by}”; choose sentence, pause or tier.</source>
        <translation>No se puede cortar por «{by}»; elija sentence, pause o tier.</translation>
    </message>
    <message>
        <source>Give a shortest clip of 0 s or more, and a longest one above that.</source>
        <translation>Indique 0 s o más para el fragmento más corto, y un valor mayor para el más largo.</translation>
    </message>
    <message>
        <source>Give a margin from 0 to {most:g} s, and under half of the longest clip.</source>
        <translation>Indique un margen de 0 a {most:g} s, y menor que la mitad del fragmento más largo.</translation>
    </message>
    <message>
        <source>Give a pause of more than 0 s to cut at.</source>
        <translation>Indique una pausa de más de 0 s por la que cortar.</translation>
    </message>
    <message>
        <source>Give a depth of {depths}.</source>
        <translation>Indique una de estas profundidades: {depths}.</translation>
    </message>
    <message>
        <source>{path} belongs to the recording {name}, and stays as it is; choose another name.</source>
        <translation>{path} pertenece a la grabación {name} y no se modifica; elija otro nombre.</translation>
    </message>
    <message>
        <source>In sentence {number}: {problem}</source>
        <translation>En la frase {number}: {problem}</translation>
    </message>
    <message>
        <source>There is no voiced sound at “{place}” in “{title}”; give another place.</source>
        <translation>«{place}» no es sonoro en «{title}»; indique otro lugar.</translation>
    </message>
    <message>
        <source>That place lasts {length:.0f} ms, and must keep at least {shortest:g} ms; give the factor a narrower range.</source>
        <translation>Ese lugar dura {length:.0f} ms y debe conservar al menos {shortest:g} ms; dé al factor un rango más estrecho.</translation>
    </message>
    <message>
        <source>sound</source>
        <translation>sonido</translation>
    </message>
    <message>
        <source>plain text</source>
        <translation>texto sin formato</translation>
    </message>
    <message>
        <source>subtitles</source>
        <translation>subtítulos</translation>
    </message>
    <message>
        <source>a transcript with times</source>
        <translation>una transcripción con tiempos</translation>
    </message>
    <message>
        <source>a table</source>
        <translation>una tabla</translation>
    </message>
    <message>
        <source>lip sync</source>
        <translation>sincronización labial</translation>
    </message>
    <message>
        <source>a pronunciation lexicon</source>
        <translation>un léxico de pronunciación</translation>
    </message>
    <message>
        <source>a cut list</source>
        <translation>una lista de cortes</translation>
    </message>
    <message>
        <source>Entona&apos;s own data</source>
        <translation>datos propios de Entona</translation>
    </message>
    <message>
        <source>a project</source>
        <translation>un proyecto</translation>
    </message>
    <message>
        <source>a voice</source>
        <translation>una voz</translation>
    </message>
    <message>
        <source>data of an unknown kind</source>
        <translation>datos de tipo desconocido</translation>
    </message>
    <message>
        <source>{source} has no tier of phones; name one with --tier, or leave out --alphabet.</source>
        <translation>{source} no tiene capa de fonos; indique una con --tier, o quite --alphabet.</translation>
    </message>
    <message>
        <source>{source} has no tiers; leave out {flag}.</source>
        <translation>{source} no tiene capas; quite {flag}.</translation>
    </message>
    <message>
        <source>{name} has overlapping labels, and cannot be rewritten; convert it to a TextGrid.</source>
        <translation>{name} tiene etiquetas solapadas y no se puede reescribir; conviértalo en un TextGrid.</translation>
    </message>
    <message>
        <source>{name} cannot hold these tiers, so it is left as it was.</source>
        <translation>{name} no admite estas capas, así que se deja como estaba.</translation>
    </message>
    <message>
        <source>{path} holds {old}, not {new}, and stays as it is; choose another name.</source>
        <translation>{path} contiene {old}, no {new}, y no se modifica; elija otro nombre.</translation>
    </message>
    <message>
        <source>{path} holds {old} that was made for something else, and stays as it is; choose another name.</source>
        <translation>{path} contiene {old} con otra finalidad, y no se modifica; elija otro nombre.</translation>
    </message>
    <message>
        <source>The version {path} is damaged; choose another.</source>
        <translation>La versión {path} está dañada; elija otra.</translation>
    </message>
    <message>
        <source>Ask for syllables, ToBI tiers or both.</source>
        <translation>Pida sílabas, capas ToBI o ambas cosas.</translation>
    </message>
    <message>
        <source>{path} is neither a recording nor a corpus.</source>
        <translation>{path} no es una grabación ni un corpus.</translation>
    </message>
    <message>
        <source>{path} has no phones to make syllables from; give it a transcript.</source>
        <translation>{path} no tiene fonos con los que formar sílabas; añádale una transcripción.</translation>
    </message>
    <message>
        <source>{path} keeps its labels. {reason}</source>
        <translation>{path} conserva sus etiquetas. {reason}</translation>
    </message>
    <message>
        <source>Left out {name}. {error}</source>
        <translation>Se ha omitido {name}. {error}</translation>
    </message>
    <message>
        <source>Recordings trained on: {recordings:,}. Corrected boundaries: {boundaries:,}. Files aligned again: {realigned:,}. Kept as they were: {kept:,}.</source>
        <translation>Grabaciones usadas para entrenar: {recordings}. Fronteras corregidas: {boundaries}. Archivos realineados: {realigned}. Conservados como estaban: {kept}.</translation>
    </message>
    <message>
        <source>{name} was not aligned. {error}</source>
        <translation>No se ha alineado {name}. {error}</translation>
    </message>
    <message>
        <source>There are no recordings in {folder}.</source>
        <translation>No hay grabaciones en {folder}.</translation>
    </message>
    <message>
        <source>{folder} is inside the corpus, which would hold its speech twice; choose another.</source>
        <translation>{folder} está dentro del corpus, que contendría su habla dos veces; elija otra carpeta.</translation>
    </message>
    <message>
        <source>{path} is not a corpus, so it has no checked files.</source>
        <translation>{path} no es un corpus, así que no tiene archivos revisados.</translation>
    </message>
    <message>
        <source>not checked</source>
        <translation>sin revisar</translation>
    </message>
    <message>
        <source>{labels} has no recording of the same name beside it; open the recording, and give it this file.</source>
        <translation>{labels} no tiene al lado una grabación del mismo nombre; abra la grabación y asígnele este archivo.</translation>
    </message>
    <message>
        <source>{path} is not a recording, so it takes no label file.</source>
        <translation>{path} no es una grabación, así que no admite un archivo de etiquetas.</translation>
    </message>
    <message>
        <source>The alphabet cannot be “{name}”; choose {names}.</source>
        <translation>El alfabeto no puede ser «{name}»; elija entre {names}.</translation>
    </message>
    <message>
        <source>In “{tier}”, these labels could not be written in {alphabet} and were kept: {labels}.</source>
        <translation>En «{tier}», estas etiquetas no se han podido escribir en {alphabet} y se han conservado: {labels}.</translation>
    </message>
    <message>
        <source>“{text}” cannot be the replacement; write a group of the pattern as \1, and a backslash as \\.</source>
        <translation>«{text}» no puede ser el reemplazo; escriba un grupo del patrón como \1, y una barra inversa como \\.</translation>
    </message>
    <message>
        <source>“{text}” is not a regular expression: {fault}.</source>
        <translation>«{text}» no es una expresión regular: {fault}.</translation>
    </message>
    <message>
        <source>“{text}” takes too long to match; use fewer repeats inside repeats.</source>
        <translation>Buscar «{text}» tarda demasiado; use menos repeticiones dentro de repeticiones.</translation>
    </message>
    <message>
        <source>{voice} came with Entona; build yours into a new folder.</source>
        <translation>{voice} viene con Entona; cree su voz en una carpeta nueva.</translation>
    </message>
    <message>
        <source>{voice} holds a voice that was built from other recordings than {corpus}; add --replace to delete it, or build into another folder.</source>
        <translation>{voice} contiene una voz creada con grabaciones distintas de las de {corpus}; añada --replace para eliminarla, o cree la nueva en otra carpeta.</translation>
    </message>
    <message>
        <source>{path} is inside {voice}, and would be deleted with it; move it out first.</source>
        <translation>{path} está dentro de {voice} y se eliminaría con ella; sáquelo antes de ahí.</translation>
    </message>
    <message>
        <source>{path} does not look like a dictionary; give a word and its phones on each line, with a space between phones.</source>
        <translation>{path} no parece un diccionario; ponga en cada línea una palabra y sus fonos, separados por espacios.</translation>
    </message>
    <message>
        <source>{path}, {place}: “{word}” has over {most_phones} phones; give one word on each line.</source>
        <translation>{path}, {place}: «{word}» tiene más de {most_phones} fonos; ponga una sola palabra en cada línea.</translation>
    </message>
    <message>
        <source>Replaced what the dictionary had for “{lost}”.</source>
        <translation>Se ha sustituido lo que el diccionario tenía para «{lost}».</translation>
    </message>
    <message>
        <source>“{name}” is not a phone of the dictionary; use {symbols}.</source>
        <translation>«{name}» no es un fono del diccionario; use {symbols}.</translation>
    </message>
    <message>
        <source>The CMU dictionary is missing; reinstall Entona.</source>
        <translation>Falta el diccionario CMU; reinstale Entona.</translation>
    </message>
    <message>
        <source>eSpeak NG cannot read its data; reinstall Entona.</source>
        <translation>eSpeak NG no puede leer sus datos; reinstale Entona.</translation>
    </message>
    <message>
        <source>eSpeak NG has no voice “{voice}”; reinstall Entona.</source>
        <translation>eSpeak NG no tiene la voz «{voice}»; reinstale Entona.</translation>
    </message>
    <message>
        <source>The words are all in capitals, so they are stored in small letters.</source>
        <translation>Todas las palabras están en mayúsculas, así que se guardan en minúsculas.</translation>
    </message>
    <message>
        <source>These phones were read as the language&apos;s nearest: {pairs}. To keep a dictionary&apos;s own phones, align with it instead.</source>
        <translation>Estos fonos se han leído como los más cercanos del idioma: {pairs}. Para conservar los fonos propios de un diccionario, úselo para alinear en vez de importarlo.</translation>
    </message>
    <message>
        <source>Left out the entries with these unknown phones ({count:,} in all): {names}.</source>
        <translation>Se han omitido las entradas con estos fonos desconocidos ({count} en total): {names}.</translation>
    </message>
    <message>
        <source>There is no language “{code}”; choose {language_codes}, or a basic one from `entona languages`.</source>
        <translation>No existe el idioma «{code}»; elija {language_codes}, o uno básico de `entona languages`.</translation>
    </message>
    <message>
        <source>{place}: write {slot} as {{GROUP:KIND}}, with a group it has.</source>
        <translation>{place}: escriba {slot} como {{GROUP:KIND}}, con un grupo que tenga.</translation>
    </message>
    <message>
        <source>{place}: define “{kind}” in parts.tsv, and not by itself.</source>
        <translation>{place}: defina «{kind}» en parts.tsv, y no en función de sí mismo.</translation>
    </message>
    <message>
        <source>“{code}” has no way to read text as “{kind}”.</source>
        <translation>«{code}» no tiene forma de leer texto como «{kind}».</translation>
    </message>
    <message>
        <source>{path}, line {number}</source>
        <translation>{path}, línea {number}</translation>
    </message>
    <message>
        <source>The reading patterns of “{code}”</source>
        <translation>Los patrones de lectura de «{code}»</translation>
    </message>
    <message>
        <source>{place}: define &lt;{name}&gt; in patterns.tsv, and not by itself.</source>
        <translation>{place}: defina &lt;{name}&gt; en patterns.tsv, y no en función de sí mismo.</translation>
    </message>
    <message>
        <source>{place}: a pattern may have {longest_pattern:,} characters, with its names written out.</source>
        <translation>{place}: un patrón puede tener hasta {longest_pattern} caracteres, con sus nombres desarrollados.</translation>
    </message>
    <message>
        <source>{place}: give {columns}, with tabs between.</source>
        <translation>{place}: indique {columns}, separados por tabuladores.</translation>
    </message>
    <message>
        <source>{place}: a pattern is wrong ({reason}); mend it.</source>
        <translation>{place}: un patrón es incorrecto ({reason}); corríjalo.</translation>
    </message>
    <message>
        <source>{place}: a pattern repeats or nests too much; mend it.</source>
        <translation>{place}: un patrón se repite o se anida demasiado; corríjalo.</translation>
    </message>
    <message>
        <source>Type at least one phone, for example ɹ ˈeɪ n.</source>
        <translation>Escriba al menos un fono, por ejemplo ɹ ˈeɪ n.</translation>
    </message>
    <message>
        <source>“{sign}” in “{text}” is not a phone of this language; use {symbols}.</source>
        <translation>«{sign}», en «{text}», no es un fono de este idioma; use {symbols}.</translation>
    </message>
    <message>
        <source>{path} has {count} phones; list from 1 to {most_phones}.</source>
        <translation>{path} tiene {count} fonos; enumere de 1 a {most_phones}.</translation>
    </message>
    <message>
        <source>{path} needs a line that names its columns: {needed}.</source>
        <translation>{path} necesita una línea que nombre sus columnas: {needed}.</translation>
    </message>
    <message>
        <source>“{symbol}” is not a phone; write one in IPA, without stress</source>
        <translation>«{symbol}» no es un fono; escriba uno en AFI, sin acento</translation>
    </message>
    <message>
        <source>“{symbol}” is listed twice; remove one</source>
        <translation>«{symbol}» aparece dos veces; quite una</translation>
    </message>
    <message>
        <source>arpabet cannot be “{value}”; name English phones, as in N Y|N</source>
        <translation>arpabet no puede ser «{value}»; indique fonos ingleses, como en N Y|N</translation>
    </message>
    <message>
        <source>the variant “{variant}” is not in the table; add it</source>
        <translation>la variante «{variant}» no está en la tabla; añádala</translation>
    </message>
    <message>
        <source>{name} cannot be “{value}”; give a number from 0 to 1</source>
        <translation>{name} no puede ser «{value}»; indique un número de 0 a 1</translation>
    </message>
    <message>
        <source>a pattern may have {largest} symbols, {deepest} brackets deep; divide this one.</source>
        <translation>un patrón puede tener {largest} símbolos y {deepest} niveles de paréntesis; divida este.</translation>
    </message>
    <message>
        <source>a letter or a class</source>
        <translation>una letra o una clase</translation>
    </message>
    <message>
        <source>{operator} needs a letter or a class, and not a longer pattern.</source>
        <translation>{operator} necesita una letra o una clase, no un patrón más largo.</translation>
    </message>
    <message>
        <source>there is no class “{text}”; define it above, or use small letters.</source>
        <translation>no existe la clase «{text}»; defínala más arriba o use minúsculas.</translation>
    </message>
    <message>
        <source>write stress as 1 or 2 after the vowel, as in a1.</source>
        <translation>escriba el acento como 1 o 2 tras la vocal, como en a1.</translation>
    </message>
    <message>
        <source>words are read in small letters; write them so here.</source>
        <translation>las palabras se leen en minúsculas; escríbalas así aquí.</translation>
    </message>
    <message>
        <source>a stress</source>
        <translation>un acento</translation>
    </message>
    <message>
        <source>{ } cannot hold a stress or “!”; use ( | ).</source>
        <translation>{ } no puede contener un acento ni «!»; use ( | ).</translation>
    </message>
    <message>
        <source>a letter, a class or “}”</source>
        <translation>una letra, una clase o «}»</translation>
    </message>
    <message>
        <source>“{text}” is not one letter or phone; put spaces in, or use ( | ).</source>
        <translation>«{text}» no es una sola letra o fono; ponga espacios o use ( | ).</translation>
    </message>
    <message>
        <source>a class after the arrow needs one of the same size before it.</source>
        <translation>una clase tras la flecha necesita otra del mismo tamaño antes de ella.</translation>
    </message>
    <message>
        <source>the limit is {limit:,} characters.</source>
        <translation>el límite es de {limit} caracteres.</translation>
    </message>
    <message>
        <source>the limit is {limit} steps; join some.</source>
        <translation>el límite es de {limit} pasos; una algunos.</translation>
    </message>
    <message>
        <source>a class&apos;s name with a capital, or [exceptions] above this line</source>
        <translation>un nombre de clase con mayúscula, o [exceptions] antes de esta línea</translation>
    </message>
    <message>
        <source>a class such as {a e i}</source>
        <translation>una clase como {a e i}</translation>
    </message>
    <message>
        <source>letters, a class, or 0 for nothing</source>
        <translation>letras, una clase o 0 para nada</translation>
    </message>
    <message>
        <source># ( ) ? * + and ! belong in the context, after “/”.</source>
        <translation># ( ) ? * + y ! van en el contexto, después de «/».</translation>
    </message>
    <message>
        <source>a rule may change {limit} symbols; divide it.</source>
        <translation>una regla puede cambiar hasta {limit} símbolos; divídala.</translation>
    </message>
    <message>
        <source>the rules are over {limit:,} symbols; list words under [exceptions].</source>
        <translation>las reglas superan los {limit} símbolos; ponga las palabras en [exceptions].</translation>
    </message>
    <message>
        <source>a rule belongs to a [step], not to [exceptions].</source>
        <translation>una regla va en un [paso], no en [exceptions].</translation>
    </message>
    <message>
        <source>an exception is one word, “=” and how it is said.</source>
        <translation>una excepción es una palabra, «=» y cómo se dice.</translation>
    </message>
    <message>
        <source>the end of the line</source>
        <translation>el final de la línea</translation>
    </message>
    <message>
        <source>a step&apos;s options are “syllables” and “across words”.</source>
        <translation>las opciones de un paso son «syllables» y «across words».</translation>
    </message>
    <message>
        <source>“_”, which stands for what is rewritten</source>
        <translation>«_», que representa lo que se reescribe</translation>
    </message>
    <message>
        <source>another spelling, or phones between slashes</source>
        <translation>otra grafía, o fonos entre barras</translation>
    </message>
    <message>
        <source>by the end of this step a word is many times its length; insert less.</source>
        <translation>al final de este paso una palabra multiplica su longitud; inserte menos.</translation>
    </message>
    <message>
        <source>{file}, line {line}, column {column}: {reason}</source>
        <translation>{file}, línea {line}, columna {column}: {reason}</translation>
    </message>
    <message>
        <source>expected {wanted}, but found {found}.</source>
        <translation>se esperaba {wanted}, pero se ha encontrado {found}.</translation>
    </message>
    <message>
        <source>The text is over the limit of {max_characters:,} characters.</source>
        <translation>El texto supera el límite de {max_characters} caracteres.</translation>
    </message>
    <message>
        <source>{place}: put the text inside &lt;speak&gt;.</source>
        <translation>{place}: ponga el texto dentro de &lt;speak&gt;.</translation>
    </message>
    <message>
        <source>{place}: &lt;{tag}&gt; needs the attribute {required}.</source>
        <translation>{place}: &lt;{tag}&gt; necesita el atributo {required}.</translation>
    </message>
    <message>
        <source>lexicons are not fetched; import them into your dictionary</source>
        <translation>los léxicos no se descargan; impórtelos en su diccionario</translation>
    </message>
    <message>
        <source>it is kept as an event</source>
        <translation>se conserva como evento</translation>
    </message>
    <message>
        <source>its text is spoken as it is</source>
        <translation>su texto se dice tal cual</translation>
    </message>
    <message>
        <source>&lt;{tag}&gt; is not SSML, so {fate}</source>
        <translation>&lt;{tag}&gt; no es SSML, así que {fate}</translation>
    </message>
    <message>
        <source>the attribute {name} of &lt;{tag}&gt; has no effect</source>
        <translation>el atributo {name} de &lt;{tag}&gt; no tiene efecto</translation>
    </message>
    <message>
        <source>{place}: {error} Any text in &lt;audio&gt; is said instead.</source>
        <translation>{place}: {error} En su lugar se dice el texto que haya en &lt;audio&gt;.</translation>
    </message>
    <message>
        <source>{place}: use the alphabet ipa, x-sampa or x-arpabet.</source>
        <translation>{place}: use el alfabeto ipa, x-sampa o x-arpabet.</translation>
    </message>
    <message>
        <source>{place}: a word may have up to {most_phones} phones.</source>
        <translation>{place}: una palabra puede tener hasta {most_phones} fonos.</translation>
    </message>
    <message>
        <source>{place}: “{written}” is no known {kind}; it is read as usual.</source>
        <translation>{place}: «{written}» no se reconoce como {kind}; se lee de la forma habitual.</translation>
    </message>
    <message>
        <source>a time of up to {limit} s, such as 700ms or 2s</source>
        <translation>un tiempo de hasta {limit} s, como 700ms o 2s</translation>
    </message>
    <message>
        <source>a time such as 700ms or 2s</source>
        <translation>un tiempo como 700ms o 2s</translation>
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
        <translation>objetivos como (0%,+2st) (100%,-10%)</translation>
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
        <translation>{place}: {name} no puede ser «{text}»; indique {example}.</translation>
    </message>
    <message>
        <source>Entona cannot tell which phones of the tier “{name}” are vowels, so it cannot divide them into syllables.</source>
        <translation>Entona no sabe qué fonos de la capa «{name}» son vocales, así que no puede agruparlos en sílabas.</translation>
    </message>
    <message>
        <source>Not all of your dictionary is used: {fault}</source>
        <translation>No se usa todo su diccionario: {fault}</translation>
    </message>
    <message>
        <source>There is nothing to say in “{text}”; type some words.</source>
        <translation>No hay nada que decir en «{text}»; escriba alguna palabra.</translation>
    </message>
    <message>
        <source>The text is empty; type some words.</source>
        <translation>El texto está vacío; escriba alguna palabra.</translation>
    </message>
    <message>
        <source>Mend your dictionary first: {fault}</source>
        <translation>Corrija primero su diccionario: {fault}</translation>
    </message>
    <message>
        <source>A dictionary may have up to {most_entries:,} entries.</source>
        <translation>Un diccionario puede tener hasta {most_entries} entradas.</translation>
    </message>
    <message>
        <source>The word is missing; type it as it is written.</source>
        <translation>Falta la palabra; póngala tal como se escribe.</translation>
    </message>
    <message>
        <source>Give “{word}” either phones or an alias.</source>
        <translation>Dé a «{word}» o bien fonos o bien un alias.</translation>
    </message>
    <message>
        <source>The entry for “{word}” is too long; keep to {most_letters} letters, {most_phones} phones and an alias of {most_alias} letters.</source>
        <translation>La entrada de «{word}» es demasiado larga; no pase de {most_letters} letras, {most_phones} fonos y un alias de {most_alias} letras.</translation>
    </message>
    <message>
        <source>The entry for “{shown}” has an invisible character; type it again.</source>
        <translation>La entrada de «{shown}» tiene un carácter invisible; vuelva a escribirla.</translation>
    </message>
    <message>
        <source>{path} has over {most_entries:,} entries; keep the ones you need.</source>
        <translation>{path} tiene más de {most_entries} entradas; conserve las que necesite.</translation>
    </message>
    <message>
        <source>Cannot read {path}: {reason}.</source>
        <translation>No se puede leer {path}: {reason}.</translation>
    </message>
    <message>
        <source>With {count} steps, a pair can be {most} apart at most.</source>
        <translation>Con {count} pasos, la separación máxima de un par es de {most}.</translation>
    </message>
    <message>
        <source>There is no factor “{name}”; use {names}.</source>
        <translation>No hay ningún factor «{name}»; use {names}.</translation>
    </message>
    <message>
        <source>Give two answers, in the order of {usual}.</source>
        <translation>Indique dos respuestas, en este orden: {usual}.</translation>
    </message>
    <message>
        <source>Give a different letter or digit for each of the {count} answers, such as f,j.</source>
        <translation>Indique una letra o cifra distinta para cada una de las {count} respuestas, como f,j.</translation>
    </message>
    <message>
        <source>Give from 0 to {most} practice trials.</source>
        <translation>Indique de 0 a {most} ensayos de práctica.</translation>
    </message>
    <message>
        <source>Allow 0 or more replays.</source>
        <translation>Permita 0 o más reescuchas.</translation>
    </message>
    <message>
        <source>Give an interval and a pause from 0 to {longest:g} seconds.</source>
        <translation>Indique un intervalo y una pausa de 0 a {longest:g} segundos.</translation>
    </message>
    <message>
        <source>The sounds of a pair must be at least 1 step apart.</source>
        <translation>Los sonidos de un par deben estar separados al menos 1 paso.</translation>
    </message>
    <message>
        <source>{path} has several tables of sounds; give one of them, such as {name}.</source>
        <translation>{path} tiene varias tablas de sonidos; indique una de ellas, como {name}.</translation>
    </message>
    <message>
        <source>{path} has no column headed “file”; rename one.</source>
        <translation>{path} no tiene ninguna columna titulada «file»; cambie el nombre de una.</translation>
    </message>
    <message>
        <source>{path} has two columns “{name}”; rename one.</source>
        <translation>{path} tiene dos columnas «{name}»; cambie el nombre de una.</translation>
    </message>
    <message>
        <source>{path}, line {line}: there are more cells than headings.</source>
        <translation>{path}, línea {line}: hay más celdas que encabezados.</translation>
    </message>
    <message>
        <source>{path}, line {line}: there is no sound “{name}” beside the table.</source>
        <translation>{path}, línea {line}: no hay ningún sonido «{name}» junto a la tabla.</translation>
    </message>
    <message>
        <source>Sounds left out, as {path} does not list them: {n}.</source>
        <translation>Sonidos omitidos por no figurar en {path}: {n}.</translation>
    </message>
    <message>
        <source>stimuli</source>
        <translation>estímulos</translation>
    </message>
    <message>
        <source>The timeline can show up to {most} typed sentences at once.</source>
        <translation>La línea de tiempo puede mostrar hasta {most} frases escritas a la vez.</translation>
    </message>
    <message>
        <source>{error} Delete that file to go without it.</source>
        <translation>{error} Borre ese archivo para prescindir de él.</translation>
    </message>
    <message>
        <source>{name} cannot be “{value}”; give a number from {low:g} to {high:g}{unit}.</source>
        <translation>{name} no puede ser «{value}»; indique un número de {low:g} a {high:g}{unit}.</translation>
    </message>
    <message>
        <source>the connection to {address} failed ({error}); connect to the internet and try again, or give a folder that holds the model instead</source>
        <translation>ha fallado la conexión con {address} ({error}); conéctese a internet y vuelva a intentarlo, o indique una carpeta que contenga el modelo</translation>
    </message>
    <message>
        <source>Downloading {repository} needs {size}, and the disk of {folder} has {free} free; make room on it.</source>
        <translation>Descargar {repository} requiere {size}, y el disco de {folder} tiene {free} libres; libere espacio.</translation>
    </message>
    <message>
        <source>HF_HUB_OFFLINE is set; unset it, or give a folder that holds the model instead</source>
        <translation>HF_HUB_OFFLINE está definida; quítela, o indique una carpeta que contenga el modelo</translation>
    </message>
    <message>
        <source>Cannot download {repository}: {reason}.</source>
        <translation>No se puede descargar {repository}: {reason}.</translation>
    </message>
    <message>
        <source>the hub answered with HTTP {status}; try again later, or give a folder that holds the model instead</source>
        <translation>el servidor ha respondido con HTTP {status}; inténtelo más tarde, o indique una carpeta que contenga el modelo</translation>
    </message>
    <message>
        <source>the hub has no such model, or refuses access to it (HTTP {status}); check the name, or give a folder that holds the model instead</source>
        <translation>el servidor no tiene ese modelo o deniega el acceso (HTTP {status}); compruebe el nombre, o indique una carpeta que contenga el modelo</translation>
    </message>
    <message>
        <source>{place}: the words take {needed:.1f} s, and cannot be said in {room:.2g} s; change the duration.</source>
        <translation>{place}: las palabras duran {needed:.1f} s y no se pueden decir en {room:.2g} s; cambie la duración.</translation>
    </message>
    <message>
        <source>{path} has phones that Entona cannot identify in this language: {names}. To align with them, give the file to `annotate --dictionary`.</source>
        <translation>{path} tiene fonos que Entona no puede identificar en este idioma: {names}. Para alinear con ellos, pase el archivo a `annotate --dictionary`.</translation>
    </message>
    <message>
        <source>The voice “{name}” has no sentence with those sounds.</source>
        <translation>La voz «{name}» no tiene ninguna frase con esos sonidos.</translation>
    </message>
    <message>
        <source>“{listener}” and “{other}” tuned different weights or sounds, so their answers cannot be merged.</source>
        <translation>«{listener}» y «{other}» ajustaron pesos o sonidos distintos, así que sus respuestas no se pueden combinar.</translation>
    </message>
    <message>
        <source>a round has impossible candidates</source>
        <translation>una ronda tiene candidatos imposibles</translation>
    </message>
    <message>
        <source>its cluster or strategy is unknown</source>
        <translation>su grupo o su estrategia son desconocidos</translation>
    </message>
    <message>
        <source>it has an answer that was not asked for</source>
        <translation>tiene una respuesta que no se pidió</translation>
    </message>
    <message>
        <source>The cepstral distance to the real takes of {sentences} sentences that were left out goes from {before:.3f} dB to {after:.3f} dB.</source>
        <translation>La distancia cepstral a las tomas reales de {sentences} frases reservadas pasa de {before:.3f} dB a {after:.3f} dB.</translation>
    </message>
    <message>
        <source>There is no tuning method “{learner}”; choose {known}.</source>
        <translation>No existe el método de ajuste «{learner}»; elija {known}.</translation>
    </message>
    <message>
        <source>The voice “{name}” has {count} recordings, and tuning from data needs {fewest_recordings}; record more, or tune it by ear.</source>
        <translation>La voz «{name}» tiene {count} grabaciones, y el ajuste con datos necesita {fewest_recordings}; grabe más o ajústela de oído.</translation>
    </message>
    <message>
        <source>Pins: {pins}. They are cheaper than {before:.0%} of their rivals now, and would be cheaper than {after:.0%}.</source>
        <translation>Unidades fijadas: {pins}. Ahora cuestan menos que el {before:.0%} de sus rivales, y costarían menos que el {after:.0%}.</translation>
    </message>
    <message>
        <source>There are no pins to learn from; pin the units that you prefer first.</source>
        <translation>No hay unidades fijadas de las que aprender; fije primero las que prefiera.</translation>
    </message>
    <message>
        <source>The present weights already choose all that is pinned.</source>
        <translation>Los pesos actuales ya eligen todo lo que está fijado.</translation>
    </message>
    <message>
        <source>Two versions are called “{twice}”; give each a name of its own.</source>
        <translation>Dos versiones se llaman «{twice}»; dé a cada una su propio nombre.</translation>
    </message>
    <message>
        <source>{path} has no recordings.</source>
        <translation>{path} no tiene grabaciones.</translation>
    </message>
    <message>
        <source>{folder} already holds a test, and its results; choose a new folder.</source>
        <translation>{folder} ya contiene una prueba y sus resultados; elija una carpeta nueva.</translation>
    </message>
    <message>
        <source>{folder} holds no listening test; give the folder with {manifest}.</source>
        <translation>{folder} no contiene ninguna prueba de escucha; indique la carpeta que tiene {manifest}.</translation>
    </message>
    <message>
        <source>There is no test “{kind}”; use {kinds}.</source>
        <translation>No existe la prueba «{kind}»; use {kinds}.</translation>
    </message>
    <message>
        <source>Give from 2 to {most_choices} answers, such as statement,question.</source>
        <translation>Indique de 2 a {most_choices} respuestas, como afirmación,pregunta.</translation>
    </message>
    <message>
        <source>Each trial must be heard at least once.</source>
        <translation>Cada ensayo debe oírse al menos una vez.</translation>
    </message>
    <message>
        <source>A test compares from 2 to {most_conditions} versions.</source>
        <translation>Una prueba compara de 2 a {most_conditions} versiones.</translation>
    </message>
    <message>
        <source>A test may have {most_trials:,} trials; use fewer sounds.</source>
        <translation>Una prueba puede tener hasta {most_trials} ensayos; use menos sonidos.</translation>
    </message>
    <message>
        <source>No two versions have a sound of the same name to compare.</source>
        <translation>No hay dos versiones con un sonido del mismo nombre que comparar.</translation>
    </message>
    <message>
        <source>its sounds are not those of its conditions</source>
        <translation>sus sonidos no son los de sus condiciones</translation>
    </message>
    <message>
        <source>read the sounds in</source>
        <translation>leer los sonidos de</translation>
    </message>
    <message>
        <source>A page may hold {max_text_bytes} MB; use fewer sounds.</source>
        <translation>Una página puede contener hasta {max_text_bytes} MB; use menos sonidos.</translation>
    </message>
    <message>
        <source>{path} holds the results of another test, not of {folder}.</source>
        <translation>{path} contiene los resultados de otra prueba, no de {folder}.</translation>
    </message>
    <message>
        <source>it has an answer that the test does not ask for</source>
        <translation>tiene una respuesta que la prueba no pide</translation>
    </message>
    <message>
        <source>{folder} has no answers yet; take the test, or import results.</source>
        <translation>{folder} aún no tiene respuestas; haga la prueba o importe resultados.</translation>
    </message>
    <message>
        <source>flagged</source>
        <translation>señalado</translation>
    </message>
    <message>
        <source>excluded</source>
        <translation>excluido</translation>
    </message>
    <message>
        <source>Emphasise</source>
        <translation>Enfatizar</translation>
    </message>
    <message>
        <source>Continuation</source>
        <translation>Continuación</translation>
    </message>
    <message>
        <source>Statement</source>
        <translation>Afirmación</translation>
    </message>
    <message>
        <source>Cheerful</source>
        <translation>Alegre</translation>
    </message>
    <message>
        <source>Sad</source>
        <translation>Triste</translation>
    </message>
    <message>
        <source>Angry</source>
        <translation>Enfadado</translation>
    </message>
    <message>
        <source>Afraid</source>
        <translation>Asustado</translation>
    </message>
    <message>
        <source>Calm</source>
        <translation>Tranquilo</translation>
    </message>
    <message>
        <source>Catalan (Central)</source>
        <translation>Catalán (central)</translation>
    </message>
    <message>
        <source>English (American)</source>
        <translation>Inglés (americano)</translation>
    </message>
    <message>
        <source>Spanish (Castilian)</source>
        <translation>Español (de España)</translation>
    </message>
    <message>
        <source>Spanish (Latin American)</source>
        <translation>Español (de América)</translation>
    </message>
    <message>
        <source>short</source>
        <translation>corto</translation>
    </message>
    <message>
        <source>long</source>
        <translation>largo</translation>
    </message>
    <message>
        <source>low in pitch</source>
        <translation>tono grave</translation>
    </message>
    <message>
        <source>quiet</source>
        <translation>débil</translation>
    </message>
    <message>
        <source>loud</source>
        <translation>fuerte</translation>
    </message>
    <message>
        <source>low in F1</source>
        <translation>F1 bajo</translation>
    </message>
    <message>
        <source>high in F1</source>
        <translation>F1 alto</translation>
    </message>
    <message>
        <source>low in F2</source>
        <translation>F2 bajo</translation>
    </message>
    <message>
        <source>high in F2</source>
        <translation>F2 alto</translation>
    </message>
    <message>
        <source>low in F3</source>
        <translation>F3 bajo</translation>
    </message>
    <message>
        <source>high in F3</source>
        <translation>F3 alto</translation>
    </message>
    <message>
        <source>Shortest segment</source>
        <translation>Segmento más corto</translation>
    </message>
    <message>
        <source>Largest jump of period</source>
        <translation>Mayor salto de periodo</translation>
    </message>
    <message>
        <source>Fewest marks in a voiced phone</source>
        <translation>Mínimo de marcas en un fono sonoro</translation>
    </message>
    <message>
        <source>Least confidence of a phone</source>
        <translation>Confianza mínima de un fono</translation>
    </message>
    <message>
        <source>Furthest duration from the usual</source>
        <translation>Duración más alejada de la habitual</translation>
    </message>
    <message>
        <source>deviations</source>
        <translation>desviaciones</translation>
    </message>
    <message>
        <source>Largest shift of a whole tier</source>
        <translation>Mayor desfase de toda una capa</translation>
    </message>
    <message>
        <source>Largest shift of a boundary</source>
        <translation>Mayor desfase de una frontera</translation>
    </message>
    <message>
        <source>Longest run of doubled or halved marks</source>
        <translation>Tramo más largo de marcas al doble o a la mitad</translation>
    </message>
    <message>
        <source>Most peaks of one height</source>
        <translation>Máximo de picos de igual altura</translation>
    </message>
    <message>
        <source>Quietest speech</source>
        <translation>Habla más débil</translation>
    </message>
    <message>
        <source>Longest pause</source>
        <translation>Pausa más larga</translation>
    </message>
    <message>
        <source>Mean opinion score</source>
        <translation>Puntuación media de opinión</translation>
    </message>
    <message>
        <source>How natural does it sound?</source>
        <translation>¿Cómo valora su naturalidad?</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>Mala</translation>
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
        <translation>Buena</translation>
    </message>
    <message>
        <source>Excellent</source>
        <translation>Excelente</translation>
    </message>
    <message>
        <source>A/B preference</source>
        <translation>Preferencia A/B</translation>
    </message>
    <message>
        <source>Which sounds better?</source>
        <translation>¿Cuál suena mejor?</translation>
    </message>
    <message>
        <source>No preference</source>
        <translation>Sin preferencia</translation>
    </message>
    <message>
        <source>Identification</source>
        <translation>Identificación</translation>
    </message>
    <message>
        <source>What did you hear?</source>
        <translation>¿Qué ha oído?</translation>
    </message>
    <message>
        <source>Vowels</source>
        <comment>symbols</comment>
        <translation>Vocales</translation>
    </message>
    <message>
        <source>Stops and nasals</source>
        <comment>symbols</comment>
        <translation>Oclusivas y nasales</translation>
    </message>
    <message>
        <source>Fricatives</source>
        <comment>symbols</comment>
        <translation>Fricativas</translation>
    </message>
    <message>
        <source>Liquids and glides</source>
        <comment>symbols</comment>
        <translation>Líquidas y aproximantes</translation>
    </message>
    <message>
        <source>Marks</source>
        <comment>symbols</comment>
        <translation>Diacríticos</translation>
    </message>
    <message>
        <source>unusable</source>
        <comment>problem</comment>
        <translation>inutilizable</translation>
    </message>
    <message>
        <source>missing</source>
        <comment>problem</comment>
        <translation>ausente</translation>
    </message>
    <message>
        <source>silence</source>
        <comment>problem</comment>
        <translation>silencio</translation>
    </message>
    <message>
        <source>transcript mismatch</source>
        <comment>problem</comment>
        <translation>transcripción discordante</translation>
    </message>
    <message>
        <source>label mismatch</source>
        <comment>problem</comment>
        <translation>etiquetas discordantes</translation>
    </message>
    <message>
        <source>clipping</source>
        <comment>problem</comment>
        <translation>saturación</translation>
    </message>
    <message>
        <source>shifted boundaries</source>
        <comment>problem</comment>
        <translation>fronteras desplazadas</translation>
    </message>
    <message>
        <source>doubled marks</source>
        <comment>problem</comment>
        <translation>marcas duplicadas</translation>
    </message>
    <message>
        <source>halved marks</source>
        <comment>problem</comment>
        <translation>marcas a la mitad</translation>
    </message>
    <message>
        <source>unknown word</source>
        <comment>problem</comment>
        <translation>palabra desconocida</translation>
    </message>
    <message>
        <source>poor fit</source>
        <comment>problem</comment>
        <translation>mal ajuste</translation>
    </message>
    <message>
        <source>duration outlier</source>
        <comment>problem</comment>
        <translation>duración atípica</translation>
    </message>
    <message>
        <source>missing marks</source>
        <comment>problem</comment>
        <translation>faltan marcas</translation>
    </message>
    <message>
        <source>f0 range</source>
        <comment>problem</comment>
        <translation>F0 fuera de rango</translation>
    </message>
    <message>
        <source>short segment</source>
        <comment>problem</comment>
        <translation>segmento corto</translation>
    </message>
    <message>
        <source>period jump</source>
        <comment>problem</comment>
        <translation>salto de periodo</translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation>Analizando</translation>
    </message>
    <message>
        <source>Replace the label files of “{name}”?</source>
        <translation>¿Reemplazar los archivos de etiquetas de «{name}»?</translation>
    </message>
    <message>
        <source>Saving labels</source>
        <translation>Guardando las etiquetas</translation>
    </message>
    <message>
        <source>Saved {names}.</source>
        <translation>Se ha guardado: {names}.</translation>
    </message>
    <message>
        <source>The label files are up to date.</source>
        <translation>Los archivos de etiquetas están al día.</translation>
    </message>
    <message>
        <source>A recovery copy of your work was saved.</source>
        <translation>Se ha guardado una copia de recuperación de su trabajo.</translation>
    </message>
    <message>
        <source>Nothing is unsaved.</source>
        <translation>No hay nada sin guardar.</translation>
    </message>
    <message>
        <source>No recovery copy could be saved, so save your work now.</source>
        <translation>No se ha podido guardar una copia de recuperación; guarde su trabajo ahora.</translation>
    </message>
    <message>
        <source>Entona met a fault of its own ({kind}).</source>
        <translation>Entona ha sufrido un fallo interno ({kind}).</translation>
    </message>
    <message>
        <source>Autosave failed. {message}</source>
        <translation>Ha fallado el guardado automático. {message}</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sin título</translation>
    </message>
    <message>
        <source>Open {name}</source>
        <translation>Abrir {name}</translation>
    </message>
    <message>
        <source>Open Label File</source>
        <translation>Abrir archivo de etiquetas</translation>
    </message>
    <message>
        <source>Work on This File</source>
        <translation>Trabajar en este archivo</translation>
    </message>
    <message>
        <source>Add Its Tiers</source>
        <translation>Añadir sus capas</translation>
    </message>
    <message>
        <source>Open “{labels}” on “{name}”?</source>
        <translation>¿Abrir «{labels}» sobre «{name}»?</translation>
    </message>
    <message>
        <source>If you work on it, corrections are saved to it, and the recording’s other label files stay as they are. If you add its tiers, they are saved with the present labels.</source>
        <translation>Si trabaja en él, las correcciones se guardan en él, y los demás archivos de etiquetas de la grabación no se modifican. Si añade sus capas, se guardan con las etiquetas actuales.</translation>
    </message>
    <message>
        <source>Add {name}</source>
        <translation>Añadir {name}</translation>
    </message>
    <message>
        <source>Entona has not rewritten these labels, so there is no earlier version.</source>
        <translation>Entona no ha reescrito estas etiquetas, así que no hay ninguna versión anterior.</translation>
    </message>
    <message>
        <source>Before {time}</source>
        <translation>Antes de {time}</translation>
    </message>
    <message>
        <source>Restored {names}.</source>
        <translation>Se ha completado la restauración de {names}.</translation>
    </message>
    <message>
        <source>Save the corrections of “{name}” first?</source>
        <translation>¿Guardar antes las correcciones de «{name}»?</translation>
    </message>
    <message>
        <source>If not, only Undo brings them back.</source>
        <translation>Si no, solo se recuperan con Deshacer.</translation>
    </message>
    <message>
        <source>Open Label File…</source>
        <translation>Abrir archivo de etiquetas…</translation>
    </message>
    <message>
        <source>Choose the Recording of “{name}”</source>
        <translation>Elegir la grabación de «{name}»</translation>
    </message>
    <message>
        <source>Add Files</source>
        <translation>Añadir archivos</translation>
    </message>
    <message>
        <source>Type Text</source>
        <translation>Escribir texto</translation>
    </message>
    <message>
        <source>Save Project</source>
        <translation>Guardar proyecto</translation>
    </message>
    <message>
        <source>Entona project</source>
        <translation>Proyecto de Entona</translation>
    </message>
    <message>
        <source>The label files of “{name}” are not written until it is found.</source>
        <translation>Los archivos de etiquetas de «{name}» no se escribirán hasta que se encuentre.</translation>
    </message>
    <message>
        <source>Save the changes to “{name}”?</source>
        <translation>¿Guardar los cambios de «{name}»?</translation>
    </message>
    <message>
        <source>If not, they will be lost.</source>
        <translation>Si no, se perderán.</translation>
    </message>
    <message>
        <source>Don’t Save</source>
        <translation>No guardar</translation>
    </message>
    <message>
        <source>The corrections of “{name}” are not saved in the corpus.</source>
        <translation>Las correcciones de «{name}» no están guardadas en el corpus.</translation>
    </message>
    <message>
        <source>Save as a Project…</source>
        <translation>Guardar como proyecto…</translation>
    </message>
    <message>
        <source>A project can keep them.</source>
        <translation>Un proyecto puede conservarlas.</translation>
    </message>
    <message>
        <source>Entona ended before your changes to “{name}” were saved.</source>
        <translation>Entona se cerró antes de guardar los cambios de «{name}».</translation>
    </message>
    <message>
        <source>Recover your work?</source>
        <translation>¿Recuperar su trabajo?</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Recuperar</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Más tarde</translation>
    </message>
    <message>
        <source>“{name}” has changed on disk since this window read it.</source>
        <translation>«{name}» ha cambiado en el disco desde que esta ventana lo leyó.</translation>
    </message>
    <message>
        <source>Another window or program saved it. Replacing it loses those changes.</source>
        <translation>Lo ha guardado otra ventana u otro programa. Al reemplazarlo se pierden esos cambios.</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>Ejemplo</translation>
    </message>
    <message>
        <source>The project is saved, but {path} has gone or changed since it was opened. Put the original back, or export the audio before you quit.</source>
        <translation>El proyecto está guardado, pero {path} ha desaparecido o ha cambiado desde que se abrió. Reponga el original o exporte el audio antes de salir.</translation>
    </message>
    <message>
        <source>Autosave</source>
        <translation>Guardado automático</translation>
    </message>
    <message>
        <source>“{name}” was not applied, as the script changed meanwhile; try it again.</source>
        <translation>No se ha aplicado «{name}», porque el guion ha cambiado entretanto; inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>The settings are back to their defaults. {error}</source>
        <translation>La configuración ha vuelto a sus valores predeterminados. {error}</translation>
    </message>
    <message>
        <source>The take was stopped at {longest_take:.0f} s, and is not used.</source>
        <translation>La toma se ha detenido a los {longest_take:.0f} s y no se usa.</translation>
    </message>
    <message>
        <source>The microphone has stopped; plug it in or choose another, and record again.</source>
        <translation>El micrófono se ha detenido; conéctelo o elija otro, y vuelva a grabar.</translation>
    </message>
    <message>
        <source>There is no sound, as PortAudio is missing (on Debian, install libportaudio2); editing and export still work.</source>
        <translation>No hay sonido, porque falta PortAudio (en Debian, instale libportaudio2); se puede seguir editando y exportando.</translation>
    </message>
    <message>
        <source>There is no microphone; editing and export still work.</source>
        <translation>No hay micrófono; se puede seguir editando y exportando.</translation>
    </message>
    <message>
        <source>There is no sound device; editing and export still work.</source>
        <translation>No hay dispositivo de sonido; se puede seguir editando y exportando.</translation>
    </message>
    <message>
        <source>The microphone cannot record ({cause}); choose another microphone.</source>
        <translation>El micrófono no puede grabar ({cause}); elija otro micrófono.</translation>
    </message>
    <message>
        <source>The device cannot play ({cause}); choose another output device.</source>
        <translation>El dispositivo no puede reproducir ({cause}); elija otro dispositivo de salida.</translation>
    </message>
    <message>
        <source>There is no sound ({cause}); editing still works.</source>
        <translation>No hay sonido ({cause}); se puede seguir editando.</translation>
    </message>
    <message>
        <source>The sound device has stopped; choose another output device.</source>
        <translation>El dispositivo de sonido se ha detenido; elija otro dispositivo de salida.</translation>
    </message>
    <message>
        <source>Labels and edits keep their times. Corrected pitch marks are dropped.</source>
        <translation>Las etiquetas y las ediciones conservan sus tiempos. Las marcas de periodo corregidas se descartan.</translation>
    </message>
    <message>
        <source>Stream and Channel</source>
        <translation>Flujo y canal</translation>
    </message>
    <message>
        <source>Audio stream</source>
        <translation>Flujo de audio</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Canal</translation>
    </message>
    <message>
        <source>All channels</source>
        <translation>Todos los canales</translation>
    </message>
    <message>
        <source>1 (left)</source>
        <translation>1 (izquierdo)</translation>
    </message>
    <message>
        <source>2 (right)</source>
        <translation>2 (derecho)</translation>
    </message>
    <message>
        <source>Stream and Channel…</source>
        <translation>Flujo y canal…</translation>
    </message>
    <message>
        <source>Its new transcript is not aligned.</source>
        <translation>Su nueva transcripción no está alineada.</translation>
    </message>
    <message>
        <source>Its transcript is not aligned.</source>
        <translation>Su transcripción no está alineada.</translation>
    </message>
    <message>
        <source>This recording has no transcript.</source>
        <translation>Esta grabación no tiene transcripción.</translation>
    </message>
    <message>
        <source>Aligned as {language}</source>
        <translation>Alineada como {language}</translation>
    </message>
    <message>
        <source>{count} speakers</source>
        <translation>{count} hablantes</translation>
    </message>
    <message>
        <source>{count:,} Place to Check</source>
        <translation>{count} lugar por revisar</translation>
    </message>
    <message>
        <source>{count:,} Places to Check</source>
        <translation>{count} lugares por revisar</translation>
    </message>
    <message>
        <source>Add Transcript</source>
        <translation>Añadir la transcripción</translation>
    </message>
    <message>
        <source>Discard Transcript</source>
        <translation>Descartar la transcripción</translation>
    </message>
    <message>
        <source>Aligning {name}</source>
        <translation>Alineando {name}</translation>
    </message>
    <message>
        <source>Transcribe</source>
        <translation>Transcribir</translation>
    </message>
    <message>
        <source>Transcribing {name}</source>
        <translation>Transcribiendo {name}</translation>
    </message>
    <message>
        <source>Aligning was stopped. Undo again to remove the transcript.</source>
        <translation>Se ha detenido la alineación. Deshaga otra vez para quitar la transcripción.</translation>
    </message>
    <message>
        <source>Whisper recognises the speech on this computer. The sound is not sent anywhere.</source>
        <translation>Whisper reconoce el habla en este ordenador. El sonido no se envía a ninguna parte.</translation>
    </message>
    <message>
        <source>A Folder…</source>
        <translation>Una carpeta…</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>Detectar</translation>
    </message>
    <message>
        <source>One, or one in each channel</source>
        <translation>Uno, o uno en cada canal</translation>
    </message>
    <message>
        <source>Model Folder</source>
        <translation>Carpeta del modelo</translation>
    </message>
    <message>
        <source>{name} (download {size})</source>
        <translation>{name} (descarga de {size})</translation>
    </message>
    <message>
        <source>Download the model “{name}”?</source>
        <translation>¿Descargar el modelo «{name}»?</translation>
    </message>
    <message>
        <source>It is {size}, from huggingface.co. After that, transcribing needs no connection.</source>
        <translation>Son {size}, de huggingface.co. Después, transcribir no necesita conexión.</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>Descargar</translation>
    </message>
    <message>
        <source>Doubts</source>
        <translation>Dudas</translation>
    </message>
    <message>
        <source>Click one to hear it. Shift+Enter dismisses it; or type its words and realign.</source>
        <translation>Haga clic en una para oírla. Mayús+Intro la descarta; o escriba sus palabras y realinee.</translation>
    </message>
    <message>
        <source>Nothing is in doubt.</source>
        <translation>No hay nada dudoso.</translation>
    </message>
    <message>
        <source>Heard</source>
        <translation>Oído</translation>
    </message>
    <message>
        <source>Open documents</source>
        <translation>Documentos abiertos</translation>
    </message>
    <message>
        <source>That is cut already.</source>
        <translation>Eso ya está cortado.</translation>
    </message>
    <message>
        <source>Delete Speech</source>
        <translation>Eliminar el habla</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Cortar</translation>
    </message>
    <message>
        <source>Text has no sound to paste into a recording. Press F2 to correct the transcript, or F7 to replace words with new speech.</source>
        <translation>Un texto no tiene sonido que pegar en una grabación. Pulse F2 para corregir la transcripción, o F7 para reemplazar palabras con habla nueva.</translation>
    </message>
    <message>
        <source>There is nothing to paste.</source>
        <translation>No hay nada que pegar.</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>The script changed meanwhile; try it again.</source>
        <translation>El guion ha cambiado entretanto; inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>Move Speech</source>
        <translation>Mover el habla</translation>
    </message>
    <message>
        <source>Copy Speech</source>
        <translation>Copiar el habla</translation>
    </message>
    <message>
        <source>{number:,} of {count:,}</source>
        <translation>{number:,} de {count:,}</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>No se encuentra</translation>
    </message>
    <message>
        <source>(no words)</source>
        <translation>(sin palabras)</translation>
    </message>
    <message>
        <source>Double-click to restore what was cut or silenced here</source>
        <translation>Doble clic para restaurar lo que se cortó o silenció aquí</translation>
    </message>
    <message>
        <source>This word was replaced; Edit › Restore Recorded Words brings back what was said</source>
        <translation>Esta palabra se ha reemplazado; Editar › Restaurar las palabras grabadas recupera lo que se dijo</translation>
    </message>
    <message>
        <source>Click a word to go there, drag to select, and drag a selection to move it</source>
        <translation>Haga clic en una palabra para ir allí, arrastre para seleccionar y arrastre una selección para moverla</translation>
    </message>
    <message>
        <source>{name} (missing)</source>
        <translation>{name} (no se encuentra)</translation>
    </message>
    <message>
        <source>Looking for other takes</source>
        <translation>Buscando otras tomas</translation>
    </message>
    <message>
        <source>No open recording says “{words}” anywhere else.</source>
        <translation>Ninguna grabación abierta dice «{words}» en otro lugar.</translation>
    </message>
    <message>
        <source>Swap Take</source>
        <translation>Cambiar la toma</translation>
    </message>
    <message>
        <source>Other Takes…</source>
        <translation>Otras tomas…</translation>
    </message>
    <message>
        <source>Edit to Match a Text File</source>
        <translation>Editar según un archivo de texto</translation>
    </message>
    <message>
        <source>Transcripts (*.txt *.md *.srt *.vtt)</source>
        <translation>Transcripciones (*.txt *.md *.srt *.vtt)</translation>
    </message>
    <message>
        <source>The script already matches {name}.</source>
        <translation>El guion ya coincide con {name}.</translation>
    </message>
    <message>
        <source>Fade In</source>
        <translation>Fundido de entrada</translation>
    </message>
    <message>
        <source>Fade Out</source>
        <translation>Fundido de salida</translation>
    </message>
    <message>
        <source>Silence to Room Tone</source>
        <translation>Silenciar con sonido ambiente</translation>
    </message>
    <message>
        <source>Tidy</source>
        <translation>Limpieza</translation>
    </message>
    <message>
        <source>Find Fillers and Repeats</source>
        <translation>Buscar muletillas y repeticiones</translation>
    </message>
    <message>
        <source>Edit to Match a Text File…</source>
        <translation>Editar según un archivo de texto…</translation>
    </message>
    <message>
        <source>Filler</source>
        <translation>Muletilla</translation>
    </message>
    <message>
        <source>Repeat</source>
        <translation>Repetición</translation>
    </message>
    <message>
        <source>False start</source>
        <translation>Falso comienzo</translation>
    </message>
    <message>
        <source>Other sound</source>
        <translation>Otro sonido</translation>
    </message>
    <message>
        <source>Fillers and repeats</source>
        <translation>Muletillas y repeticiones</translation>
    </message>
    <message>
        <source>Hear</source>
        <translation>Oír</translation>
    </message>
    <message>
        <source>Hear Without</source>
        <translation>Oír sin ello</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Remove All Ticked</source>
        <translation>Quitar todo lo marcado</translation>
    </message>
    <message>
        <source>Finding fillers and repeats</source>
        <translation>Buscando muletillas y repeticiones</translation>
    </message>
    <message>
        <source>Ticked: {ticked} of {count}.</source>
        <translation>Marcados: {ticked} de {count}.</translation>
    </message>
    <message>
        <source>Looking…</source>
        <translation>Buscando…</translation>
    </message>
    <message>
        <source>No fillers, repeats or false starts were found.</source>
        <translation>No se han encontrado muletillas, repeticiones ni falsos comienzos.</translation>
    </message>
    <message>
        <source>The recording has no words yet; transcribe it, or give it a transcript.</source>
        <translation>La grabación aún no tiene palabras; transcríbala o dele una transcripción.</translation>
    </message>
    <message>
        <source>Remove Filler or Repeat</source>
        <translation>Quitar la muletilla o repetición</translation>
    </message>
    <message>
        <source>Remove Fillers and Repeats</source>
        <translation>Quitar las muletillas y repeticiones</translation>
    </message>
    <message>
        <source>{seconds:.1f} s, not in the transcript</source>
        <translation>{seconds:.1f} s, no está en la transcripción</translation>
    </message>
    <message>
        <source>Sentences</source>
        <translation>Frases</translation>
    </message>
    <message>
        <source>Double-click to restore it</source>
        <translation>Doble clic para restaurarlo</translation>
    </message>
    <message>
        <source>Click or drag to select sentences</source>
        <translation>Haga clic o arrastre para seleccionar frases</translation>
    </message>
    <message>
        <source>{seconds:.2f} s cut</source>
        <translation>{seconds:.2f} s cortados</translation>
    </message>
    <message>
        <source>{seconds:.2f} s silenced</source>
        <translation>{seconds:.2f} s silenciados</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>(ninguna)</translation>
    </message>
    <message>
        <source>(pause)</source>
        <translation>(pausa)</translation>
    </message>
    <message>
        <source>Keep Mine</source>
        <translation>Conservar la mía</translation>
    </message>
    <message>
        <source>Take Theirs</source>
        <translation>Tomar la otra</translation>
    </message>
    <message>
        <source>Open a recording first.</source>
        <translation>Abra antes una grabación.</translation>
    </message>
    <message>
        <source>{title} runs on beyond the sound; is it of this recording?</source>
        <translation>{title} sigue más allá del sonido; ¿es de esta grabación?</translation>
    </message>
    <message>
        <source>Reading the labels</source>
        <translation>Leyendo las etiquetas</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>Comparando</translation>
    </message>
    <message>
        <source>Theirs</source>
        <translation>La otra</translation>
    </message>
    <message>
        <source>Click to select this difference</source>
        <translation>Clic para seleccionar esta diferencia</translation>
    </message>
    <message>
        <source>That is the corpus itself; choose the folder of the other labels.</source>
        <translation>Ese es el propio corpus; elija la carpeta de las otras etiquetas.</translation>
    </message>
    <message>
        <source>No label file in {folder} is named after a recording of the corpus.</source>
        <translation>Ningún archivo de etiquetas de {folder} lleva el nombre de una grabación del corpus.</translation>
    </message>
    <message>
        <source>{folder} has no labels for: {names}</source>
        <translation>{folder} no tiene etiquetas para: {names}</translation>
    </message>
    <message>
        <source>Not compared: {names}. {error}</source>
        <translation>Sin comparar: {names}. {error}</translation>
    </message>
    <message>
        <source>Files that have no labels yet get their phones in this alphabet, and the statistics use it. No label file is changed.</source>
        <translation>Los archivos que aún no tienen etiquetas reciben sus fonos en este alfabeto, que también usan las estadísticas. No se modifica ningún archivo de etiquetas.</translation>
    </message>
    <message>
        <source>Alphabet of the Corpus</source>
        <translation>Alfabeto del corpus</translation>
    </message>
    <message>
        <source>That of its label files</source>
        <translation>El de sus archivos de etiquetas</translation>
    </message>
    <message>
        <source>Alphabet</source>
        <translation>Alfabeto</translation>
    </message>
    <message>
        <source>Someone else has changed the status or note of “{name}” too.</source>
        <translation>Otra persona también ha cambiado el estado o la nota de «{name}».</translation>
    </message>
    <message>
        <source>Someone else has changed the transcript of “{name}” too.</source>
        <translation>Otra persona también ha cambiado la transcripción de «{name}».</translation>
    </message>
    <message>
        <source>Theirs: {text}</source>
        <translation>La otra: {text}</translation>
    </message>
    <message>
        <source>Mine: {text}</source>
        <translation>La mía: {text}</translation>
    </message>
    <message>
        <source>The one that you do not choose is added to the file’s note.</source>
        <translation>La versión que no elija se añade a la nota del archivo.</translation>
    </message>
    <message>
        <source>Keep Theirs</source>
        <translation>Conservar la otra</translation>
    </message>
    <message>
        <source>Use Mine</source>
        <translation>Usar la mía</translation>
    </message>
    <message>
        <source>It learns from the recordings, from the checked files ({checked:,}) and from locked boundaries. The unchecked files are then aligned again and saved. Labels that a person made stay as they are, and each file keeps its earlier version.</source>
        <translation>Aprende de las grabaciones, de los archivos revisados ({checked}) y de las fronteras bloqueadas. Después, los archivos sin revisar se realinean y se guardan. Las etiquetas hechas por una persona no se modifican, y cada archivo conserva su versión anterior.</translation>
    </message>
    <message>
        <source>Train the aligner on this corpus?</source>
        <translation>¿Entrenar el alineador con este corpus?</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>Entrenar</translation>
    </message>
    <message>
        <source>Training the aligner</source>
        <translation>Entrenando el alineador</translation>
    </message>
    <message>
        <source>The labels stay as they are. Your choice is kept in the tier’s name.</source>
        <translation>Las etiquetas no se modifican. Su elección se guarda en el nombre de la capa.</translation>
    </message>
    <message>
        <source>Alphabet of the Tier</source>
        <translation>Alfabeto de la capa</translation>
    </message>
    <message>
        <source>As detected: {name}</source>
        <translation>El detectado: {name}</translation>
    </message>
    <message>
        <source>Written in</source>
        <translation>Escrita en</translation>
    </message>
    <message>
        <source>Set Alphabet</source>
        <translation>Definir el alfabeto</translation>
    </message>
    <message>
        <source>The tier’s present alphabet is {name}.</source>
        <translation>El alfabeto actual de la capa es {name}.</translation>
    </message>
    <message>
        <source>Convert Phones</source>
        <translation>Convertir los fonos</translation>
    </message>
    <message>
        <source>Convert</source>
        <translation>Convertir</translation>
    </message>
    <message>
        <source>Convert to</source>
        <translation>Convertir a</translation>
    </message>
    <message>
        <source>That holds for this file only. {error}</source>
        <translation>Eso vale solo para este archivo. {error}</translation>
    </message>
    <message>
        <source>Reading the closed lists</source>
        <translation>Leyendo las listas cerradas</translation>
    </message>
    <message>
        <source>One label on each line, for every tier of this name in the corpus.</source>
        <translation>Una etiqueta en cada línea, para todas las capas del corpus con este nombre.</translation>
    </message>
    <message>
        <source>One label on each line, for every tier of this name in the folder.</source>
        <translation>Una etiqueta en cada línea, para todas las capas de la carpeta con este nombre.</translation>
    </message>
    <message>
        <source>Closed List of “{tier}”</source>
        <translation>Lista cerrada de «{tier}»</translation>
    </message>
    <message>
        <source>The present list</source>
        <translation>La lista actual</translation>
    </message>
    <message>
        <source>No list: any label</source>
        <translation>Sin lista: cualquier etiqueta</translation>
    </message>
    <message>
        <source>The labels in this tier</source>
        <translation>Las etiquetas de esta capa</translation>
    </message>
    <message>
        <source>{system} tones</source>
        <translation>Tonos de {system}</translation>
    </message>
    <message>
        <source>{system} break indices</source>
        <translation>Índices de separación de {system}</translation>
    </message>
    <message>
        <source>Click a boundary first, or reach one with Alt+Left and Alt+Right.</source>
        <translation>Haga clic antes en una frontera, o llegue a una con Alt+Izquierda y Alt+Derecha.</translation>
    </message>
    <message>
        <source>Click a point first, or reach one with Alt+Left and Alt+Right.</source>
        <translation>Haga clic antes en un punto, o llegue a uno con Alt+Izquierda y Alt+Derecha.</translation>
    </message>
    <message>
        <source>Click a mark first, or reach one with Alt+Left and Alt+Right.</source>
        <translation>Haga clic antes en una marca, o llegue a una con Alt+Izquierda y Alt+Derecha.</translation>
    </message>
    <message>
        <source>It cannot pass its neighbour.</source>
        <translation>No puede ir más allá del elemento vecino.</translation>
    </message>
    <message>
        <source>Allowed labels</source>
        <translation>Etiquetas permitidas</translation>
    </message>
    <message>
        <source>↓ Add “{label}” to the list</source>
        <translation>↓ Añadir «{label}» a la lista</translation>
    </message>
    <message>
        <source>Enter keeps, Tab goes on, Esc cancels</source>
        <translation>Intro confirma, Tab avanza, Esc cancela</translation>
    </message>
    <message>
        <source>Typing edits the label</source>
        <translation>Escribir edita la etiqueta</translation>
    </message>
    <message>
        <source>Typing a listed label adds a point</source>
        <translation>Escribir una etiqueta de la lista añade un punto</translation>
    </message>
    <message>
        <source>Letters are commands: {title}</source>
        <translation>Las letras son órdenes: {title}</translation>
    </message>
    <message>
        <source>Letters are commands</source>
        <translation>Las letras son órdenes</translation>
    </message>
    <message>
        <source>Remove Target</source>
        <translation>Quitar el objetivo</translation>
    </message>
    <message>
        <source>Targets</source>
        <translation>Objetivos</translation>
    </message>
    <message>
        <source>Select Next Target</source>
        <translation>Seleccionar el objetivo siguiente</translation>
    </message>
    <message>
        <source>Select Previous Target</source>
        <translation>Seleccionar el objetivo anterior</translation>
    </message>
    <message>
        <source>Type Target’s Time and Value</source>
        <translation>Escribir el tiempo y el valor del objetivo</translation>
    </message>
    <message>
        <source>Go to Target Table</source>
        <translation>Ir a la tabla de objetivos</translation>
    </message>
    <message>
        <source>Export Targets…</source>
        <translation>Exportar los objetivos…</translation>
    </message>
    <message>
        <source>The target is in a voiceless sound, so it cannot be measured.</source>
        <translation>El objetivo está en un sonido sordo, así que no se puede medir.</translation>
    </message>
    <message>
        <source>Set Target Value</source>
        <translation>Definir el valor del objetivo</translation>
    </message>
    <message>
        <source>Set Target Time</source>
        <translation>Definir el tiempo del objetivo</translation>
    </message>
    <message>
        <source>This sentence has no targets; drag a curve, or stylise it first.</source>
        <translation>Esta frase no tiene objetivos; arrastre una curva o estilícela antes.</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Parámetro</translation>
    </message>
    <message>
        <source>Stylise</source>
        <translation>Estilizar</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Reproducir</translation>
    </message>
    <message>
        <source>Targets: {count}</source>
        <translation>Objetivos: {count}</translation>
    </message>
    <message>
        <source>&amp;Add Factor</source>
        <translation>&amp;Añadir factor</translation>
    </message>
    <message>
        <source>Other Targets</source>
        <translation>Otros objetivos</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Todo</translation>
    </message>
    <message>
        <source>{track} Target&apos;s Time</source>
        <translation>Tiempo del objetivo ({track})</translation>
    </message>
    <message>
        <source>{track} Target&apos;s Height</source>
        <translation>Altura del objetivo ({track})</translation>
    </message>
    <message>
        <source>Continuum</source>
        <translation>Continuo</translation>
    </message>
    <message>
        <source>The same speaker</source>
        <translation>El mismo hablante</translation>
    </message>
    <message>
        <source>A man as a woman</source>
        <translation>De hombre a mujer</translation>
    </message>
    <message>
        <source>A woman as a man</source>
        <translation>De mujer a hombre</translation>
    </message>
    <message>
        <source>A woman as a child</source>
        <translation>De mujer a niño</translation>
    </message>
    <message>
        <source>A larger speaker</source>
        <translation>Un hablante más corpulento</translation>
    </message>
    <message>
        <source>A smaller speaker</source>
        <translation>Un hablante más menudo</translation>
    </message>
    <message>
        <source>The median pitch is now {median:.1f} Hz.</source>
        <translation>La mediana del tono es ahora de {median:.1f} Hz.</translation>
    </message>
    <message>
        <source>Formant scale</source>
        <translation>Escala de formantes</translation>
    </message>
    <message>
        <source>Pitch median</source>
        <translation>Mediana del tono</translation>
    </message>
    <message>
        <source>Pitch range</source>
        <translation>Rango tonal</translation>
    </message>
    <message>
        <source>At the middle</source>
        <translation>En el punto medio</translation>
    </message>
    <message>
        <source>Show {track} Lane</source>
        <translation>Mostrar la pista {track}</translation>
    </message>
    <message>
        <source>Set {track}</source>
        <translation>Definir {track}</translation>
    </message>
    <message>
        <source>Shift {track}</source>
        <translation>Desplazar {track}</translation>
    </message>
    <message>
        <source>Flatten {track}</source>
        <translation>Aplanar {track}</translation>
    </message>
    <message>
        <source>Smooth {track}</source>
        <translation>Suavizar {track}</translation>
    </message>
    <message>
        <source>Reset {track}</source>
        <translation>Restablecer {track}</translation>
    </message>
    <message>
        <source>Answer as soon as you know.</source>
        <translation>Responda en cuanto lo sepa.</translation>
    </message>
    <message>
        <source>Listen to the end, then answer.</source>
        <translation>Escuche hasta el final y luego responda.</translation>
    </message>
    <message>
        <source>Space plays it again.</source>
        <translation>Espacio lo repite.</translation>
    </message>
    <message>
        <source>Replays for each trial: {count}.</source>
        <translation>Reescuchas por ensayo: {count}.</translation>
    </message>
    <message>
        <source>Version {number}</source>
        <translation>Versión {number}</translation>
    </message>
    <message>
        <source>Save as Version</source>
        <translation>Guardar como versión</translation>
    </message>
    <message>
        <source>Replace the version “{name}”?</source>
        <translation>¿Reemplazar la versión «{name}»?</translation>
    </message>
    <message>
        <source>Undo brings it back.</source>
        <translation>Deshacer la recupera.</translation>
    </message>
    <message>
        <source>Save Version “{name}”</source>
        <translation>Guardar la versión «{name}»</translation>
    </message>
    <message>
        <source>Switch to “{name}”</source>
        <translation>Cambiar a «{name}»</translation>
    </message>
    <message>
        <source>Rename Version</source>
        <translation>Renombrar la versión</translation>
    </message>
    <message>
        <source>Rename Version “{name}”</source>
        <translation>Renombrar la versión «{name}»</translation>
    </message>
    <message>
        <source>Delete Version “{name}”</source>
        <translation>Eliminar la versión «{name}»</translation>
    </message>
    <message>
        <source>Hide Version “{name}”</source>
        <translation>Ocultar la versión «{name}»</translation>
    </message>
    <message>
        <source>Overlay Version “{name}”</source>
        <translation>Superponer la versión «{name}»</translation>
    </message>
    <message>
        <source>Versions</source>
        <translation>Versiones</translation>
    </message>
    <message>
        <source>Save as Version…</source>
        <translation>Guardar como versión…</translation>
    </message>
    <message>
        <source>Go to Versions</source>
        <translation>Ir a las versiones</translation>
    </message>
    <message>
        <source>Play Version</source>
        <translation>Reproducir la versión</translation>
    </message>
    <message>
        <source>Switch to Version</source>
        <translation>Cambiar a la versión</translation>
    </message>
    <message>
        <source>Overlay or Hide Version</source>
        <translation>Superponer u ocultar la versión</translation>
    </message>
    <message>
        <source>Rename Version…</source>
        <translation>Renombrar la versión…</translation>
    </message>
    <message>
        <source>Delete Version</source>
        <translation>Eliminar la versión</translation>
    </message>
    <message>
        <source>Switch To</source>
        <translation>Usar</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Guardar…</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Renombrar…</translation>
    </message>
    <message>
        <source>Tick a version to overlay its curves.</source>
        <translation>Marque una versión para superponer sus curvas.</translation>
    </message>
    <message>
        <source>Checking the limits</source>
        <translation>Comprobando los límites</translation>
    </message>
    <message>
        <source>{seconds:.3f} s long</source>
        <translation>dura {seconds:.3f} s</translation>
    </message>
    <message>
        <source>{value} at {time:.3f} s</source>
        <translation>{value} en {time:.3f} s</translation>
    </message>
    <message>
        <source>For a command, press Esc and add Ctrl+Alt to its letter: Ctrl+Alt+R realigns</source>
        <translation>Para un comando, pulse Esc y añada Ctrl+Alt a su letra: Ctrl+Alt+R realinea</translation>
    </message>
    <message>
        <source>Zoom in to {seconds:g} s to see the timbre</source>
        <translation>Amplíe hasta {seconds:g} s para ver el timbre</translation>
    </message>
    <message>
        <source>Drag the line to change the timbre, or here to select</source>
        <translation>Arrastre la línea para cambiar el timbre, o aquí para seleccionar</translation>
    </message>
    <message>
        <source>Drag to select. Reset Timbre removes the morphed spectrum</source>
        <translation>Arrastre para seleccionar. Restablecer el timbre quita el espectro del morphing</translation>
    </message>
    <message>
        <source>Formant Scale</source>
        <translation>Escala de formantes</translation>
    </message>
    <message>
        <source>Tilt</source>
        <translation>Pendiente</translation>
    </message>
    <message>
        <source>dB/octave</source>
        <translation>dB/octava</translation>
    </message>
    <message>
        <source>Breathiness</source>
        <translation>Voz soplada</translation>
    </message>
    <message>
        <source>Creak</source>
        <translation>Laringalización</translation>
    </message>
    <message>
        <source>Low-Pass</source>
        <translation>Paso bajo</translation>
    </message>
    <message>
        <source>Hum</source>
        <translation>Tarareo</translation>
    </message>
    <message>
        <source>Morphed Spectrum</source>
        <translation>Espectro del morphing</translation>
    </message>
</context>
</TS>
