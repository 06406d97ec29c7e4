<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pl" sourcelanguage="en">
<context>
    <name>millplan::BarActions</name>
    <message>
        <source>Place Work at Cursor…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch Period On or Off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select All Bars</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exact Times…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Split at Cursor</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Split %n bar(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Join</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Join bars</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete Bars</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Delete %n bar(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Move %n bar(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Resize %n bar(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Change the units held</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move Earlier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move Later</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move to Machine Above</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move to Machine Below</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End Earlier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End Later</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start Earlier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start Later</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold More Units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold Fewer Units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nudge</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Pin %n bar(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Unpin %n bar(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Exact Times</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is left to place in this row</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n more in the list of unplanned work</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Switch a period off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch a period on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place Here</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>millplan::BarInspector</name>
    <message>
        <source>Pinned</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Pin %n bar(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Unpin %n bar(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Planning again leaves pinned bars where they are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Machine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Units held</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a bar on the chart to see and type its times.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n bar(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of work, %2 kWh</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The clocks skip %1 that night. Type a time before or after it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>millplan::CompareRunner</name>
    <message>
        <source>Stopped before its turn came.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>millplan::ExportDialog</name>
    <message>
        <source>Export a table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Workbook (xlsx)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV for an English spreadsheet: commas, 1.5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV for a Polish spreadsheet: semicolons, 1,5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Co&amp;py</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put the table on the clipboard, to paste into a spreadsheet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This table cannot be made while the project has errors. Mend them first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file can be edited and imported again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Workbooks (*.xlsx)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>millplan::FieldModel</name>
    <message>
        <source>%1 to %2, by period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2 days, until %3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Nothing was pasted, because %n cell(s) would fall outside this table. Copy fewer, or use Import, which matches columns by their headers.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>millplan::FieldTable</name>
    <message>
        <source>Add %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Duplicate %n row(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Delete %n row(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Move row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear cells</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No row matches the filter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a row, or paste rows from a spreadsheet.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>millplan::GanttCanvas</name>
    <message>
        <source>Gantt chart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Down %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add machines and work in the tables, and the schedule will appear here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Move %n bar(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resize %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>millplan::HolidaysDialog</name>
    <message>
        <source>Add public holidays</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Holiday</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Countr&amp;y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;First year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Last year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (already added)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add holidays</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>millplan::ImportDialog</name>
    <message>
        <source>Import a table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save a &amp;template…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export this table as it is now, to fill in and import again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open a file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the cells that were copied in a spreadsheet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import &amp;as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables (*.csv *.xlsx *.tsv *.txt *.xml);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the clipboard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is imported until the errors above are settled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a CSV file or an xlsx workbook, or copy cells in a spreadsheet and paste them here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Millplan recognises its own tables, spot prices from ENTSO-E, PSE and SMARD, and meter exports.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files from ENTSO-E, PSE and SMARD are read as downloaded. So is any table of times and prices.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each row needs a date and time, and a value. The intervals need not be the calendar&apos;s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The columns, in any order: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>millplan::ImportPreview</name>
    <message>
        <source>Holds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(left out)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date or time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What column %1 holds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit of column %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>date and time</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>millplan::ImportSettings</name>
    <message>
        <source>Automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point: 1,234.5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comma: 1.234,5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day first: 31/12</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Month first: 12/31</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Central European</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Western European</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Header in row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Entries not in the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For times that do not state their zone. A Polish meter that stays on winter time is in UTC+1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start of its interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End of its interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Refuse the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep their values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The day of the file that is laid on the calendar&apos;s first day. Change it to plan with an earlier week&apos;s data, and choose the same weekday.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What one unit of the file&apos;s currency costs in the project&apos;s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the seller adds to the market price.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A row&apos;s time is the</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the data from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Periods not in the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exchange rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Margin</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>millplan::MainWindow</name>
    <message>
        <source>Problems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Electricity bill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Details</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another program has changed &quot;%1&quot; on disk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Reload</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Keep mine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No safety copy of your unsaved work can be kept. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Millplan ended unexpectedly with unsaved work on &quot;%1&quot;, last changed %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New plant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open an e&amp;xample</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import a table…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export a table…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re&amp;port…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Plan all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan one &amp;section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan again &amp;from a moment…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S&amp;top</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Planning &amp;options…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Unpin all bars</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;lear the plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear the plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Keep as baseline…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show &amp;baseline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Compare tariffs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to the &amp;project&apos;s parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to the &amp;schedule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to the &amp;details</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pa&amp;nels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the desktop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language changes when Millplan is next started.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Tutorial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mouse and &amp;keyboard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About Millplan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Tariff</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the active tariff</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Planning time used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Planning…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan &amp;again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data changed while planning, so the new plan was not applied: it may no longer fit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply it an&amp;yway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data has faults. Mend those listed under Problems, then plan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nothing to plan yet. Add tasks, or another kind of work.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add &amp;tasks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Planned in %1 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no valid plan. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Show me</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show baseline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep as baseline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A name for this plan:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unpin all bars</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>millplan::MessageBar</name>
    <message>
        <source>Close the notice</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>millplan::Navigator</name>
    <message>
        <source>Plant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Work</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add &amp;work</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts of the project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add work</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n fault(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Remove &quot;%1&quot; from the project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>millplan::PartEditor</name>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duplicate row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move row up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move row down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add from a preset…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add public holidays…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close the editor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zone rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>millplan::PlanningJob</name>
    <message>
        <source>Plan</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>millplan::ProblemList</name>
    <message>
        <source>Problems</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>and %n more</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>No rule is broken.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>millplan::ProjectFiles</name>
    <message>
        <source>Millplan projects (*.millplan);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reload from disk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; was not saved. Your work is still here, and any earlier file is unharmed.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>millplan::ReplanJob</name>
    <message>
        <source>Stopped before a valid plan was found.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>millplan::ReportDialog</name>
    <message>
        <source>Report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save PDF…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Summary and problems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gantt chart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A row for each job</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power and level charts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tariff comparison</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Work lists</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each on its own page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare the tariffs first, and the report can include the result.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;To</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Days a page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>P&amp;aper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page %1 of %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The report has no pages.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save Report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The report was not saved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The report was not printed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The printer did not accept the report. Save it as a PDF instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project has errors. Mend those in the list of problems, then ask for the report again.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>millplan::ReportPreview</name>
    <message>
        <source>Preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick the parts that the report should have.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>millplan::RulerCanvas</name>
    <message>
        <source>Time axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %2/kWh</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A holiday</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>millplan::ScheduleView</name>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n more…</source>
        <comment>charts</comment>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>There is no such chart to save.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show Whole Calendar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom to Selection or Work</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show Earlier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show Later</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows by Job Instead of Machine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Critical Chain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Charts and Stores</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save Gantt Chart as Picture…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the charts and stores to show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power Only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan Again from %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save Chart as Picture…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save Chart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>chart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The chart was not saved</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>millplan::SeriesCanvas</name>
    <message>
        <source>Power and level charts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag to change it, or double-click to type it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>millplan::StartView</name>
    <message>
        <source>Your plant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New plant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start empty, then type or import your data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Or drop a project file on this window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try an example</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Schedule production against the electricity tariff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recent</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>millplan::SummaryPanel</name>
    <message>
        <source>The electricity bill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Energy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Demand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overrun</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Consumption</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data has faults. Mend those listed under Problems.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 kW</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 kWh</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>with this change</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>This plan breaks %n rule(s), so it cannot be run as it is.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Keeping it to %n bar(s) costs %1.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>There is nothing to plan yet. List your machines, then choose Add work.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>waiting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not planned yet: press Plan all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bill %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak %1 kW</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smallest slack %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Against the baseline &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>millplan::TableTree</name>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>millplan::TariffPresetDialog</name>
    <message>
        <source>The meter changes to &amp;summer time by itself</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The meter records each &amp;hour&apos;s excess over the contract</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the &amp;public holidays to the calendar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a tariff</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Empty tariff</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1/MWh</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distribution</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your energy price</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zone price</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>kW</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of the capacity fee that you pay. It is on your distribution invoice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Otherwise the zones follow winter time all year.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Then the month&apos;s ten largest hourly excesses are charged; otherwise ten times the largest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contracted po&amp;wer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Capacity &amp;fee coefficient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A tariff with one zone and no charges, for your own zones or for spot prices.

The other choices are Polish distribution tariffs with their zones and fees filled in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, rates for %2. They are net, cover distribution only and change every year, so check them against your invoice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your energy price: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Added per MWh: %1. Each month: %2 for each contracted kW, and %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 for one %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the exchange rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter your seller&apos;s energy price, or leave it at 0 and import spot prices afterwards.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without a contracted power, neither it nor exceeding it is charged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add tariff</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>millplan::Text</name>
    <message>
        <source>Evaluate a project&apos;s plan: its bill and every broken rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use this tariff instead of the active one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print one JSON object</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>warning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number. Write it like 2.5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Millplan schedules production against the electricity tariff.
With a project file or nothing it opens the window; the commands need no display.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print this help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print the version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exit status: 0 a valid plan, 1 violations found, 2 bad input or usage, 3 no valid plan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A project to open in the window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the window on an example, and plan it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is neither a file nor a command. The commands are: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1
Run &quot;%2 --help&quot; for the options.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Energy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Demand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overrun</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Production</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak kW</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (active)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As planned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Incomplete, or breaks rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re-planned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contracted power.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare the tariffs, as planned and planned again for each</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For the whole command (default: 10)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a number of seconds above 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project has no tariff to compare. Add one under Tariffs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write one of a project&apos;s tables, or its plan, as CSV or xlsx</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which table: machines, tasks, rolls, prices, load, plan, power, levels, ...</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file to write, ending in .csv or .xlsx</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The headers&apos; language, and the Excel that CSV is written for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name must end in .csv or .xlsx.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bring a spreadsheet, price file or meter export into a project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the table holds: machines, tasks, rolls, programme, prices, load, ...</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table: CSV, xlsx or ENTSO-E&apos;s XML</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where to write the project; without it nothing is written</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete the entries that the table does not have</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What each column holds, in order; - leaves one out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tariff, product or material that the values are for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project&apos;s currency for one unit of the file&apos;s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Added to each price, per MWh in the project&apos;s currency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lay this day of the file on the calendar&apos;s first day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Periods that the file lacks keep their values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was written: name a file with -o.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This option does not apply to a table of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rate must be above 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date. Write it as in 2026-01-12.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no display to open the window on. Run &quot;millplan --help&quot; for the commands that need none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show how a file of spot prices is understood, as CSV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The prices: CSV, xlsx or ENTSO-E&apos;s XML</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a project&apos;s plan as a PDF: summary, charts and work lists</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its language (default: the system&apos;s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its paper (default: A4)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some of summary,gantt,charts,comparison,lists (default: all but comparison)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first day of charts and work lists, as 2026-01-12</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Their last day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the charts (default: as many as stay legible)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the Gantt chart a row for each job, not each machine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start each work list on a new page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For the comparison&apos;s planning (default: 10)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project has nothing for these parts to show. Choose others.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Wrote %n page(s) to %1.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This plan has %n problem(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The project has no plan yet. Make one with &quot;millplan solve&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a date from %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a number from 1 to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The report would replace the project. Give it another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan a project; Ctrl+C keeps the best plan so far</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the project with its plan here; may be FILE itself</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan only tasks, rolls, storage, campaigns or resource</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A section&apos;s method (default: auto)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan under this tariff and make it the active one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pin all before this local time, e.g. 2026-01-14T08:00, and plan the rest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed of the searches (default: 1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threads of the searches (default: one per core)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width of a beam search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End each search after N steps, so that it repeats exactly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a moment in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its folder does not exist. Make it, or save elsewhere.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not planned yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n bar(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Power (the project has no tariff)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bill under %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 kW</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Consumption</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 kWh</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No rule is broken.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n violation(s):</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more problem(s); --json lists all.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Settle it with --encoding windows-1250, or another encoding&apos;s name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose with --sheet NAME.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say what the columns hold with --columns, as in --columns &quot;id,machine,duration [min],-,power&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose with --column and a part of the header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settle it with --unit: MWh or kWh for prices, kW or kWh for load.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Or settle it with --decimal point or --decimal comma.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Or settle it with --dates dmy or --dates mdy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the file&apos;s zone with --time-zone ZONE.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settle it with --stamps start or --stamps end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it with --rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use a file that covers the calendar, lay other days on it with --from DATE, or leave those periods as they are with --keep-rest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part of the header of the column with the values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MWh or kWh for prices, kW or kWh for load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The zone of times that do not state theirs, e.g. Europe/Warsaw or UTC+1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which end of its interval a row&apos;s time is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The decimal mark, where the file leaves it open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day or month first, where the file leaves it open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file&apos;s encoding, e.g. windows-1250</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sheet of a workbook</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row with the header; 0 if there is none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a row&apos;s number from 1, or 0 for no header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project has faults. Mend them first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The solver ran out of memory. Plan a shorter horizon or longer periods.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The solver failed, which is a bug in Millplan: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The campaign of %1 at %2 ends before anything flows: its set-up alone takes %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The campaign of %1 at %2 makes %3, less than the smallest batch of %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The campaign of %1 at %2 makes %3, more than the largest batch of %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set-ups and energy: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 made of %2 planned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 made</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Batch: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set-up: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uses %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Makes %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set-up and energy: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Materials</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Material</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the material is measured in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Initial level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What is in the store when the calendar starts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The store must hold at least this much at the end of every period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The store may hold at most this much at the end of every period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outside flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>per h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deliveries (positive) and withdrawals (negative) beyond those that the daily plans imply.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Raw materials, intermediates and products, each with a store that departments may share.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Streams</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stream</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Per unit of batch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How much of the material one unit of batch makes (positive) or uses (negative).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Greatest flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The most of this material that can pass in an hour. The tightest stream sets the recipe&apos;s rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the recipe uses and makes. At least one stream needs a greatest flow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recipes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recipe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The department that runs this recipe.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set-up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Passes before anything flows in each campaign. Rounded up to whole periods.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set-up cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What each campaign costs to start, electricity aside.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smallest batch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a campaign that is still running when the calendar ends may make less.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Largest batch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The most that one campaign may make. Empty means no limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Daily plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Amount</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The amount to make in each 24 hours from the start. Its inputs arrive and its outputs leave evenly over that day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ways a department can run. Each campaign is a set-up followed by flow at full rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The smallest batch, %1, is above the largest, %2. Lower the one or raise the other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A stream that moves nothing cannot limit the rate. Give a negative amount for an input or a positive one for an output.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing limits this recipe&apos;s rate. Give at least one stream a greatest flow (max_per_h).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Campaigns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Departments that run one recipe at a time between shared stores. Millplan finds the campaigns of least set-up and energy cost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 runs out by %2: it is %3 short of its minimum, even if all that can make it does.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 overflows by %2: it is %3 over its maximum, even if all that can use it does.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By %1 that grows to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A pinned campaign breaks a rule. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With the pinned campaigns the site draws %1 kW at %2, above its limit of %3 kW.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the best attempt, %1 is %2 short of its minimum at %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the best attempt, %1 is %2 over its maximum at %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No plan can keep every store within its bounds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No plan was found that keeps every store within its bounds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 makes %2 in a period, and no whole number of periods gives a batch between %3 and %4. Widen these limits or shorten the periods.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The site&apos;s power limit is the obstacle: without it the campaigns have a valid plan. At %1 the limit is %2 kW, and the base load and other work already draw %3 kW.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2 %)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It saves %1 against the best plan for %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Planning again saves %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It saves %1 against %2 as planned now.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These tariffs cost the same, and no other costs less: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too close to call: %1. They differ by less than the searches may still gain; more time may settle it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Planning again for each tariff…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is planned yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No tariff has a valid plan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is the only tariff. Duplicate it and change a price to see what would happen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is the cheapest of those with a plan; the others need more time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is the cheapest for the plan as it stands.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The active tariff, %1, is the cheapest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is the cheapest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: energy and fixed fees cover this time only, but peak charges count in full for each month.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean month of the horizon, with no peak drawn before it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As if the plan and its prices repeated %1 times to fill a month, with no peak drawn before.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Valid; a better plan may exist</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At most %1 above the best</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Optimal, peak charges aside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Proven optimal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no plan yet that draws power.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To weigh contracts, the tariff needs both a contract rate and an overrun rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overruns cost less than contracted power here, so the lowest contract allowed is cheapest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cheapest contract is %1 kW.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No contract is cheaper than the present %1 kW.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A contract of %1 kW instead of %2 kW saves %3 a month.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same plan repeats all month, whatever the contract.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New plant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>My tariff</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An id cannot be empty. To remove the row, use Delete row.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The id &quot;%1&quot; is taken. Choose another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (copy)</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1: %n row(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The file is larger than %1 MB, the most that Millplan reads.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a folder. Choose a file in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such file. Check its name and folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file could not be written (%1). Check the folder and its free space, or save elsewhere.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file ends in the middle of its data. It was probably cut short: use an earlier copy, or close the open brackets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not valid JSON (%1). Look for a missing or extra comma, quote or bracket here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>line %1, column %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data is nested more than %1 levels deep; a project needs about eight.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is given twice. Delete one of the two.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ENTSO-E sent no prices, but this answer: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is XML or a web page, but not ENTSO-E&apos;s price document (A44). Save the table as CSV or xlsx.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The XML is damaged or cut short: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The document mixes bidding zones, currencies or units. Download one at a time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This point needs a position of its own and a price; it has %1 and &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This period&apos;s start, end and resolution do not fit its points.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The document has several prices for the same time. The first auction&apos;s are taken, and of those the hourly ones.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has no price from (UTC): %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a unit of prices, which are per MWh or per kWh.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file does not say whether prices are per MWh or per kWh.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This number is too large to be a price.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Several sheets could hold the table: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This column has no values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is not UTF-8 text. If it is a project that was edited by hand, save it again with the encoding UTF-8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>line %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a Millplan project: it lacks &quot;format&quot;: &quot;millplan&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is of format version %1, and this Millplan reads up to version %2. Install a newer Millplan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The format version is missing or wrong. Write &quot;version&quot;: 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is empty. Open an earlier copy, or start a new plant.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a table of its own and cannot be typed into one cell.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is in %2, which does not convert to this column&apos;s unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; may be hours or minutes in this column. Write it as in 1 h 30 min.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a duration. Write hours, or as in 1:30 or 90 min.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date. Write a date and time, or &quot;%1 h&quot; for hours from the calendar&apos;s start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date and time. Write it as in 2026-01-12 06:00.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be placed until the calendar is mended.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no &quot;%1&quot;: the clocks skip that hour. Choose a time before or after it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The clocks show &quot;%1&quot; twice that night. Write %2 for the first time or %3 for the second.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; names a time zone. Write the local time alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time of day. Write 00:00 to 24:00.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither yes nor no.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; can be read with decimals or with thousands. Write %2 or %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such date as &quot;%1&quot;. Check its day and month.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; can be read day first or month first. Write %2 or %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(none)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file does not say how its letters are encoded. It reads &quot;%1&quot; in Windows-1250 and &quot;%2&quot; in Windows-1252.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no encoding &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a table of text: it holds a zero byte. Save it again as CSV or as an xlsx workbook.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text is not valid %1 here. Save the file again as CSV UTF-8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>row %1, column %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>row %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>column %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading stopped after %1 errors.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This column and column %1 hold the same thing. Leave one of them out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The header has no column for: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No header row was found. The table needs columns for: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These machines are new and are added to the plant: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows read: %1. Entries added: %2, changed: %3, removed: %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row needs both times: when the set is mounted and taken off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has no rows below its header, so nothing changes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After this import the project would have an error at %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no &quot;%1&quot; under &quot;%2&quot;. Add or import it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This series was too long for a cell. Put a number here, then import the series as a table of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This row is taken for a total and left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row has more cells than the header. Put quotes around any number or text that holds the separator.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This column has no header and is left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a column of this table and is left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing says whether this row is an alternative to row %1 or comes after it. Add a column &quot;%2&quot; with numbers or names.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A row with &quot;%1&quot; empty belongs to the one above it, here &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 gives &quot;%2&quot; another value for &quot;%3&quot;. Make the two agree, or use two ids.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Machine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Item</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Details</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Base load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Price</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Energy cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The prices are in %1 and the project is in %2, so an exchange rate is needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The values only ever rise, as a meter&apos;s readings do. They are taken as the energy of each interval; use differences if they are not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file does not say whether this is power in kW or energy in kWh.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a unit of load, which is in kW or kWh.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project has nothing yet that &quot;%1&quot; could belong to. Add that first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no &quot;%1&quot;. Choose one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is none of %2, and is left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No header says whose values a column holds. Head each with one of: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column says %1, but its numbers are taken as %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has no value from: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project has no values there to keep.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Those periods keep their values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This number is too large.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project&apos;s calendar has an error. Mend it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It runs from %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 lies between %2 and %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing changes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan is empty. Plan the project first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no levels: no section with stores is planned.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is JSON, not a table. Download or save it as CSV or xlsx.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is larger than %1 MB, the most that a table may be. Split it by year.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is an old .xls workbook, or one with a password. Save it as xlsx or CSV, without a password.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table is too large: it may have %1 rows, %2 columns and %3 cells. Split it, or delete the columns that are not needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a workbook, so it has no sheet &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; follows from the plan and cannot be imported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the workbook&apos;s sheets, &quot;%1&quot; is read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rolling programme</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan: the work list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan: power and price per period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan: levels of the stores</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mounting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roll set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mounted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Taken off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no time zone &quot;%1&quot;. Write it as in Europe/Warsaw, UTC or UTC+1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file does not say which time zone its times are in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file does not show whether each time is the start or the end of its interval.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not written in the same unit as row %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 has another value for the same time. Keep one value for each time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Several columns could hold the values: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no column of numbers beside the times.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No header has &quot;%1&quot; in it. The columns of numbers are: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The clocks of %1 skip this row&apos;s time. If the file stays on winter time all year, its zone is a fixed one, such as UTC+1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No column of dates was found. The table needs a date and time in each row, as in 2026-01-12 06:00.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a zip file but not an xlsx workbook. Unpack it, or save the spreadsheet as xlsx or CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook unpacks to more than %1 MB. Save the sheet that is needed as a file of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook is damaged or cut short. Open it in a spreadsheet and save it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook could not be made: %1 Export as CSV instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the first auction&apos;s prices are read; rows of &quot;%1&quot; are left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This row has no time and is left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bar of %1 from %2 does not end after it starts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 starts %2 before the calendar does.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ends %2 after the calendar does.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, planned from %2, runs for %3 in the downtime of %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2 both run on %3 for %4, from %5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The site draws up to %1 kW more than its limit of %2 kW, %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same as starting everything as soon as possible</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 % (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 below starting everything as soon as possible</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 above starting everything as soon as possible</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bar of %1 from %2 names an item, step or machine that does not exist. Delete the bar.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The clocks in %1 skip %2. Start an hour earlier or later.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The downtime ends before it begins. Move its end later.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The machine &quot;%1&quot; already serves the section &quot;%2&quot;, and a machine serves one section only. Choose another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A bar of this section needs &quot;%1&quot;. Fill it in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Period length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The meter&apos;s averaging time. Power is billed as its mean in each period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number of periods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Holidays</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dates that the tariff&apos;s zones treat as holidays rather than weekdays.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>kW</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power that is not planned here: lights, compressors, offices.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The site&apos;s mean power may not exceed this in any period. Empty means no limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak so far</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The highest period already drawn in the first billing month. It is paid for anyway.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excesses so far</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excess</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hourly excesses over the contracted power that the first billing month has had.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Downtime</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maintenance, breakdowns and shifts off: times at which the machine does nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Machines</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Furnaces, presses, mills, departments: whatever does one job at a time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extra cost allowed for fewer interruptions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far above the cheapest plan the tasks may cost, to be cut less often.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Planned sections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plant name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Currency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Active tariff</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Baselines</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plans kept for comparison. Keep one with Plan &gt; Keep as baseline.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shown baseline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bars</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The step of a roll&apos;s route, from 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The units that an operation holds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan as a list. Plan all fills it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Id</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A short name by which everything else refers to it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Release</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The earliest start. Empty means the start of the calendar.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Due</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The latest end. Empty means the end of the calendar.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an object</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write true or false, not %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Did you mean &quot;%1&quot;?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An object in { } belongs here, not %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (&quot;%2&quot;) is missing. Fill it in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is unknown. It is kept, but has no effect.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A list in [ ] belongs here, not %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The list &quot;%1&quot; is empty. Add at least one entry.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The series has %1 values, but the calendar has %2 periods. Give one value for each period, or a single number for all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n more value(s) of this series must be mended too.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is text. Write a number like 12.5, without quotes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A number belongs here, not %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be above %2, not %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be at least %2, not %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be at most %2, not %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be a whole number, not %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not allowed here. Write one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Text in quotes belongs here, not %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a date. Write it like 2026-01-06.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a local date and time. Write it like 2026-01-12T06:00.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a time of day. Write it like 06:00, from 00:00 to 24:00.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The id is empty. Give it one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The id &quot;%1&quot; is used twice. Rename one of the two.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not exist. Add it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not exist. Add it, or choose one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time zone &quot;%1&quot; is unknown. Write an IANA name such as Europe/Berlin.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The machine &quot;%1&quot; is listed twice. Delete one of the two.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The maximum, %1, is below the minimum, %2. Raise it, or lower the minimum.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 starts %2 before its release, %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ends %2 late: it is due %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 runs twice at once for %2, from %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot run on %2, where it is planned from %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must start and end on period borders, but runs %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is up to %2 above its maximum of %3, from %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is up to %2 below its minimum of %3, from %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Net distribution rates of %1 for %2; zone prices include your energy price.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Net distribution rates of %1 for %2, without the price of energy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tariff</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>During %1 up to %2 units are held (by %3), but only %4 are on hand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 holds %2 units during %3, but can take %4 at most.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is only %2 % done. Give it more time or more units.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last operation ends %1, after %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 % done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Holds %1 units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Does %1 % of the operation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The amount holds from this time until the next step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What is on hand, in the supply&apos;s own unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How much of this supply is on hand over time. Before the first step there is none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Supplies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Supply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the supply is measured in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Per unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How much of this supply one unit of the resource takes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the operations share. Several supplies are used in fixed proportion, so the scarcest decides how many units are on hand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Operations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Operation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The work that the operation must do.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rate factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The work done in an hour with one unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exponent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The work done in an hour is the rate factor times the units held to this power. Below 1 each further unit helps less, above 1 it helps more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The most units that the operation can hold. Only with an exponent of 1 or less.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The operations of this complex. They may run side by side, pause and change their share.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Complexes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Complex</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Groups of operations that arrive together and are due together, such as the heats of a shift.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another step of this supply starts at the same time. Move or delete one of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only an operation with an exponent of 1 or less can have a limit on its units. Clear the limit or lower the exponent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power per unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What each unit draws while an operation holds it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resource</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Operations that share a continuous resource, such as oxygen. Millplan divides it so that the last one ends as early as possible.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is due %2, which cannot be met. The earliest due time that can is %3, %4 later.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The complexes that are due before it need part of the supply.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The supply is never enough to finish %1. Add a supply step with a larger amount, or make the work smaller.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last operation, %1, cannot end before %2, which is %3 after the calendar ends. Give the calendar more periods, or raise the supply.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The operations cannot all be done by their due times. Allow more time to learn which one must move.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The method &quot;concave&quot; needs every exponent to be 1 or less, which does not hold for %1. Use the method &quot;auto&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The method &quot;convex&quot; needs every exponent to be 1 or more and no limit on the units held, which does not hold for %1. Use the method &quot;auto&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pinned bars break a rule: %1 Move or unpin them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are too many operations and changes of supply to plan at once. Plan fewer complexes, or use fewer supply steps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row names no roll set. Give it one or delete it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must come off the mill later than it is mounted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is back on the mill on %2, before the calendar starts, so that job is left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 comes off on %2, too late to be regenerated before the calendar ends, so that job is left out. Lengthen the calendar to plan it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mend the calendar before reading a rolling programme.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is mounted on %2 while it is still on the mill until %3. Mend one of the two rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The new rolls need a route, and the project has none to copy. Add one roll with its route first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has more than one bar for %2. A step runs once, without a break.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not planned.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no bar for %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is %2 late: it is ready on %3 and due on %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot have %2 done on %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs %2 for %3 on %4, but its bar is %5 long.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 starts %2 %3 too early: it cools after %4 until %5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 starts %2 %3 too early: %4 lasts until %5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 starts %2 before its release on %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 starts %2 %3 too early: it comes after %4, which is ready on %5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 waits %2 for %3 from %4, but machines may not wait.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>step %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No rolls to regenerate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Largest weighted delay: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Largest delay: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smallest weighted slack: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smallest slack: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not fully planned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 late</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no slack</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 slack</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step %1 of %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Then cools for %1, until %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Option</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long the step takes on this machine.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The machines that can do this step, each with its own duration and power.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Route</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What is done, such as welding or turning.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cooling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time that must pass after this step before the next one, or before the roll is ready. The machine is free meanwhile.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The steps that the roll passes, in order. Each runs without a break on one machine.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rolls</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roll</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When the worn roll comes off the mill.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When the roll must be back. If empty, the end of the calendar.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A roll of weight 2 is given twice the slack of a roll of weight 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rolls that must be ready before work on this one starts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Worn rolls to regenerate. Millplan makes the smallest margin before a due time as large as it can.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roll shop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Machines never wait</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each machine works without a gap from the time it is first up until its last step, downtime aside.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot come after itself. Take it off this list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These rolls wait for each other in a circle, each for the next: %1. Take one of them off the list of the roll before it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project has no section &quot;%1&quot;. It has: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A method belongs to one section. Add --section with one of: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no method &quot;%1&quot; for this section. Choose one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project has no tariffs. Leave this option out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project has no tariff &quot;%1&quot;. Choose one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>proven optimal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no valid plan exists</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no valid plan was found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a valid plan, not proven best</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at most %1 % below the best possible</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at most %1 % above the best possible</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: looking for a plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The solver&apos;s plan fails its check, which is a bug in Millplan; please report it with this project. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No valid plan for &quot;%1&quot; was found in the time allowed. Allow more time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This holds given the plans of the other sections, which take up to %1 kW of the site&apos;s limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other products take some of its machines.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be kept above its minimum of %2 during %3: the outflow is %4, and all free machines together make %5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be kept below its maximum of %2 during %3: the outflow is %4, and the machines that must run make %5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be kept between %2 and %3 during %4: with any number of machines the level steps over that range.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has a plan with a minimum of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has a plan with a maximum of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has a plan with one more machine that makes %1 a period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Widen both bounds, add machines or change the outflow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The heuristic found no correction that keeps the level within its bounds. A plan may exist all the same: the method &quot;auto&quot; finds one if it does.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 runs on %2 during %3, while %4 has a higher priority and stands idle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 runs on %2 during %3, when that machine&apos;s output is 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 runs on %2 during %3, which leaves too little time for the changeover to or from another product.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 runs on %2 during %3, when that machine is down for part of the time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level swings by %1 a period (sum of squares %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Makes %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Priority %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Machines by priority</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the machine adds to the store in one period. It does not run where this is 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>per period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The machines that make this product, highest priority first. A machine runs only while all free machines above it run.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Products</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Product</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the product is measured in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stock at the start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The least stock allowed at the end of any period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The most stock allowed at the end of any period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outflow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What leaves the store in one period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each product has a store of its own. A product higher in the list has first call on the machines.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changeovers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changeover</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From product</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the machine made before.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To product</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the machine makes next.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Periods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many periods must pass between the two.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The periods that a machine needs to change from one product to another. Each direction has its own row.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The changeover of %1 from %2 to %3 is given twice. Delete one of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A changeover from %1 to itself has no effect. Choose another product.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Storage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Machines that feed a store and are switched on by priority. Millplan keeps the level within its bounds and as steady as it can.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 reaches %2 by %3: no number of machines keeps it between %4 and %5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With the planned outflow from here on, %1 would reach %2 by %3, outside its bounds of %4 and %5. Plan again with the real outflows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no machine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: every period has its real outflow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: next, %2, run %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No zone covers %1. Extend a zone, or add a last zone without hours, which takes all the rest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Holiday</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Months</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Month</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Numbers from 1 to 12. Empty means all year.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Days</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Empty means every day. A holiday does not count as its weekday.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When this price applies. With no rule it applies always.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{currency}/kWh</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{currency}/kW</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tariffs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zones</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prices by time of day. A period belongs to the first zone that matches it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Surcharges</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Surcharge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fees added to the price wherever they match, such as the capacity fee.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contracted power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contract rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paid each month for each kW of contracted power.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Demand rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paid on each month&apos;s highest period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overrun rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paid for power above the contracted power.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overrun rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ten highest hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixed fee</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{currency}/month</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spot price</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The market price of each period, added to the zone&apos;s. It may be negative.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zone clock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Local time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Winter time all year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What electricity costs. Add a tariff from a preset, or paint its zones yourself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 do not all fit on %2 in %3: at least %4 of work is left over. Allow them more time or more machines.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pinned bars of %1 do %2 % of it. Shorten or unpin one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In %1 the base load, pinned bars and other sections alone draw up to %2 kW more than the power limit of %3 kW.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs at least %2, but has no time within the horizon between its release (%3) and its due time (%4).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs at least %2 in %3, but downtime and pinned bars leave too little: %4 of work is left over. Allow it more time or another machine.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs at least %2, but must run in %3: %4 too little. Release it earlier or make it due later.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Under the power limit of %1 kW in %2, at least %3 of work is left over among %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The limit would have to be %1 kW higher.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other sections use part of the limit then.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1 cannot be split, but has %n pinned bars. Unpin them or make it splittable.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The method three-phase needs splittable tasks, but these cannot be split: %1. Use the method auto.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be split and draws %2 kW for %3 on %4, but the power limit of %5 kW never leaves that much beside the other load for so long.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs %2 on %3, but has only %4 between its release and due times: %5 is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be split and needs %2 on %3, but the longest stretch there without downtime or a pinned bar between its release and due times is %4: %5 is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pinned in its way: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No room was found for %1 in %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its machines are taken by %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No plan was found within the power limit of %1 kW. The best attempt draws %2 kW in %3, with %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no task running</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be split, but its pinned bar does only %2 % of it. Unpin the bar, lengthen it or make the task splittable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only %1 % of %2 is planned: it lacks %3 on %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 % of %2 is planned: that is %3 too much on %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 may not be split, but has %2 bars.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bill and machine costs: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 % planned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 kW, %2 kWh</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 % of the task</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Machine cost %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Options</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the whole task costs on this machine, electricity aside.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The machines that can do this task, each with its own duration and power.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Task</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Splittable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether the task may be interrupted and go on later or on another machine.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Jobs that need one machine each. Millplan moves them to where electricity costs least.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Planned and achieved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not planned yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Released %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Due %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the critical chain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pinned: planning again leaves it here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bill stays the same</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bill %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other costs %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>and %n more problem(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Planned level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maximum of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minimum of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power, kW</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Price, %1/kWh</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contract</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paid peak</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cheap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>average</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Units held</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On hand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Held</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Units held by %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Monthly bill (%1) by contracted power: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cheapest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contracted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>as planned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>re-planned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost of a whole month (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost of the plan (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each period&apos;s energy at that period&apos;s price.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The charge on each month&apos;s highest period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The charge for power above the contracted power.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fixed fee and the charge for contracted power.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The costs of the tasks&apos; machines and of the campaigns&apos; set-ups. They are not on the electricity bill, but planning again may raise them to lower it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power under each tariff</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power under each tariff, over the prices of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Breaks a rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Critical chain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Baseline: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power and levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak, kW</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tariff comparison</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tariff comparison for a whole month</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Production plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tariff: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Printed by Millplan on %1. Times are those of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (continued)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Electricity bill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 kWh at %2 a kWh, all charges included</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extra cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First reached %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The contract is for %1 kW.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Status</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n problem(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The plan cannot be carried out as it stands.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing planned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Partly planned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not in these figures: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Valid plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All work is planned, and no rule is broken.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All problems are listed on the next page.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Energy by price zone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Energy by kind of work</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Summary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Problems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dearer zones</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Charge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak demand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contract overrun</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixed charges</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>kWh</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Work</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Problem</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No work is planned for these dates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of work</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Work lists</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Millplan manual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contents</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About Millplan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&lt;h3&gt;Millplan %1&lt;/h3&gt;&lt;p&gt;Schedules production against the electricity tariff.&lt;/p&gt;&lt;p&gt;Its source is under the MIT licence. This program uses Qt and QCustomPlot, and so is distributed under the GPL, version 3. Its solver, a program of its own, uses COIN-OR CLP and CBC, under the Eclipse Public License.&lt;/p&gt;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Planning options</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Search for at most</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Planning ends sooner once the plan is proven best. Stop always keeps the best so far.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For &amp;fewer interruptions, pay up to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The very cheapest plan may cut tasks into many short bars. Half a per cent more usually buys a plan that a shop floor can run. The bill shows what it cost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the cost of fewer interruptions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan again from a moment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Everything before this moment is pinned, and the rest is planned anew. Enter a breakdown as its machine&apos;s downtime first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is in use. Deleting it also deletes:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the changes to &quot;%1&quot;?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They will be lost otherwise.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another program has changed &quot;%1&quot; since you opened it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving replaces those changes. To keep both, cancel and use Save as.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steelworks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All five kinds of work on one bill: heat treatment, the roll shop, coal mills, the flux plant and oxygen for the converters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A week of heat treatment on six furnaces and heaters, under a three-zone tariff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Worn rolls are welded, turned and ground, each with as much time to spare as can be found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cement mills</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Four mills, switched on by priority, keep two silos steady while lorries draw from them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chemical works</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Three departments work in campaigns, with tanks between them that must neither run dry nor overflow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Oxygen for converters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Batches of heats share the oxygen plant&apos;s output, so that the last one ends as early as possible.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>millplan::UnplannedList</name>
    <message>
        <source>%1, step %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Work to place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Puts the chosen work into the first gap on its machine.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag work onto the chart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All work is planned.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>millplan::WorkerClient</name>
    <message>
        <source>The solver %1 could not be started. Install Millplan again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No valid plan for &quot;%1&quot; was found in the time allowed. Allow more time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The solver stopped unexpectedly, perhaps for lack of memory. The project is unchanged.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>millplan::ZoneGrid</name>
    <message>
        <source>Holiday</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zones by day and hour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag over the hours to give them to the zone chosen in the table. By keyboard: arrows, with Shift for a block, then Space.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a zone, then paint its hours here.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>millplan::ZonePainter</name>
    <message>
        <source>Painting changes every month that is pressed in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next season</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the next group of months that have the same week.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paint zone hours</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>millplan::campaigns::DailyAmountsModel</name>
    <message>
        <source>%1 made of %2 planned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ahead of the plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 behind the plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In all</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>millplan::campaigns::DailyAmountsView</name>
    <message>
        <source>Achieved and planned amounts per day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Achieved / planned. The bar is what the campaigns make, the mark is the daily plan, and the stores make up the difference.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Running totals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy the table for a spreadsheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recipe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Planned: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Achieved: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
