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
        <source>Statistics…</source>
        <translation>Estadísticas…</translation>
    </message>
    <message>
        <source>Build Voice…</source>
        <translation>Crear voz…</translation>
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
        <source>Labels</source>
        <translation>Etiquetas</translation>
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
        <source>Undo</source>
        <translation>Deshacer</translation>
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
        <source>Export Figure</source>
        <translation>Exportar figura</translation>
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
        <source>Click a boundary first, or reach one with [ and ].</source>
        <translation>Haga clic antes en una frontera, o llegue a una con [ y ].</translation>
    </message>
    <message>
        <source>Click a point first, or reach one with [ and ].</source>
        <translation>Haga clic antes en un punto, o llegue a uno con [ y ].</translation>
    </message>
    <message>
        <source>Click a mark first, or reach one with [ and ].</source>
        <translation>Haga clic antes en una marca, o llegue a una con [ y ].</translation>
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
        <source>Realign</source>
        <translation>Realinear</translation>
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
        <source>By</source>
        <translation>Cantidad</translation>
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
        <source>Length</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>Insert Pause</source>
        <translation>Insertar pausa</translation>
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
        <source>Remove Pauses</source>
        <translation>Quitar las pausas</translation>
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
        <source>Looking for this speaker’s voice</source>
        <translation>Buscando la voz de este hablante</translation>
    </message>
    <message>
        <source>The words were not replaced, as the script changed meanwhile.</source>
        <translation>No se han reemplazado las palabras, porque el guion ha cambiado entretanto.</translation>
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
        <source>Find and Replace in Script…</source>
        <translation>Buscar y reemplazar en el guion…</translation>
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
        <source>All together</source>
        <translation>Todos juntos</translation>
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
        <source>Formants</source>
        <translation>Formantes</translation>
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
        <source>Its words and phones are replaced, except for what is locked. You can undo this.</source>
        <translation>Se sustituyen sus palabras y sus fonos, salvo lo que esté bloqueado. Puede deshacerlo.</translation>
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
        <source>Speaker</source>
        <translation>Hablante</translation>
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
        <source>Align Whole Recording</source>
        <translation>Alinear toda la grabación</translation>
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
        <source>Opening {key}</source>
        <translation>Abriendo {key}</translation>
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
        <source>Words, or phones between slashes; brackets mark what to select. For example: the [rai*], /s [t] vowel/, /[n] #/.</source>
        <translation>Palabras, o fonos entre barras; los corchetes indican qué seleccionar. Por ejemplo: la [lluv*], /s [t] vowel/, /[n] #/.</translation>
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
        <source>This sentence</source>
        <translation>Esta frase</translation>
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
        <source>Equal steps from one version of this sentence to another, as numbered WAV files with a table of their values. The table measures the selection, or else the whole sentence.</source>
        <translation>Pasos iguales de una versión de esta frase a otra, como archivos WAV numerados con una tabla de sus valores. La tabla mide la selección o, si no la hay, toda la frase.</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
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
        <source>A TextGrid and a PitchTier beside each</source>
        <translation>Un TextGrid y un PitchTier junto a cada uno</translation>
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
        <source>Choose…</source>
        <translation>Elegir…</translation>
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
        <source>WAV, 16 bit</source>
        <translation>WAV, 16 bits</translation>
    </message>
    <message>
        <source>WAV, 24 bit</source>
        <translation>WAV, 24 bits</translation>
    </message>
    <message>
        <source>WAV, 32-bit float</source>
        <translation>WAV, 32 bits en coma flotante</translation>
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
        <source>As it is</source>
        <translation>Sin cambios</translation>
    </message>
    <message>
        <source>Beside it</source>
        <translation>Junto a él</translation>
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
        <source>&amp;Voice</source>
        <translation>&amp;Voz</translation>
    </message>
    <message>
        <source>In a Folder…</source>
        <translation>De una carpeta…</translation>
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
        <source>pause</source>
        <translation>pausa</translation>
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
        <source>Transcript of sentence {number}</source>
        <translation>Transcripción de la frase {number}</translation>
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
        <source>Change Text</source>
        <translation>Cambiar el texto</translation>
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
        <source>Drag to move the mark; Delete removes it</source>
        <translation>Arrastre para mover la marca; Supr la elimina</translation>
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
        <source>Click to select; double-click or Enter relabels; A adds a boundary</source>
        <translation>Clic para seleccionar; doble clic o Intro reetiqueta; A añade una frontera</translation>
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
        <source>Drag the curve or a point; Shift for fine steps. Double-click a point to remove it</source>
        <translation>Arrastre la curva o un punto; con Mayús, en pasos finos. Doble clic en un punto para quitarlo</translation>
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
        <source>Compare</source>
        <translation>Comparar</translation>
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
        <source>Value</source>
        <translation>Valor</translation>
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
        <source>Saved three tables and a plot in {folder}.</source>
        <translation>Se han guardado tres tablas y un gráfico en {folder}.</translation>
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
        <source>The recording “{name}” {problem}.</source>
        <translation>No se puede usar la grabación «{name}» ({problem}).</translation>
    </message>
    <message>
        <source>It was in {folder}.</source>
        <translation>Estaba en {folder}.</translation>
    </message>
    <message>
        <source>Find It…</source>
        <translation>Buscarla…</translation>
    </message>
    <message>
        <source>Find {name}</source>
        <translation>Buscar {name}</translation>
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
        <source>Spectrum</source>
        <translation>Espectro</translation>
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
        <source>Add {name}</source>
        <translation>Añadir {name}</translation>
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
        <source>Go back to the script first.</source>
        <translation>Vuelva antes al guion.</translation>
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
        <source>Click one to hear it. C dismisses it; or type its words there and press R.</source>
        <translation>Haga clic en una para oírla. C la descarta; o escriba allí sus palabras y pulse R.</translation>
    </message>
    <message>
        <source>Nothing is in doubt.</source>
        <translation>No hay nada dudoso.</translation>
    </message>
    <message>
        <source>Heard</source>
        <translation>Oído</translation>
    </message>
</context>
</TS>
