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
