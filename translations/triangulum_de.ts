<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
    <name>Classification</name>
    <message>
        <source>Agriculture, forestry and fishing</source>
        <translation>Land- und Forstwirtschaft, Fischerei</translation>
    </message>
    <message>
        <source>Mining and quarrying</source>
        <translation>Bergbau, Steine und Erden</translation>
    </message>
    <message>
        <source>Manufacturing</source>
        <translation>Verarbeitendes Gewerbe</translation>
    </message>
    <message>
        <source>Electricity and gas</source>
        <translation>Energieversorgung</translation>
    </message>
    <message>
        <source>Water and waste</source>
        <translation>Wasser und Entsorgung</translation>
    </message>
    <message>
        <source>Construction</source>
        <translation>Baugewerbe</translation>
    </message>
    <message>
        <source>Trade</source>
        <translation>Handel</translation>
    </message>
    <message>
        <source>Transport and storage</source>
        <translation>Verkehr und Lagerei</translation>
    </message>
    <message>
        <source>Accommodation and food services</source>
        <translation>Gastgewerbe</translation>
    </message>
    <message>
        <source>Information and communication</source>
        <translation>Information und Kommunikation</translation>
    </message>
    <message>
        <source>Finance and insurance</source>
        <translation>Finanzen und Versicherungen</translation>
    </message>
    <message>
        <source>Real estate</source>
        <translation>Grundstücks- und Wohnungswesen</translation>
    </message>
    <message>
        <source>Professional and technical services</source>
        <translation>Freiberufliche und technische Dienste</translation>
    </message>
    <message>
        <source>Administrative and support services</source>
        <translation>Sonstige wirtschaftliche Dienste</translation>
    </message>
    <message>
        <source>Public administration and defence</source>
        <translation>Öffentliche Verwaltung, Verteidigung</translation>
    </message>
    <message>
        <source>Education</source>
        <translation>Erziehung und Unterricht</translation>
    </message>
    <message>
        <source>Health and social work</source>
        <translation>Gesundheits- und Sozialwesen</translation>
    </message>
    <message>
        <source>Arts and recreation</source>
        <translation>Kunst und Erholung</translation>
    </message>
    <message>
        <source>Other services</source>
        <translation>Sonstige Dienstleistungen</translation>
    </message>
    <message>
        <source>Households as producers</source>
        <translation>Haushalte als Produzenten</translation>
    </message>
    <message>
        <source>Extraterritorial bodies</source>
        <translation>Exterritoriale Organisationen</translation>
    </message>
    <message>
        <source>Agriculture</source>
        <translation>Landwirtschaft</translation>
    </message>
    <message>
        <source>Forestry</source>
        <translation>Forstwirtschaft</translation>
    </message>
    <message>
        <source>Fishing</source>
        <translation>Fischerei</translation>
    </message>
    <message>
        <source>Mining and extraction</source>
        <translation>Bergbau und Rohstoffgewinnung</translation>
    </message>
    <message>
        <source>Coal mining</source>
        <translation>Kohlenbergbau</translation>
    </message>
    <message>
        <source>Oil and gas extraction</source>
        <translation>Gewinnung von Erdöl und Erdgas</translation>
    </message>
    <message>
        <source>Metal ore mining</source>
        <translation>Erzbergbau</translation>
    </message>
    <message>
        <source>Other mining</source>
        <translation>Sonstiger Bergbau</translation>
    </message>
    <message>
        <source>Mining support</source>
        <translation>Dienste für den Bergbau</translation>
    </message>
    <message>
        <source>Food, beverages and tobacco</source>
        <translation>Nahrungsmittel, Getränke und Tabak</translation>
    </message>
    <message>
        <source>Food</source>
        <translation>Nahrungsmittel</translation>
    </message>
    <message>
        <source>Beverages</source>
        <translation>Getränke</translation>
    </message>
    <message>
        <source>Tobacco</source>
        <translation>Tabak</translation>
    </message>
    <message>
        <source>Textiles, clothing and leather</source>
        <translation>Textilien, Bekleidung und Leder</translation>
    </message>
    <message>
        <source>Textiles</source>
        <translation>Textilien</translation>
    </message>
    <message>
        <source>Clothing</source>
        <translation>Bekleidung</translation>
    </message>
    <message>
        <source>Leather</source>
        <translation>Leder</translation>
    </message>
    <message>
        <source>Wood, paper and printing</source>
        <translation>Holz, Papier und Druck</translation>
    </message>
    <message>
        <source>Wood</source>
        <translation>Holz</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papier</translation>
    </message>
    <message>
        <source>Printing</source>
        <translation>Druck</translation>
    </message>
    <message>
        <source>Coke and refined petroleum</source>
        <translation>Kokerei und Mineralölverarbeitung</translation>
    </message>
    <message>
        <source>Chemicals</source>
        <translation>Chemie</translation>
    </message>
    <message>
        <source>Pharmaceuticals</source>
        <translation>Pharmazeutische Erzeugnisse</translation>
    </message>
    <message>
        <source>Rubber and plastics</source>
        <translation>Gummi- und Kunststoffwaren</translation>
    </message>
    <message>
        <source>Non-metallic minerals</source>
        <translation>Glas, Keramik und Baustoffe</translation>
    </message>
    <message>
        <source>Basic metals</source>
        <translation>Metallerzeugung</translation>
    </message>
    <message>
        <source>Metal products</source>
        <translation>Metallerzeugnisse</translation>
    </message>
    <message>
        <source>Electronics and optics</source>
        <translation>Elektronik und Optik</translation>
    </message>
    <message>
        <source>Electrical equipment</source>
        <translation>Elektrische Ausrüstungen</translation>
    </message>
    <message>
        <source>Machinery</source>
        <translation>Maschinenbau</translation>
    </message>
    <message>
        <source>Motor vehicles</source>
        <translation>Kraftwagen</translation>
    </message>
    <message>
        <source>Other transport equipment</source>
        <translation>Sonstiger Fahrzeugbau</translation>
    </message>
    <message>
        <source>Furniture, other manufacturing and repair</source>
        <translation>Möbel, sonstige Waren und Reparatur</translation>
    </message>
    <message>
        <source>Furniture</source>
        <translation>Möbel</translation>
    </message>
    <message>
        <source>Other manufacturing</source>
        <translation>Sonstige Waren</translation>
    </message>
    <message>
        <source>Repair and installation of machinery</source>
        <translation>Reparatur und Installation von Maschinen</translation>
    </message>
    <message>
        <source>Water and sewerage</source>
        <translation>Wasser und Abwasser</translation>
    </message>
    <message>
        <source>Water supply</source>
        <translation>Wasserversorgung</translation>
    </message>
    <message>
        <source>Sewerage and waste</source>
        <translation>Abwasser und Abfall</translation>
    </message>
    <message>
        <source>Sewerage</source>
        <translation>Abwasserentsorgung</translation>
    </message>
    <message>
        <source>Waste and remediation</source>
        <translation>Abfall und Umweltsanierung</translation>
    </message>
    <message>
        <source>Waste</source>
        <translation>Abfallentsorgung</translation>
    </message>
    <message>
        <source>Remediation</source>
        <translation>Umweltsanierung</translation>
    </message>
    <message>
        <source>Building construction</source>
        <translation>Hochbau</translation>
    </message>
    <message>
        <source>Civil engineering</source>
        <translation>Tiefbau</translation>
    </message>
    <message>
        <source>Specialised construction</source>
        <translation>Bauinstallation und Ausbau</translation>
    </message>
    <message>
        <source>Motor trade</source>
        <translation>Kfz-Handel</translation>
    </message>
    <message>
        <source>Wholesale trade</source>
        <translation>Großhandel</translation>
    </message>
    <message>
        <source>Retail trade</source>
        <translation>Einzelhandel</translation>
    </message>
    <message>
        <source>Land transport</source>
        <translation>Landverkehr</translation>
    </message>
    <message>
        <source>Water transport</source>
        <translation>Schifffahrt</translation>
    </message>
    <message>
        <source>Air transport</source>
        <translation>Luftfahrt</translation>
    </message>
    <message>
        <source>Warehousing and transport support</source>
        <translation>Lagerei und Verkehrsdienste</translation>
    </message>
    <message>
        <source>Post and couriers</source>
        <translation>Post- und Kurierdienste</translation>
    </message>
    <message>
        <source>Accommodation</source>
        <translation>Beherbergung</translation>
    </message>
    <message>
        <source>Food services</source>
        <translation>Gastronomie</translation>
    </message>
    <message>
        <source>Publishing, film and broadcasting</source>
        <translation>Verlage, Film und Rundfunk</translation>
    </message>
    <message>
        <source>Publishing</source>
        <translation>Verlagswesen</translation>
    </message>
    <message>
        <source>Film and music</source>
        <translation>Film und Musik</translation>
    </message>
    <message>
        <source>Broadcasting</source>
        <translation>Rundfunk</translation>
    </message>
    <message>
        <source>Telecommunications</source>
        <translation>Telekommunikation</translation>
    </message>
    <message>
        <source>Computer services</source>
        <translation>IT-Dienstleistungen</translation>
    </message>
    <message>
        <source>Information services</source>
        <translation>Informationsdienstleistungen</translation>
    </message>
    <message>
        <source>Finance</source>
        <translation>Finanzdienstleistungen</translation>
    </message>
    <message>
        <source>Insurance and pensions</source>
        <translation>Versicherungen und Pensionskassen</translation>
    </message>
    <message>
        <source>Auxiliary financial services</source>
        <translation>Finanz- und Versicherungshilfsdienste</translation>
    </message>
    <message>
        <source>Law and accounting</source>
        <translation>Rechts- und Steuerberatung</translation>
    </message>
    <message>
        <source>Head offices and consultancy</source>
        <translation>Unternehmensführung und -beratung</translation>
    </message>
    <message>
        <source>Architecture and engineering</source>
        <translation>Architektur- und Ingenieurbüros</translation>
    </message>
    <message>
        <source>Research and development</source>
        <translation>Forschung und Entwicklung</translation>
    </message>
    <message>
        <source>Advertising and market research</source>
        <translation>Werbung und Marktforschung</translation>
    </message>
    <message>
        <source>Other professional services</source>
        <translation>Sonstige freiberufliche Dienste</translation>
    </message>
    <message>
        <source>Veterinary services</source>
        <translation>Veterinärwesen</translation>
    </message>
    <message>
        <source>Rental and leasing</source>
        <translation>Vermietung und Leasing</translation>
    </message>
    <message>
        <source>Business support services</source>
        <translation>Unterstützende Unternehmensdienste</translation>
    </message>
    <message>
        <source>Employment services</source>
        <translation>Arbeitsvermittlung und Zeitarbeit</translation>
    </message>
    <message>
        <source>Travel agencies</source>
        <translation>Reisebüros</translation>
    </message>
    <message>
        <source>Security</source>
        <translation>Sicherheitsdienste</translation>
    </message>
    <message>
        <source>Services to buildings</source>
        <translation>Gebäudebetreuung</translation>
    </message>
    <message>
        <source>Office support</source>
        <translation>Bürodienste</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>Gesundheitswesen</translation>
    </message>
    <message>
        <source>Care and social work</source>
        <translation>Heime und Sozialwesen</translation>
    </message>
    <message>
        <source>Residential care</source>
        <translation>Heime</translation>
    </message>
    <message>
        <source>Social work</source>
        <translation>Sozialwesen</translation>
    </message>
    <message>
        <source>Arts, culture and gambling</source>
        <translation>Kunst, Kultur und Glücksspiel</translation>
    </message>
    <message>
        <source>Arts and entertainment</source>
        <translation>Kunst und Unterhaltung</translation>
    </message>
    <message>
        <source>Libraries and museums</source>
        <translation>Bibliotheken und Museen</translation>
    </message>
    <message>
        <source>Gambling</source>
        <translation>Glücksspiel</translation>
    </message>
    <message>
        <source>Sports and recreation</source>
        <translation>Sport und Erholung</translation>
    </message>
    <message>
        <source>Membership organisations</source>
        <translation>Verbände und Vereinigungen</translation>
    </message>
    <message>
        <source>Repair of personal goods</source>
        <translation>Reparatur von Gebrauchsgütern</translation>
    </message>
    <message>
        <source>Personal services</source>
        <translation>Persönliche Dienstleistungen</translation>
    </message>
    <message>
        <source>Households as employers</source>
        <translation>Haushalte als Arbeitgeber</translation>
    </message>
    <message>
        <source>Households&apos; production for own use</source>
        <translation>Eigenproduktion der Haushalte</translation>
    </message>
</context>
<context>
    <name>Example</name>
    <message>
        <source>Agriculture</source>
        <translation>Landwirtschaft</translation>
    </message>
    <message>
        <source>Forestry</source>
        <translation>Forstwirtschaft</translation>
    </message>
    <message>
        <source>Fishing</source>
        <translation>Fischerei</translation>
    </message>
    <message>
        <source>Oil and gas extraction</source>
        <translation>Gewinnung von Erdöl und Erdgas</translation>
    </message>
    <message>
        <source>Ore mining and quarrying</source>
        <translation>Erzbergbau, Steine und Erden</translation>
    </message>
    <message>
        <source>Food and beverages</source>
        <translation>Nahrungsmittel und Getränke</translation>
    </message>
    <message>
        <source>Textiles and clothing</source>
        <translation>Textilien und Bekleidung</translation>
    </message>
    <message>
        <source>Wood products</source>
        <translation>Holzwaren</translation>
    </message>
    <message>
        <source>Paper and printing</source>
        <translation>Papier und Druck</translation>
    </message>
    <message>
        <source>Refined petroleum</source>
        <translation>Mineralölverarbeitung</translation>
    </message>
    <message>
        <source>Chemicals</source>
        <translation>Chemie</translation>
    </message>
    <message>
        <source>Rubber and plastics</source>
        <translation>Gummi- und Kunststoffwaren</translation>
    </message>
    <message>
        <source>Cement and glass</source>
        <translation>Zement und Glas</translation>
    </message>
    <message>
        <source>Basic metals</source>
        <translation>Metallerzeugung</translation>
    </message>
    <message>
        <source>Machinery</source>
        <translation>Maschinenbau</translation>
    </message>
    <message>
        <source>Electronics</source>
        <translation>Elektronik</translation>
    </message>
    <message>
        <source>Motor vehicles</source>
        <translation>Kraftwagen</translation>
    </message>
    <message>
        <source>Electricity and water</source>
        <translation>Energie- und Wasserversorgung</translation>
    </message>
    <message>
        <source>Construction</source>
        <translation>Baugewerbe</translation>
    </message>
    <message>
        <source>Wholesale and retail</source>
        <translation>Groß- und Einzelhandel</translation>
    </message>
    <message>
        <source>Transport</source>
        <translation>Verkehr</translation>
    </message>
    <message>
        <source>Hotels and restaurants</source>
        <translation>Gastgewerbe</translation>
    </message>
    <message>
        <source>Finance and insurance</source>
        <translation>Finanzen und Versicherungen</translation>
    </message>
    <message>
        <source>Business services</source>
        <translation>Unternehmensdienstleister</translation>
    </message>
    <message>
        <source>Health and education</source>
        <translation>Gesundheit und Erziehung</translation>
    </message>
    <message>
        <source>Crops</source>
        <translation>Pflanzenbau</translation>
    </message>
    <message>
        <source>Livestock</source>
        <translation>Tierhaltung</translation>
    </message>
    <message>
        <source>Electricity</source>
        <translation>Elektrizität</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Wasser</translation>
    </message>
</context>
<context>
    <name>Solver</name>
    <message>
        <source>Nodes of the tree</source>
        <translation>Knoten des Baums</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Finds the best ordering and proves it, or says how close it came. Use it unless you study the methods themselves.</source>
        <translation>Findet die beste Reihenfolge und beweist sie oder gibt an, wie nah es ihr kam. Die richtige Wahl, sofern Sie nicht die Verfahren selbst untersuchen.</translation>
    </message>
    <message>
        <source>one round of work on the bound</source>
        <translation>eine Runde Arbeit an der Schranke</translation>
    </message>
    <message>
        <source>Branch and cut</source>
        <translation>Branch-and-Cut</translation>
    </message>
    <message>
        <source>The textbook exact method, on linear programmes. Use it to confirm a proof by another route, on up to about 100 sectors.</source>
        <translation>Das exakte Lehrbuchverfahren, mit linearen Programmen. Geeignet, um einen Beweis auf anderem Weg zu bestätigen, bei bis zu etwa 100 Sektoren.</translation>
    </message>
    <message>
        <source>one phase, that is, one linear programme</source>
        <translation>eine Phase, also ein lineares Programm</translation>
    </message>
    <message>
        <source>3-cycles</source>
        <translation>3-Kreise</translation>
    </message>
    <message>
        <source>Which of the violated 3-cycles each phase adds.</source>
        <translation>Welche der verletzten 3-Kreise jede Phase hinzufügt.</translation>
    </message>
    <message>
        <source>The k most violated</source>
        <translation>Die k am stärksten verletzten</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Arc-disjoint</source>
        <translation>Bogendisjunkte</translation>
    </message>
    <message>
        <source>Cuts in a phase (k)</source>
        <translation>Schnitte je Phase (k)</translation>
    </message>
    <message>
        <source>How many of the most violated cuts each phase adds.</source>
        <translation>Wie viele der am stärksten verletzten Schnitte jede Phase hinzufügt.</translation>
    </message>
    <message>
        <source>Fences</source>
        <translation>Zäune</translation>
    </message>
    <message>
        <source>Seek fences when no 3-cycle is violated.</source>
        <translation>Zäune suchen, wenn kein 3-Kreis verletzt ist.</translation>
    </message>
    <message>
        <source>Most pales</source>
        <translation>Höchstzahl der Latten</translation>
    </message>
    <message>
        <source>The size of the largest fence that is sought.</source>
        <translation>Die Größe des größten Zauns, der gesucht wird.</translation>
    </message>
    <message>
        <source>Möbius ladders</source>
        <translation>Möbiusleitern</translation>
    </message>
    <message>
        <source>Seek ladders of both orientations when no fence is violated.</source>
        <translation>Leitern beider Orientierungen suchen, wenn kein Zaun verletzt ist.</translation>
    </message>
    <message>
        <source>Remove slack rows</source>
        <translation>Zeilen mit Schlupf entfernen</translation>
    </message>
    <message>
        <source>Keep the programme small by removing the cuts that do not bind.</source>
        <translation>Nicht bindende Schnitte entfernen, damit das Programm klein bleibt.</translation>
    </message>
    <message>
        <source>Simplex method</source>
        <translation>Simplexverfahren</translation>
    </message>
    <message>
        <source>The dual method goes on from the last solution after cuts are added.</source>
        <translation>Das duale Verfahren setzt nach neuen Schnitten bei der letzten Lösung fort.</translation>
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
        <translation>Simplex-Iterationen</translation>
    </message>
    <message>
        <source>Chanas–Kobylański</source>
        <translation>Chanas–Kobylański</translation>
    </message>
    <message>
        <source>Sorts by insertion, reverses and sorts again. Use it as the classic baseline among improvement methods.</source>
        <translation>Sortiert durch Einfügen, kehrt um und sortiert erneut. Der klassische Vergleichsmaßstab unter den Verbesserungsverfahren.</translation>
    </message>
    <message>
        <source>one sorting until nothing moves, and a reversal</source>
        <translation>ein Sortieren, bis sich nichts mehr bewegt, und eine Umkehrung</translation>
    </message>
    <message>
        <source>Chenery–Watanabe</source>
        <translation>Chenery–Watanabe</translation>
    </message>
    <message>
        <source>Ranks the sectors by sales over purchases. Use it as the classic baseline: it is instant, and well short of the optimum.</source>
        <translation>Ordnet die Sektoren nach dem Verhältnis von Verkäufen zu Käufen. Der klassische Vergleichsmaßstab: sofort fertig, aber deutlich unter dem Optimum.</translation>
    </message>
    <message>
        <source>the one ranking</source>
        <translation>das einmalige Ordnen</translation>
    </message>
    <message>
        <source>GRASP</source>
        <translation>GRASP</translation>
    </message>
    <message>
        <source>Builds many greedy random orderings and relinks the best. Use it for a quick near-optimal ordering without a proof.</source>
        <translation>Baut viele zufällige Greedy-Reihenfolgen und verknüpft die besten. Geeignet für eine schnelle, fast optimale Reihenfolge ohne Beweis.</translation>
    </message>
    <message>
        <source>one construction, with its search and relinking</source>
        <translation>eine Konstruktion samt Suche und Verknüpfung</translation>
    </message>
    <message>
        <source>Candidate list (β)</source>
        <translation>Kandidatenliste (β)</translation>
    </message>
    <message>
        <source>The share of the sectors from which the next is drawn. Less is greedier.</source>
        <translation>Der Anteil der Sektoren, aus dem der nächste gezogen wird. Je kleiner, desto gieriger.</translation>
    </message>
    <message>
        <source>Local search</source>
        <translation>Lokale Suche</translation>
    </message>
    <message>
        <source>Make the one best exchange, or go on until none gains.</source>
        <translation>Nur den besten Tausch ausführen oder fortfahren, bis keiner mehr etwas bringt.</translation>
    </message>
    <message>
        <source>One exchange</source>
        <translation>Ein Tausch</translation>
    </message>
    <message>
        <source>Full descent</source>
        <translation>Voller Abstieg</translation>
    </message>
    <message>
        <source>Path relinking</source>
        <translation>Path-Relinking</translation>
    </message>
    <message>
        <source>Search the path from a good new ordering to an elite one.</source>
        <translation>Den Pfad von einer guten neuen Reihenfolge zu einer der Elite absuchen.</translation>
    </message>
    <message>
        <source>Elite list (ρ)</source>
        <translation>Eliteliste (ρ)</translation>
    </message>
    <message>
        <source>How many elite orderings are kept, as a share of the number of sectors.</source>
        <translation>Wie viele Elite-Reihenfolgen behalten werden, als Anteil der Sektorenzahl.</translation>
    </message>
    <message>
        <source>Patience (γ)</source>
        <translation>Geduld (γ)</translation>
    </message>
    <message>
        <source>After this many iterations without a new elite ordering, the list grows.</source>
        <translation>Nach so vielen Iterationen ohne neue Elite-Reihenfolge wächst die Liste.</translation>
    </message>
    <message>
        <source>Expansions</source>
        <translation>Erweiterungen</translation>
    </message>
    <message>
        <source>How often the elite list may grow before it is built anew.</source>
        <translation>Wie oft die Eliteliste wachsen darf, bevor sie neu aufgebaut wird.</translation>
    </message>
    <message>
        <source>Paths relinked</source>
        <translation>Verknüpfte Pfade</translation>
    </message>
    <message>
        <source>Memetic search</source>
        <translation>Memetische Suche</translation>
    </message>
    <message>
        <source>Breeds very good orderings for as long as you allow, and proves nothing. Use it on problems that are too hard for a proof.</source>
        <translation>Züchtet sehr gute Reihenfolgen, solange Sie es zulassen, und beweist nichts. Geeignet für Probleme, die für einen Beweis zu schwer sind.</translation>
    </message>
    <message>
        <source>one child, improved to a local optimum</source>
        <translation>ein Nachkomme, bis zu einem lokalen Optimum verbessert</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>Population</translation>
    </message>
    <message>
        <source>How many orderings breed together. Longer runs do better with more.</source>
        <translation>Wie viele Reihenfolgen miteinander gekreuzt werden. Für längere Läufe sind mehr besser.</translation>
    </message>
    <message>
        <source>Partition</source>
        <translation>Partition</translation>
    </message>
    <message>
        <source>Branch and bound that splits the sectors in two, again and again, for its orderings. Use it to study how a heuristic shortens an exact search.</source>
        <translation>Branch-and-Bound, das für seine Reihenfolgen die Sektoren immer wieder zweiteilt. Geeignet, um zu untersuchen, wie eine Heuristik eine exakte Suche verkürzt.</translation>
    </message>
    <message>
        <source>one linear programme</source>
        <translation>ein lineares Programm</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>Without the heuristic, with it at each node, or also choosing the next node by it.</source>
        <translation>Ohne die Heuristik, mit ihr in jedem Knoten oder auch zur Wahl des nächsten Knotens.</translation>
    </message>
    <message>
        <source>Plain</source>
        <translation>Einfach</translation>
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
        <translation>Größter exakter Teil</translation>
    </message>
    <message>
        <source>Parts of up to this many sectors are solved and not split.</source>
        <translation>Teile mit höchstens so vielen Sektoren werden gelöst und nicht geteilt.</translation>
    </message>
    <message>
        <source>Relax and cut</source>
        <translation>Relax-and-Cut</translation>
    </message>
    <message>
        <source>Guides a heuristic by a Lagrangian bound, and often proves the optimum. Use it for an ordering with a guarantee, without linear programmes.</source>
        <translation>Lenkt eine Heuristik mit einer Lagrange-Schranke und beweist oft das Optimum. Geeignet für eine Reihenfolge mit Garantie, ohne lineare Programme.</translation>
    </message>
    <message>
        <source>one subgradient step, and their limit is the paper’s ζ</source>
        <translation>ein Subgradientenschritt; deren Höchstzahl ist das ζ des Aufsatzes</translation>
    </message>
    <message>
        <source>Heuristic</source>
        <translation>Heuristik</translation>
    </message>
    <message>
        <source>Start each ordering from the relaxation’s solution or from its costs.</source>
        <translation>Jede Reihenfolge von der Lösung der Relaxation oder von deren Kosten aus beginnen.</translation>
    </message>
    <message>
        <source>Node degree</source>
        <translation>Knotengrad</translation>
    </message>
    <message>
        <source>Position cost</source>
        <translation>Positionskosten</translation>
    </message>
    <message>
        <source>First step size (α)</source>
        <translation>Erste Schrittweite (α)</translation>
    </message>
    <message>
        <source>It halves after ζ/20 iterations without a better bound.</source>
        <translation>Sie halbiert sich nach ζ/20 Iterationen ohne bessere Schranke.</translation>
    </message>
    <message>
        <source>New cycles per arc (η)</source>
        <translation>Neue Kreise je Bogen (η)</translation>
    </message>
    <message>
        <source>In each iteration. It becomes 100 + ζ/100 once the gap is under 1 %.</source>
        <translation>In jeder Iteration. Der Wert wird 100 + ζ/100, sobald die Lücke unter 1&#xa0;% liegt.</translation>
    </message>
    <message>
        <source>Longest shift</source>
        <translation>Längste Verschiebung</translation>
    </message>
    <message>
        <source>How many neighbouring sectors may move in one piece; 0 for no shifts.</source>
        <translation>Wie viele benachbarte Sektoren am Stück verschoben werden dürfen; 0 für keine Verschiebungen.</translation>
    </message>
    <message>
        <source>2-opt</source>
        <translation>2-opt</translation>
    </message>
    <message>
        <source>Also exchange two sectors.</source>
        <translation>Auch zwei Sektoren tauschen.</translation>
    </message>
    <message>
        <source>3-opt</source>
        <translation>3-opt</translation>
    </message>
    <message>
        <source>Also exchange three sectors.</source>
        <translation>Auch drei Sektoren tauschen.</translation>
    </message>
    <message>
        <source>Reach (δ)</source>
        <translation>Reichweite (δ)</translation>
    </message>
    <message>
        <source>How many ranks away 2-opt and 3-opt look.</source>
        <translation>Wie viele Ränge weit 2-opt und 3-opt suchen.</translation>
    </message>
    <message>
        <source>Gap without the constant term</source>
        <translation>Lücke ohne den konstanten Term</translation>
    </message>
    <message>
        <source>Most cycles dualised at once</source>
        <translation>Höchstzahl zugleich dualisierter Kreise</translation>
    </message>
    <message>
        <source>Sifting</source>
        <translation>Siebverfahren</translation>
    </message>
    <message>
        <source>Fixes the pairs with the largest net flows first. Use it to see how far that simple rule goes.</source>
        <translation>Legt zuerst die Paare mit den größten Nettolieferungen fest. Zeigt, wie weit diese einfache Regel trägt.</translation>
    </message>
    <message>
        <source>one step of the procedures W2 and W1</source>
        <translation>ein Schritt der Prozeduren W2 und W1</translation>
    </message>
    <message>
        <source>After a contradiction</source>
        <translation>Nach einem Widerspruch</translation>
    </message>
    <message>
        <source>The paper stops there. Skip the pairs that contradict and go on, or order the open pairs optimally.</source>
        <translation>Der Aufsatz hört dort auf. Widersprechende Paare überspringen und fortfahren oder die offenen Paare optimal ordnen.</translation>
    </message>
    <message>
        <source>Skip and go on</source>
        <translation>Überspringen und fortfahren</translation>
    </message>
    <message>
        <source>Solve the rest</source>
        <translation>Den Rest lösen</translation>
    </message>
    <message>
        <source>Pairs fixed by sifting</source>
        <translation>Im Siebverfahren festgelegte Paare</translation>
    </message>
    <message>
        <source>Annealing</source>
        <translation>Abkühlung</translation>
    </message>
    <message>
        <source>Passes that improve each of the first orderings. The paper has none.</source>
        <translation>Durchgänge, die jede der ersten Reihenfolgen verbessern. Der Aufsatz sieht keine vor.</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>The file that holds the table.</source>
        <translation>Die Datei mit der Tabelle.</translation>
    </message>
    <message>
        <source>Print JSON, for programs.</source>
        <translation>JSON ausgeben, für Programme.</translation>
    </message>
    <message>
        <source>Start the random numbers from this. The default is 1.</source>
        <translation>Startwert der Zufallszahlen. Standard ist 1.</translation>
    </message>
    <message>
        <source>Use this many threads. The default is one for each core.</source>
        <translation>So viele Threads verwenden. Standard ist einer je Kern.</translation>
    </message>
    <message>
        <source>Print this help.</source>
        <translation>Diese Hilfe ausgeben.</translation>
    </message>
    <message>
        <source>See triangulum-cli %1 --help.</source>
        <translation>Siehe triangulum-cli %1 --help.</translation>
    </message>
    <message>
        <source>Usage: triangulum-cli %1 [options]</source>
        <translation>Aufruf: triangulum-cli %1 [Optionen]</translation>
    </message>
    <message>
        <source>Name the file to read.</source>
        <translation>Geben Sie die zu lesende Datei an.</translation>
    </message>
    <message>
        <source>%1 is one argument too many.</source>
        <translation>%1 ist ein Argument zu viel.</translation>
    </message>
    <message>
        <source>--%1 needs a number from %2 to %3, not %4.</source>
        <translation>--%1 braucht eine Zahl von %2 bis %3, nicht %4.</translation>
    </message>
    <message>
        <source>--%1 needs a whole number from %2 to %3, not %4.</source>
        <translation>--%1 braucht eine ganze Zahl von %2 bis %3, nicht %4.</translation>
    </message>
    <message>
        <source>--%1 needs one of %2, not %3.</source>
        <translation>--%1 braucht einen der Werte %2, nicht %3.</translation>
    </message>
    <message>
        <source>--export needs a kind and a format, such as heatmap.pdf, not %1. The kinds are %2.</source>
        <translation>--export braucht eine Art und ein Format, etwa heatmap.pdf, nicht %1. Die Arten sind %2.</translation>
    </message>
    <message>
        <source>The folder %1 cannot be made.</source>
        <translation>Der Ordner %1 kann nicht angelegt werden.</translation>
    </message>
    <message>
        <source>The batch was stopped before this file.</source>
        <translation>Die Stapelverarbeitung wurde vor dieser Datei gestoppt.</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>fehlgeschlagen</translation>
    </message>
    <message>
        <source>Write one line for each table (.xlsx, .csv, .tsv, .tex).</source>
        <translation>Eine Zeile je Tabelle schreiben (.xlsx, .csv, .tsv, .tex).</translation>
    </message>
    <message>
        <source>Write this for each table, such as heatmap.pdf. The kinds are %1.</source>
        <translation>Dies für jede Tabelle schreiben, etwa heatmap.pdf. Die Arten sind %1.</translation>
    </message>
    <message>
        <source>Where those files go. The default is the current folder.</source>
        <translation>Zielordner dieser Dateien. Standard ist der aktuelle Ordner.</translation>
    </message>
    <message>
        <source>Failed: %1 of %2.</source>
        <translation>Fehlgeschlagen: %1 von %2.</translation>
    </message>
    <message>
        <source>Triangulate every table of many files, and sum the results up.</source>
        <translation>Alle Tabellen vieler Dateien triangulieren und die Ergebnisse zusammenfassen.</translation>
    </message>
    <message>
        <source>Sectors in common: %1</source>
        <translation>Gemeinsame Sektoren: %1</translation>
    </message>
    <message>
        <source>Kendall’s τ</source>
        <translation>Kendalls τ</translation>
    </message>
    <message>
        <source>Spearman’s ρ</source>
        <translation>Spearmans ρ</translation>
    </message>
    <message>
        <source>A comparison needs two tables at least: two files, or one that holds several.</source>
        <translation>Ein Vergleich braucht mindestens zwei Tabellen: zwei Dateien oder eine, die mehrere enthält.</translation>
    </message>
    <message>
        <source>%1: not in every table, and so not compared: %2.</source>
        <translation>%1: nicht in jeder Tabelle und daher nicht verglichen: %2.</translation>
    </message>
    <message>
        <source>Triangulate several tables, and say how far their orderings agree.</source>
        <translation>Mehrere Tabellen triangulieren und angeben, wie weit ihre Reihenfolgen übereinstimmen.</translation>
    </message>
    <message>
        <source>economy (the default) resembles a real table; euclidean is Belloni and Lucena’s hard kind.</source>
        <translation>economy (Standard) ähnelt einer echten Tabelle; euclidean ist die schwere Art nach Belloni und Lucena.</translation>
    </message>
    <message>
        <source>How many sectors. The default is 50.</source>
        <translation>Anzahl der Sektoren. Standard ist 50.</translation>
    </message>
    <message>
        <source>For euclidean, the share of zero cells: 0.6 (series A, the default), 0.4 (B) or 0.2 (C).</source>
        <translation>Für euclidean der Anteil der Nullzellen: 0.6 (Serie A, Standard), 0.4 (B) oder 0.2 (C).</translation>
    </message>
    <message>
        <source>The file to write (.xlsx, .csv, .tsv, .tex).</source>
        <translation>Die zu schreibende Datei (.xlsx, .csv, .tsv, .tex).</translation>
    </message>
    <message>
        <source>--kind needs economy or euclidean, not %1.</source>
        <translation>--kind braucht economy oder euclidean, nicht %1.</translation>
    </message>
    <message>
        <source>--zeros goes with --kind euclidean.</source>
        <translation>--zeros gehört zu --kind euclidean.</translation>
    </message>
    <message>
        <source>Name the file to write, with --output.</source>
        <translation>Geben Sie die zu schreibende Datei mit --output an.</translation>
    </message>
    <message>
        <source>Write a random table, for trying the methods.</source>
        <translation>Eine Zufallstabelle schreiben, zum Ausprobieren der Verfahren.</translation>
    </message>
    <message>
        <source>--weights needs flows, technical or allocation, not %1.</source>
        <translation>--weights braucht flows, technical oder allocation, nicht %1.</translation>
    </message>
    <message>
        <source>%1 is a study, whose tables are read already, so --%2 does not apply.</source>
        <translation>%1 ist eine Studie, deren Tabellen schon gelesen sind; --%2 ist daher nicht anwendbar.</translation>
    </message>
    <message>
        <source>The study has no table.</source>
        <translation>Die Studie hat keine Tabelle.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 has no table %2. Its tables are:</source>
        <translation>%1 hat keine Tabelle %2. Vorhanden sind:</translation>
    </message>
    <message>
        <source>%1 has no sector %2 to leave out.</source>
        <translation>%1 hat keinen Sektor %2, der sich auslassen ließe.</translation>
    </message>
    <message>
        <source>Which table of the file, by the id or name that inspect shows.</source>
        <translation>Welche Tabelle der Datei, mit der ID oder dem Namen, den inspect zeigt.</translation>
    </message>
    <message>
        <source>The cells of the flows, without labels or totals, such as C8:BU78.</source>
        <translation>Die Zellen der Lieferungen, ohne Beschriftungen und Summen, etwa C8:BU78.</translation>
    </message>
    <message>
        <source>The encoding of a text file, such as windows-1252.</source>
        <translation>Die Kodierung einer Textdatei, etwa windows-1252.</translation>
    </message>
    <message>
        <source>comma, semicolon, tab, bar or space.</source>
        <translation>comma, semicolon, tab, bar oder space.</translation>
    </message>
    <message>
        <source>Look on this sheet only.</source>
        <translation>Nur auf diesem Blatt suchen.</translation>
    </message>
    <message>
        <source>The row (93) or column (CV) of total output.</source>
        <translation>Die Zeile (93) oder Spalte (CV) des Produktionswerts.</translation>
    </message>
    <message>
        <source>Swap suppliers and users.</source>
        <translation>Lieferanten und Abnehmer vertauschen.</translation>
    </message>
    <message>
        <source>Leave out the sector with this code or name. It may be given several times.</source>
        <translation>Den Sektor mit diesem Code oder Namen auslassen. Kann mehrfach angegeben werden.</translation>
    </message>
    <message>
        <source>Set negative cells to zero.</source>
        <translation>Negative Zellen auf null setzen.</translation>
    </message>
    <message>
        <source>The decimal mark: point or comma.</source>
        <translation>Das Dezimalzeichen: point oder comma.</translation>
    </message>
    <message>
        <source>%1 holds several tables. Choose one with --table ID:</source>
        <translation>%1 enthält mehrere Tabellen. Wählen Sie eine mit --table ID:</translation>
    </message>
    <message>
        <source>Coefficients need each sector’s total output, and none was found in %1. Give its row or column with --total-output.</source>
        <translation>Koeffizienten brauchen den Produktionswert jedes Sektors, doch in %1 wurde keiner gefunden. Geben Sie seine Zeile oder Spalte mit --total-output an.</translation>
    </message>
    <message>
        <source>What to triangulate: flows (the default), or technical or allocation coefficients.</source>
        <translation>Was trianguliert wird: flows (Lieferungen, Standard), technical (Inputkoeffizienten) oder allocation (Outputkoeffizienten).</translation>
    </message>
    <message>
        <source>Count entries smaller than this as zero.</source>
        <translation>Kleinere Einträge als diesen Wert als null zählen.</translation>
    </message>
    <message>
        <source>Read %1.</source>
        <translation>Gelesen: %1.</translation>
    </message>
    <message>
        <source>Table %1: %2</source>
        <translation>Tabelle %1: %2</translation>
    </message>
    <message>
        <source>%1, from %2 to %3.</source>
        <translation>%1, von %2 bis %3.</translation>
    </message>
    <message>
        <source>In the order of the file, %1 of %2 lies above the diagonal: a linearity of %3.</source>
        <translation>In der Reihenfolge der Datei liegen %1 von %2 über der Diagonale: eine Linearität von %3.</translation>
    </message>
    <message>
        <source>Table %1 cannot be read. %2</source>
        <translation>Tabelle %1 kann nicht gelesen werden. %2</translation>
    </message>
    <message>
        <source>Show which tables a file holds, and how each was read.</source>
        <translation>Zeigen, welche Tabellen eine Datei enthält und wie jede gelesen wurde.</translation>
    </message>
    <message>
        <source>Constraints: %1.</source>
        <translation>Vorgaben: %1.</translation>
    </message>
    <message>
        <source>%1  iteration %2  linearity %3  gap %4</source>
        <translation>%1  Iteration %2  Linearität %3  Lücke %4</translation>
    </message>
    <message>
        <source>Usage: triangulum-cli COMMAND [options]

Orders the sectors of an input-output table so that the most flow lies above the diagonal.
</source>
        <translation>Aufruf: triangulum-cli BEFEHL [Optionen]

Ordnet die Produktionsbereiche (Sektoren) einer Input-Output-Tabelle so, dass ein möglichst großer Teil der Lieferungen über der Diagonale liegt.
</translation>
    </message>
    <message>
        <source>Each command takes --help.</source>
        <translation>Jeder Befehl kennt --help.</translation>
    </message>
    <message>
        <source>Name a command.</source>
        <translation>Geben Sie einen Befehl an.</translation>
    </message>
    <message>
        <source>There is no command %1.</source>
        <translation>Es gibt keinen Befehl %1.</translation>
    </message>
    <message>
        <source>The result cannot be written to standard output.</source>
        <translation>Das Ergebnis kann nicht auf die Standardausgabe geschrieben werden.</translation>
    </message>
    <message>
        <source>Cite: %1</source>
        <translation>Zitieren: %1</translation>
    </message>
    <message>
        <source>An iteration is %1. With no limit given: %2</source>
        <translation>Eine Iteration ist %1. Ohne Angabe eines Limits: %2</translation>
    </message>
    <message>
        <source>List the methods, with their citations and parameters.</source>
        <translation>Die Verfahren mit Quellen und Parametern auflisten.</translation>
    </message>
    <message>
        <source>--%1 needs a length such as 8.5cm, 85mm or 3.4in, not %2.</source>
        <translation>--%1 braucht eine Länge wie 8.5cm, 85mm oder 3.4in, nicht %2.</translation>
    </message>
    <message>
        <source>The height of figures. By default it follows from the width.</source>
        <translation>Die Höhe der Abbildungen. Standardmäßig folgt sie aus der Breite.</translation>
    </message>
    <message>
        <source>The resolution of PNG files. The default is 300.</source>
        <translation>Die Auflösung von PNG-Dateien. Standard ist 300.</translation>
    </message>
    <message>
        <source>The size of the text in figures. The default is 9.</source>
        <translation>Die Schriftgröße in Abbildungen. Standard ist 9.</translation>
    </message>
    <message>
        <source>A title above the figures.</source>
        <translation>Ein Titel über den Abbildungen.</translation>
    </message>
    <message>
        <source>Label figures with the sectors’ codes instead of their names.</source>
        <translation>Abbildungen mit den Codes der Sektoren statt mit ihren Namen beschriften.</translation>
    </message>
    <message>
        <source>Draw figures without colour.</source>
        <translation>Abbildungen ohne Farbe zeichnen.</translation>
    </message>
    <message>
        <source>For CSV files: comma (the default), semicolon or tab.</source>
        <translation>Für CSV-Dateien: comma (Standard), semicolon oder tab.</translation>
    </message>
    <message>
        <source>For CSV files: point (the default) or comma.</source>
        <translation>Für CSV-Dateien: point (Standard) oder comma.</translation>
    </message>
    <message>
        <source>A comma cannot be both the separator and the decimal mark.</source>
        <translation>Ein Komma kann nicht zugleich Trennzeichen und Dezimalzeichen sein.</translation>
    </message>
    <message>
        <source>%1 cannot be written: its folder does not exist.</source>
        <translation>%1 kann nicht geschrieben werden: Der Ordner existiert nicht.</translation>
    </message>
    <message>
        <source>Write the sectors’ ranks in each table (.xlsx, .csv, .tsv, .tex).</source>
        <translation>Die Ränge der Sektoren in jeder Tabelle schreiben (.xlsx, .csv, .tsv, .tex).</translation>
    </message>
    <message>
        <source>Write the triangulated table (.xlsx, .csv, .tsv, .tex), the ordering (.json), the problem in LOLIB’s format (.mat, .lop) or the report (.pdf).</source>
        <translation>Die triangulierte Tabelle (.xlsx, .csv, .tsv, .tex), die Reihenfolge (.json), das Problem im LOLIB-Format (.mat, .lop) oder den Bericht (.pdf) schreiben.</translation>
    </message>
    <message>
        <source>Write a study, which the window opens (.triangulum).</source>
        <translation>Eine Studie schreiben, die sich im Programmfenster öffnen lässt (.triangulum).</translation>
    </message>
    <message>
        <source>%1 is named for two exports.</source>
        <translation>%1 ist für zwei Exporte angegeben.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>The method %1 has no parameter %2. See triangulum-cli methods.</source>
        <translation>Das Verfahren %1 hat keinen Parameter %2. Siehe triangulum-cli methods.</translation>
    </message>
    <message>
        <source>The parameter %1 takes %2, not %3.</source>
        <translation>Der Parameter %1 erwartet %2, nicht %3.</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Rang</translation>
    </message>
    <message>
        <source>Earliest</source>
        <translation>Frühester</translation>
    </message>
    <message>
        <source>Latest</source>
        <translation>Spätester</translation>
    </message>
    <message>
        <source>Sector</source>
        <translation>Sektor</translation>
    </message>
    <message>
        <source>Above the diagonal</source>
        <translation>Über der Diagonale</translation>
    </message>
    <message>
        <source>Upper bound</source>
        <translation>Obere Schranke</translation>
    </message>
    <message>
        <source>Off the diagonal</source>
        <translation>Außerhalb der Diagonale</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Iterationen</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Best seed</source>
        <translation>Bester Startwert</translation>
    </message>
    <message>
        <source>Best linearity</source>
        <translation>Beste Linearität</translation>
    </message>
    <message>
        <source>Mean of %1 seeds</source>
        <translation>Mittel aus %1 Startwerten</translation>
    </message>
    <message>
        <source>There is no method %1. The methods are %2.</source>
        <translation>Es gibt kein Verfahren %1. Die Verfahren sind %2.</translation>
    </message>
    <message>
        <source>One of %1. The first is the default.</source>
        <translation>Eines von %1. Das erste ist der Standard.</translation>
    </message>
    <message>
        <source>Set a parameter of the method, as triangulum-cli methods lists them.</source>
        <translation>Einen Parameter des Verfahrens setzen, wie triangulum-cli methods sie auflistet.</translation>
    </message>
    <message>
        <source>End the run after this time.</source>
        <translation>Den Lauf nach dieser Zeit beenden.</translation>
    </message>
    <message>
        <source>End the run after this many iterations.</source>
        <translation>Den Lauf nach so vielen Iterationen beenden.</translation>
    </message>
    <message>
        <source>Run with this many seeds, counting up, and report the best, the mean and the spread.</source>
        <translation>Mit so vielen fortlaufenden Startwerten rechnen und Bestwert, Mittel und Streuung angeben.</translation>
    </message>
    <message>
        <source>The method %1 draws no random numbers, so --seeds does not apply.</source>
        <translation>Das Verfahren %1 zieht keine Zufallszahlen; --seeds ist daher nicht anwendbar.</translation>
    </message>
    <message>
        <source>Pin the sector with this code or name first.</source>
        <translation>Den Sektor mit diesem Code oder Namen am Anfang fixieren.</translation>
    </message>
    <message>
        <source>Pin the sector with this code or name last.</source>
        <translation>Den Sektor mit diesem Code oder Namen am Ende fixieren.</translation>
    </message>
    <message>
        <source>Require this sector before the one of the matching --later.</source>
        <translation>Dieser Sektor muss vor dem des zugehörigen --later stehen.</translation>
    </message>
    <message>
        <source>Goes with --earlier. The pair may be given several times.</source>
        <translation>Gehört zu --earlier. Das Paar kann mehrfach angegeben werden.</translation>
    </message>
    <message>
        <source>Each --earlier needs one --later.</source>
        <translation>Jedes --earlier braucht ein --later.</translation>
    </message>
    <message>
        <source>%1 is not the code or name of exactly one sector.</source>
        <translation>%1 ist nicht der Code oder Name genau eines Sektors.</translation>
    </message>
    <message>
        <source>Also print the log of phases, which branch-and-cut keeps.</source>
        <translation>Auch das Phasenprotokoll ausgeben, das branch-and-cut führt.</translation>
    </message>
    <message>
        <source>Triangulate a table, and write the result and its figures.</source>
        <translation>Eine Tabelle triangulieren und das Ergebnis samt Abbildungen schreiben.</translation>
    </message>
    <message>
        <source>As published</source>
        <translation>Wie veröffentlicht</translation>
    </message>
    <message>
        <source>Triangulated</source>
        <translation>Trianguliert</translation>
    </message>
    <message>
        <source>Triangulated Table</source>
        <translation>Triangulierte Tabelle</translation>
    </message>
    <message>
        <source>Ordering and Measures</source>
        <translation>Reihenfolge und Kennzahlen</translation>
    </message>
    <message>
        <source>Feedback Flows</source>
        <translation>Rückflüsse</translation>
    </message>
    <message>
        <source>Table of Methods</source>
        <translation>Tabelle der Verfahren</translation>
    </message>
    <message>
        <source>Convergence Data</source>
        <translation>Konvergenzdaten</translation>
    </message>
    <message>
        <source>Ranks Compared</source>
        <translation>Ränge im Vergleich</translation>
    </message>
    <message>
        <source>Rank Correlations</source>
        <translation>Rangkorrelationen</translation>
    </message>
    <message>
        <source>Problem for Other Solvers (LOLIB)</source>
        <translation>Problem für andere Solver (LOLIB)</translation>
    </message>
    <message>
        <source>Heatmap</source>
        <translation>Heatmap</translation>
    </message>
    <message>
        <source>Heatmaps Before and After</source>
        <translation>Heatmaps vorher und nachher</translation>
    </message>
    <message>
        <source>Convergence Plot</source>
        <translation>Konvergenzdiagramm</translation>
    </message>
    <message>
        <source>Heatmaps Side by Side</source>
        <translation>Heatmaps nebeneinander</translation>
    </message>
    <message>
        <source>Slope Chart of Ranks</source>
        <translation>Steigungsdiagramm der Ränge</translation>
    </message>
    <message>
        <source>Series of Linearities</source>
        <translation>Reihe der Linearitäten</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>The picture cannot be written: %1.</source>
        <translation>Das Bild kann nicht geschrieben werden: %1.</translation>
    </message>
    <message>
        <source>The picture would have too many pixels. Choose a lower resolution, or PDF.</source>
        <translation>Das Bild hätte zu viele Pixel. Wählen Sie eine niedrigere Auflösung oder PDF.</translation>
    </message>
    <message>
        <source>Sectors, suppliers first</source>
        <translation>Sektoren, Lieferanten zuerst</translation>
    </message>
    <message>
        <source>Forward share</source>
        <translation>Vorwärtsanteil</translation>
    </message>
    <message>
        <source>Backward share</source>
        <translation>Rückwärtsanteil</translation>
    </message>
    <message>
        <source>Feedback flows, largest first</source>
        <translation>Rückflüsse, größte zuerst</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>Lieferant</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Abnehmer</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Lieferung</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Anteil</translation>
    </message>
    <message>
        <source>To repeat the run</source>
        <translation>So wiederholen Sie den Lauf</translation>
    </message>
    <message>
        <source>To triangulate the table</source>
        <translation>So triangulieren Sie die Tabelle</translation>
    </message>
    <message>
        <source>Save the pasted cells as a text file first.</source>
        <translation>Speichern Sie die eingefügten Zellen zuerst als Textdatei.</translation>
    </message>
    <message>
        <source>With several threads, a run may end at another of equally good orderings, or at another distance from the optimum.</source>
        <translation>Mit mehreren Threads kann ein Lauf bei einer anderen, gleich guten Reihenfolge oder in anderem Abstand vom Optimum enden.</translation>
    </message>
    <message>
        <source>Triangulation of %1</source>
        <translation>Triangulation von %1</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>The workbook cannot be put together in the folder for temporary files: %1.</source>
        <translation>Die Arbeitsmappe kann im Ordner für temporäre Dateien nicht erstellt werden: %1.</translation>
    </message>
    <message>
        <source>there is not enough space</source>
        <translation>der Speicherplatz reicht nicht</translation>
    </message>
    <message>
        <source>The figure does not fit this size. Choose a larger size or a smaller font.</source>
        <translation>Die Abbildung passt nicht in diese Größe. Wählen Sie ein größeres Format oder eine kleinere Schrift.</translation>
    </message>
    <message>
        <source>%1: linearity %2</source>
        <translation>%1: Linearität %2</translation>
    </message>
    <message>
        <source>User, by rank</source>
        <translation>Abnehmer, nach Rang</translation>
    </message>
    <message>
        <source>Forward flow</source>
        <translation>Vorwärtsfluss</translation>
    </message>
    <message>
        <source>Feedback flow</source>
        <translation>Rückfluss</translation>
    </message>
    <message>
        <source>Own use</source>
        <translation>Eigenverbrauch</translation>
    </message>
    <message>
        <source>Forward flow, outlined</source>
        <translation>Vorwärtsfluss, umrandet</translation>
    </message>
    <message>
        <source>Negative</source>
        <translation>Negativ</translation>
    </message>
    <message>
        <source>A bar spans the sector’s ranks over all optimal orderings, and the dot is its rank here.</source>
        <translation>Ein Balken umfasst die Ränge des Sektors in allen optimalen Reihenfolgen; der Punkt ist sein Rang in dieser.</translation>
    </message>
    <message>
        <source>Every sector is left out.</source>
        <translation>Alle Sektoren sind ausgelassen.</translation>
    </message>
    <message>
        <source>Left out at your wish: %1.</source>
        <translation>Auf Ihren Wunsch ausgelassen: %1.</translation>
    </message>
    <message>
        <source>The table was then transposed, so that suppliers and users have changed places.</source>
        <translation>Die Tabelle wurde danach transponiert, sodass Lieferanten und Abnehmer vertauscht sind.</translation>
    </message>
    <message>
        <source>Negative cells were set to zero: %1.</source>
        <translation>Negative Zellen wurden auf null gesetzt: %1.</translation>
    </message>
    <message>
        <source>Negative cells are kept as they are: %1.</source>
        <translation>Negative Zellen bleiben unverändert: %1.</translation>
    </message>
    <message>
        <source>Sheet %1: %2</source>
        <translation>Blatt %1: %2</translation>
    </message>
    <message>
        <source>Total output was taken from %1.</source>
        <translation>Der Produktionswert stammt aus %1.</translation>
    </message>
    <message>
        <source>The file lists one flow a row. %1 was taken for the supplier and %2 for the user.</source>
        <translation>Die Datei enthält eine Lieferung je Zeile. %1 wurde als Lieferant gelesen und %2 als Abnehmer.</translation>
    </message>
    <message>
        <source>The file lists one flow a row, and does not say which way. %1 was taken for the supplier and %2 for the user: transpose the table if that is wrong.</source>
        <translation>Die Datei enthält eine Lieferung je Zeile, ohne die Richtung zu nennen. %1 wurde als Lieferant gelesen und %2 als Abnehmer: Transponieren Sie die Tabelle, falls das falsch ist.</translation>
    </message>
    <message>
        <source>The file lists one flow a row, so no row or column of it can be total output.</source>
        <translation>Die Datei enthält eine Lieferung je Zeile; keine ihrer Zeilen oder Spalten kann daher der Produktionswert sein.</translation>
    </message>
    <message>
        <source>The workbook is damaged or cut short, near byte %1 of its cells.</source>
        <translation>Die Arbeitsmappe ist beschädigt oder abgeschnitten, etwa bei Byte %1 ihrer Zellen.</translation>
    </message>
    <message>
        <source>The file has %1 rows and %2 columns, and the limit is %3 sectors.</source>
        <translation>Die Datei hat %1 Zeilen und %2 Spalten; die Grenze liegt bei %3 Sektoren.</translation>
    </message>
    <message>
        <source>The quotation mark that opens cell %1 is never closed. The file may be cut short.</source>
        <translation>Das Anführungszeichen am Anfang von Zelle %1 wird nie geschlossen. Die Datei ist vielleicht abgeschnitten.</translation>
    </message>
    <message>
        <source>The file starts like one of Mitchell&apos;s instances, but ends before the entries of its matrix.</source>
        <translation>Die Datei beginnt wie eine von Mitchells Instanzen, endet aber vor den Einträgen ihrer Matrix.</translation>
    </message>
    <message>
        <source>The file announces %1 sectors, and the limit is %2.</source>
        <translation>Die Datei kündigt %1 Sektoren an; die Grenze liegt bei %2.</translation>
    </message>
    <message>
        <source>The file is cut short: it announces %1 sectors, but ends on line %2, in row %3 of the matrix.</source>
        <translation>Die Datei ist abgeschnitten: Sie kündigt %1 Sektoren an, endet aber in Textzeile %2, in Zeile %3 der Matrix.</translation>
    </message>
    <message>
        <source>Line %1 holds %2, which is not a finite number.</source>
        <translation>Zeile %1 enthält %2; das ist keine endliche Zahl.</translation>
    </message>
    <message>
        <source>The file announces %1 sectors, but has more numbers than that needs, from line %2 on.</source>
        <translation>Die Datei kündigt %1 Sektoren an, hat aber ab Zeile %2 mehr Zahlen als dafür nötig.</translation>
    </message>
    <message>
        <source>The file is a benchmark instance, so its sectors have numbers and no names.</source>
        <translation>Die Datei ist eine Benchmark-Instanz; ihre Sektoren haben daher Nummern und keine Namen.</translation>
    </message>
    <message>
        <source>The file does not show which decimal mark it uses: %1 was read as %2. If that is wrong, set the decimal mark.</source>
        <translation>Die Datei lässt ihr Dezimalzeichen nicht erkennen: %1 wurde als %2 gelesen. Falls das falsch ist, legen Sie das Dezimalzeichen fest.</translation>
    </message>
    <message>
        <source>Formulas in the workbook that have no saved result: %1. A spreadsheet program stores their results when it saves the file.</source>
        <translation>Formeln der Arbeitsmappe ohne gespeichertes Ergebnis: %1. Eine Tabellenkalkulation legt die Ergebnisse beim Speichern der Datei ab.</translation>
    </message>
    <message>
        <source>The file is a document without any sheet of cells.</source>
        <translation>Die Datei ist ein Dokument ohne Tabellenblatt.</translation>
    </message>
    <message>
        <source>The file is %1 text, but damaged or cut short.</source>
        <translation>Die Datei ist Text in %1, aber beschädigt oder abgeschnitten.</translation>
    </message>
    <message>
        <source>The encoding %1 is unknown. Common ones are %2.</source>
        <translation>Die Kodierung %1 ist unbekannt. Üblich sind %2.</translation>
    </message>
    <message>
        <source>The file is not valid %1 text. Try another encoding.</source>
        <translation>Die Datei ist kein gültiger Text in %1. Versuchen Sie eine andere Kodierung.</translation>
    </message>
    <message>
        <source>The file is not text, and not in any other format that Triangulum reads.</source>
        <translation>Die Datei ist kein Text und hat auch kein anderes Format, das Triangulum liest.</translation>
    </message>
    <message>
        <source>The file is an Office document that is damaged, cut short, or not a workbook.</source>
        <translation>Die Datei ist ein Office-Dokument, das beschädigt, abgeschnitten oder keine Arbeitsmappe ist.</translation>
    </message>
    <message>
        <source>The workbook is damaged, or older than Excel 5. Save it as xlsx.</source>
        <translation>Die Arbeitsmappe ist beschädigt oder älter als Excel 5. Speichern Sie sie als xlsx.</translation>
    </message>
    <message>
        <source>The workbook is damaged: a sheet is not where the file says.</source>
        <translation>Die Arbeitsmappe ist beschädigt: Ein Blatt liegt nicht dort, wo die Datei es angibt.</translation>
    </message>
    <message>
        <source>The workbook is damaged: the text of cell %1 is missing.</source>
        <translation>Die Arbeitsmappe ist beschädigt: Der Text von Zelle %1 fehlt.</translation>
    </message>
    <message>
        <source>The workbook is damaged: its XML is nested more than %1 deep.</source>
        <translation>Die Arbeitsmappe ist beschädigt: Ihr XML ist tiefer als %1 Ebenen verschachtelt.</translation>
    </message>
    <message>
        <source>The workbook is damaged or has a password: its part %1 is not valid XML (%2).</source>
        <translation>Die Arbeitsmappe ist beschädigt oder hat ein Kennwort: Ihr Teil %1 ist kein gültiges XML (%2).</translation>
    </message>
    <message>
        <source>The workbook is damaged: its part %1 is missing or cannot be unpacked.</source>
        <translation>Die Arbeitsmappe ist beschädigt: Ihr Teil %1 fehlt oder lässt sich nicht entpacken.</translation>
    </message>
    <message>
        <source>Cell %1 lies past the limit of %2 rows and %3 columns.</source>
        <translation>Zelle %1 liegt jenseits der Grenze von %2 Zeilen und %3 Spalten.</translation>
    </message>
    <message>
        <source>The file is damaged: cell %1 is out of order.</source>
        <translation>Die Datei ist beschädigt: Zelle %1 steht an falscher Stelle.</translation>
    </message>
    <message>
        <source>The file has more than %1 cells, which is the limit.</source>
        <translation>Die Datei überschreitet die Grenze von %1 Zellen.</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>Spalte %1</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Diese Datei gibt es nicht.</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>Das ist ein Ordner, keine Datei.</translation>
    </message>
    <message>
        <source>The file is larger than %1 GB, which is the limit.</source>
        <translation>Die Datei überschreitet die Grenze von %1 GB.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>Die Datei kann nicht gelesen werden: %1.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>The text was read as %1. If the names look wrong, set another encoding.</source>
        <translation>Der Text wurde als %1 gelesen. Falls die Namen falsch aussehen, wählen Sie eine andere Kodierung.</translation>
    </message>
    <message numerus="yes">
        <source>%n sector(s) from cells %1</source>
        <translation>
            <numerusform>%n Sektor aus den Zellen %1</numerusform>
            <numerusform>%n Sektoren aus den Zellen %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n sector(s) from cells %1 of sheet %2</source>
        <translation>
            <numerusform>%n Sektor aus den Zellen %1 von Blatt %2</numerusform>
            <numerusform>%n Sektoren aus den Zellen %1 von Blatt %2</numerusform>
        </translation>
    </message>
    <message>
        <source>The range %1 reaches past the last cell, which is %2.</source>
        <translation>Der Zellbereich %1 reicht über die letzte Zelle, %2, hinaus.</translation>
    </message>
    <message>
        <source>The file is cut short: its last line, row %1, has %2 fields where the others have %3.</source>
        <translation>Die Datei ist abgeschnitten: Ihre letzte Zeile, Zeile %1, hat %2 Felder, die anderen haben %3.</translation>
    </message>
    <message>
        <source>Row %1 has only %2 fields where the others have %3.</source>
        <translation>Zeile %1 hat nur %2 Felder, die anderen haben %3.</translation>
    </message>
    <message>
        <source>Row %1 has %2 fields where the others have %3. A number or a name in it may contain the separator.</source>
        <translation>Zeile %1 hat %2 Felder, die anderen haben %3. Vielleicht enthält eine Zahl oder ein Name darin das Trennzeichen.</translation>
    </message>
    <message>
        <source>No labels match across rows and columns, so they were paired by position.</source>
        <translation>Zeilen und Spalten haben keine gleichen Beschriftungen und wurden daher nach ihrer Position zugeordnet.</translation>
    </message>
    <message>
        <source>These rows were paired with a column by position, as the labels differ: %1.</source>
        <translation>Diese Zeilen wurden nach ihrer Position einer Spalte zugeordnet, da die Beschriftungen abweichen: %1.</translation>
    </message>
    <message>
        <source>The columns stand in another order than the rows, and were realigned.</source>
        <translation>Die Spalten stehen in anderer Reihenfolge als die Zeilen und wurden umgeordnet.</translation>
    </message>
    <message>
        <source>Left out because they have no column: %1, with %2 of the flow.</source>
        <translation>Ausgelassen, da ohne Spalte: %1, mit %2 der Lieferungen.</translation>
    </message>
    <message>
        <source>Left out because they have no row: %1, with %2 of the flow.</source>
        <translation>Ausgelassen, da ohne Zeile: %1, mit %2 der Lieferungen.</translation>
    </message>
    <message>
        <source>Rows not taken as sectors: %1.</source>
        <translation>Nicht als Sektoren übernommene Zeilen: %1.</translation>
    </message>
    <message>
        <source>Columns not taken as sectors: %1.</source>
        <translation>Nicht als Sektoren übernommene Spalten: %1.</translation>
    </message>
    <message>
        <source>The table has %1 sectors, and the limit is %2.</source>
        <translation>Die Tabelle hat %1 Sektoren; die Grenze liegt bei %2.</translation>
    </message>
    <message>
        <source>Cell %1 is a formula without a saved result. Open the file in a spreadsheet program and save it again.</source>
        <translation>Zelle %1 ist eine Formel ohne gespeichertes Ergebnis. Öffnen Sie die Datei in einer Tabellenkalkulation und speichern Sie sie erneut.</translation>
    </message>
    <message>
        <source>Cell %1 holds %2, which is too large to be a flow.</source>
        <translation>Zelle %1 enthält %2; das ist zu groß für eine Lieferung.</translation>
    </message>
    <message>
        <source>Cells that are empty or marked as nothing count as zero: %1.</source>
        <translation>Zellen, die leer oder mit „nichts vorhanden“ gekennzeichnet sind, zählen als null: %1.</translation>
    </message>
    <message>
        <source>The file seems cut short: its numbers end in row %1, and column %2 (%3) has no row. If that column is final demand, give the range %4.</source>
        <translation>Die Datei scheint abgeschnitten: Ihre Zahlen enden in Zeile %1, und Spalte %2 (%3) hat keine Zeile. Falls diese Spalte zur letzten Verwendung gehört, geben Sie den Zellbereich %4 an.</translation>
    </message>
    <message>
        <source>Column %1 adds up those before it, yet row %2 labels it as a sector. The labels seem out of step with the numbers: give the range of the flows.</source>
        <translation>Spalte %1 summiert die vorangehenden, doch Zeile %2 beschriftet sie als Sektor. Die Beschriftungen scheinen gegen die Zahlen verschoben: Geben Sie den Zellbereich der Lieferungen an.</translation>
    </message>
    <message>
        <source>Total output cannot be taken from %1, which has no numbers beside the sectors.</source>
        <translation>Der Produktionswert kann nicht aus %1 stammen: Dort stehen bei den Sektoren keine Zahlen.</translation>
    </message>
    <message>
        <source>Pasted cells</source>
        <translation>Eingefügte Zellen</translation>
    </message>
    <message>
        <source>Table %1</source>
        <translation>Tabelle %1</translation>
    </message>
    <message>
        <source>The file is text, and has no sheets to choose from.</source>
        <translation>Die Datei ist Text und hat keine Blätter zur Auswahl.</translation>
    </message>
    <message>
        <source>There is no sheet %1. The sheets are %2.</source>
        <translation>Es gibt kein Blatt %1. Die Blätter sind %2.</translation>
    </message>
    <message>
        <source>Say which sheet those cells are on: %1.</source>
        <translation>Geben Sie an, auf welchem Blatt diese Zellen stehen: %1.</translation>
    </message>
    <message>
        <source>No table was found: from line 1 to the end, the file has no block of numbers, and no list of flows.</source>
        <translation>Keine Tabelle gefunden: Von Zeile 1 bis zum Ende enthält die Datei keinen Zahlenblock und keine Liste von Lieferungen.</translation>
    </message>
    <message>
        <source>Align Optima</source>
        <translation>Optima angleichen</translation>
    </message>
    <message>
        <source>Aligned</source>
        <translation>Angeglichen</translation>
    </message>
    <message>
        <source>%1, constrained</source>
        <translation>%1, mit Vorgaben</translation>
    </message>
    <message>
        <source>%1, seed %2</source>
        <translation>%1, Startwert %2</translation>
    </message>
    <message>
        <source>%1 cannot keep constraints. Choose the automatic method, or clear them.</source>
        <translation>%1 kann keine Vorgaben einhalten. Wählen Sie das automatische Verfahren oder löschen Sie die Vorgaben.</translation>
    </message>
    <message>
        <source>%1 before %2</source>
        <translation>%1 vor %2</translation>
    </message>
    <message>
        <source>%1 first</source>
        <translation>%1 am Anfang</translation>
    </message>
    <message>
        <source>%1 last</source>
        <translation>%1 am Ende</translation>
    </message>
    <message>
        <source>Each of these would have to come before the next: %1.</source>
        <translation>Jeder dieser Sektoren müsste vor dem nächsten stehen: %1.</translation>
    </message>
    <message>
        <source>Sales</source>
        <translation>Verkäufe</translation>
    </message>
    <message>
        <source>Purchases</source>
        <translation>Käufe</translation>
    </message>
    <message>
        <source>Trophic level</source>
        <translation>Trophieebene</translation>
    </message>
    <message>
        <source>Upstreamness</source>
        <translation>Upstreamness</translation>
    </message>
    <message>
        <source>%1 and %2 have no sectors in common.</source>
        <translation>%1 und %2 haben keine gemeinsamen Sektoren.</translation>
    </message>
    <message>
        <source>The list is empty.</source>
        <translation>Die Liste ist leer.</translation>
    </message>
    <message>
        <source>Item %1 of the list, %2, is not the code or name of exactly one sector.</source>
        <translation>Eintrag %1 der Liste, %2, ist nicht der Code oder Name genau eines Sektors.</translation>
    </message>
    <message>
        <source>Item %1 of the list, %2, names a sector for the second time.</source>
        <translation>Eintrag %1 der Liste, %2, nennt einen Sektor zum zweiten Mal.</translation>
    </message>
    <message>
        <source>Add Ordering</source>
        <translation>Reihenfolge hinzufügen</translation>
    </message>
    <message>
        <source>Remove Ordering</source>
        <translation>Reihenfolge entfernen</translation>
    </message>
    <message>
        <source>Rename Ordering</source>
        <translation>Reihenfolge umbenennen</translation>
    </message>
    <message>
        <source>Close Table</source>
        <translation>Tabelle schließen</translation>
    </message>
    <message>
        <source>Change Constraints</source>
        <translation>Vorgaben ändern</translation>
    </message>
    <message>
        <source>Move Sector</source>
        <translation>Sektor verschieben</translation>
    </message>
    <message>
        <source>%1, edited</source>
        <translation>%1, bearbeitet</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus.</translation>
    </message>
    <message>
        <source>Only the automatic method can keep constraints. Clear them to run all methods.</source>
        <translation>Nur das automatische Verfahren kann Vorgaben einhalten. Löschen Sie sie, um alle Verfahren auszuführen.</translation>
    </message>
    <message>
        <source>The file is damaged, or no study: it does not begin as one does.</source>
        <translation>Die Datei ist beschädigt oder keine Studie: Sie beginnt nicht wie eine.</translation>
    </message>
    <message>
        <source>The study was saved by a newer Triangulum, in version %1 of the format. This one reads up to version %2.</source>
        <translation>Die Studie wurde von einem neueren Triangulum in Version %1 des Formats gespeichert. Dieses liest bis Version %2.</translation>
    </message>
    <message>
        <source>The study is damaged or cut short: its content does not match its checksum.</source>
        <translation>Die Studie ist beschädigt oder abgeschnitten: Ihr Inhalt passt nicht zu ihrer Prüfsumme.</translation>
    </message>
    <message>
        <source>The study is damaged: its entry %1 is missing or impossible.</source>
        <translation>Die Studie ist beschädigt: Ihr Eintrag %1 fehlt oder ist ungültig.</translation>
    </message>
    <message>
        <source>The study would be larger than %1 GB, which is the limit. Close some of its tables.</source>
        <translation>Die Studie würde die Grenze von %1 GB überschreiten. Schließen Sie einige ihrer Tabellen.</translation>
    </message>
    <message>
        <source>File order</source>
        <translation>Wie in der Datei</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>Ties need whole numbers, so this holds for the weights rounded to %1.</source>
        <translation>Gleichstände erfordern ganze Zahlen; dies gilt daher für die auf %1 gerundeten Gewichte.</translation>
    </message>
    <message>
        <source>best found under the constraints, at most %1 from their optimum</source>
        <translation>beste gefundene unter den Vorgaben, höchstens %1 von deren Optimum entfernt</translation>
    </message>
    <message>
        <source>proven optimal, so the constraints cost nothing</source>
        <translation>bewiesen optimal, die Vorgaben kosten also nichts</translation>
    </message>
    <message>
        <source>optimal under the constraints, which cost %1</source>
        <translation>optimal unter den Vorgaben, die %1 kosten</translation>
    </message>
    <message>
        <source>optimal under the constraints, which cost about %1</source>
        <translation>optimal unter den Vorgaben, die etwa %1 kosten</translation>
    </message>
    <message>
        <source>the only optimal ordering</source>
        <translation>die einzige optimale Reihenfolge</translation>
    </message>
    <message>
        <source>proven optimal</source>
        <translation>bewiesen optimal</translation>
    </message>
    <message>
        <source>waiting to start</source>
        <translation>wartet auf den Start</translation>
    </message>
    <message>
        <source>in the order of the file</source>
        <translation>in der Reihenfolge der Datei</translation>
    </message>
    <message>
        <source>%1 short of the optimum</source>
        <translation>%1 unter dem Optimum</translation>
    </message>
    <message>
        <source>best so far, at most %1 from optimal</source>
        <translation>bisher beste, höchstens %1 unter dem Optimum</translation>
    </message>
    <message>
        <source>best found, at most %1 from optimal</source>
        <translation>beste gefundene, höchstens %1 unter dem Optimum</translation>
    </message>
    <message>
        <source>at most %1 from optimal</source>
        <translation>höchstens %1 unter dem Optimum</translation>
    </message>
    <message>
        <source>Linearity %1</source>
        <translation>Linearität %1</translation>
    </message>
    <message>
        <source>Linearity undefined</source>
        <translation>Linearität nicht definiert</translation>
    </message>
    <message numerus="yes">
        <source>%n sector(s)</source>
        <translation>
            <numerusform>%n Sektor</numerusform>
            <numerusform>%n Sektoren</numerusform>
        </translation>
    </message>
    <message>
        <source>waiting</source>
        <translation>wartet</translation>
    </message>
    <message>
        <source>running</source>
        <translation>läuft</translation>
    </message>
    <message>
        <source>optimal as constrained</source>
        <translation>optimal unter Vorgaben</translation>
    </message>
    <message>
        <source>finished</source>
        <translation>beendet</translation>
    </message>
    <message>
        <source>time limit</source>
        <translation>Zeitlimit</translation>
    </message>
    <message>
        <source>iteration limit</source>
        <translation>Iterationslimit</translation>
    </message>
    <message>
        <source>stopped</source>
        <translation>gestoppt</translation>
    </message>
    <message>
        <source>%1: waiting for another run to end</source>
        <translation>%1: wartet auf das Ende eines anderen Laufs</translation>
    </message>
    <message numerus="yes">
        <source>%1: %2, after %Ln iteration(s) and %3</source>
        <translation>
            <numerusform>%1: %2, nach %Ln Iteration und %3</numerusform>
            <numerusform>%1: %2, nach %Ln Iterationen und %3</numerusform>
        </translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Node</source>
        <translation>Knoten</translation>
    </message>
    <message>
        <source>3-cycles</source>
        <translation>3-Kreise</translation>
    </message>
    <message>
        <source>Fences</source>
        <translation>Zäune</translation>
    </message>
    <message>
        <source>Ladders</source>
        <translation>Leitern</translation>
    </message>
    <message>
        <source>Reversed ladders</source>
        <translation>Umgekehrte Leitern</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Simplex iterations</source>
        <translation>Simplex-Iterationen</translation>
    </message>
    <message>
        <source>Bound</source>
        <translation>Schranke</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Cells read</source>
        <translation>Gelesene Zellen</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Linearity</source>
        <translation>Linearität</translation>
    </message>
    <message>
        <source>In the file’s order</source>
        <translation>In Dateireihenfolge</translation>
    </message>
    <message>
        <source>Proof</source>
        <translation>Beweis</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Vorgaben</translation>
    </message>
    <message>
        <source>Citation</source>
        <translation>Quellenangabe</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>None: the ordering %1 was not made by a solver.</source>
        <translation>Keines: Die Reihenfolge %1 stammt nicht von einem Lösungsverfahren.</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>%1 points</source>
        <translation>%1 Punkte</translation>
    </message>
    <message>
        <source>The optimum is not proven, so the rank ranges are only those of the best orderings found.</source>
        <translation>Das Optimum ist nicht bewiesen; die Rangspannen sind daher nur die der besten gefundenen Reihenfolgen.</translation>
    </message>
    <message>
        <source>Not every rank range is proven: each holds ranks that occur, and may be wider.</source>
        <translation>Nicht jede Rangspanne ist bewiesen: Jede enthält Ränge, die vorkommen, und kann breiter sein.</translation>
    </message>
    <message>
        <source>Aligned: no other pair of optimal orderings agrees more.</source>
        <translation>Angeglichen: Kein anderes Paar optimaler Reihenfolgen stimmt besser überein.</translation>
    </message>
    <message>
        <source>The table has so many digits that a proof leaves a margin of %1.</source>
        <translation>Die Zahlen der Tabelle haben so viele Stellen, dass ein Beweis einen Spielraum von %1 lässt.</translation>
    </message>
    <message>
        <source>There are no trophic levels: their system of equations is singular.</source>
        <translation>Es gibt keine Trophieebenen: Ihr Gleichungssystem ist singulär.</translation>
    </message>
    <message>
        <source>Upstreamness needs each sector’s total output, and none was found in the file.</source>
        <translation>Upstreamness braucht den Produktionswert jedes Sektors, doch in der Datei wurde keiner gefunden.</translation>
    </message>
    <message>
        <source>There is no upstreamness: its system of equations is singular, as some sectors sell all their output to each other.</source>
        <translation>Es gibt keine Upstreamness: Ihr Gleichungssystem ist singulär, da einige Sektoren ihre gesamte Produktion aneinander verkaufen.</translation>
    </message>
    <message>
        <source>There is no upstreamness: some sectors sell more than their output to each other, as in a table that includes imports.</source>
        <translation>Es gibt keine Upstreamness: Einige Sektoren verkaufen mehr als ihren Produktionswert aneinander, wie in einer Tabelle, die Importe enthält.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>%1 kann nicht geschrieben werden: %2.</translation>
    </message>
    <message>
        <source>%1 must end in one of these, which sets the format: .%2</source>
        <translation>%1 braucht eine dieser Endungen, die das Format bestimmt: .%2</translation>
    </message>
    <message>
        <source>%1 is the file that the table was read from. Choose another name.</source>
        <translation>%1 ist die Datei, aus der die Tabelle gelesen wurde. Wählen Sie einen anderen Namen.</translation>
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
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>Coefficients need each sector’s total output, and none was found in the file. Point to its row or column.</source>
        <translation>Koeffizienten brauchen den Produktionswert jedes Sektors, doch in der Datei wurde keiner gefunden. Geben Sie seine Zeile oder Spalte an.</translation>
    </message>
    <message>
        <source>These sectors have no output, so their coefficients count as zero: %1.</source>
        <translation>Diese Sektoren haben keinen Produktionswert; ihre Koeffizienten zählen daher als null: %1.</translation>
    </message>
    <message>
        <source>flows</source>
        <translation>Lieferungen</translation>
    </message>
    <message>
        <source>technical coefficients</source>
        <translation>Inputkoeffizienten</translation>
    </message>
    <message>
        <source>allocation coefficients</source>
        <translation>Outputkoeffizienten</translation>
    </message>
    <message>
        <source>%1 of %2 or more</source>
        <translation>%1 ab %2</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation>&amp;Darstellung</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>The language changes when Triangulum is started again.</source>
        <translation>Die Sprache ändert sich beim nächsten Start von Triangulum.</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>Triangulum’s Manual (in English)</source>
        <translation>Triangulum-Handbuch (auf Englisch)</translation>
    </message>
    <message>
        <source>Orders the sectors of an input-output table so that the most flow lies above the diagonal.</source>
        <translation>Ordnet die Produktionsbereiche (Sektoren) einer Input-Output-Tabelle so, dass ein möglichst großer Teil der Lieferungen über der Diagonale liegt.</translation>
    </message>
    <message>
        <source>How to cite</source>
        <translation>So zitieren Sie</translation>
    </message>
    <message>
        <source>Please cite the method too. Options and the report give its source.</source>
        <translation>Bitte zitieren Sie auch das Verfahren. Seine Quelle steht in den Optionen und im Bericht.</translation>
    </message>
    <message>
        <source>Licences</source>
        <translation>Lizenzen</translation>
    </message>
    <message>
        <source>Triangulum is free software under the GNU General Public License, version 3 or later, and comes with no warranty.</source>
        <translation>Triangulum ist freie Software unter der GNU General Public License, Version 3 oder später, und wird ohne Gewährleistung bereitgestellt.</translation>
    </message>
    <message>
        <source>It uses %1.</source>
        <translation>Es verwendet %1.</translation>
    </message>
    <message>
        <source>The German, Spanish and Japanese texts are model-translated.</source>
        <translation>Die deutschen, spanischen und japanischen Texte hat ein Sprachmodell übersetzt.</translation>
    </message>
    <message>
        <source>About Triangulum</source>
        <translation>Über Triangulum</translation>
    </message>
    <message>
        <source>Copy Citation</source>
        <translation>Quellenangabe kopieren</translation>
    </message>
    <message>
        <source>Triangulates input-output tables.</source>
        <translation>Trianguliert Input-Output-Tabellen.</translation>
    </message>
    <message>
        <source>Open the example.</source>
        <translation>Das Beispiel öffnen.</translation>
    </message>
    <message>
        <source>Files to open.</source>
        <translation>Zu öffnende Dateien.</translation>
    </message>
    <message>
        <source>%1 exists. Replace it?</source>
        <translation>%1 existiert bereits. Ersetzen?</translation>
    </message>
    <message>
        <source>The workbook’s cells would take more than %1 MB, which is the limit for a file of its size.</source>
        <translation>Die Zellen der Arbeitsmappe würden mehr als %1 MB belegen; das ist die Grenze für eine Datei dieser Größe.</translation>
    </message>
    <message>
        <source>Weighting</source>
        <translation>Gewichtung</translation>
    </message>
    <message>
        <source>The labels shrink to %1 points.</source>
        <translation>Die Beschriftungen schrumpfen auf %1 Punkt.</translation>
    </message>
    <message>
        <source>Arcadia %1 (invented)</source>
        <translation>Arkadien %1 (erfunden)</translation>
    </message>
    <message>
        <source>The unit of the flows, for the colour bar, where the file states none or another.</source>
        <translation>Die Einheit der Lieferungen für die Farbskala, falls die Datei keine oder eine andere nennt.</translation>
    </message>
    <message>
        <source>The workbook asks to be recalculated. Formulas whose saved result of 0 was taken on trust: %1.</source>
        <translation>Die Arbeitsmappe verlangt eine Neuberechnung. Formeln, deren gespeichertes Ergebnis 0 ungeprüft übernommen wurde: %1.</translation>
    </message>
    <message>
        <source>The workbook is protected, perhaps by a password. Remove the protection, and save a copy.</source>
        <translation>Die Arbeitsmappe ist geschützt, vielleicht durch ein Kennwort. Heben Sie den Schutz auf und speichern Sie eine Kopie.</translation>
    </message>
    <message>
        <source>The file is a web page or XML, whatever its name says. Open it in a spreadsheet program, and save it as xlsx.</source>
        <translation>Die Datei ist ungeachtet ihres Namens eine Webseite oder XML. Öffnen Sie sie in einer Tabellenkalkulation und speichern Sie sie als xlsx.</translation>
    </message>
    <message>
        <source>Each sector sells as much as it buys, as in a social accounting matrix. Leave out the accounts that are no sectors.</source>
        <translation>Jeder Sektor liefert so viel, wie er bezieht, wie in einer Sozialrechnungsmatrix. Lassen Sie die Konten aus, die keine Sektoren sind.</translation>
    </message>
    <message>
        <source>These have a row and a column, and so count as sectors: %1.</source>
        <translation>Diese haben eine Zeile und eine Spalte und zählen daher als Sektoren: %1.</translation>
    </message>
    <message>
        <source>The workbook hides this sheet, so it may be a draft.</source>
        <translation>Die Arbeitsmappe blendet dieses Blatt aus; es könnte ein Entwurf sein.</translation>
    </message>
    <message>
        <source>Apply the First Ordering</source>
        <translation>Erste Reihenfolge anwenden</translation>
    </message>
    <message>
        <source>As in %1</source>
        <translation>Wie in %1</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 in %2</translation>
    </message>
    <message>
        <source>Linearity lost against each table’s best ordering: %1.</source>
        <translation>Verlust an Linearität gegenüber der besten Reihenfolge jeder Tabelle: %1.</translation>
    </message>
    <message>
        <source>What it sells to other sectors.</source>
        <translation>Was der Sektor an andere Sektoren verkauft.</translation>
    </message>
    <message>
        <source>What it buys from other sectors.</source>
        <translation>Was der Sektor von anderen Sektoren kauft.</translation>
    </message>
    <message>
        <source>The share of its sales that goes to later sectors.</source>
        <translation>Der Anteil seiner Verkäufe, der an spätere Sektoren geht.</translation>
    </message>
    <message>
        <source>The share of its purchases that comes from earlier sectors.</source>
        <translation>Der Anteil seiner Käufe, der von früheren Sektoren stammt.</translation>
    </message>
    <message>
        <source>Its height in the chain of supply: flows run from low to high, by about 1.</source>
        <translation>Seine Höhe in der Lieferkette: Lieferungen laufen von unten nach oben, um etwa 1.</translation>
    </message>
    <message>
        <source>How many stages its output is from final use, on average.</source>
        <translation>Wie viele Stufen seine Produktion im Mittel von der letzten Verwendung entfernt ist.</translation>
    </message>
    <message>
        <source>Technical coefficient</source>
        <translation>Inputkoeffizient</translation>
    </message>
    <message>
        <source>Allocation coefficient</source>
        <translation>Outputkoeffizient</translation>
    </message>
    <message>
        <source>Flow (%1)</source>
        <translation>Lieferung (%1)</translation>
    </message>
    <message>
        <source>Unit of the flows</source>
        <translation>Einheit der Lieferungen</translation>
    </message>
    <message>
        <source>millions of crowns</source>
        <translation>Millionen Kronen</translation>
    </message>
    <message>
        <source>&amp;Sheet</source>
        <translation>&amp;Blatt</translation>
    </message>
    <message>
        <source>All sheets</source>
        <translation>Alle Blätter</translation>
    </message>
    <message>
        <source>C&amp;ells</source>
        <translation>&amp;Zellen</translation>
    </message>
    <message>
        <source>%1 needs cells such as C8:BU78, not %2.</source>
        <translation>%1 braucht Zellen wie C8:BU78, nicht %2.</translation>
    </message>
    <message>
        <source>Total &amp;output</source>
        <translation>Produktions&amp;wert</translation>
    </message>
    <message>
        <source>%1 needs the number of a row or the letters of a column, not %2.</source>
        <translation>%1 braucht die Nummer einer Zeile oder die Buchstaben einer Spalte, nicht %2.</translation>
    </message>
    <message>
        <source>Un&amp;it</source>
        <translation>&amp;Einheit</translation>
    </message>
    <message>
        <source>E&amp;ncoding</source>
        <translation>&amp;Kodierung</translation>
    </message>
    <message>
        <source>Se&amp;parator</source>
        <translation>&amp;Trennzeichen</translation>
    </message>
    <message>
        <source>%1 needs one of comma, semicolon, tab, bar, space, not %2.</source>
        <translation>%1 braucht eines von comma, semicolon, tab, bar, space, nicht %2.</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Komma</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>Semikolon</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tabulator</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>Senkrechter Strich</translation>
    </message>
    <message>
        <source>Spaces</source>
        <translation>Leerzeichen</translation>
    </message>
    <message>
        <source>&amp;Decimal mark</source>
        <translation>&amp;Dezimalzeichen</translation>
    </message>
    <message>
        <source>%1 needs one of point, comma, not %2.</source>
        <translation>%1 braucht point oder comma, nicht %2.</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>T&amp;ranspose: swap suppliers and users</source>
        <translation>T&amp;ransponieren: Lieferant ↔ Abnehmer</translation>
    </message>
    <message>
        <source>Set negative cells to &amp;zero</source>
        <translation>&amp;Negative Zellen auf null setzen</translation>
    </message>
    <message>
        <source>Among each table’s optimal orderings, find those that agree most, so that only real change is left.</source>
        <translation>Unter den optimalen Reihenfolgen jeder Tabelle die finden, die am besten übereinstimmen, sodass nur echter Wandel bleibt.</translation>
    </message>
    <message>
        <source>Earliest rank</source>
        <translation>Frühester Rang</translation>
    </message>
    <message>
        <source>Earliest rank found</source>
        <translation>Frühester gefundener Rang</translation>
    </message>
    <message>
        <source>Latest rank</source>
        <translation>Spätester Rang</translation>
    </message>
    <message>
        <source>Latest rank found</source>
        <translation>Spätester gefundener Rang</translation>
    </message>
    <message>
        <source>Find each sector’s earliest and latest rank over all optimal orderings.</source>
        <translation>Den frühesten und spätesten Rang jedes Sektors über alle optimalen Reihenfolgen bestimmen.</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>Hauptleiste</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Open an input-output table or a study</source>
        <translation>Eine Input-Output-Tabelle oder eine Studie öffnen</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Save the tables, orderings and runs as one study</source>
        <translation>Tabellen, Reihenfolgen und Läufe als eine Studie speichern</translation>
    </message>
    <message>
        <source>Flows or Coefficients</source>
        <translation>Lieferungen/Koeffizienten</translation>
    </message>
    <message>
        <source>Choose what is triangulated</source>
        <translation>Wählen, was trianguliert wird</translation>
    </message>
    <message>
        <source>Triangulate</source>
        <translation>Triangulieren</translation>
    </message>
    <message>
        <source>Order the sectors so that the most flow lies above the diagonal</source>
        <translation>Die Sektoren so ordnen, dass ein möglichst großer Teil der Lieferungen über der Diagonale liegt</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Optionen</translation>
    </message>
    <message>
        <source>The method’s limits, parameters and citation</source>
        <translation>Limits, Parameter und Quelle des Verfahrens</translation>
    </message>
    <message>
        <source>Run All Methods</source>
        <translation>Alle Verfahren</translation>
    </message>
    <message>
        <source>Run every method on this table, and compare them</source>
        <translation>Alle Verfahren auf diese Tabelle anwenden und vergleichen</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>End all runs, and keep their best orderings</source>
        <translation>Alle Läufe beenden und ihre besten Reihenfolgen behalten</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Tables, figures and the report</source>
        <translation>Tabellen, Abbildungen und der Bericht</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>&amp;Fit the Whole Table</source>
        <translation>Ganze &amp;Tabelle einpassen</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>&amp;About Triangulum</source>
        <translation>Über &amp;Triangulum</translation>
    </message>
    <message>
        <source>That cannot be done.</source>
        <translation>Das ist nicht möglich.</translation>
    </message>
    <message>
        <source>Fail if the file contradicts how a table was read, where it is otherwise a warning.</source>
        <translation>Abbrechen statt nur zu warnen, wenn die Datei der Lesart einer Tabelle widerspricht.</translation>
    </message>
    <message>
        <source>Rectangle %1: %2</source>
        <translation>Rechteck %1: %2</translation>
    </message>
    <message>
        <source>%1, with a total of %2.</source>
        <translation>%1, mit einer Summe von %2.</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lesart</translation>
    </message>
    <message>
        <source>The flows differ by %1 from their totals in %2: see %3.</source>
        <translation>Die Lieferungen weichen um %1 von ihren Summen in %2 ab: siehe %3.</translation>
    </message>
    <message>
        <source>No row adds up the columns.</source>
        <translation>Keine Zeile summiert die Spalten.</translation>
    </message>
    <message>
        <source>No column adds up the rows.</source>
        <translation>Keine Spalte summiert die Zeilen.</translation>
    </message>
    <message>
        <source>The flows add up to %1.</source>
        <translation>Die Lieferungen ergeben zusammen %1.</translation>
    </message>
    <message>
        <source>With %1, the flows add up to %2.</source>
        <translation>Mit %1 ergeben die Lieferungen zusammen %2.</translation>
    </message>
    <message>
        <source>They miss it a little in %1, by %2 of the whole.</source>
        <translation>In %1 weichen sie leicht ab, um %2 des Ganzen.</translation>
    </message>
    <message>
        <source>The file gives no sales and costs that should be equal, sector by sector.</source>
        <translation>Die Datei nennt keine Verkäufe und Kosten, die Sektor für Sektor gleich sein müssten.</translation>
    </message>
    <message>
        <source>Each sector’s sales and final demand equal its costs and value added.</source>
        <translation>Verkäufe und letzte Verwendung jedes Sektors gleichen seinen Kosten und seiner Wertschöpfung.</translation>
    </message>
    <message>
        <source>Sales and final demand equal costs and value added, except for %1.</source>
        <translation>Verkäufe und letzte Verwendung gleichen Kosten und Wertschöpfung, außer bei %1.</translation>
    </message>
    <message>
        <source>The totals also take in %1, before the first sector.</source>
        <translation>Die Summen enthalten auch %1, vor dem ersten Sektor.</translation>
    </message>
    <message>
        <source>Nothing suggests that the sectors start or end elsewhere.</source>
        <translation>Nichts deutet darauf hin, dass die Sektoren anderswo beginnen oder enden.</translation>
    </message>
    <message>
        <source>No sector is a total of others.</source>
        <translation>Kein Sektor ist eine Summe anderer.</translation>
    </message>
    <message>
        <source>A sum of other sectors stands among them, in %1.</source>
        <translation>Unter den Sektoren steht eine Summe anderer, in %1.</translation>
    </message>
    <message>
        <source>A total seems to stand among the sectors, in %1.</source>
        <translation>Unter den Sektoren scheint eine Summe zu stehen, in %1.</translation>
    </message>
    <message>
        <source>No flow between sectors was left out.</source>
        <translation>Keine Lieferung zwischen Sektoren wurde ausgelassen.</translation>
    </message>
    <message>
        <source>Lines without a partner on the other axis hold %1 of the flow, which is left out: %2.</source>
        <translation>Auf Zeilen und Spalten ohne Gegenstück entfallen %1 der Lieferungen; sie werden ausgelassen: %2.</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>The sectors seem to end before %1, which adds up all before it.</source>
        <translation>Die Sektoren scheinen vor %1 zu enden, der Summe alles Vorangehenden.</translation>
    </message>
    <message>
        <source>Sales equal costs up to %1, but not from there on.</source>
        <translation>Bis %1 gleichen die Verkäufe den Kosten, von dort an nicht mehr.</translation>
    </message>
    <message>
        <source>From %1 on, the lines look like value added and final demand.</source>
        <translation>Ab %1 sehen die Zeilen und Spalten nach Wertschöpfung und letzter Verwendung aus.</translation>
    </message>
    <message>
        <source>The last lines, from %1 on, stand apart from the sectors.</source>
        <translation>Die letzten Zeilen und Spalten, ab %1, stehen abseits der Sektoren.</translation>
    </message>
    <message>
        <source>A further sector seems to follow, in %1.</source>
        <translation>Ein weiterer Sektor scheint zu folgen, in %1.</translation>
    </message>
    <message>
        <source>The same sector stands twice, in %1 and %2.</source>
        <translation>Derselbe Sektor steht zweimal da, in %1 und %2.</translation>
    </message>
    <message>
        <source>By its label, %1 belongs with %2, but it is paired with %3.</source>
        <translation>Der Beschriftung nach gehört %1 zu %2, ist aber %3 zugeordnet.</translation>
    </message>
    <message>
        <source>The rows and the columns have no labels in common.</source>
        <translation>Zeilen und Spalten haben keine gemeinsamen Beschriftungen.</translation>
    </message>
    <message>
        <source>The labels of the rows and the columns agree.</source>
        <translation>Die Beschriftungen der Zeilen und Spalten stimmen überein.</translation>
    </message>
    <message>
        <source>Cell %1 holds %2, which is not a finite number. If it marks a cell that is to count as zero, give it under “Count as zero”, or with --blank.</source>
        <translation>Zelle %1 enthält %2, keine endliche Zahl. Soll dieses Zeichen als null zählen, geben Sie es unter „Als null zählen“ an, oder mit --blank.</translation>
    </message>
    <message>
        <source>Total output was taken as the sum of each sector’s costs and value added.</source>
        <translation>Als Produktionswert wurde die Summe aus Kosten und Wertschöpfung jedes Sektors genommen.</translation>
    </message>
    <message>
        <source>The table is printed on several pages, which were joined.</source>
        <translation>Die Tabelle ist auf mehrere Seiten verteilt, die zusammengefügt wurden.</translation>
    </message>
    <message numerus="yes">
        <source>Another reading has %n sector(s), and no totals settle which is right. It was turned down for this reason: %1</source>
        <translation>
            <numerusform>Eine andere Lesart hat %n Sektor, und keine Summen entscheiden, welche stimmt. Sie wurde aus diesem Grund verworfen: %1</numerusform>
            <numerusform>Eine andere Lesart hat %n Sektoren, und keine Summen entscheiden, welche stimmt. Sie wurde aus diesem Grund verworfen: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>The file unpacks to %1 MB, and the limit for a file of its size is %2 MB.</source>
        <translation>Die Datei ist entpackt %1 MB groß; die Grenze für eine Datei ihrer Größe liegt bei %2 MB.</translation>
    </message>
    <message>
        <source>The file unpacks to more than %1 MB, which is the limit for a file of its size.</source>
        <translation>Die Datei ist entpackt größer als %1 MB; das ist die Grenze für eine Datei ihrer Größe.</translation>
    </message>
    <message>
        <source>%1 in the archive was not read. %2</source>
        <translation>%1 im Archiv wurde nicht gelesen. %2</translation>
    </message>
    <message>
        <source>The labels were taken, line by line, from %1: the only list of %2 labels beside the numbers.</source>
        <translation>Die Beschriftungen wurden Zeile für Zeile aus %1 übernommen, der einzigen Liste mit %2 Beschriftungen neben den Zahlen.</translation>
    </message>
    <message>
        <source>No labels were taken from other files, as several would fit: %1.</source>
        <translation>Aus anderen Dateien wurden keine Beschriftungen übernommen, da mehrere passen würden: %1.</translation>
    </message>
    <message>
        <source>The file is packed more than %1 times over, which is the limit.</source>
        <translation>Die Datei ist mehr als %1-mal ineinander gepackt; das ist die Grenze.</translation>
    </message>
    <message>
        <source>No file in the archive holds a table: %1.</source>
        <translation>Keine Datei im Archiv enthält eine Tabelle: %1.</translation>
    </message>
    <message>
        <source>Further files in the archive that were not read: %1.</source>
        <translation>Weitere Dateien im Archiv, die nicht gelesen wurden: %1.</translation>
    </message>
    <message>
        <source>Files in the archive that hold no table: %1.</source>
        <translation>Dateien im Archiv, die keine Tabelle enthalten: %1.</translation>
    </message>
    <message>
        <source>Cells that hold %1 and count as zero: %2.</source>
        <translation>Zellen, die %1 enthalten und als null zählen: %2.</translation>
    </message>
    <message>
        <source>No cell holds %1, which was to count as zero.</source>
        <translation>Keine Zelle enthält %1, das als null zählen sollte.</translation>
    </message>
    <message>
        <source>The file is packed with %1. Unpack it, and open the table inside.</source>
        <translation>Die Datei ist mit %1 gepackt. Entpacken Sie sie und öffnen Sie die Tabelle darin.</translation>
    </message>
    <message>
        <source>This is a data file of %1, which Triangulum does not read. In %1, save the table as CSV: %2</source>
        <translation>Dies ist eine Datendatei von %1, die Triangulum nicht liest. Speichern Sie die Tabelle in %1 als CSV: %2</translation>
    </message>
    <message>
        <source>The file is packed with %1, and is damaged or cut short.</source>
        <translation>Die Datei ist mit %1 gepackt und beschädigt oder abgeschnitten.</translation>
    </message>
    <message>
        <source>Numbers that merged cells hide were not read: %1.</source>
        <translation>Zahlen, die von verbundenen Zellen verdeckt werden, wurden nicht gelesen: %1.</translation>
    </message>
    <message>
        <source>Every formula in the workbook stores 0, so it may never have been calculated. Recalculate it in a spreadsheet program, and save it.</source>
        <translation>Jede Formel der Arbeitsmappe speichert 0; sie wurde also vielleicht nie berechnet. Berechnen Sie sie in einer Tabellenkalkulation neu und speichern Sie sie.</translation>
    </message>
    <message>
        <source>The workbook was saved before its formulas were recalculated, so their results may be stale. Recalculate it in a spreadsheet program, and save it.</source>
        <translation>Die Arbeitsmappe wurde vor der Neuberechnung ihrer Formeln gespeichert; deren Ergebnisse können veraltet sein. Berechnen Sie sie in einer Tabellenkalkulation neu und speichern Sie sie.</translation>
    </message>
    <message>
        <source>The file is damaged or cut short: its list of contents cannot be read.</source>
        <translation>Die Datei ist beschädigt oder abgeschnitten: Ihr Inhaltsverzeichnis ist nicht lesbar.</translation>
    </message>
    <message>
        <source>The workbook is damaged: its part %1 is cut short.</source>
        <translation>Die Arbeitsmappe ist beschädigt: Ihr Teil %1 ist abgeschnitten.</translation>
    </message>
    <message>
        <source>It is damaged, has a password, or is packed by an unusual method. Unpack it with another program.</source>
        <translation>Die Datei ist beschädigt, hat ein Kennwort oder ist mit einem unüblichen Verfahren gepackt. Entpacken Sie sie mit einem anderen Programm.</translation>
    </message>
    <message>
        <source>%1 of %2 products by %3 industries, from cells %4</source>
        <translation>%1 mit %2 Gütern und %3 Wirtschaftsbereichen, aus den Zellen %4</translation>
    </message>
    <message>
        <source>%1 of %2 products by %3 industries, from cells %4 of sheet %5</source>
        <translation>%1 mit %2 Gütern und %3 Wirtschaftsbereichen, aus den Zellen %4 des Blatts %5</translation>
    </message>
    <message>
        <source>Rows %1 and %2 give the same flow, and no field tells them apart. To take their sum, tick “Add up repeated records”, or give --add-repeats.</source>
        <translation>Die Zeilen %1 und %2 nennen dieselbe Lieferung, und kein Feld unterscheidet sie. Für ihre Summe wählen Sie „Wiederholte Datensätze addieren“ oder --add-repeats.</translation>
    </message>
    <message>
        <source>These only buy or only sell, and were taken for sectors: %1.</source>
        <translation>Diese kaufen nur oder verkaufen nur und wurden als Sektoren genommen: %1.</translation>
    </message>
    <message>
        <source>Records that were added to an earlier one of the same flow: %1.</source>
        <translation>Datensätze, die zu einem früheren derselben Lieferung addiert wurden: %1.</translation>
    </message>
    <message>
        <source>Count &amp;as zero</source>
        <translation>&amp;Als null zählen</translation>
    </message>
    <message>
        <source>Count cells with this text, such as [c], as zero. It may be given several times.</source>
        <translation>Zellen mit diesem Text, etwa [c], als null zählen. Kann mehrfach angegeben werden.</translation>
    </message>
    <message>
        <source>&amp;Add up repeated records</source>
        <translation>&amp;Wiederholte Datensätze addieren</translation>
    </message>
    <message>
        <source>In a list, add up records that give the same flow.</source>
        <translation>In einer Liste Datensätze addieren, die dieselbe Lieferung nennen.</translation>
    </message>
    <message>
        <source>It is unclear which cells are the flows between sectors: the numbers in %1 make %2 rows and %3 columns, and no labels or totals mark them out. If the file is not cut short, give the range of the flows, or of the products by industries.</source>
        <translation>Es ist unklar, welche Zellen die Lieferungen zwischen den Sektoren sind: Die Zahlen in %1 bilden %2 Zeilen und %3 Spalten, und weder Beschriftungen noch Summen grenzen sie ab. Ist die Datei nicht abgeschnitten, geben Sie den Bereich der Lieferungen an, oder den der Güter nach Wirtschaftsbereichen.</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>The file contradicts this reading.</source>
        <translation>Die Datei widerspricht dieser Lesart.</translation>
    </message>
    <message numerus="yes">
        <source>The file’s totals confirm these %n sector(s).</source>
        <translation>
            <numerusform>Die Summen der Datei bestätigen diesen %n Sektor.</numerusform>
            <numerusform>Die Summen der Datei bestätigen diese %n Sektoren.</numerusform>
        </translation>
    </message>
    <message>
        <source>This reading has not been checked against the file’s totals.</source>
        <translation>Diese Lesart wurde nicht an den Summen der Datei geprüft.</translation>
    </message>
    <message>
        <source>The file has too few totals to confirm where the sectors end.</source>
        <translation>Die Datei hat zu wenige Summen, um zu bestätigen, wo die Sektoren enden.</translation>
    </message>
    <message>
        <source>use table</source>
        <translation>Verwendungstabelle</translation>
    </message>
    <message>
        <source>imported flows</source>
        <translation>importierte Lieferungen</translation>
    </message>
    <message>
        <source>coefficients</source>
        <translation>Koeffizienten</translation>
    </message>
    <message>
        <source>social accounting matrix</source>
        <translation>Sozialrechnungsmatrix</translation>
    </message>
    <message>
        <source>supply table</source>
        <translation>Aufkommenstabelle</translation>
    </message>
    <message>
        <source>inverse matrix</source>
        <translation>inverse Matrix</translation>
    </message>
    <message>
        <source>margins or taxes</source>
        <translation>Spannen oder Steuern</translation>
    </message>
    <message>
        <source>final demand</source>
        <translation>letzte Verwendung</translation>
    </message>
    <message>
        <source>no flows</source>
        <translation>keine Lieferungen</translation>
    </message>
    <message>
        <source>This seems to be a supply table, which shows who makes each product and not who buys it.</source>
        <translation>Dies scheint eine Aufkommenstabelle zu sein: Sie zeigt, wer jedes Gut herstellt, nicht wer es kauft.</translation>
    </message>
    <message>
        <source>This seems to be an inverse or another derived matrix, not the flows themselves.</source>
        <translation>Dies scheint eine Inverse oder eine andere abgeleitete Matrix zu sein, nicht die Lieferungen selbst.</translation>
    </message>
    <message>
        <source>This seems to be a table of margins or taxes, not of the flows themselves.</source>
        <translation>Dies scheint eine Tabelle der Spannen oder Steuern zu sein, nicht der Lieferungen selbst.</translation>
    </message>
    <message>
        <source>These columns seem to be final demand, not sectors.</source>
        <translation>Diese Spalten scheinen letzte Verwendung zu sein, keine Sektoren.</translation>
    </message>
    <message>
        <source>These cells hold no flows between sectors.</source>
        <translation>Diese Zellen enthalten keine Lieferungen zwischen Sektoren.</translation>
    </message>
    <message>
        <source>--%1 applies only with --%2.</source>
        <translation>--%1 gilt nur zusammen mit --%2.</translation>
    </message>
    <message>
        <source>For each table, and again for each analysis. The default is 60.</source>
        <translation>Für jede Tabelle und erneut für jede Analyse. Standard ist 60.</translation>
    </message>
    <message>
        <source>The sectors with most firm reversals:</source>
        <translation>Die Sektoren mit den meisten robusten Platzwechseln:</translation>
    </message>
    <message>
        <source>%1: from rank %2 to rank %3</source>
        <translation>%1: von Rang %2 auf Rang %3</translation>
    </message>
    <message>
        <source>Sectors without flows count towards τ and ρ here, though they may stand anywhere. --drop-empty leaves them out.</source>
        <translation>Sektoren ohne Lieferungen gehen hier in τ und ρ ein, obwohl sie überall stehen können. --drop-empty lässt sie aus.</translation>
    </message>
    <message>
        <source>The codes of these tables give no common sectors. Group their sectors in the window, or give --group a concordance that names the sectors of all of them.</source>
        <translation>Aus den Codes dieser Tabellen ergeben sich keine gemeinsamen Sektoren. Gruppieren Sie ihre Sektoren im Fenster, oder geben Sie mit --group eine Konkordanz an, die die Sektoren aller Tabellen nennt.</translation>
    </message>
    <message>
        <source>--common-sectors adds the tables up to sectors that they share.</source>
        <translation>--common-sectors fasst die Tabellen zu gemeinsamen Sektoren zusammen.</translation>
    </message>
    <message>
        <source>A supply or use table cannot be triangulated by itself.</source>
        <translation>Eine Aufkommens- oder Verwendungstabelle lässt sich nicht für sich allein triangulieren.</translation>
    </message>
    <message>
        <source>Name the use table with --table, and the supply table with --supply.</source>
        <translation>Geben Sie die Verwendungstabelle mit --table an und die Aufkommenstabelle mit --supply.</translation>
    </message>
    <message>
        <source>--supply needs a use table, and none was found in %1.</source>
        <translation>--supply braucht eine Verwendungstabelle, doch in %1 wurde keine gefunden.</translation>
    </message>
    <message>
        <source>%1 has no use table %2. Its use tables are:</source>
        <translation>%1 hat keine Verwendungstabelle %2. Vorhanden sind:</translation>
    </message>
    <message>
        <source>--supply makes a symmetric table of it.</source>
        <translation>--supply macht daraus eine symmetrische Tabelle.</translation>
    </message>
    <message>
        <source>%1 (no flows, or next to none: it may stand anywhere)</source>
        <translation>%1 (keine oder fast keine Lieferungen: kann überall stehen)</translation>
    </message>
    <message>
        <source>%1 has no supply table %2. Its tables are:</source>
        <translation>%1 hat keine Aufkommenstabelle %2. Vorhanden sind diese Tabellen:</translation>
    </message>
    <message>
        <source>--%1 can be given only once.</source>
        <translation>--%1 darf nur einmal angegeben werden.</translation>
    </message>
    <message>
        <source>--%1 %2 does not name one table that goes with %3. Choose one, as FILE:ID:</source>
        <translation>--%1 %2 bezeichnet nicht genau eine Tabelle, die zu %3 passt. Wählen Sie eine, als FILE:ID:</translation>
    </message>
    <message>
        <source>Firm Reversals</source>
        <translation>Robuste Platzwechsel</translation>
    </message>
    <message>
        <source>Linearity Lost</source>
        <translation>Verlust an Linearität</translation>
    </message>
    <message>
        <source>Distribution of Ranks</source>
        <translation>Verteilung der Ränge</translation>
    </message>
    <message>
        <source>Tied Ranks</source>
        <translation>Ränge im Gleichstand</translation>
    </message>
    <message>
        <source>Preparation</source>
        <translation>Aufbereitung</translation>
    </message>
    <message>
        <source>Empty sectors</source>
        <translation>Leere Sektoren</translation>
    </message>
    <message>
        <source>Likely ranks</source>
        <translation>Wahrscheinliche Ränge</translation>
    </message>
    <message>
        <source>Ties</source>
        <translation>Gleichstände</translation>
    </message>
    <message>
        <source>The file %1 was written beside this report.</source>
        <translation>Die Datei %1 wurde neben diesem Bericht gespeichert.</translation>
    </message>
    <message>
        <source>How firm the ranks are</source>
        <translation>Wie robust die Ränge sind</translation>
    </message>
    <message>
        <source>Firm reversals need the best ordering of each table, and draws for each at the same uncertainty.</source>
        <translation>Robuste Platzwechsel erfordern die beste Reihenfolge jeder Tabelle und für jede Tabelle Ziehungen mit derselben Unsicherheit.</translation>
    </message>
    <message>
        <source>No sector has flows to or from another, so none has a rank.</source>
        <translation>Kein Sektor liefert an einen anderen oder bezieht von ihm; daher hat keiner einen Rang.</translation>
    </message>
    <message>
        <source>No draw was finished.</source>
        <translation>Keine Ziehung wurde abgeschlossen.</translation>
    </message>
    <message>
        <source>The darker a cell, the more draws give the sector that rank. The line spans nine draws of ten, and the dot is its rank here.</source>
        <translation>Je dunkler eine Zelle, desto mehr Ziehungen geben dem Sektor diesen Rang. Die Linie umfasst neun von zehn Ziehungen, und der Punkt ist sein Rang hier.</translation>
    </message>
    <message>
        <source>No totals confirm which lines are products and industries. By their labels, the products end with %1 and the industries with %2.</source>
        <translation>Keine Summen bestätigen, welche Zeilen und Spalten Güter und Wirtschaftsbereiche sind. Nach den Beschriftungen enden die Güter mit %1 und die Wirtschaftsbereiche mit %2.</translation>
    </message>
    <message>
        <source>There is no square table here, only products by industries: %1. Make a symmetric table from a use table and its supply table.</source>
        <translation>Hier gibt es keine quadratische Tabelle, nur Güter nach Wirtschaftsbereichen: %1. Erstellen Sie aus einer Verwendungstabelle und ihrer Aufkommenstabelle eine symmetrische Tabelle.</translation>
    </message>
    <message>
        <source>Not taken as products or industries: %1.</source>
        <translation>Nicht als Güter oder Wirtschaftsbereiche übernommen: %1.</translation>
    </message>
    <message>
        <source>The sectors&apos; codes (%1) are not those of ISIC Rev. 4 or NACE Rev. 2. Add them up by a concordance instead.</source>
        <translation>Die Codes der Sektoren (%1) sind nicht die der ISIC Rev. 4 oder NACE Rev. 2. Fassen Sie sie stattdessen mit einer Konkordanz zusammen.</translation>
    </message>
    <message>
        <source>These sectors have no code of ISIC Rev. 4 or NACE Rev. 2, and stay as they are: %1.</source>
        <translation>Diese Sektoren haben keinen Code der ISIC Rev. 4 oder NACE Rev. 2 und bleiben, wie sie sind: %1.</translation>
    </message>
    <message>
        <source>%1 (part %2)</source>
        <translation>%1 (Teil %2)</translation>
    </message>
    <message>
        <source>The concordance seems to be for another table: its column %1 names %2 of the %3 sectors. It lacks %4.</source>
        <translation>Die Konkordanz scheint zu einer anderen Tabelle zu gehören: Ihre Spalte %1 nennt %2 der %3 Sektoren. Es fehlen: %4.</translation>
    </message>
    <message>
        <source>The concordance puts %1 into two groups: %2 in line %3, and %4 in line %5.</source>
        <translation>Die Konkordanz ordnet %1 zwei Gruppen zu: %2 in Zeile %3 und %4 in Zeile %5.</translation>
    </message>
    <message>
        <source>The concordance gives no group for these, so each stays on its own: %1.</source>
        <translation>Für diese nennt die Konkordanz keine Gruppe; sie bleiben daher einzeln: %1.</translation>
    </message>
    <message>
        <source>The sectors were looked up in the column %1, though these name as many: %2.</source>
        <translation>Die Sektoren wurden in der Spalte %1 gesucht, obwohl diese ebenso viele nennen: %2.</translation>
    </message>
    <message>
        <source>The file gives %1 two names: %2 in line %3, and %4 in line %5.</source>
        <translation>Die Datei gibt %1 zwei Namen: %2 in Zeile %3 und %4 in Zeile %5.</translation>
    </message>
    <message>
        <source>The concordance names the sectors in the column %1, but gives nothing for them.</source>
        <translation>Die Konkordanz nennt die Sektoren in der Spalte %1, ordnet ihnen aber nichts zu.</translation>
    </message>
    <message>
        <source>Several columns of the concordance could be the groups: %1. Choose one, in the dialog or with --group-to.</source>
        <translation>Mehrere Spalten der Konkordanz könnten die Gruppen sein: %1. Wählen Sie eine, im Dialog oder mit --group-to.</translation>
    </message>
    <message>
        <source>The column %1 of the concordance is blank for all the sectors.</source>
        <translation>Die Spalte %1 der Konkordanz ist für alle Sektoren leer.</translation>
    </message>
    <message>
        <source>Several columns could be the new names: %1. Keep one of them beside the codes.</source>
        <translation>Mehrere Spalten könnten die neuen Namen sein: %1. Behalten Sie neben den Codes nur eine davon.</translation>
    </message>
    <message>
        <source>The file is too large for a concordance. Save the columns of the sectors and of their groups in a file of their own.</source>
        <translation>Die Datei ist zu groß für eine Konkordanz. Speichern Sie die Spalten der Sektoren und ihrer Gruppen in einer eigenen Datei.</translation>
    </message>
    <message>
        <source>A concordance needs a line for each sector, with two columns at least: the sector, and its group or its new name. The file has no such line.</source>
        <translation>Eine Konkordanz braucht für jeden Sektor eine Zeile mit mindestens zwei Spalten: den Sektor und seine Gruppe oder seinen neuen Namen. Die Datei hat keine solche Zeile.</translation>
    </message>
    <message>
        <source>The concordance has no column %1. Its columns are %2.</source>
        <translation>Die Konkordanz hat keine Spalte %1. Ihre Spalten sind %2.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <comment>the first and last of several activities</comment>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>No supply table was found in %1.</source>
        <translation>In %1 wurde keine Aufkommenstabelle gefunden.</translation>
    </message>
    <message>
        <source>The cells of %1 were not recognised as products by industries.</source>
        <translation>Die Zellen von %1 wurden nicht als Güter nach Wirtschaftsbereichen erkannt.</translation>
    </message>
    <message>
        <source>%1 goes with %2, but no table of the same kind was found for the year of %3. Prepare that table by itself.</source>
        <translation>%1 gehört zu %2, doch für das Jahr von %3 wurde keine Tabelle derselben Art gefunden. Bereiten Sie diese Tabelle einzeln auf.</translation>
    </message>
    <message>
        <source>%1 is a use table. It needs its supply table first.</source>
        <translation>%1 ist eine Verwendungstabelle. Sie braucht zuerst ihre Aufkommenstabelle.</translation>
    </message>
    <message>
        <source>You have renamed sectors.</source>
        <translation>Sie haben Sektoren umbenannt.</translation>
    </message>
    <message>
        <source>%1 of the flow between sectors now lies within a group, and no longer counts.</source>
        <translation>%1 der Lieferungen zwischen Sektoren liegen nun innerhalb einer Gruppe und zählen nicht mehr.</translation>
    </message>
    <message numerus="yes">
        <source>%n group(s)</source>
        <translation>
            <numerusform>%n Gruppe</numerusform>
            <numerusform>%n Gruppen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added up to %n group(s) of your own.</source>
        <translation>
            <numerusform>Zu %n eigenen Gruppe zusammengefasst.</numerusform>
            <numerusform>Zu %n eigenen Gruppen zusammengefasst.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added up to %n group(s) by %1, from its column %2 to its column %3.</source>
        <translation>
            <numerusform>Nach %1 zu %n Gruppe zusammengefasst, von Spalte %2 zu Spalte %3.</numerusform>
            <numerusform>Nach %1 zu %n Gruppen zusammengefasst, von Spalte %2 zu Spalte %3.</numerusform>
        </translation>
    </message>
    <message>
        <source>common sectors</source>
        <translation>gemeinsame Sektoren</translation>
    </message>
    <message numerus="yes">
        <source>Added up to %n sector(s), to match the tables that it is compared with.</source>
        <translation>
            <numerusform>Zu %n Sektor zusammengefasst, passend zu den verglichenen Tabellen.</numerusform>
            <numerusform>Zu %n Sektoren zusammengefasst, passend zu den verglichenen Tabellen.</numerusform>
        </translation>
    </message>
    <message>
        <source>by section</source>
        <translation>nach Abschnitten</translation>
    </message>
    <message>
        <source>by division</source>
        <translation>nach Abteilungen</translation>
    </message>
    <message numerus="yes">
        <source>Added up to %n section(s) of ISIC Rev. 4 and NACE Rev. 2.</source>
        <translation>
            <numerusform>Zu %n Abschnitt der ISIC Rev. 4 und NACE Rev. 2 zusammengefasst.</numerusform>
            <numerusform>Zu %n Abschnitten der ISIC Rev. 4 und NACE Rev. 2 zusammengefasst.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added up to %n division(s) of ISIC Rev. 4 and NACE Rev. 2.</source>
        <translation>
            <numerusform>Zu %n Abteilung der ISIC Rev. 4 und NACE Rev. 2 zusammengefasst.</numerusform>
            <numerusform>Zu %n Abteilungen der ISIC Rev. 4 und NACE Rev. 2 zusammengefasst.</numerusform>
        </translation>
    </message>
    <message>
        <source>Blocks need groups: regions, sectors, a concordance or a classification.</source>
        <translation>Blöcke brauchen Gruppen: Regionen, Sektoren, eine Konkordanz oder eine Klassifikation.</translation>
    </message>
    <message>
        <source>blocks, %1</source>
        <translation>Blöcke, %1</translation>
    </message>
    <message numerus="yes">
        <source>The sectors are kept, and ordered in %n block(s): %1.</source>
        <translation>
            <numerusform>Die Sektoren bleiben erhalten und werden in %n Block geordnet: %1.</numerusform>
            <numerusform>Die Sektoren bleiben erhalten und werden in %n Blöcken geordnet: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Add up by a concordance, which gives a group for each sector or region.</source>
        <translation>Nach einer Konkordanz zusammenfassen, die jedem Sektor oder jeder Region eine Gruppe zuordnet.</translation>
    </message>
    <message>
        <source>With --group: the column of the sectors, if it is not plain.</source>
        <translation>Mit --group: die Spalte der Sektoren, falls sie nicht eindeutig ist.</translation>
    </message>
    <message>
        <source>With --group: the column of the groups, if it is not plain.</source>
        <translation>Mit --group: die Spalte der Gruppen, falls sie nicht eindeutig ist.</translation>
    </message>
    <message>
        <source>Add up by the sectors’ ISIC Rev. 4 or NACE Rev. 2 codes, to sections or divisions.</source>
        <translation>Nach den Codes der ISIC Rev. 4 oder NACE Rev. 2 zusammenfassen: sections (Abschnitte) oder divisions (Abteilungen).</translation>
    </message>
    <message>
        <source>With --by, --group or --classification: keep the sectors, and find the best ordering in which each group stands together.</source>
        <translation>Mit --by, --group oder --classification: die Sektoren behalten und die beste Reihenfolge finden, in der jede Gruppe beisammensteht.</translation>
    </message>
    <message>
        <source>Add up each table to the finest sectors that all of them have.</source>
        <translation>Jede Tabelle zu den feinsten Sektoren zusammenfassen, die alle gemeinsam haben.</translation>
    </message>
    <message>
        <source>%1 and %2 must have the same sectors. Only one of them has: %3.</source>
        <translation>%1 und %2 müssen dieselben Sektoren haben. Nur in einer von beiden: %3.</translation>
    </message>
    <message>
        <source>The two tables state different units: %1 and %2.</source>
        <translation>Die beiden Tabellen nennen verschiedene Einheiten: %1 und %2.</translation>
    </message>
    <message>
        <source>The subtraction leaves large negative flows, so %1 is not a part of this table.</source>
        <translation>Die Subtraktion hinterlässt große negative Lieferungen; %1 ist also kein Teil dieser Tabelle.</translation>
    </message>
    <message>
        <source>plus %1</source>
        <translation>plus %1</translation>
    </message>
    <message>
        <source>Added the flows of %1.</source>
        <translation>Die Lieferungen von %1 wurden addiert.</translation>
    </message>
    <message>
        <source>minus %1</source>
        <translation>minus %1</translation>
    </message>
    <message>
        <source>Subtracted the flows of %1.</source>
        <translation>Die Lieferungen von %1 wurden subtrahiert.</translation>
    </message>
    <message>
        <source>Add a table with the same sectors, such as the imported flows. May be repeated.</source>
        <translation>Eine Tabelle mit denselben Sektoren addieren, etwa die importierten Lieferungen. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>Subtract a table with the same sectors. May be repeated.</source>
        <translation>Eine Tabelle mit denselben Sektoren subtrahieren. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>%1 has no regions: it is the table of one economy.</source>
        <translation>%1 hat keine Regionen: Es ist die Tabelle einer einzelnen Volkswirtschaft.</translation>
    </message>
    <message>
        <source>%1 has no region %2. Its regions are: %3.</source>
        <translation>%1 hat keine Region %2. Vorhanden sind: %3.</translation>
    </message>
    <message>
        <source>%1 with imports</source>
        <translation>%1 mit Importen</translation>
    </message>
    <message>
        <source>Took the domestic flows of %1. Its imports, %2 of what its sectors buy, are left out.</source>
        <translation>Die inländischen Lieferungen von %1 wurden übernommen. Die Importe, %2 der Käufe der dortigen Sektoren, sind ausgelassen.</translation>
    </message>
    <message>
        <source>Took the flows of %1, with its imports added by product.</source>
        <translation>Die Lieferungen von %1 wurden übernommen, die Importe nach Gütern addiert.</translation>
    </message>
    <message>
        <source>Imports from sectors that it lacks, %1 of what its sectors buy, are left out.</source>
        <translation>Importe aus Sektoren, die es dort nicht gibt, %1 der Käufe der dortigen Sektoren, sind ausgelassen.</translation>
    </message>
    <message>
        <source>by sector</source>
        <translation>nach Sektoren</translation>
    </message>
    <message numerus="yes">
        <source>Added up the regions, to %n sector(s).</source>
        <translation>
            <numerusform>Die Regionen wurden zu %n Sektor zusammengefasst.</numerusform>
            <numerusform>Die Regionen wurden zu %n Sektoren zusammengefasst.</numerusform>
        </translation>
    </message>
    <message>
        <source>by region</source>
        <translation>nach Regionen</translation>
    </message>
    <message numerus="yes">
        <source>Added up the sectors, to %n region(s).</source>
        <translation>
            <numerusform>Die Sektoren wurden zu %n Region zusammengefasst.</numerusform>
            <numerusform>Die Sektoren wurden zu %n Regionen zusammengefasst.</numerusform>
        </translation>
    </message>
    <message>
        <source>Take one region of a table with several: its domestic flows.</source>
        <translation>Aus einer Tabelle mit mehreren Regionen eine herausnehmen: ihre inländischen Lieferungen.</translation>
    </message>
    <message>
        <source>With --region: add its imports, by product.</source>
        <translation>Mit --region: ihre Importe nach Gütern addieren.</translation>
    </message>
    <message>
        <source>Add up a table with several regions, by region or by sector.</source>
        <translation>Eine Tabelle mit mehreren Regionen zusammenfassen: region (nach Regionen) oder sector (nach Sektoren).</translation>
    </message>
    <message>
        <source>No sector is empty.</source>
        <translation>Kein Sektor ist leer.</translation>
    </message>
    <message>
        <source>without empty sectors</source>
        <translation>ohne leere Sektoren</translation>
    </message>
    <message>
        <source>Left out, as they have no flows to or from other sectors, or next to none: %1.</source>
        <translation>Ausgelassen, da sie keine oder fast keine Lieferungen an andere oder von anderen Sektoren haben: %1.</translation>
    </message>
    <message numerus="yes">
        <source>Gave new names to %n sector(s).</source>
        <translation>
            <numerusform>%n Sektor hat einen neuen Namen erhalten.</numerusform>
            <numerusform>%n Sektoren haben neue Namen erhalten.</numerusform>
        </translation>
    </message>
    <message>
        <source>These keep theirs: %1.</source>
        <translation>Diese behalten ihren Namen: %1.</translation>
    </message>
    <message>
        <source>Leave out sectors that have no flows to or from others, or next to none.</source>
        <translation>Sektoren auslassen, die keine oder fast keine Lieferungen an andere oder von anderen haben.</translation>
    </message>
    <message>
        <source>New names for the sectors: a file with a column of codes and a column of names.</source>
        <translation>Neue Namen für die Sektoren: eine Datei mit einer Spalte für Codes und einer für Namen.</translation>
    </message>
    <message>
        <source>A supply table needs a use table to go with it, and %1 is none.</source>
        <translation>Zu einer Aufkommenstabelle gehört eine Verwendungstabelle, und %1 ist keine.</translation>
    </message>
    <message>
        <source>product by product</source>
        <translation>Güter × Güter</translation>
    </message>
    <message>
        <source>industry by industry</source>
        <translation>Wirtschaftsbereiche × Wirtschaftsbereiche</translation>
    </message>
    <message>
        <source>Made product by product (Eurostat’s model B) with the supply table %1.</source>
        <translation>Als Tabelle Güter × Güter (Eurostat-Modell B) mit der Aufkommenstabelle %1 erstellt.</translation>
    </message>
    <message>
        <source>Made industry by industry (Eurostat’s model D) with the supply table %1.</source>
        <translation>Als Tabelle Wirtschaftsbereiche × Wirtschaftsbereiche (Eurostat-Modell D) mit der Aufkommenstabelle %1 erstellt.</translation>
    </message>
    <message>
        <source>%1 of the use is lost, as these industries make nothing: %2.</source>
        <translation>%1 der Verwendung gehen verloren, da diese Wirtschaftsbereiche nichts herstellen: %2.</translation>
    </message>
    <message>
        <source>%1 of the use is lost, as nobody makes these products at home: %2.</source>
        <translation>%1 der Verwendung gehen verloren, da niemand diese Güter im Inland herstellt: %2.</translation>
    </message>
    <message>
        <source>Make a symmetric table from the use table and this supply table. REF is ID (in the same file), FILE or FILE:ID.</source>
        <translation>Aus der Verwendungstabelle und dieser Aufkommenstabelle eine symmetrische Tabelle erstellen. REF ist ID (in derselben Datei), FILE oder FILE:ID.</translation>
    </message>
    <message>
        <source>With --supply: industry (by industry, the default) or product (by product).</source>
        <translation>Mit --supply: industry (nach Wirtschaftsbereichen, Standard) oder product (nach Gütern).</translation>
    </message>
    <message>
        <source>Only the use table has these products: %1.</source>
        <translation>Nur die Verwendungstabelle hat diese Güter: %1.</translation>
    </message>
    <message>
        <source>Only the use table has these industries: %1.</source>
        <translation>Nur die Verwendungstabelle hat diese Wirtschaftsbereiche: %1.</translation>
    </message>
    <message>
        <source>Only the supply table has these products: %1.</source>
        <translation>Nur die Aufkommenstabelle hat diese Güter: %1.</translation>
    </message>
    <message>
        <source>Only the supply table has these industries: %1.</source>
        <translation>Nur die Aufkommenstabelle hat diese Wirtschaftsbereiche: %1.</translation>
    </message>
    <message>
        <source>The %1 products of the use table are not the %2 of the supply table.</source>
        <translation>Die %1 Güter der Verwendungstabelle sind nicht die %2 der Aufkommenstabelle.</translation>
    </message>
    <message>
        <source>The %1 industries of the use table are not the %2 of the supply table.</source>
        <translation>Die %1 Wirtschaftsbereiche der Verwendungstabelle sind nicht die %2 der Aufkommenstabelle.</translation>
    </message>
    <message>
        <source>One of the tables does not label its products, so they were paired by position.</source>
        <translation>Eine der Tabellen beschriftet ihre Güter nicht; sie wurden daher nach ihrer Position zugeordnet.</translation>
    </message>
    <message>
        <source>One of the tables does not label its industries, so they were paired by position.</source>
        <translation>Eine der Tabellen beschriftet ihre Wirtschaftsbereiche nicht; sie wurden daher nach ihrer Position zugeordnet.</translation>
    </message>
    <message>
        <source>These were paired, though the use and the supply table name them differently: %1.</source>
        <translation>Diese wurden einander zugeordnet, obwohl Verwendungs- und Aufkommenstabelle sie verschieden benennen: %1.</translation>
    </message>
    <message>
        <source>The supply table holds the same numbers as the use table. Choose another.</source>
        <translation>Die Aufkommenstabelle enthält dieselben Zahlen wie die Verwendungstabelle. Wählen Sie eine andere.</translation>
    </message>
    <message>
        <source>These two tables cannot be a pair: the industries would use %1 to make %2. They may be in different units, or have changed places.</source>
        <translation>Diese beiden Tabellen können kein Paar sein: Die Wirtschaftsbereiche würden %1 verbrauchen, um %2 herzustellen. Vielleicht haben die Tabellen verschiedene Einheiten oder sind vertauscht.</translation>
    </message>
    <message>
        <source>The industries use %1 to make %2, which is unlikely. Check that the two tables are a pair, and in the same unit.</source>
        <translation>Die Wirtschaftsbereiche verbrauchen %1, um %2 herzustellen; das ist unwahrscheinlich. Prüfen Sie, ob die beiden Tabellen ein Paar sind und dieselbe Einheit haben.</translation>
    </message>
    <message>
        <source>%1 was taken as the use table, but seems to be a supply table.</source>
        <translation>%1 wurde als Verwendungstabelle genommen, scheint aber eine Aufkommenstabelle zu sein.</translation>
    </message>
    <message>
        <source>%1 was taken as the supply table, but seems to be a use table.</source>
        <translation>%1 wurde als Aufkommenstabelle genommen, scheint aber eine Verwendungstabelle zu sein.</translation>
    </message>
    <message>
        <source>The use table is in %1, and the supply table in %2.</source>
        <translation>Die Verwendungstabelle hat die Einheit %1, die Aufkommenstabelle %2.</translation>
    </message>
    <message>
        <source>The use table seems to be of %1, and the supply table of %2.</source>
        <translation>Die Verwendungstabelle scheint von %1 zu sein, die Aufkommenstabelle von %2.</translation>
    </message>
    <message>
        <source>In the supply table: %1</source>
        <translation>In der Aufkommenstabelle: %1</translation>
    </message>
    <message>
        <source>Kendall’s τ was %1 and is %2.</source>
        <translation>Kendalls τ war %1 und ist nun %2.</translation>
    </message>
    <message>
        <source>The mean of Kendall’s τ over all pairs of tables was %1 and is %2. From the first table to the last, τ was %3 and is %4.</source>
        <translation>Das Mittel von Kendalls τ über alle Tabellenpaare war %1 und ist nun %2. Von der ersten zur letzten Tabelle war τ %3 und ist nun %4.</translation>
    </message>
    <message>
        <source>Aligned, without a proof that no other optimal orderings agree more.</source>
        <translation>Angeglichen, ohne Beweis, dass keine anderen optimalen Reihenfolgen besser übereinstimmen.</translation>
    </message>
    <message>
        <source>Aligned: no other series of optimal orderings agrees more.</source>
        <translation>Angeglichen: Keine andere Reihe optimaler Reihenfolgen stimmt besser überein.</translation>
    </message>
    <message>
        <source>It cannot exceed %1.</source>
        <translation>Es kann %1 nicht übersteigen.</translation>
    </message>
    <message>
        <source>The mean cannot exceed %1.</source>
        <translation>Das Mittel kann %1 nicht übersteigen.</translation>
    </message>
    <message>
        <source>Sectors left out of these figures, as they have next to no flows in some table: %1.</source>
        <translation>In diesen Zahlen ausgelassene Sektoren, da sie in mindestens einer Tabelle fast keine Lieferungen haben: %1.</translation>
    </message>
    <message>
        <source>These figures count the sectors without flows too.</source>
        <translation>In diese Zahlen gehen auch die Sektoren ohne Lieferungen ein.</translation>
    </message>
    <message>
        <source>The table has no linearity, and so no baseline.</source>
        <translation>Die Tabelle hat keine Linearität und daher keinen Vergleichswert.</translation>
    </message>
    <message>
        <source>The ceiling, with every pair’s larger flow running forward, is %1.</source>
        <translation>Die Obergrenze, bei der die größere Lieferung jedes Paars vorwärts läuft, ist %1.</translation>
    </message>
    <message numerus="yes">
        <source>With each pair’s flows swapped at random, linearity is %1 on average, and %2 at the 95th percentile of %n draw(s). Those tables were ordered without a proof, so the true figures may be slightly higher.</source>
        <translation>
            <numerusform>Werden die Lieferungen jedes Paars zufällig vertauscht, beträgt die Linearität im Mittel %1 und am 95. Perzentil von %n Ziehung %2. Jene Tabellen wurden ohne Beweis geordnet, daher können die wahren Werte etwas höher sein.</numerusform>
            <numerusform>Werden die Lieferungen jedes Paars zufällig vertauscht, beträgt die Linearität im Mittel %1 und am 95. Perzentil von %n Ziehungen %2. Jene Tabellen wurden ohne Beweis geordnet, daher können die wahren Werte etwas höher sein.</numerusform>
        </translation>
    </message>
    <message>
        <source>Is This Linearity &amp;High?</source>
        <translation>Ist diese Linearität &amp;hoch?</translation>
    </message>
    <message>
        <source>Find how linear the table would be by chance, and how linear it could be at most.</source>
        <translation>Ermitteln, wie linear die Tabelle durch Zufall wäre und wie linear sie höchstens sein könnte.</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Vergleichswert</translation>
    </message>
    <message>
        <source>These tables have no linearity, and so no consensus.</source>
        <translation>Diese Tabellen haben keine Linearität und daher keinen Konsens.</translation>
    </message>
    <message>
        <source>The consensus has a mean linearity of %1, which no other ordering exceeds.</source>
        <translation>Der Konsens hat eine mittlere Linearität von %1, die keine andere Reihenfolge übertrifft.</translation>
    </message>
    <message>
        <source>The best consensus found has a mean linearity of %1. None can exceed %2.</source>
        <translation>Der beste gefundene Konsens hat eine mittlere Linearität von %1. Keiner kann %2 übersteigen.</translation>
    </message>
    <message>
        <source>Under it, a table loses %1 points on average. %2 loses most: %3 points.</source>
        <translation>Mit ihm verliert eine Tabelle im Mittel %1 Punkte. %2 verliert am meisten: %3 Punkte.</translation>
    </message>
    <message>
        <source>Under it, a table loses at least %1 points on average. %2 loses most: %3 points.</source>
        <translation>Mit ihm verliert eine Tabelle im Mittel mindestens %1 Punkte. %2 verliert am meisten: %3 Punkte.</translation>
    </message>
    <message>
        <source>A consensus needs two sectors at least that all the tables have.</source>
        <translation>Ein Konsens braucht mindestens zwei Sektoren, die alle Tabellen haben.</translation>
    </message>
    <message>
        <source>These figures are for the sectors that all the tables have.</source>
        <translation>Diese Zahlen gelten für die Sektoren, die alle Tabellen haben.</translation>
    </message>
    <message>
        <source>Consensus</source>
        <translation>Konsens</translation>
    </message>
    <message>
        <source>Find the one ordering with the largest mean linearity over all the tables, and what each loses under it.</source>
        <translation>Die eine Reihenfolge mit der größten mittleren Linearität über alle Tabellen finden, und was jede mit ihr verliert.</translation>
    </message>
    <message>
        <source>Find &amp;Ties</source>
        <translation>&amp;Gleichstände finden</translation>
    </message>
    <message>
        <source>These are all the ranks that tie for the optimum. They do not say how firm a rank is if the data are revised.</source>
        <translation>Dies sind alle Ränge, die im Optimum gleichauf liegen. Sie sagen nicht, wie robust ein Rang bei einer Revision der Daten ist.</translation>
    </message>
    <message>
        <source>Only one ordering is optimal. That does not say how firm a rank is if the data are revised.</source>
        <translation>Nur eine Reihenfolge ist optimal. Das sagt nicht, wie robust ein Rang bei einer Revision der Daten ist.</translation>
    </message>
    <message>
        <source>Each flow is uncertain by, in per cent</source>
        <translation>Unsicherheit jeder Lieferung, in Prozent</translation>
    </message>
    <message>
        <source>Tables to draw</source>
        <translation>Anzahl der Ziehungen</translation>
    </message>
    <message>
        <source>With --uncertainty: how many tables to draw. The default is 200.</source>
        <translation>Mit --uncertainty: wie viele Tabellen gezogen werden. Standard ist 200.</translation>
    </message>
    <message numerus="yes">
        <source>Each flow is taken to be uncertain by %1 %, in %n draw(s).</source>
        <translation>
            <numerusform>Für jede Lieferung wird eine Unsicherheit von %1&#xa0;% angenommen, in %n Ziehung.</numerusform>
            <numerusform>Für jede Lieferung wird eine Unsicherheit von %1&#xa0;% angenommen, in %n Ziehungen.</numerusform>
        </translation>
    </message>
    <message>
        <source>That is fewer than the %1 asked for.</source>
        <translation>Das sind weniger als die verlangten %1.</translation>
    </message>
    <message>
        <source>Draws that ended without a proof, which may make ranks look firmer than they are: %1.</source>
        <translation>Ziehungen, die ohne Beweis endeten und Ränge robuster erscheinen lassen können, als sie sind: %1.</translation>
    </message>
    <message>
        <source>%1 of the pairs of sectors are firm.</source>
        <translation>%1 der Sektorpaare sind robust.</translation>
    </message>
    <message>
        <source>Linearity is %1 to %2 in nine draws of ten.</source>
        <translation>Die Linearität liegt in neun von zehn Ziehungen zwischen %1 und %2.</translation>
    </message>
    <message>
        <source>Mean rank</source>
        <translation>Mittlerer Rang</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Rank, 5th percentile</source>
        <translation>Rang, 5. Perzentil</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>Rank, 95th percentile</source>
        <translation>Rang, 95. Perzentil</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>How &amp;Firm Are the Ranks…</source>
        <translation>Wie &amp;robust sind die Ränge…</translation>
    </message>
    <message>
        <source>Draw many tables in which each flow is off by about this many per cent, solve each, and see which ranks stay.</source>
        <translation>Viele Tabellen ziehen, in denen jede Lieferung um etwa so viele Prozent abweicht, jede lösen und sehen, welche Ränge bleiben.</translation>
    </message>
    <message>
        <source>Uncertainty</source>
        <translation>Unsicherheit</translation>
    </message>
    <message>
        <source>The constraints would split a block: %1 would have to come both before and after %2.</source>
        <translation>Die Vorgaben würden einen Block teilen: %1 müsste sowohl vor als auch nach %2 stehen.</translation>
    </message>
    <message>
        <source>Rename Table</source>
        <translation>Tabelle umbenennen</translation>
    </message>
    <message>
        <source>Rename Sector</source>
        <translation>Sektor umbenennen</translation>
    </message>
    <message numerus="yes">
        <source>If each flow is uncertain by %1 %, %n pair(s) of sectors firmly change places from the first table to the last.</source>
        <translation>
            <numerusform>Ist jede Lieferung um %1&#xa0;% unsicher, tauscht %n Sektorpaar von der ersten zur letzten Tabelle robust die Plätze.</numerusform>
            <numerusform>Ist jede Lieferung um %1&#xa0;% unsicher, tauschen %n Sektorpaare von der ersten zur letzten Tabelle robust die Plätze.</numerusform>
        </translation>
    </message>
    <message>
        <source>The sectors with most such reversals are in colour. A dotted move lies mostly within the uncertainty.</source>
        <translation>Die Sektoren mit den meisten solchen Platzwechseln sind farbig. Eine gepunktete Rangänderung liegt großteils innerhalb der Unsicherheit.</translation>
    </message>
    <message>
        <source>The largest moves are dashed. They are not tested, and a small revision of the data may undo them.</source>
        <translation>Die größten Rangänderungen sind gestrichelt. Sie sind nicht geprüft, und eine kleine Revision der Daten kann sie aufheben.</translation>
    </message>
    <message>
        <source>The largest movers are in colour.</source>
        <translation>Die Sektoren mit den größten Rangänderungen sind farbig.</translation>
    </message>
    <message numerus="yes">
        <source>best found in %n block(s), at most %1 from their optimum</source>
        <translation>
            <numerusform>beste gefundene in %n Block, höchstens %1 unter dessen Optimum</numerusform>
            <numerusform>beste gefundene in %n Blöcken, höchstens %1 unter deren Optimum</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>optimal in %n block(s), which cost %1</source>
        <translation>
            <numerusform>optimal in %n Block, der %1 kostet</numerusform>
            <numerusform>optimal in %n Blöcken, die %1 kosten</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>optimal in %n block(s), which cost at least %1</source>
        <translation>
            <numerusform>optimal in %n Block, der mindestens %1 kostet</numerusform>
            <numerusform>optimal in %n Blöcken, die mindestens %1 kosten</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>optimal in %n block(s)</source>
        <translation>
            <numerusform>optimal in %n Block</numerusform>
            <numerusform>optimal in %n Blöcken</numerusform>
        </translation>
    </message>
    <message>
        <source>From first to last, Kendall’s τ is %1 and Spearman’s ρ is %2.</source>
        <translation>Von der ersten zur letzten ist Kendalls τ %1 und Spearmans ρ %2.</translation>
    </message>
    <message numerus="yes">
        <source>This rests on %n sector(s) in common, with %1 of the flow.</source>
        <translation>
            <numerusform>Dies beruht auf %n gemeinsamen Sektor mit %1 der Lieferungen.</numerusform>
            <numerusform>Dies beruht auf %n gemeinsamen Sektoren mit %1 der Lieferungen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This rests on %n sector(s) in common, with %1 to %2 of each table’s flow.</source>
        <translation>
            <numerusform>Dies beruht auf %n gemeinsamen Sektor mit %1 bis %2 der Lieferungen jeder Tabelle.</numerusform>
            <numerusform>Dies beruht auf %n gemeinsamen Sektoren mit %1 bis %2 der Lieferungen jeder Tabelle.</numerusform>
        </translation>
    </message>
    <message>
        <source>These tables have no two sectors in common, so their orderings cannot be compared.</source>
        <translation>Diese Tabellen haben keine zwei Sektoren gemeinsam; ihre Reihenfolgen lassen sich daher nicht vergleichen.</translation>
    </message>
    <message>
        <source>The sectors in common carry too little of the flow for τ and ρ to describe these economies.</source>
        <translation>Auf die gemeinsamen Sektoren entfallen zu wenige der Lieferungen, als dass τ und ρ diese Volkswirtschaften beschreiben könnten.</translation>
    </message>
    <message>
        <source>With so few sectors in common, a high τ or ρ can come about by chance.</source>
        <translation>Bei so wenigen gemeinsamen Sektoren kann ein hohes τ oder ρ zufällig entstehen.</translation>
    </message>
    <message>
        <source>The sectors are matched by their running numbers, though most of their names differ.</source>
        <translation>Die Sektoren werden nach ihren laufenden Nummern zugeordnet, obwohl die meisten Namen abweichen.</translation>
    </message>
    <message>
        <source>Not ranked, as they have no flows or next to none: %1.</source>
        <translation>Ohne Rang, da sie keine oder fast keine Lieferungen haben: %1.</translation>
    </message>
    <message>
        <source>This is a use table: its rows are products and its columns are industries, so its linearity differs from that of a symmetric table.</source>
        <translation>Dies ist eine Verwendungstabelle: Ihre Zeilen sind Güter und ihre Spalten Wirtschaftsbereiche; ihre Linearität weicht daher von der einer symmetrischen Tabelle ab.</translation>
    </message>
    <message>
        <source>%1, in blocks</source>
        <translation>%1, in Blöcken</translation>
    </message>
    <message>
        <source>Arcadia’s use table of 2020</source>
        <translation>Arkadiens Verwendungstabelle 2020</translation>
    </message>
    <message>
        <source>Arcadia’s supply table of 2020</source>
        <translation>Arkadiens Aufkommenstabelle 2020</translation>
    </message>
    <message>
        <source>Prepare</source>
        <translation>Aufbereiten</translation>
    </message>
    <message>
        <source>Add up sectors or regions, take one region, or add and subtract tables</source>
        <translation>Sektoren oder Regionen zusammenfassen, eine Region herausnehmen oder Tabellen addieren und subtrahieren</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>The size of figures: page (the default), column, landscape or slide.</source>
        <translation>Die Größe der Abbildungen: page (Vorgabe), column, landscape oder slide.</translation>
    </message>
    <message>
        <source>Another width for figures, such as 8.5cm or 7in.</source>
        <translation>Eine andere Breite der Abbildungen, etwa 8.5cm oder 7in.</translation>
    </message>
    <message>
        <source>The font of figures and the report, such as Liberation Serif.</source>
        <translation>Die Schrift der Abbildungen und des Berichts, etwa Liberation Serif.</translation>
    </message>
    <message>
        <source>The colour scale of heatmaps: root (the default), logarithmic or linear.</source>
        <translation>Die Farbskala der Heatmaps: root (Vorgabe), logarithmic oder linear.</translation>
    </message>
    <message>
        <source>Mark and name this sector in heatmaps. May be repeated.</source>
        <translation>Diesen Sektor in Heatmaps markieren und benennen. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>Show and export orderings with final goods first, and the flows below the diagonal.</source>
        <translation>Anordnungen mit den Endprodukten zuerst und den Lieferungen unter der Diagonale zeigen und exportieren.</translation>
    </message>
    <message>
        <source>The font %1 is not installed. These are: %2.</source>
        <translation>Die Schrift %1 ist nicht installiert. Installiert sind: %2.</translation>
    </message>
    <message>
        <source>Below the diagonal</source>
        <translation>Unter der Diagonale</translation>
    </message>
    <message>
        <source>No installed font has all the letters of these labels, so they print as boxes: %1. Install a font for their script, such as one of the Noto fonts.</source>
        <translation>Keine installierte Schrift hat alle Zeichen dieser Bezeichnungen, daher erscheinen sie als Kästchen: %1. Installieren Sie eine passende Schrift, etwa eine der Noto-Schriften.</translation>
    </message>
    <message>
        <source>Key to the Ranks</source>
        <translation>Schlüssel zu den Rängen</translation>
    </message>
    <message>
        <source>Some labels have letters that pdfLaTeX lacks, so compile the file with XeLaTeX.</source>
        <translation>Einige Bezeichnungen enthalten Zeichen, die pdfLaTeX fehlen. Übersetzen Sie die Datei daher mit XeLaTeX.</translation>
    </message>
    <message>
        <source>Their letters print only where these fonts, or others for the same scripts, are installed: %1.</source>
        <translation>Ihre Zeichen werden nur gedruckt, wo diese Schriften oder andere für dieselben Schriftsysteme installiert sind: %1.</translation>
    </message>
    <message>
        <source>Some labels are in a script for which the file names no font. Set one in its preamble.</source>
        <translation>Einige Bezeichnungen sind in einem Schriftsystem, für das die Datei keine Schrift nennt. Legen Sie eine in der Präambel fest.</translation>
    </message>
    <message>
        <source>The data</source>
        <translation>Die Daten</translation>
    </message>
    <message>
        <source>The table in this ordering. Each cell is the flow from the sector of its row to that of its column.</source>
        <translation>Die Tabelle in dieser Anordnung. Jede Zelle ist die Lieferung vom Sektor ihrer Zeile an den ihrer Spalte.</translation>
    </message>
    <message>
        <source>The ranks that each sector takes in the draws.</source>
        <translation>Die Ränge, die jeder Sektor in den Ziehungen einnimmt.</translation>
    </message>
    <message>
        <source>The run</source>
        <translation>Der Lauf</translation>
    </message>
    <message>
        <source>How the gap between the ordering and the bound closed.</source>
        <translation>Wie sich die Lücke zwischen Anordnung und Schranke geschlossen hat.</translation>
    </message>
    <message>
        <source>Figure %1. %2</source>
        <translation>Abbildung %1. %2</translation>
    </message>
    <message>
        <source>Furthest upstream: %1. Furthest downstream: %2.</source>
        <translation>Am weitesten vorgelagert: %1. Am weitesten nachgelagert: %2.</translation>
    </message>
    <message>
        <source>No baseline was worked out, so this report does not say whether that is high.</source>
        <translation>Es wurde kein Vergleichswert berechnet; dieser Bericht sagt daher nicht, ob das hoch ist.</translation>
    </message>
    <message>
        <source>This ordering lies %1 points above that percentile.</source>
        <translation>Diese Anordnung liegt %1 Punkte über diesem Perzentil.</translation>
    </message>
    <message>
        <source>This ordering does not exceed that percentile, so chance alone could give its linearity.</source>
        <translation>Diese Anordnung übertrifft dieses Perzentil nicht; ihre Linearität könnte also auch Zufall sein.</translation>
    </message>
    <message>
        <source>Every sector keeps its rank in nine draws of ten.</source>
        <translation>Jeder Sektor behält seinen Rang in neun von zehn Ziehungen.</translation>
    </message>
    <message>
        <source>The least firm sectors, with the ranks that hold nine draws of ten: %1.</source>
        <translation>Die am wenigsten robusten Sektoren, mit ihren Rängen in neun von zehn Ziehungen: %1.</translation>
    </message>
    <message>
        <source>The table comes from %1.</source>
        <translation>Die Tabelle stammt aus: %1.</translation>
    </message>
    <message>
        <source>pasted cells</source>
        <translation>eingefügte Zellen</translation>
    </message>
    <message>
        <source>Its unit: %1.</source>
        <translation>Ihre Einheit: %1.</translation>
    </message>
    <message>
        <source>In this ordering, %1 of the flow between sectors runs forward, from upstream to downstream: that is its linearity. In the order of the file it is %2. What was ordered: %3.</source>
        <translation>In dieser Anordnung laufen %1 der Lieferungen zwischen Sektoren vorwärts, von vor- zu nachgelagerten Sektoren: das ist ihre Linearität. In der Reihenfolge der Datei sind es %2. Angeordnet wurden: %3.</translation>
    </message>
    <message>
        <source>This was not tested. A small revision of the data may move a sector by many ranks, even in a proven ordering.</source>
        <translation>Das wurde nicht geprüft. Eine kleine Revision der Daten kann einen Sektor um viele Ränge verschieben, auch in einer bewiesenen Anordnung.</translation>
    </message>
    <message>
        <source>A draw multiplies each flow by an independent lognormal error and is solved anew. That model of error is an assumption. A pair is firm if it stands the same way in 95 % of the draws.</source>
        <translation>Eine Ziehung multipliziert jede Lieferung mit einem unabhängigen lognormalen Fehler und wird neu gelöst. Dieses Fehlermodell ist eine Annahme. Ein Paar ist robust, wenn es in 95 % der Ziehungen gleich steht.</translation>
    </message>
    <message>
        <source>The draws are about the table’s best ordering, which this one is not.</source>
        <translation>Die Ziehungen betreffen die beste Anordnung der Tabelle, und das ist diese nicht.</translation>
    </message>
    <message>
        <source>The names do not fit this size, so ranks label the axes. The export Key to the Ranks lists the names as a table of its own.</source>
        <translation>Die Namen passen nicht in diese Größe, daher stehen Ränge an den Achsen. Der Export „Schlüssel zu den Rängen“ nennt die Namen in einer eigenen Tabelle.</translation>
    </message>
    <message>
        <source>Supplier, by rank (zoom in for names)</source>
        <translation>Lieferant, nach Rang (Namen beim Vergrößern)</translation>
    </message>
    <message>
        <source>Rank in the first heatmap / in the second:</source>
        <translation>Rang in der ersten Heatmap / in der zweiten:</translation>
    </message>
    <message>
        <source>Supplier, by rank</source>
        <translation>Lieferant, nach Rang</translation>
    </message>
    <message>
        <source>Sectors, final goods first</source>
        <translation>Sektoren, Endprodukte zuerst</translation>
    </message>
    <message>
        <source>The tables seem to be of different kinds (%1, %2), which by itself changes ranks and linearity.</source>
        <translation>Die Tabellen scheinen von verschiedener Art zu sein (%1, %2), was allein schon Ränge und Linearität ändert.</translation>
    </message>
    <message>
        <source>Final &amp;Goods First</source>
        <translation>&amp;Endprodukte zuerst</translation>
    </message>
    <message>
        <source>Where ranks label a figure’s axes, do not list the names in it.</source>
        <translation>Wo Ränge an den Achsen einer Abbildung stehen, die Namen darin nicht aufführen.</translation>
    </message>
    <message>
        <source>%1 has domestic flows only, by its name. If the others include imports, that by itself changes ranks and linearity. Prepare can add a table of imports to it.</source>
        <translation>%1 enthält dem Namen nach nur inländische Lieferungen. Wenn die anderen Importe einschließen, ändert schon das die Ränge und die Linearität. Unter „Aufbereiten“ lässt sich eine Importtabelle hinzufügen.</translation>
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
        <translation>Der Arbeitsspeicher reicht nicht aus: Das Lesen der Datei braucht mindestens %1, und %2 sind frei.</translation>
    </message>
    <message>
        <source>There is not enough memory: the table needs about %1 more, and %2 are free.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus: Die Tabelle braucht noch etwa %1, und %2 sind frei.</translation>
    </message>
    <message>
        <source>There is not enough memory: the study needs about %1, and %2 are free.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus: Die Studie braucht etwa %1, und %2 sind frei.</translation>
    </message>
    <message>
        <source>There is not enough memory: solving this table needs about %1, and %2 are free. Close other tables or programs, or add up sectors or regions first.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus: Das Lösen dieser Tabelle braucht etwa %1, und %2 sind frei. Schließen Sie andere Tabellen oder Programme, oder fassen Sie zuerst Sektoren oder Regionen zusammen.</translation>
    </message>
    <message>
        <source>%1, first heatmap</source>
        <translation>%1, erste Heatmap</translation>
    </message>
    <message>
        <source>%1, second heatmap</source>
        <translation>%1, zweite Heatmap</translation>
    </message>
    <message>
        <source>If it is open in another program, such as Excel, close it there, or choose another name.</source>
        <translation>Falls die Datei in einem anderen Programm wie Excel geöffnet ist, schließen Sie sie dort, oder wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Paste this into the Triangulum Command Prompt.</source>
        <translation>Fügen Sie dies in die Eingabeaufforderung „Triangulum Command Prompt“ ein.</translation>
    </message>
    <message>
        <source>%1 cannot be written: this build of Triangulum has no SVG. Choose PDF, which is as sharp at any size, or PNG.</source>
        <translation>%1 kann nicht geschrieben werden: Diese Ausgabe von Triangulum hat kein SVG. Wählen Sie PDF, das in jeder Größe ebenso scharf ist, oder PNG.</translation>
    </message>
</context>
<context>
    <name>triangulum::AnalysisCommands</name>
    <message>
        <source>The analysis failed.</source>
        <translation>Die Analyse ist fehlgeschlagen.</translation>
    </message>
    <message>
        <source>&amp;Analyse</source>
        <translation>A&amp;nalyse</translation>
    </message>
    <message>
        <source>&amp;Load an Ordering…</source>
        <translation>Reihenfolge &amp;laden…</translation>
    </message>
    <message>
        <source>&amp;Order By</source>
        <translation>&amp;Ordnen nach</translation>
    </message>
    <message>
        <source>Load an Ordering</source>
        <translation>Reihenfolge laden</translation>
    </message>
    <message>
        <source>Type or paste the sectors’ codes or names, suppliers first, one to a line:</source>
        <translation>Codes oder Namen der Sektoren eingeben oder einfügen, Lieferanten zuerst, einen je Zeile:</translation>
    </message>
    <message>
        <source>Loaded</source>
        <translation>Geladen</translation>
    </message>
    <message>
        <source>Loaded and completed</source>
        <translation>Geladen und ergänzt</translation>
    </message>
    <message>
        <source>Not in the list, and put where they fit best: %1.</source>
        <translation>Nicht in der Liste und dort eingeordnet, wo sie am besten passen: %1.</translation>
    </message>
    <message>
        <source>The list cannot be loaded.</source>
        <translation>Die Liste kann nicht geladen werden.</translation>
    </message>
    <message>
        <source>Test the &amp;Moves Between Tables…</source>
        <translation>Rangänderungen zwischen Tabellen &amp;prüfen…</translation>
    </message>
    <message>
        <source>Results appear as they come in. On a world table, the first may take minutes.</source>
        <translation>Die Ergebnisse erscheinen nach und nach. Bei einer Welttabelle kann das erste Minuten dauern.</translation>
    </message>
</context>
<context>
    <name>triangulum::ComparePage</name>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>&amp;Vergleich</translation>
    </message>
    <message>
        <source>What to compare</source>
        <translation>Was verglichen wird</translation>
    </message>
    <message>
        <source>Ranks</source>
        <translation>Ränge</translation>
    </message>
    <message>
        <source>Heatmaps side by side</source>
        <translation>Heatmaps nebeneinander</translation>
    </message>
    <message>
        <source>Rank correlations</source>
        <translation>Rangkorrelationen</translation>
    </message>
    <message>
        <source>Linearity</source>
        <translation>Linearität</translation>
    </message>
    <message>
        <source>Untick All</source>
        <translation>Alle abwählen</translation>
    </message>
    <message>
        <source>Start afresh, and tick the orderings to compare in the study on the left.</source>
        <translation>Neu beginnen und links in der Studie die Reihenfolgen zum Vergleich ankreuzen.</translation>
    </message>
    <message>
        <source>Triangulate Every Table</source>
        <translation>Alle triangulieren</translation>
    </message>
    <message>
        <source>Apply the First Ordering</source>
        <translation>Erste Reihenfolge anwenden</translation>
    </message>
    <message>
        <source>See each of the other tables in the order of the first, and what linearity it loses.</source>
        <translation>Jede andere Tabelle in der Reihenfolge der ersten zeigen, mit ihrem Verlust an Linearität.</translation>
    </message>
    <message>
        <source>Tick two or more orderings in the study on the left.</source>
        <translation>Kreuzen Sie links in der Studie mindestens zwei Reihenfolgen an.</translation>
    </message>
    <message>
        <source>Not in every table, and so not ranked: %1.</source>
        <translation>Nicht in jeder Tabelle und daher ohne Rang: %1.</translation>
    </message>
    <message>
        <source>Some of these tables are still in the order of their file.</source>
        <translation>Einige dieser Tabellen stehen noch in der Reihenfolge ihrer Datei.</translation>
    </message>
    <message>
        <source>Kendall’s τ above the diagonal, and Spearman’s ρ below it.</source>
        <translation>Kendalls τ über der Diagonale, Spearmans ρ darunter.</translation>
    </message>
    <message>
        <source>The linearity of each ticked ordering.</source>
        <translation>Die Linearität jeder angekreuzten Reihenfolge.</translation>
    </message>
    <message>
        <source>Firm reversals</source>
        <translation>Robuste Platzwechsel</translation>
    </message>
    <message>
        <source>Test the Moves…</source>
        <translation>Änderungen prüfen…</translation>
    </message>
    <message>
        <source>See which changes of rank stand if each flow is a little uncertain.</source>
        <translation>Sehen, welche Rangänderungen Bestand haben, wenn jede Lieferung etwas unsicher ist.</translation>
    </message>
    <message>
        <source>Use Common Sectors</source>
        <translation>Gemeinsame Sektoren</translation>
    </message>
    <message>
        <source>Add up each table to the finest sectors that all of them have, and triangulate those.</source>
        <translation>Jede Tabelle zu den feinsten Sektoren zusammenfassen, die alle gemeinsam haben, und die Ergebnisse triangulieren.</translation>
    </message>
    <message>
        <source>The tables have different sectors. Use Common Sectors adds them up to sectors that they share.</source>
        <translation>Die Tabellen haben verschiedene Sektoren. „Gemeinsame Sektoren“ fasst sie zu Sektoren zusammen, die alle haben.</translation>
    </message>
    <message>
        <source>The first and the last of the ticked orderings, on one colour scale.</source>
        <translation>Die erste und die letzte der angekreuzten Reihenfolgen, auf einer Farbskala.</translation>
    </message>
    <message>
        <source>The first and the last of the ticked orderings. Their units differ, so each has its own colour scale.</source>
        <translation>Die erste und die letzte der angekreuzten Reihenfolgen. Ihre Einheiten sind verschieden; daher hat jede ihre eigene Farbskala.</translation>
    </message>
    <message>
        <source>Zoom, pointer and clicks act on both.</source>
        <translation>Zoom, Mauszeiger und Klicks wirken auf beide.</translation>
    </message>
    <message>
        <source>Each pair stands one way in 95 % of one table’s draws, and the other way in 95 % of the other’s.</source>
        <translation>Jedes Paar steht in 95&#xa0;% der Ziehungen der einen Tabelle in einer Reihenfolge und in 95&#xa0;% der Ziehungen der anderen umgekehrt.</translation>
    </message>
    <message>
        <source>Tick the best ordering of each table, and press Test the Moves.</source>
        <translation>Kreuzen Sie die beste Reihenfolge jeder Tabelle an und klicken Sie auf „Änderungen prüfen“.</translation>
    </message>
</context>
<context>
    <name>triangulum::ComparisonChart</name>
    <message>
        <source>%1: from rank %2 to rank %3</source>
        <translation>%1: von Rang %2 auf Rang %3</translation>
    </message>
    <message>
        <source>Linearity, %</source>
        <translation>Linearität, %</translation>
    </message>
    <message>
        <source>Comparison chart</source>
        <translation>Vergleichsdiagramm</translation>
    </message>
    <message>
        <source>Each table’s best ordering</source>
        <translation>Beste Reihenfolge jeder Tabelle</translation>
    </message>
    <message>
        <source>The orderings compared</source>
        <translation>Die verglichenen Reihenfolgen</translation>
    </message>
    <message>
        <source>There is room to name only the movers.</source>
        <translation>Der Platz reicht nur für die Namen der Sektoren, die sich am stärksten bewegen.</translation>
    </message>
    <message>
        <source>The ranks count only the sectors that all the tables have, so they may differ from those of a heatmap.</source>
        <translation>Die Ränge zählen nur die Sektoren, die alle Tabellen haben, und können daher von denen einer Heatmap abweichen.</translation>
    </message>
</context>
<context>
    <name>triangulum::Convergence</name>
    <message>
        <source>Gap</source>
        <translation>Lücke</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Iterationen</translation>
    </message>
    <message>
        <source>%1&#xa0;%</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>Convergence plot</source>
        <translation>Konvergenzdiagramm</translation>
    </message>
    <message>
        <source>How far each run’s ordering could still be from the best possible. At 0 % it is proven optimal.</source>
        <translation>Wie weit die Anordnung jedes Laufs noch von der bestmöglichen entfernt sein könnte. Bei 0 % ist sie bewiesen optimal.</translation>
    </message>
    <message>
        <source>Dashed: what the run itself had not yet ruled out.</source>
        <translation>Gestrichelt: was der Lauf selbst noch nicht ausgeschlossen hatte.</translation>
    </message>
</context>
<context>
    <name>triangulum::ConvergencePane</name>
    <message>
        <source>Horizontal axis</source>
        <translation>Waagerechte Achse</translation>
    </message>
    <message>
        <source>Gap by iteration</source>
        <translation>Lücke nach Iteration</translation>
    </message>
    <message>
        <source>Gap by time</source>
        <translation>Lücke nach Zeit</translation>
    </message>
    <message>
        <source>Fold the curves away, until a run lasts long enough to watch</source>
        <translation>Die Kurven einklappen, bis ein Lauf lang genug zum Zusehen dauert</translation>
    </message>
    <message>
        <source>Show the curves</source>
        <translation>Die Kurven zeigen</translation>
    </message>
</context>
<context>
    <name>triangulum::EditCommands</name>
    <message>
        <source>Press Triangulate to solve under the constraints.</source>
        <translation>Wählen Sie Triangulieren, um unter den Vorgaben zu lösen.</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>C&amp;opy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>Re&amp;name Ordering…</source>
        <translation>Reihenfolge &amp;umbenennen…</translation>
    </message>
    <message>
        <source>Re&amp;move Ordering</source>
        <translation>Reihenfolge ent&amp;fernen</translation>
    </message>
    <message>
        <source>Move Sector U&amp;p</source>
        <translation>Sektor nach &amp;oben</translation>
    </message>
    <message>
        <source>Move Sector &amp;Down</source>
        <translation>Sektor nach u&amp;nten</translation>
    </message>
    <message>
        <source>Pin Sector &amp;First</source>
        <translation>Sektor am &amp;Anfang fixieren</translation>
    </message>
    <message>
        <source>Pin Sector &amp;Last</source>
        <translation>Sektor am &amp;Ende fixieren</translation>
    </message>
    <message>
        <source>Require Sector &amp;Before…</source>
        <translation>Sektor muss stehen &amp;vor…</translation>
    </message>
    <message>
        <source>&amp;Clear Constraints</source>
        <translation>Vorgaben &amp;löschen</translation>
    </message>
    <message>
        <source>Rename Ordering</source>
        <translation>Reihenfolge umbenennen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Require an Order</source>
        <translation>Abfolge vorgeben</translation>
    </message>
    <message>
        <source>%1 must come before:</source>
        <translation>%1 muss stehen vor:</translation>
    </message>
</context>
<context>
    <name>triangulum::ExportCommands</name>
    <message>
        <source>&amp;Export</source>
        <translation>E&amp;xportieren</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabellen</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Abbildungen</translation>
    </message>
</context>
<context>
    <name>triangulum::Exporter</name>
    <message>
        <source>Excel workbook</source>
        <translation>Excel-Arbeitsmappe</translation>
    </message>
    <message>
        <source>CSV with commas and decimal points</source>
        <translation>CSV mit Kommas und Dezimalpunkten</translation>
    </message>
    <message>
        <source>CSV with semicolons and decimal commas</source>
        <translation>CSV mit Semikolons und Dezimalkommas</translation>
    </message>
    <message>
        <source>CSV with semicolons and decimal points</source>
        <translation>CSV mit Semikolons und Dezimalpunkten</translation>
    </message>
    <message>
        <source>Text with tabs and decimal points</source>
        <translation>Text mit Tabulatoren und Dezimalpunkten</translation>
    </message>
    <message>
        <source>Text with tabs and decimal commas</source>
        <translation>Text mit Tabulatoren und Dezimalkommas</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 exportiert</translation>
    </message>
    <message>
        <source>Copied, for pasting into a spreadsheet.</source>
        <translation>Kopiert, zum Einfügen in eine Tabellenkalkulation.</translation>
    </message>
    <message>
        <source>Copied, for pasting into a document.</source>
        <translation>Kopiert, zum Einfügen in ein Dokument.</translation>
    </message>
    <message>
        <source>The export failed.</source>
        <translation>Der Export ist fehlgeschlagen.</translation>
    </message>
    <message>
        <source>The export was cancelled.</source>
        <translation>Der Export wurde abgebrochen.</translation>
    </message>
</context>
<context>
    <name>triangulum::FeedbackPanel</name>
    <message>
        <source>Feedback flows, largest first</source>
        <translation>Rückflüsse, größte zuerst</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Lieferung</translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
    <message>
        <source>Supplier → user</source>
        <translation>Lieferant → Abnehmer</translation>
    </message>
    <message>
        <source>With its share of all the flow below the diagonal.</source>
        <translation>Mit ihrem Anteil an allen Lieferungen unter der Diagonale.</translation>
    </message>
</context>
<context>
    <name>triangulum::FigureDialog</name>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>One journal column</source>
        <translation>Eine Zeitschriftenspalte</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Andere</translation>
    </message>
    <message>
        <source>Centimetres</source>
        <translation>Zentimeter</translation>
    </message>
    <message>
        <source>Inches</source>
        <translation>Zoll</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>Namen</translation>
    </message>
    <message>
        <source>Codes</source>
        <translation>Codes</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Greyscale</source>
        <translation>Graustufen</translation>
    </message>
    <message>
        <source>In my language, not in English</source>
        <translation>In meiner Sprache statt Englisch</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source> pt</source>
        <translation> pt</translation>
    </message>
    <message>
        <source> dpi</source>
        <translation> dpi</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ohne</translation>
    </message>
    <message>
        <source>Si&amp;ze</source>
        <translation>&amp;Größe</translation>
    </message>
    <message>
        <source>&amp;Width</source>
        <translation>&amp;Breite</translation>
    </message>
    <message>
        <source>&amp;Height</source>
        <translation>&amp;Höhe</translation>
    </message>
    <message>
        <source>&amp;Unit</source>
        <translation>&amp;Einheit</translation>
    </message>
    <message>
        <source>&amp;Font size</source>
        <translation>S&amp;chriftgröße</translation>
    </message>
    <message>
        <source>&amp;Resolution of PNG</source>
        <translation>&amp;PNG-Auflösung</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>&amp;Titel</translation>
    </message>
    <message>
        <source>&amp;Labels</source>
        <translation>Besch&amp;riftung</translation>
    </message>
    <message>
        <source>C&amp;olours</source>
        <translation>&amp;Farben</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Speichern…</translation>
    </message>
    <message>
        <source>Co&amp;py</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source> cm</source>
        <translation> cm</translation>
    </message>
    <message>
        <source> in</source>
        <translation> Zoll</translation>
    </message>
    <message>
        <source>The figure measures %1 × %2%3.</source>
        <translation>Die Abbildung misst %1 × %2%3.</translation>
    </message>
    <message>
        <source>A page</source>
        <translation>Eine Seite</translation>
    </message>
    <message>
        <source>A landscape page</source>
        <translation>Eine Seite im Querformat</translation>
    </message>
    <message>
        <source>A slide</source>
        <translation>Eine Folie</translation>
    </message>
    <message>
        <source>Fo&amp;nt</source>
        <translation>Schriftar&amp;t</translation>
    </message>
    <message>
        <source>C&amp;all out</source>
        <translation>Her&amp;vorheben</translation>
    </message>
    <message>
        <source>Sectors to mark and name</source>
        <translation>Sektoren, die markiert und benannt werden</translation>
    </message>
    <message>
        <source>With a key, where names do not fit</source>
        <translation>Mit Schlüssel, wo Namen nicht passen</translation>
    </message>
</context>
<context>
    <name>triangulum::FileCommands</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;New Study</source>
        <translation>&amp;Neue Studie</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>&amp;Paste Cells</source>
        <translation>Zellen &amp;einfügen</translation>
    </message>
    <message>
        <source>Open the E&amp;xample</source>
        <translation>Beis&amp;piel öffnen</translation>
    </message>
    <message>
        <source>&amp;How This Table Was Read…</source>
        <translation>&amp;Wie diese Tabelle gelesen wurde…</translation>
    </message>
    <message>
        <source>&amp;Save Study</source>
        <translation>Studie &amp;speichern</translation>
    </message>
    <message>
        <source>Save Study &amp;As…</source>
        <translation>Studie speichern &amp;unter…</translation>
    </message>
    <message>
        <source>&amp;Close Table</source>
        <translation>&amp;Tabelle schließen</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
</context>
<context>
    <name>triangulum::FirmnessPage</name>
    <message>
        <source>Firmness</source>
        <translation>Robustheit</translation>
    </message>
    <message>
        <source>A proven ordering is the best for these very figures. But figures are estimates, and are revised. To see which ranks survive that, Triangulum draws many plausible tables and solves each.</source>
        <translation>Eine bewiesene Reihenfolge ist die beste für genau diese Zahlen. Doch Zahlen sind Schätzungen und werden revidiert. Um zu sehen, welche Ränge das überstehen, zieht Triangulum viele plausible Tabellen und löst jede.</translation>
    </message>
    <message>
        <source>How Firm Are the Ranks…</source>
        <translation>Wie robust sind die Ränge…</translation>
    </message>
    <message>
        <source>Distribution of Ranks</source>
        <translation>Verteilung der Ränge</translation>
    </message>
    <message>
        <source>Firmn&amp;ess</source>
        <translation>R&amp;obustheit</translation>
    </message>
</context>
<context>
    <name>triangulum::GroupingDialog</name>
    <message>
        <source>Common Sectors</source>
        <translation>Gemeinsame Sektoren</translation>
    </message>
    <message>
        <source>Your Own Groups</source>
        <translation>Eigene Gruppen</translation>
    </message>
    <message>
        <source>The codes of these tables do not say which sectors belong together. The groups in italics are guessed from the names: check them, and change what is wrong.</source>
        <translation>Die Codes dieser Tabellen sagen nicht, welche Sektoren zusammengehören. Die kursiven Gruppen sind aus den Namen erraten: Prüfen Sie sie und ändern Sie, was falsch ist.</translation>
    </message>
    <message>
        <source>Select sectors, and give their group a name. A sector without a group stays as it is.</source>
        <translation>Wählen Sie Sektoren aus und geben Sie ihrer Gruppe einen Namen. Ein Sektor ohne Gruppe bleibt, wie er ist.</translation>
    </message>
    <message>
        <source>The group’s name</source>
        <translation>Name der Gruppe</translation>
    </message>
    <message>
        <source>&amp;Group of the selected sectors:</source>
        <translation>&amp;Gruppe der gewählten Sektoren:</translation>
    </message>
    <message>
        <source>&amp;Put in Group</source>
        <translation>&amp;Zuordnen</translation>
    </message>
    <message>
        <source>&amp;Take Out</source>
        <translation>&amp;Herausnehmen</translation>
    </message>
    <message>
        <source>&amp;Confirm These Groups</source>
        <translation>Gruppen &amp;bestätigen</translation>
    </message>
    <message>
        <source>&amp;Save as Concordance…</source>
        <translation>Als Konkordanz &amp;speichern…</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Sector</source>
        <translation>Sektor</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Groups: %1. Sectors without a group: %2.</source>
        <translation>Gruppen: %1. Sektoren ohne Gruppe: %2.</translation>
    </message>
    <message>
        <source>Not in every table, and so not ranked: %1.</source>
        <translation>Nicht in jeder Tabelle und daher ohne Rang: %1.</translation>
    </message>
    <message>
        <source>Save as Concordance</source>
        <translation>Als Konkordanz speichern</translation>
    </message>
    <message>
        <source>concordance</source>
        <translation>Konkordanz</translation>
    </message>
    <message>
        <source>CSV with commas</source>
        <translation>CSV mit Kommas</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel-Arbeitsmappe</translation>
    </message>
    <message>
        <source>Those stay in their tables and count for linearity, but are not compared.</source>
        <translation>Diese bleiben in ihren Tabellen und zählen für die Linearität, werden aber nicht verglichen.</translation>
    </message>
</context>
<context>
    <name>triangulum::Headline</name>
    <message>
        <source>Change…</source>
        <translation>Ändern…</translation>
    </message>
    <message numerus="yes">
        <source>%n note(s), or change…</source>
        <translation>
            <numerusform>%n Hinweis, oder ändern…</numerusform>
            <numerusform>%n Hinweise, oder ändern…</numerusform>
        </translation>
    </message>
    <message>
        <source>Read %1.</source>
        <translation>Gelesen: %1.</translation>
    </message>
    <message>
        <source>Shown as %1.</source>
        <translation>Dargestellt als %1.</translation>
    </message>
    <message>
        <source>Constraints for the next run: %1.</source>
        <translation>Vorgaben für den nächsten Lauf: %1.</translation>
    </message>
    <message>
        <source>Make it symmetric…</source>
        <translation>Symmetrisch machen…</translation>
    </message>
    <message>
        <source>%1 of %2 runs forward.</source>
        <translation>%1 von %2 laufen vorwärts.</translation>
    </message>
</context>
<context>
    <name>triangulum::Heatmap</name>
    <message>
        <source>Heatmap</source>
        <translation>Heatmap</translation>
    </message>
    <message>
        <source>%1 → %2: %3</source>
        <translation>%1 → %2: %3</translation>
    </message>
    <message>
        <source>Supplier: %1&lt;br&gt;User: %2&lt;br&gt;&lt;b&gt;%3&lt;/b&gt;</source>
        <translation>Lieferant: %1&lt;br&gt;Abnehmer: %2&lt;br&gt;&lt;b&gt;%3&lt;/b&gt;</translation>
    </message>
</context>
<context>
    <name>triangulum::HeatmapPage</name>
    <message>
        <source>Heatmap</source>
        <translation>Heatmap</translation>
    </message>
    <message>
        <source>&amp;Heatmap</source>
        <translation>&amp;Heatmap</translation>
    </message>
    <message>
        <source>Colour scale</source>
        <translation>Farbskala</translation>
    </message>
    <message>
        <source>Logarithmic colours</source>
        <translation>Logarithmische Farben</translation>
    </message>
    <message>
        <source>Linear colours</source>
        <translation>Lineare Farben</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Einpassen</translation>
    </message>
    <message>
        <source>Show the whole table. Scroll to zoom, and drag to move.</source>
        <translation>Die ganze Tabelle zeigen. Scrollen zoomt, Ziehen verschiebt.</translation>
    </message>
    <message>
        <source>Square-root colours</source>
        <translation>Farben nach Quadratwurzel</translation>
    </message>
</context>
<context>
    <name>triangulum::ImportDialog</name>
    <message>
        <source>Flows</source>
        <translation>Lieferungen</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Beschriftung</translation>
    </message>
    <message>
        <source>Totals</source>
        <translation>Summen</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Ausgelassen</translation>
    </message>
    <message>
        <source>Use as &amp;Flows</source>
        <translation>Als &amp;Lieferungen</translation>
    </message>
    <message>
        <source>&amp;Use as Total Output</source>
        <translation>Als &amp;Produktionswert</translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation>%1 öffnen</translation>
    </message>
    <message>
        <source>The cells of the file</source>
        <translation>Die Zellen der Datei</translation>
    </message>
    <message>
        <source>Drag over the flows, without labels or totals, to read those cells instead.</source>
        <translation>Markieren Sie die Lieferungen ohne Beschriftungen und Summen, um stattdessen diese Zellen zu lesen.</translation>
    </message>
    <message>
        <source>Select the row or the column of total output, which coefficients need.</source>
        <translation>Markieren Sie die Zeile oder Spalte des Produktionswerts, den Koeffizienten brauchen.</translation>
    </message>
    <message>
        <source>Notes on the reading</source>
        <translation>Hinweise zum Einlesen</translation>
    </message>
    <message>
        <source>Selected cells:</source>
        <translation>Markierte Zellen:</translation>
    </message>
    <message>
        <source>The file could not be read.</source>
        <translation>Die Datei konnte nicht gelesen werden.</translation>
    </message>
    <message>
        <source>Read %1.</source>
        <translation>Gelesen: %1.</translation>
    </message>
    <message>
        <source>This is a %1. Press Make Symmetric to make a table that can be triangulated from a use table and its supply table.</source>
        <translation>Dies ist eine %1. Klicken Sie auf „Symmetrisch machen“, um aus einer Verwendungstabelle und ihrer Aufkommenstabelle eine triangulierbare Tabelle zu erstellen.</translation>
    </message>
    <message>
        <source>Make Symmetric…</source>
        <translation>Symmetrisch machen…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
</context>
<context>
    <name>triangulum::ImportForm</name>
    <message>
        <source>Detected: %1</source>
        <translation>Erkannt: %1</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>Erkennen</translation>
    </message>
    <message>
        <source>The field “%1”</source>
        <translation>Das Feld „%1“</translation>
    </message>
</context>
<context>
    <name>triangulum::MainWindow</name>
    <message>
        <source>Study</source>
        <translation>Studie</translation>
    </message>
    <message>
        <source>Feedback flows, largest first</source>
        <translation>Rückflüsse, größte zuerst</translation>
    </message>
    <message>
        <source>The window will close when the export has ended.</source>
        <translation>Das Fenster wird geschlossen, sobald der Export beendet ist.</translation>
    </message>
    <message>
        <source>How Firm?</source>
        <translation>Wie robust?</translation>
    </message>
    <message>
        <source>Ties</source>
        <translation>Gleichstände</translation>
    </message>
</context>
<context>
    <name>triangulum::MethodPicker</name>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
</context>
<context>
    <name>triangulum::NumbersPage</name>
    <message>
        <source>Numbers</source>
        <translation>Zahlen</translation>
    </message>
    <message>
        <source>&amp;Numbers</source>
        <translation>&amp;Zahlen</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>Kennzahlen</translation>
    </message>
    <message>
        <source>&amp;Measures</source>
        <translation>Ke&amp;nnzahlen</translation>
    </message>
    <message>
        <source>The sectors’ measures</source>
        <translation>Die Kennzahlen der Sektoren</translation>
    </message>
    <message>
        <source>The table in this order</source>
        <translation>Die Tabelle in dieser Reihenfolge</translation>
    </message>
    <message>
        <source>Go to a sector</source>
        <translation>Gehe zu Sektor</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Copy the selected cells, or all of them, with their labels</source>
        <translation>Die markierten oder alle Zellen mit ihren Beschriftungen kopieren</translation>
    </message>
    <message>
        <source>Rows supply columns.</source>
        <translation>Zeilen liefern an Spalten.</translation>
    </message>
    <message>
        <source>Working out the levels…</source>
        <translation>Ebenen werden berechnet…</translation>
    </message>
</context>
<context>
    <name>triangulum::Opener</name>
    <message>
        <source>Open a Table or a Study</source>
        <translation>Tabelle oder Studie öffnen</translation>
    </message>
    <message>
        <source>The example</source>
        <translation>Das Beispiel</translation>
    </message>
</context>
<context>
    <name>triangulum::OptionsDialog</name>
    <message>
        <source>Options for %1</source>
        <translation>Optionen für %1</translation>
    </message>
    <message>
        <source>Copy Citation</source>
        <translation>Quellenangabe kopieren</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ohne</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>Zeitlimit</translation>
    </message>
    <message>
        <source>With neither limit, the method’s own apply.</source>
        <translation>Ist keines der beiden Limits gesetzt, gelten die des Verfahrens.</translation>
    </message>
    <message>
        <source>Iteration limit</source>
        <translation>Iterationslimit</translation>
    </message>
    <message>
        <source>An iteration is %1.</source>
        <translation>Eine Iteration ist %1.</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>Threads</translation>
    </message>
    <message>
        <source>With one thread and an iteration limit, a run repeats exactly.</source>
        <translation>Mit einem Thread und einem Iterationslimit ist ein Lauf exakt wiederholbar.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>Where the random numbers start.</source>
        <translation>Wo die Zufallszahlen beginnen.</translation>
    </message>
    <message>
        <source>Number of seeds</source>
        <translation>Anzahl der Startwerte</translation>
    </message>
    <message>
        <source>Run once with each, counting up, to see the mean and the spread.</source>
        <translation>Je ein Lauf mit fortlaufenden Startwerten, um Mittel und Streuung zu sehen.</translation>
    </message>
</context>
<context>
    <name>triangulum::PreparationForm</name>
    <message>
        <source>A&amp;nother table</source>
        <translation>A&amp;ndere Tabelle</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ohne</translation>
    </message>
    <message>
        <source>Add its flows</source>
        <translation>Ihre Lieferungen addieren</translation>
    </message>
    <message>
        <source>Subtract its flows</source>
        <translation>Ihre Lieferungen subtrahieren</translation>
    </message>
    <message>
        <source>The other table</source>
        <translation>Die andere Tabelle</translation>
    </message>
    <message>
        <source>&amp;Supply table</source>
        <translation>&amp;Aufkommenstabelle</translation>
    </message>
    <message>
        <source>From Another File…</source>
        <translation>Aus anderer Datei…</translation>
    </message>
    <message>
        <source>Open the Supply Table</source>
        <translation>Aufkommenstabelle öffnen</translation>
    </message>
    <message>
        <source>&amp;Make it</source>
        <translation>&amp;Form</translation>
    </message>
    <message>
        <source>Industry by industry</source>
        <translation>Wirtschaftsbereiche × Wirtschaftsbereiche</translation>
    </message>
    <message>
        <source>Product by product</source>
        <translation>Güter × Güter</translation>
    </message>
    <message>
        <source>Industry by industry assumes that a product is sold to the same buyers whoever makes it (model D). Product by product assumes that an industry uses the same inputs for all that it makes (model B).</source>
        <translation>„Wirtschaftsbereiche × Wirtschaftsbereiche“ nimmt an, dass ein Gut an dieselben Abnehmer verkauft wird, wer es auch herstellt (Modell D). „Güter × Güter“ nimmt an, dass ein Wirtschaftsbereich für alles, was er herstellt, dieselben Inputs einsetzt (Modell B).</translation>
    </message>
    <message>
        <source>&amp;Regions</source>
        <translation>&amp;Regionen</translation>
    </message>
    <message>
        <source>Keep them all</source>
        <translation>Alle behalten</translation>
    </message>
    <message>
        <source>Take one region</source>
        <translation>Eine Region herausnehmen</translation>
    </message>
    <message>
        <source>Add up by region</source>
        <translation>Nach Regionen zusammenfassen</translation>
    </message>
    <message>
        <source>Add up by sector</source>
        <translation>Nach Sektoren zusammenfassen</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Region</translation>
    </message>
    <message>
        <source>With its &amp;imports</source>
        <translation>Mit &amp;Importen</translation>
    </message>
    <message>
        <source>&amp;Groups</source>
        <translation>&amp;Gruppen</translation>
    </message>
    <message>
        <source>Sections of ISIC or NACE</source>
        <translation>Abschnitte der ISIC oder NACE</translation>
    </message>
    <message>
        <source>Divisions of ISIC or NACE</source>
        <translation>Abteilungen der ISIC oder NACE</translation>
    </message>
    <message>
        <source>From a concordance</source>
        <translation>Aus einer Konkordanz</translation>
    </message>
    <message>
        <source>My own groups</source>
        <translation>Eigene Gruppen</translation>
    </message>
    <message>
        <source>Open a Concordance</source>
        <translation>Konkordanz öffnen</translation>
    </message>
    <message>
        <source>From column</source>
        <translation>Von Spalte</translation>
    </message>
    <message>
        <source>To column</source>
        <translation>Zu Spalte</translation>
    </message>
    <message>
        <source>&amp;Edit the Groups…</source>
        <translation>Gruppen b&amp;earbeiten…</translation>
    </message>
    <message>
        <source>Keep the sectors, in &amp;blocks</source>
        <translation>Sektoren behalten, in &amp;Blöcken</translation>
    </message>
    <message>
        <source>Add nothing up, but find the best ordering in which each group or region stands together.</source>
        <translation>Nichts zusammenfassen, sondern die beste Reihenfolge finden, in der jede Gruppe oder Region beisammensteht.</translation>
    </message>
    <message>
        <source>&amp;Leave out empty sectors</source>
        <translation>&amp;Leere Sektoren auslassen</translation>
    </message>
    <message>
        <source>Open a File of Codes and Names</source>
        <translation>Datei mit Codes und Namen öffnen</translation>
    </message>
    <message>
        <source>Choose the File…</source>
        <translation>Datei wählen…</translation>
    </message>
    <message>
        <source>New Names from a File…</source>
        <translation>Neue Namen aus Datei…</translation>
    </message>
    <message>
        <source>The file could not be used.</source>
        <translation>Die Datei konnte nicht verwendet werden.</translation>
    </message>
    <message>
        <source>Detect it</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>A use table needs the supply table of the same year. Open it with From Another File.</source>
        <translation>Eine Verwendungstabelle braucht die Aufkommenstabelle desselben Jahres. Öffnen Sie diese mit „Aus anderer Datei“.</translation>
    </message>
    <message>
        <source>Choose the concordance: a file with a column of sectors and a column of their groups.</source>
        <translation>Wählen Sie die Konkordanz: eine Datei mit einer Spalte für die Sektoren und einer für ihre Gruppen.</translation>
    </message>
    <message>
        <source>Press Edit the Groups, and put sectors together.</source>
        <translation>Klicken Sie auf „Gruppen bearbeiten“ und fassen Sie Sektoren zusammen.</translation>
    </message>
</context>
<context>
    <name>triangulum::PrepareCommands</name>
    <message>
        <source>&amp;Prepare</source>
        <translation>Au&amp;fbereiten</translation>
    </message>
    <message>
        <source>&amp;Prepare Tables…</source>
        <translation>Tabellen &amp;aufbereiten…</translation>
    </message>
    <message>
        <source>Make the Use Table &amp;Symmetric…</source>
        <translation>Verwendungstabelle &amp;symmetrisch machen…</translation>
    </message>
    <message>
        <source>Use &amp;Common Sectors</source>
        <translation>&amp;Gemeinsame Sektoren</translation>
    </message>
    <message>
        <source>Try the E&amp;xample’s Supply and Use Tables</source>
        <translation>Aufkommens- und Verwendungstabelle des &amp;Beispiels ausprobieren</translation>
    </message>
    <message>
        <source>Rename &amp;Table…</source>
        <translation>&amp;Tabelle umbenennen…</translation>
    </message>
    <message>
        <source>Rename Table</source>
        <translation>Tabelle umbenennen</translation>
    </message>
    <message>
        <source>&amp;Rename Sector…</source>
        <translation>Sektor &amp;umbenennen…</translation>
    </message>
    <message>
        <source>Rename Sector</source>
        <translation>Sektor umbenennen</translation>
    </message>
    <message>
        <source>The table could not be prepared.</source>
        <translation>Die Tabelle konnte nicht aufbereitet werden.</translation>
    </message>
    <message>
        <source>Open the Use Table That Goes with It</source>
        <translation>Zugehörige Verwendungstabelle öffnen</translation>
    </message>
    <message>
        <source>The tables that are ticked for comparing have the same sectors already.</source>
        <translation>Die zum Vergleich angekreuzten Tabellen haben bereits dieselben Sektoren.</translation>
    </message>
    <message>
        <source>Use Common Sectors</source>
        <translation>Gemeinsame Sektoren</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
</context>
<context>
    <name>triangulum::PrepareDialog</name>
    <message>
        <source>Prepare</source>
        <translation>Aufbereiten</translation>
    </message>
    <message>
        <source>&amp;Tables to prepare</source>
        <translation>Aufzubereitende &amp;Tabellen</translation>
    </message>
    <message>
        <source>Tick &amp;All Like It</source>
        <translation>Gleichartige an&amp;kreuzen</translation>
    </message>
    <message>
        <source>Tick every table with the same sectors, such as the other years.</source>
        <translation>Jede Tabelle mit denselben Sektoren ankreuzen, etwa die anderen Jahre.</translation>
    </message>
    <message>
        <source>Name of the ne&amp;w table</source>
        <translation>Na&amp;me der neuen Tabelle</translation>
    </message>
    <message>
        <source>The sectors of the new table</source>
        <translation>Die Sektoren der neuen Tabelle</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>Sector</source>
        <translation>Sektor</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Block</translation>
    </message>
    <message>
        <source>Sales</source>
        <translation>Verkäufe</translation>
    </message>
    <message>
        <source>Purchases</source>
        <translation>Käufe</translation>
    </message>
    <message numerus="yes">
        <source>Make %n Table(s)</source>
        <translation>
            <numerusform>%n Tabelle erstellen</numerusform>
            <numerusform>%n Tabellen erstellen</numerusform>
        </translation>
    </message>
    <message>
        <source>Tick a table.</source>
        <translation>Kreuzen Sie eine Tabelle an.</translation>
    </message>
    <message>
        <source>Choose what to do with the table. The result is a new table, and the old one stays.</source>
        <translation>Wählen Sie, was mit der Tabelle geschehen soll. Das Ergebnis ist eine neue Tabelle; die alte bleibt erhalten.</translation>
    </message>
</context>
<context>
    <name>triangulum::RecentMenu</name>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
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
        <translation>Tabellen</translation>
    </message>
    <message>
        <source>B, which has passed it</source>
        <translation>B, hat A überholt</translation>
    </message>
    <message>
        <source>Before: A to B / B to A</source>
        <translation>Vorher: A an B / B an A</translation>
    </message>
    <message>
        <source>After: A to B / B to A</source>
        <translation>Nachher: A an B / B an A</translation>
    </message>
    <message>
        <source>A, which was upstream</source>
        <translation>A, das vorgelagert war</translation>
    </message>
</context>
<context>
    <name>triangulum::RunsPage</name>
    <message>
        <source>Runs</source>
        <translation>Läufe</translation>
    </message>
    <message>
        <source>&amp;Runs</source>
        <translation>&amp;Läufe</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Linearity</source>
        <translation>Linearität</translation>
    </message>
    <message>
        <source>Mean ± spread</source>
        <translation>Mittel ± Streuung</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Lücke</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Iterationen</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>With several seeds, the best of them.</source>
        <translation>Bei mehreren Startwerten das beste Ergebnis.</translation>
    </message>
    <message>
        <source>The mean and standard deviation of the linearity over the seeds.</source>
        <translation>Mittelwert und Standardabweichung der Linearität über die Startwerte.</translation>
    </message>
    <message>
        <source>Against the tightest bound that any run has found.</source>
        <translation>Gegenüber der schärfsten Schranke, die ein Lauf gefunden hat.</translation>
    </message>
    <message>
        <source>Log of phases</source>
        <translation>Phasenprotokoll</translation>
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
        <translation>Rang</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>Sector</source>
        <translation>Sektor</translation>
    </message>
    <message>
        <source>It has two homes: near rank %1 in %2 of the draws, and near rank %3 in %4.</source>
        <translation>Er hat zwei typische Plätze: nahe Rang %1 in %2 der Ziehungen und nahe Rang %3 in %4.</translation>
    </message>
    <message>
        <source>Rank %1 in nine draws of ten</source>
        <translation>Rang %1 in neun von zehn Ziehungen</translation>
    </message>
    <message>
        <source>Rank %1 in the optimal orderings found</source>
        <translation>Rang %1 in den gefundenen optimalen Reihenfolgen</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Likely ranks</source>
        <translation>Wahrscheinliche Ränge</translation>
    </message>
    <message>
        <source>Ties</source>
        <translation>Gleichstände</translation>
    </message>
</context>
<context>
    <name>triangulum::SectorPanel</name>
    <message>
        <source>Find a sector</source>
        <translation>Sektor suchen</translation>
    </message>
    <message>
        <source>Select a sector to see which others are firmly before and after it.</source>
        <translation>Wählen Sie einen Sektor, um zu sehen, welche anderen robust vor und nach ihm stehen.</translation>
    </message>
    <message>
        <source>Firmly before it: %1, in blue. Firmly after it: %2, in orange. Either way: %3.</source>
        <translation>Robust davor: %1, in Blau. Robust danach: %2, in Orange. Offen: %3.</translation>
    </message>
</context>
<context>
    <name>triangulum::SectorTicks</name>
    <message>
        <source>Find a sector</source>
        <translation>Sektor suchen</translation>
    </message>
    <message>
        <source>Sectors</source>
        <translation>Sektoren</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Tick all the sectors that are listed</source>
        <translation>Alle aufgeführten Sektoren anhaken</translation>
    </message>
    <message>
        <source>Untick all the sectors that are listed</source>
        <translation>Alle aufgeführten Sektoren abwählen</translation>
    </message>
    <message>
        <source>Se&amp;ctors (untick to leave out)</source>
        <translation>&amp;Sektoren (zum Auslassen abwählen)</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Keine</translation>
    </message>
</context>
<context>
    <name>triangulum::SolveCommands</name>
    <message>
        <source>The run ended early. Its best ordering so far is kept.</source>
        <translation>Der Lauf endete vorzeitig. Seine bisher beste Reihenfolge bleibt erhalten.</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation>&amp;Lösen</translation>
    </message>
    <message>
        <source>&amp;Triangulate</source>
        <translation>&amp;Triangulieren</translation>
    </message>
    <message>
        <source>Triangulate &amp;Every Table</source>
        <translation>&amp;Alle Tabellen triangulieren</translation>
    </message>
    <message>
        <source>Run &amp;All Methods</source>
        <translation>Alle &amp;Verfahren ausführen</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Stopp</translation>
    </message>
    <message>
        <source>&amp;What to Triangulate…</source>
        <translation>&amp;Was trianguliert wird…</translation>
    </message>
    <message>
        <source>&amp;Options…</source>
        <translation>&amp;Optionen…</translation>
    </message>
</context>
<context>
    <name>triangulum::StudyFiles</name>
    <message>
        <source>No copy could be kept against a crash. %1</source>
        <translation>Es konnte keine Sicherung für den Fall eines Absturzes angelegt werden. %1</translation>
    </message>
    <message>
        <source>%1 could not be opened.</source>
        <translation>%1 konnte nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>Triangulum ended with a study that was not saved. It can be recovered as it was on %1.</source>
        <translation>Triangulum wurde mit einer ungespeicherten Studie beendet. Sie lässt sich wiederherstellen (Stand: %1).</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>Ask &amp;Next Time</source>
        <translation>&amp;Nächstes Mal fragen</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Verwerfen</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Studie</translation>
    </message>
    <message>
        <source>Save the Study</source>
        <translation>Studie speichern</translation>
    </message>
    <message>
        <source>Triangulum study</source>
        <translation>Triangulum-Studie</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>The study was not saved.</source>
        <translation>Die Studie wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Wird gespeichert…</translation>
    </message>
    <message>
        <source>The study has changes that are not saved.</source>
        <translation>Die Studie hat ungespeicherte Änderungen.</translation>
    </message>
</context>
<context>
    <name>triangulum::StudyModel</name>
    <message>
        <source>Ordering</source>
        <translation>Reihenfolge</translation>
    </message>
    <message>
        <source>Linearity</source>
        <translation>Linearität</translation>
    </message>
</context>
<context>
    <name>triangulum::StudyPanel</name>
    <message>
        <source>Tables and orderings</source>
        <translation>Tabellen und Reihenfolgen</translation>
    </message>
</context>
<context>
    <name>triangulum::TableList</name>
    <message numerus="yes">
        <source>%n sector(s)</source>
        <translation>
            <numerusform>%n Sektor</numerusform>
            <numerusform>%n Sektoren</numerusform>
        </translation>
    </message>
    <message>
        <source>cannot be read</source>
        <translation>nicht lesbar</translation>
    </message>
    <message>
        <source>%1 products by %2 industries</source>
        <translation>%1 Güter × %2 Wirtschaftsbereiche</translation>
    </message>
    <message>
        <source>The file’s totals confirm it.</source>
        <translation>Die Summen der Datei bestätigen sie.</translation>
    </message>
    <message>
        <source>The file has too few totals to confirm it.</source>
        <translation>Die Datei hat zu wenige Summen, um sie zu bestätigen.</translation>
    </message>
    <message>
        <source>The file contradicts it.</source>
        <translation>Die Datei widerspricht ihr.</translation>
    </message>
    <message>
        <source>Type words to select all that have them</source>
        <translation>Wörter wählen alle Treffer aus</translation>
    </message>
    <message>
        <source>Filter of the tables</source>
        <translation>Filter der Tabellen</translation>
    </message>
    <message>
        <source>Tables found</source>
        <translation>Gefundene Tabellen</translation>
    </message>
    <message>
        <source>&amp;Tables found (select one or several)</source>
        <translation>&amp;Gefundene Tabellen (eine oder mehrere wählen)</translation>
    </message>
</context>
<context>
    <name>triangulum::TableLoader</name>
    <message>
        <source>%1 could not be opened.</source>
        <translation>%1 konnte nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>Prepare</source>
        <translation>Aufbereiten</translation>
    </message>
</context>
<context>
    <name>triangulum::WeightingDialog</name>
    <message>
        <source>What to Triangulate</source>
        <translation>Was trianguliert wird</translation>
    </message>
    <message>
        <source>&amp;Flows, as the table gives them</source>
        <translation>&amp;Lieferungen, wie sie in der Tabelle stehen</translation>
    </message>
    <message>
        <source>&amp;Technical coefficients: each flow over its user’s output</source>
        <translation>&amp;Inputkoeffizienten: Lieferung geteilt durch Produktionswert des Abnehmers</translation>
    </message>
    <message>
        <source>&amp;Allocation coefficients: each flow over its supplier’s output</source>
        <translation>O&amp;utputkoeffizienten: Lieferung geteilt durch Produktionswert des Lieferanten</translation>
    </message>
    <message>
        <source>Coefficients need each sector’s total output, and none was found in the file.</source>
        <translation>Koeffizienten brauchen den Produktionswert jedes Sektors, doch in der Datei wurde keiner gefunden.</translation>
    </message>
    <message>
        <source>&amp;Point to Total Output…</source>
        <translation>&amp;Produktionswert angeben…</translation>
    </message>
    <message>
        <source>No threshold</source>
        <translation>Keine Schwelle</translation>
    </message>
    <message>
        <source>Count as &amp;zero what is smaller than</source>
        <translation>Als &amp;null zählen, was kleiner ist als</translation>
    </message>
</context>
<context>
    <name>triangulum::WelcomePage</name>
    <message>
        <source>Find the hierarchy in an input-output table</source>
        <translation>Finden Sie die Hierarchie in einer Input-Output-Tabelle</translation>
    </message>
    <message>
        <source>Open a table as your statistical office publishes it, drop its file here, or paste its cells.</source>
        <translation>Öffnen Sie eine Tabelle, wie Ihr statistisches Amt sie veröffentlicht, ziehen Sie die Datei hierher oder fügen Sie die Zellen ein.</translation>
    </message>
    <message>
        <source>Open a Table…</source>
        <translation>Tabelle öffnen…</translation>
    </message>
    <message>
        <source>Try the Example</source>
        <translation>Beispiel ausprobieren</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
</context>
</TS>
