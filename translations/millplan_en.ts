<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>millplan::BarActions</name>
    <message numerus="yes">
        <source>Split %n bar(s)</source>
        <translation>
            <numerusform>Split %n bar</numerusform>
            <numerusform>Split %n bars</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Delete %n bar(s)</source>
        <translation>
            <numerusform>Delete %n bar</numerusform>
            <numerusform>Delete %n bars</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Move %n bar(s)</source>
        <translation>
            <numerusform>Move %n bar</numerusform>
            <numerusform>Move %n bars</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Resize %n bar(s)</source>
        <translation>
            <numerusform>Resize %n bar</numerusform>
            <numerusform>Resize %n bars</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Pin %n bar(s)</source>
        <translation>
            <numerusform>Pin %n bar</numerusform>
            <numerusform>Pin %n bars</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Unpin %n bar(s)</source>
        <translation>
            <numerusform>Unpin %n bar</numerusform>
            <numerusform>Unpin %n bars</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more in the list of unplanned work</source>
        <translation>
            <numerusform>%n more in the list of unplanned work</numerusform>
            <numerusform>%n more in the list of unplanned work</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>millplan::BarInspector</name>
    <message numerus="yes">
        <source>Pin %n bar(s)</source>
        <translation>
            <numerusform>Pin %n bar</numerusform>
            <numerusform>Pin %n bars</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Unpin %n bar(s)</source>
        <translation>
            <numerusform>Unpin %n bar</numerusform>
            <numerusform>Unpin %n bars</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n bar(s)</source>
        <translation>
            <numerusform>%n bar</numerusform>
            <numerusform>%n bars</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This bar has %n problem(s).</source>
        <translation>
            <numerusform>This bar has %n problem.</numerusform>
            <numerusform>This bar has %n problems.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>millplan::FieldModel</name>
    <message numerus="yes">
        <source>Nothing was pasted, because %n cell(s) would fall outside this table. Copy fewer, or use Import, which matches columns by their headers.</source>
        <translation>
            <numerusform>Nothing was pasted, because %n cell would fall outside this table. Copy fewer, or use Import, which matches columns by their headers.</numerusform>
            <numerusform>Nothing was pasted, because %n cells would fall outside this table. Copy fewer, or use Import, which matches columns by their headers.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>millplan::FieldTable</name>
    <message numerus="yes">
        <source>Duplicate %n row(s)</source>
        <translation>
            <numerusform>Duplicate %n row</numerusform>
            <numerusform>Duplicate %n rows</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Delete %n row(s)</source>
        <translation>
            <numerusform>Delete %n row</numerusform>
            <numerusform>Delete %n rows</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>millplan::GanttCanvas</name>
    <message numerus="yes">
        <source>Move %n bar(s)</source>
        <translation>
            <numerusform>Move %n bar</numerusform>
            <numerusform>Move %n bars</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>millplan::Navigator</name>
    <message numerus="yes">
        <source>%n fault(s)</source>
        <translation>
            <numerusform>%n fault</numerusform>
            <numerusform>%n faults</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>millplan::ProblemList</name>
    <message numerus="yes">
        <source>and %n more</source>
        <translation>
            <numerusform>and %n more</numerusform>
            <numerusform>and %n more</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>millplan::ScheduleView</name>
    <message numerus="yes">
        <source>%n more…</source>
        <comment>charts</comment>
        <translation>
            <numerusform>%n more…</numerusform>
            <numerusform>%n more…</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>millplan::SummaryPanel</name>
    <message numerus="yes">
        <source>This plan breaks %n rule(s), so it cannot be run as it is.</source>
        <translation>
            <numerusform>This plan breaks %n rule, so it cannot be run as it is.</numerusform>
            <numerusform>This plan breaks %n rules, so it cannot be run as it is.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Keeping it to %n bar(s) costs %1.</source>
        <translation>
            <numerusform>Keeping it to %n bar costs %1.</numerusform>
            <numerusform>Keeping it to %n bars costs %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>millplan::Text</name>
    <message numerus="yes">
        <source>Wrote %n page(s) to %1.</source>
        <translation>
            <numerusform>Wrote %n page to %1.</numerusform>
            <numerusform>Wrote %n pages to %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This plan has %n problem(s).</source>
        <translation>
            <numerusform>This plan has %n problem.</numerusform>
            <numerusform>This plan has %n problems.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n bar(s)</source>
        <translation>
            <numerusform>%n bar</numerusform>
            <numerusform>%n bars</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n violation(s):</source>
        <translation>
            <numerusform>%n violation:</numerusform>
            <numerusform>%n violations:</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more problem(s); --json lists all.</source>
        <translation>
            <numerusform>%n more problem; --json lists all.</numerusform>
            <numerusform>%n more problems; --json lists all.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: %n row(s)</source>
        <translation>
            <numerusform>%1: %n row</numerusform>
            <numerusform>%1: %n rows</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more value(s) of this series must be mended too.</source>
        <translation>
            <numerusform>%n more value of this series must be mended too.</numerusform>
            <numerusform>%n more values of this series must be mended too.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 cannot be split, but has %n pinned bars. Unpin them or make it splittable.</source>
        <translation>
            <numerusform>%1 cannot be split, but has %n pinned bar. Unpin it or make it splittable.</numerusform>
            <numerusform>%1 cannot be split, but has %n pinned bars. Unpin them or make it splittable.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>and %n more problem(s)</source>
        <translation>
            <numerusform>and %n more problem</numerusform>
            <numerusform>and %n more problems</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n problem(s)</source>
        <translation>
            <numerusform>%n problem</numerusform>
            <numerusform>%n problems</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n earlier period(s); --json lists them all.</source>
        <translation>
            <numerusform>%n earlier period; --json lists them all.</numerusform>
            <numerusform>%n earlier periods; --json lists them all.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>millplan::rolls::RouteDialog</name>
    <message numerus="yes">
        <source>The route of %n roll(s) will be replaced.</source>
        <translation>
            <numerusform>The route of %n roll will be replaced.</numerusform>
            <numerusform>The routes of %n rolls will be replaced.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n bar(s) will leave the plan.</source>
        <translation>
            <numerusform>%n bar will leave the plan.</numerusform>
            <numerusform>%n bars will leave the plan.</numerusform>
        </translation>
    </message>
</context>
</TS>
