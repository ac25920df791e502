<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en">
<context>
    <name>Text</name>
    <message numerus="yes">
        <source>%n sector(s) from cells %1</source>
        <translation>
            <numerusform>%n sector from cells %1</numerusform>
            <numerusform>%n sectors from cells %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n sector(s) from cells %1 of sheet %2</source>
        <translation>
            <numerusform>%n sector from cells %1 of sheet %2</numerusform>
            <numerusform>%n sectors from cells %1 of sheet %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n sector(s)</source>
        <translation>
            <numerusform>%n sector</numerusform>
            <numerusform>%n sectors</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: %2, after %Ln iteration(s) and %3</source>
        <translation>
            <numerusform>%1: %2, after %Ln iteration and %3</numerusform>
            <numerusform>%1: %2, after %Ln iterations and %3</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Another reading has %n sector(s), and no totals settle which is right. It was turned down for this reason: %1</source>
        <translation>
            <numerusform>Another reading has %n sector, and no totals settle which is right. It was turned down for this reason: %1</numerusform>
            <numerusform>Another reading has %n sectors, and no totals settle which is right. It was turned down for this reason: %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The file’s totals confirm these %n sector(s).</source>
        <translation>
            <numerusform>The file’s totals confirm this %n sector.</numerusform>
            <numerusform>The file’s totals confirm these %n sectors.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n group(s)</source>
        <translation>
            <numerusform>%n group</numerusform>
            <numerusform>%n groups</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added up to %n group(s) of your own.</source>
        <translation>
            <numerusform>Added up to %n group of your own.</numerusform>
            <numerusform>Added up to %n groups of your own.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added up to %n group(s) by %1, from its column %2 to its column %3.</source>
        <translation>
            <numerusform>Added up to %n group by %1, from its column %2 to its column %3.</numerusform>
            <numerusform>Added up to %n groups by %1, from its column %2 to its column %3.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added up to %n sector(s), to match the tables that it is compared with.</source>
        <translation>
            <numerusform>Added up to %n sector, to match the tables that it is compared with.</numerusform>
            <numerusform>Added up to %n sectors, to match the tables that it is compared with.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added up to %n section(s) of ISIC Rev. 4 and NACE Rev. 2.</source>
        <translation>
            <numerusform>Added up to %n section of ISIC Rev. 4 and NACE Rev. 2.</numerusform>
            <numerusform>Added up to %n sections of ISIC Rev. 4 and NACE Rev. 2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added up to %n division(s) of ISIC Rev. 4 and NACE Rev. 2.</source>
        <translation>
            <numerusform>Added up to %n division of ISIC Rev. 4 and NACE Rev. 2.</numerusform>
            <numerusform>Added up to %n divisions of ISIC Rev. 4 and NACE Rev. 2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The sectors are kept, and ordered in %n block(s): %1.</source>
        <translation>
            <numerusform>The sectors are kept, and ordered in %n block: %1.</numerusform>
            <numerusform>The sectors are kept, and ordered in %n blocks: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added up the regions, to %n sector(s).</source>
        <translation>
            <numerusform>Added up the regions, to %n sector.</numerusform>
            <numerusform>Added up the regions, to %n sectors.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added up the sectors, to %n region(s).</source>
        <translation>
            <numerusform>Added up the sectors, to %n region.</numerusform>
            <numerusform>Added up the sectors, to %n regions.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Gave new names to %n sector(s).</source>
        <translation>
            <numerusform>Gave new names to %n sector.</numerusform>
            <numerusform>Gave new names to %n sectors.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>With each pair’s flows swapped at random, linearity is %1 on average, and %2 at the 95th percentile of %n draw(s). Those tables were ordered without a proof, so the true figures may be slightly higher.</source>
        <translation>
            <numerusform>With each pair’s flows swapped at random, linearity is %1 on average, and %2 at the 95th percentile of %n draw. Those tables were ordered without a proof, so the true figures may be slightly higher.</numerusform>
            <numerusform>With each pair’s flows swapped at random, linearity is %1 on average, and %2 at the 95th percentile of %n draws. Those tables were ordered without a proof, so the true figures may be slightly higher.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Each flow is taken to be uncertain by %1 %, in %n draw(s).</source>
        <translation>
            <numerusform>Each flow is taken to be uncertain by %1 %, in %n draw.</numerusform>
            <numerusform>Each flow is taken to be uncertain by %1 %, in %n draws.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>If each flow is uncertain by %1 %, %n pair(s) of sectors firmly change places from the first table to the last.</source>
        <translation>
            <numerusform>If each flow is uncertain by %1 %, %n pair of sectors firmly change places from the first table to the last.</numerusform>
            <numerusform>If each flow is uncertain by %1 %, %n pairs of sectors firmly change places from the first table to the last.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>best found in %n block(s), at most %1 from their optimum</source>
        <translation>
            <numerusform>best found in %n block, at most %1 from their optimum</numerusform>
            <numerusform>best found in %n blocks, at most %1 from their optimum</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>optimal in %n block(s), which cost %1</source>
        <translation>
            <numerusform>optimal in %n block, which cost %1</numerusform>
            <numerusform>optimal in %n blocks, which cost %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>optimal in %n block(s), which cost at least %1</source>
        <translation>
            <numerusform>optimal in %n block, which cost at least %1</numerusform>
            <numerusform>optimal in %n blocks, which cost at least %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>optimal in %n block(s)</source>
        <translation>
            <numerusform>optimal in %n block</numerusform>
            <numerusform>optimal in %n blocks</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This rests on %n sector(s) in common, with %1 of the flow.</source>
        <translation>
            <numerusform>This rests on %n sector in common, with %1 of the flow.</numerusform>
            <numerusform>This rests on %n sectors in common, with %1 of the flow.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This rests on %n sector(s) in common, with %1 to %2 of each table’s flow.</source>
        <translation>
            <numerusform>This rests on %n sector in common, with %1 to %2 of each table’s flow.</numerusform>
            <numerusform>This rests on %n sectors in common, with %1 to %2 of each table’s flow.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>triangulum::Headline</name>
    <message numerus="yes">
        <source>%n note(s), or change…</source>
        <translation>
            <numerusform>%n note, or change…</numerusform>
            <numerusform>%n notes, or change…</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>triangulum::PrepareDialog</name>
    <message numerus="yes">
        <source>Make %n Table(s)</source>
        <translation>
            <numerusform>Make %n Table</numerusform>
            <numerusform>Make %n Tables</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>triangulum::TableList</name>
    <message numerus="yes">
        <source>%n sector(s)</source>
        <translation>
            <numerusform>%n sector</numerusform>
            <numerusform>%n sectors</numerusform>
        </translation>
    </message>
</context>
</TS>
