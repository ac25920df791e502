<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es">
<context>
    <name>Classification</name>
    <message>
        <source>Agriculture, forestry and fishing</source>
        <translation>Agricultura, silvicultura y pesca</translation>
    </message>
    <message>
        <source>Mining and quarrying</source>
        <translation>Industrias extractivas</translation>
    </message>
    <message>
        <source>Manufacturing</source>
        <translation>Industria manufacturera</translation>
    </message>
    <message>
        <source>Electricity and gas</source>
        <translation>Electricidad y gas</translation>
    </message>
    <message>
        <source>Water and waste</source>
        <translation>Agua y residuos</translation>
    </message>
    <message>
        <source>Construction</source>
        <translation>Construcción</translation>
    </message>
    <message>
        <source>Trade</source>
        <translation>Comercio</translation>
    </message>
    <message>
        <source>Transport and storage</source>
        <translation>Transporte y almacenamiento</translation>
    </message>
    <message>
        <source>Accommodation and food services</source>
        <translation>Hostelería</translation>
    </message>
    <message>
        <source>Information and communication</source>
        <translation>Información y comunicaciones</translation>
    </message>
    <message>
        <source>Finance and insurance</source>
        <translation>Finanzas y seguros</translation>
    </message>
    <message>
        <source>Real estate</source>
        <translation>Actividades inmobiliarias</translation>
    </message>
    <message>
        <source>Professional and technical services</source>
        <translation>Servicios profesionales y técnicos</translation>
    </message>
    <message>
        <source>Administrative and support services</source>
        <translation>Servicios administrativos y auxiliares</translation>
    </message>
    <message>
        <source>Public administration and defence</source>
        <translation>Administración pública y defensa</translation>
    </message>
    <message>
        <source>Education</source>
        <translation>Educación</translation>
    </message>
    <message>
        <source>Health and social work</source>
        <translation>Sanidad y servicios sociales</translation>
    </message>
    <message>
        <source>Arts and recreation</source>
        <translation>Arte y ocio</translation>
    </message>
    <message>
        <source>Other services</source>
        <translation>Otros servicios</translation>
    </message>
    <message>
        <source>Households as producers</source>
        <translation>Hogares como productores</translation>
    </message>
    <message>
        <source>Extraterritorial bodies</source>
        <translation>Organismos extraterritoriales</translation>
    </message>
    <message>
        <source>Agriculture</source>
        <translation>Agricultura</translation>
    </message>
    <message>
        <source>Forestry</source>
        <translation>Silvicultura</translation>
    </message>
    <message>
        <source>Fishing</source>
        <translation>Pesca</translation>
    </message>
    <message>
        <source>Mining and extraction</source>
        <translation>Minería y extracción</translation>
    </message>
    <message>
        <source>Coal mining</source>
        <translation>Extracción de carbón</translation>
    </message>
    <message>
        <source>Oil and gas extraction</source>
        <translation>Extracción de petróleo y gas</translation>
    </message>
    <message>
        <source>Metal ore mining</source>
        <translation>Extracción de minerales metálicos</translation>
    </message>
    <message>
        <source>Other mining</source>
        <translation>Otras industrias extractivas</translation>
    </message>
    <message>
        <source>Mining support</source>
        <translation>Apoyo a la minería</translation>
    </message>
    <message>
        <source>Food, beverages and tobacco</source>
        <translation>Alimentos, bebidas y tabaco</translation>
    </message>
    <message>
        <source>Food</source>
        <translation>Alimentos</translation>
    </message>
    <message>
        <source>Beverages</source>
        <translation>Bebidas</translation>
    </message>
    <message>
        <source>Tobacco</source>
        <translation>Tabaco</translation>
    </message>
    <message>
        <source>Textiles, clothing and leather</source>
        <translation>Textil, confección y cuero</translation>
    </message>
    <message>
        <source>Textiles</source>
        <translation>Textil</translation>
    </message>
    <message>
        <source>Clothing</source>
        <translation>Confección</translation>
    </message>
    <message>
        <source>Leather</source>
        <translation>Cuero</translation>
    </message>
    <message>
        <source>Wood, paper and printing</source>
        <translation>Madera, papel y artes gráficas</translation>
    </message>
    <message>
        <source>Wood</source>
        <translation>Madera</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papel</translation>
    </message>
    <message>
        <source>Printing</source>
        <translation>Artes gráficas</translation>
    </message>
    <message>
        <source>Coke and refined petroleum</source>
        <translation>Coquerías y refino de petróleo</translation>
    </message>
    <message>
        <source>Chemicals</source>
        <translation>Industria química</translation>
    </message>
    <message>
        <source>Pharmaceuticals</source>
        <translation>Productos farmacéuticos</translation>
    </message>
    <message>
        <source>Rubber and plastics</source>
        <translation>Caucho y plásticos</translation>
    </message>
    <message>
        <source>Non-metallic minerals</source>
        <translation>Minerales no metálicos</translation>
    </message>
    <message>
        <source>Basic metals</source>
        <translation>Metalurgia</translation>
    </message>
    <message>
        <source>Metal products</source>
        <translation>Productos metálicos</translation>
    </message>
    <message>
        <source>Electronics and optics</source>
        <translation>Electrónica y óptica</translation>
    </message>
    <message>
        <source>Electrical equipment</source>
        <translation>Material y equipo eléctrico</translation>
    </message>
    <message>
        <source>Machinery</source>
        <translation>Maquinaria</translation>
    </message>
    <message>
        <source>Motor vehicles</source>
        <translation>Vehículos de motor</translation>
    </message>
    <message>
        <source>Other transport equipment</source>
        <translation>Otro material de transporte</translation>
    </message>
    <message>
        <source>Furniture, other manufacturing and repair</source>
        <translation>Muebles, otras manufacturas y reparación</translation>
    </message>
    <message>
        <source>Furniture</source>
        <translation>Muebles</translation>
    </message>
    <message>
        <source>Other manufacturing</source>
        <translation>Otras manufacturas</translation>
    </message>
    <message>
        <source>Repair and installation of machinery</source>
        <translation>Reparación e instalación de maquinaria</translation>
    </message>
    <message>
        <source>Water and sewerage</source>
        <translation>Agua y saneamiento</translation>
    </message>
    <message>
        <source>Water supply</source>
        <translation>Suministro de agua</translation>
    </message>
    <message>
        <source>Sewerage and waste</source>
        <translation>Saneamiento y residuos</translation>
    </message>
    <message>
        <source>Sewerage</source>
        <translation>Saneamiento</translation>
    </message>
    <message>
        <source>Waste and remediation</source>
        <translation>Residuos y descontaminación</translation>
    </message>
    <message>
        <source>Waste</source>
        <translation>Residuos</translation>
    </message>
    <message>
        <source>Remediation</source>
        <translation>Descontaminación</translation>
    </message>
    <message>
        <source>Building construction</source>
        <translation>Construcción de edificios</translation>
    </message>
    <message>
        <source>Civil engineering</source>
        <translation>Ingeniería civil</translation>
    </message>
    <message>
        <source>Specialised construction</source>
        <translation>Construcción especializada</translation>
    </message>
    <message>
        <source>Motor trade</source>
        <translation>Comercio de vehículos</translation>
    </message>
    <message>
        <source>Wholesale trade</source>
        <translation>Comercio al por mayor</translation>
    </message>
    <message>
        <source>Retail trade</source>
        <translation>Comercio al por menor</translation>
    </message>
    <message>
        <source>Land transport</source>
        <translation>Transporte terrestre</translation>
    </message>
    <message>
        <source>Water transport</source>
        <translation>Transporte marítimo y fluvial</translation>
    </message>
    <message>
        <source>Air transport</source>
        <translation>Transporte aéreo</translation>
    </message>
    <message>
        <source>Warehousing and transport support</source>
        <translation>Almacenamiento y anexos al transporte</translation>
    </message>
    <message>
        <source>Post and couriers</source>
        <translation>Correos y mensajería</translation>
    </message>
    <message>
        <source>Accommodation</source>
        <translation>Alojamiento</translation>
    </message>
    <message>
        <source>Food services</source>
        <translation>Comidas y bebidas</translation>
    </message>
    <message>
        <source>Publishing, film and broadcasting</source>
        <translation>Edición, cine y radiodifusión</translation>
    </message>
    <message>
        <source>Publishing</source>
        <translation>Edición</translation>
    </message>
    <message>
        <source>Film and music</source>
        <translation>Cine y música</translation>
    </message>
    <message>
        <source>Broadcasting</source>
        <translation>Radio y televisión</translation>
    </message>
    <message>
        <source>Telecommunications</source>
        <translation>Telecomunicaciones</translation>
    </message>
    <message>
        <source>Computer services</source>
        <translation>Servicios informáticos</translation>
    </message>
    <message>
        <source>Information services</source>
        <translation>Servicios de información</translation>
    </message>
    <message>
        <source>Finance</source>
        <translation>Servicios financieros</translation>
    </message>
    <message>
        <source>Insurance and pensions</source>
        <translation>Seguros y pensiones</translation>
    </message>
    <message>
        <source>Auxiliary financial services</source>
        <translation>Servicios financieros auxiliares</translation>
    </message>
    <message>
        <source>Law and accounting</source>
        <translation>Servicios jurídicos y contables</translation>
    </message>
    <message>
        <source>Head offices and consultancy</source>
        <translation>Sedes centrales y consultoría</translation>
    </message>
    <message>
        <source>Architecture and engineering</source>
        <translation>Arquitectura e ingeniería</translation>
    </message>
    <message>
        <source>Research and development</source>
        <translation>Investigación y desarrollo</translation>
    </message>
    <message>
        <source>Advertising and market research</source>
        <translation>Publicidad y estudios de mercado</translation>
    </message>
    <message>
        <source>Other professional services</source>
        <translation>Otros servicios profesionales</translation>
    </message>
    <message>
        <source>Veterinary services</source>
        <translation>Servicios veterinarios</translation>
    </message>
    <message>
        <source>Rental and leasing</source>
        <translation>Actividades de alquiler</translation>
    </message>
    <message>
        <source>Business support services</source>
        <translation>Servicios auxiliares a empresas</translation>
    </message>
    <message>
        <source>Employment services</source>
        <translation>Servicios de empleo</translation>
    </message>
    <message>
        <source>Travel agencies</source>
        <translation>Agencias de viajes</translation>
    </message>
    <message>
        <source>Security</source>
        <translation>Seguridad</translation>
    </message>
    <message>
        <source>Services to buildings</source>
        <translation>Servicios a edificios</translation>
    </message>
    <message>
        <source>Office support</source>
        <translation>Servicios de oficina</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>Sanidad</translation>
    </message>
    <message>
        <source>Care and social work</source>
        <translation>Residencias y servicios sociales</translation>
    </message>
    <message>
        <source>Residential care</source>
        <translation>Asistencia en residencias</translation>
    </message>
    <message>
        <source>Social work</source>
        <translation>Servicios sociales</translation>
    </message>
    <message>
        <source>Arts, culture and gambling</source>
        <translation>Arte, cultura y juegos de azar</translation>
    </message>
    <message>
        <source>Arts and entertainment</source>
        <translation>Arte y espectáculos</translation>
    </message>
    <message>
        <source>Libraries and museums</source>
        <translation>Bibliotecas y museos</translation>
    </message>
    <message>
        <source>Gambling</source>
        <translation>Juegos de azar</translation>
    </message>
    <message>
        <source>Sports and recreation</source>
        <translation>Deporte y ocio</translation>
    </message>
    <message>
        <source>Membership organisations</source>
        <translation>Actividades asociativas</translation>
    </message>
    <message>
        <source>Repair of personal goods</source>
        <translation>Reparación de efectos personales</translation>
    </message>
    <message>
        <source>Personal services</source>
        <translation>Servicios personales</translation>
    </message>
    <message>
        <source>Households as employers</source>
        <translation>Hogares como empleadores</translation>
    </message>
    <message>
        <source>Households&apos; production for own use</source>
        <translation>Producción de los hogares para uso propio</translation>
    </message>
</context>
<context>
    <name>Example</name>
    <message>
        <source>Agriculture</source>
        <translation>Agricultura</translation>
    </message>
    <message>
        <source>Forestry</source>
        <translation>Silvicultura</translation>
    </message>
    <message>
        <source>Fishing</source>
        <translation>Pesca</translation>
    </message>
    <message>
        <source>Oil and gas extraction</source>
        <translation>Extracción de petróleo y gas</translation>
    </message>
    <message>
        <source>Ore mining and quarrying</source>
        <translation>Minería y canteras</translation>
    </message>
    <message>
        <source>Food and beverages</source>
        <translation>Alimentos y bebidas</translation>
    </message>
    <message>
        <source>Textiles and clothing</source>
        <translation>Textil y confección</translation>
    </message>
    <message>
        <source>Wood products</source>
        <translation>Productos de madera</translation>
    </message>
    <message>
        <source>Paper and printing</source>
        <translation>Papel y artes gráficas</translation>
    </message>
    <message>
        <source>Refined petroleum</source>
        <translation>Refino de petróleo</translation>
    </message>
    <message>
        <source>Chemicals</source>
        <translation>Industria química</translation>
    </message>
    <message>
        <source>Rubber and plastics</source>
        <translation>Caucho y plásticos</translation>
    </message>
    <message>
        <source>Cement and glass</source>
        <translation>Cemento y vidrio</translation>
    </message>
    <message>
        <source>Basic metals</source>
        <translation>Metalurgia</translation>
    </message>
    <message>
        <source>Machinery</source>
        <translation>Maquinaria</translation>
    </message>
    <message>
        <source>Electronics</source>
        <translation>Electrónica</translation>
    </message>
    <message>
        <source>Motor vehicles</source>
        <translation>Vehículos de motor</translation>
    </message>
    <message>
        <source>Electricity and water</source>
        <translation>Electricidad y agua</translation>
    </message>
    <message>
        <source>Construction</source>
        <translation>Construcción</translation>
    </message>
    <message>
        <source>Wholesale and retail</source>
        <translation>Comercio</translation>
    </message>
    <message>
        <source>Transport</source>
        <translation>Transporte</translation>
    </message>
    <message>
        <source>Hotels and restaurants</source>
        <translation>Hostelería</translation>
    </message>
    <message>
        <source>Finance and insurance</source>
        <translation>Finanzas y seguros</translation>
    </message>
    <message>
        <source>Business services</source>
        <translation>Servicios a empresas</translation>
    </message>
    <message>
        <source>Health and education</source>
        <translation>Sanidad y educación</translation>
    </message>
    <message>
        <source>Crops</source>
        <translation>Cultivos</translation>
    </message>
    <message>
        <source>Livestock</source>
        <translation>Ganadería</translation>
    </message>
    <message>
        <source>Electricity</source>
        <translation>Electricidad</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Agua</translation>
    </message>
</context>
<context>
    <name>Solver</name>
    <message>
        <source>Nodes of the tree</source>
        <translation>Nodos del árbol</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Finds the best ordering and proves it, or says how close it came. Use it unless you study the methods themselves.</source>
        <translation>Halla la mejor ordenación y lo demuestra, o indica cuánto se ha acercado. Úselo salvo que estudie los propios métodos.</translation>
    </message>
    <message>
        <source>one round of work on the bound</source>
        <translation>una ronda de trabajo sobre la cota</translation>
    </message>
    <message>
        <source>Branch and cut</source>
        <translation>Ramificación y corte</translation>
    </message>
    <message>
        <source>The textbook exact method, on linear programmes. Use it to confirm a proof by another route, on up to about 100 sectors.</source>
        <translation>El método exacto de los manuales, con programas lineales. Úselo para confirmar una demostración por otra vía, con hasta unas 100 ramas.</translation>
    </message>
    <message>
        <source>one phase, that is, one linear programme</source>
        <translation>una fase, es decir, un programa lineal</translation>
    </message>
    <message>
        <source>3-cycles</source>
        <translation>3-ciclos</translation>
    </message>
    <message>
        <source>Which of the violated 3-cycles each phase adds.</source>
        <translation>Cuáles de los 3-ciclos violados añade cada fase.</translation>
    </message>
    <message>
        <source>The k most violated</source>
        <translation>Los k más violados</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>Arc-disjoint</source>
        <translation>Sin arcos comunes</translation>
    </message>
    <message>
        <source>Cuts in a phase (k)</source>
        <translation>Cortes por fase (k)</translation>
    </message>
    <message>
        <source>How many of the most violated cuts each phase adds.</source>
        <translation>Cuántos de los cortes más violados añade cada fase.</translation>
    </message>
    <message>
        <source>Fences</source>
        <translation>Vallas</translation>
    </message>
    <message>
        <source>Seek fences when no 3-cycle is violated.</source>
        <translation>Buscar vallas cuando no se viola ningún 3-ciclo.</translation>
    </message>
    <message>
        <source>Most pales</source>
        <translation>Máximo de estacas</translation>
    </message>
    <message>
        <source>The size of the largest fence that is sought.</source>
        <translation>El tamaño de la mayor valla que se busca.</translation>
    </message>
    <message>
        <source>Möbius ladders</source>
        <translation>Escaleras de Möbius</translation>
    </message>
    <message>
        <source>Seek ladders of both orientations when no fence is violated.</source>
        <translation>Buscar escaleras de ambas orientaciones cuando no se viola ninguna valla.</translation>
    </message>
    <message>
        <source>Remove slack rows</source>
        <translation>Quitar filas con holgura</translation>
    </message>
    <message>
        <source>Keep the programme small by removing the cuts that do not bind.</source>
        <translation>Mantener pequeño el programa quitando los cortes no activos.</translation>
    </message>
    <message>
        <source>Simplex method</source>
        <translation>Método símplex</translation>
    </message>
    <message>
        <source>The dual method goes on from the last solution after cuts are added.</source>
        <translation>El método dual continúa desde la última solución tras añadir cortes.</translation>
    </message>
    <message>
        <source>Dual</source>
        <translation>Dual</translation>
    </message>
    <message>
        <source>Primal</source>
        <translation>Primal</translation>
    </message>
    <message>
        <source>Simplex iterations</source>
        <translation>Iteraciones del símplex</translation>
    </message>
    <message>
        <source>Chanas–Kobylański</source>
        <translation>Chanas–Kobylański</translation>
    </message>
    <message>
        <source>Sorts by insertion, reverses and sorts again. Use it as the classic baseline among improvement methods.</source>
        <translation>Ordena por inserción, invierte y vuelve a ordenar. Úselo como referencia clásica entre los métodos de mejora.</translation>
    </message>
    <message>
        <source>one sorting until nothing moves, and a reversal</source>
        <translation>ordenar hasta que nada se mueva e invertir el orden</translation>
    </message>
    <message>
        <source>Chenery–Watanabe</source>
        <translation>Chenery–Watanabe</translation>
    </message>
    <message>
        <source>Ranks the sectors by sales over purchases. Use it as the classic baseline: it is instant, and well short of the optimum.</source>
        <translation>Ordena las ramas por el cociente entre ventas y compras. Úselo como referencia clásica: es instantáneo y queda lejos del óptimo.</translation>
    </message>
    <message>
        <source>the one ranking</source>
        <translation>la única clasificación</translation>
    </message>
    <message>
        <source>GRASP</source>
        <translation>GRASP</translation>
    </message>
    <message>
        <source>Builds many greedy random orderings and relinks the best. Use it for a quick near-optimal ordering without a proof.</source>
        <translation>Construye muchas ordenaciones voraces aleatorias y reencadena las mejores. Úselo para obtener pronto una ordenación casi óptima, sin demostración.</translation>
    </message>
    <message>
        <source>one construction, with its search and relinking</source>
        <translation>una construcción, con su búsqueda y su reencadenamiento</translation>
    </message>
    <message>
        <source>Candidate list (β)</source>
        <translation>Lista de candidatas (β)</translation>
    </message>
    <message>
        <source>The share of the sectors from which the next is drawn. Less is greedier.</source>
        <translation>La proporción de ramas entre las que se sortea la siguiente. Cuanto menor, más voraz.</translation>
    </message>
    <message>
        <source>Local search</source>
        <translation>Búsqueda local</translation>
    </message>
    <message>
        <source>Make the one best exchange, or go on until none gains.</source>
        <translation>Hacer solo el mejor intercambio, o seguir hasta que ninguno mejore.</translation>
    </message>
    <message>
        <source>One exchange</source>
        <translation>Un intercambio</translation>
    </message>
    <message>
        <source>Full descent</source>
        <translation>Descenso completo</translation>
    </message>
    <message>
        <source>Path relinking</source>
        <translation>Reencadenar trayectorias</translation>
    </message>
    <message>
        <source>Search the path from a good new ordering to an elite one.</source>
        <translation>Explorar la trayectoria de una buena ordenación nueva a una de élite.</translation>
    </message>
    <message>
        <source>Elite list (ρ)</source>
        <translation>Lista de élite (ρ)</translation>
    </message>
    <message>
        <source>How many elite orderings are kept, as a share of the number of sectors.</source>
        <translation>Cuántas ordenaciones de élite se guardan, en proporción al número de ramas.</translation>
    </message>
    <message>
        <source>Patience (γ)</source>
        <translation>Paciencia (γ)</translation>
    </message>
    <message>
        <source>After this many iterations without a new elite ordering, the list grows.</source>
        <translation>Tras estas iteraciones sin una nueva ordenación de élite, la lista crece.</translation>
    </message>
    <message>
        <source>Expansions</source>
        <translation>Ampliaciones</translation>
    </message>
    <message>
        <source>How often the elite list may grow before it is built anew.</source>
        <translation>Cuántas veces puede crecer la lista de élite antes de rehacerse.</translation>
    </message>
    <message>
        <source>Paths relinked</source>
        <translation>Trayectorias reencadenadas</translation>
    </message>
    <message>
        <source>Memetic search</source>
        <translation>Búsqueda memética</translation>
    </message>
    <message>
        <source>Breeds very good orderings for as long as you allow, and proves nothing. Use it on problems that are too hard for a proof.</source>
        <translation>Cruza ordenaciones muy buenas durante el tiempo que usted permita, y no demuestra nada. Úselo en problemas demasiado difíciles para una demostración.</translation>
    </message>
    <message>
        <source>one child, improved to a local optimum</source>
        <translation>un descendiente, mejorado hasta un óptimo local</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>Población</translation>
    </message>
    <message>
        <source>How many orderings breed together. Longer runs do better with more.</source>
        <translation>Cuántas ordenaciones se cruzan entre sí. A las ejecuciones largas les convienen más.</translation>
    </message>
    <message>
        <source>Partition</source>
        <translation>Partición</translation>
    </message>
    <message>
        <source>Branch and bound that splits the sectors in two, again and again, for its orderings. Use it to study how a heuristic shortens an exact search.</source>
        <translation>Ramificación y acotación que obtiene sus ordenaciones dividiendo las ramas en dos, una y otra vez. Úselo para estudiar cómo una heurística acorta una búsqueda exacta.</translation>
    </message>
    <message>
        <source>one linear programme</source>
        <translation>un programa lineal</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>Without the heuristic, with it at each node, or also choosing the next node by it.</source>
        <translation>Sin la heurística, con ella en cada nodo, o eligiendo también con ella el nodo siguiente.</translation>
    </message>
    <message>
        <source>Plain</source>
        <translation>Simple</translation>
    </message>
    <message>
        <source>H</source>
        <translation>H</translation>
    </message>
    <message>
        <source>H+NS</source>
        <translation>H+NS</translation>
    </message>
    <message>
        <source>Largest exact part</source>
        <translation>Mayor parte exacta</translation>
    </message>
    <message>
        <source>Parts of up to this many sectors are solved and not split.</source>
        <translation>Las partes con este número de ramas o menos se resuelven sin dividirlas.</translation>
    </message>
    <message>
        <source>Relax and cut</source>
        <translation>Relajación y corte</translation>
    </message>
    <message>
        <source>Guides a heuristic by a Lagrangian bound, and often proves the optimum. Use it for an ordering with a guarantee, without linear programmes.</source>
        <translation>Guía una heurística con una cota lagrangiana, y a menudo demuestra el óptimo. Úselo para obtener una ordenación con garantía, sin programas lineales.</translation>
    </message>
    <message>
        <source>one subgradient step, and their limit is the paper’s ζ</source>
        <translation>un paso de subgradiente, y su límite es la ζ del artículo</translation>
    </message>
    <message>
        <source>Heuristic</source>
        <translation>Heurística</translation>
    </message>
    <message>
        <source>Start each ordering from the relaxation’s solution or from its costs.</source>
        <translation>Iniciar cada ordenación a partir de la solución de la relajación o de sus costes.</translation>
    </message>
    <message>
        <source>Node degree</source>
        <translation>Grado del nodo</translation>
    </message>
    <message>
        <source>Position cost</source>
        <translation>Coste de posición</translation>
    </message>
    <message>
        <source>First step size (α)</source>
        <translation>Paso inicial (α)</translation>
    </message>
    <message>
        <source>It halves after ζ/20 iterations without a better bound.</source>
        <translation>Se reduce a la mitad tras ζ/20 iteraciones sin una cota mejor.</translation>
    </message>
    <message>
        <source>New cycles per arc (η)</source>
        <translation>Ciclos nuevos por arco (η)</translation>
    </message>
    <message>
        <source>In each iteration. It becomes 100 + ζ/100 once the gap is under 1 %.</source>
        <translation>En cada iteración. Pasa a 100 + ζ/100 cuando la brecha baja del 1&#xa0;%.</translation>
    </message>
    <message>
        <source>Longest shift</source>
        <translation>Desplazamiento máximo</translation>
    </message>
    <message>
        <source>How many neighbouring sectors may move in one piece; 0 for no shifts.</source>
        <translation>Cuántas ramas contiguas pueden moverse en bloque; 0 para no desplazar.</translation>
    </message>
    <message>
        <source>2-opt</source>
        <translation>2-opt</translation>
    </message>
    <message>
        <source>Also exchange two sectors.</source>
        <translation>Intercambiar también dos ramas.</translation>
    </message>
    <message>
        <source>3-opt</source>
        <translation>3-opt</translation>
    </message>
    <message>
        <source>Also exchange three sectors.</source>
        <translation>Intercambiar también tres ramas.</translation>
    </message>
    <message>
        <source>Reach (δ)</source>
        <translation>Alcance (δ)</translation>
    </message>
    <message>
        <source>How many ranks away 2-opt and 3-opt look.</source>
        <translation>A cuántas posiciones de distancia buscan 2-opt y 3-opt.</translation>
    </message>
    <message>
        <source>Gap without the constant term</source>
        <translation>Brecha sin el término constante</translation>
    </message>
    <message>
        <source>Most cycles dualised at once</source>
        <translation>Máximo de ciclos dualizados a la vez</translation>
    </message>
    <message>
        <source>Sifting</source>
        <translation>Cribado</translation>
    </message>
    <message>
        <source>Fixes the pairs with the largest net flows first. Use it to see how far that simple rule goes.</source>
        <translation>Fija primero los pares con los mayores flujos netos. Úselo para ver hasta dónde llega esa sencilla regla.</translation>
    </message>
    <message>
        <source>one step of the procedures W2 and W1</source>
        <translation>un paso de los procedimientos W2 y W1</translation>
    </message>
    <message>
        <source>After a contradiction</source>
        <translation>Tras una contradicción</translation>
    </message>
    <message>
        <source>The paper stops there. Skip the pairs that contradict and go on, or order the open pairs optimally.</source>
        <translation>El artículo se detiene ahí. Omitir los pares contradictorios y seguir, u ordenar de forma óptima los pares pendientes.</translation>
    </message>
    <message>
        <source>Skip and go on</source>
        <translation>Omitir y seguir</translation>
    </message>
    <message>
        <source>Solve the rest</source>
        <translation>Resolver el resto</translation>
    </message>
    <message>
        <source>Pairs fixed by sifting</source>
        <translation>Pares fijados por cribado</translation>
    </message>
    <message>
        <source>Annealing</source>
        <translation>Recocido</translation>
    </message>
    <message>
        <source>Passes that improve each of the first orderings. The paper has none.</source>
        <translation>Pasadas que mejoran cada una de las primeras ordenaciones. El artículo no usa ninguna.</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>The file that holds the table.</source>
        <translation>El archivo que contiene la tabla.</translation>
    </message>
    <message>
        <source>Print JSON, for programs.</source>
        <translation>Mostrar JSON, para programas.</translation>
    </message>
    <message>
        <source>Start the random numbers from this. The default is 1.</source>
        <translation>Semilla de los números aleatorios. Por defecto, 1.</translation>
    </message>
    <message>
        <source>Use this many threads. The default is one for each core.</source>
        <translation>Usar este número de hilos. Por defecto, uno por núcleo.</translation>
    </message>
    <message>
        <source>Print this help.</source>
        <translation>Mostrar esta ayuda.</translation>
    </message>
    <message>
        <source>See triangulum-cli %1 --help.</source>
        <translation>Consulte triangulum-cli %1 --help.</translation>
    </message>
    <message>
        <source>Usage: triangulum-cli %1 [options]</source>
        <translation>Uso: triangulum-cli %1 [opciones]</translation>
    </message>
    <message>
        <source>Name the file to read.</source>
        <translation>Indique el archivo que se debe leer.</translation>
    </message>
    <message>
        <source>%1 is one argument too many.</source>
        <translation>Sobra el argumento %1.</translation>
    </message>
    <message>
        <source>--%1 needs a number from %2 to %3, not %4.</source>
        <translation>--%1 requiere un número de %2 a %3, no %4.</translation>
    </message>
    <message>
        <source>--%1 needs a whole number from %2 to %3, not %4.</source>
        <translation>--%1 requiere un número entero de %2 a %3, no %4.</translation>
    </message>
    <message>
        <source>--%1 needs one of %2, not %3.</source>
        <translation>--%1 requiere uno de los valores %2, no %3.</translation>
    </message>
    <message>
        <source>--export needs a kind and a format, such as heatmap.pdf, not %1. The kinds are %2.</source>
        <translation>--export requiere un tipo y un formato, como heatmap.pdf, no %1. Los tipos son %2.</translation>
    </message>
    <message>
        <source>The folder %1 cannot be made.</source>
        <translation>No se puede crear la carpeta %1.</translation>
    </message>
    <message>
        <source>The batch was stopped before this file.</source>
        <translation>El lote se detuvo antes de este archivo.</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>error</translation>
    </message>
    <message>
        <source>Write one line for each table (.xlsx, .csv, .tsv, .tex).</source>
        <translation>Escribir una línea por tabla (.xlsx, .csv, .tsv, .tex).</translation>
    </message>
    <message>
        <source>Write this for each table, such as heatmap.pdf. The kinds are %1.</source>
        <translation>Escribir esto para cada tabla, por ejemplo heatmap.pdf. Los tipos son %1.</translation>
    </message>
    <message>
        <source>Where those files go. The default is the current folder.</source>
        <translation>El destino de esos archivos. Por defecto, la carpeta actual.</translation>
    </message>
    <message>
        <source>Failed: %1 of %2.</source>
        <translation>Con error: %1 de %2.</translation>
    </message>
    <message>
        <source>Triangulate every table of many files, and sum the results up.</source>
        <translation>Triangular todas las tablas de muchos archivos y resumir los resultados.</translation>
    </message>
    <message>
        <source>Sectors in common: %1</source>
        <translation>Ramas en común: %1</translation>
    </message>
    <message>
        <source>Kendall’s τ</source>
        <translation>τ de Kendall</translation>
    </message>
    <message>
        <source>Spearman’s ρ</source>
        <translation>ρ de Spearman</translation>
    </message>
    <message>
        <source>A comparison needs two tables at least: two files, or one that holds several.</source>
        <translation>Una comparación requiere al menos dos tablas: dos archivos, o uno que contenga varias.</translation>
    </message>
    <message>
        <source>%1: not in every table, and so not compared: %2.</source>
        <translation>%1: no están en todas las tablas, por lo que no se comparan: %2.</translation>
    </message>
    <message>
        <source>Triangulate several tables, and say how far their orderings agree.</source>
        <translation>Triangular varias tablas e indicar cuánto concuerdan sus ordenaciones.</translation>
    </message>
    <message>
        <source>economy (the default) resembles a real table; euclidean is Belloni and Lucena’s hard kind.</source>
        <translation>economy (por defecto) se parece a una tabla real; euclidean es el tipo difícil de Belloni y Lucena.</translation>
    </message>
    <message>
        <source>How many sectors. The default is 50.</source>
        <translation>El número de ramas. Por defecto, 50.</translation>
    </message>
    <message>
        <source>For euclidean, the share of zero cells: 0.6 (series A, the default), 0.4 (B) or 0.2 (C).</source>
        <translation>Para euclidean, la proporción de celdas nulas: 0.6 (serie A, por defecto), 0.4 (B) o 0.2 (C).</translation>
    </message>
    <message>
        <source>The file to write (.xlsx, .csv, .tsv, .tex).</source>
        <translation>El archivo que se escribe (.xlsx, .csv, .tsv, .tex).</translation>
    </message>
    <message>
        <source>--kind needs economy or euclidean, not %1.</source>
        <translation>--kind requiere economy o euclidean, no %1.</translation>
    </message>
    <message>
        <source>--zeros goes with --kind euclidean.</source>
        <translation>--zeros se usa con --kind euclidean.</translation>
    </message>
    <message>
        <source>Name the file to write, with --output.</source>
        <translation>Indique con --output el archivo que se debe escribir.</translation>
    </message>
    <message>
        <source>Write a random table, for trying the methods.</source>
        <translation>Escribir una tabla aleatoria, para probar los métodos.</translation>
    </message>
    <message>
        <source>--weights needs flows, technical or allocation, not %1.</source>
        <translation>--weights requiere flows, technical o allocation, no %1.</translation>
    </message>
    <message>
        <source>%1 is a study, whose tables are read already, so --%2 does not apply.</source>
        <translation>%1 es un estudio, cuyas tablas ya están leídas, por lo que --%2 no se aplica.</translation>
    </message>
    <message>
        <source>The study has no table.</source>
        <translation>El estudio no tiene ninguna tabla.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 has no table %2. Its tables are:</source>
        <translation>%1 no tiene la tabla %2. Sus tablas son:</translation>
    </message>
    <message>
        <source>%1 has no sector %2 to leave out.</source>
        <translation>%1 no tiene ninguna rama %2 que excluir.</translation>
    </message>
    <message>
        <source>Which table of the file, by the id or name that inspect shows.</source>
        <translation>Qué tabla del archivo, por el identificador o el nombre que muestra inspect.</translation>
    </message>
    <message>
        <source>The cells of the flows, without labels or totals, such as C8:BU78.</source>
        <translation>Las celdas de los flujos, sin etiquetas ni totales, como C8:BU78.</translation>
    </message>
    <message>
        <source>The encoding of a text file, such as windows-1252.</source>
        <translation>La codificación de un archivo de texto, como windows-1252.</translation>
    </message>
    <message>
        <source>comma, semicolon, tab, bar or space.</source>
        <translation>comma, semicolon, tab, bar o space.</translation>
    </message>
    <message>
        <source>Look on this sheet only.</source>
        <translation>Buscar solo en esta hoja.</translation>
    </message>
    <message>
        <source>The row (93) or column (CV) of total output.</source>
        <translation>La fila (93) o la columna (CV) de la producción total.</translation>
    </message>
    <message>
        <source>Swap suppliers and users.</source>
        <translation>Intercambiar proveedores y usuarios.</translation>
    </message>
    <message>
        <source>Leave out the sector with this code or name. It may be given several times.</source>
        <translation>Excluir la rama con este código o nombre. Puede indicarse varias veces.</translation>
    </message>
    <message>
        <source>Set negative cells to zero.</source>
        <translation>Poner a cero las celdas negativas.</translation>
    </message>
    <message>
        <source>The decimal mark: point or comma.</source>
        <translation>El signo decimal: point o comma.</translation>
    </message>
    <message>
        <source>%1 holds several tables. Choose one with --table ID:</source>
        <translation>%1 contiene varias tablas. Elija una con --table ID:</translation>
    </message>
    <message>
        <source>Coefficients need each sector’s total output, and none was found in %1. Give its row or column with --total-output.</source>
        <translation>Los coeficientes requieren la producción total de cada rama, y no se encontró en %1. Indique su fila o columna con --total-output.</translation>
    </message>
    <message>
        <source>What to triangulate: flows (the default), or technical or allocation coefficients.</source>
        <translation>Qué triangular: flows (flujos, por defecto), technical (coeficientes técnicos) o allocation (de distribución).</translation>
    </message>
    <message>
        <source>Count entries smaller than this as zero.</source>
        <translation>Contar como cero los valores menores que este.</translation>
    </message>
    <message>
        <source>Read %1.</source>
        <translation>Lectura: %1.</translation>
    </message>
    <message>
        <source>Table %1: %2</source>
        <translation>Tabla %1: %2</translation>
    </message>
    <message>
        <source>%1, from %2 to %3.</source>
        <translation>%1, de %2 a %3.</translation>
    </message>
    <message>
        <source>In the order of the file, %1 of %2 lies above the diagonal: a linearity of %3.</source>
        <translation>En el orden del archivo, %1 de %2 queda por encima de la diagonal: una linealidad de %3.</translation>
    </message>
    <message>
        <source>Table %1 cannot be read. %2</source>
        <translation>No se puede leer la tabla %1. %2</translation>
    </message>
    <message>
        <source>Show which tables a file holds, and how each was read.</source>
        <translation>Mostrar qué tablas contiene un archivo y cómo se leyó cada una.</translation>
    </message>
    <message>
        <source>Constraints: %1.</source>
        <translation>Restricciones: %1.</translation>
    </message>
    <message>
        <source>%1  iteration %2  linearity %3  gap %4</source>
        <translation>%1  iteración %2  linealidad %3  brecha %4</translation>
    </message>
    <message>
        <source>Usage: triangulum-cli COMMAND [options]

Orders the sectors of an input-output table so that the most flow lies above the diagonal.
</source>
        <translation>Uso: triangulum-cli COMANDO [opciones]

Ordena las ramas de una tabla input-output para que el máximo flujo quede por encima de la diagonal.
</translation>
    </message>
    <message>
        <source>Each command takes --help.</source>
        <translation>Todos los comandos admiten --help.</translation>
    </message>
    <message>
        <source>Name a command.</source>
        <translation>Indique un comando.</translation>
    </message>
    <message>
        <source>There is no command %1.</source>
        <translation>No existe el comando %1.</translation>
    </message>
    <message>
        <source>The result cannot be written to standard output.</source>
        <translation>No se puede escribir el resultado en la salida estándar.</translation>
    </message>
    <message>
        <source>Cite: %1</source>
        <translation>Cita: %1</translation>
    </message>
    <message>
        <source>An iteration is %1. With no limit given: %2</source>
        <translation>Una iteración es %1. Si no se indica un límite: %2</translation>
    </message>
    <message>
        <source>List the methods, with their citations and parameters.</source>
        <translation>Enumerar los métodos, con sus citas y parámetros.</translation>
    </message>
    <message>
        <source>--%1 needs a length such as 8.5cm, 85mm or 3.4in, not %2.</source>
        <translation>--%1 requiere una longitud como 8.5cm, 85mm o 3.4in, no %2.</translation>
    </message>
    <message>
        <source>The height of figures. By default it follows from the width.</source>
        <translation>La altura de las figuras. Por defecto, depende de la anchura.</translation>
    </message>
    <message>
        <source>The resolution of PNG files. The default is 300.</source>
        <translation>La resolución de los archivos PNG. Por defecto, 300.</translation>
    </message>
    <message>
        <source>The size of the text in figures. The default is 9.</source>
        <translation>El tamaño del texto de las figuras. Por defecto, 9.</translation>
    </message>
    <message>
        <source>A title above the figures.</source>
        <translation>Un título sobre las figuras.</translation>
    </message>
    <message>
        <source>Label figures with the sectors’ codes instead of their names.</source>
        <translation>Rotular las figuras con los códigos de las ramas en lugar de sus nombres.</translation>
    </message>
    <message>
        <source>Draw figures without colour.</source>
        <translation>Dibujar las figuras sin color.</translation>
    </message>
    <message>
        <source>For CSV files: comma (the default), semicolon or tab.</source>
        <translation>Para archivos CSV: comma (por defecto), semicolon o tab.</translation>
    </message>
    <message>
        <source>For CSV files: point (the default) or comma.</source>
        <translation>Para archivos CSV: point (por defecto) o comma.</translation>
    </message>
    <message>
        <source>A comma cannot be both the separator and the decimal mark.</source>
        <translation>La coma no puede ser a la vez separador y signo decimal.</translation>
    </message>
    <message>
        <source>%1 cannot be written: its folder does not exist.</source>
        <translation>No se puede escribir %1: su carpeta no existe.</translation>
    </message>
    <message>
        <source>Write the sectors’ ranks in each table (.xlsx, .csv, .tsv, .tex).</source>
        <translation>Escribir las posiciones de las ramas en cada tabla (.xlsx, .csv, .tsv, .tex).</translation>
    </message>
    <message>
        <source>Write the triangulated table (.xlsx, .csv, .tsv, .tex), the ordering (.json), the problem in LOLIB’s format (.mat, .lop) or the report (.pdf).</source>
        <translation>Escribir la tabla triangulada (.xlsx, .csv, .tsv, .tex), la ordenación (.json), el problema en formato LOLIB (.mat, .lop) o el informe (.pdf).</translation>
    </message>
    <message>
        <source>Write a study, which the window opens (.triangulum).</source>
        <translation>Escribir un estudio, que se abre en la ventana (.triangulum).</translation>
    </message>
    <message>
        <source>%1 is named for two exports.</source>
        <translation>%1 se ha indicado para dos exportaciones.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>The method %1 has no parameter %2. See triangulum-cli methods.</source>
        <translation>El método %1 no tiene el parámetro %2. Consulte triangulum-cli methods.</translation>
    </message>
    <message>
        <source>The parameter %1 takes %2, not %3.</source>
        <translation>El parámetro %1 admite %2, no %3.</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Pos.</translation>
    </message>
    <message>
        <source>Earliest</source>
        <translation>Primera</translation>
    </message>
    <message>
        <source>Latest</source>
        <translation>Última</translation>
    </message>
    <message>
        <source>Sector</source>
        <translation>Rama</translation>
    </message>
    <message>
        <source>Above the diagonal</source>
        <translation>Encima de la diagonal</translation>
    </message>
    <message>
        <source>Upper bound</source>
        <translation>Cota superior</translation>
    </message>
    <message>
        <source>Off the diagonal</source>
        <translation>Fuera de la diagonal</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Iteraciones</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>Best seed</source>
        <translation>Mejor semilla</translation>
    </message>
    <message>
        <source>Best linearity</source>
        <translation>Mejor linealidad</translation>
    </message>
    <message>
        <source>Mean of %1 seeds</source>
        <translation>Media de %1 semillas</translation>
    </message>
    <message>
        <source>There is no method %1. The methods are %2.</source>
        <translation>No existe el método %1. Los métodos son %2.</translation>
    </message>
    <message>
        <source>One of %1. The first is the default.</source>
        <translation>Uno de estos: %1. Por defecto, el primero.</translation>
    </message>
    <message>
        <source>Set a parameter of the method, as triangulum-cli methods lists them.</source>
        <translation>Fijar un parámetro del método, de los que enumera triangulum-cli methods.</translation>
    </message>
    <message>
        <source>End the run after this time.</source>
        <translation>Terminar la ejecución tras este tiempo.</translation>
    </message>
    <message>
        <source>End the run after this many iterations.</source>
        <translation>Terminar la ejecución tras este número de iteraciones.</translation>
    </message>
    <message>
        <source>Run with this many seeds, counting up, and report the best, the mean and the spread.</source>
        <translation>Ejecutar con este número de semillas consecutivas e indicar el mejor resultado, la media y la dispersión.</translation>
    </message>
    <message>
        <source>The method %1 draws no random numbers, so --seeds does not apply.</source>
        <translation>El método %1 no usa números aleatorios, por lo que --seeds no se aplica.</translation>
    </message>
    <message>
        <source>Pin the sector with this code or name first.</source>
        <translation>Fijar al principio la rama con este código o nombre.</translation>
    </message>
    <message>
        <source>Pin the sector with this code or name last.</source>
        <translation>Fijar al final la rama con este código o nombre.</translation>
    </message>
    <message>
        <source>Require this sector before the one of the matching --later.</source>
        <translation>Exigir que esta rama preceda a la del --later correspondiente.</translation>
    </message>
    <message>
        <source>Goes with --earlier. The pair may be given several times.</source>
        <translation>Se usa con --earlier. El par puede indicarse varias veces.</translation>
    </message>
    <message>
        <source>Each --earlier needs one --later.</source>
        <translation>Cada --earlier requiere un --later.</translation>
    </message>
    <message>
        <source>%1 is not the code or name of exactly one sector.</source>
        <translation>%1 no es el código o el nombre de exactamente una rama.</translation>
    </message>
    <message>
        <source>Also print the log of phases, which branch-and-cut keeps.</source>
        <translation>Mostrar también el registro de fases que lleva branch-and-cut.</translation>
    </message>
    <message>
        <source>Triangulate a table, and write the result and its figures.</source>
        <translation>Triangular una tabla y escribir el resultado y sus figuras.</translation>
    </message>
    <message>
        <source>As published</source>
        <translation>Tal como se publicó</translation>
    </message>
    <message>
        <source>Triangulated</source>
        <translation>Triangulada</translation>
    </message>
    <message>
        <source>Triangulated Table</source>
        <translation>Tabla triangulada</translation>
    </message>
    <message>
        <source>Ordering and Measures</source>
        <translation>Ordenación y medidas</translation>
    </message>
    <message>
        <source>Feedback Flows</source>
        <translation>Flujos de retorno</translation>
    </message>
    <message>
        <source>Table of Methods</source>
        <translation>Tabla de métodos</translation>
    </message>
    <message>
        <source>Convergence Data</source>
        <translation>Datos de convergencia</translation>
    </message>
    <message>
        <source>Ranks Compared</source>
        <translation>Posiciones comparadas</translation>
    </message>
    <message>
        <source>Rank Correlations</source>
        <translation>Correlaciones de rangos</translation>
    </message>
    <message>
        <source>Problem for Other Solvers (LOLIB)</source>
        <translation>Problema para otros programas (LOLIB)</translation>
    </message>
    <message>
        <source>Heatmap</source>
        <translation>Mapa de calor</translation>
    </message>
    <message>
        <source>Heatmaps Before and After</source>
        <translation>Mapas de calor antes y después</translation>
    </message>
    <message>
        <source>Convergence Plot</source>
        <translation>Gráfico de convergencia</translation>
    </message>
    <message>
        <source>Heatmaps Side by Side</source>
        <translation>Mapas de calor en paralelo</translation>
    </message>
    <message>
        <source>Slope Chart of Ranks</source>
        <translation>Gráfico de pendientes de posiciones</translation>
    </message>
    <message>
        <source>Series of Linearities</source>
        <translation>Serie de linealidades</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Informe</translation>
    </message>
    <message>
        <source>The picture cannot be written: %1.</source>
        <translation>No se puede escribir la imagen: %1.</translation>
    </message>
    <message>
        <source>The picture would have too many pixels. Choose a lower resolution, or PDF.</source>
        <translation>La imagen tendría demasiados píxeles. Elija una resolución menor, o PDF.</translation>
    </message>
    <message>
        <source>Sectors, suppliers first</source>
        <translation>Ramas, primero las proveedoras</translation>
    </message>
    <message>
        <source>Forward share</source>
        <translation>Cuota adelante</translation>
    </message>
    <message>
        <source>Backward share</source>
        <translation>Cuota atrás</translation>
    </message>
    <message>
        <source>Feedback flows, largest first</source>
        <translation>Flujos de retorno, de mayor a menor</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>Proveedor</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Usuario</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Flujo</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Cuota</translation>
    </message>
    <message>
        <source>To repeat the run</source>
        <translation>Para repetir la ejecución</translation>
    </message>
    <message>
        <source>To triangulate the table</source>
        <translation>Para triangular la tabla</translation>
    </message>
    <message>
        <source>Save the pasted cells as a text file first.</source>
        <translation>Guarde antes las celdas pegadas como archivo de texto.</translation>
    </message>
    <message>
        <source>With several threads, a run may end at another of equally good orderings, or at another distance from the optimum.</source>
        <translation>Con varios hilos, una ejecución puede acabar en otra ordenación igual de buena, o a otra distancia del óptimo.</translation>
    </message>
    <message>
        <source>Triangulation of %1</source>
        <translation>Triangulación de %1</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Fuente</translation>
    </message>
    <message>
        <source>The workbook cannot be put together in the folder for temporary files: %1.</source>
        <translation>No se puede generar el libro en la carpeta de archivos temporales: %1.</translation>
    </message>
    <message>
        <source>there is not enough space</source>
        <translation>no hay espacio suficiente</translation>
    </message>
    <message>
        <source>The figure does not fit this size. Choose a larger size or a smaller font.</source>
        <translation>La figura no cabe en este tamaño. Elija un tamaño mayor o una letra menor.</translation>
    </message>
    <message>
        <source>%1: linearity %2</source>
        <translation>%1: linealidad %2</translation>
    </message>
    <message>
        <source>User, by rank</source>
        <translation>Usuario, por posición</translation>
    </message>
    <message>
        <source>Forward flow</source>
        <translation>Flujo hacia delante</translation>
    </message>
    <message>
        <source>Feedback flow</source>
        <translation>Flujo de retorno</translation>
    </message>
    <message>
        <source>Own use</source>
        <translation>Autoconsumo</translation>
    </message>
    <message>
        <source>Forward flow, outlined</source>
        <translation>Flujo hacia delante, con borde</translation>
    </message>
    <message>
        <source>Negative</source>
        <translation>Negativo</translation>
    </message>
    <message>
        <source>A bar spans the sector’s ranks over all optimal orderings, and the dot is its rank here.</source>
        <translation>La barra abarca las posiciones de la rama en todas las ordenaciones óptimas, y el punto es su posición en esta.</translation>
    </message>
    <message>
        <source>Every sector is left out.</source>
        <translation>Se han excluido todas las ramas.</translation>
    </message>
    <message>
        <source>Left out at your wish: %1.</source>
        <translation>Ramas excluidas a petición suya: %1.</translation>
    </message>
    <message>
        <source>The table was then transposed, so that suppliers and users have changed places.</source>
        <translation>Después se transpuso la tabla, de modo que proveedores y usuarios se han intercambiado.</translation>
    </message>
    <message>
        <source>Negative cells were set to zero: %1.</source>
        <translation>Celdas negativas puestas a cero: %1.</translation>
    </message>
    <message>
        <source>Negative cells are kept as they are: %1.</source>
        <translation>Celdas negativas que se mantienen tal cual: %1.</translation>
    </message>
    <message>
        <source>Sheet %1: %2</source>
        <translation>Hoja %1: %2</translation>
    </message>
    <message>
        <source>Total output was taken from %1.</source>
        <translation>La producción total se tomó de la %1.</translation>
    </message>
    <message>
        <source>The file lists one flow a row. %1 was taken for the supplier and %2 for the user.</source>
        <translation>El archivo tiene un flujo por fila. Se tomó %1 como proveedor y %2 como usuario.</translation>
    </message>
    <message>
        <source>The file lists one flow a row, and does not say which way. %1 was taken for the supplier and %2 for the user: transpose the table if that is wrong.</source>
        <translation>El archivo tiene un flujo por fila y no indica su sentido. Se tomó %1 como proveedor y %2 como usuario: si no es así, transponga la tabla.</translation>
    </message>
    <message>
        <source>The file lists one flow a row, so no row or column of it can be total output.</source>
        <translation>El archivo tiene un flujo por fila, así que ninguna de sus filas o columnas puede ser la producción total.</translation>
    </message>
    <message>
        <source>The workbook is damaged or cut short, near byte %1 of its cells.</source>
        <translation>El libro está dañado o truncado, cerca del byte %1 de sus celdas.</translation>
    </message>
    <message>
        <source>The file has %1 rows and %2 columns, and the limit is %3 sectors.</source>
        <translation>El archivo tiene %1 filas y %2 columnas, y el límite es de %3 ramas.</translation>
    </message>
    <message>
        <source>The quotation mark that opens cell %1 is never closed. The file may be cut short.</source>
        <translation>Las comillas que abren la celda %1 no se cierran. Puede que el archivo esté truncado.</translation>
    </message>
    <message>
        <source>The file starts like one of Mitchell&apos;s instances, but ends before the entries of its matrix.</source>
        <translation>El archivo empieza como una instancia de Mitchell, pero termina antes de los elementos de su matriz.</translation>
    </message>
    <message>
        <source>The file announces %1 sectors, and the limit is %2.</source>
        <translation>El archivo declara %1 ramas, y el límite es %2.</translation>
    </message>
    <message>
        <source>The file is cut short: it announces %1 sectors, but ends on line %2, in row %3 of the matrix.</source>
        <translation>El archivo está truncado: declara %1 ramas, pero termina en la línea %2, en la fila %3 de la matriz.</translation>
    </message>
    <message>
        <source>Line %1 holds %2, which is not a finite number.</source>
        <translation>La línea %1 contiene %2, que no es un número finito.</translation>
    </message>
    <message>
        <source>The file announces %1 sectors, but has more numbers than that needs, from line %2 on.</source>
        <translation>El archivo declara %1 ramas, pero tiene más números de los necesarios a partir de la línea %2.</translation>
    </message>
    <message>
        <source>The file is a benchmark instance, so its sectors have numbers and no names.</source>
        <translation>El archivo es una instancia de prueba, por lo que sus ramas tienen números y no nombres.</translation>
    </message>
    <message>
        <source>The file does not show which decimal mark it uses: %1 was read as %2. If that is wrong, set the decimal mark.</source>
        <translation>El archivo no deja claro qué signo decimal usa: %1 se leyó como %2. Si no es así, indique el signo decimal.</translation>
    </message>
    <message>
        <source>Formulas in the workbook that have no saved result: %1. A spreadsheet program stores their results when it saves the file.</source>
        <translation>Fórmulas del libro sin resultado guardado: %1. Los programas de hojas de cálculo almacenan los resultados al guardar el archivo.</translation>
    </message>
    <message>
        <source>The file is a document without any sheet of cells.</source>
        <translation>El archivo es un documento sin ninguna hoja de celdas.</translation>
    </message>
    <message>
        <source>The file is %1 text, but damaged or cut short.</source>
        <translation>El archivo es texto %1, pero está dañado o truncado.</translation>
    </message>
    <message>
        <source>The encoding %1 is unknown. Common ones are %2.</source>
        <translation>La codificación %1 es desconocida. Las habituales son %2.</translation>
    </message>
    <message>
        <source>The file is not valid %1 text. Try another encoding.</source>
        <translation>El archivo no es texto %1 válido. Pruebe otra codificación.</translation>
    </message>
    <message>
        <source>The file is not text, and not in any other format that Triangulum reads.</source>
        <translation>El archivo no es de texto ni de ningún otro formato que Triangulum lea.</translation>
    </message>
    <message>
        <source>The file is an Office document that is damaged, cut short, or not a workbook.</source>
        <translation>El archivo es un documento de Office que está dañado o truncado, o que no es un libro.</translation>
    </message>
    <message>
        <source>The workbook is damaged, or older than Excel 5. Save it as xlsx.</source>
        <translation>El libro está dañado o es anterior a Excel 5. Guárdelo como xlsx.</translation>
    </message>
    <message>
        <source>The workbook is damaged: a sheet is not where the file says.</source>
        <translation>El libro está dañado: una hoja no está donde indica el archivo.</translation>
    </message>
    <message>
        <source>The workbook is damaged: the text of cell %1 is missing.</source>
        <translation>El libro está dañado: falta el texto de la celda %1.</translation>
    </message>
    <message>
        <source>The workbook is damaged: its XML is nested more than %1 deep.</source>
        <translation>El libro está dañado: su XML tiene más de %1 niveles de anidamiento.</translation>
    </message>
    <message>
        <source>The workbook is damaged or has a password: its part %1 is not valid XML (%2).</source>
        <translation>El libro está dañado o tiene contraseña: su parte %1 no es XML válido (%2).</translation>
    </message>
    <message>
        <source>The workbook is damaged: its part %1 is missing or cannot be unpacked.</source>
        <translation>El libro está dañado: su parte %1 falta o no se puede descomprimir.</translation>
    </message>
    <message>
        <source>Cell %1 lies past the limit of %2 rows and %3 columns.</source>
        <translation>La celda %1 queda fuera del límite de %2 filas y %3 columnas.</translation>
    </message>
    <message>
        <source>The file is damaged: cell %1 is out of order.</source>
        <translation>El archivo está dañado: la celda %1 está fuera de orden.</translation>
    </message>
    <message>
        <source>The file has more than %1 cells, which is the limit.</source>
        <translation>El archivo supera el límite de %1 celdas.</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>fila %1</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>columna %1</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>El archivo no existe.</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>Es una carpeta, no un archivo.</translation>
    </message>
    <message>
        <source>The file is larger than %1 GB, which is the limit.</source>
        <translation>El archivo supera el límite de %1 GB.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>No se puede leer el archivo: %1.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>El archivo está vacío.</translation>
    </message>
    <message>
        <source>The text was read as %1. If the names look wrong, set another encoding.</source>
        <translation>El texto se leyó como %1. Si los nombres se ven mal, indique otra codificación.</translation>
    </message>
    <message numerus="yes">
        <source>%n sector(s) from cells %1</source>
        <translation>
            <numerusform>%n rama de las celdas %1</numerusform>
            <numerusform>%n ramas de las celdas %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n sector(s) from cells %1 of sheet %2</source>
        <translation>
            <numerusform>%n rama de las celdas %1 de la hoja %2</numerusform>
            <numerusform>%n ramas de las celdas %1 de la hoja %2</numerusform>
        </translation>
    </message>
    <message>
        <source>The range %1 reaches past the last cell, which is %2.</source>
        <translation>El rango %1 sobrepasa la última celda, que es %2.</translation>
    </message>
    <message>
        <source>The file is cut short: its last line, row %1, has %2 fields where the others have %3.</source>
        <translation>El archivo está truncado: su última línea, la fila %1, tiene %2 campos y las demás tienen %3.</translation>
    </message>
    <message>
        <source>Row %1 has only %2 fields where the others have %3.</source>
        <translation>La fila %1 solo tiene %2 campos y las demás tienen %3.</translation>
    </message>
    <message>
        <source>Row %1 has %2 fields where the others have %3. A number or a name in it may contain the separator.</source>
        <translation>La fila %1 tiene %2 campos y las demás tienen %3. Puede que uno de sus números o nombres contenga el separador.</translation>
    </message>
    <message>
        <source>No labels match across rows and columns, so they were paired by position.</source>
        <translation>Ninguna etiqueta coincide entre filas y columnas, así que se emparejaron por posición.</translation>
    </message>
    <message>
        <source>These rows were paired with a column by position, as the labels differ: %1.</source>
        <translation>Estas filas se emparejaron con una columna por posición, pues las etiquetas difieren: %1.</translation>
    </message>
    <message>
        <source>The columns stand in another order than the rows, and were realigned.</source>
        <translation>Las columnas están en un orden distinto al de las filas, y se han reordenado.</translation>
    </message>
    <message>
        <source>Left out because they have no column: %1, with %2 of the flow.</source>
        <translation>Excluidas por no tener columna: %1, con el %2 del flujo.</translation>
    </message>
    <message>
        <source>Left out because they have no row: %1, with %2 of the flow.</source>
        <translation>Excluidas por no tener fila: %1, con el %2 del flujo.</translation>
    </message>
    <message>
        <source>Rows not taken as sectors: %1.</source>
        <translation>Filas no tomadas como ramas: %1.</translation>
    </message>
    <message>
        <source>Columns not taken as sectors: %1.</source>
        <translation>Columnas no tomadas como ramas: %1.</translation>
    </message>
    <message>
        <source>The table has %1 sectors, and the limit is %2.</source>
        <translation>La tabla tiene %1 ramas, y el límite es %2.</translation>
    </message>
    <message>
        <source>Cell %1 is a formula without a saved result. Open the file in a spreadsheet program and save it again.</source>
        <translation>La celda %1 es una fórmula sin resultado guardado. Abra el archivo en un programa de hojas de cálculo y vuelva a guardarlo.</translation>
    </message>
    <message>
        <source>Cell %1 holds %2, which is too large to be a flow.</source>
        <translation>La celda %1 contiene %2, que es demasiado grande para ser un flujo.</translation>
    </message>
    <message>
        <source>Cells that are empty or marked as nothing count as zero: %1.</source>
        <translation>Las celdas vacías o marcadas como nulas cuentan como cero: %1.</translation>
    </message>
    <message>
        <source>The file seems cut short: its numbers end in row %1, and column %2 (%3) has no row. If that column is final demand, give the range %4.</source>
        <translation>El archivo parece truncado: sus números terminan en la fila %1, y la columna %2 (%3) no tiene fila. Si esa columna es demanda final, indique el rango %4.</translation>
    </message>
    <message>
        <source>Column %1 adds up those before it, yet row %2 labels it as a sector. The labels seem out of step with the numbers: give the range of the flows.</source>
        <translation>La columna %1 suma las anteriores, pero la fila %2 la etiqueta como rama. Las etiquetas parecen desplazadas respecto a los números: indique el rango de los flujos.</translation>
    </message>
    <message>
        <source>Total output cannot be taken from %1, which has no numbers beside the sectors.</source>
        <translation>La producción total no se puede tomar de la %1, que no tiene números junto a las ramas.</translation>
    </message>
    <message>
        <source>Pasted cells</source>
        <translation>Celdas pegadas</translation>
    </message>
    <message>
        <source>Table %1</source>
        <translation>Tabla %1</translation>
    </message>
    <message>
        <source>The file is text, and has no sheets to choose from.</source>
        <translation>El archivo es de texto y no tiene hojas que elegir.</translation>
    </message>
    <message>
        <source>There is no sheet %1. The sheets are %2.</source>
        <translation>No existe la hoja %1. Las hojas son %2.</translation>
    </message>
    <message>
        <source>Say which sheet those cells are on: %1.</source>
        <translation>Indique en qué hoja están esas celdas: %1.</translation>
    </message>
    <message>
        <source>No table was found: from line 1 to the end, the file has no block of numbers, and no list of flows.</source>
        <translation>No se encontró ninguna tabla: de la línea 1 al final, el archivo no tiene ningún bloque de números ni lista de flujos.</translation>
    </message>
    <message>
        <source>Align Optima</source>
        <translation>Alinear óptimos</translation>
    </message>
    <message>
        <source>Aligned</source>
        <translation>Alineada</translation>
    </message>
    <message>
        <source>%1, constrained</source>
        <translation>%1, con restricciones</translation>
    </message>
    <message>
        <source>%1, seed %2</source>
        <translation>%1, semilla %2</translation>
    </message>
    <message>
        <source>%1 cannot keep constraints. Choose the automatic method, or clear them.</source>
        <translation>%1 no admite restricciones. Elija el método automático, o quítelas.</translation>
    </message>
    <message>
        <source>%1 before %2</source>
        <translation>%1 antes de %2</translation>
    </message>
    <message>
        <source>%1 first</source>
        <translation>%1 al principio</translation>
    </message>
    <message>
        <source>%1 last</source>
        <translation>%1 al final</translation>
    </message>
    <message>
        <source>Each of these would have to come before the next: %1.</source>
        <translation>Cada una de estas ramas tendría que preceder a la siguiente: %1.</translation>
    </message>
    <message>
        <source>Sales</source>
        <translation>Ventas</translation>
    </message>
    <message>
        <source>Purchases</source>
        <translation>Compras</translation>
    </message>
    <message>
        <source>Trophic level</source>
        <translation>Nivel trófico</translation>
    </message>
    <message>
        <source>Upstreamness</source>
        <translation>Upstreamness</translation>
    </message>
    <message>
        <source>%1 and %2 have no sectors in common.</source>
        <translation>%1 y %2 no tienen ramas en común.</translation>
    </message>
    <message>
        <source>The list is empty.</source>
        <translation>La lista está vacía.</translation>
    </message>
    <message>
        <source>Item %1 of the list, %2, is not the code or name of exactly one sector.</source>
        <translation>El elemento %1 de la lista, %2, no es el código o el nombre de exactamente una rama.</translation>
    </message>
    <message>
        <source>Item %1 of the list, %2, names a sector for the second time.</source>
        <translation>El elemento %1 de la lista, %2, nombra una rama por segunda vez.</translation>
    </message>
    <message>
        <source>Add Ordering</source>
        <translation>Añadir ordenación</translation>
    </message>
    <message>
        <source>Remove Ordering</source>
        <translation>Eliminar ordenación</translation>
    </message>
    <message>
        <source>Rename Ordering</source>
        <translation>Renombrar ordenación</translation>
    </message>
    <message>
        <source>Close Table</source>
        <translation>Cerrar tabla</translation>
    </message>
    <message>
        <source>Change Constraints</source>
        <translation>Cambiar restricciones</translation>
    </message>
    <message>
        <source>Move Sector</source>
        <translation>Mover rama</translation>
    </message>
    <message>
        <source>%1, edited</source>
        <translation>%1, editada</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>No hay memoria suficiente.</translation>
    </message>
    <message>
        <source>Only the automatic method can keep constraints. Clear them to run all methods.</source>
        <translation>Solo el método automático admite restricciones. Quítelas para ejecutar todos los métodos.</translation>
    </message>
    <message>
        <source>The file is damaged, or no study: it does not begin as one does.</source>
        <translation>El archivo está dañado o no es un estudio: no empieza como tal.</translation>
    </message>
    <message>
        <source>The study was saved by a newer Triangulum, in version %1 of the format. This one reads up to version %2.</source>
        <translation>El estudio se guardó con un Triangulum más reciente, en la versión %1 del formato. Este lee hasta la versión %2.</translation>
    </message>
    <message>
        <source>The study is damaged or cut short: its content does not match its checksum.</source>
        <translation>El estudio está dañado o truncado: su contenido no coincide con su suma de verificación.</translation>
    </message>
    <message>
        <source>The study is damaged: its entry %1 is missing or impossible.</source>
        <translation>El estudio está dañado: su entrada %1 falta o es imposible.</translation>
    </message>
    <message>
        <source>The study would be larger than %1 GB, which is the limit. Close some of its tables.</source>
        <translation>El estudio superaría el límite de %1 GB. Cierre algunas de sus tablas.</translation>
    </message>
    <message>
        <source>File order</source>
        <translation>Orden del archivo</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>Ties need whole numbers, so this holds for the weights rounded to %1.</source>
        <translation>Los empates requieren números enteros, así que esto vale para los pesos redondeados a %1.</translation>
    </message>
    <message>
        <source>best found under the constraints, at most %1 from their optimum</source>
        <translation>la mejor hallada con las restricciones, a lo sumo a %1 de su óptimo</translation>
    </message>
    <message>
        <source>proven optimal, so the constraints cost nothing</source>
        <translation>óptimo demostrado, así que las restricciones no cuestan nada</translation>
    </message>
    <message>
        <source>optimal under the constraints, which cost %1</source>
        <translation>óptima con las restricciones, que cuestan %1</translation>
    </message>
    <message>
        <source>optimal under the constraints, which cost about %1</source>
        <translation>óptima con las restricciones, que cuestan aproximadamente %1</translation>
    </message>
    <message>
        <source>the only optimal ordering</source>
        <translation>la única ordenación óptima</translation>
    </message>
    <message>
        <source>proven optimal</source>
        <translation>óptimo demostrado</translation>
    </message>
    <message>
        <source>waiting to start</source>
        <translation>en espera de empezar</translation>
    </message>
    <message>
        <source>in the order of the file</source>
        <translation>en el orden del archivo</translation>
    </message>
    <message>
        <source>%1 short of the optimum</source>
        <translation>a %1 del óptimo</translation>
    </message>
    <message>
        <source>best so far, at most %1 from optimal</source>
        <translation>la mejor hasta ahora, a lo sumo a %1 del óptimo</translation>
    </message>
    <message>
        <source>best found, at most %1 from optimal</source>
        <translation>la mejor hallada, a lo sumo a %1 del óptimo</translation>
    </message>
    <message>
        <source>at most %1 from optimal</source>
        <translation>a lo sumo a %1 del óptimo</translation>
    </message>
    <message>
        <source>Linearity %1</source>
        <translation>Linealidad %1</translation>
    </message>
    <message>
        <source>Linearity undefined</source>
        <translation>Linealidad no definida</translation>
    </message>
    <message numerus="yes">
        <source>%n sector(s)</source>
        <translation>
            <numerusform>%n rama</numerusform>
            <numerusform>%n ramas</numerusform>
        </translation>
    </message>
    <message>
        <source>waiting</source>
        <translation>en espera</translation>
    </message>
    <message>
        <source>running</source>
        <translation>en curso</translation>
    </message>
    <message>
        <source>optimal as constrained</source>
        <translation>óptima con restricciones</translation>
    </message>
    <message>
        <source>finished</source>
        <translation>terminada</translation>
    </message>
    <message>
        <source>time limit</source>
        <translation>límite de tiempo</translation>
    </message>
    <message>
        <source>iteration limit</source>
        <translation>límite de iteraciones</translation>
    </message>
    <message>
        <source>stopped</source>
        <translation>detenida</translation>
    </message>
    <message>
        <source>%1: waiting for another run to end</source>
        <translation>%1: en espera de que termine otra ejecución</translation>
    </message>
    <message numerus="yes">
        <source>%1: %2, after %Ln iteration(s) and %3</source>
        <translation>
            <numerusform>%1: %2, tras %Ln iteración y %3</numerusform>
            <numerusform>%1: %2, tras %Ln iteraciones y %3</numerusform>
        </translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Fase</translation>
    </message>
    <message>
        <source>Node</source>
        <translation>Nodo</translation>
    </message>
    <message>
        <source>3-cycles</source>
        <translation>3-ciclos</translation>
    </message>
    <message>
        <source>Fences</source>
        <translation>Vallas</translation>
    </message>
    <message>
        <source>Ladders</source>
        <translation>Escaleras</translation>
    </message>
    <message>
        <source>Reversed ladders</source>
        <translation>Escaleras inversas</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Filas</translation>
    </message>
    <message>
        <source>Simplex iterations</source>
        <translation>Iteraciones del símplex</translation>
    </message>
    <message>
        <source>Bound</source>
        <translation>Cota</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Cells read</source>
        <translation>Celdas leídas</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Linearity</source>
        <translation>Linealidad</translation>
    </message>
    <message>
        <source>In the file’s order</source>
        <translation>En el orden del archivo</translation>
    </message>
    <message>
        <source>Proof</source>
        <translation>Demostración</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Restricciones</translation>
    </message>
    <message>
        <source>Citation</source>
        <translation>Cita</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>None: the ordering %1 was not made by a solver.</source>
        <translation>Ninguno: la ordenación %1 no procede de un método de resolución.</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Versión</translation>
    </message>
    <message>
        <source>%1 points</source>
        <translation>%1 puntos</translation>
    </message>
    <message>
        <source>The optimum is not proven, so the rank ranges are only those of the best orderings found.</source>
        <translation>El óptimo no está demostrado, así que los intervalos de posición son solo los de las mejores ordenaciones halladas.</translation>
    </message>
    <message>
        <source>Not every rank range is proven: each holds ranks that occur, and may be wider.</source>
        <translation>No todos los intervalos de posición están demostrados: cada uno contiene posiciones que se dan, y puede ser más amplio.</translation>
    </message>
    <message>
        <source>Aligned: no other pair of optimal orderings agrees more.</source>
        <translation>Alineadas: ningún otro par de ordenaciones óptimas concuerda más.</translation>
    </message>
    <message>
        <source>The table has so many digits that a proof leaves a margin of %1.</source>
        <translation>La tabla tiene tantos dígitos que una demostración deja un margen de %1.</translation>
    </message>
    <message>
        <source>There are no trophic levels: their system of equations is singular.</source>
        <translation>No hay niveles tróficos: su sistema de ecuaciones es singular.</translation>
    </message>
    <message>
        <source>Upstreamness needs each sector’s total output, and none was found in the file.</source>
        <translation>El índice upstreamness requiere la producción total de cada rama, y no se encontró en el archivo.</translation>
    </message>
    <message>
        <source>There is no upstreamness: its system of equations is singular, as some sectors sell all their output to each other.</source>
        <translation>No hay índice upstreamness: su sistema de ecuaciones es singular, pues algunas ramas se venden entre sí toda su producción.</translation>
    </message>
    <message>
        <source>There is no upstreamness: some sectors sell more than their output to each other, as in a table that includes imports.</source>
        <translation>No hay índice upstreamness: algunas ramas se venden entre sí más de lo que producen, como en una tabla que incluye importaciones.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>No se puede escribir %1: %2.</translation>
    </message>
    <message>
        <source>%1 must end in one of these, which sets the format: .%2</source>
        <translation>%1 debe terminar en una de estas extensiones, que determina el formato: .%2</translation>
    </message>
    <message>
        <source>%1 is the file that the table was read from. Choose another name.</source>
        <translation>%1 es el archivo del que se leyó la tabla. Elija otro nombre.</translation>
    </message>
    <message>
        <source>%1&#xa0;%</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>%1&#xa0;s</source>
        <translation>%1&#xa0;s</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 y %2 más</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«%1»</translation>
    </message>
    <message>
        <source>Coefficients need each sector’s total output, and none was found in the file. Point to its row or column.</source>
        <translation>Los coeficientes requieren la producción total de cada rama, y no se encontró en el archivo. Señale su fila o columna.</translation>
    </message>
    <message>
        <source>These sectors have no output, so their coefficients count as zero: %1.</source>
        <translation>Estas ramas no tienen producción, así que sus coeficientes cuentan como cero: %1.</translation>
    </message>
    <message>
        <source>flows</source>
        <translation>flujos</translation>
    </message>
    <message>
        <source>technical coefficients</source>
        <translation>coeficientes técnicos</translation>
    </message>
    <message>
        <source>allocation coefficients</source>
        <translation>coeficientes de distribución</translation>
    </message>
    <message>
        <source>%1 of %2 or more</source>
        <translation>%1 de %2 o más</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>Según el sistema</translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation>A&amp;pariencia</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Clara</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Oscura</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>The language changes when Triangulum is started again.</source>
        <translation>El idioma cambiará al reiniciar Triangulum.</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manual</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Páginas</translation>
    </message>
    <message>
        <source>Triangulum’s Manual (in English)</source>
        <translation>Manual de Triangulum (en inglés)</translation>
    </message>
    <message>
        <source>Orders the sectors of an input-output table so that the most flow lies above the diagonal.</source>
        <translation>Ordena las ramas de una tabla input-output para que el máximo flujo quede por encima de la diagonal.</translation>
    </message>
    <message>
        <source>How to cite</source>
        <translation>Cómo citar</translation>
    </message>
    <message>
        <source>Please cite the method too. Options and the report give its source.</source>
        <translation>Cite también el método. Su fuente figura en Opciones y en el informe.</translation>
    </message>
    <message>
        <source>Licences</source>
        <translation>Licencias</translation>
    </message>
    <message>
        <source>Triangulum is free software under the GNU General Public License, version 3 or later, and comes with no warranty.</source>
        <translation>Triangulum es software libre bajo la Licencia Pública General de GNU, versión 3 o posterior, y se ofrece sin garantía alguna.</translation>
    </message>
    <message>
        <source>It uses %1.</source>
        <translation>Utiliza %1.</translation>
    </message>
    <message>
        <source>The German, Spanish and Japanese texts are model-translated.</source>
        <translation>Los textos en alemán, español y japonés los ha traducido un modelo de lenguaje.</translation>
    </message>
    <message>
        <source>About Triangulum</source>
        <translation>Acerca de Triangulum</translation>
    </message>
    <message>
        <source>Copy Citation</source>
        <translation>Copiar cita</translation>
    </message>
    <message>
        <source>Triangulates input-output tables.</source>
        <translation>Triangula tablas input-output.</translation>
    </message>
    <message>
        <source>Open the example.</source>
        <translation>Abrir el ejemplo.</translation>
    </message>
    <message>
        <source>Files to open.</source>
        <translation>Archivos que abrir.</translation>
    </message>
    <message>
        <source>%1 exists. Replace it?</source>
        <translation>%1 ya existe. ¿Desea reemplazarlo?</translation>
    </message>
    <message>
        <source>The workbook’s cells would take more than %1 MB, which is the limit for a file of its size.</source>
        <translation>Las celdas del libro ocuparían más de %1 MB, que es el límite para un archivo de su tamaño.</translation>
    </message>
    <message>
        <source>Weighting</source>
        <translation>Ponderación</translation>
    </message>
    <message>
        <source>The labels shrink to %1 points.</source>
        <translation>Las etiquetas se reducen a %1 puntos.</translation>
    </message>
    <message>
        <source>Arcadia %1 (invented)</source>
        <translation>Arcadia %1 (ficticia)</translation>
    </message>
    <message>
        <source>The unit of the flows, for the colour bar, where the file states none or another.</source>
        <translation>La unidad de los flujos, para la barra de color, si el archivo no indica ninguna o indica otra.</translation>
    </message>
    <message>
        <source>The workbook asks to be recalculated. Formulas whose saved result of 0 was taken on trust: %1.</source>
        <translation>El libro pide ser recalculado. Fórmulas cuyo resultado guardado de 0 se ha dado por bueno: %1.</translation>
    </message>
    <message>
        <source>The workbook is protected, perhaps by a password. Remove the protection, and save a copy.</source>
        <translation>El libro está protegido, quizá con contraseña. Quite la protección y guarde una copia.</translation>
    </message>
    <message>
        <source>The file is a web page or XML, whatever its name says. Open it in a spreadsheet program, and save it as xlsx.</source>
        <translation>El archivo es una página web o XML, diga lo que diga su nombre. Ábralo en una hoja de cálculo y guárdelo como xlsx.</translation>
    </message>
    <message>
        <source>Each sector sells as much as it buys, as in a social accounting matrix. Leave out the accounts that are no sectors.</source>
        <translation>Cada rama vende tanto como compra, como en una matriz de contabilidad social. Excluya las cuentas que no sean ramas.</translation>
    </message>
    <message>
        <source>These have a row and a column, and so count as sectors: %1.</source>
        <translation>Tienen una fila y una columna, y por eso cuentan como ramas: %1.</translation>
    </message>
    <message>
        <source>The workbook hides this sheet, so it may be a draft.</source>
        <translation>El libro oculta esta hoja, por lo que puede ser un borrador.</translation>
    </message>
    <message>
        <source>Apply the First Ordering</source>
        <translation>Aplicar la 1.ª ordenación</translation>
    </message>
    <message>
        <source>As in %1</source>
        <translation>Como en %1</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 en %2</translation>
    </message>
    <message>
        <source>Linearity lost against each table’s best ordering: %1.</source>
        <translation>Linealidad perdida frente a la mejor ordenación de cada tabla: %1.</translation>
    </message>
    <message>
        <source>What it sells to other sectors.</source>
        <translation>Lo que vende a otras ramas.</translation>
    </message>
    <message>
        <source>What it buys from other sectors.</source>
        <translation>Lo que compra a otras ramas.</translation>
    </message>
    <message>
        <source>The share of its sales that goes to later sectors.</source>
        <translation>La parte de sus ventas que va a ramas posteriores.</translation>
    </message>
    <message>
        <source>The share of its purchases that comes from earlier sectors.</source>
        <translation>La parte de sus compras que procede de ramas anteriores.</translation>
    </message>
    <message>
        <source>Its height in the chain of supply: flows run from low to high, by about 1.</source>
        <translation>Su altura en la cadena de suministro: los flujos van de abajo arriba, en pasos de 1 aproximadamente.</translation>
    </message>
    <message>
        <source>How many stages its output is from final use, on average.</source>
        <translation>Cuántas etapas separan su producción de la demanda final, en promedio.</translation>
    </message>
    <message>
        <source>Technical coefficient</source>
        <translation>Coeficiente técnico</translation>
    </message>
    <message>
        <source>Allocation coefficient</source>
        <translation>Coeficiente de distribución</translation>
    </message>
    <message>
        <source>Flow (%1)</source>
        <translation>Flujo (%1)</translation>
    </message>
    <message>
        <source>Unit of the flows</source>
        <translation>Unidad de los flujos</translation>
    </message>
    <message>
        <source>millions of crowns</source>
        <translation>millones de coronas</translation>
    </message>
    <message>
        <source>&amp;Sheet</source>
        <translation>&amp;Hoja</translation>
    </message>
    <message>
        <source>All sheets</source>
        <translation>Todas las hojas</translation>
    </message>
    <message>
        <source>C&amp;ells</source>
        <translation>C&amp;eldas</translation>
    </message>
    <message>
        <source>%1 needs cells such as C8:BU78, not %2.</source>
        <translation>%1 necesita celdas como C8:BU78, no %2.</translation>
    </message>
    <message>
        <source>Total &amp;output</source>
        <translation>&amp;Producción total</translation>
    </message>
    <message>
        <source>%1 needs the number of a row or the letters of a column, not %2.</source>
        <translation>%1 necesita el número de una fila o las letras de una columna, no %2.</translation>
    </message>
    <message>
        <source>Un&amp;it</source>
        <translation>Un&amp;idad</translation>
    </message>
    <message>
        <source>E&amp;ncoding</source>
        <translation>C&amp;odificación</translation>
    </message>
    <message>
        <source>Se&amp;parator</source>
        <translation>&amp;Separador</translation>
    </message>
    <message>
        <source>%1 needs one of comma, semicolon, tab, bar, space, not %2.</source>
        <translation>%1 necesita uno de comma, semicolon, tab, bar, space, no %2.</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Coma</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>Punto y coma</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tabulador</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>Barra</translation>
    </message>
    <message>
        <source>Spaces</source>
        <translation>Espacios</translation>
    </message>
    <message>
        <source>&amp;Decimal mark</source>
        <translation>Signo &amp;decimal</translation>
    </message>
    <message>
        <source>%1 needs one of point, comma, not %2.</source>
        <translation>%1 necesita point o comma, no %2.</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punto</translation>
    </message>
    <message>
        <source>T&amp;ranspose: swap suppliers and users</source>
        <translation>Tra&amp;nsponer: proveedores ↔ usuarios</translation>
    </message>
    <message>
        <source>Set negative cells to &amp;zero</source>
        <translation>Poner a cero las celdas negati&amp;vas</translation>
    </message>
    <message>
        <source>Among each table’s optimal orderings, find those that agree most, so that only real change is left.</source>
        <translation>Entre las ordenaciones óptimas de cada tabla, hallar las que más concuerdan, para que solo quede el cambio real.</translation>
    </message>
    <message>
        <source>Earliest rank</source>
        <translation>Primer puesto</translation>
    </message>
    <message>
        <source>Earliest rank found</source>
        <translation>Primer puesto hallado</translation>
    </message>
    <message>
        <source>Latest rank</source>
        <translation>Último puesto</translation>
    </message>
    <message>
        <source>Latest rank found</source>
        <translation>Último puesto hallado</translation>
    </message>
    <message>
        <source>Find each sector’s earliest and latest rank over all optimal orderings.</source>
        <translation>Buscar el primer y el último puesto de cada sector entre todas las ordenaciones óptimas.</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>Principal</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Open an input-output table or a study</source>
        <translation>Abrir una tabla input-output o un estudio</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Save the tables, orderings and runs as one study</source>
        <translation>Guardar las tablas, ordenaciones y ejecuciones en un solo estudio</translation>
    </message>
    <message>
        <source>Flows or Coefficients</source>
        <translation>Flujos o coeficientes</translation>
    </message>
    <message>
        <source>Choose what is triangulated</source>
        <translation>Elegir qué se triangula</translation>
    </message>
    <message>
        <source>Triangulate</source>
        <translation>Triangular</translation>
    </message>
    <message>
        <source>Order the sectors so that the most flow lies above the diagonal</source>
        <translation>Ordenar las ramas para que el máximo flujo quede por encima de la diagonal</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Opciones</translation>
    </message>
    <message>
        <source>The method’s limits, parameters and citation</source>
        <translation>Los límites, los parámetros y la cita del método</translation>
    </message>
    <message>
        <source>Run All Methods</source>
        <translation>Todos los métodos</translation>
    </message>
    <message>
        <source>Run every method on this table, and compare them</source>
        <translation>Ejecutar todos los métodos en esta tabla y compararlos</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>End all runs, and keep their best orderings</source>
        <translation>Terminar todas las ejecuciones y conservar sus mejores ordenaciones</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Tables, figures and the report</source>
        <translation>Tablas, figuras y el informe</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>&amp;Ampliar</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>&amp;Reducir</translation>
    </message>
    <message>
        <source>&amp;Fit the Whole Table</source>
        <translation>Ajustar toda la &amp;tabla</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Ay&amp;uda</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual</translation>
    </message>
    <message>
        <source>&amp;About Triangulum</source>
        <translation>&amp;Acerca de Triangulum</translation>
    </message>
    <message>
        <source>That cannot be done.</source>
        <translation>No se puede hacer eso.</translation>
    </message>
    <message>
        <source>Fail if the file contradicts how a table was read, where it is otherwise a warning.</source>
        <translation>Fallar, en vez de solo advertir, si el archivo contradice la lectura de una tabla.</translation>
    </message>
    <message>
        <source>Rectangle %1: %2</source>
        <translation>Rectángulo %1: %2</translation>
    </message>
    <message>
        <source>%1, with a total of %2.</source>
        <translation>%1, con un total de %2.</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lectura</translation>
    </message>
    <message>
        <source>The flows differ by %1 from their totals in %2: see %3.</source>
        <translation>Los flujos difieren en un %1 de sus totales en %2: véase %3.</translation>
    </message>
    <message>
        <source>No row adds up the columns.</source>
        <translation>Ninguna fila suma las columnas.</translation>
    </message>
    <message>
        <source>No column adds up the rows.</source>
        <translation>Ninguna columna suma las filas.</translation>
    </message>
    <message>
        <source>The flows add up to %1.</source>
        <translation>La suma de los flujos coincide con %1.</translation>
    </message>
    <message>
        <source>With %1, the flows add up to %2.</source>
        <translation>Con %1, la suma de los flujos coincide con %2.</translation>
    </message>
    <message>
        <source>They miss it a little in %1, by %2 of the whole.</source>
        <translation>Difieren un poco en %1, un %2 del conjunto.</translation>
    </message>
    <message>
        <source>The file gives no sales and costs that should be equal, sector by sector.</source>
        <translation>El archivo no da ventas y costes que deban coincidir sector por sector.</translation>
    </message>
    <message>
        <source>Each sector’s sales and final demand equal its costs and value added.</source>
        <translation>Las ventas y la demanda final de cada sector igualan sus costes y su valor añadido.</translation>
    </message>
    <message>
        <source>Sales and final demand equal costs and value added, except for %1.</source>
        <translation>Las ventas y la demanda final igualan los costes y el valor añadido, salvo en %1.</translation>
    </message>
    <message>
        <source>The totals also take in %1, before the first sector.</source>
        <translation>Los totales incluyen también %1, antes del primer sector.</translation>
    </message>
    <message>
        <source>Nothing suggests that the sectors start or end elsewhere.</source>
        <translation>Nada indica que los sectores empiecen o terminen en otro lugar.</translation>
    </message>
    <message>
        <source>No sector is a total of others.</source>
        <translation>Ningún sector es un total de otros.</translation>
    </message>
    <message>
        <source>A sum of other sectors stands among them, in %1.</source>
        <translation>Entre los sectores hay una suma de otros, en %1.</translation>
    </message>
    <message>
        <source>A total seems to stand among the sectors, in %1.</source>
        <translation>Parece haber un total entre los sectores, en %1.</translation>
    </message>
    <message>
        <source>No flow between sectors was left out.</source>
        <translation>No se omitió ningún flujo entre sectores.</translation>
    </message>
    <message>
        <source>Lines without a partner on the other axis hold %1 of the flow, which is left out: %2.</source>
        <translation>Las filas y columnas sin pareja en el otro eje suponen el %1 del flujo, que se omite: %2.</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 y %2</translation>
    </message>
    <message>
        <source>The sectors seem to end before %1, which adds up all before it.</source>
        <translation>Los sectores parecen terminar antes de %1, que suma todo lo anterior.</translation>
    </message>
    <message>
        <source>Sales equal costs up to %1, but not from there on.</source>
        <translation>Las ventas igualan los costes hasta %1, pero no a partir de ahí.</translation>
    </message>
    <message>
        <source>From %1 on, the lines look like value added and final demand.</source>
        <translation>A partir de %1, las filas y columnas parecen valor añadido y demanda final.</translation>
    </message>
    <message>
        <source>The last lines, from %1 on, stand apart from the sectors.</source>
        <translation>Las últimas filas y columnas, a partir de %1, están separadas de los sectores.</translation>
    </message>
    <message>
        <source>A further sector seems to follow, in %1.</source>
        <translation>Parece seguir otro sector, en %1.</translation>
    </message>
    <message>
        <source>The same sector stands twice, in %1 and %2.</source>
        <translation>El mismo sector aparece dos veces, en %1 y %2.</translation>
    </message>
    <message>
        <source>By its label, %1 belongs with %2, but it is paired with %3.</source>
        <translation>Por su etiqueta, %1 corresponde a %2, pero se empareja con %3.</translation>
    </message>
    <message>
        <source>The rows and the columns have no labels in common.</source>
        <translation>Las filas y las columnas no tienen etiquetas en común.</translation>
    </message>
    <message>
        <source>The labels of the rows and the columns agree.</source>
        <translation>Las etiquetas de las filas y las columnas concuerdan.</translation>
    </message>
    <message>
        <source>Cell %1 holds %2, which is not a finite number. If it marks a cell that is to count as zero, give it under “Count as zero”, or with --blank.</source>
        <translation>La celda %1 contiene %2, que no es un número finito. Si esa marca debe contar como cero, indíquela en «Contar como cero», o con --blank.</translation>
    </message>
    <message>
        <source>Total output was taken as the sum of each sector’s costs and value added.</source>
        <translation>Como producción total se tomó la suma de los costes y el valor añadido de cada sector.</translation>
    </message>
    <message>
        <source>The table is printed on several pages, which were joined.</source>
        <translation>La tabla está impresa en varias páginas, que se han unido.</translation>
    </message>
    <message numerus="yes">
        <source>Another reading has %n sector(s), and no totals settle which is right. It was turned down for this reason: %1</source>
        <translation>
            <numerusform>Otra lectura tiene %n sector, y ningún total decide cuál es la correcta. Se descartó por este motivo: %1</numerusform>
            <numerusform>Otra lectura tiene %n sectores, y ningún total decide cuál es la correcta. Se descartó por este motivo: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>The file unpacks to %1 MB, and the limit for a file of its size is %2 MB.</source>
        <translation>El archivo ocupa %1 MB descomprimido, y el límite para un archivo de su tamaño es de %2 MB.</translation>
    </message>
    <message>
        <source>The file unpacks to more than %1 MB, which is the limit for a file of its size.</source>
        <translation>El archivo ocupa más de %1 MB descomprimido, que es el límite para un archivo de su tamaño.</translation>
    </message>
    <message>
        <source>%1 in the archive was not read. %2</source>
        <translation>No se ha leído %1 del archivo comprimido. %2</translation>
    </message>
    <message>
        <source>The labels were taken, line by line, from %1: the only list of %2 labels beside the numbers.</source>
        <translation>Las etiquetas se han tomado, línea por línea, de %1: la única lista de %2 etiquetas junto a los números.</translation>
    </message>
    <message>
        <source>No labels were taken from other files, as several would fit: %1.</source>
        <translation>No se han tomado etiquetas de otros archivos, porque encajarían varios: %1.</translation>
    </message>
    <message>
        <source>The file is packed more than %1 times over, which is the limit.</source>
        <translation>El archivo tiene más de %1 niveles de compresión, que es el límite.</translation>
    </message>
    <message>
        <source>No file in the archive holds a table: %1.</source>
        <translation>Ningún elemento del archivo comprimido contiene una tabla: %1.</translation>
    </message>
    <message>
        <source>Further files in the archive that were not read: %1.</source>
        <translation>Otros elementos del archivo comprimido que no se han leído: %1.</translation>
    </message>
    <message>
        <source>Files in the archive that hold no table: %1.</source>
        <translation>Elementos del archivo comprimido que no contienen ninguna tabla: %1.</translation>
    </message>
    <message>
        <source>Cells that hold %1 and count as zero: %2.</source>
        <translation>Celdas que contienen %1 y cuentan como cero: %2.</translation>
    </message>
    <message>
        <source>No cell holds %1, which was to count as zero.</source>
        <translation>Ninguna celda contiene %1, que debía contar como cero.</translation>
    </message>
    <message>
        <source>The file is packed with %1. Unpack it, and open the table inside.</source>
        <translation>El archivo está comprimido con %1. Descomprímalo y abra la tabla que contiene.</translation>
    </message>
    <message>
        <source>This is a data file of %1, which Triangulum does not read. In %1, save the table as CSV: %2</source>
        <translation>Es un archivo de datos de %1, que Triangulum no lee. En %1, guarde la tabla como CSV: %2</translation>
    </message>
    <message>
        <source>The file is packed with %1, and is damaged or cut short.</source>
        <translation>El archivo está comprimido con %1, y está dañado o truncado.</translation>
    </message>
    <message>
        <source>Numbers that merged cells hide were not read: %1.</source>
        <translation>No se han leído los números ocultos por celdas combinadas: %1.</translation>
    </message>
    <message>
        <source>Every formula in the workbook stores 0, so it may never have been calculated. Recalculate it in a spreadsheet program, and save it.</source>
        <translation>Todas las fórmulas del libro guardan 0, por lo que quizá nunca se calculó. Recalcúlelo en un programa de hojas de cálculo y guárdelo.</translation>
    </message>
    <message>
        <source>The workbook was saved before its formulas were recalculated, so their results may be stale. Recalculate it in a spreadsheet program, and save it.</source>
        <translation>El libro se guardó antes de recalcular sus fórmulas, por lo que sus resultados pueden estar desactualizados. Recalcúlelo en un programa de hojas de cálculo y guárdelo.</translation>
    </message>
    <message>
        <source>The file is damaged or cut short: its list of contents cannot be read.</source>
        <translation>El archivo está dañado o truncado: no se puede leer su índice.</translation>
    </message>
    <message>
        <source>The workbook is damaged: its part %1 is cut short.</source>
        <translation>El libro está dañado: su parte %1 está truncada.</translation>
    </message>
    <message>
        <source>It is damaged, has a password, or is packed by an unusual method. Unpack it with another program.</source>
        <translation>Está dañado, tiene contraseña o se comprimió con un método poco habitual. Descomprímalo con otro programa.</translation>
    </message>
    <message>
        <source>%1 of %2 products by %3 industries, from cells %4</source>
        <translation>%1 de %2 productos por %3 ramas, de las celdas %4</translation>
    </message>
    <message>
        <source>%1 of %2 products by %3 industries, from cells %4 of sheet %5</source>
        <translation>%1 de %2 productos por %3 ramas, de las celdas %4 de la hoja %5</translation>
    </message>
    <message>
        <source>Rows %1 and %2 give the same flow, and no field tells them apart. To take their sum, tick “Add up repeated records”, or give --add-repeats.</source>
        <translation>Las filas %1 y %2 dan el mismo flujo y ningún campo las distingue. Para sumarlas, marque «Sumar registros repetidos» o use --add-repeats.</translation>
    </message>
    <message>
        <source>These only buy or only sell, and were taken for sectors: %1.</source>
        <translation>Estos solo compran o solo venden, y se tomaron como sectores: %1.</translation>
    </message>
    <message>
        <source>Records that were added to an earlier one of the same flow: %1.</source>
        <translation>Registros sumados a otro anterior del mismo flujo: %1.</translation>
    </message>
    <message>
        <source>Count &amp;as zero</source>
        <translation>&amp;Contar como cero</translation>
    </message>
    <message>
        <source>Count cells with this text, such as [c], as zero. It may be given several times.</source>
        <translation>Contar como cero las celdas con este texto, como [c]. Puede indicarse varias veces.</translation>
    </message>
    <message>
        <source>&amp;Add up repeated records</source>
        <translation>Su&amp;mar registros repetidos</translation>
    </message>
    <message>
        <source>In a list, add up records that give the same flow.</source>
        <translation>En una lista, sumar los registros que dan el mismo flujo.</translation>
    </message>
    <message>
        <source>It is unclear which cells are the flows between sectors: the numbers in %1 make %2 rows and %3 columns, and no labels or totals mark them out. If the file is not cut short, give the range of the flows, or of the products by industries.</source>
        <translation>No está claro qué celdas son los flujos entre sectores: los números de %1 forman %2 filas y %3 columnas, y ni etiquetas ni totales los delimitan. Si el archivo no está cortado, indique el rango de los flujos, o el de los productos por ramas.</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Advertencia: %1</translation>
    </message>
    <message>
        <source>The file contradicts this reading.</source>
        <translation>El archivo contradice esta lectura.</translation>
    </message>
    <message numerus="yes">
        <source>The file’s totals confirm these %n sector(s).</source>
        <translation>
            <numerusform>Los totales del archivo confirman este %n sector.</numerusform>
            <numerusform>Los totales del archivo confirman estos %n sectores.</numerusform>
        </translation>
    </message>
    <message>
        <source>This reading has not been checked against the file’s totals.</source>
        <translation>Esta lectura no se ha comprobado con los totales del archivo.</translation>
    </message>
    <message>
        <source>The file has too few totals to confirm where the sectors end.</source>
        <translation>El archivo no tiene totales suficientes para confirmar dónde terminan los sectores.</translation>
    </message>
    <message>
        <source>use table</source>
        <translation>tabla de destino</translation>
    </message>
    <message>
        <source>imported flows</source>
        <translation>flujos importados</translation>
    </message>
    <message>
        <source>coefficients</source>
        <translation>coeficientes</translation>
    </message>
    <message>
        <source>social accounting matrix</source>
        <translation>matriz de contabilidad social</translation>
    </message>
    <message>
        <source>supply table</source>
        <translation>tabla de origen</translation>
    </message>
    <message>
        <source>inverse matrix</source>
        <translation>matriz inversa</translation>
    </message>
    <message>
        <source>margins or taxes</source>
        <translation>márgenes o impuestos</translation>
    </message>
    <message>
        <source>final demand</source>
        <translation>demanda final</translation>
    </message>
    <message>
        <source>no flows</source>
        <translation>sin flujos</translation>
    </message>
    <message>
        <source>This seems to be a supply table, which shows who makes each product and not who buys it.</source>
        <translation>Parece una tabla de origen, que muestra quién produce cada producto y no quién lo compra.</translation>
    </message>
    <message>
        <source>This seems to be an inverse or another derived matrix, not the flows themselves.</source>
        <translation>Parece una inversa u otra matriz derivada, no los flujos mismos.</translation>
    </message>
    <message>
        <source>This seems to be a table of margins or taxes, not of the flows themselves.</source>
        <translation>Parece una tabla de márgenes o impuestos, no de los flujos mismos.</translation>
    </message>
    <message>
        <source>These columns seem to be final demand, not sectors.</source>
        <translation>Estas columnas parecen demanda final, no sectores.</translation>
    </message>
    <message>
        <source>These cells hold no flows between sectors.</source>
        <translation>Estas celdas no contienen flujos entre sectores.</translation>
    </message>
    <message>
        <source>--%1 applies only with --%2.</source>
        <translation>--%1 solo se aplica con --%2.</translation>
    </message>
    <message>
        <source>For each table, and again for each analysis. The default is 60.</source>
        <translation>Para cada tabla, y de nuevo para cada análisis. Por defecto, 60.</translation>
    </message>
    <message>
        <source>The sectors with most firm reversals:</source>
        <translation>Las ramas con más inversiones de orden robustas:</translation>
    </message>
    <message>
        <source>%1: from rank %2 to rank %3</source>
        <translation>%1: de la posición %2 a la %3</translation>
    </message>
    <message>
        <source>Sectors without flows count towards τ and ρ here, though they may stand anywhere. --drop-empty leaves them out.</source>
        <translation>Las ramas sin flujos cuentan aquí para τ y ρ, aunque pueden ocupar cualquier posición. --drop-empty las excluye.</translation>
    </message>
    <message>
        <source>The codes of these tables give no common sectors. Group their sectors in the window, or give --group a concordance that names the sectors of all of them.</source>
        <translation>Los códigos de estas tablas no dan ramas comunes. Agrupe sus ramas en la ventana, o indique con --group una correspondencia que nombre las ramas de todas ellas.</translation>
    </message>
    <message>
        <source>--common-sectors adds the tables up to sectors that they share.</source>
        <translation>--common-sectors agrega las tablas en ramas comunes.</translation>
    </message>
    <message>
        <source>A supply or use table cannot be triangulated by itself.</source>
        <translation>Una tabla de origen o de destino no se puede triangular por sí sola.</translation>
    </message>
    <message>
        <source>Name the use table with --table, and the supply table with --supply.</source>
        <translation>Indique la tabla de destino con --table y la de origen con --supply.</translation>
    </message>
    <message>
        <source>--supply needs a use table, and none was found in %1.</source>
        <translation>--supply requiere una tabla de destino, y no se encontró ninguna en %1.</translation>
    </message>
    <message>
        <source>%1 has no use table %2. Its use tables are:</source>
        <translation>%1 no tiene la tabla de destino %2. Sus tablas de destino son:</translation>
    </message>
    <message>
        <source>--supply makes a symmetric table of it.</source>
        <translation>--supply la convierte en una tabla simétrica.</translation>
    </message>
    <message>
        <source>%1 (no flows, or next to none: it may stand anywhere)</source>
        <translation>%1 (sin flujos, o casi: puede ocupar cualquier posición)</translation>
    </message>
    <message>
        <source>%1 has no supply table %2. Its tables are:</source>
        <translation>%1 no tiene la tabla de origen %2. Sus tablas son:</translation>
    </message>
    <message>
        <source>--%1 can be given only once.</source>
        <translation>--%1 solo se puede indicar una vez.</translation>
    </message>
    <message>
        <source>--%1 %2 does not name one table that goes with %3. Choose one, as FILE:ID:</source>
        <translation>--%1 %2 no designa una única tabla que corresponda a %3. Elija una, como FILE:ID:</translation>
    </message>
    <message>
        <source>Firm Reversals</source>
        <translation>Inversiones de orden robustas</translation>
    </message>
    <message>
        <source>Linearity Lost</source>
        <translation>Linealidad perdida</translation>
    </message>
    <message>
        <source>Distribution of Ranks</source>
        <translation>Distribución de posiciones</translation>
    </message>
    <message>
        <source>Tied Ranks</source>
        <translation>Posiciones empatadas</translation>
    </message>
    <message>
        <source>Preparation</source>
        <translation>Preparación</translation>
    </message>
    <message>
        <source>Empty sectors</source>
        <translation>Ramas vacías</translation>
    </message>
    <message>
        <source>Likely ranks</source>
        <translation>Posiciones probables</translation>
    </message>
    <message>
        <source>Ties</source>
        <translation>Empates</translation>
    </message>
    <message>
        <source>The file %1 was written beside this report.</source>
        <translation>El archivo %1 se guardó junto a este informe.</translation>
    </message>
    <message>
        <source>How firm the ranks are</source>
        <translation>Robustez de las posiciones</translation>
    </message>
    <message>
        <source>Firm reversals need the best ordering of each table, and draws for each at the same uncertainty.</source>
        <translation>Las inversiones de orden robustas requieren la mejor ordenación de cada tabla, y simulaciones de cada una con la misma incertidumbre.</translation>
    </message>
    <message>
        <source>No sector has flows to or from another, so none has a rank.</source>
        <translation>Ninguna rama tiene flujos con otra, así que ninguna tiene posición.</translation>
    </message>
    <message>
        <source>No draw was finished.</source>
        <translation>No se completó ninguna simulación.</translation>
    </message>
    <message>
        <source>The darker a cell, the more draws give the sector that rank. The line spans nine draws of ten, and the dot is its rank here.</source>
        <translation>Cuanto más oscura es una celda, más simulaciones dan a la rama esa posición. La línea abarca nueve de cada diez simulaciones, y el punto es su posición aquí.</translation>
    </message>
    <message>
        <source>No totals confirm which lines are products and industries. By their labels, the products end with %1 and the industries with %2.</source>
        <translation>Ningún total confirma qué líneas son productos y ramas. Según sus etiquetas, los productos terminan en %1 y las ramas en %2.</translation>
    </message>
    <message>
        <source>There is no square table here, only products by industries: %1. Make a symmetric table from a use table and its supply table.</source>
        <translation>Aquí no hay ninguna tabla cuadrada, solo productos por ramas: %1. Cree una tabla simétrica a partir de una tabla de destino y su tabla de origen.</translation>
    </message>
    <message>
        <source>Not taken as products or industries: %1.</source>
        <translation>No se tomaron como productos ni ramas: %1.</translation>
    </message>
    <message>
        <source>The sectors&apos; codes (%1) are not those of ISIC Rev. 4 or NACE Rev. 2. Add them up by a concordance instead.</source>
        <translation>Los códigos de las ramas (%1) no son los de la CIIU Rev. 4 ni la NACE Rev. 2. Agréguelas mediante una correspondencia.</translation>
    </message>
    <message>
        <source>These sectors have no code of ISIC Rev. 4 or NACE Rev. 2, and stay as they are: %1.</source>
        <translation>Estas ramas no tienen código de la CIIU Rev. 4 ni la NACE Rev. 2, y quedan como están: %1.</translation>
    </message>
    <message>
        <source>%1 (part %2)</source>
        <translation>%1 (parte %2)</translation>
    </message>
    <message>
        <source>The concordance seems to be for another table: its column %1 names %2 of the %3 sectors. It lacks %4.</source>
        <translation>La correspondencia parece ser de otra tabla: su columna %1 nombra %2 de las %3 ramas. Faltan: %4.</translation>
    </message>
    <message>
        <source>The concordance puts %1 into two groups: %2 in line %3, and %4 in line %5.</source>
        <translation>La correspondencia asigna %1 a dos grupos: %2 en la línea %3 y %4 en la línea %5.</translation>
    </message>
    <message>
        <source>The concordance gives no group for these, so each stays on its own: %1.</source>
        <translation>La correspondencia no da grupo a estas, así que cada una queda por separado: %1.</translation>
    </message>
    <message>
        <source>The sectors were looked up in the column %1, though these name as many: %2.</source>
        <translation>Las ramas se buscaron en la columna %1, aunque estas nombran otras tantas: %2.</translation>
    </message>
    <message>
        <source>The file gives %1 two names: %2 in line %3, and %4 in line %5.</source>
        <translation>El archivo da a %1 dos nombres: %2 en la línea %3 y %4 en la línea %5.</translation>
    </message>
    <message>
        <source>The concordance names the sectors in the column %1, but gives nothing for them.</source>
        <translation>La correspondencia nombra las ramas en la columna %1, pero no les asigna nada.</translation>
    </message>
    <message>
        <source>Several columns of the concordance could be the groups: %1. Choose one, in the dialog or with --group-to.</source>
        <translation>Varias columnas de la correspondencia podrían ser los grupos: %1. Elija una, en el diálogo o con --group-to.</translation>
    </message>
    <message>
        <source>The column %1 of the concordance is blank for all the sectors.</source>
        <translation>La columna %1 de la correspondencia está vacía para todas las ramas.</translation>
    </message>
    <message>
        <source>Several columns could be the new names: %1. Keep one of them beside the codes.</source>
        <translation>Varias columnas podrían ser los nuevos nombres: %1. Deje solo una de ellas junto a los códigos.</translation>
    </message>
    <message>
        <source>The file is too large for a concordance. Save the columns of the sectors and of their groups in a file of their own.</source>
        <translation>El archivo es demasiado grande para una correspondencia. Guarde las columnas de las ramas y de sus grupos en un archivo aparte.</translation>
    </message>
    <message>
        <source>A concordance needs a line for each sector, with two columns at least: the sector, and its group or its new name. The file has no such line.</source>
        <translation>Una correspondencia requiere una línea por rama, con al menos dos columnas: la rama, y su grupo o su nuevo nombre. El archivo no tiene ninguna línea así.</translation>
    </message>
    <message>
        <source>The concordance has no column %1. Its columns are %2.</source>
        <translation>La correspondencia no tiene la columna %1. Sus columnas son %2.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <comment>the first and last of several activities</comment>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>No supply table was found in %1.</source>
        <translation>No se encontró ninguna tabla de origen en %1.</translation>
    </message>
    <message>
        <source>The cells of %1 were not recognised as products by industries.</source>
        <translation>Las celdas de %1 no se reconocieron como productos por ramas.</translation>
    </message>
    <message>
        <source>%1 goes with %2, but no table of the same kind was found for the year of %3. Prepare that table by itself.</source>
        <translation>%1 corresponde a %2, pero no se encontró ninguna tabla del mismo tipo para el año de %3. Prepare esa tabla por separado.</translation>
    </message>
    <message>
        <source>%1 is a use table. It needs its supply table first.</source>
        <translation>%1 es una tabla de destino. Necesita primero su tabla de origen.</translation>
    </message>
    <message>
        <source>You have renamed sectors.</source>
        <translation>Ha renombrado ramas.</translation>
    </message>
    <message>
        <source>%1 of the flow between sectors now lies within a group, and no longer counts.</source>
        <translation>El %1 del flujo entre ramas queda ahora dentro de un grupo, y ya no cuenta.</translation>
    </message>
    <message numerus="yes">
        <source>%n group(s)</source>
        <translation>
            <numerusform>%n grupo</numerusform>
            <numerusform>%n grupos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added up to %n group(s) of your own.</source>
        <translation>
            <numerusform>Agregada en %n grupo propio.</numerusform>
            <numerusform>Agregada en %n grupos propios.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added up to %n group(s) by %1, from its column %2 to its column %3.</source>
        <translation>
            <numerusform>Agregada en %n grupo según %1, de su columna %2 a su columna %3.</numerusform>
            <numerusform>Agregada en %n grupos según %1, de su columna %2 a su columna %3.</numerusform>
        </translation>
    </message>
    <message>
        <source>common sectors</source>
        <translation>ramas comunes</translation>
    </message>
    <message numerus="yes">
        <source>Added up to %n sector(s), to match the tables that it is compared with.</source>
        <translation>
            <numerusform>Agregada en %n rama, para coincidir con las tablas con las que se compara.</numerusform>
            <numerusform>Agregada en %n ramas, para coincidir con las tablas con las que se compara.</numerusform>
        </translation>
    </message>
    <message>
        <source>by section</source>
        <translation>por secciones</translation>
    </message>
    <message>
        <source>by division</source>
        <translation>por divisiones</translation>
    </message>
    <message numerus="yes">
        <source>Added up to %n section(s) of ISIC Rev. 4 and NACE Rev. 2.</source>
        <translation>
            <numerusform>Agregada en %n sección de la CIIU Rev. 4 y la NACE Rev. 2.</numerusform>
            <numerusform>Agregada en %n secciones de la CIIU Rev. 4 y la NACE Rev. 2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added up to %n division(s) of ISIC Rev. 4 and NACE Rev. 2.</source>
        <translation>
            <numerusform>Agregada en %n división de la CIIU Rev. 4 y la NACE Rev. 2.</numerusform>
            <numerusform>Agregada en %n divisiones de la CIIU Rev. 4 y la NACE Rev. 2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Blocks need groups: regions, sectors, a concordance or a classification.</source>
        <translation>Los bloques requieren grupos: regiones, ramas, una correspondencia o una clasificación.</translation>
    </message>
    <message>
        <source>blocks, %1</source>
        <translation>bloques, %1</translation>
    </message>
    <message numerus="yes">
        <source>The sectors are kept, and ordered in %n block(s): %1.</source>
        <translation>
            <numerusform>Las ramas se conservan y se ordenan en %n bloque: %1.</numerusform>
            <numerusform>Las ramas se conservan y se ordenan en %n bloques: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Add up by a concordance, which gives a group for each sector or region.</source>
        <translation>Agregar según una correspondencia, que asigna un grupo a cada rama o región.</translation>
    </message>
    <message>
        <source>With --group: the column of the sectors, if it is not plain.</source>
        <translation>Con --group: la columna de las ramas, si no es evidente.</translation>
    </message>
    <message>
        <source>With --group: the column of the groups, if it is not plain.</source>
        <translation>Con --group: la columna de los grupos, si no es evidente.</translation>
    </message>
    <message>
        <source>Add up by the sectors’ ISIC Rev. 4 or NACE Rev. 2 codes, to sections or divisions.</source>
        <translation>Agregar según los códigos CIIU Rev. 4 o NACE Rev. 2 de las ramas: sections (secciones) o divisions (divisiones).</translation>
    </message>
    <message>
        <source>With --by, --group or --classification: keep the sectors, and find the best ordering in which each group stands together.</source>
        <translation>Con --by, --group o --classification: conservar las ramas y hallar la mejor ordenación en la que cada grupo queda junto.</translation>
    </message>
    <message>
        <source>Add up each table to the finest sectors that all of them have.</source>
        <translation>Agregar cada tabla en las ramas más detalladas que todas tengan.</translation>
    </message>
    <message>
        <source>%1 and %2 must have the same sectors. Only one of them has: %3.</source>
        <translation>%1 y %2 deben tener las mismas ramas. Solo una de ellas tiene: %3.</translation>
    </message>
    <message>
        <source>The two tables state different units: %1 and %2.</source>
        <translation>Las dos tablas indican unidades distintas: %1 y %2.</translation>
    </message>
    <message>
        <source>The subtraction leaves large negative flows, so %1 is not a part of this table.</source>
        <translation>La resta deja grandes flujos negativos, así que %1 no es una parte de esta tabla.</translation>
    </message>
    <message>
        <source>plus %1</source>
        <translation>más %1</translation>
    </message>
    <message>
        <source>Added the flows of %1.</source>
        <translation>Se sumaron los flujos de %1.</translation>
    </message>
    <message>
        <source>minus %1</source>
        <translation>menos %1</translation>
    </message>
    <message>
        <source>Subtracted the flows of %1.</source>
        <translation>Se restaron los flujos de %1.</translation>
    </message>
    <message>
        <source>Add a table with the same sectors, such as the imported flows. May be repeated.</source>
        <translation>Sumar una tabla con las mismas ramas, como los flujos importados. Se puede repetir.</translation>
    </message>
    <message>
        <source>Subtract a table with the same sectors. May be repeated.</source>
        <translation>Restar una tabla con las mismas ramas. Se puede repetir.</translation>
    </message>
    <message>
        <source>%1 has no regions: it is the table of one economy.</source>
        <translation>%1 no tiene regiones: es la tabla de una sola economía.</translation>
    </message>
    <message>
        <source>%1 has no region %2. Its regions are: %3.</source>
        <translation>%1 no tiene la región %2. Sus regiones son: %3.</translation>
    </message>
    <message>
        <source>%1 with imports</source>
        <translation>%1 con importaciones</translation>
    </message>
    <message>
        <source>Took the domestic flows of %1. Its imports, %2 of what its sectors buy, are left out.</source>
        <translation>Se tomaron los flujos interiores de %1. Se excluyen sus importaciones, el %2 de lo que compran sus ramas.</translation>
    </message>
    <message>
        <source>Took the flows of %1, with its imports added by product.</source>
        <translation>Se tomaron los flujos de %1, con sus importaciones sumadas por producto.</translation>
    </message>
    <message>
        <source>Imports from sectors that it lacks, %1 of what its sectors buy, are left out.</source>
        <translation>Se excluyen las importaciones de ramas que no tiene, el %1 de lo que compran sus ramas.</translation>
    </message>
    <message>
        <source>by sector</source>
        <translation>por ramas</translation>
    </message>
    <message numerus="yes">
        <source>Added up the regions, to %n sector(s).</source>
        <translation>
            <numerusform>Se agregaron las regiones, en %n rama.</numerusform>
            <numerusform>Se agregaron las regiones, en %n ramas.</numerusform>
        </translation>
    </message>
    <message>
        <source>by region</source>
        <translation>por regiones</translation>
    </message>
    <message numerus="yes">
        <source>Added up the sectors, to %n region(s).</source>
        <translation>
            <numerusform>Se agregaron las ramas, en %n región.</numerusform>
            <numerusform>Se agregaron las ramas, en %n regiones.</numerusform>
        </translation>
    </message>
    <message>
        <source>Take one region of a table with several: its domestic flows.</source>
        <translation>Tomar una región de una tabla con varias: sus flujos interiores.</translation>
    </message>
    <message>
        <source>With --region: add its imports, by product.</source>
        <translation>Con --region: sumar sus importaciones, por producto.</translation>
    </message>
    <message>
        <source>Add up a table with several regions, by region or by sector.</source>
        <translation>Agregar una tabla con varias regiones: region (por regiones) o sector (por ramas).</translation>
    </message>
    <message>
        <source>No sector is empty.</source>
        <translation>Ninguna rama está vacía.</translation>
    </message>
    <message>
        <source>without empty sectors</source>
        <translation>sin ramas vacías</translation>
    </message>
    <message>
        <source>Left out, as they have no flows to or from other sectors, or next to none: %1.</source>
        <translation>Excluidas por no tener flujos con otras ramas, o casi ninguno: %1.</translation>
    </message>
    <message numerus="yes">
        <source>Gave new names to %n sector(s).</source>
        <translation>
            <numerusform>Se dio un nuevo nombre a %n rama.</numerusform>
            <numerusform>Se dieron nuevos nombres a %n ramas.</numerusform>
        </translation>
    </message>
    <message>
        <source>These keep theirs: %1.</source>
        <translation>Estas conservan el suyo: %1.</translation>
    </message>
    <message>
        <source>Leave out sectors that have no flows to or from others, or next to none.</source>
        <translation>Excluir las ramas que no tienen flujos con otras, o casi ninguno.</translation>
    </message>
    <message>
        <source>New names for the sectors: a file with a column of codes and a column of names.</source>
        <translation>Nuevos nombres para las ramas: un archivo con una columna de códigos y otra de nombres.</translation>
    </message>
    <message>
        <source>A supply table needs a use table to go with it, and %1 is none.</source>
        <translation>Una tabla de origen requiere una tabla de destino que la acompañe, y %1 no lo es.</translation>
    </message>
    <message>
        <source>product by product</source>
        <translation>producto por producto</translation>
    </message>
    <message>
        <source>industry by industry</source>
        <translation>rama por rama</translation>
    </message>
    <message>
        <source>Made product by product (Eurostat’s model B) with the supply table %1.</source>
        <translation>Elaborada producto por producto (modelo B de Eurostat) con la tabla de origen %1.</translation>
    </message>
    <message>
        <source>Made industry by industry (Eurostat’s model D) with the supply table %1.</source>
        <translation>Elaborada rama por rama (modelo D de Eurostat) con la tabla de origen %1.</translation>
    </message>
    <message>
        <source>%1 of the use is lost, as these industries make nothing: %2.</source>
        <translation>Se pierde el %1 de los empleos, porque estas ramas no producen nada: %2.</translation>
    </message>
    <message>
        <source>%1 of the use is lost, as nobody makes these products at home: %2.</source>
        <translation>Se pierde el %1 de los empleos, porque estos productos no tienen producción interior: %2.</translation>
    </message>
    <message>
        <source>Make a symmetric table from the use table and this supply table. REF is ID (in the same file), FILE or FILE:ID.</source>
        <translation>Crear una tabla simétrica a partir de la tabla de destino y esta tabla de origen. REF es ID (en el mismo archivo), FILE o FILE:ID.</translation>
    </message>
    <message>
        <source>With --supply: industry (by industry, the default) or product (by product).</source>
        <translation>Con --supply: industry (rama por rama, por defecto) o product (producto por producto).</translation>
    </message>
    <message>
        <source>Only the use table has these products: %1.</source>
        <translation>Solo la tabla de destino tiene estos productos: %1.</translation>
    </message>
    <message>
        <source>Only the use table has these industries: %1.</source>
        <translation>Solo la tabla de destino tiene estas ramas: %1.</translation>
    </message>
    <message>
        <source>Only the supply table has these products: %1.</source>
        <translation>Solo la tabla de origen tiene estos productos: %1.</translation>
    </message>
    <message>
        <source>Only the supply table has these industries: %1.</source>
        <translation>Solo la tabla de origen tiene estas ramas: %1.</translation>
    </message>
    <message>
        <source>The %1 products of the use table are not the %2 of the supply table.</source>
        <translation>Los %1 productos de la tabla de destino no son los %2 de la tabla de origen.</translation>
    </message>
    <message>
        <source>The %1 industries of the use table are not the %2 of the supply table.</source>
        <translation>Las %1 ramas de la tabla de destino no son las %2 de la tabla de origen.</translation>
    </message>
    <message>
        <source>One of the tables does not label its products, so they were paired by position.</source>
        <translation>Una de las tablas no etiqueta sus productos, así que se emparejaron por posición.</translation>
    </message>
    <message>
        <source>One of the tables does not label its industries, so they were paired by position.</source>
        <translation>Una de las tablas no etiqueta sus ramas, así que se emparejaron por posición.</translation>
    </message>
    <message>
        <source>These were paired, though the use and the supply table name them differently: %1.</source>
        <translation>Se emparejaron, aunque las tablas de destino y de origen les dan nombres distintos: %1.</translation>
    </message>
    <message>
        <source>The supply table holds the same numbers as the use table. Choose another.</source>
        <translation>La tabla de origen contiene los mismos números que la de destino. Elija otra.</translation>
    </message>
    <message>
        <source>These two tables cannot be a pair: the industries would use %1 to make %2. They may be in different units, or have changed places.</source>
        <translation>Estas dos tablas no pueden formar pareja: las ramas usarían %1 para producir %2. Puede que estén en unidades distintas o intercambiadas.</translation>
    </message>
    <message>
        <source>The industries use %1 to make %2, which is unlikely. Check that the two tables are a pair, and in the same unit.</source>
        <translation>Las ramas usan %1 para producir %2, lo que es poco probable. Compruebe que las dos tablas forman pareja y están en la misma unidad.</translation>
    </message>
    <message>
        <source>%1 was taken as the use table, but seems to be a supply table.</source>
        <translation>%1 se tomó como tabla de destino, pero parece una tabla de origen.</translation>
    </message>
    <message>
        <source>%1 was taken as the supply table, but seems to be a use table.</source>
        <translation>%1 se tomó como tabla de origen, pero parece una tabla de destino.</translation>
    </message>
    <message>
        <source>The use table is in %1, and the supply table in %2.</source>
        <translation>La tabla de destino está en %1, y la de origen en %2.</translation>
    </message>
    <message>
        <source>The use table seems to be of %1, and the supply table of %2.</source>
        <translation>La tabla de destino parece ser de %1, y la de origen de %2.</translation>
    </message>
    <message>
        <source>In the supply table: %1</source>
        <translation>En la tabla de origen: %1</translation>
    </message>
    <message>
        <source>Kendall’s τ was %1 and is %2.</source>
        <translation>La τ de Kendall era %1 y ahora es %2.</translation>
    </message>
    <message>
        <source>The mean of Kendall’s τ over all pairs of tables was %1 and is %2. From the first table to the last, τ was %3 and is %4.</source>
        <translation>La media de la τ de Kendall en todos los pares de tablas era %1 y ahora es %2. De la primera tabla a la última, τ era %3 y ahora es %4.</translation>
    </message>
    <message>
        <source>Aligned, without a proof that no other optimal orderings agree more.</source>
        <translation>Alineadas, sin demostración de que no haya otras ordenaciones óptimas que concuerden más.</translation>
    </message>
    <message>
        <source>Aligned: no other series of optimal orderings agrees more.</source>
        <translation>Alineadas: ninguna otra serie de ordenaciones óptimas concuerda más.</translation>
    </message>
    <message>
        <source>It cannot exceed %1.</source>
        <translation>No puede superar %1.</translation>
    </message>
    <message>
        <source>The mean cannot exceed %1.</source>
        <translation>La media no puede superar %1.</translation>
    </message>
    <message>
        <source>Sectors left out of these figures, as they have next to no flows in some table: %1.</source>
        <translation>Ramas excluidas de estas cifras, por no tener casi flujos en alguna tabla: %1.</translation>
    </message>
    <message>
        <source>These figures count the sectors without flows too.</source>
        <translation>Estas cifras incluyen también las ramas sin flujos.</translation>
    </message>
    <message>
        <source>The table has no linearity, and so no baseline.</source>
        <translation>La tabla no tiene linealidad, y por tanto tampoco valor de referencia.</translation>
    </message>
    <message>
        <source>The ceiling, with every pair’s larger flow running forward, is %1.</source>
        <translation>El techo, con el flujo mayor de cada par hacia delante, es %1.</translation>
    </message>
    <message numerus="yes">
        <source>With each pair’s flows swapped at random, linearity is %1 on average, and %2 at the 95th percentile of %n draw(s). Those tables were ordered without a proof, so the true figures may be slightly higher.</source>
        <translation>
            <numerusform>Con los flujos de cada par intercambiados al azar, la linealidad es del %1 de media, y del %2 en el percentil 95 de %n simulación. Esas tablas se ordenaron sin demostración, así que los valores reales pueden ser algo mayores.</numerusform>
            <numerusform>Con los flujos de cada par intercambiados al azar, la linealidad es del %1 de media, y del %2 en el percentil 95 de %n simulaciones. Esas tablas se ordenaron sin demostración, así que los valores reales pueden ser algo mayores.</numerusform>
        </translation>
    </message>
    <message>
        <source>Is This Linearity &amp;High?</source>
        <translation>¿Es &amp;alta esta linealidad?</translation>
    </message>
    <message>
        <source>Find how linear the table would be by chance, and how linear it could be at most.</source>
        <translation>Averiguar qué linealidad tendría la tabla por azar, y cuál podría tener como máximo.</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Valor de referencia</translation>
    </message>
    <message>
        <source>These tables have no linearity, and so no consensus.</source>
        <translation>Estas tablas no tienen linealidad, y por tanto tampoco consenso.</translation>
    </message>
    <message>
        <source>The consensus has a mean linearity of %1, which no other ordering exceeds.</source>
        <translation>El consenso tiene una linealidad media del %1, que ninguna otra ordenación supera.</translation>
    </message>
    <message>
        <source>The best consensus found has a mean linearity of %1. None can exceed %2.</source>
        <translation>El mejor consenso hallado tiene una linealidad media del %1. Ninguno puede superar el %2.</translation>
    </message>
    <message>
        <source>Under it, a table loses %1 points on average. %2 loses most: %3 points.</source>
        <translation>Con él, una tabla pierde %1 puntos de media. %2 es la que más pierde: %3 puntos.</translation>
    </message>
    <message>
        <source>Under it, a table loses at least %1 points on average. %2 loses most: %3 points.</source>
        <translation>Con él, una tabla pierde al menos %1 puntos de media. %2 es la que más pierde: %3 puntos.</translation>
    </message>
    <message>
        <source>A consensus needs two sectors at least that all the tables have.</source>
        <translation>Un consenso requiere al menos dos ramas que estén en todas las tablas.</translation>
    </message>
    <message>
        <source>These figures are for the sectors that all the tables have.</source>
        <translation>Estas cifras se refieren a las ramas que están en todas las tablas.</translation>
    </message>
    <message>
        <source>Consensus</source>
        <translation>Consenso</translation>
    </message>
    <message>
        <source>Find the one ordering with the largest mean linearity over all the tables, and what each loses under it.</source>
        <translation>Hallar la ordenación con la mayor linealidad media en todas las tablas, y lo que pierde cada una con ella.</translation>
    </message>
    <message>
        <source>Find &amp;Ties</source>
        <translation>Buscar &amp;empates</translation>
    </message>
    <message>
        <source>These are all the ranks that tie for the optimum. They do not say how firm a rank is if the data are revised.</source>
        <translation>Estas son todas las posiciones que empatan en el óptimo. No indican lo robusta que es una posición si se revisan los datos.</translation>
    </message>
    <message>
        <source>Only one ordering is optimal. That does not say how firm a rank is if the data are revised.</source>
        <translation>Solo una ordenación es óptima. Eso no indica lo robusta que es una posición si se revisan los datos.</translation>
    </message>
    <message>
        <source>Each flow is uncertain by, in per cent</source>
        <translation>Incertidumbre de cada flujo, en porcentaje</translation>
    </message>
    <message>
        <source>Tables to draw</source>
        <translation>Tablas que simular</translation>
    </message>
    <message>
        <source>With --uncertainty: how many tables to draw. The default is 200.</source>
        <translation>Con --uncertainty: cuántas tablas simular. Por defecto, 200.</translation>
    </message>
    <message numerus="yes">
        <source>Each flow is taken to be uncertain by %1 %, in %n draw(s).</source>
        <translation>
            <numerusform>Se supone en cada flujo una incertidumbre del %1&#xa0;%, en %n simulación.</numerusform>
            <numerusform>Se supone en cada flujo una incertidumbre del %1&#xa0;%, en %n simulaciones.</numerusform>
        </translation>
    </message>
    <message>
        <source>That is fewer than the %1 asked for.</source>
        <translation>Son menos de las %1 solicitadas.</translation>
    </message>
    <message>
        <source>Draws that ended without a proof, which may make ranks look firmer than they are: %1.</source>
        <translation>Simulaciones que terminaron sin demostración, lo que puede hacer que las posiciones parezcan más robustas de lo que son: %1.</translation>
    </message>
    <message>
        <source>%1 of the pairs of sectors are firm.</source>
        <translation>El %1 de los pares de ramas es robusto.</translation>
    </message>
    <message>
        <source>Linearity is %1 to %2 in nine draws of ten.</source>
        <translation>La linealidad está entre %1 y %2 en nueve de cada diez simulaciones.</translation>
    </message>
    <message>
        <source>Mean rank</source>
        <translation>Posición media</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>Rank, 5th percentile</source>
        <translation>Posición, percentil 5</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>Rank, 95th percentile</source>
        <translation>Posición, percentil 95</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>How &amp;Firm Are the Ranks…</source>
        <translation>&amp;Robustez de las posiciones…</translation>
    </message>
    <message>
        <source>Draw many tables in which each flow is off by about this many per cent, solve each, and see which ranks stay.</source>
        <translation>Simular muchas tablas en las que cada flujo se desvía más o menos este porcentaje, resolver cada una y ver qué posiciones se mantienen.</translation>
    </message>
    <message>
        <source>Uncertainty</source>
        <translation>Incertidumbre</translation>
    </message>
    <message>
        <source>The constraints would split a block: %1 would have to come both before and after %2.</source>
        <translation>Las restricciones dividirían un bloque: %1 tendría que ir a la vez antes y después de %2.</translation>
    </message>
    <message>
        <source>Rename Table</source>
        <translation>Renombrar tabla</translation>
    </message>
    <message>
        <source>Rename Sector</source>
        <translation>Renombrar rama</translation>
    </message>
    <message numerus="yes">
        <source>If each flow is uncertain by %1 %, %n pair(s) of sectors firmly change places from the first table to the last.</source>
        <translation>
            <numerusform>Con una incertidumbre del %1&#xa0;% en cada flujo, %n par de ramas invierte su orden de forma robusta de la primera tabla a la última.</numerusform>
            <numerusform>Con una incertidumbre del %1&#xa0;% en cada flujo, %n pares de ramas invierten su orden de forma robusta de la primera tabla a la última.</numerusform>
        </translation>
    </message>
    <message>
        <source>The sectors with most such reversals are in colour. A dotted move lies mostly within the uncertainty.</source>
        <translation>Las ramas con más inversiones de este tipo van en color. Un cambio punteado queda en su mayor parte dentro de la incertidumbre.</translation>
    </message>
    <message>
        <source>The largest moves are dashed. They are not tested, and a small revision of the data may undo them.</source>
        <translation>Los mayores cambios van en línea discontinua. No se han comprobado, y una pequeña revisión de los datos puede anularlos.</translation>
    </message>
    <message>
        <source>The largest movers are in colour.</source>
        <translation>Las ramas que más cambian van en color.</translation>
    </message>
    <message numerus="yes">
        <source>best found in %n block(s), at most %1 from their optimum</source>
        <translation>
            <numerusform>la mejor hallada en %n bloque, a lo sumo a %1 de su óptimo</numerusform>
            <numerusform>la mejor hallada en %n bloques, a lo sumo a %1 de su óptimo</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>optimal in %n block(s), which cost %1</source>
        <translation>
            <numerusform>óptima en %n bloque, que cuesta %1</numerusform>
            <numerusform>óptima en %n bloques, que cuestan %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>optimal in %n block(s), which cost at least %1</source>
        <translation>
            <numerusform>óptima en %n bloque, que cuesta al menos %1</numerusform>
            <numerusform>óptima en %n bloques, que cuestan al menos %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>optimal in %n block(s)</source>
        <translation>
            <numerusform>óptima en %n bloque</numerusform>
            <numerusform>óptima en %n bloques</numerusform>
        </translation>
    </message>
    <message>
        <source>From first to last, Kendall’s τ is %1 and Spearman’s ρ is %2.</source>
        <translation>De la primera a la última, la τ de Kendall es %1 y la ρ de Spearman es %2.</translation>
    </message>
    <message numerus="yes">
        <source>This rests on %n sector(s) in common, with %1 of the flow.</source>
        <translation>
            <numerusform>Esto se basa en %n rama en común, con el %1 del flujo.</numerusform>
            <numerusform>Esto se basa en %n ramas en común, con el %1 del flujo.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This rests on %n sector(s) in common, with %1 to %2 of each table’s flow.</source>
        <translation>
            <numerusform>Esto se basa en %n rama en común, con entre el %1 y el %2 del flujo de cada tabla.</numerusform>
            <numerusform>Esto se basa en %n ramas en común, con entre el %1 y el %2 del flujo de cada tabla.</numerusform>
        </translation>
    </message>
    <message>
        <source>These tables have no two sectors in common, so their orderings cannot be compared.</source>
        <translation>Estas tablas no tienen ni dos ramas en común, así que sus ordenaciones no se pueden comparar.</translation>
    </message>
    <message>
        <source>The sectors in common carry too little of the flow for τ and ρ to describe these economies.</source>
        <translation>Las ramas en común reúnen muy poco flujo para que τ y ρ describan estas economías.</translation>
    </message>
    <message>
        <source>With so few sectors in common, a high τ or ρ can come about by chance.</source>
        <translation>Con tan pocas ramas en común, una τ o una ρ alta puede deberse al azar.</translation>
    </message>
    <message>
        <source>The sectors are matched by their running numbers, though most of their names differ.</source>
        <translation>Las ramas se emparejan por su número de orden, aunque la mayoría de sus nombres difieren.</translation>
    </message>
    <message>
        <source>Not ranked, as they have no flows or next to none: %1.</source>
        <translation>Sin posición, por no tener flujos o casi ninguno: %1.</translation>
    </message>
    <message>
        <source>This is a use table: its rows are products and its columns are industries, so its linearity differs from that of a symmetric table.</source>
        <translation>Es una tabla de destino: sus filas son productos y sus columnas son ramas, por lo que su linealidad difiere de la de una tabla simétrica.</translation>
    </message>
    <message>
        <source>%1, in blocks</source>
        <translation>%1, en bloques</translation>
    </message>
    <message>
        <source>Arcadia’s use table of 2020</source>
        <translation>Tabla de destino de Arcadia de 2020</translation>
    </message>
    <message>
        <source>Arcadia’s supply table of 2020</source>
        <translation>Tabla de origen de Arcadia de 2020</translation>
    </message>
    <message>
        <source>Prepare</source>
        <translation>Preparar</translation>
    </message>
    <message>
        <source>Add up sectors or regions, take one region, or add and subtract tables</source>
        <translation>Agregar ramas o regiones, tomar una región, o sumar y restar tablas</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
    <message>
        <source>The size of figures: page (the default), column, landscape or slide.</source>
        <translation>El tamaño de las figuras: page (predeterminado), column, landscape o slide.</translation>
    </message>
    <message>
        <source>Another width for figures, such as 8.5cm or 7in.</source>
        <translation>Otro ancho para las figuras, como 8.5cm o 7in.</translation>
    </message>
    <message>
        <source>The font of figures and the report, such as Liberation Serif.</source>
        <translation>La fuente de las figuras y del informe, como Liberation Serif.</translation>
    </message>
    <message>
        <source>The colour scale of heatmaps: root (the default), logarithmic or linear.</source>
        <translation>La escala de color de los mapas de calor: root (predeterminada), logarithmic o linear.</translation>
    </message>
    <message>
        <source>Mark and name this sector in heatmaps. May be repeated.</source>
        <translation>Marcar y nombrar este sector en los mapas de calor. Puede repetirse.</translation>
    </message>
    <message>
        <source>Show and export orderings with final goods first, and the flows below the diagonal.</source>
        <translation>Mostrar y exportar las ordenaciones con los bienes finales primero y los flujos bajo la diagonal.</translation>
    </message>
    <message>
        <source>The font %1 is not installed. These are: %2.</source>
        <translation>La fuente %1 no está instalada. Están instaladas: %2.</translation>
    </message>
    <message>
        <source>Below the diagonal</source>
        <translation>Bajo la diagonal</translation>
    </message>
    <message>
        <source>No installed font has all the letters of these labels, so they print as boxes: %1. Install a font for their script, such as one of the Noto fonts.</source>
        <translation>Ninguna fuente instalada tiene todas las letras de estas etiquetas, por lo que se imprimen como recuadros: %1. Instale una fuente para su escritura, como una de las fuentes Noto.</translation>
    </message>
    <message>
        <source>Key to the Ranks</source>
        <translation>Clave de las posiciones</translation>
    </message>
    <message>
        <source>Some labels have letters that pdfLaTeX lacks, so compile the file with XeLaTeX.</source>
        <translation>Algunas etiquetas tienen letras de las que carece pdfLaTeX, así que compile el archivo con XeLaTeX.</translation>
    </message>
    <message>
        <source>Their letters print only where these fonts, or others for the same scripts, are installed: %1.</source>
        <translation>Sus letras solo se imprimen donde estén instaladas estas fuentes, u otras para las mismas escrituras: %1.</translation>
    </message>
    <message>
        <source>Some labels are in a script for which the file names no font. Set one in its preamble.</source>
        <translation>Algunas etiquetas usan una escritura para la que el archivo no indica ninguna fuente. Defina una en su preámbulo.</translation>
    </message>
    <message>
        <source>The data</source>
        <translation>Los datos</translation>
    </message>
    <message>
        <source>The table in this ordering. Each cell is the flow from the sector of its row to that of its column.</source>
        <translation>La tabla en esta ordenación. Cada celda es el flujo del sector de su fila al de su columna.</translation>
    </message>
    <message>
        <source>The ranks that each sector takes in the draws.</source>
        <translation>Las posiciones que ocupa cada sector en las simulaciones.</translation>
    </message>
    <message>
        <source>The run</source>
        <translation>La ejecución</translation>
    </message>
    <message>
        <source>How the gap between the ordering and the bound closed.</source>
        <translation>Cómo se cerró la brecha entre la ordenación y la cota.</translation>
    </message>
    <message>
        <source>Figure %1. %2</source>
        <translation>Figura %1. %2</translation>
    </message>
    <message>
        <source>Furthest upstream: %1. Furthest downstream: %2.</source>
        <translation>Más aguas arriba: %1. Más aguas abajo: %2.</translation>
    </message>
    <message>
        <source>No baseline was worked out, so this report does not say whether that is high.</source>
        <translation>No se calculó ninguna referencia, por lo que este informe no dice si es alta.</translation>
    </message>
    <message>
        <source>This ordering lies %1 points above that percentile.</source>
        <translation>Esta ordenación supera ese percentil en %1 puntos.</translation>
    </message>
    <message>
        <source>This ordering does not exceed that percentile, so chance alone could give its linearity.</source>
        <translation>Esta ordenación no supera ese percentil, así que su linealidad podría deberse al azar.</translation>
    </message>
    <message>
        <source>Every sector keeps its rank in nine draws of ten.</source>
        <translation>Cada sector conserva su posición en nueve de cada diez simulaciones.</translation>
    </message>
    <message>
        <source>The least firm sectors, with the ranks that hold nine draws of ten: %1.</source>
        <translation>Los sectores menos robustos, con sus posiciones en nueve de cada diez simulaciones: %1.</translation>
    </message>
    <message>
        <source>The table comes from %1.</source>
        <translation>La tabla procede de %1.</translation>
    </message>
    <message>
        <source>pasted cells</source>
        <translation>celdas pegadas</translation>
    </message>
    <message>
        <source>Its unit: %1.</source>
        <translation>Su unidad: %1.</translation>
    </message>
    <message>
        <source>In this ordering, %1 of the flow between sectors runs forward, from upstream to downstream: that is its linearity. In the order of the file it is %2. What was ordered: %3.</source>
        <translation>En esta ordenación, el %1 del flujo entre sectores va hacia delante, de aguas arriba a aguas abajo: esa es su linealidad. En el orden del archivo es el %2. Lo que se ordenó: %3.</translation>
    </message>
    <message>
        <source>This was not tested. A small revision of the data may move a sector by many ranks, even in a proven ordering.</source>
        <translation>Esto no se ha comprobado. Una pequeña revisión de los datos puede mover un sector muchas posiciones, incluso en una ordenación demostrada.</translation>
    </message>
    <message>
        <source>A draw multiplies each flow by an independent lognormal error and is solved anew. That model of error is an assumption. A pair is firm if it stands the same way in 95 % of the draws.</source>
        <translation>Una simulación multiplica cada flujo por un error lognormal independiente y se resuelve de nuevo. Ese modelo de error es un supuesto. Un par es robusto si mantiene su orden en el 95 % de las simulaciones.</translation>
    </message>
    <message>
        <source>The draws are about the table’s best ordering, which this one is not.</source>
        <translation>Las simulaciones se refieren a la mejor ordenación de la tabla, que no es esta.</translation>
    </message>
    <message>
        <source>The names do not fit this size, so ranks label the axes. The export Key to the Ranks lists the names as a table of its own.</source>
        <translation>Los nombres no caben en este tamaño, así que los ejes llevan posiciones. La exportación «Clave de las posiciones» da los nombres en una tabla aparte.</translation>
    </message>
    <message>
        <source>Supplier, by rank (zoom in for names)</source>
        <translation>Proveedor, por posición (amplíe para ver nombres)</translation>
    </message>
    <message>
        <source>Rank in the first heatmap / in the second:</source>
        <translation>Posición en el primer mapa de calor / en el segundo:</translation>
    </message>
    <message>
        <source>Supplier, by rank</source>
        <translation>Proveedor, por posición</translation>
    </message>
    <message>
        <source>Sectors, final goods first</source>
        <translation>Sectores, bienes finales primero</translation>
    </message>
    <message>
        <source>The tables seem to be of different kinds (%1, %2), which by itself changes ranks and linearity.</source>
        <translation>Las tablas parecen de distinto tipo (%1, %2), lo que por sí solo cambia las posiciones y la linealidad.</translation>
    </message>
    <message>
        <source>Final &amp;Goods First</source>
        <translation>Bienes &amp;finales primero</translation>
    </message>
    <message>
        <source>Where ranks label a figure’s axes, do not list the names in it.</source>
        <translation>Si los ejes de una figura llevan posiciones, no enumerar en ella los nombres.</translation>
    </message>
    <message>
        <source>%1 has domestic flows only, by its name. If the others include imports, that by itself changes ranks and linearity. Prepare can add a table of imports to it.</source>
        <translation>%1 solo tiene flujos interiores, según su nombre. Si las demás incluyen importaciones, eso ya cambia las posiciones y la linealidad. En «Preparar» se le puede sumar una tabla de importaciones.</translation>
    </message>
    <message>
        <source>%1&#xa0;MB</source>
        <translation>%1&#xa0;MB</translation>
    </message>
    <message>
        <source>%1&#xa0;GB</source>
        <translation>%1&#xa0;GB</translation>
    </message>
    <message>
        <source>There is not enough memory: reading the file needs at least %1, and %2 are free.</source>
        <translation>No hay memoria suficiente: leer el archivo requiere al menos %1, y hay %2 libres.</translation>
    </message>
    <message>
        <source>There is not enough memory: the table needs about %1 more, and %2 are free.</source>
        <translation>No hay memoria suficiente: la tabla requiere unos %1 más, y hay %2 libres.</translation>
    </message>
    <message>
        <source>There is not enough memory: the study needs about %1, and %2 are free.</source>
        <translation>No hay memoria suficiente: el estudio requiere unos %1, y hay %2 libres.</translation>
    </message>
    <message>
        <source>There is not enough memory: solving this table needs about %1, and %2 are free. Close other tables or programs, or add up sectors or regions first.</source>
        <translation>No hay memoria suficiente: resolver esta tabla requiere unos %1, y hay %2 libres. Cierre otras tablas o programas, o agregue antes ramas o regiones.</translation>
    </message>
    <message>
        <source>%1, first heatmap</source>
        <translation>%1, primer mapa de calor</translation>
    </message>
    <message>
        <source>%1, second heatmap</source>
        <translation>%1, segundo mapa de calor</translation>
    </message>
    <message>
        <source>If it is open in another program, such as Excel, close it there, or choose another name.</source>
        <translation>Si está abierto en otro programa, como Excel, ciérrelo allí o elija otro nombre.</translation>
    </message>
    <message>
        <source>Paste this into the Triangulum Command Prompt.</source>
        <translation>Pegue esto en el símbolo del sistema «Triangulum Command Prompt».</translation>
    </message>
    <message>
        <source>%1 cannot be written: this build of Triangulum has no SVG. Choose PDF, which is as sharp at any size, or PNG.</source>
        <translation>No se puede escribir %1: esta edición de Triangulum no tiene SVG. Elija PDF, que es igual de nítido a cualquier tamaño, o PNG.</translation>
    </message>
</context>
<context>
    <name>triangulum::AnalysisCommands</name>
    <message>
        <source>The analysis failed.</source>
        <translation>El análisis ha fallado.</translation>
    </message>
    <message>
        <source>&amp;Analyse</source>
        <translation>A&amp;nalizar</translation>
    </message>
    <message>
        <source>&amp;Load an Ordering…</source>
        <translation>&amp;Cargar una ordenación…</translation>
    </message>
    <message>
        <source>&amp;Order By</source>
        <translation>&amp;Ordenar por</translation>
    </message>
    <message>
        <source>Load an Ordering</source>
        <translation>Cargar una ordenación</translation>
    </message>
    <message>
        <source>Type or paste the sectors’ codes or names, suppliers first, one to a line:</source>
        <translation>Escriba o pegue los códigos o nombres de las ramas, uno por línea y empezando por las proveedoras:</translation>
    </message>
    <message>
        <source>Loaded</source>
        <translation>Cargada</translation>
    </message>
    <message>
        <source>Loaded and completed</source>
        <translation>Cargada y completada</translation>
    </message>
    <message>
        <source>Not in the list, and put where they fit best: %1.</source>
        <translation>No están en la lista, y se han puesto donde mejor encajan: %1.</translation>
    </message>
    <message>
        <source>The list cannot be loaded.</source>
        <translation>No se puede cargar la lista.</translation>
    </message>
    <message>
        <source>Test the &amp;Moves Between Tables…</source>
        <translation>Comprobar los cambios entre &amp;tablas…</translation>
    </message>
    <message>
        <source>Results appear as they come in. On a world table, the first may take minutes.</source>
        <translation>Los resultados aparecen a medida que llegan. En una tabla mundial, el primero puede tardar minutos.</translation>
    </message>
</context>
<context>
    <name>triangulum::ComparePage</name>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>&amp;Comparar</translation>
    </message>
    <message>
        <source>What to compare</source>
        <translation>Qué comparar</translation>
    </message>
    <message>
        <source>Ranks</source>
        <translation>Posiciones</translation>
    </message>
    <message>
        <source>Heatmaps side by side</source>
        <translation>Mapas en paralelo</translation>
    </message>
    <message>
        <source>Rank correlations</source>
        <translation>Correlación de rangos</translation>
    </message>
    <message>
        <source>Linearity</source>
        <translation>Linealidad</translation>
    </message>
    <message>
        <source>Untick All</source>
        <translation>Desmarcar</translation>
    </message>
    <message>
        <source>Start afresh, and tick the orderings to compare in the study on the left.</source>
        <translation>Empezar de nuevo y marcar en el estudio, a la izquierda, las ordenaciones que comparar.</translation>
    </message>
    <message>
        <source>Triangulate Every Table</source>
        <translation>Triangular todas</translation>
    </message>
    <message>
        <source>Apply the First Ordering</source>
        <translation>Aplicar la 1.ª ordenación</translation>
    </message>
    <message>
        <source>See each of the other tables in the order of the first, and what linearity it loses.</source>
        <translation>Ver cada una de las demás tablas en el orden de la primera, y cuánta linealidad pierde.</translation>
    </message>
    <message>
        <source>Tick two or more orderings in the study on the left.</source>
        <translation>Marque dos o más ordenaciones en el estudio, a la izquierda.</translation>
    </message>
    <message>
        <source>Not in every table, and so not ranked: %1.</source>
        <translation>No están en todas las tablas, por lo que no tienen posición: %1.</translation>
    </message>
    <message>
        <source>Some of these tables are still in the order of their file.</source>
        <translation>Algunas de estas tablas siguen en el orden de su archivo.</translation>
    </message>
    <message>
        <source>Kendall’s τ above the diagonal, and Spearman’s ρ below it.</source>
        <translation>La τ de Kendall por encima de la diagonal, y la ρ de Spearman por debajo.</translation>
    </message>
    <message>
        <source>The linearity of each ticked ordering.</source>
        <translation>La linealidad de cada ordenación marcada.</translation>
    </message>
    <message>
        <source>Firm reversals</source>
        <translation>Inversiones de orden</translation>
    </message>
    <message>
        <source>Test the Moves…</source>
        <translation>Comprobar cambios…</translation>
    </message>
    <message>
        <source>See which changes of rank stand if each flow is a little uncertain.</source>
        <translation>Ver qué cambios de posición se mantienen si cada flujo es algo incierto.</translation>
    </message>
    <message>
        <source>Use Common Sectors</source>
        <translation>Usar ramas comunes</translation>
    </message>
    <message>
        <source>Add up each table to the finest sectors that all of them have, and triangulate those.</source>
        <translation>Agregar cada tabla en las ramas más detalladas que todas tengan, y triangular el resultado.</translation>
    </message>
    <message>
        <source>The tables have different sectors. Use Common Sectors adds them up to sectors that they share.</source>
        <translation>Las tablas tienen ramas distintas. «Usar ramas comunes» las agrega en ramas que todas comparten.</translation>
    </message>
    <message>
        <source>The first and the last of the ticked orderings, on one colour scale.</source>
        <translation>La primera y la última de las ordenaciones marcadas, con una misma escala de color.</translation>
    </message>
    <message>
        <source>The first and the last of the ticked orderings. Their units differ, so each has its own colour scale.</source>
        <translation>La primera y la última de las ordenaciones marcadas. Sus unidades difieren, así que cada una tiene su escala de color.</translation>
    </message>
    <message>
        <source>Zoom, pointer and clicks act on both.</source>
        <translation>El zoom, el puntero y los clics actúan sobre ambas.</translation>
    </message>
    <message>
        <source>Each pair stands one way in 95 % of one table’s draws, and the other way in 95 % of the other’s.</source>
        <translation>Cada par está en un orden en el 95&#xa0;% de las simulaciones de una tabla, y en el contrario en el 95&#xa0;% de las de la otra.</translation>
    </message>
    <message>
        <source>Tick the best ordering of each table, and press Test the Moves.</source>
        <translation>Marque la mejor ordenación de cada tabla y pulse «Comprobar cambios».</translation>
    </message>
</context>
<context>
    <name>triangulum::ComparisonChart</name>
    <message>
        <source>%1: from rank %2 to rank %3</source>
        <translation>%1: de la posición %2 a la %3</translation>
    </message>
    <message>
        <source>Linearity, %</source>
        <translation>Linealidad, %</translation>
    </message>
    <message>
        <source>Comparison chart</source>
        <translation>Gráfico comparativo</translation>
    </message>
    <message>
        <source>Each table’s best ordering</source>
        <translation>La mejor ordenación de cada tabla</translation>
    </message>
    <message>
        <source>The orderings compared</source>
        <translation>Las ordenaciones comparadas</translation>
    </message>
    <message>
        <source>There is room to name only the movers.</source>
        <translation>Solo caben los nombres de los sectores que más se mueven.</translation>
    </message>
    <message>
        <source>The ranks count only the sectors that all the tables have, so they may differ from those of a heatmap.</source>
        <translation>Las posiciones cuentan solo los sectores que tienen todas las tablas, por lo que pueden diferir de las de un mapa de calor.</translation>
    </message>
</context>
<context>
    <name>triangulum::Convergence</name>
    <message>
        <source>Gap</source>
        <translation>Brecha</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Segundos</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Iteraciones</translation>
    </message>
    <message>
        <source>%1&#xa0;%</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>Convergence plot</source>
        <translation>Gráfico de convergencia</translation>
    </message>
    <message>
        <source>How far each run’s ordering could still be from the best possible. At 0 % it is proven optimal.</source>
        <translation>Cuánto podría distar aún la ordenación de cada ejecución de la mejor posible. En 0 % está demostrado que es óptima.</translation>
    </message>
    <message>
        <source>Dashed: what the run itself had not yet ruled out.</source>
        <translation>Discontinua: lo que la propia ejecución aún no había descartado.</translation>
    </message>
</context>
<context>
    <name>triangulum::ConvergencePane</name>
    <message>
        <source>Horizontal axis</source>
        <translation>Eje horizontal</translation>
    </message>
    <message>
        <source>Gap by iteration</source>
        <translation>Brecha por iteración</translation>
    </message>
    <message>
        <source>Gap by time</source>
        <translation>Brecha por tiempo</translation>
    </message>
    <message>
        <source>Fold the curves away, until a run lasts long enough to watch</source>
        <translation>Plegar las curvas hasta que una ejecución dure lo bastante para seguirla</translation>
    </message>
    <message>
        <source>Show the curves</source>
        <translation>Mostrar las curvas</translation>
    </message>
</context>
<context>
    <name>triangulum::EditCommands</name>
    <message>
        <source>Press Triangulate to solve under the constraints.</source>
        <translation>Pulse Triangular para resolver con las restricciones.</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Edición</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>C&amp;opy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>Re&amp;name Ordering…</source>
        <translation>Re&amp;nombrar ordenación…</translation>
    </message>
    <message>
        <source>Re&amp;move Ordering</source>
        <translation>&amp;Eliminar ordenación</translation>
    </message>
    <message>
        <source>Move Sector U&amp;p</source>
        <translation>&amp;Subir rama</translation>
    </message>
    <message>
        <source>Move Sector &amp;Down</source>
        <translation>&amp;Bajar rama</translation>
    </message>
    <message>
        <source>Pin Sector &amp;First</source>
        <translation>Fijar rama al &amp;principio</translation>
    </message>
    <message>
        <source>Pin Sector &amp;Last</source>
        <translation>Fijar rama al &amp;final</translation>
    </message>
    <message>
        <source>Require Sector &amp;Before…</source>
        <translation>E&amp;xigir rama antes de…</translation>
    </message>
    <message>
        <source>&amp;Clear Constraints</source>
        <translation>&amp;Quitar restricciones</translation>
    </message>
    <message>
        <source>Rename Ordering</source>
        <translation>Renombrar ordenación</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Require an Order</source>
        <translation>Exigir un orden</translation>
    </message>
    <message>
        <source>%1 must come before:</source>
        <translation>%1 debe ir antes de:</translation>
    </message>
</context>
<context>
    <name>triangulum::ExportCommands</name>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportar</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tablas</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Figuras</translation>
    </message>
</context>
<context>
    <name>triangulum::Exporter</name>
    <message>
        <source>Excel workbook</source>
        <translation>Libro de Excel</translation>
    </message>
    <message>
        <source>CSV with commas and decimal points</source>
        <translation>CSV con comas y punto decimal</translation>
    </message>
    <message>
        <source>CSV with semicolons and decimal commas</source>
        <translation>CSV con punto y coma, y coma decimal</translation>
    </message>
    <message>
        <source>CSV with semicolons and decimal points</source>
        <translation>CSV con punto y coma, y punto decimal</translation>
    </message>
    <message>
        <source>Text with tabs and decimal points</source>
        <translation>Texto con tabuladores y punto decimal</translation>
    </message>
    <message>
        <source>Text with tabs and decimal commas</source>
        <translation>Texto con tabuladores y coma decimal</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>Se ha exportado %1</translation>
    </message>
    <message>
        <source>Copied, for pasting into a spreadsheet.</source>
        <translation>Copiado, para pegar en una hoja de cálculo.</translation>
    </message>
    <message>
        <source>Copied, for pasting into a document.</source>
        <translation>Copiado, para pegar en un documento.</translation>
    </message>
    <message>
        <source>The export failed.</source>
        <translation>La exportación ha fallado.</translation>
    </message>
    <message>
        <source>The export was cancelled.</source>
        <translation>La exportación se ha cancelado.</translation>
    </message>
</context>
<context>
    <name>triangulum::FeedbackPanel</name>
    <message>
        <source>Feedback flows, largest first</source>
        <translation>Flujos de retorno, de mayor a menor</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Flujo</translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
    <message>
        <source>Supplier → user</source>
        <translation>Proveedor → usuario</translation>
    </message>
    <message>
        <source>With its share of all the flow below the diagonal.</source>
        <translation>Con su proporción del flujo total por debajo de la diagonal.</translation>
    </message>
</context>
<context>
    <name>triangulum::FigureDialog</name>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>One journal column</source>
        <translation>Una columna de revista</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Otro</translation>
    </message>
    <message>
        <source>Centimetres</source>
        <translation>Centímetros</translation>
    </message>
    <message>
        <source>Inches</source>
        <translation>Pulgadas</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>Nombres</translation>
    </message>
    <message>
        <source>Codes</source>
        <translation>Códigos</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Color</translation>
    </message>
    <message>
        <source>Greyscale</source>
        <translation>Escala de grises</translation>
    </message>
    <message>
        <source>In my language, not in English</source>
        <translation>En mi idioma, no en inglés</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source> pt</source>
        <translation> pt</translation>
    </message>
    <message>
        <source> dpi</source>
        <translation> ppp</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Si&amp;ze</source>
        <translation>Ta&amp;maño</translation>
    </message>
    <message>
        <source>&amp;Width</source>
        <translation>&amp;Anchura</translation>
    </message>
    <message>
        <source>&amp;Height</source>
        <translation>A&amp;ltura</translation>
    </message>
    <message>
        <source>&amp;Unit</source>
        <translation>&amp;Unidad</translation>
    </message>
    <message>
        <source>&amp;Font size</source>
        <translation>Tamaño &amp;de letra</translation>
    </message>
    <message>
        <source>&amp;Resolution of PNG</source>
        <translation>&amp;Resolución del PNG</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>&amp;Título</translation>
    </message>
    <message>
        <source>&amp;Labels</source>
        <translation>&amp;Etiquetas</translation>
    </message>
    <message>
        <source>C&amp;olours</source>
        <translation>C&amp;olores</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Guardar…</translation>
    </message>
    <message>
        <source>Co&amp;py</source>
        <translation>Co&amp;piar</translation>
    </message>
    <message>
        <source> cm</source>
        <translation> cm</translation>
    </message>
    <message>
        <source> in</source>
        <translation> pulg.</translation>
    </message>
    <message>
        <source>The figure measures %1 × %2%3.</source>
        <translation>La figura mide %1 × %2%3.</translation>
    </message>
    <message>
        <source>A page</source>
        <translation>Una página</translation>
    </message>
    <message>
        <source>A landscape page</source>
        <translation>Una página apaisada</translation>
    </message>
    <message>
        <source>A slide</source>
        <translation>Una diapositiva</translation>
    </message>
    <message>
        <source>Fo&amp;nt</source>
        <translation>F&amp;uente</translation>
    </message>
    <message>
        <source>C&amp;all out</source>
        <translation>&amp;Destacar</translation>
    </message>
    <message>
        <source>Sectors to mark and name</source>
        <translation>Sectores que se marcan y nombran</translation>
    </message>
    <message>
        <source>With a key, where names do not fit</source>
        <translation>Con clave si los nombres no caben</translation>
    </message>
</context>
<context>
    <name>triangulum::FileCommands</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;New Study</source>
        <translation>&amp;Nuevo estudio</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>&amp;Paste Cells</source>
        <translation>&amp;Pegar celdas</translation>
    </message>
    <message>
        <source>Open the E&amp;xample</source>
        <translation>Abrir el e&amp;jemplo</translation>
    </message>
    <message>
        <source>&amp;How This Table Was Read…</source>
        <translation>Cómo se &amp;leyó esta tabla…</translation>
    </message>
    <message>
        <source>&amp;Save Study</source>
        <translation>&amp;Guardar estudio</translation>
    </message>
    <message>
        <source>Save Study &amp;As…</source>
        <translation>Guardar estudio c&amp;omo…</translation>
    </message>
    <message>
        <source>&amp;Close Table</source>
        <translation>&amp;Cerrar tabla</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
</context>
<context>
    <name>triangulum::FirmnessPage</name>
    <message>
        <source>Firmness</source>
        <translation>Robustez</translation>
    </message>
    <message>
        <source>A proven ordering is the best for these very figures. But figures are estimates, and are revised. To see which ranks survive that, Triangulum draws many plausible tables and solves each.</source>
        <translation>Una ordenación demostrada es la mejor para estas cifras exactas. Pero las cifras son estimaciones, y se revisan. Para ver qué posiciones resisten, Triangulum simula muchas tablas verosímiles y resuelve cada una.</translation>
    </message>
    <message>
        <source>How Firm Are the Ranks…</source>
        <translation>Robustez de las posiciones…</translation>
    </message>
    <message>
        <source>Distribution of Ranks</source>
        <translation>Distribución de posiciones</translation>
    </message>
    <message>
        <source>Firmn&amp;ess</source>
        <translation>Ro&amp;bustez</translation>
    </message>
</context>
<context>
    <name>triangulum::GroupingDialog</name>
    <message>
        <source>Common Sectors</source>
        <translation>Ramas comunes</translation>
    </message>
    <message>
        <source>Your Own Groups</source>
        <translation>Grupos propios</translation>
    </message>
    <message>
        <source>The codes of these tables do not say which sectors belong together. The groups in italics are guessed from the names: check them, and change what is wrong.</source>
        <translation>Los códigos de estas tablas no indican qué ramas van juntas. Los grupos en cursiva se han supuesto a partir de los nombres: revíselos y corrija lo que esté mal.</translation>
    </message>
    <message>
        <source>Select sectors, and give their group a name. A sector without a group stays as it is.</source>
        <translation>Seleccione ramas y dé un nombre a su grupo. Una rama sin grupo queda como está.</translation>
    </message>
    <message>
        <source>The group’s name</source>
        <translation>Nombre del grupo</translation>
    </message>
    <message>
        <source>&amp;Group of the selected sectors:</source>
        <translation>&amp;Grupo de las ramas seleccionadas:</translation>
    </message>
    <message>
        <source>&amp;Put in Group</source>
        <translation>&amp;Asignar</translation>
    </message>
    <message>
        <source>&amp;Take Out</source>
        <translation>&amp;Quitar</translation>
    </message>
    <message>
        <source>&amp;Confirm These Groups</source>
        <translation>&amp;Confirmar grupos</translation>
    </message>
    <message>
        <source>&amp;Save as Concordance…</source>
        <translation>G&amp;uardar correspondencia…</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>N.º</translation>
    </message>
    <message>
        <source>Sector</source>
        <translation>Rama</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grupo</translation>
    </message>
    <message>
        <source>Groups: %1. Sectors without a group: %2.</source>
        <translation>Grupos: %1. Ramas sin grupo: %2.</translation>
    </message>
    <message>
        <source>Not in every table, and so not ranked: %1.</source>
        <translation>No están en todas las tablas, por lo que no tienen posición: %1.</translation>
    </message>
    <message>
        <source>Save as Concordance</source>
        <translation>Guardar como correspondencia</translation>
    </message>
    <message>
        <source>concordance</source>
        <translation>correspondencia</translation>
    </message>
    <message>
        <source>CSV with commas</source>
        <translation>CSV con comas</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Libro de Excel</translation>
    </message>
    <message>
        <source>Those stay in their tables and count for linearity, but are not compared.</source>
        <translation>Estos permanecen en sus tablas y cuentan para la linealidad, pero no se comparan.</translation>
    </message>
</context>
<context>
    <name>triangulum::Headline</name>
    <message>
        <source>Change…</source>
        <translation>Cambiar…</translation>
    </message>
    <message numerus="yes">
        <source>%n note(s), or change…</source>
        <translation>
            <numerusform>%n nota, o cambiar…</numerusform>
            <numerusform>%n notas, o cambiar…</numerusform>
        </translation>
    </message>
    <message>
        <source>Read %1.</source>
        <translation>Lectura: %1.</translation>
    </message>
    <message>
        <source>Shown as %1.</source>
        <translation>Se muestran %1.</translation>
    </message>
    <message>
        <source>Constraints for the next run: %1.</source>
        <translation>Restricciones para la próxima ejecución: %1.</translation>
    </message>
    <message>
        <source>Make it symmetric…</source>
        <translation>Hacer simétrica…</translation>
    </message>
    <message>
        <source>%1 of %2 runs forward.</source>
        <translation>%1 de %2 va hacia delante.</translation>
    </message>
</context>
<context>
    <name>triangulum::Heatmap</name>
    <message>
        <source>Heatmap</source>
        <translation>Mapa de calor</translation>
    </message>
    <message>
        <source>%1 → %2: %3</source>
        <translation>%1 → %2: %3</translation>
    </message>
    <message>
        <source>Supplier: %1&lt;br&gt;User: %2&lt;br&gt;&lt;b&gt;%3&lt;/b&gt;</source>
        <translation>Proveedor: %1&lt;br&gt;Usuario: %2&lt;br&gt;&lt;b&gt;%3&lt;/b&gt;</translation>
    </message>
</context>
<context>
    <name>triangulum::HeatmapPage</name>
    <message>
        <source>Heatmap</source>
        <translation>Mapa de calor</translation>
    </message>
    <message>
        <source>&amp;Heatmap</source>
        <translation>&amp;Mapa de calor</translation>
    </message>
    <message>
        <source>Colour scale</source>
        <translation>Escala de color</translation>
    </message>
    <message>
        <source>Logarithmic colours</source>
        <translation>Color logarítmico</translation>
    </message>
    <message>
        <source>Linear colours</source>
        <translation>Color lineal</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajustar</translation>
    </message>
    <message>
        <source>Show the whole table. Scroll to zoom, and drag to move.</source>
        <translation>Mostrar toda la tabla. Use la rueda para ampliar y arrastre para moverla.</translation>
    </message>
    <message>
        <source>Square-root colours</source>
        <translation>Color por raíz cuadrada</translation>
    </message>
</context>
<context>
    <name>triangulum::ImportDialog</name>
    <message>
        <source>Flows</source>
        <translation>Flujos</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Etiquetas</translation>
    </message>
    <message>
        <source>Totals</source>
        <translation>Totales</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Excluido</translation>
    </message>
    <message>
        <source>Use as &amp;Flows</source>
        <translation>Usar como &amp;flujos</translation>
    </message>
    <message>
        <source>&amp;Use as Total Output</source>
        <translation>&amp;Usar como producción</translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation>Abrir %1</translation>
    </message>
    <message>
        <source>The cells of the file</source>
        <translation>Las celdas del archivo</translation>
    </message>
    <message>
        <source>Drag over the flows, without labels or totals, to read those cells instead.</source>
        <translation>Arrastre sobre los flujos, sin etiquetas ni totales, para leer esas celdas en su lugar.</translation>
    </message>
    <message>
        <source>Select the row or the column of total output, which coefficients need.</source>
        <translation>Seleccione la fila o la columna de la producción total, necesaria para los coeficientes.</translation>
    </message>
    <message>
        <source>Notes on the reading</source>
        <translation>Notas sobre la lectura</translation>
    </message>
    <message>
        <source>Selected cells:</source>
        <translation>Selección:</translation>
    </message>
    <message>
        <source>The file could not be read.</source>
        <translation>No se pudo leer el archivo.</translation>
    </message>
    <message>
        <source>Read %1.</source>
        <translation>Lectura: %1.</translation>
    </message>
    <message>
        <source>This is a %1. Press Make Symmetric to make a table that can be triangulated from a use table and its supply table.</source>
        <translation>Es una %1. Pulse «Hacer simétrica» para crear, a partir de una tabla de destino y su tabla de origen, una tabla que se pueda triangular.</translation>
    </message>
    <message>
        <source>Make Symmetric…</source>
        <translation>Hacer simétrica…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
</context>
<context>
    <name>triangulum::ImportForm</name>
    <message>
        <source>Detected: %1</source>
        <translation>Detectado: %1</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>Detectar</translation>
    </message>
    <message>
        <source>The field “%1”</source>
        <translation>El campo «%1»</translation>
    </message>
</context>
<context>
    <name>triangulum::MainWindow</name>
    <message>
        <source>Study</source>
        <translation>Estudio</translation>
    </message>
    <message>
        <source>Feedback flows, largest first</source>
        <translation>Flujos de retorno, de mayor a menor</translation>
    </message>
    <message>
        <source>The window will close when the export has ended.</source>
        <translation>La ventana se cerrará cuando termine la exportación.</translation>
    </message>
    <message>
        <source>How Firm?</source>
        <translation>Robustez</translation>
    </message>
    <message>
        <source>Ties</source>
        <translation>Empates</translation>
    </message>
</context>
<context>
    <name>triangulum::MethodPicker</name>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
</context>
<context>
    <name>triangulum::NumbersPage</name>
    <message>
        <source>Numbers</source>
        <translation>Números</translation>
    </message>
    <message>
        <source>&amp;Numbers</source>
        <translation>&amp;Números</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>Medidas</translation>
    </message>
    <message>
        <source>&amp;Measures</source>
        <translation>Me&amp;didas</translation>
    </message>
    <message>
        <source>The sectors’ measures</source>
        <translation>Las medidas de las ramas</translation>
    </message>
    <message>
        <source>The table in this order</source>
        <translation>La tabla en este orden</translation>
    </message>
    <message>
        <source>Go to a sector</source>
        <translation>Ir a una rama</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Copy the selected cells, or all of them, with their labels</source>
        <translation>Copiar las celdas seleccionadas, o todas, con sus etiquetas</translation>
    </message>
    <message>
        <source>Rows supply columns.</source>
        <translation>Las filas proveen a las columnas.</translation>
    </message>
    <message>
        <source>Working out the levels…</source>
        <translation>Calculando los niveles…</translation>
    </message>
</context>
<context>
    <name>triangulum::Opener</name>
    <message>
        <source>Open a Table or a Study</source>
        <translation>Abrir una tabla o un estudio</translation>
    </message>
    <message>
        <source>The example</source>
        <translation>El ejemplo</translation>
    </message>
</context>
<context>
    <name>triangulum::OptionsDialog</name>
    <message>
        <source>Options for %1</source>
        <translation>Opciones de %1</translation>
    </message>
    <message>
        <source>Copy Citation</source>
        <translation>Copiar cita</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>Límite de tiempo</translation>
    </message>
    <message>
        <source>With neither limit, the method’s own apply.</source>
        <translation>Sin ninguno de los dos límites, se aplican los del método.</translation>
    </message>
    <message>
        <source>Iteration limit</source>
        <translation>Límite de iteraciones</translation>
    </message>
    <message>
        <source>An iteration is %1.</source>
        <translation>Una iteración es %1.</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>Hilos</translation>
    </message>
    <message>
        <source>With one thread and an iteration limit, a run repeats exactly.</source>
        <translation>Con un hilo y un límite de iteraciones, la ejecución se repite exactamente.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>Where the random numbers start.</source>
        <translation>El punto de partida de los números aleatorios.</translation>
    </message>
    <message>
        <source>Number of seeds</source>
        <translation>Número de semillas</translation>
    </message>
    <message>
        <source>Run once with each, counting up, to see the mean and the spread.</source>
        <translation>Ejecutar una vez con cada una, consecutivas, para ver la media y la dispersión.</translation>
    </message>
</context>
<context>
    <name>triangulum::PreparationForm</name>
    <message>
        <source>A&amp;nother table</source>
        <translation>&amp;Otra tabla</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Add its flows</source>
        <translation>Sumar sus flujos</translation>
    </message>
    <message>
        <source>Subtract its flows</source>
        <translation>Restar sus flujos</translation>
    </message>
    <message>
        <source>The other table</source>
        <translation>La otra tabla</translation>
    </message>
    <message>
        <source>&amp;Supply table</source>
        <translation>Tabla &amp;de origen</translation>
    </message>
    <message>
        <source>From Another File…</source>
        <translation>De otro archivo…</translation>
    </message>
    <message>
        <source>Open the Supply Table</source>
        <translation>Abrir la tabla de origen</translation>
    </message>
    <message>
        <source>&amp;Make it</source>
        <translation>&amp;Tipo</translation>
    </message>
    <message>
        <source>Industry by industry</source>
        <translation>Rama por rama</translation>
    </message>
    <message>
        <source>Product by product</source>
        <translation>Producto por producto</translation>
    </message>
    <message>
        <source>Industry by industry assumes that a product is sold to the same buyers whoever makes it (model D). Product by product assumes that an industry uses the same inputs for all that it makes (model B).</source>
        <translation>«Rama por rama» supone que un producto se vende a los mismos compradores, lo produzca quien lo produzca (modelo D). «Producto por producto» supone que una rama usa los mismos insumos para todo lo que produce (modelo B).</translation>
    </message>
    <message>
        <source>&amp;Regions</source>
        <translation>&amp;Regiones</translation>
    </message>
    <message>
        <source>Keep them all</source>
        <translation>Conservar todas</translation>
    </message>
    <message>
        <source>Take one region</source>
        <translation>Tomar una región</translation>
    </message>
    <message>
        <source>Add up by region</source>
        <translation>Agregar por regiones</translation>
    </message>
    <message>
        <source>Add up by sector</source>
        <translation>Agregar por ramas</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Región</translation>
    </message>
    <message>
        <source>With its &amp;imports</source>
        <translation>Con sus &amp;importaciones</translation>
    </message>
    <message>
        <source>&amp;Groups</source>
        <translation>&amp;Grupos</translation>
    </message>
    <message>
        <source>Sections of ISIC or NACE</source>
        <translation>Secciones de la CIIU o la NACE</translation>
    </message>
    <message>
        <source>Divisions of ISIC or NACE</source>
        <translation>Divisiones de la CIIU o la NACE</translation>
    </message>
    <message>
        <source>From a concordance</source>
        <translation>Según una correspondencia</translation>
    </message>
    <message>
        <source>My own groups</source>
        <translation>Mis propios grupos</translation>
    </message>
    <message>
        <source>Open a Concordance</source>
        <translation>Abrir una correspondencia</translation>
    </message>
    <message>
        <source>From column</source>
        <translation>De la columna</translation>
    </message>
    <message>
        <source>To column</source>
        <translation>A la columna</translation>
    </message>
    <message>
        <source>&amp;Edit the Groups…</source>
        <translation>&amp;Editar grupos…</translation>
    </message>
    <message>
        <source>Keep the sectors, in &amp;blocks</source>
        <translation>Conservar las ramas, en &amp;bloques</translation>
    </message>
    <message>
        <source>Add nothing up, but find the best ordering in which each group or region stands together.</source>
        <translation>No agregar nada, sino hallar la mejor ordenación en la que cada grupo o región queda junto.</translation>
    </message>
    <message>
        <source>&amp;Leave out empty sectors</source>
        <translation>E&amp;xcluir ramas vacías</translation>
    </message>
    <message>
        <source>Open a File of Codes and Names</source>
        <translation>Abrir un archivo de códigos y nombres</translation>
    </message>
    <message>
        <source>Choose the File…</source>
        <translation>Elegir archivo…</translation>
    </message>
    <message>
        <source>New Names from a File…</source>
        <translation>Nombres de un archivo…</translation>
    </message>
    <message>
        <source>The file could not be used.</source>
        <translation>No se pudo usar el archivo.</translation>
    </message>
    <message>
        <source>Detect it</source>
        <translation>Detectar</translation>
    </message>
    <message>
        <source>A use table needs the supply table of the same year. Open it with From Another File.</source>
        <translation>Una tabla de destino requiere la tabla de origen del mismo año. Ábrala con «De otro archivo».</translation>
    </message>
    <message>
        <source>Choose the concordance: a file with a column of sectors and a column of their groups.</source>
        <translation>Elija la correspondencia: un archivo con una columna de ramas y otra con sus grupos.</translation>
    </message>
    <message>
        <source>Press Edit the Groups, and put sectors together.</source>
        <translation>Pulse «Editar grupos» y agrupe las ramas.</translation>
    </message>
</context>
<context>
    <name>triangulum::PrepareCommands</name>
    <message>
        <source>&amp;Prepare</source>
        <translation>&amp;Preparar</translation>
    </message>
    <message>
        <source>&amp;Prepare Tables…</source>
        <translation>&amp;Preparar tablas…</translation>
    </message>
    <message>
        <source>Make the Use Table &amp;Symmetric…</source>
        <translation>Hacer &amp;simétrica la tabla de destino…</translation>
    </message>
    <message>
        <source>Use &amp;Common Sectors</source>
        <translation>Usar ramas &amp;comunes</translation>
    </message>
    <message>
        <source>Try the E&amp;xample’s Supply and Use Tables</source>
        <translation>Probar las tablas de origen y destino del e&amp;jemplo</translation>
    </message>
    <message>
        <source>Rename &amp;Table…</source>
        <translation>Renombrar &amp;tabla…</translation>
    </message>
    <message>
        <source>Rename Table</source>
        <translation>Renombrar tabla</translation>
    </message>
    <message>
        <source>&amp;Rename Sector…</source>
        <translation>&amp;Renombrar rama…</translation>
    </message>
    <message>
        <source>Rename Sector</source>
        <translation>Renombrar rama</translation>
    </message>
    <message>
        <source>The table could not be prepared.</source>
        <translation>No se pudo preparar la tabla.</translation>
    </message>
    <message>
        <source>Open the Use Table That Goes with It</source>
        <translation>Abrir la tabla de destino correspondiente</translation>
    </message>
    <message>
        <source>The tables that are ticked for comparing have the same sectors already.</source>
        <translation>Las tablas marcadas para comparar ya tienen las mismas ramas.</translation>
    </message>
    <message>
        <source>Use Common Sectors</source>
        <translation>Usar ramas comunes</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
</context>
<context>
    <name>triangulum::PrepareDialog</name>
    <message>
        <source>Prepare</source>
        <translation>Preparar</translation>
    </message>
    <message>
        <source>&amp;Tables to prepare</source>
        <translation>Tablas que &amp;preparar</translation>
    </message>
    <message>
        <source>Tick &amp;All Like It</source>
        <translation>&amp;Marcar similares</translation>
    </message>
    <message>
        <source>Tick every table with the same sectors, such as the other years.</source>
        <translation>Marcar todas las tablas con las mismas ramas, como las de otros años.</translation>
    </message>
    <message>
        <source>Name of the ne&amp;w table</source>
        <translation>&amp;Nombre de la nueva tabla</translation>
    </message>
    <message>
        <source>The sectors of the new table</source>
        <translation>Las ramas de la nueva tabla</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Código</translation>
    </message>
    <message>
        <source>Sector</source>
        <translation>Rama</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Bloque</translation>
    </message>
    <message>
        <source>Sales</source>
        <translation>Ventas</translation>
    </message>
    <message>
        <source>Purchases</source>
        <translation>Compras</translation>
    </message>
    <message numerus="yes">
        <source>Make %n Table(s)</source>
        <translation>
            <numerusform>Crear %n tabla</numerusform>
            <numerusform>Crear %n tablas</numerusform>
        </translation>
    </message>
    <message>
        <source>Tick a table.</source>
        <translation>Marque una tabla.</translation>
    </message>
    <message>
        <source>Choose what to do with the table. The result is a new table, and the old one stays.</source>
        <translation>Elija qué hacer con la tabla. El resultado es una tabla nueva, y la anterior se conserva.</translation>
    </message>
</context>
<context>
    <name>triangulum::RecentMenu</name>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
</context>
<context>
    <name>triangulum::ReversalModel</name>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tablas</translation>
    </message>
    <message>
        <source>B, which has passed it</source>
        <translation>B, que la adelantó</translation>
    </message>
    <message>
        <source>Before: A to B / B to A</source>
        <translation>Antes: A a B / B a A</translation>
    </message>
    <message>
        <source>After: A to B / B to A</source>
        <translation>Después: A a B / B a A</translation>
    </message>
    <message>
        <source>A, which was upstream</source>
        <translation>A, que estaba aguas arriba</translation>
    </message>
</context>
<context>
    <name>triangulum::RunsPage</name>
    <message>
        <source>Runs</source>
        <translation>Ejecuciones</translation>
    </message>
    <message>
        <source>&amp;Runs</source>
        <translation>&amp;Ejecuciones</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Linearity</source>
        <translation>Linealidad</translation>
    </message>
    <message>
        <source>Mean ± spread</source>
        <translation>Media ± desv.</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Brecha</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Iteraciones</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>With several seeds, the best of them.</source>
        <translation>Con varias semillas, la mejor de ellas.</translation>
    </message>
    <message>
        <source>The mean and standard deviation of the linearity over the seeds.</source>
        <translation>La media y la desviación típica de la linealidad entre las semillas.</translation>
    </message>
    <message>
        <source>Against the tightest bound that any run has found.</source>
        <translation>Frente a la mejor cota hallada en cualquier ejecución.</translation>
    </message>
    <message>
        <source>Log of phases</source>
        <translation>Registro de fases</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>triangulum::SectorModel</name>
    <message>
        <source>Rank</source>
        <translation>Pos.</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Código</translation>
    </message>
    <message>
        <source>Sector</source>
        <translation>Rama</translation>
    </message>
    <message>
        <source>It has two homes: near rank %1 in %2 of the draws, and near rank %3 in %4.</source>
        <translation>Tiene dos lugares habituales: cerca de la posición %1 en el %2 de las simulaciones, y cerca de la %3 en el %4.</translation>
    </message>
    <message>
        <source>Rank %1 in nine draws of ten</source>
        <translation>Posición %1 en nueve de cada diez simulaciones</translation>
    </message>
    <message>
        <source>Rank %1 in the optimal orderings found</source>
        <translation>Posición %1 en las ordenaciones óptimas halladas</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>Likely ranks</source>
        <translation>Posiciones probables</translation>
    </message>
    <message>
        <source>Ties</source>
        <translation>Empates</translation>
    </message>
</context>
<context>
    <name>triangulum::SectorPanel</name>
    <message>
        <source>Find a sector</source>
        <translation>Buscar una rama</translation>
    </message>
    <message>
        <source>Select a sector to see which others are firmly before and after it.</source>
        <translation>Seleccione una rama para ver cuáles van antes y después de ella de forma robusta.</translation>
    </message>
    <message>
        <source>Firmly before it: %1, in blue. Firmly after it: %2, in orange. Either way: %3.</source>
        <translation>Antes de forma robusta: %1, en azul. Después de forma robusta: %2, en naranja. Sin decidir: %3.</translation>
    </message>
</context>
<context>
    <name>triangulum::SectorTicks</name>
    <message>
        <source>Find a sector</source>
        <translation>Buscar una rama</translation>
    </message>
    <message>
        <source>Sectors</source>
        <translation>Ramas</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>Tick all the sectors that are listed</source>
        <translation>Marcar todos los sectores de la lista</translation>
    </message>
    <message>
        <source>Untick all the sectors that are listed</source>
        <translation>Desmarcar todos los sectores de la lista</translation>
    </message>
    <message>
        <source>Se&amp;ctors (untick to leave out)</source>
        <translation>&amp;Ramas (desmarque para excluir)</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Ninguno</translation>
    </message>
</context>
<context>
    <name>triangulum::SolveCommands</name>
    <message>
        <source>The run ended early. Its best ordering so far is kept.</source>
        <translation>La ejecución terminó antes de tiempo. Se conserva su mejor ordenación hasta ese momento.</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation>&amp;Resolver</translation>
    </message>
    <message>
        <source>&amp;Triangulate</source>
        <translation>&amp;Triangular</translation>
    </message>
    <message>
        <source>Triangulate &amp;Every Table</source>
        <translation>Triangular todas &amp;las tablas</translation>
    </message>
    <message>
        <source>Run &amp;All Methods</source>
        <translation>&amp;Ejecutar todos los métodos</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Detener</translation>
    </message>
    <message>
        <source>&amp;What to Triangulate…</source>
        <translation>&amp;Qué triangular…</translation>
    </message>
    <message>
        <source>&amp;Options…</source>
        <translation>&amp;Opciones…</translation>
    </message>
</context>
<context>
    <name>triangulum::StudyFiles</name>
    <message>
        <source>No copy could be kept against a crash. %1</source>
        <translation>No se pudo guardar una copia de recuperación. %1</translation>
    </message>
    <message>
        <source>%1 could not be opened.</source>
        <translation>No se pudo abrir %1.</translation>
    </message>
    <message>
        <source>Triangulum ended with a study that was not saved. It can be recovered as it was on %1.</source>
        <translation>Triangulum se cerró con un estudio sin guardar. Se puede recuperar tal como estaba el %1.</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Recuperar</translation>
    </message>
    <message>
        <source>Ask &amp;Next Time</source>
        <translation>&amp;Preguntar la próxima vez</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Descartar</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Estudio</translation>
    </message>
    <message>
        <source>Save the Study</source>
        <translation>Guardar el estudio</translation>
    </message>
    <message>
        <source>Triangulum study</source>
        <translation>Estudio de Triangulum</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Se ha guardado %1</translation>
    </message>
    <message>
        <source>The study was not saved.</source>
        <translation>El estudio no se ha guardado.</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Guardando…</translation>
    </message>
    <message>
        <source>The study has changes that are not saved.</source>
        <translation>El estudio tiene cambios sin guardar.</translation>
    </message>
</context>
<context>
    <name>triangulum::StudyModel</name>
    <message>
        <source>Ordering</source>
        <translation>Ordenación</translation>
    </message>
    <message>
        <source>Linearity</source>
        <translation>Linealidad</translation>
    </message>
</context>
<context>
    <name>triangulum::StudyPanel</name>
    <message>
        <source>Tables and orderings</source>
        <translation>Tablas y ordenaciones</translation>
    </message>
</context>
<context>
    <name>triangulum::TableList</name>
    <message numerus="yes">
        <source>%n sector(s)</source>
        <translation>
            <numerusform>%n rama</numerusform>
            <numerusform>%n ramas</numerusform>
        </translation>
    </message>
    <message>
        <source>cannot be read</source>
        <translation>no se puede leer</translation>
    </message>
    <message>
        <source>%1 products by %2 industries</source>
        <translation>%1 productos por %2 ramas</translation>
    </message>
    <message>
        <source>The file’s totals confirm it.</source>
        <translation>Los totales del archivo la confirman.</translation>
    </message>
    <message>
        <source>The file has too few totals to confirm it.</source>
        <translation>El archivo no tiene totales suficientes para confirmarla.</translation>
    </message>
    <message>
        <source>The file contradicts it.</source>
        <translation>El archivo la contradice.</translation>
    </message>
    <message>
        <source>Type words to select all that have them</source>
        <translation>Escriba para seleccionar las que coincidan</translation>
    </message>
    <message>
        <source>Filter of the tables</source>
        <translation>Filtro de las tablas</translation>
    </message>
    <message>
        <source>Tables found</source>
        <translation>Tablas encontradas</translation>
    </message>
    <message>
        <source>&amp;Tables found (select one or several)</source>
        <translation>&amp;Tablas encontradas (elija una o varias)</translation>
    </message>
</context>
<context>
    <name>triangulum::TableLoader</name>
    <message>
        <source>%1 could not be opened.</source>
        <translation>No se pudo abrir %1.</translation>
    </message>
    <message>
        <source>Prepare</source>
        <translation>Preparar</translation>
    </message>
</context>
<context>
    <name>triangulum::WeightingDialog</name>
    <message>
        <source>What to Triangulate</source>
        <translation>Qué triangular</translation>
    </message>
    <message>
        <source>&amp;Flows, as the table gives them</source>
        <translation>&amp;Flujos, tal como figuran en la tabla</translation>
    </message>
    <message>
        <source>&amp;Technical coefficients: each flow over its user’s output</source>
        <translation>Coeficientes &amp;técnicos: cada flujo entre la producción de su usuario</translation>
    </message>
    <message>
        <source>&amp;Allocation coefficients: each flow over its supplier’s output</source>
        <translation>Coeficientes de &amp;distribución: cada flujo entre la producción de su proveedor</translation>
    </message>
    <message>
        <source>Coefficients need each sector’s total output, and none was found in the file.</source>
        <translation>Los coeficientes requieren la producción total de cada rama, y no se encontró en el archivo.</translation>
    </message>
    <message>
        <source>&amp;Point to Total Output…</source>
        <translation>&amp;Señalar la producción total…</translation>
    </message>
    <message>
        <source>No threshold</source>
        <translation>Sin umbral</translation>
    </message>
    <message>
        <source>Count as &amp;zero what is smaller than</source>
        <translation>Contar como c&amp;ero los valores menores que</translation>
    </message>
</context>
<context>
    <name>triangulum::WelcomePage</name>
    <message>
        <source>Find the hierarchy in an input-output table</source>
        <translation>Descubra la jerarquía de una tabla input-output</translation>
    </message>
    <message>
        <source>Open a table as your statistical office publishes it, drop its file here, or paste its cells.</source>
        <translation>Abra una tabla tal como la publica su instituto de estadística, suelte aquí su archivo o pegue sus celdas.</translation>
    </message>
    <message>
        <source>Open a Table…</source>
        <translation>Abrir una tabla…</translation>
    </message>
    <message>
        <source>Try the Example</source>
        <translation>Probar el ejemplo</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Archivos recientes</translation>
    </message>
</context>
</TS>
