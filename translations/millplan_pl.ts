<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pl" sourcelanguage="en">
<context>
    <name>millplan::BarActions</name>
    <message>
        <source>Pinned</source>
        <translation>Przypięty</translation>
    </message>
    <message numerus="yes">
        <source>Split %n bar(s)</source>
        <translation>
            <numerusform>Podziel %n pasek</numerusform>
            <numerusform>Podziel %n paski</numerusform>
            <numerusform>Podziel %n pasków</numerusform>
        </translation>
    </message>
    <message>
        <source>Join</source>
        <translation>Połącz</translation>
    </message>
    <message>
        <source>Join bars</source>
        <translation>Połącz paski</translation>
    </message>
    <message numerus="yes">
        <source>Delete %n bar(s)</source>
        <translation>
            <numerusform>Usuń %n pasek</numerusform>
            <numerusform>Usuń %n paski</numerusform>
            <numerusform>Usuń %n pasków</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Move %n bar(s)</source>
        <translation>
            <numerusform>Przesuń %n pasek</numerusform>
            <numerusform>Przesuń %n paski</numerusform>
            <numerusform>Przesuń %n pasków</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Resize %n bar(s)</source>
        <translation>
            <numerusform>Zmień długość %n paska</numerusform>
            <numerusform>Zmień długość %n pasków</numerusform>
            <numerusform>Zmień długość %n pasków</numerusform>
        </translation>
    </message>
    <message>
        <source>Change the units held</source>
        <translation>Zmień przydział jednostek</translation>
    </message>
    <message>
        <source>Nudge</source>
        <translation>Przesuń o krok</translation>
    </message>
    <message numerus="yes">
        <source>Pin %n bar(s)</source>
        <translation>
            <numerusform>Przypnij %n pasek</numerusform>
            <numerusform>Przypnij %n paski</numerusform>
            <numerusform>Przypnij %n pasków</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Unpin %n bar(s)</source>
        <translation>
            <numerusform>Odepnij %n pasek</numerusform>
            <numerusform>Odepnij %n paski</numerusform>
            <numerusform>Odepnij %n pasków</numerusform>
        </translation>
    </message>
    <message>
        <source>Place %1</source>
        <translation>Wstaw %1</translation>
    </message>
    <message>
        <source>Nothing is left to place in this row</source>
        <translation>W tym wierszu nie ma już nic do wstawienia</translation>
    </message>
    <message numerus="yes">
        <source>%n more in the list of unplanned work</source>
        <translation>
            <numerusform>Jeszcze %n na liście prac do wstawienia</numerusform>
            <numerusform>Jeszcze %n na liście prac do wstawienia</numerusform>
            <numerusform>Jeszcze %n na liście prac do wstawienia</numerusform>
        </translation>
    </message>
    <message>
        <source>Switch a period off</source>
        <translation>Wyłącz okres</translation>
    </message>
    <message>
        <source>Switch a period on</source>
        <translation>Włącz okres</translation>
    </message>
    <message>
        <source>Place work at cursor…</source>
        <translation>Wstaw pracę przy kursorze…</translation>
    </message>
    <message>
        <source>Switch period on or off</source>
        <translation>Włącz lub wyłącz okres</translation>
    </message>
    <message>
        <source>Select all bars</source>
        <translation>Zaznacz wszystkie paski</translation>
    </message>
    <message>
        <source>Exact times…</source>
        <translation>Dokładne czasy…</translation>
    </message>
    <message>
        <source>Split at cursor</source>
        <translation>Podziel przy kursorze</translation>
    </message>
    <message>
        <source>Delete bars</source>
        <translation>Usuń paski</translation>
    </message>
    <message>
        <source>Move earlier</source>
        <translation>Przesuń na wcześniej</translation>
    </message>
    <message>
        <source>Move later</source>
        <translation>Przesuń na później</translation>
    </message>
    <message>
        <source>Move to machine above</source>
        <translation>Przenieś na maszynę wyżej</translation>
    </message>
    <message>
        <source>Move to machine below</source>
        <translation>Przenieś na maszynę niżej</translation>
    </message>
    <message>
        <source>End earlier</source>
        <translation>Zakończ wcześniej</translation>
    </message>
    <message>
        <source>End later</source>
        <translation>Zakończ później</translation>
    </message>
    <message>
        <source>Start earlier</source>
        <translation>Zacznij wcześniej</translation>
    </message>
    <message>
        <source>Start later</source>
        <translation>Zacznij później</translation>
    </message>
    <message>
        <source>Hold more units</source>
        <translation>Przydziel więcej jednostek</translation>
    </message>
    <message>
        <source>Hold fewer units</source>
        <translation>Przydziel mniej jednostek</translation>
    </message>
    <message>
        <source>Exact times</source>
        <translation>Dokładne czasy</translation>
    </message>
    <message>
        <source>Place here</source>
        <translation>Wstaw tutaj</translation>
    </message>
</context>
<context>
    <name>millplan::BarInspector</name>
    <message>
        <source>Pinned</source>
        <translation>Przypięty</translation>
    </message>
    <message numerus="yes">
        <source>Pin %n bar(s)</source>
        <translation>
            <numerusform>Przypnij %n pasek</numerusform>
            <numerusform>Przypnij %n paski</numerusform>
            <numerusform>Przypnij %n pasków</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Unpin %n bar(s)</source>
        <translation>
            <numerusform>Odepnij %n pasek</numerusform>
            <numerusform>Odepnij %n paski</numerusform>
            <numerusform>Odepnij %n pasków</numerusform>
        </translation>
    </message>
    <message>
        <source>h</source>
        <translation>h</translation>
    </message>
    <message>
        <source>Planning again leaves pinned bars where they are.</source>
        <translation>Ponowne planowanie nie rusza przypiętych pasków.</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Maszyna</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Początek</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Koniec</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Czas trwania</translation>
    </message>
    <message>
        <source>Units held</source>
        <translation>Przydział</translation>
    </message>
    <message>
        <source>Click a bar on the chart to see and type its times.</source>
        <translation>Kliknij pasek na wykresie, aby zobaczyć i wpisać jego czasy.</translation>
    </message>
    <message numerus="yes">
        <source>%n bar(s)</source>
        <translation>
            <numerusform>%n pasek</numerusform>
            <numerusform>%n paski</numerusform>
            <numerusform>%n pasków</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of work, %2 kWh</source>
        <translation>%1 pracy, %2 kWh</translation>
    </message>
    <message>
        <source>The clocks skip %1 that night. Type a time before or after it.</source>
        <translation>Tej nocy zmiana czasu pomija %1. Wpisz czas wcześniejszy lub późniejszy.</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Zmień: %1</translation>
    </message>
    <message numerus="yes">
        <source>This bar has %n problem(s).</source>
        <translation>
            <numerusform>Ten pasek ma %n problem.</numerusform>
            <numerusform>Ten pasek ma %n problemy.</numerusform>
            <numerusform>Ten pasek ma %n problemów.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>millplan::CompareCanvas</name>
    <message>
        <source>There is no such chart to save.</source>
        <translation>Nie ma takiego wykresu do zapisania.</translation>
    </message>
    <message>
        <source>Save chart as picture…</source>
        <translation>Zapisz wykres jako obraz…</translation>
    </message>
</context>
<context>
    <name>millplan::CompareRunner</name>
    <message>
        <source>Stopped before its turn came.</source>
        <translation>Zatrzymano, zanim przyszła jej kolej.</translation>
    </message>
</context>
<context>
    <name>millplan::CompareTable</name>
    <message>
        <source>Costs under each tariff</source>
        <translation>Koszty w każdej taryfie</translation>
    </message>
    <message>
        <source>Tariff</source>
        <translation>Taryfa</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>The present plan, or the best one found for that tariff.</source>
        <translation>Obecny plan albo najlepszy znaleziony dla tej taryfy.</translation>
    </message>
    <message>
        <source>Total (%1)</source>
        <translation>Razem (%1)</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Oszczędność</translation>
    </message>
    <message>
        <source>Against the active tariff as planned or, if that plan is not valid, re-planned.</source>
        <translation>Względem aktywnej taryfy z obecnym planem, a jeśli jest on niepoprawny – z nowym.</translation>
    </message>
    <message>
        <source>Peak (kW)</source>
        <translation>Szczyt (kW)</translation>
    </message>
    <message>
        <source>%1 (%2 %)</source>
        <translation>%1 (%2 %)</translation>
    </message>
    <message>
        <source>As planned</source>
        <translation>Obecny plan</translation>
    </message>
    <message>
        <source>Re-planned</source>
        <translation>Nowy plan</translation>
    </message>
    <message>
        <source>Adopt</source>
        <translation>Przyjmij</translation>
    </message>
    <message>
        <source>Make this the active tariff and take its plan</source>
        <translation>Ustaw tę taryfę jako aktywną i przyjmij jej plan</translation>
    </message>
    <message>
        <source>Adopt %1</source>
        <translation>Przyjmij: %1</translation>
    </message>
    <message>
        <source>Incomplete, or breaks rules</source>
        <translation>Niepełny lub narusza reguły</translation>
    </message>
    <message>
        <source>Nothing is planned yet</source>
        <translation>Nic jeszcze nie zaplanowano</translation>
    </message>
    <message>
        <source>active</source>
        <translation>aktywna</translation>
    </message>
    <message>
        <source>cheapest</source>
        <translation>najtańsza</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
</context>
<context>
    <name>millplan::CompareView</name>
    <message>
        <source>The plan&apos;s own time</source>
        <translation>czas objęty planem</translation>
    </message>
    <message>
        <source>A whole month</source>
        <translation>cały miesiąc</translation>
    </message>
    <message>
        <source>What the costs cover</source>
        <translation>Jaki czas obejmują koszty</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>The time limit for all tariffs together</source>
        <translation>Limit czasu dla wszystkich taryf łącznie</translation>
    </message>
    <message>
        <source>Costs for</source>
        <translation>Koszty za</translation>
    </message>
    <message>
        <source>Adopt %1</source>
        <translation>Przyjmij: %1</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Zatrzymaj</translation>
    </message>
    <message>
        <source>The project has errors. Mend them, and the comparison goes on.</source>
        <translation>Projekt zawiera błędy. Po ich poprawieniu porównanie zostanie wznowione.</translation>
    </message>
    <message>
        <source>Charts of the comparison</source>
        <translation>Wykresy porównania</translation>
    </message>
    <message>
        <source>Progress of the comparison</source>
        <translation>Postęp porównania</translation>
    </message>
    <message>
        <source>Compare again</source>
        <translation>Porównaj ponownie</translation>
    </message>
    <message>
        <source>Search for</source>
        <translation>Szukaj przez</translation>
    </message>
</context>
<context>
    <name>millplan::ExportDialog</name>
    <message>
        <source>Export a table</source>
        <translation>Eksport tabeli</translation>
    </message>
    <message>
        <source>Workbook (xlsx)</source>
        <translation>Skoroszyt (xlsx)</translation>
    </message>
    <message>
        <source>CSV for an English spreadsheet: commas, 1.5</source>
        <translation>CSV dla arkusza angielskiego: przecinki, 1.5</translation>
    </message>
    <message>
        <source>CSV for a Polish spreadsheet: semicolons, 1,5</source>
        <translation>CSV dla arkusza polskiego: średniki, 1,5</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Zapisz…</translation>
    </message>
    <message>
        <source>Co&amp;py</source>
        <translation>&amp;Kopiuj</translation>
    </message>
    <message>
        <source>Put the table on the clipboard, to paste into a spreadsheet.</source>
        <translation>Kopiuje tabelę do schowka, aby wkleić ją do arkusza.</translation>
    </message>
    <message>
        <source>&amp;Table</source>
        <translation>&amp;Tabela</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>&amp;Format</translation>
    </message>
    <message>
        <source>This table cannot be made while the project has errors. Mend them first.</source>
        <translation>Tej tabeli nie można utworzyć, dopóki projekt ma błędy. Najpierw je popraw.</translation>
    </message>
    <message>
        <source>The file can be edited and imported again.</source>
        <translation>Plik można edytować i ponownie zaimportować.</translation>
    </message>
    <message>
        <source>Workbooks (*.xlsx)</source>
        <translation>Skoroszyty (*.xlsx)</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>Pliki CSV (*.csv)</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Preview of the table</source>
        <translation>Podgląd tabeli</translation>
    </message>
</context>
<context>
    <name>millplan::FieldModel</name>
    <message>
        <source>%1 to %2, by period</source>
        <translation>od %1 do %2, wg okresów</translation>
    </message>
    <message>
        <source>%1 (%2 days, until %3)</source>
        <translation>%1 (dni: %2, do %3)</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Zmień: %1</translation>
    </message>
    <message numerus="yes">
        <source>Nothing was pasted, because %n cell(s) would fall outside this table. Copy fewer, or use Import, which matches columns by their headers.</source>
        <translation>
            <numerusform>Nic nie wklejono, bo %n komórka wypadłaby poza tabelę. Skopiuj mniej albo użyj importu, który dopasowuje kolumny po nagłówkach.</numerusform>
            <numerusform>Nic nie wklejono, bo %n komórki wypadłyby poza tabelę. Skopiuj mniej albo użyj importu, który dopasowuje kolumny po nagłówkach.</numerusform>
            <numerusform>Nic nie wklejono, bo %n komórek wypadłoby poza tabelę. Skopiuj mniej albo użyj importu, który dopasowuje kolumny po nagłówkach.</numerusform>
        </translation>
    </message>
    <message>
        <source>These series were cut or repeated to fit the new dates. Check them, or import them again: %1.</source>
        <translation>Te szeregi przycięto lub powtórzono, aby pasowały do nowych dat. Sprawdź je albo zaimportuj ponownie: %1.</translation>
    </message>
</context>
<context>
    <name>millplan::FieldTable</name>
    <message>
        <source>Add %1</source>
        <translation>Dodaj: %1</translation>
    </message>
    <message numerus="yes">
        <source>Duplicate %n row(s)</source>
        <translation>
            <numerusform>Powiel %n wiersz</numerusform>
            <numerusform>Powiel %n wiersze</numerusform>
            <numerusform>Powiel %n wierszy</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Delete %n row(s)</source>
        <translation>
            <numerusform>Usuń %n wiersz</numerusform>
            <numerusform>Usuń %n wiersze</numerusform>
            <numerusform>Usuń %n wierszy</numerusform>
        </translation>
    </message>
    <message>
        <source>Move row</source>
        <translation>Przesuń wiersz</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Wklej</translation>
    </message>
    <message>
        <source>Clear cells</source>
        <translation>Wyczyść komórki</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Wytnij</translation>
    </message>
    <message>
        <source>No row matches the filter.</source>
        <translation>Żaden wiersz nie pasuje do filtra.</translation>
    </message>
    <message>
        <source>Add a row, or paste rows from a spreadsheet.</source>
        <translation>Dodaj wiersz albo wklej wiersze z arkusza.</translation>
    </message>
</context>
<context>
    <name>millplan::GanttCanvas</name>
    <message>
        <source>Gantt chart</source>
        <translation>Wykres Gantta</translation>
    </message>
    <message>
        <source>Down %1</source>
        <translation>Postój: %1</translation>
    </message>
    <message>
        <source>Add machines and work in the tables, and the schedule will appear here.</source>
        <translation>Dodaj w tabelach maszyny i prace, a tutaj pojawi się harmonogram.</translation>
    </message>
    <message numerus="yes">
        <source>Move %n bar(s)</source>
        <translation>
            <numerusform>Przesuń %n pasek</numerusform>
            <numerusform>Przesuń %n paski</numerusform>
            <numerusform>Przesuń %n pasków</numerusform>
        </translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>Przesuń %1</translation>
    </message>
    <message>
        <source>Place %1</source>
        <translation>Wstaw %1</translation>
    </message>
    <message>
        <source>Resize %1</source>
        <translation>Zmień długość: %1</translation>
    </message>
</context>
<context>
    <name>millplan::HolidaysDialog</name>
    <message>
        <source>Add public holidays</source>
        <translation>Dodawanie świąt</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>Holiday</source>
        <translation>Święto</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Dodaj</translation>
    </message>
    <message>
        <source>Countr&amp;y</source>
        <translation>&amp;Kraj</translation>
    </message>
    <message>
        <source>&amp;First year</source>
        <translation>&amp;Pierwszy rok</translation>
    </message>
    <message>
        <source>&amp;Last year</source>
        <translation>&amp;Ostatni rok</translation>
    </message>
    <message>
        <source>%1 (already added)</source>
        <translation>%1 (już dodane)</translation>
    </message>
    <message>
        <source>Add holidays</source>
        <translation>Dodaj święta</translation>
    </message>
    <message>
        <source>Holidays to add</source>
        <translation>Święta do dodania</translation>
    </message>
</context>
<context>
    <name>millplan::ImportDialog</name>
    <message>
        <source>Import a table</source>
        <translation>Import tabeli</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importuj</translation>
    </message>
    <message>
        <source>Save a &amp;template…</source>
        <translation>Zapisz &amp;szablon…</translation>
    </message>
    <message>
        <source>Export this table as it is now, to fill in and import again.</source>
        <translation>Eksportuje tę tabelę w obecnej postaci, aby ją wypełnić i ponownie zaimportować.</translation>
    </message>
    <message>
        <source>&amp;Open a file…</source>
        <translation>&amp;Otwórz plik…</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Wklej</translation>
    </message>
    <message>
        <source>Take the cells that were copied in a spreadsheet.</source>
        <translation>Pobiera komórki skopiowane w arkuszu.</translation>
    </message>
    <message>
        <source>Import &amp;as</source>
        <translation>Importuj &amp;jako</translation>
    </message>
    <message>
        <source>Tables (*.csv *.xlsx *.tsv *.txt *.xml);;All files (*)</source>
        <translation>Tabele (*.csv *.xlsx *.tsv *.txt *.xml);;Wszystkie pliki (*)</translation>
    </message>
    <message>
        <source>From the clipboard</source>
        <translation>Ze schowka</translation>
    </message>
    <message>
        <source>Nothing is imported until the errors above are settled.</source>
        <translation>Import będzie możliwy po usunięciu powyższych błędów.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Open a CSV file or an xlsx workbook, or copy cells in a spreadsheet and paste them here.</source>
        <translation>Otwórz plik CSV lub skoroszyt xlsx albo skopiuj komórki w arkuszu i wklej je tutaj.</translation>
    </message>
    <message>
        <source>Millplan recognises its own tables, spot prices from ENTSO-E, PSE and SMARD, and meter exports.</source>
        <translation>Millplan rozpoznaje własne tabele, ceny spot z ENTSO-E, PSE i SMARD oraz eksporty z liczników.</translation>
    </message>
    <message>
        <source>Files from ENTSO-E, PSE and SMARD are read as downloaded. So is any table of times and prices.</source>
        <translation>Pliki z ENTSO-E, PSE i SMARD są czytane tak, jak je pobrano. Podobnie każda tabela czasów i cen.</translation>
    </message>
    <message>
        <source>Each row needs a date and time, and a value. The intervals need not be the calendar&apos;s.</source>
        <translation>Każdy wiersz musi mieć datę z godziną oraz wartość. Przedziały mogą być inne niż w kalendarzu.</translation>
    </message>
    <message>
        <source>The columns, in any order: %1.</source>
        <translation>Kolumny, w dowolnej kolejności: %1.</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>Importuj: %1</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problemy</translation>
    </message>
    <message>
        <source>Try the settings marked ▶.</source>
        <translation>Spróbuj zmienić ustawienia oznaczone ▶.</translation>
    </message>
</context>
<context>
    <name>millplan::ImportPreview</name>
    <message>
        <source>Holds</source>
        <translation>Zawiera</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Jednostka</translation>
    </message>
    <message>
        <source>(left out)</source>
        <translation>(pominięta)</translation>
    </message>
    <message>
        <source>Date or time</source>
        <translation>Data lub godzina</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>What column %1 holds</source>
        <translation>Zawartość kolumny %1</translation>
    </message>
    <message>
        <source>The unit of column %1</source>
        <translation>Jednostka kolumny %1</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wybierz…</translation>
    </message>
    <message>
        <source>date and time</source>
        <translation>data i godzina</translation>
    </message>
    <message>
        <source>What the columns hold</source>
        <translation>Zawartość kolumn</translation>
    </message>
    <message>
        <source>Preview of the table</source>
        <translation>Podgląd tabeli</translation>
    </message>
</context>
<context>
    <name>millplan::ImportSettings</name>
    <message>
        <source>Automatic</source>
        <translation>Automatycznie</translation>
    </message>
    <message>
        <source>Point: 1,234.5</source>
        <translation>Kropka: 1,234.5</translation>
    </message>
    <message>
        <source>Comma: 1.234,5</source>
        <translation>Przecinek: 1.234,5</translation>
    </message>
    <message>
        <source>Day first: 31/12</source>
        <translation>Najpierw dzień: 31/12</translation>
    </message>
    <message>
        <source>Month first: 12/31</source>
        <translation>Najpierw miesiąc: 12/31</translation>
    </message>
    <message>
        <source>Keep them</source>
        <translation>Zachowaj</translation>
    </message>
    <message>
        <source>Delete them</source>
        <translation>Usuń</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>Środkowoeuropejskie</translation>
    </message>
    <message>
        <source>Western European</source>
        <translation>Zachodnioeuropejskie</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Kodowanie</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Arkusz</translation>
    </message>
    <message>
        <source>Header in row</source>
        <translation>Wiersz nagłówka</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Znak dziesiętny</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Daty</translation>
    </message>
    <message>
        <source>Entries not in the file</source>
        <translation>Pozycje spoza pliku</translation>
    </message>
    <message>
        <source>For times that do not state their zone. A Polish meter that stays on winter time is in UTC+1.</source>
        <translation>Dla czasów bez podanej strefy czasowej. Polski licznik, który cały rok chodzi w czasie zimowym, ma UTC+1.</translation>
    </message>
    <message>
        <source>Start of its interval</source>
        <translation>początek przedziału</translation>
    </message>
    <message>
        <source>End of its interval</source>
        <translation>koniec przedziału</translation>
    </message>
    <message>
        <source>Refuse the file</source>
        <translation>Odrzuć plik</translation>
    </message>
    <message>
        <source>Keep their values</source>
        <translation>Zachowaj ich wartości</translation>
    </message>
    <message>
        <source>The day of the file that is laid on the calendar&apos;s first day. Change it to plan with an earlier week&apos;s data, and choose the same weekday.</source>
        <translation>Dzień z pliku, który przypadnie na pierwszy dzień kalendarza. Zmień go, aby planować na danych z wcześniejszego tygodnia; wybierz ten sam dzień tygodnia.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Brak</translation>
    </message>
    <message>
        <source>What one unit of the file&apos;s currency costs in the project&apos;s.</source>
        <translation>Cena jednostki waluty z pliku w walucie projektu.</translation>
    </message>
    <message>
        <source>What the seller adds to the market price.</source>
        <translation>Kwota, którą sprzedawca dolicza do ceny rynkowej.</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Strefa czasowa</translation>
    </message>
    <message>
        <source>A row&apos;s time is the</source>
        <translation>Czas w wierszu to</translation>
    </message>
    <message>
        <source>Take the data from</source>
        <translation>Weź dane od dnia</translation>
    </message>
    <message>
        <source>Periods not in the file</source>
        <translation>Okresy spoza pliku</translation>
    </message>
    <message>
        <source>Exchange rate</source>
        <translation>Kurs waluty</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>Marża</translation>
    </message>
</context>
<context>
    <name>millplan::MainWindow</name>
    <message>
        <source>Problems</source>
        <translation>Problemy</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>Pasek</translation>
    </message>
    <message>
        <source>To place</source>
        <translation>Do wstawienia</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Projekt</translation>
    </message>
    <message>
        <source>Electricity bill</source>
        <translation>Rachunek za energię</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Szczegóły</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>Problemy (%1)</translation>
    </message>
    <message>
        <source>Another program has changed &quot;%1&quot; on disk.</source>
        <translation>Inny program zmienił na dysku plik „%1”.</translation>
    </message>
    <message>
        <source>&amp;Reload</source>
        <translation>Wczytaj po&amp;nownie</translation>
    </message>
    <message>
        <source>&amp;Keep mine</source>
        <translation>&amp;Zachowaj moją wersję</translation>
    </message>
    <message>
        <source>No safety copy of your unsaved work can be kept. %1</source>
        <translation>Nie można przechowywać kopii awaryjnej niezapisanej pracy. %1</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Bez nazwy</translation>
    </message>
    <message>
        <source>Millplan ended unexpectedly with unsaved work on &quot;%1&quot;, last changed %2.</source>
        <translation>Millplan zakończył się nieoczekiwanie z niezapisaną pracą nad „%1” (ostatnia zmiana: %2).</translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation>P&amp;rzywróć</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Odrzuć</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Plik</translation>
    </message>
    <message>
        <source>&amp;New plant</source>
        <translation>&amp;Nowy zakład</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Otwórz…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Otwórz o&amp;statni</translation>
    </message>
    <message>
        <source>Open an e&amp;xample</source>
        <translation>Otwórz &amp;przykład</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Zapisz</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Zapisz &amp;jako…</translation>
    </message>
    <message>
        <source>&amp;Import a table…</source>
        <translation>&amp;Importuj tabelę…</translation>
    </message>
    <message>
        <source>&amp;Export a table…</source>
        <translation>&amp;Eksportuj tabelę…</translation>
    </message>
    <message>
        <source>Re&amp;port…</source>
        <translation>&amp;Raport…</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>Za&amp;mknij</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>Za&amp;kończ</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Edycja</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Cofnij</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Cofnij</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Ponów</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Ponów</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>P&amp;lan</translation>
    </message>
    <message>
        <source>&amp;Plan all</source>
        <translation>&amp;Zaplanuj wszystko</translation>
    </message>
    <message>
        <source>Plan one &amp;section</source>
        <translation>Zaplanuj jedną &amp;sekcję</translation>
    </message>
    <message>
        <source>Plan again &amp;from a moment…</source>
        <translation>Zaplanuj ponownie od &amp;chwili…</translation>
    </message>
    <message>
        <source>S&amp;top</source>
        <translation>Za&amp;trzymaj</translation>
    </message>
    <message>
        <source>Planning &amp;options…</source>
        <translation>&amp;Opcje planowania…</translation>
    </message>
    <message>
        <source>&amp;Unpin all bars</source>
        <translation>O&amp;depnij wszystkie paski</translation>
    </message>
    <message>
        <source>C&amp;lear the plan</source>
        <translation>&amp;Wyczyść plan</translation>
    </message>
    <message>
        <source>Clear the plan</source>
        <translation>Wyczyść plan</translation>
    </message>
    <message>
        <source>&amp;Keep as baseline…</source>
        <translation>Zachowaj &amp;jako plan bazowy…</translation>
    </message>
    <message>
        <source>Show &amp;baseline</source>
        <translation>Pokaż plan &amp;bazowy</translation>
    </message>
    <message>
        <source>&amp;Compare tariffs</source>
        <translation>&amp;Porównaj taryfy</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Widok</translation>
    </message>
    <message>
        <source>Go to the &amp;project&apos;s parts</source>
        <translation>Przejdź do części &amp;projektu</translation>
    </message>
    <message>
        <source>Go to the &amp;schedule</source>
        <translation>Przejdź do &amp;harmonogramu</translation>
    </message>
    <message>
        <source>Go to the &amp;details</source>
        <translation>Przejdź do &amp;szczegółów</translation>
    </message>
    <message>
        <source>Pa&amp;nels</source>
        <translation>Pa&amp;nele</translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation>&amp;Wygląd</translation>
    </message>
    <message>
        <source>As the desktop</source>
        <translation>Jak w systemie</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Jasny</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Ciemny</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Język</translation>
    </message>
    <message>
        <source>The language changes when Millplan is next started.</source>
        <translation>Język zmieni się po ponownym uruchomieniu programu Millplan.</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Pomo&amp;c</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Podręcznik</translation>
    </message>
    <message>
        <source>&amp;Tutorial</source>
        <translation>&amp;Samouczek</translation>
    </message>
    <message>
        <source>Mouse and &amp;keyboard</source>
        <translation>Mysz i &amp;klawiatura</translation>
    </message>
    <message>
        <source>&amp;About Millplan</source>
        <translation>&amp;O programie Millplan</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Pasek narzędzi</translation>
    </message>
    <message>
        <source>&amp;Tariff</source>
        <translation>&amp;Taryfa</translation>
    </message>
    <message>
        <source>Change the active tariff</source>
        <translation>Zmień aktywną taryfę</translation>
    </message>
    <message>
        <source>Planning time used</source>
        <translation>Wykorzystany czas planowania</translation>
    </message>
    <message>
        <source>Planning…</source>
        <translation>Planowanie…</translation>
    </message>
    <message>
        <source>Plan &amp;again</source>
        <translation>Zaplanuj po&amp;nownie</translation>
    </message>
    <message>
        <source>The data changed while planning, so the new plan was not applied: it may no longer fit.</source>
        <translation>Dane zmieniły się w trakcie planowania, więc nowego planu nie zastosowano: może już nie pasować.</translation>
    </message>
    <message>
        <source>Apply it an&amp;yway</source>
        <translation>Zastosuj &amp;mimo to</translation>
    </message>
    <message>
        <source>The data has faults. Mend those listed under Problems, then plan.</source>
        <translation>W danych są błędy. Popraw te z listy Problemy, a potem zaplanuj.</translation>
    </message>
    <message>
        <source>There is nothing to plan yet. Add tasks, or another kind of work.</source>
        <translation>Nie ma jeszcze czego planować. Dodaj zadania lub inny rodzaj prac.</translation>
    </message>
    <message>
        <source>Add &amp;tasks</source>
        <translation>Dodaj &amp;zadania</translation>
    </message>
    <message>
        <source>Planned in %1 s.</source>
        <translation>Zaplanowano w %1 s.</translation>
    </message>
    <message>
        <source>&amp;Show me</source>
        <translation>P&amp;okaż</translation>
    </message>
    <message>
        <source>Show baseline</source>
        <translation>Pokaż plan bazowy</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Brak</translation>
    </message>
    <message>
        <source>Plan %1</source>
        <translation>Plan %1</translation>
    </message>
    <message>
        <source>Keep as baseline</source>
        <translation>Zachowaj jako plan bazowy</translation>
    </message>
    <message>
        <source>A name for this plan:</source>
        <translation>Nazwa tego planu:</translation>
    </message>
    <message>
        <source>Unpin all bars</source>
        <translation>Odepnij wszystkie paski</translation>
    </message>
    <message>
        <source>Not everything could be planned. %1</source>
        <translation>Nie wszystko udało się zaplanować. %1</translation>
    </message>
</context>
<context>
    <name>millplan::MessageBar</name>
    <message>
        <source>Close the notice</source>
        <translation>Zamknij komunikat</translation>
    </message>
</context>
<context>
    <name>millplan::Navigator</name>
    <message>
        <source>Plant</source>
        <translation>Zakład</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Prace</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Wyniki</translation>
    </message>
    <message>
        <source>Add &amp;work</source>
        <translation>&amp;Dodaj prace</translation>
    </message>
    <message>
        <source>Parts of the project</source>
        <translation>Części projektu</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>Harmonogram</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>Dodaj: %1</translation>
    </message>
    <message>
        <source>Add work</source>
        <translation>Dodaj prace</translation>
    </message>
    <message numerus="yes">
        <source>%n fault(s)</source>
        <translation>
            <numerusform>%n błąd</numerusform>
            <numerusform>%n błędy</numerusform>
            <numerusform>%n błędów</numerusform>
        </translation>
    </message>
    <message>
        <source>Remove &quot;%1&quot; from the project</source>
        <translation>Usuń „%1” z projektu</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>Usuń: %1</translation>
    </message>
    <message>
        <source>jobs to move to cheap hours</source>
        <translation>prace do przesunięcia na tanie godziny</translation>
    </message>
    <message>
        <source>worn rolls on routes, with due times</source>
        <translation>zużyte walce z marszrutami i terminami</translation>
    </message>
    <message>
        <source>machines that keep a store filled</source>
        <translation>maszyny uzupełniające magazyn</translation>
    </message>
    <message>
        <source>batches between shared stores</source>
        <translation>partie między wspólnymi magazynami</translation>
    </message>
    <message>
        <source>operations that share oxygen, gas or power</source>
        <translation>operacje dzielące tlen, gaz lub moc</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>millplan::PartEditor</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Add row</source>
        <translation>Dodaj wiersz</translation>
    </message>
    <message>
        <source>Duplicate row</source>
        <translation>Powiel wiersz</translation>
    </message>
    <message>
        <source>Delete row</source>
        <translation>Usuń wiersz</translation>
    </message>
    <message>
        <source>Move row up</source>
        <translation>Przesuń wiersz w górę</translation>
    </message>
    <message>
        <source>Move row down</source>
        <translation>Przesuń wiersz w dół</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importuj…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Eksportuj…</translation>
    </message>
    <message>
        <source>Add from a preset…</source>
        <translation>Dodaj z szablonu…</translation>
    </message>
    <message>
        <source>Add public holidays…</source>
        <translation>Dodaj święta…</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtr</translation>
    </message>
    <message>
        <source>Filter rows</source>
        <translation>Filtruj wiersze</translation>
    </message>
    <message>
        <source>Close the editor</source>
        <translation>Zamknij edytor</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopiuj</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Wklej</translation>
    </message>
    <message>
        <source>Rates</source>
        <translation>Stawki</translation>
    </message>
    <message>
        <source>Zone rules</source>
        <translation>Reguły stref</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ustawienia</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>Dodaj: %1</translation>
    </message>
</context>
<context>
    <name>millplan::PlanningJob</name>
    <message>
        <source>Plan</source>
        <translation>Planowanie</translation>
    </message>
</context>
<context>
    <name>millplan::PricePanel</name>
    <message>
        <source>Delete</source>
        <translation>Usuń</translation>
    </message>
    <message>
        <source>Add a copy of the chosen tariff, to see what another price would change</source>
        <translation>Dodaj kopię wybranej taryfy, aby sprawdzić, co zmieni inna cena</translation>
    </message>
    <message>
        <source>Delete the chosen tariff</source>
        <translation>Usuń wybraną taryfę</translation>
    </message>
    <message>
        <source>Prices of the chosen tariff</source>
        <translation>Ceny wybranej taryfy</translation>
    </message>
    <message>
        <source>Duplicate tariff</source>
        <translation>Powiel taryfę</translation>
    </message>
    <message>
        <source>Delete tariff</source>
        <translation>Usuń taryfę</translation>
    </message>
</context>
<context>
    <name>millplan::ProblemList</name>
    <message>
        <source>Problems</source>
        <translation>Problemy</translation>
    </message>
    <message numerus="yes">
        <source>and %n more</source>
        <translation>
            <numerusform>i jeszcze %n</numerusform>
            <numerusform>i jeszcze %n</numerusform>
            <numerusform>i jeszcze %n</numerusform>
        </translation>
    </message>
    <message>
        <source>No rule is broken.</source>
        <translation>Żadna reguła nie jest naruszona.</translation>
    </message>
</context>
<context>
    <name>millplan::ProjectFiles</name>
    <message>
        <source>Millplan projects (*.millplan);;All files (*)</source>
        <translation>Projekty Millplan (*.millplan);;Wszystkie pliki (*)</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Bez nazwy</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be opened.</source>
        <translation>Nie można otworzyć „%1”.</translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation>Otwórz projekt</translation>
    </message>
    <message>
        <source>Reload from disk</source>
        <translation>Wczytaj ponownie z dysku</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>Zapisz projekt</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was not saved. Your work is still here, and any earlier file is unharmed.</source>
        <translation>Nie zapisano „%1”. Twoja praca nie przepadła, a wcześniejszy plik, jeśli był, jest nienaruszony.</translation>
    </message>
</context>
<context>
    <name>millplan::ReplanJob</name>
    <message>
        <source>Stopped before a valid plan was found.</source>
        <translation>Zatrzymano przed znalezieniem wykonalnego planu.</translation>
    </message>
</context>
<context>
    <name>millplan::ReportDialog</name>
    <message>
        <source>Report</source>
        <translation>Raport</translation>
    </message>
    <message>
        <source>&amp;Save PDF…</source>
        <translation>&amp;Zapisz PDF…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>D&amp;rukuj…</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Części</translation>
    </message>
    <message>
        <source>Summary and problems</source>
        <translation>Podsumowanie i problemy</translation>
    </message>
    <message>
        <source>Gantt chart</source>
        <translation>Wykres Gantta</translation>
    </message>
    <message>
        <source>A row for each job</source>
        <translation>Wiersz dla każdego zlecenia</translation>
    </message>
    <message>
        <source>Power and level charts</source>
        <translation>Wykresy mocy i stanów</translation>
    </message>
    <message>
        <source>Tariff comparison</source>
        <translation>Porównanie taryf</translation>
    </message>
    <message>
        <source>Work lists</source>
        <translation>Listy prac</translation>
    </message>
    <message>
        <source>Each on its own page</source>
        <translation>Każda na osobnej stronie</translation>
    </message>
    <message>
        <source>Compare the tariffs first, and the report can include the result.</source>
        <translation>Najpierw porównaj taryfy, a raport będzie mógł zawierać wynik.</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Daty</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatycznie</translation>
    </message>
    <message>
        <source>&amp;From</source>
        <translation>&amp;Od</translation>
    </message>
    <message>
        <source>&amp;To</source>
        <translation>&amp;Do</translation>
    </message>
    <message>
        <source>&amp;Days a page</source>
        <translation>D&amp;ni na stronę</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Strona</translation>
    </message>
    <message>
        <source>P&amp;aper</source>
        <translation>&amp;Papier</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Język</translation>
    </message>
    <message>
        <source>Page %1 of %2: %3</source>
        <translation>Strona %1 z %2: %3</translation>
    </message>
    <message>
        <source>The report has no pages.</source>
        <translation>Raport nie ma żadnej strony.</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>Dokument PDF (*.pdf)</translation>
    </message>
    <message>
        <source>report</source>
        <translation>raport</translation>
    </message>
    <message>
        <source>The report was not saved</source>
        <translation>Nie zapisano raportu</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Zapisano jako %1</translation>
    </message>
    <message>
        <source>The report was not printed</source>
        <translation>Nie wydrukowano raportu</translation>
    </message>
    <message>
        <source>The printer did not accept the report. Save it as a PDF instead.</source>
        <translation>Drukarka nie przyjęła raportu. Zapisz go jako PDF.</translation>
    </message>
    <message>
        <source>The project has errors. Mend those in the list of problems, then ask for the report again.</source>
        <translation>Projekt ma błędy. Popraw te z listy problemów i ponownie otwórz raport.</translation>
    </message>
    <message>
        <source>Save report</source>
        <translation>Zapisz raport</translation>
    </message>
</context>
<context>
    <name>millplan::ReportPreview</name>
    <message>
        <source>Preview</source>
        <translation>Podgląd</translation>
    </message>
    <message>
        <source>Tick the parts that the report should have.</source>
        <translation>Zaznacz części, które ma zawierać raport.</translation>
    </message>
</context>
<context>
    <name>millplan::RulerCanvas</name>
    <message>
        <source>Time axis</source>
        <translation>Oś czasu</translation>
    </message>
    <message>
        <source>%1 %2/kWh</source>
        <translation>%1 %2/kWh</translation>
    </message>
    <message>
        <source>A holiday</source>
        <translation>Święto</translation>
    </message>
</context>
<context>
    <name>millplan::ScheduleView</name>
    <message>
        <source>Time</source>
        <translation>Czas</translation>
    </message>
    <message numerus="yes">
        <source>%n more…</source>
        <comment>charts</comment>
        <translation>
            <numerusform>jeszcze %n…</numerusform>
            <numerusform>jeszcze %n…</numerusform>
            <numerusform>jeszcze %n…</numerusform>
        </translation>
    </message>
    <message>
        <source>There is no such chart to save.</source>
        <translation>Nie ma takiego wykresu do zapisania.</translation>
    </message>
    <message>
        <source>Choose the charts and stores to show</source>
        <translation>Wybierz wykresy i magazyny do pokazania</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Wszystkie</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Powiększ</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Pomniejsz</translation>
    </message>
    <message>
        <source>Show whole calendar</source>
        <translation>Pokaż cały kalendarz</translation>
    </message>
    <message>
        <source>Zoom to selection or work</source>
        <translation>Dopasuj do zaznaczenia lub prac</translation>
    </message>
    <message>
        <source>Show earlier</source>
        <translation>Pokaż wcześniejsze</translation>
    </message>
    <message>
        <source>Show later</source>
        <translation>Pokaż późniejsze</translation>
    </message>
    <message>
        <source>Rows by job instead of machine</source>
        <translation>Wiersze według zleceń zamiast maszyn</translation>
    </message>
    <message>
        <source>Critical chain</source>
        <translation>Łańcuch krytyczny</translation>
    </message>
    <message>
        <source>Charts and stores</source>
        <translation>Wykresy i magazyny</translation>
    </message>
    <message>
        <source>Save Gantt chart as picture…</source>
        <translation>Zapisz wykres Gantta jako obraz…</translation>
    </message>
    <message>
        <source>Power only</source>
        <translation>Tylko moc</translation>
    </message>
    <message>
        <source>Plan again from %1</source>
        <translation>Zaplanuj ponownie od %1</translation>
    </message>
    <message>
        <source>Save chart as picture…</source>
        <translation>Zapisz wykres jako obraz…</translation>
    </message>
</context>
<context>
    <name>millplan::SeriesCanvas</name>
    <message>
        <source>Power and level charts</source>
        <translation>Wykresy mocy i stanów</translation>
    </message>
    <message>
        <source>Drag to change it, or double-click to type it.</source>
        <translation>Przeciągnij, aby zmienić, albo kliknij dwukrotnie, aby wpisać.</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Zmień: %1</translation>
    </message>
</context>
<context>
    <name>millplan::StartView</name>
    <message>
        <source>Your plant</source>
        <translation>Twój zakład</translation>
    </message>
    <message>
        <source>New plant</source>
        <translation>Nowy zakład</translation>
    </message>
    <message>
        <source>Start empty, then type or import your data.</source>
        <translation>Zacznij od zera, potem wpisz lub zaimportuj dane.</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Otwórz…</translation>
    </message>
    <message>
        <source>Or drop a project file on this window.</source>
        <translation>Albo upuść plik projektu na to okno.</translation>
    </message>
    <message>
        <source>Try an example</source>
        <translation>Wypróbuj przykład</translation>
    </message>
    <message>
        <source>Schedule production against the electricity tariff.</source>
        <translation>Planuj produkcję pod taryfę energii elektrycznej.</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Ostatnie</translation>
    </message>
</context>
<context>
    <name>millplan::SummaryPanel</name>
    <message>
        <source>The electricity bill</source>
        <translation>Rachunek za energię</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Energia</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Opłata za moc</translation>
    </message>
    <message>
        <source>Overrun</source>
        <translation>Przekroczenia</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Opłaty stałe</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Moc szczytowa</translation>
    </message>
    <message>
        <source>Consumption</source>
        <translation>Zużycie</translation>
    </message>
    <message>
        <source>The data has faults. Mend those listed under Problems.</source>
        <translation>W danych są błędy. Popraw te z listy Problemy.</translation>
    </message>
    <message>
        <source>%1 kW</source>
        <translation>%1 kW</translation>
    </message>
    <message>
        <source>%1 kWh</source>
        <translation>%1 kWh</translation>
    </message>
    <message>
        <source>with this change</source>
        <translation>po tej zmianie</translation>
    </message>
    <message numerus="yes">
        <source>This plan breaks %n rule(s), so it cannot be run as it is.</source>
        <translation>
            <numerusform>Ten plan narusza %n regułę, więc w tej postaci jest niewykonalny.</numerusform>
            <numerusform>Ten plan narusza %n reguły, więc w tej postaci jest niewykonalny.</numerusform>
            <numerusform>Ten plan narusza %n reguł, więc w tej postaci jest niewykonalny.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Keeping it to %n bar(s) costs %1.</source>
        <translation>
            <numerusform>Ograniczenie do %n paska kosztuje %1.</numerusform>
            <numerusform>Ograniczenie do %n pasków kosztuje %1.</numerusform>
            <numerusform>Ograniczenie do %n pasków kosztuje %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>There is nothing to plan yet. List your machines, then choose Add work.</source>
        <translation>Nie ma jeszcze czego planować. Wpisz maszyny, a potem wybierz Dodaj prace.</translation>
    </message>
    <message>
        <source>waiting</source>
        <translation>czeka</translation>
    </message>
    <message>
        <source>not planned yet: press Plan all</source>
        <translation>brak planu: kliknij Zaplanuj wszystko</translation>
    </message>
    <message>
        <source>Bill %1</source>
        <translation>Rachunek %1</translation>
    </message>
    <message>
        <source>Peak %1 kW</source>
        <translation>Moc szczytowa %1 kW</translation>
    </message>
    <message>
        <source>Smallest slack %1</source>
        <translation>Najmniejszy zapas czasu %1</translation>
    </message>
    <message>
        <source>Against the baseline &quot;%1&quot;</source>
        <translation>Względem planu bazowego „%1”</translation>
    </message>
    <message>
        <source>nothing entered yet</source>
        <translation>jeszcze bez danych</translation>
    </message>
</context>
<context>
    <name>millplan::TableTree</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Details of the current row</source>
        <translation>Szczegóły bieżącego wiersza</translation>
    </message>
</context>
<context>
    <name>millplan::TariffPresetDialog</name>
    <message>
        <source>The meter changes to &amp;summer time by itself</source>
        <translation>Licznik sam przechodzi na czas &amp;letni</translation>
    </message>
    <message>
        <source>The meter records each &amp;hour&apos;s excess over the contract</source>
        <translation>Licznik rejestruje &amp;godzinowe przekroczenia mocy umownej</translation>
    </message>
    <message>
        <source>Add the &amp;public holidays to the calendar</source>
        <translation>Dodaj święt&amp;a do kalendarza</translation>
    </message>
    <message>
        <source>Add a tariff</source>
        <translation>Dodawanie taryfy</translation>
    </message>
    <message>
        <source>Empty tariff</source>
        <translation>Pusta taryfa</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Dodaj</translation>
    </message>
    <message>
        <source>%1/MWh</source>
        <translation>%1/MWh</translation>
    </message>
    <message>
        <source>Distribution</source>
        <translation>Dystrybucja</translation>
    </message>
    <message>
        <source>Your energy price</source>
        <translation>Twoja cena energii</translation>
    </message>
    <message>
        <source>Zone price</source>
        <translation>Cena w strefie</translation>
    </message>
    <message>
        <source>kW</source>
        <translation>kW</translation>
    </message>
    <message>
        <source>The share of the capacity fee that you pay. It is on your distribution invoice.</source>
        <translation>Część opłaty mocowej, którą płacisz. Znajdziesz ją na fakturze za dystrybucję.</translation>
    </message>
    <message>
        <source>Otherwise the zones follow winter time all year.</source>
        <translation>W przeciwnym razie strefy przez cały rok obowiązują według czasu zimowego.</translation>
    </message>
    <message>
        <source>Then the month&apos;s ten largest hourly excesses are charged; otherwise ten times the largest.</source>
        <translation>Wtedy płaci się za dziesięć największych przekroczeń godzinowych w miesiącu; inaczej za dziesięciokrotność największego.</translation>
    </message>
    <message>
        <source>Contracted po&amp;wer</source>
        <translation>Moc &amp;umowna</translation>
    </message>
    <message>
        <source>Capacity &amp;fee coefficient</source>
        <translation>Współczynnik opłaty &amp;mocowej</translation>
    </message>
    <message>
        <source>A tariff with one zone and no charges, for your own zones or for spot prices.

The other choices are Polish distribution tariffs with their zones and fees filled in.</source>
        <translation>Taryfa z jedną strefą i bez opłat, na własne strefy lub ceny spot.

Pozostałe pozycje to polskie taryfy dystrybucyjne z wpisanymi strefami i opłatami.</translation>
    </message>
    <message>
        <source>%1, rates for %2. They are net, cover distribution only and change every year, so check them against your invoice.</source>
        <translation>%1, stawki na rok %2. Są to stawki netto, obejmują tylko dystrybucję i zmieniają się co roku, więc porównaj je z fakturą.</translation>
    </message>
    <message>
        <source>Your energy price: %1</source>
        <translation>Twoja cena energii: %1</translation>
    </message>
    <message>
        <source>Added per MWh: %1. Each month: %2 for each contracted kW, and %3.</source>
        <translation>Doliczane do każdej MWh: %1. Co miesiąc: %2 za każdy kW mocy umownej oraz %3.</translation>
    </message>
    <message>
        <source>%1 for one %2</source>
        <translation>%1 za 1 %2</translation>
    </message>
    <message>
        <source>Give the exchange rate.</source>
        <translation>Podaj kurs waluty.</translation>
    </message>
    <message>
        <source>Enter your seller&apos;s energy price, or leave it at 0 and import spot prices afterwards.</source>
        <translation>Wpisz cenę energii u swojego sprzedawcy albo zostaw 0 i zaimportuj potem ceny spot.</translation>
    </message>
    <message>
        <source>Without a contracted power, neither it nor exceeding it is charged.</source>
        <translation>Bez mocy umownej nie nalicza się opłat ani za nią, ani za jej przekroczenie.</translation>
    </message>
    <message>
        <source>Add tariff</source>
        <translation>Dodaj taryfę</translation>
    </message>
    <message>
        <source>&amp;Make it the active tariff</source>
        <translation>&amp;Ustaw jako aktywną taryfę</translation>
    </message>
    <message>
        <source>Presets</source>
        <translation>Gotowe taryfy</translation>
    </message>
</context>
<context>
    <name>millplan::Text</name>
    <message>
        <source>Evaluate a project&apos;s plan: its bill and every broken rule</source>
        <translation>Oceń plan projektu: rachunek i każdą naruszoną regułę</translation>
    </message>
    <message>
        <source>The project</source>
        <translation>Projekt</translation>
    </message>
    <message>
        <source>Use this tariff instead of the active one</source>
        <translation>Użyj tej taryfy zamiast aktywnej</translation>
    </message>
    <message>
        <source>Print one JSON object</source>
        <translation>Wypisz jeden obiekt JSON</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>ostrzeżenie</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number. Write it like 2.5.</source>
        <translation>„%1” nie jest liczbą. Wpisz na przykład 2.5.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number.</source>
        <translation>„%1” nie jest liczbą całkowitą.</translation>
    </message>
    <message>
        <source>Millplan schedules production against the electricity tariff.
With a project file or nothing it opens the window; the commands need no display.</source>
        <translation>Millplan planuje produkcję pod taryfę energii elektrycznej.
Z plikiem projektu lub bez argumentów otwiera okno; polecenia działają bez ekranu.</translation>
    </message>
    <message>
        <source>Print this help</source>
        <translation>Wypisz tę pomoc</translation>
    </message>
    <message>
        <source>Print the version</source>
        <translation>Wypisz wersję</translation>
    </message>
    <message>
        <source>Exit status: 0 a valid plan, 1 violations found, 2 bad input or usage, 3 no valid plan.</source>
        <translation>Kod wyjścia: 0 wykonalny plan, 1 naruszone reguły, 2 błędne dane lub wywołanie, 3 brak wykonalnego planu.</translation>
    </message>
    <message>
        <source>A project to open in the window</source>
        <translation>Projekt do otwarcia w oknie</translation>
    </message>
    <message>
        <source>Open the window on an example, and plan it</source>
        <translation>Otwórz w oknie przykład i zaplanuj go</translation>
    </message>
    <message>
        <source>This is neither a file nor a command. The commands are: %1.</source>
        <translation>To nie jest ani plik, ani polecenie. Dostępne polecenia: %1.</translation>
    </message>
    <message>
        <source>%1
Run &quot;%2 --help&quot; for the options.</source>
        <translation>%1
Opcje pokaże „%2 --help”.</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Energia</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Opłata za moc</translation>
    </message>
    <message>
        <source>Overrun</source>
        <translation>Przekroczenia</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Opłaty stałe</translation>
    </message>
    <message>
        <source>Production</source>
        <translation>Produkcja</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Razem</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Oszczędność</translation>
    </message>
    <message>
        <source>Peak kW</source>
        <translation>Szczyt kW</translation>
    </message>
    <message>
        <source>%1 (active)</source>
        <translation>%1 (aktywna)</translation>
    </message>
    <message>
        <source>As planned</source>
        <translation>Obecny plan</translation>
    </message>
    <message>
        <source>Incomplete, or breaks rules</source>
        <translation>Niepełny lub narusza reguły</translation>
    </message>
    <message>
        <source>Re-planned</source>
        <translation>Nowy plan</translation>
    </message>
    <message>
        <source>Contracted power.</source>
        <translation>Moc umowna.</translation>
    </message>
    <message>
        <source>Compare the tariffs, as planned and planned again for each</source>
        <translation>Porównaj taryfy przy obecnym planie i przy planie ułożonym pod każdą z nich</translation>
    </message>
    <message>
        <source>For the whole command (default: 10)</source>
        <translation>Na całe polecenie (domyślnie: 10)</translation>
    </message>
    <message>
        <source>Give a number of seconds above 0 and below %1.</source>
        <translation>Podaj liczbę sekund większą od 0 i mniejszą od %1.</translation>
    </message>
    <message>
        <source>The project has no tariff to compare. Add one under Tariffs.</source>
        <translation>Projekt nie ma taryfy do porównania. Dodaj ją w części Taryfy.</translation>
    </message>
    <message>
        <source>Write one of a project&apos;s tables, or its plan, as CSV or xlsx</source>
        <translation>Zapisz tabelę projektu lub jego plan jako CSV lub xlsx</translation>
    </message>
    <message>
        <source>Which table: machines, tasks, rolls, prices, load, plan, power, levels, ...</source>
        <translation>Która tabela: machines, tasks, rolls, prices, load, plan, power, levels, ...</translation>
    </message>
    <message>
        <source>The file to write, ending in .csv or .xlsx</source>
        <translation>Plik do zapisania, z końcówką .csv lub .xlsx</translation>
    </message>
    <message>
        <source>The headers&apos; language, and the Excel that CSV is written for</source>
        <translation>Język nagłówków i wersja Excela, dla której powstaje CSV</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of: %2.</source>
        <translation>„%1” nie jest żadną z wartości: %2.</translation>
    </message>
    <message>
        <source>The name must end in .csv or .xlsx.</source>
        <translation>Nazwa musi kończyć się na .csv lub .xlsx.</translation>
    </message>
    <message>
        <source>Bring a spreadsheet, price file or meter export into a project</source>
        <translation>Wczytaj do projektu arkusz, plik cen lub eksport z licznika</translation>
    </message>
    <message>
        <source>What the table holds: machines, tasks, rolls, programme, prices, load, ...</source>
        <translation>Co zawiera tabela: machines, tasks, rolls, programme, prices, load, ...</translation>
    </message>
    <message>
        <source>The table: CSV, xlsx or ENTSO-E&apos;s XML</source>
        <translation>Tabela: CSV, xlsx lub XML z ENTSO-E</translation>
    </message>
    <message>
        <source>Where to write the project; without it nothing is written</source>
        <translation>Gdzie zapisać projekt; bez tej opcji nic nie jest zapisywane</translation>
    </message>
    <message>
        <source>Delete the entries that the table does not have</source>
        <translation>Usuń pozycje, których nie ma w tabeli</translation>
    </message>
    <message>
        <source>What each column holds, in order; - leaves one out</source>
        <translation>Zawartość kolejnych kolumn; znak - pomija kolumnę</translation>
    </message>
    <message>
        <source>The tariff, product or material that the values are for</source>
        <translation>Taryfa, produkt lub materiał, którego dotyczą wartości</translation>
    </message>
    <message>
        <source>The project&apos;s currency for one unit of the file&apos;s</source>
        <translation>Cena jednostki waluty z pliku w walucie projektu</translation>
    </message>
    <message>
        <source>Added to each price, per MWh in the project&apos;s currency</source>
        <translation>Doliczana do każdej ceny, za MWh w walucie projektu</translation>
    </message>
    <message>
        <source>Lay this day of the file on the calendar&apos;s first day</source>
        <translation>Przyjmij ten dzień z pliku za pierwszy dzień kalendarza</translation>
    </message>
    <message>
        <source>Periods that the file lacks keep their values</source>
        <translation>Okresy, których brak w pliku, zachowują swoje wartości</translation>
    </message>
    <message>
        <source>Nothing was written: name a file with -o.</source>
        <translation>Nic nie zapisano: podaj plik opcją -o.</translation>
    </message>
    <message>
        <source>This option does not apply to a table of %1.</source>
        <translation>Ta opcja nie dotyczy tabeli %1.</translation>
    </message>
    <message>
        <source>The rate must be above 0.</source>
        <translation>Kurs musi być większy od 0.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date. Write it as in 2026-01-12.</source>
        <translation>„%1” nie jest datą. Wpisz na przykład 2026-01-12.</translation>
    </message>
    <message>
        <source>There is no display to open the window on. Run &quot;millplan --help&quot; for the commands that need none.</source>
        <translation>Brak ekranu, na którym można otworzyć okno. Polecenia, które go nie wymagają, pokaże „millplan --help”.</translation>
    </message>
    <message>
        <source>Show how a file of spot prices is understood, as CSV</source>
        <translation>Pokaż jako CSV, jak zostaje odczytany plik cen spot</translation>
    </message>
    <message>
        <source>The prices: CSV, xlsx or ENTSO-E&apos;s XML</source>
        <translation>Ceny: CSV, xlsx lub XML z ENTSO-E</translation>
    </message>
    <message>
        <source>Write a project&apos;s plan as a PDF: summary, charts and work lists</source>
        <translation>Zapisz plan projektu jako PDF: podsumowanie, wykresy i listy prac</translation>
    </message>
    <message>
        <source>The report</source>
        <translation>Raport</translation>
    </message>
    <message>
        <source>Its language (default: the system&apos;s)</source>
        <translation>Język raportu (domyślnie: systemowy)</translation>
    </message>
    <message>
        <source>Its paper (default: A4)</source>
        <translation>Format papieru (domyślnie: A4)</translation>
    </message>
    <message>
        <source>Some of summary,gantt,charts,comparison,lists (default: all but comparison)</source>
        <translation>Wybrane z summary,gantt,charts,comparison,lists (domyślnie: wszystkie oprócz comparison)</translation>
    </message>
    <message>
        <source>The first day of charts and work lists, as 2026-01-12</source>
        <translation>Pierwszy dzień wykresów i list prac, np. 2026-01-12</translation>
    </message>
    <message>
        <source>Their last day</source>
        <translation>Ich ostatni dzień</translation>
    </message>
    <message>
        <source>Of the charts (default: as many as stay legible)</source>
        <translation>Na wykresach (domyślnie: tyle, ile pozostaje czytelne)</translation>
    </message>
    <message>
        <source>Give the Gantt chart a row for each job, not each machine</source>
        <translation>Na wykresie Gantta wiersz dla każdego zlecenia zamiast maszyny</translation>
    </message>
    <message>
        <source>Start each work list on a new page</source>
        <translation>Zacznij każdą listę prac od nowej strony</translation>
    </message>
    <message>
        <source>For the comparison&apos;s planning (default: 10)</source>
        <translation>Na planowanie do porównania (domyślnie: 10)</translation>
    </message>
    <message>
        <source>The project has nothing for these parts to show. Choose others.</source>
        <translation>Projekt nie ma nic do pokazania w tych częściach. Wybierz inne.</translation>
    </message>
    <message numerus="yes">
        <source>Wrote %n page(s) to %1.</source>
        <translation>
            <numerusform>Zapisano %n stronę w pliku %1.</numerusform>
            <numerusform>Zapisano %n strony w pliku %1.</numerusform>
            <numerusform>Zapisano %n stron w pliku %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This plan has %n problem(s).</source>
        <translation>
            <numerusform>Ten plan ma %n problem.</numerusform>
            <numerusform>Ten plan ma %n problemy.</numerusform>
            <numerusform>Ten plan ma %n problemów.</numerusform>
        </translation>
    </message>
    <message>
        <source>The project has no plan yet. Make one with &quot;millplan solve&quot;.</source>
        <translation>Projekt nie ma jeszcze planu. Ułóż go poleceniem „millplan solve”.</translation>
    </message>
    <message>
        <source>Give a date from %1 to %2.</source>
        <translation>Podaj datę od %1 do %2.</translation>
    </message>
    <message>
        <source>Give a number from 1 to %1.</source>
        <translation>Podaj liczbę od 1 do %1.</translation>
    </message>
    <message>
        <source>The report would replace the project. Give it another name.</source>
        <translation>Raport zastąpiłby plik projektu. Nadaj mu inną nazwę.</translation>
    </message>
    <message>
        <source>Plan a project; Ctrl+C keeps the best plan so far</source>
        <translation>Zaplanuj projekt; Ctrl+C zachowuje najlepszy dotąd plan</translation>
    </message>
    <message>
        <source>Write the project with its plan here; may be FILE itself</source>
        <translation>Zapisz tutaj projekt z planem; może to być sam FILE</translation>
    </message>
    <message>
        <source>Plan only tasks, rolls, storage, campaigns or resource</source>
        <translation>Zaplanuj tylko tasks, rolls, storage, campaigns lub resource</translation>
    </message>
    <message>
        <source>A section&apos;s method (default: auto)</source>
        <translation>Metoda dla sekcji (domyślnie: auto)</translation>
    </message>
    <message>
        <source>Plan under this tariff and make it the active one</source>
        <translation>Zaplanuj pod tę taryfę i ustaw ją jako aktywną</translation>
    </message>
    <message>
        <source>Pin all before this local time, e.g. 2026-01-14T08:00, and plan the rest</source>
        <translation>Przypnij wszystko sprzed tego czasu lokalnego, np. 2026-01-14T08:00, i zaplanuj resztę</translation>
    </message>
    <message>
        <source>Seed of the searches (default: 1)</source>
        <translation>Ziarno losowe wyszukiwania (domyślnie: 1)</translation>
    </message>
    <message>
        <source>Threads of the searches (default: one per core)</source>
        <translation>Liczba wątków wyszukiwania (domyślnie: jeden na rdzeń)</translation>
    </message>
    <message>
        <source>Width of a beam search</source>
        <translation>Szerokość wiązki w przeszukiwaniu wiązkowym</translation>
    </message>
    <message>
        <source>End each search after N steps, so that it repeats exactly</source>
        <translation>Zakończ każde wyszukiwanie po N krokach, aby było dokładnie powtarzalne</translation>
    </message>
    <message>
        <source>Choose a moment in %1.</source>
        <translation>Wybierz chwilę z przedziału %1.</translation>
    </message>
    <message>
        <source>Its folder does not exist. Make it, or save elsewhere.</source>
        <translation>Folder tego pliku nie istnieje. Utwórz go albo zapisz gdzie indziej.</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>not planned yet</source>
        <translation>jeszcze bez planu</translation>
    </message>
    <message numerus="yes">
        <source>%n bar(s)</source>
        <translation>
            <numerusform>%n pasek</numerusform>
            <numerusform>%n paski</numerusform>
            <numerusform>%n pasków</numerusform>
        </translation>
    </message>
    <message>
        <source>Power (the project has no tariff)</source>
        <translation>Moc (projekt nie ma taryfy)</translation>
    </message>
    <message>
        <source>Bill under %1</source>
        <translation>Rachunek w taryfie %1</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Moc szczytowa</translation>
    </message>
    <message>
        <source>%1 kW</source>
        <translation>%1 kW</translation>
    </message>
    <message>
        <source>Consumption</source>
        <translation>Zużycie</translation>
    </message>
    <message>
        <source>%1 kWh</source>
        <translation>%1 kWh</translation>
    </message>
    <message>
        <source>No rule is broken.</source>
        <translation>Żadna reguła nie jest naruszona.</translation>
    </message>
    <message numerus="yes">
        <source>%n violation(s):</source>
        <translation>
            <numerusform>%n naruszenie:</numerusform>
            <numerusform>%n naruszenia:</numerusform>
            <numerusform>%n naruszeń:</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more problem(s); --json lists all.</source>
        <translation>
            <numerusform>Jeszcze %n problem; --json wypisuje wszystkie.</numerusform>
            <numerusform>Jeszcze %n problemy; --json wypisuje wszystkie.</numerusform>
            <numerusform>Jeszcze %n problemów; --json wypisuje wszystkie.</numerusform>
        </translation>
    </message>
    <message>
        <source>Settle it with --encoding windows-1250, or another encoding&apos;s name.</source>
        <translation>Rozstrzygnij to opcją --encoding windows-1250 lub z nazwą innego kodowania.</translation>
    </message>
    <message>
        <source>Choose with --sheet NAME.</source>
        <translation>Wybierz opcją --sheet NAZWA.</translation>
    </message>
    <message>
        <source>Say what the columns hold with --columns, as in --columns &quot;id,machine,duration [min],-,power&quot;.</source>
        <translation>Podaj zawartość kolumn opcją --columns, np. --columns &quot;id,machine,duration [min],-,power&quot;.</translation>
    </message>
    <message>
        <source>Choose with --column and a part of the header.</source>
        <translation>Wybierz opcją --column z fragmentem nagłówka.</translation>
    </message>
    <message>
        <source>Settle it with --unit: MWh or kWh for prices, kW or kWh for load.</source>
        <translation>Rozstrzygnij to opcją --unit: MWh lub kWh dla cen, kW lub kWh dla obciążenia.</translation>
    </message>
    <message>
        <source>Or settle it with --decimal point or --decimal comma.</source>
        <translation>Albo rozstrzygnij to opcją --decimal point lub --decimal comma.</translation>
    </message>
    <message>
        <source>Or settle it with --dates dmy or --dates mdy.</source>
        <translation>Albo rozstrzygnij to opcją --dates dmy lub --dates mdy.</translation>
    </message>
    <message>
        <source>Name the file&apos;s zone with --time-zone ZONE.</source>
        <translation>Podaj strefę czasową pliku opcją --time-zone STREFA.</translation>
    </message>
    <message>
        <source>Settle it with --stamps start or --stamps end.</source>
        <translation>Rozstrzygnij to opcją --stamps start lub --stamps end.</translation>
    </message>
    <message>
        <source>Give it with --rate.</source>
        <translation>Podaj go opcją --rate.</translation>
    </message>
    <message>
        <source>Use a file that covers the calendar, lay other days on it with --from DATE, or leave those periods as they are with --keep-rest.</source>
        <translation>Użyj pliku obejmującego cały kalendarz, weź z niego inne dni opcją --from DATA albo zostaw te okresy bez zmian opcją --keep-rest.</translation>
    </message>
    <message>
        <source>Part of the header of the column with the values</source>
        <translation>Fragment nagłówka kolumny z wartościami</translation>
    </message>
    <message>
        <source>MWh or kWh for prices, kW or kWh for load</source>
        <translation>MWh lub kWh dla cen, kW lub kWh dla obciążenia</translation>
    </message>
    <message>
        <source>The zone of times that do not state theirs, e.g. Europe/Warsaw or UTC+1</source>
        <translation>Strefa dla czasów, które jej nie podają, np. Europe/Warsaw lub UTC+1</translation>
    </message>
    <message>
        <source>Which end of its interval a row&apos;s time is</source>
        <translation>Którym końcem przedziału jest czas w wierszu</translation>
    </message>
    <message>
        <source>The decimal mark, where the file leaves it open</source>
        <translation>Znak dziesiętny, gdy nie wynika z pliku</translation>
    </message>
    <message>
        <source>Day or month first, where the file leaves it open</source>
        <translation>Najpierw dzień czy miesiąc, gdy nie wynika to z pliku</translation>
    </message>
    <message>
        <source>The file&apos;s encoding, e.g. windows-1250</source>
        <translation>Kodowanie pliku, np. windows-1250</translation>
    </message>
    <message>
        <source>The sheet of a workbook</source>
        <translation>Arkusz skoroszytu</translation>
    </message>
    <message>
        <source>The row with the header; 0 if there is none</source>
        <translation>Wiersz z nagłówkiem; 0, jeśli go nie ma</translation>
    </message>
    <message>
        <source>Give a row&apos;s number from 1, or 0 for no header.</source>
        <translation>Podaj numer wiersza, licząc od 1, albo 0, gdy nie ma nagłówka.</translation>
    </message>
    <message>
        <source>The project has faults. Mend them first.</source>
        <translation>Projekt ma błędy. Najpierw je popraw.</translation>
    </message>
    <message>
        <source>The solver ran out of memory. Plan a shorter horizon or longer periods.</source>
        <translation>Modułowi planującemu zabrakło pamięci. Skróć horyzont albo wydłuż okresy.</translation>
    </message>
    <message>
        <source>The solver failed, which is a bug in Millplan: %1</source>
        <translation>Moduł planujący zawiódł; to błąd programu Millplan: %1</translation>
    </message>
    <message>
        <source>The campaign of %1 at %2 ends before anything flows: its set-up alone takes %3.</source>
        <translation>Kampania %1 (%2) kończy się, zanim cokolwiek popłynie: samo przezbrojenie trwa %3.</translation>
    </message>
    <message>
        <source>The campaign of %1 at %2 makes %3, less than the smallest batch of %4.</source>
        <translation>Kampania %1 (%2) daje %3, mniej niż najmniejsza szarża (%4).</translation>
    </message>
    <message>
        <source>The campaign of %1 at %2 makes %3, more than the largest batch of %4.</source>
        <translation>Kampania %1 (%2) daje %3, więcej niż największa szarża (%4).</translation>
    </message>
    <message>
        <source>Set-ups and energy: %1</source>
        <translation>Przezbrojenia i energia: %1</translation>
    </message>
    <message>
        <source>%1 made of %2 planned</source>
        <translation>wykonano %1 z planowanych %2</translation>
    </message>
    <message>
        <source>%1 made</source>
        <translation>wykonano %1</translation>
    </message>
    <message>
        <source>Batch: %1</source>
        <translation>Szarża: %1</translation>
    </message>
    <message>
        <source>Set-up: %1</source>
        <translation>Przezbrojenie: %1</translation>
    </message>
    <message>
        <source>Uses %1 of %2</source>
        <translation>Zużywa %1: %2</translation>
    </message>
    <message>
        <source>Makes %1 of %2</source>
        <translation>Wytwarza %1: %2</translation>
    </message>
    <message>
        <source>Set-up and energy: %1</source>
        <translation>Przezbrojenie i energia: %1</translation>
    </message>
    <message>
        <source>Materials</source>
        <translation>Materiały</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Materiał</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Jednostka</translation>
    </message>
    <message>
        <source>What the material is measured in.</source>
        <translation>Jednostka miary materiału.</translation>
    </message>
    <message>
        <source>Initial level</source>
        <translation>Stan początkowy</translation>
    </message>
    <message>
        <source>What is in the store when the calendar starts.</source>
        <translation>Stan magazynu na początku kalendarza.</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>The store must hold at least this much at the end of every period.</source>
        <translation>Co najmniej tyle musi być w magazynie na koniec każdego okresu.</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maksimum</translation>
    </message>
    <message>
        <source>The store may hold at most this much at the end of every period.</source>
        <translation>Najwyżej tyle może być w magazynie na koniec każdego okresu.</translation>
    </message>
    <message>
        <source>Outside flow</source>
        <translation>Przepływ zewnętrzny</translation>
    </message>
    <message>
        <source>per h</source>
        <translation>na h</translation>
    </message>
    <message>
        <source>Deliveries (positive) and withdrawals (negative) beyond those that the daily plans imply.</source>
        <translation>Dostawy (dodatnie) i odbiory (ujemne) poza tymi, które wynikają z planów dobowych.</translation>
    </message>
    <message>
        <source>Raw materials, intermediates and products, each with a store that departments may share.</source>
        <translation>Surowce, półprodukty i produkty, każdy z magazynem, który może być wspólny dla oddziałów.</translation>
    </message>
    <message>
        <source>Streams</source>
        <translation>Strumienie</translation>
    </message>
    <message>
        <source>Stream</source>
        <translation>Strumień</translation>
    </message>
    <message>
        <source>Per unit of batch</source>
        <translation>Na jednostkę szarży</translation>
    </message>
    <message>
        <source>How much of the material one unit of batch makes (positive) or uses (negative).</source>
        <translation>Ile materiału jednostka szarży wytwarza (dodatnie) lub zużywa (ujemne).</translation>
    </message>
    <message>
        <source>Greatest flow</source>
        <translation>Największy przepływ</translation>
    </message>
    <message>
        <source>The most of this material that can pass in an hour. The tightest stream sets the recipe&apos;s rate.</source>
        <translation>Najwięcej tego materiału, ile może przepłynąć w godzinę. Wydajność receptury wyznacza strumień, który jest wąskim gardłem.</translation>
    </message>
    <message>
        <source>What the recipe uses and makes. At least one stream needs a greatest flow.</source>
        <translation>Co receptura zużywa i wytwarza. Co najmniej jeden strumień musi mieć największy przepływ.</translation>
    </message>
    <message>
        <source>Recipes</source>
        <translation>Receptury</translation>
    </message>
    <message>
        <source>Recipe</source>
        <translation>Receptura</translation>
    </message>
    <message>
        <source>The department that runs this recipe.</source>
        <translation>Oddział, który pracuje według tej receptury.</translation>
    </message>
    <message>
        <source>Set-up</source>
        <translation>Przezbrojenie</translation>
    </message>
    <message>
        <source>Passes before anything flows in each campaign. Rounded up to whole periods.</source>
        <translation>Upływa w każdej kampanii, zanim cokolwiek popłynie. Zaokrąglane w górę do pełnych okresów.</translation>
    </message>
    <message>
        <source>Set-up cost</source>
        <translation>Koszt przezbrojenia</translation>
    </message>
    <message>
        <source>What each campaign costs to start, electricity aside.</source>
        <translation>Koszt uruchomienia każdej kampanii, bez energii elektrycznej.</translation>
    </message>
    <message>
        <source>Smallest batch</source>
        <translation>Najmniejsza szarża</translation>
    </message>
    <message>
        <source>Only a campaign that is still running when the calendar ends may make less.</source>
        <translation>Mniej może dać tylko kampania, która trwa jeszcze na końcu kalendarza.</translation>
    </message>
    <message>
        <source>Largest batch</source>
        <translation>Największa szarża</translation>
    </message>
    <message>
        <source>The most that one campaign may make. Empty means no limit.</source>
        <translation>Najwięcej, ile może dać jedna kampania. Puste pole oznacza brak ograniczenia.</translation>
    </message>
    <message>
        <source>Daily plan</source>
        <translation>Plan dobowy</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Ilość</translation>
    </message>
    <message>
        <source>The amount to make in each 24 hours from the start. Its inputs arrive and its outputs leave evenly over that day.</source>
        <translation>Ilość do wytworzenia w każdych kolejnych 24 godzinach od początku. Surowce napływają, a produkty odpływają równomiernie przez tę dobę.</translation>
    </message>
    <message>
        <source>The ways a department can run. Each campaign is a set-up followed by flow at full rate.</source>
        <translation>Sposoby pracy oddziału. Każda kampania to przezbrojenie, a po nim przepływ z pełną wydajnością.</translation>
    </message>
    <message>
        <source>The smallest batch, %1, is above the largest, %2. Lower the one or raise the other.</source>
        <translation>Najmniejsza szarża (%1) jest większa od największej (%2). Zmniejsz pierwszą albo zwiększ drugą.</translation>
    </message>
    <message>
        <source>A stream that moves nothing cannot limit the rate. Give a negative amount for an input or a positive one for an output.</source>
        <translation>Strumień, którym nic nie płynie, nie może ograniczać wydajności. Podaj ilość ujemną dla surowca albo dodatnią dla produktu.</translation>
    </message>
    <message>
        <source>Nothing limits this recipe&apos;s rate. Give at least one stream a greatest flow (max_per_h).</source>
        <translation>Nic nie ogranicza wydajności tej receptury. Podaj największy przepływ (max_per_h) co najmniej jednego strumienia.</translation>
    </message>
    <message>
        <source>Campaigns</source>
        <translation>Kampanie</translation>
    </message>
    <message>
        <source>Departments that run one recipe at a time between shared stores. Millplan finds the campaigns of least set-up and energy cost.</source>
        <translation>Oddziały, które pracują według jednej receptury naraz, między wspólnymi magazynami. Millplan szuka kampanii o najniższym koszcie przezbrojeń i energii.</translation>
    </message>
    <message>
        <source>%1 runs out by %2: it is %3 short of its minimum, even if all that can make it does.</source>
        <translation>%1: zapas wyczerpie się do %2. Do minimum zabraknie %3, nawet gdy pracuje wszystko, co może go wytwarzać.</translation>
    </message>
    <message>
        <source>%1 overflows by %2: it is %3 over its maximum, even if all that can use it does.</source>
        <translation>%1: magazyn przepełni się do %2. Stan przekroczy maksimum o %3, nawet gdy pracuje wszystko, co może ten materiał zużywać.</translation>
    </message>
    <message>
        <source>By %1 that grows to %2.</source>
        <translation>Do %1 różnica rośnie do %2.</translation>
    </message>
    <message>
        <source>A pinned campaign breaks a rule. %1</source>
        <translation>Przypięta kampania narusza regułę. %1</translation>
    </message>
    <message>
        <source>With the pinned campaigns the site draws %1 kW at %2, above its limit of %3 kW.</source>
        <translation>Z przypiętymi kampaniami zakład pobiera %1 kW (%2), ponad limit %3 kW.</translation>
    </message>
    <message>
        <source>In the best attempt, %1 is %2 short of its minimum at %3.</source>
        <translation>W najlepszej próbie stan „%1” jest o %2 niższy od minimum (%3).</translation>
    </message>
    <message>
        <source>In the best attempt, %1 is %2 over its maximum at %3.</source>
        <translation>W najlepszej próbie stan „%1” jest o %2 wyższy od maksimum (%3).</translation>
    </message>
    <message>
        <source>No plan can keep every store within its bounds.</source>
        <translation>Żaden plan nie utrzyma wszystkich magazynów w ich granicach.</translation>
    </message>
    <message>
        <source>No plan was found that keeps every store within its bounds.</source>
        <translation>Nie znaleziono planu, który utrzymuje wszystkie magazyny w ich granicach.</translation>
    </message>
    <message>
        <source>%1 makes %2 in a period, and no whole number of periods gives a batch between %3 and %4. Widen these limits or shorten the periods.</source>
        <translation>%1 daje %2 na okres i żadna całkowita liczba okresów nie daje szarży od %3 do %4. Rozszerz te granice albo skróć okresy.</translation>
    </message>
    <message>
        <source>The site&apos;s power limit is the obstacle: without it the campaigns have a valid plan. At %1 the limit is %2 kW, and the base load and other work already draw %3 kW.</source>
        <translation>Przeszkodą jest limit mocy zakładu: bez niego kampanie mają wykonalny plan. W chwili %1 limit wynosi %2 kW, a obciążenie podstawowe i inne prace pobierają już %3 kW.</translation>
    </message>
    <message>
        <source>%1 (%2 %)</source>
        <translation>%1 (%2 %)</translation>
    </message>
    <message>
        <source>It saves %1 against the best plan for %2.</source>
        <translation>Oszczędza %1 względem najlepszego planu w taryfie %2.</translation>
    </message>
    <message>
        <source>Planning again saves %1.</source>
        <translation>Ponowne planowanie oszczędza %1.</translation>
    </message>
    <message>
        <source>It saves %1 against %2 as planned now.</source>
        <translation>Oszczędza %1 względem taryfy %2 przy obecnym planie.</translation>
    </message>
    <message>
        <source>These tariffs cost the same, and no other costs less: %1.</source>
        <translation>Te taryfy kosztują tyle samo i żadna nie jest tańsza: %1.</translation>
    </message>
    <message>
        <source>Too close to call: %1. They differ by less than the searches may still gain; more time may settle it.</source>
        <translation>Zbyt mała różnica, by rozstrzygnąć: %1. Jest mniejsza niż to, co może jeszcze dać dalsze szukanie; więcej czasu może to zmienić.</translation>
    </message>
    <message>
        <source>Planning again for each tariff…</source>
        <translation>Ponowne planowanie pod każdą taryfę…</translation>
    </message>
    <message>
        <source>Nothing is planned yet.</source>
        <translation>Nic jeszcze nie zaplanowano.</translation>
    </message>
    <message>
        <source>No tariff has a valid plan.</source>
        <translation>W żadnej taryfie nie ma wykonalnego planu.</translation>
    </message>
    <message>
        <source>%1 is the only tariff. Duplicate it and change a price to see what would happen.</source>
        <translation>%1 to jedyna taryfa. Powiel ją i zmień cenę, aby zobaczyć, co by się stało.</translation>
    </message>
    <message>
        <source>%1 is the cheapest of those with a plan; the others need more time.</source>
        <translation>Taryfa %1 jest najtańsza z tych, które mają plan; pozostałe potrzebują więcej czasu.</translation>
    </message>
    <message>
        <source>%1 is the cheapest for the plan as it stands.</source>
        <translation>Przy obecnym planie najtańsza jest taryfa %1.</translation>
    </message>
    <message>
        <source>The active tariff, %1, is the cheapest.</source>
        <translation>Najtańsza jest aktywna taryfa, %1.</translation>
    </message>
    <message>
        <source>%1 is the cheapest.</source>
        <translation>Najtańsza jest taryfa %1.</translation>
    </message>
    <message>
        <source>%1: energy and fixed fees cover this time only, but peak charges count in full for each month.</source>
        <translation>%1: energia i opłaty stałe obejmują tylko ten czas, ale opłaty za moc liczą się w całości za każdy miesiąc.</translation>
    </message>
    <message>
        <source>The mean month of the horizon, with no peak drawn before it.</source>
        <translation>Średni miesiąc horyzontu, bez wcześniejszego szczytu poboru.</translation>
    </message>
    <message>
        <source>As if the plan and its prices repeated %1 times to fill a month, with no peak drawn before.</source>
        <translation>Tak, jakby plan i jego ceny powtarzały się przez cały miesiąc (× %1), bez wcześniejszego szczytu poboru.</translation>
    </message>
    <message>
        <source>Waiting…</source>
        <translation>Czeka…</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Szukanie…</translation>
    </message>
    <message>
        <source>Valid; a better plan may exist</source>
        <translation>Wykonalny; może istnieć lepszy</translation>
    </message>
    <message>
        <source>At most %1 above the best</source>
        <translation>Najwyżej %1 od optimum</translation>
    </message>
    <message>
        <source>Optimal, peak charges aside</source>
        <translation>Optymalny bez opłat za moc</translation>
    </message>
    <message>
        <source>Proven optimal</source>
        <translation>Na pewno optymalny</translation>
    </message>
    <message>
        <source>There is no plan yet that draws power.</source>
        <translation>Nie ma jeszcze planu, który pobiera moc.</translation>
    </message>
    <message>
        <source>To weigh contracts, the tariff needs both a contract rate and an overrun rate.</source>
        <translation>Do doboru mocy umownej taryfa musi mieć stawkę za moc umowną i stawkę za przekroczenie.</translation>
    </message>
    <message>
        <source>Overruns cost less than contracted power here, so the lowest contract allowed is cheapest.</source>
        <translation>Przekroczenia kosztują tu mniej niż moc umowna, więc najtańsza jest najniższa dozwolona moc umowna.</translation>
    </message>
    <message>
        <source>The cheapest contract is %1 kW.</source>
        <translation>Najtańsza moc umowna to %1 kW.</translation>
    </message>
    <message>
        <source>No contract is cheaper than the present %1 kW.</source>
        <translation>Żadna moc umowna nie jest tańsza od obecnej, %1 kW.</translation>
    </message>
    <message>
        <source>A contract of %1 kW instead of %2 kW saves %3 a month.</source>
        <translation>Moc umowna %1 kW zamiast %2 kW oszczędza %3 miesięcznie.</translation>
    </message>
    <message>
        <source>The same plan repeats all month, whatever the contract.</source>
        <translation>Ten sam plan powtarza się przez cały miesiąc, bez względu na moc umowną.</translation>
    </message>
    <message>
        <source>All day</source>
        <translation>Całodobowa</translation>
    </message>
    <message>
        <source>New plant</source>
        <translation>Nowy zakład</translation>
    </message>
    <message>
        <source>My tariff</source>
        <translation>Moja taryfa</translation>
    </message>
    <message>
        <source>An id cannot be empty. To remove the row, use Delete row.</source>
        <translation>Identyfikator nie może być pusty. Aby usunąć wiersz, użyj polecenia Usuń wiersz.</translation>
    </message>
    <message>
        <source>The id &quot;%1&quot; is taken. Choose another.</source>
        <translation>Identyfikator „%1” jest zajęty. Wybierz inny.</translation>
    </message>
    <message>
        <source>%1 (copy)</source>
        <translation>%1 (kopia)</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n row(s)</source>
        <translation>
            <numerusform>%1: %n wiersz</numerusform>
            <numerusform>%1: %n wiersze</numerusform>
            <numerusform>%1: %n wierszy</numerusform>
        </translation>
    </message>
    <message>
        <source>The file is larger than %1 MB, the most that Millplan reads.</source>
        <translation>Plik ma ponad %1 MB, a większych Millplan nie czyta.</translation>
    </message>
    <message>
        <source>This is a folder. Choose a file in it.</source>
        <translation>To jest folder. Wybierz w nim plik.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>Nie można odczytać pliku: %1.</translation>
    </message>
    <message>
        <source>There is no such file. Check its name and folder.</source>
        <translation>Nie ma takiego pliku. Sprawdź nazwę i folder.</translation>
    </message>
    <message>
        <source>The file could not be written (%1). Check the folder and its free space, or save elsewhere.</source>
        <translation>Nie udało się zapisać pliku (%1). Sprawdź folder i wolne miejsce albo zapisz gdzie indziej.</translation>
    </message>
    <message>
        <source>The file ends in the middle of its data. It was probably cut short: use an earlier copy, or close the open brackets.</source>
        <translation>Plik kończy się w środku danych. Zapewne został ucięty: użyj wcześniejszej kopii albo domknij otwarte nawiasy.</translation>
    </message>
    <message>
        <source>This is not valid JSON (%1). Look for a missing or extra comma, quote or bracket here.</source>
        <translation>To nie jest poprawny JSON (%1). Poszukaj tu brakującego lub zbędnego przecinka, cudzysłowu albo nawiasu.</translation>
    </message>
    <message>
        <source>line %1, column %2</source>
        <translation>wiersz %1, kolumna %2</translation>
    </message>
    <message>
        <source>The data is nested more than %1 levels deep; a project needs about eight.</source>
        <translation>Dane mają ponad %1 poziomów zagnieżdżenia; projekt potrzebuje około ośmiu.</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is given twice. Delete one of the two.</source>
        <translation>Klucz „%1” podano dwa razy. Usuń jeden z nich.</translation>
    </message>
    <message>
        <source>ENTSO-E sent no prices, but this answer: %1</source>
        <translation>Zamiast cen ENTSO-E przysłało taką odpowiedź: %1</translation>
    </message>
    <message>
        <source>This is XML or a web page, but not ENTSO-E&apos;s price document (A44). Save the table as CSV or xlsx.</source>
        <translation>To jest XML lub strona WWW, ale nie dokument z cenami ENTSO-E (A44). Zapisz tabelę jako CSV lub xlsx.</translation>
    </message>
    <message>
        <source>The XML is damaged or cut short: %1</source>
        <translation>Plik XML jest uszkodzony lub ucięty: %1</translation>
    </message>
    <message>
        <source>The document mixes bidding zones, currencies or units. Download one at a time.</source>
        <translation>Dokument miesza obszary rynkowe, waluty lub jednostki. Pobieraj je pojedynczo.</translation>
    </message>
    <message>
        <source>This point needs a position of its own and a price; it has %1 and &quot;%2&quot;.</source>
        <translation>Ten punkt musi mieć własną pozycję i cenę, a ma %1 i „%2”.</translation>
    </message>
    <message>
        <source>This period&apos;s start, end and resolution do not fit its points.</source>
        <translation>Początek, koniec i rozdzielczość tego okresu nie pasują do jego punktów.</translation>
    </message>
    <message>
        <source>The document has several prices for the same time. The first auction&apos;s are taken, and of those the hourly ones.</source>
        <translation>Dokument ma kilka cen dla tego samego czasu. Przyjęto ceny z pierwszej aukcji, a spośród nich godzinowe.</translation>
    </message>
    <message>
        <source>The file has no price from (UTC): %1.</source>
        <translation>W pliku brak ceny od (UTC): %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a unit of prices, which are per MWh or per kWh.</source>
        <translation>„%1” nie jest jednostką ceny; ceny podaje się za MWh lub za kWh.</translation>
    </message>
    <message>
        <source>The file does not say whether prices are per MWh or per kWh.</source>
        <translation>Z pliku nie wynika, czy ceny są za MWh, czy za kWh.</translation>
    </message>
    <message>
        <source>This number is too large to be a price.</source>
        <translation>Ta liczba jest za duża, by była ceną.</translation>
    </message>
    <message>
        <source>Several sheets could hold the table: %1.</source>
        <translation>Tabela może być w kilku arkuszach: %1.</translation>
    </message>
    <message>
        <source>This column has no values.</source>
        <translation>Ta kolumna nie ma wartości.</translation>
    </message>
    <message>
        <source>The file is not UTF-8 text. If it is a project that was edited by hand, save it again with the encoding UTF-8.</source>
        <translation>Plik nie jest tekstem UTF-8. Jeśli to projekt edytowany ręcznie, zapisz go ponownie w kodowaniu UTF-8.</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>wiersz %1</translation>
    </message>
    <message>
        <source>This is not a Millplan project: it lacks &quot;format&quot;: &quot;millplan&quot;.</source>
        <translation>To nie jest projekt programu Millplan: brakuje w nim &quot;format&quot;: &quot;millplan&quot;.</translation>
    </message>
    <message>
        <source>The file is of format version %1, and this Millplan reads up to version %2. Install a newer Millplan.</source>
        <translation>Plik ma format w wersji %1, a ten Millplan czyta wersje do %2. Zainstaluj nowszy Millplan.</translation>
    </message>
    <message>
        <source>The format version is missing or wrong. Write &quot;version&quot;: 1.</source>
        <translation>Brak wersji formatu albo jest błędna. Wpisz &quot;version&quot;: 1.</translation>
    </message>
    <message>
        <source>The file is empty. Open an earlier copy, or start a new plant.</source>
        <translation>Plik jest pusty. Otwórz wcześniejszą kopię albo utwórz nowy zakład.</translation>
    </message>
    <message>
        <source>This is a table of its own and cannot be typed into one cell.</source>
        <translation>To osobna tabela; nie da się jej wpisać w jedną komórkę.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>„%1” nie jest liczbą.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is in %2, which does not convert to this column&apos;s unit.</source>
        <translation>„%1” ma jednostkę %2, której nie da się przeliczyć na jednostkę tej kolumny.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; may be hours or minutes in this column. Write it as in 1 h 30 min.</source>
        <translation>„%1” może w tej kolumnie oznaczać godziny lub minuty. Wpisz na przykład 1 h 30 min.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a duration. Write hours, or as in 1:30 or 90 min.</source>
        <translation>„%1” nie jest czasem trwania. Wpisz liczbę godzin albo na przykład 1:30 lub 90 min.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date. Write a date and time, or &quot;%1 h&quot; for hours from the calendar&apos;s start.</source>
        <translation>„%1” nie jest datą. Wpisz datę i godzinę albo „%1 h”, jeśli to godziny od początku kalendarza.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date and time. Write it as in 2026-01-12 06:00.</source>
        <translation>„%1” nie jest datą z godziną. Wpisz na przykład 2026-01-12 06:00.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be placed until the calendar is mended.</source>
        <translation>Nie można umiejscowić „%1”, dopóki kalendarz ma błąd.</translation>
    </message>
    <message>
        <source>There is no &quot;%1&quot;: the clocks skip that hour. Choose a time before or after it.</source>
        <translation>Nie ma chwili „%1”: zmiana czasu pomija tę godzinę. Wybierz czas wcześniejszy lub późniejszy.</translation>
    </message>
    <message>
        <source>The clocks show &quot;%1&quot; twice that night. Write %2 for the first time or %3 for the second.</source>
        <translation>Tej nocy zegary pokazują „%1” dwa razy. Wpisz %2 dla pierwszego razu albo %3 dla drugiego.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; names a time zone. Write the local time alone.</source>
        <translation>„%1” zawiera strefę czasową. Wpisz sam czas lokalny.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time of day. Write 00:00 to 24:00.</source>
        <translation>„%1” nie jest godziną. Wpisz od 00:00 do 24:00.</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>tak</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nie</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither yes nor no.</source>
        <translation>„%1” nie znaczy ani tak, ani nie.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; can be read with decimals or with thousands. Write %2 or %3.</source>
        <translation>„%1” można odczytać jako ułamek albo jako tysiące. Wpisz %2 lub %3.</translation>
    </message>
    <message>
        <source>There is no such date as &quot;%1&quot;. Check its day and month.</source>
        <translation>Nie ma takiej daty jak „%1”. Sprawdź dzień i miesiąc.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; can be read day first or month first. Write %2 or %3.</source>
        <translation>„%1” można czytać od dnia albo od miesiąca. Wpisz %2 lub %3.</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>(brak)</translation>
    </message>
    <message>
        <source>The file does not say how its letters are encoded. It reads &quot;%1&quot; in Windows-1250 and &quot;%2&quot; in Windows-1252.</source>
        <translation>Z pliku nie wynika kodowanie liter. W Windows-1250 jest to „%1”, a w Windows-1252 „%2”.</translation>
    </message>
    <message>
        <source>There is no encoding &quot;%1&quot;.</source>
        <translation>Nie ma kodowania „%1”.</translation>
    </message>
    <message>
        <source>This is not a table of text: it holds a zero byte. Save it again as CSV or as an xlsx workbook.</source>
        <translation>To nie jest tabela tekstowa: zawiera bajt zerowy. Zapisz ją ponownie jako CSV lub skoroszyt xlsx.</translation>
    </message>
    <message>
        <source>The text is not valid %1 here. Save the file again as CSV UTF-8.</source>
        <translation>W tym miejscu tekst nie jest poprawny w kodowaniu %1. Zapisz plik ponownie jako CSV UTF-8.</translation>
    </message>
    <message>
        <source>row %1, column %2</source>
        <translation>wiersz %1, kolumna %2</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>wiersz %1</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>kolumna %1</translation>
    </message>
    <message>
        <source>Reading stopped after %1 errors.</source>
        <translation>Odczyt przerwano po %1 błędach.</translation>
    </message>
    <message>
        <source>This column and column %1 hold the same thing. Leave one of them out.</source>
        <translation>Ta kolumna i kolumna %1 zawierają to samo. Pomiń jedną z nich.</translation>
    </message>
    <message>
        <source>The header has no column for: %1.</source>
        <translation>W nagłówku brakuje kolumn: %1.</translation>
    </message>
    <message>
        <source>No header row was found. The table needs columns for: %1.</source>
        <translation>Nie znaleziono wiersza nagłówka. Tabela musi mieć kolumny: %1.</translation>
    </message>
    <message>
        <source>These machines are new and are added to the plant: %1.</source>
        <translation>Te maszyny są nowe i zostaną dodane do zakładu: %1.</translation>
    </message>
    <message>
        <source>Rows read: %1. Entries added: %2, changed: %3, removed: %4.</source>
        <translation>Odczytane wiersze: %1. Pozycje dodane: %2, zmienione: %3, usunięte: %4.</translation>
    </message>
    <message>
        <source>The row needs both times: when the set is mounted and taken off.</source>
        <translation>Wiersz musi mieć oba czasy: założenia i zdjęcia złożenia walców.</translation>
    </message>
    <message>
        <source>The table has no rows below its header, so nothing changes.</source>
        <translation>Tabela nie ma wierszy pod nagłówkiem, więc nic się nie zmieni.</translation>
    </message>
    <message>
        <source>After this import the project would have an error at %1: %2</source>
        <translation>Po tym imporcie projekt miałby błąd w miejscu %1: %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>There is no &quot;%1&quot; under &quot;%2&quot;. Add or import it first.</source>
        <translation>Nie ma pozycji „%1” w tabeli „%2”. Najpierw ją dodaj lub zaimportuj.</translation>
    </message>
    <message>
        <source>This series was too long for a cell. Put a number here, then import the series as a table of its own.</source>
        <translation>Ten szereg nie zmieścił się w komórce. Wpisz tu liczbę, a potem zaimportuj szereg jako osobną tabelę.</translation>
    </message>
    <message>
        <source>This row is taken for a total and left out.</source>
        <translation>Ten wiersz uznano za sumę i pominięto.</translation>
    </message>
    <message>
        <source>The row has more cells than the header. Put quotes around any number or text that holds the separator.</source>
        <translation>Wiersz ma więcej komórek niż nagłówek. Ujmij w cudzysłów każdą liczbę i tekst, które zawierają separator.</translation>
    </message>
    <message>
        <source>This column has no header and is left out.</source>
        <translation>Ta kolumna nie ma nagłówka i zostaje pominięta.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a column of this table and is left out.</source>
        <translation>„%1” nie jest kolumną tej tabeli i zostaje pominięta.</translation>
    </message>
    <message>
        <source>Nothing says whether this row is an alternative to row %1 or comes after it. Add a column &quot;%2&quot; with numbers or names.</source>
        <translation>Nie wiadomo, czy ten wiersz jest wariantem wiersza %1, czy następuje po nim. Dodaj kolumnę „%2” z numerami lub nazwami.</translation>
    </message>
    <message>
        <source>A row with &quot;%1&quot; empty belongs to the one above it, here &quot;%2&quot;.</source>
        <translation>Wiersz z pustym polem „%1” należy do wiersza nad nim, tutaj „%2”.</translation>
    </message>
    <message>
        <source>Row %1 gives &quot;%2&quot; another value for &quot;%3&quot;. Make the two agree, or use two ids.</source>
        <translation>Wiersz %1 podaje dla „%2” inną wartość w polu „%3”. Uzgodnij je albo użyj dwóch identyfikatorów.</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Sekcja</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Maszyna</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Pozycja</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nazwa</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Początek</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Koniec</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Czas trwania</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Moc</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Krok</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Przypięty</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Szczegóły</translation>
    </message>
    <message>
        <source>Base load</source>
        <translation>Obciążenie podstawowe</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>Strefa</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Cena</translation>
    </message>
    <message>
        <source>Energy cost</source>
        <translation>Koszt energii</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Stany magazynów</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Czas</translation>
    </message>
    <message>
        <source>The prices are in %1 and the project is in %2, so an exchange rate is needed.</source>
        <translation>Ceny są w %1, a projekt w %2, więc potrzebny jest kurs waluty.</translation>
    </message>
    <message>
        <source>The values only ever rise, as a meter&apos;s readings do. They are taken as the energy of each interval; use differences if they are not.</source>
        <translation>Wartości tylko rosną, jak wskazania licznika. Przyjęto je za energię w każdym przedziale; jeśli nią nie są, użyj różnic.</translation>
    </message>
    <message>
        <source>The file does not say whether this is power in kW or energy in kWh.</source>
        <translation>Z pliku nie wynika, czy to moc w kW, czy energia w kWh.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a unit of load, which is in kW or kWh.</source>
        <translation>„%1” nie jest jednostką obciążenia; podaje się je w kW lub kWh.</translation>
    </message>
    <message>
        <source>The project has nothing yet that &quot;%1&quot; could belong to. Add that first.</source>
        <translation>W projekcie nie ma jeszcze pozycji, do której mogłyby należeć dane „%1”. Najpierw ją dodaj.</translation>
    </message>
    <message>
        <source>There is no &quot;%1&quot;. Choose one of: %2.</source>
        <translation>Nie ma pozycji „%1”. Wybierz jedną z: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is none of %2, and is left out.</source>
        <translation>Pominięto „%1”, bo nie jest żadną z pozycji: %2.</translation>
    </message>
    <message>
        <source>No header says whose values a column holds. Head each with one of: %1.</source>
        <translation>Nagłówki nie mówią, czego dotyczą wartości w kolumnach. Nazwij każdą jedną z nazw: %1.</translation>
    </message>
    <message>
        <source>The column says %1, but its numbers are taken as %2.</source>
        <translation>Kolumna podaje %1, ale jej liczby przyjęto jako %2.</translation>
    </message>
    <message>
        <source>The project has no values there to keep.</source>
        <translation>Projekt nie ma tam wartości, które można by zachować.</translation>
    </message>
    <message>
        <source>Those periods keep their values.</source>
        <translation>Te okresy zachowują swoje wartości.</translation>
    </message>
    <message>
        <source>This number is too large.</source>
        <translation>Ta liczba jest za duża.</translation>
    </message>
    <message>
        <source>The project&apos;s calendar has an error. Mend it first.</source>
        <translation>Kalendarz projektu ma błąd. Najpierw go popraw.</translation>
    </message>
    <message>
        <source>%1 lies between %2 and %3.</source>
        <translation>%1: od %2 do %3.</translation>
    </message>
    <message>
        <source>Nothing changes.</source>
        <translation>Nic się nie zmieni.</translation>
    </message>
    <message>
        <source>The plan is empty. Plan the project first.</source>
        <translation>Plan jest pusty. Najpierw zaplanuj projekt.</translation>
    </message>
    <message>
        <source>There are no levels: no section with stores is planned.</source>
        <translation>Brak stanów: nie zaplanowano żadnej sekcji z magazynami.</translation>
    </message>
    <message>
        <source>The table is empty.</source>
        <translation>Tabela jest pusta.</translation>
    </message>
    <message>
        <source>This is JSON, not a table. Download or save it as CSV or xlsx.</source>
        <translation>To jest JSON, a nie tabela. Pobierz lub zapisz dane jako CSV lub xlsx.</translation>
    </message>
    <message>
        <source>The file is larger than %1 MB, the most that a table may be. Split it by year.</source>
        <translation>Plik ma ponad %1 MB, a tabela nie może być większa. Podziel go na lata.</translation>
    </message>
    <message>
        <source>This is an old .xls workbook, or one with a password. Save it as xlsx or CSV, without a password.</source>
        <translation>To stary skoroszyt .xls albo skoroszyt z hasłem. Zapisz go jako xlsx lub CSV, bez hasła.</translation>
    </message>
    <message>
        <source>The table is too large: it may have %1 rows, %2 columns and %3 cells. Split it, or delete the columns that are not needed.</source>
        <translation>Tabela jest za duża: może mieć %1 wierszy, %2 kolumn i %3 komórek. Podziel ją albo usuń zbędne kolumny.</translation>
    </message>
    <message>
        <source>This is not a workbook, so it has no sheet &quot;%1&quot;.</source>
        <translation>To nie jest skoroszyt, więc nie ma arkusza „%1”.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; follows from the plan and cannot be imported.</source>
        <translation>Tabela „%1” wynika z planu i nie można jej importować.</translation>
    </message>
    <message>
        <source>Of the workbook&apos;s sheets, &quot;%1&quot; is read.</source>
        <translation>Ze skoroszytu odczytano arkusz „%1”.</translation>
    </message>
    <message>
        <source>Rolling programme</source>
        <translation>Program walcowania</translation>
    </message>
    <message>
        <source>Plan: the work list</source>
        <translation>Plan: lista prac</translation>
    </message>
    <message>
        <source>Plan: power and price per period</source>
        <translation>Plan: moc i cena w okresach</translation>
    </message>
    <message>
        <source>Plan: levels of the stores</source>
        <translation>Plan: stany magazynów</translation>
    </message>
    <message>
        <source>Mounting</source>
        <translation>Założenie</translation>
    </message>
    <message>
        <source>Roll set</source>
        <translation>Złożenie walców</translation>
    </message>
    <message>
        <source>Mounted</source>
        <translation>Założone</translation>
    </message>
    <message>
        <source>Taken off</source>
        <translation>Zdjęte</translation>
    </message>
    <message>
        <source>There is no time zone &quot;%1&quot;. Write it as in Europe/Warsaw, UTC or UTC+1.</source>
        <translation>Nie ma strefy czasowej „%1”. Wpisz na przykład Europe/Warsaw, UTC lub UTC+1.</translation>
    </message>
    <message>
        <source>The file does not say which time zone its times are in.</source>
        <translation>Z pliku nie wynika, w jakiej strefie czasowej podano czasy.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not written in the same unit as row %2.</source>
        <translation>„%1” ma inną jednostkę niż wiersz %2.</translation>
    </message>
    <message>
        <source>Row %1 has another value for the same time. Keep one value for each time.</source>
        <translation>Wiersz %1 ma inną wartość dla tego samego czasu. Zostaw po jednej wartości na każdy czas.</translation>
    </message>
    <message>
        <source>Several columns could hold the values: %1.</source>
        <translation>Wartości mogą być w kilku kolumnach: %1.</translation>
    </message>
    <message>
        <source>There is no column of numbers beside the times.</source>
        <translation>Obok czasów nie ma kolumny liczb.</translation>
    </message>
    <message>
        <source>No header has &quot;%1&quot; in it. The columns of numbers are: %2.</source>
        <translation>Żaden nagłówek nie zawiera „%1”. Kolumny z liczbami: %2.</translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <translation>%1 przez %2</translation>
    </message>
    <message>
        <source>The clocks of %1 skip this row&apos;s time. If the file stays on winter time all year, its zone is a fixed one, such as UTC+1.</source>
        <translation>W strefie %1 zmiana czasu pomija godzinę z tego wiersza. Jeśli plik przez cały rok używa czasu zimowego, ma stałą strefę, np. UTC+1.</translation>
    </message>
    <message>
        <source>No column of dates was found. The table needs a date and time in each row, as in 2026-01-12 06:00.</source>
        <translation>Nie znaleziono kolumny z datami. Każdy wiersz musi mieć datę i godzinę, np. 2026-01-12 06:00.</translation>
    </message>
    <message>
        <source>This is a zip file but not an xlsx workbook. Unpack it, or save the spreadsheet as xlsx or CSV.</source>
        <translation>To plik zip, ale nie skoroszyt xlsx. Rozpakuj go albo zapisz arkusz jako xlsx lub CSV.</translation>
    </message>
    <message>
        <source>The workbook unpacks to more than %1 MB. Save the sheet that is needed as a file of its own.</source>
        <translation>Po rozpakowaniu skoroszyt ma ponad %1 MB. Zapisz potrzebny arkusz jako osobny plik.</translation>
    </message>
    <message>
        <source>The workbook is damaged or cut short. Open it in a spreadsheet and save it again.</source>
        <translation>Skoroszyt jest uszkodzony lub ucięty. Otwórz go w arkuszu kalkulacyjnym i zapisz ponownie.</translation>
    </message>
    <message>
        <source>The workbook could not be made: %1 Export as CSV instead.</source>
        <translation>Nie udało się utworzyć skoroszytu: %1 Wyeksportuj dane jako CSV.</translation>
    </message>
    <message>
        <source>Only the first auction&apos;s prices are read; rows of &quot;%1&quot; are left out.</source>
        <translation>Odczytano tylko ceny z pierwszej aukcji; wiersze „%1” pominięto.</translation>
    </message>
    <message>
        <source>This row has no time and is left out.</source>
        <translation>Ten wiersz nie ma czasu i zostaje pominięty.</translation>
    </message>
    <message>
        <source>The bar of %1 from %2 does not end after it starts.</source>
        <translation>Pasek %1 od %2 nie kończy się później, niż się zaczyna.</translation>
    </message>
    <message>
        <source>%1 starts %2 before the calendar does.</source>
        <translation>%1 zaczyna się %2 przed początkiem kalendarza.</translation>
    </message>
    <message>
        <source>%1 ends %2 after the calendar does.</source>
        <translation>%1 kończy się %2 po końcu kalendarza.</translation>
    </message>
    <message>
        <source>%1, planned from %2, runs for %3 in the downtime of %4.</source>
        <translation>%1 (w planie od %2) przez %3 wypada w postoju maszyny %4.</translation>
    </message>
    <message>
        <source>%1 and %2 both run on %3 for %4, from %5.</source>
        <translation>%1 i %2 nakładają się na maszynie %3 przez %4, od %5.</translation>
    </message>
    <message>
        <source>The site draws up to %1 kW more than its limit of %2 kW, %3.</source>
        <translation>Zakład pobiera do %1 kW ponad limit %2 kW, %3.</translation>
    </message>
    <message>
        <source>The same as starting everything as soon as possible</source>
        <translation>Tyle samo, co przy starcie wszystkiego jak najwcześniej</translation>
    </message>
    <message>
        <source>%1 % (%2)</source>
        <translation>%1 % (%2)</translation>
    </message>
    <message>
        <source>%1 below starting everything as soon as possible</source>
        <translation>O %1 taniej niż przy starcie wszystkiego jak najwcześniej</translation>
    </message>
    <message>
        <source>%1 above starting everything as soon as possible</source>
        <translation>O %1 drożej niż przy starcie wszystkiego jak najwcześniej</translation>
    </message>
    <message>
        <source>The bar of %1 from %2 names an item, step or machine that does not exist. Delete the bar.</source>
        <translation>Pasek %1 od %2 wskazuje pozycję, krok lub maszynę, których nie ma. Usuń ten pasek.</translation>
    </message>
    <message>
        <source>The clocks in %1 skip %2. Start an hour earlier or later.</source>
        <translation>W strefie %1 zmiana czasu pomija %2. Zacznij godzinę wcześniej lub później.</translation>
    </message>
    <message>
        <source>The downtime ends before it begins. Move its end later.</source>
        <translation>Postój kończy się przed swoim początkiem. Przesuń jego koniec na później.</translation>
    </message>
    <message>
        <source>The machine &quot;%1&quot; already serves the section &quot;%2&quot;, and a machine serves one section only. Choose another.</source>
        <translation>Maszyna „%1” pracuje już w sekcji „%2”, a może pracować tylko w jednej. Wybierz inną.</translation>
    </message>
    <message>
        <source>A bar of this section needs &quot;%1&quot;. Fill it in.</source>
        <translation>Pasek tej sekcji wymaga pola „%1”. Wypełnij je.</translation>
    </message>
    <message>
        <source>Period length</source>
        <translation>Długość okresu</translation>
    </message>
    <message>
        <source>min</source>
        <translation>min</translation>
    </message>
    <message>
        <source>The meter&apos;s averaging time. Power is billed as its mean in each period.</source>
        <translation>Czas uśredniania licznika. Moc rozlicza się jako średnią w każdym okresie.</translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation>Kalendarz</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Strefa czasowa</translation>
    </message>
    <message>
        <source>Number of periods</source>
        <translation>Liczba okresów</translation>
    </message>
    <message>
        <source>Holidays</source>
        <translation>Święta</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>Dates that the tariff&apos;s zones treat as holidays rather than weekdays.</source>
        <translation>Daty, które strefy taryfy traktują jak święta, a nie jak dni tygodnia.</translation>
    </message>
    <message>
        <source>kW</source>
        <translation>kW</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Przyłącze</translation>
    </message>
    <message>
        <source>Power that is not planned here: lights, compressors, offices.</source>
        <translation>Moc, której się tu nie planuje: oświetlenie, sprężarki, biura.</translation>
    </message>
    <message>
        <source>Power limit</source>
        <translation>Limit mocy</translation>
    </message>
    <message>
        <source>The site&apos;s mean power may not exceed this in any period. Empty means no limit.</source>
        <translation>Średnia moc zakładu nie może go przekroczyć w żadnym okresie. Puste pole oznacza brak limitu.</translation>
    </message>
    <message>
        <source>Peak so far</source>
        <translation>Dotychczasowy szczyt</translation>
    </message>
    <message>
        <source>The highest period already drawn in the first billing month. It is paid for anyway.</source>
        <translation>Najwyższa moc pobrana już w pierwszym miesiącu rozliczeniowym. I tak trzeba za nią zapłacić.</translation>
    </message>
    <message>
        <source>Excesses so far</source>
        <translation>Dotychczasowe przekroczenia</translation>
    </message>
    <message>
        <source>Excess</source>
        <translation>Przekroczenie</translation>
    </message>
    <message>
        <source>Hourly excesses over the contracted power that the first billing month has had.</source>
        <translation>Godzinowe przekroczenia mocy umownej, które już wystąpiły w pierwszym miesiącu rozliczeniowym.</translation>
    </message>
    <message>
        <source>Downtime</source>
        <translation>Postoje</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Od</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Do</translation>
    </message>
    <message>
        <source>Maintenance, breakdowns and shifts off: times at which the machine does nothing.</source>
        <translation>Remonty, awarie i wolne zmiany: czas, w którym maszyna nie pracuje.</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>Maszyny</translation>
    </message>
    <message>
        <source>Furnaces, presses, mills, departments: whatever does one job at a time.</source>
        <translation>Piece, prasy, młyny, oddziały: wszystko, co wykonuje jedno zlecenie naraz.</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ustawienia</translation>
    </message>
    <message>
        <source>Extra cost allowed for fewer interruptions</source>
        <translation>Dopuszczalna dopłata za mniej przerw</translation>
    </message>
    <message>
        <source>How far above the cheapest plan the tasks may cost, to be cut less often.</source>
        <translation>O ile zadania mogą być droższe od najtańszego planu, aby rzadziej je przerywać.</translation>
    </message>
    <message>
        <source>Planned sections</source>
        <translation>Zaplanowane sekcje</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Wersja</translation>
    </message>
    <message>
        <source>Plant name</source>
        <translation>Nazwa zakładu</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notatka</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Waluta</translation>
    </message>
    <message>
        <source>Active tariff</source>
        <translation>Aktywna taryfa</translation>
    </message>
    <message>
        <source>Baselines</source>
        <translation>Plany bazowe</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Plan bazowy</translation>
    </message>
    <message>
        <source>Plans kept for comparison. Keep one with Plan &gt; Keep as baseline.</source>
        <translation>Plany zachowane do porównań. Dodaje je polecenie Plan &gt; Zachowaj jako plan bazowy.</translation>
    </message>
    <message>
        <source>Shown baseline</source>
        <translation>Pokazany plan bazowy</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Projekt</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>Paski</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>Pasek</translation>
    </message>
    <message>
        <source>The step of a roll&apos;s route, from 0.</source>
        <translation>Krok marszruty walca, liczony od 0.</translation>
    </message>
    <message>
        <source>The units that an operation holds.</source>
        <translation>Jednostki zasobu przydzielone operacji.</translation>
    </message>
    <message>
        <source>The plan as a list. Plan all fills it.</source>
        <translation>Plan w postaci listy. Wypełnia ją polecenie Zaplanuj wszystko.</translation>
    </message>
    <message>
        <source>h</source>
        <translation>h</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>Id</translation>
    </message>
    <message>
        <source>A short name by which everything else refers to it.</source>
        <translation>Krótka nazwa, którą ta pozycja jest wskazywana w innych miejscach.</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Dostępne od</translation>
    </message>
    <message>
        <source>The earliest start. Empty means the start of the calendar.</source>
        <translation>Najwcześniejszy początek. Puste pole oznacza początek kalendarza.</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Termin</translation>
    </message>
    <message>
        <source>The latest end. Empty means the end of the calendar.</source>
        <translation>Najpóźniejszy koniec. Puste pole oznacza koniec kalendarza.</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>lista</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>obiekt</translation>
    </message>
    <message>
        <source>Write true or false, not %1.</source>
        <translation>Tu powinno być true lub false, a nie %1.</translation>
    </message>
    <message>
        <source>Did you mean &quot;%1&quot;?</source>
        <translation>Czy chodziło o „%1”?</translation>
    </message>
    <message>
        <source>An object in { } belongs here, not %1.</source>
        <translation>Tu powinien być obiekt w { }, a nie %1.</translation>
    </message>
    <message>
        <source>%1 (&quot;%2&quot;) is missing. Fill it in.</source>
        <translation>Brakuje pola %1 („%2”). Wypełnij je.</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is unknown. It is kept, but has no effect.</source>
        <translation>Klucz „%1” jest nieznany. Zostaje zachowany, ale nic nie zmienia.</translation>
    </message>
    <message>
        <source>A list in [ ] belongs here, not %1.</source>
        <translation>Tu powinna być lista w [ ], a nie %1.</translation>
    </message>
    <message>
        <source>The list &quot;%1&quot; is empty. Add at least one entry.</source>
        <translation>Lista „%1” jest pusta. Dodaj co najmniej jedną pozycję.</translation>
    </message>
    <message>
        <source>The series has %1 values, but the calendar has %2 periods. Give one value for each period, or a single number for all.</source>
        <translation>Liczba wartości w szeregu to %1, a okresów w kalendarzu %2. Podaj wartość dla każdego okresu albo jedną liczbę dla wszystkich.</translation>
    </message>
    <message numerus="yes">
        <source>%n more value(s) of this series must be mended too.</source>
        <translation>
            <numerusform>W tym szeregu trzeba poprawić jeszcze %n wartość.</numerusform>
            <numerusform>W tym szeregu trzeba poprawić jeszcze %n wartości.</numerusform>
            <numerusform>W tym szeregu trzeba poprawić jeszcze %n wartości.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is text. Write a number like 12.5, without quotes.</source>
        <translation>%1 to tekst. Wpisz liczbę, np. 12.5, bez cudzysłowu.</translation>
    </message>
    <message>
        <source>A number belongs here, not %1.</source>
        <translation>Tu powinna być liczba, a nie %1.</translation>
    </message>
    <message>
        <source>%1 must be above %2, not %3.</source>
        <translation>%1: wartość musi być większa od %2, a jest %3.</translation>
    </message>
    <message>
        <source>%1 must be at least %2, not %3.</source>
        <translation>%1: wartość musi wynosić co najmniej %2, a jest %3.</translation>
    </message>
    <message>
        <source>%1 must be at most %2, not %3.</source>
        <translation>%1: wartość może wynosić najwyżej %2, a jest %3.</translation>
    </message>
    <message>
        <source>%1 must be a whole number, not %2.</source>
        <translation>%1: wartość musi być liczbą całkowitą, a jest %2.</translation>
    </message>
    <message>
        <source>%1 is not allowed here. Write one of: %2.</source>
        <translation>Wartość %1 nie jest tu dozwolona. Wpisz jedną z: %2.</translation>
    </message>
    <message>
        <source>Text in quotes belongs here, not %1.</source>
        <translation>Tu powinien być tekst w cudzysłowie, a nie %1.</translation>
    </message>
    <message>
        <source>%1 is not a date. Write it like 2026-01-06.</source>
        <translation>%1 nie jest datą. Wpisz na przykład 2026-01-06.</translation>
    </message>
    <message>
        <source>%1 is not a local date and time. Write it like 2026-01-12T06:00.</source>
        <translation>%1 nie jest lokalną datą z godziną. Wpisz na przykład 2026-01-12T06:00.</translation>
    </message>
    <message>
        <source>%1 is not a time of day. Write it like 06:00, from 00:00 to 24:00.</source>
        <translation>%1 nie jest godziną. Wpisz na przykład 06:00, od 00:00 do 24:00.</translation>
    </message>
    <message>
        <source>The id is empty. Give it one.</source>
        <translation>Identyfikator jest pusty. Wpisz go.</translation>
    </message>
    <message>
        <source>The id &quot;%1&quot; is used twice. Rename one of the two.</source>
        <translation>Identyfikatora „%1” użyto dwa razy. Zmień jeden z nich.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not exist. Add it first.</source>
        <translation>Nie ma pozycji „%1”. Najpierw ją dodaj.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not exist. Add it, or choose one of: %2.</source>
        <translation>Nie ma pozycji „%1”. Dodaj ją albo wybierz jedną z: %2.</translation>
    </message>
    <message>
        <source>The time zone &quot;%1&quot; is unknown. Write an IANA name such as Europe/Berlin.</source>
        <translation>Strefa czasowa „%1” jest nieznana. Wpisz nazwę IANA, np. Europe/Warsaw.</translation>
    </message>
    <message>
        <source>The machine &quot;%1&quot; is listed twice. Delete one of the two.</source>
        <translation>Maszynę „%1” wpisano dwa razy. Usuń jeden z wpisów.</translation>
    </message>
    <message>
        <source>The maximum, %1, is below the minimum, %2. Raise it, or lower the minimum.</source>
        <translation>Maksimum (%1) jest mniejsze od minimum (%2). Zwiększ je albo zmniejsz minimum.</translation>
    </message>
    <message>
        <source>%1 starts %2 before its release, %3.</source>
        <translation>%1 zaczyna się o %2 za wcześnie: można zacząć od %3.</translation>
    </message>
    <message>
        <source>%1 ends %2 late: it is due %3.</source>
        <translation>%1 kończy się o %2 za późno: termin to %3.</translation>
    </message>
    <message>
        <source>%1 runs twice at once for %2, from %3.</source>
        <translation>%1 trwa w dwóch miejscach naraz przez %2, od %3.</translation>
    </message>
    <message>
        <source>%1 cannot run on %2, where it is planned from %3.</source>
        <translation>%1 nie może trafić na maszynę %2, a jest tam w planie od %3.</translation>
    </message>
    <message>
        <source>%1 must start and end on period borders, but runs %2.</source>
        <translation>%1 musi zaczynać się i kończyć na granicach okresów, a trwa %2.</translation>
    </message>
    <message>
        <source>%1 is up to %2 above its maximum of %3, from %4.</source>
        <translation>%1: stan nawet o %2 powyżej maksimum %3, od %4.</translation>
    </message>
    <message>
        <source>%1 is up to %2 below its minimum of %3, from %4.</source>
        <translation>%1: stan nawet o %2 poniżej minimum %3, od %4.</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 h</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 h %2 min</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 i jeszcze %2</translation>
    </message>
    <message>
        <source>Net distribution rates of %1 for %2; zone prices include your energy price.</source>
        <translation>Stawki dystrybucyjne netto %1 na rok %2; ceny w strefach zawierają Twoją cenę energii.</translation>
    </message>
    <message>
        <source>Net distribution rates of %1 for %2, without the price of energy.</source>
        <translation>Stawki dystrybucyjne netto %1 na rok %2, bez ceny energii.</translation>
    </message>
    <message>
        <source>Tariff</source>
        <translation>Taryfa</translation>
    </message>
    <message>
        <source>During %1 up to %2 units are held (by %3), but only %4 are on hand.</source>
        <translation>W czasie %1 przydział sięga %2 jedn. (%3), a dostępne jest tylko %4.</translation>
    </message>
    <message>
        <source>%1 holds %2 units during %3, but can take %4 at most.</source>
        <translation>%1 ma przydział %2 jedn. w czasie %3, a może przyjąć najwyżej %4.</translation>
    </message>
    <message>
        <source>%1 is only %2 % done. Give it more time or more units.</source>
        <translation>%1: wykonano tylko %2 %. Daj tej operacji więcej czasu lub więcej jednostek.</translation>
    </message>
    <message>
        <source>Last operation ends %1, after %2</source>
        <translation>Koniec ostatniej operacji: %1, po %2</translation>
    </message>
    <message>
        <source>%1 % done</source>
        <translation>wykonano %1 %</translation>
    </message>
    <message>
        <source>Holds %1 units</source>
        <translation>Przydział: %1 jedn.</translation>
    </message>
    <message>
        <source>Does %1 % of the operation</source>
        <translation>Wykonuje %1 % operacji</translation>
    </message>
    <message>
        <source>Part of %1</source>
        <translation>Część kompleksu %1</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Kroki</translation>
    </message>
    <message>
        <source>The amount holds from this time until the next step.</source>
        <translation>Ilość obowiązuje od tej chwili do następnego kroku.</translation>
    </message>
    <message>
        <source>What is on hand, in the supply&apos;s own unit.</source>
        <translation>Dostępna ilość, w jednostce tego medium.</translation>
    </message>
    <message>
        <source>How much of this supply is on hand over time. Before the first step there is none.</source>
        <translation>Ile tego medium jest dostępne w czasie. Przed pierwszym krokiem nie ma go wcale.</translation>
    </message>
    <message>
        <source>Supplies</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>Supply</source>
        <translation>Medium</translation>
    </message>
    <message>
        <source>What the supply is measured in.</source>
        <translation>Jednostka miary medium.</translation>
    </message>
    <message>
        <source>Per unit</source>
        <translation>Na jednostkę</translation>
    </message>
    <message>
        <source>How much of this supply one unit of the resource takes.</source>
        <translation>Ile tego medium przypada na jednostkę zasobu.</translation>
    </message>
    <message>
        <source>What the operations share. Several supplies are used in fixed proportion, so the scarcest decides how many units are on hand.</source>
        <translation>To, czym dzielą się operacje. Kilka mediów zużywa się w stałej proporcji, więc o liczbie dostępnych jednostek decyduje to, którego jest najmniej.</translation>
    </message>
    <message>
        <source>Operations</source>
        <translation>Operacje</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>Operacja</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Rozmiar</translation>
    </message>
    <message>
        <source>The work that the operation must do.</source>
        <translation>Praca, którą operacja ma wykonać.</translation>
    </message>
    <message>
        <source>Rate factor</source>
        <translation>Wsp. wydajności</translation>
    </message>
    <message>
        <source>The work done in an hour with one unit.</source>
        <translation>Praca wykonana w godzinę przy jednej jednostce.</translation>
    </message>
    <message>
        <source>Exponent</source>
        <translation>Wykładnik</translation>
    </message>
    <message>
        <source>The work done in an hour is the rate factor times the units held to this power. Below 1 each further unit helps less, above 1 it helps more.</source>
        <translation>Praca wykonana w godzinę to współczynnik wydajności razy przydział podniesiony do tej potęgi. Poniżej 1 każda kolejna jednostka daje mniej, powyżej 1 więcej.</translation>
    </message>
    <message>
        <source>Most units</source>
        <translation>Maks. przydział</translation>
    </message>
    <message>
        <source>The most units that the operation can hold. Only with an exponent of 1 or less.</source>
        <translation>Najwięcej jednostek, ile może przyjąć operacja. Tylko przy wykładniku nie większym niż 1.</translation>
    </message>
    <message>
        <source>The operations of this complex. They may run side by side, pause and change their share.</source>
        <translation>Operacje tego kompleksu. Mogą trwać równolegle, być przerywane i zmieniać przydział.</translation>
    </message>
    <message>
        <source>Complexes</source>
        <translation>Kompleksy</translation>
    </message>
    <message>
        <source>Complex</source>
        <translation>Kompleks</translation>
    </message>
    <message>
        <source>Groups of operations that arrive together and are due together, such as the heats of a shift.</source>
        <translation>Grupy operacji o wspólnej dostępności i wspólnym terminie, na przykład wytopy jednej zmiany.</translation>
    </message>
    <message>
        <source>Another step of this supply starts at the same time. Move or delete one of them.</source>
        <translation>Inny krok tego medium zaczyna się w tej samej chwili. Przesuń lub usuń jeden z nich.</translation>
    </message>
    <message>
        <source>Only an operation with an exponent of 1 or less can have a limit on its units. Clear the limit or lower the exponent.</source>
        <translation>Przydział można ograniczyć tylko operacji o wykładniku nie większym niż 1. Usuń ograniczenie albo zmniejsz wykładnik.</translation>
    </message>
    <message>
        <source>Power per unit</source>
        <translation>Moc na jednostkę</translation>
    </message>
    <message>
        <source>What each unit draws while an operation holds it.</source>
        <translation>Moc pobierana przez każdą jednostkę przydzieloną operacji.</translation>
    </message>
    <message>
        <source>Resource</source>
        <translation>Zasób</translation>
    </message>
    <message>
        <source>Operations that share a continuous resource, such as oxygen. Millplan divides it so that the last one ends as early as possible.</source>
        <translation>Operacje, które dzielą zasób ciągły, na przykład tlen. Millplan rozdziela go tak, aby ostatnia skończyła się jak najwcześniej.</translation>
    </message>
    <message>
        <source>%1 is due %2, which cannot be met. The earliest due time that can is %3, %4 later.</source>
        <translation>%1: terminu %2 nie da się dotrzymać. Najwcześniejszy możliwy termin to %3, o %4 później.</translation>
    </message>
    <message>
        <source>The complexes that are due before it need part of the supply.</source>
        <translation>Część zasobu jest potrzebna kompleksom o wcześniejszych terminach.</translation>
    </message>
    <message>
        <source>The supply is never enough to finish %1. Add a supply step with a larger amount, or make the work smaller.</source>
        <translation>Zasobu nigdy nie wystarczy, by ukończyć %1. Dodaj krok z większą ilością medium albo zmniejsz rozmiar pracy.</translation>
    </message>
    <message>
        <source>The last operation, %1, cannot end before %2, which is %3 after the calendar ends. Give the calendar more periods, or raise the supply.</source>
        <translation>Ostatnia operacja, %1, nie skończy się przed %2, czyli %3 po końcu kalendarza. Dodaj okresy do kalendarza albo zwiększ ilość medium.</translation>
    </message>
    <message>
        <source>The operations cannot all be done by their due times. Allow more time to learn which one must move.</source>
        <translation>Nie da się wykonać wszystkich operacji w terminie. Wydłuż czas planowania, aby sprawdzić, który termin trzeba przesunąć.</translation>
    </message>
    <message>
        <source>The method &quot;concave&quot; needs every exponent to be 1 or less, which does not hold for %1. Use the method &quot;auto&quot;.</source>
        <translation>Metoda „concave” wymaga wykładników nie większych niż 1, czego nie spełnia %1. Użyj metody „auto”.</translation>
    </message>
    <message>
        <source>The method &quot;convex&quot; needs every exponent to be 1 or more and no limit on the units held, which does not hold for %1. Use the method &quot;auto&quot;.</source>
        <translation>Metoda „convex” wymaga wykładników nie mniejszych niż 1 i braku ograniczeń przydziału, czego nie spełnia %1. Użyj metody „auto”.</translation>
    </message>
    <message>
        <source>Pinned bars break a rule: %1 Move or unpin them.</source>
        <translation>Przypięte paski naruszają regułę: %1 Przesuń je lub odepnij.</translation>
    </message>
    <message>
        <source>There are too many operations and changes of supply to plan at once. Plan fewer complexes, or use fewer supply steps.</source>
        <translation>Operacji i zmian ilości medium jest zbyt wiele, by zaplanować je naraz. Zaplanuj mniej kompleksów albo użyj mniejszej liczby kroków.</translation>
    </message>
    <message>
        <source>The row names no roll set. Give it one or delete it.</source>
        <translation>Wiersz nie wskazuje złożenia walców. Wpisz je albo usuń wiersz.</translation>
    </message>
    <message>
        <source>%1 must come off the mill later than it is mounted.</source>
        <translation>Złożenie %1 musi zostać zdjęte później, niż jest założone.</translation>
    </message>
    <message>
        <source>%1 is back on the mill on %2, before the calendar starts, so that job is left out.</source>
        <translation>Złożenie %1 wraca na walcarkę %2, przed początkiem kalendarza, więc to zlecenie pominięto.</translation>
    </message>
    <message>
        <source>%1 comes off on %2, too late to be regenerated before the calendar ends, so that job is left out. Lengthen the calendar to plan it.</source>
        <translation>Złożenie %1 schodzi z walcarki %2, za późno na regenerację przed końcem kalendarza, więc to zlecenie pominięto. Aby je zaplanować, wydłuż kalendarz.</translation>
    </message>
    <message>
        <source>Mend the calendar before reading a rolling programme.</source>
        <translation>Przed wczytaniem programu walcowania popraw kalendarz.</translation>
    </message>
    <message>
        <source>%1 is mounted on %2 while it is still on the mill until %3. Mend one of the two rows.</source>
        <translation>Złożenie %1 jest zakładane %2, choć pracuje na walcarce do %3. Popraw jeden z tych dwóch wierszy.</translation>
    </message>
    <message>
        <source>The new rolls need a route, and the project has none to copy. Add one roll with its route first.</source>
        <translation>Nowe walce potrzebują marszruty, a w projekcie nie ma żadnej do skopiowania. Najpierw dodaj jeden walec z marszrutą.</translation>
    </message>
    <message>
        <source>%1 has more than one bar for %2. A step runs once, without a break.</source>
        <translation>%1 ma więcej niż jeden pasek dla kroku „%2”. Krok wykonuje się raz, bez przerwy.</translation>
    </message>
    <message>
        <source>%1 is not planned.</source>
        <translation>%1: brak w planie.</translation>
    </message>
    <message>
        <source>%1 has no bar for %2.</source>
        <translation>%1 nie ma paska dla kroku „%2”.</translation>
    </message>
    <message>
        <source>%1 is %2 late: it is ready on %3 and due on %4.</source>
        <translation>%1 spóźnia się o %2: gotowość %3, termin %4.</translation>
    </message>
    <message>
        <source>%1 cannot have %2 done on %3.</source>
        <translation>%1: kroku „%2” nie można wykonać na maszynie %3.</translation>
    </message>
    <message>
        <source>%1 needs %2 for %3 on %4, but its bar is %5 long.</source>
        <translation>%1: krok „%3” na maszynie %4 wymaga %2, a jego pasek trwa %5.</translation>
    </message>
    <message>
        <source>%1 starts %2 %3 too early: it cools after %4 until %5.</source>
        <translation>%1: krok „%2” zaczyna się o %3 za wcześnie, bo po kroku „%4” walec stygnie do %5.</translation>
    </message>
    <message>
        <source>%1 starts %2 %3 too early: %4 lasts until %5.</source>
        <translation>%1: krok „%2” zaczyna się o %3 za wcześnie, bo krok „%4” trwa do %5.</translation>
    </message>
    <message>
        <source>%1 starts %2 before its release on %3.</source>
        <translation>%1 zaczyna się o %2 za wcześnie: można zacząć od %3.</translation>
    </message>
    <message>
        <source>%1 starts %2 %3 too early: it comes after %4, which is ready on %5.</source>
        <translation>%1: krok „%2” zaczyna się o %3 za wcześnie, bo walec czeka na %4, gotowy %5.</translation>
    </message>
    <message>
        <source>%1 waits %2 for %3 from %4, but machines may not wait.</source>
        <translation>%1 czeka %2 na %3 od %4, a maszyny nie mogą czekać.</translation>
    </message>
    <message>
        <source>step %1</source>
        <translation>krok %1</translation>
    </message>
    <message>
        <source>No rolls to regenerate</source>
        <translation>Brak walców do regeneracji</translation>
    </message>
    <message>
        <source>Largest weighted delay: %1</source>
        <translation>Największe ważone opóźnienie: %1</translation>
    </message>
    <message>
        <source>Largest delay: %1</source>
        <translation>Największe opóźnienie: %1</translation>
    </message>
    <message>
        <source>Smallest weighted slack: %1</source>
        <translation>Najmniejszy ważony zapas czasu: %1</translation>
    </message>
    <message>
        <source>Smallest slack: %1</source>
        <translation>Najmniejszy zapas czasu: %1</translation>
    </message>
    <message>
        <source>not fully planned</source>
        <translation>plan niepełny</translation>
    </message>
    <message>
        <source>%1 late</source>
        <translation>%1 opóźnienia</translation>
    </message>
    <message>
        <source>no slack</source>
        <translation>bez zapasu</translation>
    </message>
    <message>
        <source>%1 slack</source>
        <translation>%1 zapasu</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Krok %1 z %2</translation>
    </message>
    <message>
        <source>Step %1 of %2: %3</source>
        <translation>Krok %1 z %2: %3</translation>
    </message>
    <message>
        <source>Then cools for %1, until %2</source>
        <translation>Potem stygnie przez %1, do %2</translation>
    </message>
    <message>
        <source>Option</source>
        <translation>Wariant</translation>
    </message>
    <message>
        <source>How long the step takes on this machine.</source>
        <translation>Czas trwania kroku na tej maszynie.</translation>
    </message>
    <message>
        <source>The machines that can do this step, each with its own duration and power.</source>
        <translation>Maszyny, które mogą wykonać ten krok, każda z własnym czasem trwania i mocą.</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Marszruta</translation>
    </message>
    <message>
        <source>What is done, such as welding or turning.</source>
        <translation>Co się wykonuje, na przykład napawanie lub toczenie.</translation>
    </message>
    <message>
        <source>Cooling</source>
        <translation>Stygnięcie</translation>
    </message>
    <message>
        <source>The time that must pass after this step before the next one, or before the roll is ready. The machine is free meanwhile.</source>
        <translation>Czas, który musi upłynąć po tym kroku do następnego albo do gotowości walca. Maszyna jest wtedy wolna.</translation>
    </message>
    <message>
        <source>The steps that the roll passes, in order. Each runs without a break on one machine.</source>
        <translation>Kolejne kroki, przez które przechodzi walec. Każdy odbywa się bez przerwy na jednej maszynie.</translation>
    </message>
    <message>
        <source>Rolls</source>
        <translation>Walce</translation>
    </message>
    <message>
        <source>Roll</source>
        <translation>Walec</translation>
    </message>
    <message>
        <source>When the worn roll comes off the mill.</source>
        <translation>Kiedy zużyty walec schodzi z walcarki.</translation>
    </message>
    <message>
        <source>When the roll must be back. If empty, the end of the calendar.</source>
        <translation>Kiedy walec musi wrócić. Puste pole oznacza koniec kalendarza.</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Waga</translation>
    </message>
    <message>
        <source>A roll of weight 2 is given twice the slack of a roll of weight 1.</source>
        <translation>Walec o wadze 2 dostaje dwa razy większy zapas czasu niż walec o wadze 1.</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Poprzedniki</translation>
    </message>
    <message>
        <source>The rolls that must be ready before work on this one starts.</source>
        <translation>Walce, które muszą być gotowe, zanim zacznie się praca nad tym.</translation>
    </message>
    <message>
        <source>Worn rolls to regenerate. Millplan makes the smallest margin before a due time as large as it can.</source>
        <translation>Zużyte walce do regeneracji. Millplan dąży do tego, by najmniejszy zapas czasu przed terminem był jak największy.</translation>
    </message>
    <message>
        <source>Roll shop</source>
        <translation>Regeneracja walców</translation>
    </message>
    <message>
        <source>Machines never wait</source>
        <translation>Maszyny nie czekają</translation>
    </message>
    <message>
        <source>Each machine works without a gap from the time it is first up until its last step, downtime aside.</source>
        <translation>Każda maszyna pracuje bez przerw od chwili, gdy jest dostępna, do swojego ostatniego kroku, nie licząc postojów.</translation>
    </message>
    <message>
        <source>%1 cannot come after itself. Take it off this list.</source>
        <translation>%1 nie może być własnym poprzednikiem. Usuń go z tej listy.</translation>
    </message>
    <message>
        <source>These rolls wait for each other in a circle, each for the next: %1. Take one of them off the list of the roll before it.</source>
        <translation>Te walce czekają na siebie w kółko, każdy na następny: %1. Usuń jeden z nich z listy walca, który go poprzedza.</translation>
    </message>
    <message>
        <source>The project has no section &quot;%1&quot;. It has: %2.</source>
        <translation>Projekt nie ma sekcji „%1”. Ma sekcje: %2.</translation>
    </message>
    <message>
        <source>A method belongs to one section. Add --section with one of: %1.</source>
        <translation>Metoda dotyczy jednej sekcji. Dodaj --section z jedną z wartości: %1.</translation>
    </message>
    <message>
        <source>There is no method &quot;%1&quot; for this section. Choose one of: %2.</source>
        <translation>Ta sekcja nie ma metody „%1”. Wybierz jedną z: %2.</translation>
    </message>
    <message>
        <source>The project has no tariffs. Leave this option out.</source>
        <translation>Projekt nie ma taryf. Pomiń tę opcję.</translation>
    </message>
    <message>
        <source>The project has no tariff &quot;%1&quot;. Choose one of: %2.</source>
        <translation>Projekt nie ma taryfy „%1”. Wybierz jedną z: %2.</translation>
    </message>
    <message>
        <source>proven optimal</source>
        <translation>plan na pewno optymalny</translation>
    </message>
    <message>
        <source>no valid plan exists</source>
        <translation>wykonalny plan nie istnieje</translation>
    </message>
    <message>
        <source>no valid plan was found</source>
        <translation>nie znaleziono wykonalnego planu</translation>
    </message>
    <message>
        <source>a valid plan, not proven best</source>
        <translation>plan wykonalny, bez dowodu, że najlepszy</translation>
    </message>
    <message>
        <source>at most %1 % below the best possible</source>
        <translation>najwyżej %1 % poniżej optimum</translation>
    </message>
    <message>
        <source>at most %1 % above the best possible</source>
        <translation>najwyżej %1 % powyżej optimum</translation>
    </message>
    <message>
        <source>%1: looking for a plan</source>
        <translation>%1: szukanie planu</translation>
    </message>
    <message>
        <source>The solver&apos;s plan fails its check, which is a bug in Millplan; please report it with this project. %1</source>
        <translation>Plan z modułu planującego nie przechodzi kontroli. To błąd programu Millplan; zgłoś go, dołączając ten projekt. %1</translation>
    </message>
    <message>
        <source>No valid plan for &quot;%1&quot; was found in the time allowed. Allow more time.</source>
        <translation>W wyznaczonym czasie nie znaleziono wykonalnego planu sekcji „%1”. Wydłuż czas planowania.</translation>
    </message>
    <message>
        <source>This holds given the plans of the other sections, which take up to %1 kW of the site&apos;s limit.</source>
        <translation>Jest tak przy obecnych planach pozostałych sekcji, które zajmują do %1 kW z limitu zakładu.</translation>
    </message>
    <message>
        <source>Other products take some of its machines.</source>
        <translation>Część jego maszyn zajmują inne produkty.</translation>
    </message>
    <message>
        <source>%1 cannot be kept above its minimum of %2 during %3: the outflow is %4, and all free machines together make %5.</source>
        <translation>%1: nie da się utrzymać stanu powyżej minimum %2 w czasie %3. Rozchód wynosi %4, a wszystkie wolne maszyny dają razem %5.</translation>
    </message>
    <message>
        <source>%1 cannot be kept below its maximum of %2 during %3: the outflow is %4, and the machines that must run make %5.</source>
        <translation>%1: nie da się utrzymać stanu poniżej maksimum %2 w czasie %3. Rozchód wynosi %4, a maszyny, które muszą pracować, dają %5.</translation>
    </message>
    <message>
        <source>%1 cannot be kept between %2 and %3 during %4: with any number of machines the level steps over that range.</source>
        <translation>%1: nie da się utrzymać stanu między %2 a %3 w czasie %4. Przy każdej liczbie maszyn stan przeskakuje ten zakres.</translation>
    </message>
    <message>
        <source>It has a plan with a minimum of %1.</source>
        <translation>Plan istnieje przy minimum %1.</translation>
    </message>
    <message>
        <source>It has a plan with a maximum of %1.</source>
        <translation>Plan istnieje przy maksimum %1.</translation>
    </message>
    <message>
        <source>Widen both bounds, add machines or change the outflow.</source>
        <translation>Rozszerz obie granice, dodaj maszyny albo zmień rozchód.</translation>
    </message>
    <message>
        <source>The heuristic found no correction that keeps the level within its bounds. A plan may exist all the same: the method &quot;auto&quot; finds one if it does.</source>
        <translation>Heurystyka nie znalazła poprawki, która utrzymuje stan w granicach. Plan może mimo to istnieć: jeśli tak, znajdzie go metoda „auto”.</translation>
    </message>
    <message>
        <source>%1 runs on %2 during %3, while %4 has a higher priority and stands idle.</source>
        <translation>%1 zajmuje maszynę %2 w czasie %3, choć maszyna %4 ma wyższy priorytet i stoi.</translation>
    </message>
    <message>
        <source>%1 runs on %2 during %3, when that machine&apos;s output is 0.</source>
        <translation>%1 zajmuje maszynę %2 w czasie %3, gdy jej wydajność wynosi 0.</translation>
    </message>
    <message>
        <source>%1 runs on %2 during %3, which leaves too little time for the changeover to or from another product.</source>
        <translation>%1 zajmuje maszynę %2 w czasie %3, co zostawia za mało czasu na przezbrojenie z innego produktu lub na inny.</translation>
    </message>
    <message>
        <source>%1 runs on %2 during %3, when that machine is down for part of the time.</source>
        <translation>%1 zajmuje maszynę %2 w czasie %3, na który częściowo przypada jej postój.</translation>
    </message>
    <message>
        <source>Makes %1</source>
        <translation>Wytwarza %1</translation>
    </message>
    <message>
        <source>Priority %1 of %2</source>
        <translation>Priorytet %1 z %2</translation>
    </message>
    <message>
        <source>Machines by priority</source>
        <translation>Maszyny wg priorytetu</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Wydajność</translation>
    </message>
    <message>
        <source>What the machine adds to the store in one period. It does not run where this is 0.</source>
        <translation>Ile maszyna dodaje do magazynu w jednym okresie. Gdzie jest 0, maszyna nie pracuje.</translation>
    </message>
    <message>
        <source>per period</source>
        <translation>na okres</translation>
    </message>
    <message>
        <source>The machines that make this product, highest priority first. A machine runs only while all free machines above it run.</source>
        <translation>Maszyny, które wytwarzają ten produkt, od najwyższego priorytetu. Maszyna pracuje tylko wtedy, gdy pracują wszystkie wolne maszyny nad nią.</translation>
    </message>
    <message>
        <source>Products</source>
        <translation>Produkty</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Produkt</translation>
    </message>
    <message>
        <source>What the product is measured in.</source>
        <translation>Jednostka miary produktu.</translation>
    </message>
    <message>
        <source>The stock at the start.</source>
        <translation>Zapas na początku.</translation>
    </message>
    <message>
        <source>The least stock allowed at the end of any period.</source>
        <translation>Najmniejszy dopuszczalny zapas na koniec każdego okresu.</translation>
    </message>
    <message>
        <source>The most stock allowed at the end of any period.</source>
        <translation>Największy dopuszczalny zapas na koniec każdego okresu.</translation>
    </message>
    <message>
        <source>Outflow</source>
        <translation>Rozchód</translation>
    </message>
    <message>
        <source>What leaves the store in one period.</source>
        <translation>Ile ubywa z magazynu w jednym okresie.</translation>
    </message>
    <message>
        <source>Each product has a store of its own. A product higher in the list has first call on the machines.</source>
        <translation>Każdy produkt ma własny magazyn. Produkt wyżej na liście ma pierwszeństwo do maszyn.</translation>
    </message>
    <message>
        <source>Changeovers</source>
        <translation>Przezbrojenia</translation>
    </message>
    <message>
        <source>Changeover</source>
        <translation>Przezbrojenie</translation>
    </message>
    <message>
        <source>From product</source>
        <translation>Z produktu</translation>
    </message>
    <message>
        <source>What the machine made before.</source>
        <translation>Co maszyna wytwarzała wcześniej.</translation>
    </message>
    <message>
        <source>To product</source>
        <translation>Na produkt</translation>
    </message>
    <message>
        <source>What the machine makes next.</source>
        <translation>Co maszyna wytwarza potem.</translation>
    </message>
    <message>
        <source>Periods</source>
        <translation>Okresy</translation>
    </message>
    <message>
        <source>How many periods must pass between the two.</source>
        <translation>Ile okresów musi upłynąć między jednym a drugim.</translation>
    </message>
    <message>
        <source>The periods that a machine needs to change from one product to another. Each direction has its own row.</source>
        <translation>Liczba okresów, których maszyna potrzebuje na przejście z jednego produktu na drugi. Każdy kierunek ma własny wiersz.</translation>
    </message>
    <message>
        <source>The changeover of %1 from %2 to %3 is given twice. Delete one of them.</source>
        <translation>Przezbrojenie maszyny %1 z %2 na %3 podano dwa razy. Usuń jedno z nich.</translation>
    </message>
    <message>
        <source>A changeover from %1 to itself has no effect. Choose another product.</source>
        <translation>Przezbrojenie z produktu %1 na ten sam nic nie zmienia. Wybierz inny produkt.</translation>
    </message>
    <message>
        <source>Storage</source>
        <translation>Magazyny</translation>
    </message>
    <message>
        <source>Machines that feed a store and are switched on by priority. Millplan keeps the level within its bounds and as steady as it can.</source>
        <translation>Maszyny, które zasilają magazyn i są włączane według priorytetu. Millplan utrzymuje stan w granicach i możliwie równy.</translation>
    </message>
    <message>
        <source>%1 reaches %2 by %3: no number of machines keeps it between %4 and %5.</source>
        <translation>%1: stan osiąga %2 do %3. Żadna liczba maszyn nie utrzyma go między %4 a %5.</translation>
    </message>
    <message>
        <source>With the planned outflow from here on, %1 would reach %2 by %3, outside its bounds of %4 and %5. Plan again with the real outflows.</source>
        <translation>Przy planowanym dalej rozchodzie stan „%1” osiągnąłby %2 do %3, poza granicami %4 i %5. Zaplanuj ponownie z rzeczywistymi rozchodami.</translation>
    </message>
    <message>
        <source>no machine</source>
        <translation>żadna maszyna</translation>
    </message>
    <message>
        <source>%1: every period has its real outflow.</source>
        <translation>%1: każdy okres ma już rzeczywisty rozchód.</translation>
    </message>
    <message>
        <source>%1: next, %2, run %3.</source>
        <translation>%1: w następnym okresie (%2) pracuje: %3.</translation>
    </message>
    <message>
        <source>No zone covers %1. Extend a zone, or add a last zone without hours, which takes all the rest.</source>
        <translation>Żadna strefa nie obejmuje %1. Rozszerz którąś albo dodaj na końcu strefę bez godzin, która obejmie całą resztę.</translation>
    </message>
    <message>
        <source>Holiday</source>
        <translation>Święto</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Godziny</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Reguła</translation>
    </message>
    <message>
        <source>Months</source>
        <translation>Miesiące</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Miesiąc</translation>
    </message>
    <message>
        <source>Numbers from 1 to 12. Empty means all year.</source>
        <translation>Liczby od 1 do 12. Puste pole oznacza cały rok.</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Dni</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Dzień</translation>
    </message>
    <message>
        <source>Empty means every day. A holiday does not count as its weekday.</source>
        <translation>Puste pole oznacza każdy dzień. Święto nie liczy się jako swój dzień tygodnia.</translation>
    </message>
    <message>
        <source>When this price applies. With no rule it applies always.</source>
        <translation>Kiedy obowiązuje ta cena. Bez żadnej reguły obowiązuje zawsze.</translation>
    </message>
    <message>
        <source>{currency}/kWh</source>
        <translation>{currency}/kWh</translation>
    </message>
    <message>
        <source>{currency}/kW</source>
        <translation>{currency}/kW</translation>
    </message>
    <message>
        <source>Tariffs</source>
        <translation>Taryfy</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>Strefy</translation>
    </message>
    <message>
        <source>Prices by time of day. A period belongs to the first zone that matches it.</source>
        <translation>Ceny według pory dnia. Okres należy do pierwszej pasującej strefy.</translation>
    </message>
    <message>
        <source>Surcharges</source>
        <translation>Opłaty dodatkowe</translation>
    </message>
    <message>
        <source>Surcharge</source>
        <translation>Opłata dodatkowa</translation>
    </message>
    <message>
        <source>Fees added to the price wherever they match, such as the capacity fee.</source>
        <translation>Opłaty doliczane do ceny wszędzie tam, gdzie obowiązują, na przykład opłata mocowa.</translation>
    </message>
    <message>
        <source>Contracted power</source>
        <translation>Moc umowna</translation>
    </message>
    <message>
        <source>Contract rate</source>
        <translation>Stawka za moc umowną</translation>
    </message>
    <message>
        <source>Paid each month for each kW of contracted power.</source>
        <translation>Płacona co miesiąc za każdy kW mocy umownej.</translation>
    </message>
    <message>
        <source>Demand rate</source>
        <translation>Stawka za moc szczytową</translation>
    </message>
    <message>
        <source>Paid on each month&apos;s highest period.</source>
        <translation>Płacona od najwyższej mocy w każdym miesiącu.</translation>
    </message>
    <message>
        <source>Overrun rate</source>
        <translation>Stawka za przekroczenie</translation>
    </message>
    <message>
        <source>Paid for power above the contracted power.</source>
        <translation>Płacona za moc ponad moc umowną.</translation>
    </message>
    <message>
        <source>Overrun rule</source>
        <translation>Reguła przekroczeń</translation>
    </message>
    <message>
        <source>Highest period</source>
        <translation>Najwyższy okres</translation>
    </message>
    <message>
        <source>Ten highest hours</source>
        <translation>Dziesięć najwyższych godzin</translation>
    </message>
    <message>
        <source>Fixed fee</source>
        <translation>Opłata stała</translation>
    </message>
    <message>
        <source>{currency}/month</source>
        <translation>{currency}/mies.</translation>
    </message>
    <message>
        <source>Spot price</source>
        <translation>Cena spot</translation>
    </message>
    <message>
        <source>The market price of each period, added to the zone&apos;s. It may be negative.</source>
        <translation>Cena rynkowa w każdym okresie, doliczana do ceny strefy. Może być ujemna.</translation>
    </message>
    <message>
        <source>Zone clock</source>
        <translation>Zegar stref</translation>
    </message>
    <message>
        <source>Local time</source>
        <translation>Czas lokalny</translation>
    </message>
    <message>
        <source>Winter time all year</source>
        <translation>Cały rok czas zimowy</translation>
    </message>
    <message>
        <source>What electricity costs. Add a tariff from a preset, or paint its zones yourself.</source>
        <translation>Ile kosztuje energia elektryczna. Dodaj taryfę z szablonu albo samodzielnie zamaluj jej strefy.</translation>
    </message>
    <message>
        <source>%1 do not all fit on %2 in %3: at least %4 of work is left over. Allow them more time or more machines.</source>
        <translation>Zadania %1 nie mieszczą się razem na maszynach (%2) w czasie %3: zostaje co najmniej %4 pracy. Daj im więcej czasu lub więcej maszyn.</translation>
    </message>
    <message>
        <source>The pinned bars of %1 do %2 % of it. Shorten or unpin one.</source>
        <translation>Przypięte paski zadania %1 wykonują %2 % jego pracy. Skróć lub odepnij jeden z nich.</translation>
    </message>
    <message>
        <source>In %1 the base load, pinned bars and other sections alone draw up to %2 kW more than the power limit of %3 kW.</source>
        <translation>W czasie %1 samo obciążenie podstawowe, przypięte paski i inne sekcje pobierają do %2 kW ponad limit mocy %3 kW.</translation>
    </message>
    <message>
        <source>%1 needs at least %2, but has no time within the horizon between its release (%3) and its due time (%4).</source>
        <translation>%1 wymaga co najmniej %2, ale między dostępnością (%3) a terminem (%4) nie ma w horyzoncie żadnego czasu.</translation>
    </message>
    <message>
        <source>%1 needs at least %2 in %3, but downtime and pinned bars leave too little: %4 of work is left over. Allow it more time or another machine.</source>
        <translation>%1 wymaga co najmniej %2 w czasie %3, ale postoje i przypięte paski zostawiają za mało miejsca: zostaje %4 pracy. Daj temu zadaniu więcej czasu lub inną maszynę.</translation>
    </message>
    <message>
        <source>%1 needs at least %2, but must run in %3: %4 too little. Release it earlier or make it due later.</source>
        <translation>%1 wymaga co najmniej %2, a musi zmieścić się w czasie %3: brakuje %4. Udostępnij to zadanie wcześniej albo przesuń jego termin.</translation>
    </message>
    <message>
        <source>Under the power limit of %1 kW in %2, at least %3 of work is left over among %4.</source>
        <translation>Przy limicie mocy %1 kW w czasie %2 zostaje co najmniej %3 pracy w zadaniach: %4.</translation>
    </message>
    <message>
        <source>The limit would have to be %1 kW higher.</source>
        <translation>Limit musiałby być wyższy o %1 kW.</translation>
    </message>
    <message>
        <source>Other sections use part of the limit then.</source>
        <translation>Część limitu zajmują wtedy inne sekcje.</translation>
    </message>
    <message numerus="yes">
        <source>%1 cannot be split, but has %n pinned bars. Unpin them or make it splittable.</source>
        <translation>
            <numerusform>Zadanie %1 jest niepodzielne, a ma %n przypięty pasek. Odepnij je albo oznacz zadanie jako podzielne.</numerusform>
            <numerusform>Zadanie %1 jest niepodzielne, a ma %n przypięte paski. Odepnij je albo oznacz zadanie jako podzielne.</numerusform>
            <numerusform>Zadanie %1 jest niepodzielne, a ma %n przypiętych pasków. Odepnij je albo oznacz zadanie jako podzielne.</numerusform>
        </translation>
    </message>
    <message>
        <source>The method three-phase needs splittable tasks, but these cannot be split: %1. Use the method auto.</source>
        <translation>Metoda three-phase wymaga zadań podzielnych, a te są niepodzielne: %1. Użyj metody auto.</translation>
    </message>
    <message>
        <source>%1 cannot be split and draws %2 kW for %3 on %4, but the power limit of %5 kW never leaves that much beside the other load for so long.</source>
        <translation>Zadanie %1 jest niepodzielne i pobiera %2 kW przez %3 na maszynie %4, ale limit mocy %5 kW nigdy nie zostawia tyle obok pozostałego obciążenia na tak długo.</translation>
    </message>
    <message>
        <source>%1 needs %2 on %3, but has only %4 between its release and due times: %5 is missing.</source>
        <translation>%1 wymaga %2 na maszynie %3, a od dostępności do terminu ma tylko %4: brakuje %5.</translation>
    </message>
    <message>
        <source>%1 cannot be split and needs %2 on %3, but the longest stretch there without downtime or a pinned bar between its release and due times is %4: %5 is missing.</source>
        <translation>Zadanie %1 jest niepodzielne i wymaga %2 na maszynie %3, ale najdłuższy odcinek bez postoju i przypiętych pasków od dostępności do terminu ma tam %4: brakuje %5.</translation>
    </message>
    <message>
        <source>Pinned in its way: %1.</source>
        <translation>Przeszkadzają przypięte: %1.</translation>
    </message>
    <message>
        <source>No room was found for %1 in %2.</source>
        <translation>Nie znaleziono miejsca dla %1 w czasie %2.</translation>
    </message>
    <message>
        <source>Its machines are taken by %1.</source>
        <translation>Jego maszyny zajmują: %1.</translation>
    </message>
    <message>
        <source>No plan was found within the power limit of %1 kW. The best attempt draws %2 kW in %3, with %4.</source>
        <translation>Nie znaleziono planu w limicie mocy %1 kW. Najlepsza próba pobiera %2 kW w czasie %3 (w toku: %4).</translation>
    </message>
    <message>
        <source>no task running</source>
        <translation>żadne zadanie</translation>
    </message>
    <message>
        <source>%1 cannot be split, but its pinned bar does only %2 % of it. Unpin the bar, lengthen it or make the task splittable.</source>
        <translation>Zadanie %1 jest niepodzielne, a jego przypięty pasek wykonuje tylko %2 % pracy. Odepnij pasek, wydłuż go albo oznacz zadanie jako podzielne.</translation>
    </message>
    <message>
        <source>Only %1 % of %2 is planned: it lacks %3 on %4.</source>
        <translation>Zaplanowano tylko %1 % zadania %2: brakuje %3 na maszynie %4.</translation>
    </message>
    <message>
        <source>%1 % of %2 is planned: that is %3 too much on %4.</source>
        <translation>Zaplanowano %1 % zadania %2: o %3 za dużo na maszynie %4.</translation>
    </message>
    <message>
        <source>%1 may not be split, but has %2 bars.</source>
        <translation>Zadanie %1 jest niepodzielne, a liczba jego pasków to %2.</translation>
    </message>
    <message>
        <source>Bill and machine costs: %1</source>
        <translation>Rachunek i koszty maszyn: %1</translation>
    </message>
    <message>
        <source>%1 % planned</source>
        <translation>zaplanowano %1 %</translation>
    </message>
    <message>
        <source>%1 kW, %2 kWh</source>
        <translation>%1 kW, %2 kWh</translation>
    </message>
    <message>
        <source>%1 % of the task</source>
        <translation>%1 % zadania</translation>
    </message>
    <message>
        <source>Machine cost %1</source>
        <translation>Koszt maszyny %1</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Warianty</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Koszt</translation>
    </message>
    <message>
        <source>What the whole task costs on this machine, electricity aside.</source>
        <translation>Koszt całego zadania na tej maszynie, bez energii elektrycznej.</translation>
    </message>
    <message>
        <source>The machines that can do this task, each with its own duration and power.</source>
        <translation>Maszyny, które mogą wykonać to zadanie, każda z własnym czasem trwania i mocą.</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>Zadania</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Zadanie</translation>
    </message>
    <message>
        <source>Splittable</source>
        <translation>Podzielne</translation>
    </message>
    <message>
        <source>Whether the task may be interrupted and go on later or on another machine.</source>
        <translation>Czy zadanie można przerwać i dokończyć później lub na innej maszynie.</translation>
    </message>
    <message>
        <source>Jobs that need one machine each. Millplan moves them to where electricity costs least.</source>
        <translation>Zlecenia, z których każde zajmuje jedną maszynę. Millplan przesuwa je tam, gdzie energia kosztuje najmniej.</translation>
    </message>
    <message>
        <source>Planned and achieved</source>
        <translation>Plan i wykonanie</translation>
    </message>
    <message>
        <source>Not planned yet</source>
        <translation>Jeszcze bez planu</translation>
    </message>
    <message>
        <source>Released %1</source>
        <translation>Dostępne od %1</translation>
    </message>
    <message>
        <source>Due %1</source>
        <translation>Termin %1</translation>
    </message>
    <message>
        <source>On the critical chain</source>
        <translation>Na łańcuchu krytycznym</translation>
    </message>
    <message>
        <source>Pinned: planning again leaves it here</source>
        <translation>Przypięty: ponowne planowanie go nie ruszy</translation>
    </message>
    <message>
        <source>The bill stays the same</source>
        <translation>Rachunek bez zmian</translation>
    </message>
    <message>
        <source>Bill %1</source>
        <translation>Rachunek %1</translation>
    </message>
    <message>
        <source>Other costs %1</source>
        <translation>Inne koszty %1</translation>
    </message>
    <message numerus="yes">
        <source>and %n more problem(s)</source>
        <translation>
            <numerusform>i jeszcze %n problem</numerusform>
            <numerusform>i jeszcze %n problemy</numerusform>
            <numerusform>i jeszcze %n problemów</numerusform>
        </translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Stan</translation>
    </message>
    <message>
        <source>Planned level</source>
        <translation>Stan planowany</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>Dopuszczalny</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>od %1 do %2</translation>
    </message>
    <message>
        <source>Maximum of %1</source>
        <translation>Maksimum: %1</translation>
    </message>
    <message>
        <source>Minimum of %1</source>
        <translation>Minimum: %1</translation>
    </message>
    <message>
        <source>Power, kW</source>
        <translation>Moc, kW</translation>
    </message>
    <message>
        <source>Price, %1/kWh</source>
        <translation>Cena, %1/kWh</translation>
    </message>
    <message>
        <source>Contract</source>
        <translation>Moc umowna</translation>
    </message>
    <message>
        <source>Paid peak</source>
        <translation>Opłacony szczyt</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Limit</translation>
    </message>
    <message>
        <source>cheap</source>
        <translation>tanio</translation>
    </message>
    <message>
        <source>average</source>
        <translation>średnio</translation>
    </message>
    <message>
        <source>dear</source>
        <translation>drogo</translation>
    </message>
    <message>
        <source>Units held</source>
        <translation>Przydział</translation>
    </message>
    <message>
        <source>On hand</source>
        <translation>Dostępne</translation>
    </message>
    <message>
        <source>Held</source>
        <translation>Przydzielone</translation>
    </message>
    <message>
        <source>Units held by %1</source>
        <translation>Przydział dla %1</translation>
    </message>
    <message>
        <source>Monthly bill (%1) by contracted power: %2</source>
        <translation>Rachunek miesięczny (%1) według mocy umownej: %2</translation>
    </message>
    <message>
        <source>Cheapest</source>
        <translation>Najtańsza</translation>
    </message>
    <message>
        <source>Contracted</source>
        <translation>Obecna</translation>
    </message>
    <message>
        <source>as planned</source>
        <translation>obecny plan</translation>
    </message>
    <message>
        <source>re-planned</source>
        <translation>nowy plan</translation>
    </message>
    <message>
        <source>Cost of a whole month (%1)</source>
        <translation>Koszt całego miesiąca (%1)</translation>
    </message>
    <message>
        <source>Cost of the plan (%1)</source>
        <translation>Koszt planu (%1)</translation>
    </message>
    <message>
        <source>Each period&apos;s energy at that period&apos;s price.</source>
        <translation>Energia z każdego okresu po cenie z tego okresu.</translation>
    </message>
    <message>
        <source>The charge on each month&apos;s highest period.</source>
        <translation>Opłata od najwyższej mocy w każdym miesiącu.</translation>
    </message>
    <message>
        <source>The charge for power above the contracted power.</source>
        <translation>Opłata za moc ponad moc umowną.</translation>
    </message>
    <message>
        <source>The fixed fee and the charge for contracted power.</source>
        <translation>Opłata stała i opłata za moc umowną.</translation>
    </message>
    <message>
        <source>The costs of the tasks&apos; machines and of the campaigns&apos; set-ups. They are not on the electricity bill, but planning again may raise them to lower it.</source>
        <translation>Koszty maszyn w zadaniach i przezbrojeń w kampaniach. Nie ma ich na rachunku za energię, ale ponowne planowanie może je podnieść, aby go obniżyć.</translation>
    </message>
    <message>
        <source>Power under each tariff</source>
        <translation>Moc w każdej taryfie</translation>
    </message>
    <message>
        <source>Power under each tariff, over the prices of %1</source>
        <translation>Moc w każdej taryfie, na tle cen taryfy %1</translation>
    </message>
    <message>
        <source>Breaks a rule</source>
        <translation>Narusza regułę</translation>
    </message>
    <message>
        <source>Critical chain</source>
        <translation>Łańcuch krytyczny</translation>
    </message>
    <message>
        <source>Baseline: %1</source>
        <translation>Plan bazowy: %1</translation>
    </message>
    <message>
        <source>Power and levels</source>
        <translation>Moc i stany magazynów</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>Harmonogram</translation>
    </message>
    <message>
        <source>Total, %1</source>
        <translation>Razem, %1</translation>
    </message>
    <message>
        <source>Peak, kW</source>
        <translation>Szczyt, kW</translation>
    </message>
    <message>
        <source>Tariff comparison</source>
        <translation>Porównanie taryf</translation>
    </message>
    <message>
        <source>Tariff comparison for a whole month</source>
        <translation>Porównanie taryf dla całego miesiąca</translation>
    </message>
    <message>
        <source>Production plan</source>
        <translation>Plan produkcji</translation>
    </message>
    <message>
        <source>Tariff: %1</source>
        <translation>Taryfa: %1</translation>
    </message>
    <message>
        <source>Printed by Millplan on %1. Times are those of %2.</source>
        <translation>Wydruk z programu Millplan, %1. Czasy w strefie %2.</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Strona %1 z %2</translation>
    </message>
    <message>
        <source>%1 (continued)</source>
        <translation>%1 (cd.)</translation>
    </message>
    <message>
        <source>Electricity bill</source>
        <translation>Rachunek za energię</translation>
    </message>
    <message>
        <source>Extra cost</source>
        <translation>Dodatkowy koszt</translation>
    </message>
    <message>
        <source>First reached %1.</source>
        <translation>Po raz pierwszy: %1.</translation>
    </message>
    <message>
        <source>The contract is for %1 kW.</source>
        <translation>Moc umowna to %1 kW.</translation>
    </message>
    <message>
        <source>Peak power</source>
        <translation>Moc szczytowa</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message numerus="yes">
        <source>%n problem(s)</source>
        <translation>
            <numerusform>%n problem</numerusform>
            <numerusform>%n problemy</numerusform>
            <numerusform>%n problemów</numerusform>
        </translation>
    </message>
    <message>
        <source>The plan cannot be carried out as it stands.</source>
        <translation>Planu w tej postaci nie da się wykonać.</translation>
    </message>
    <message>
        <source>Nothing planned</source>
        <translation>Brak planu</translation>
    </message>
    <message>
        <source>Partly planned</source>
        <translation>Plan częściowy</translation>
    </message>
    <message>
        <source>Not in these figures: %1.</source>
        <translation>Te liczby nie obejmują: %1.</translation>
    </message>
    <message>
        <source>Valid plan</source>
        <translation>Plan wykonalny</translation>
    </message>
    <message>
        <source>All work is planned, and no rule is broken.</source>
        <translation>Wszystkie prace są zaplanowane i żadna reguła nie jest naruszona.</translation>
    </message>
    <message>
        <source>All problems are listed on the next page.</source>
        <translation>Wszystkie problemy wymieniono na następnej stronie.</translation>
    </message>
    <message>
        <source>The bill</source>
        <translation>Rachunek</translation>
    </message>
    <message>
        <source>Energy by price zone</source>
        <translation>Energia według stref</translation>
    </message>
    <message>
        <source>Energy by kind of work</source>
        <translation>Energia według rodzaju prac</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Podsumowanie</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problemy</translation>
    </message>
    <message>
        <source>Dearer zones</source>
        <translation>Droższe strefy</translation>
    </message>
    <message>
        <source>Charge</source>
        <translation>Opłata</translation>
    </message>
    <message>
        <source>Peak demand</source>
        <translation>Moc szczytowa</translation>
    </message>
    <message>
        <source>Contract overrun</source>
        <translation>Przekroczenie mocy</translation>
    </message>
    <message>
        <source>Fixed charges</source>
        <translation>Opłaty stałe</translation>
    </message>
    <message>
        <source>kWh</source>
        <translation>kWh</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Udział</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Prace</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Wynik</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Kiedy</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problem</translation>
    </message>
    <message>
        <source>No work is planned for these dates.</source>
        <translation>Na te dni nie zaplanowano żadnych prac.</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Gotowe</translation>
    </message>
    <message>
        <source>%1 of work</source>
        <translation>%1 pracy</translation>
    </message>
    <message>
        <source>Work lists</source>
        <translation>Listy prac</translation>
    </message>
    <message>
        <source>Millplan manual</source>
        <translation>Podręcznik programu Millplan</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Wstecz</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Spis treści</translation>
    </message>
    <message>
        <source>About Millplan</source>
        <translation>O programie Millplan</translation>
    </message>
    <message>
        <source>&lt;h3&gt;Millplan %1&lt;/h3&gt;&lt;p&gt;Schedules production against the electricity tariff.&lt;/p&gt;&lt;p&gt;Its source is under the MIT licence. This program uses Qt and QCustomPlot, and so is distributed under the GPL, version 3. Its solver, a program of its own, uses COIN-OR CLP and CBC, under the Eclipse Public License.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;Millplan %1&lt;/h3&gt;&lt;p&gt;Planuje produkcję pod taryfę energii elektrycznej.&lt;/p&gt;&lt;p&gt;Kod źródłowy jest na licencji MIT. Ten program korzysta z Qt i QCustomPlot, dlatego jest rozpowszechniany na licencji GPL w wersji 3. Moduł planujący, który jest osobnym programem, korzysta z COIN-OR CLP i CBC na licencji Eclipse Public License.&lt;/p&gt;</translation>
    </message>
    <message>
        <source>Planning options</source>
        <translation>Opcje planowania</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>&amp;Search for at most</source>
        <translation>&amp;Szukaj najwyżej przez</translation>
    </message>
    <message>
        <source>Planning ends sooner once the plan is proven best. Stop always keeps the best so far.</source>
        <translation>Planowanie kończy się wcześniej, gdy wiadomo, że plan jest najlepszy. Zatrzymanie zawsze zachowuje najlepszy dotąd plan.</translation>
    </message>
    <message>
        <source>For &amp;fewer interruptions, pay up to</source>
        <translation>Za &amp;mniej przerw dopłać najwyżej</translation>
    </message>
    <message>
        <source>The very cheapest plan may cut tasks into many short bars. Half a per cent more usually buys a plan that a shop floor can run. The bill shows what it cost.</source>
        <translation>Najtańszy plan może pociąć zadania na wiele krótkich pasków. Pół procenta więcej zwykle wystarcza na plan, który da się wykonać na hali. Rachunek pokazuje, ile to kosztowało.</translation>
    </message>
    <message>
        <source>Change the cost of fewer interruptions</source>
        <translation>Zmień dopłatę za mniej przerw</translation>
    </message>
    <message>
        <source>Moment</source>
        <translation>Chwila</translation>
    </message>
    <message>
        <source>Plan again from a moment</source>
        <translation>Ponowne planowanie od chwili</translation>
    </message>
    <message>
        <source>&amp;From</source>
        <translation>&amp;Od</translation>
    </message>
    <message>
        <source>Plan again</source>
        <translation>Zaplanuj ponownie</translation>
    </message>
    <message>
        <source>Everything before this moment is pinned, and the rest is planned anew. Enter a breakdown as its machine&apos;s downtime first.</source>
        <translation>Wszystko przed tą chwilą zostanie przypięte, a reszta zaplanowana od nowa. Awarię wpisz najpierw jako postój maszyny.</translation>
    </message>
    <message>
        <source>This is in use. Deleting it also deletes:</source>
        <translation>Ta pozycja jest w użyciu. Razem z nią zostaną usunięte:</translation>
    </message>
    <message>
        <source>&amp;Delete all</source>
        <translation>&amp;Usuń wszystko</translation>
    </message>
    <message>
        <source>Save the changes to &quot;%1&quot;?</source>
        <translation>Zapisać zmiany w „%1”?</translation>
    </message>
    <message>
        <source>They will be lost otherwise.</source>
        <translation>W przeciwnym razie przepadną.</translation>
    </message>
    <message>
        <source>Another program has changed &quot;%1&quot; since you opened it.</source>
        <translation>Od otwarcia pliku „%1” zmienił go inny program.</translation>
    </message>
    <message>
        <source>Saving replaces those changes. To keep both, cancel and use Save as.</source>
        <translation>Zapis zastąpi tamte zmiany. Aby zachować obie wersje, anuluj i użyj polecenia Zapisz jako.</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Zastąp</translation>
    </message>
    <message>
        <source>Steelworks</source>
        <translation>Huta</translation>
    </message>
    <message>
        <source>All five kinds of work on one bill: heat treatment, the roll shop, coal mills, the flux plant and oxygen for the converters.</source>
        <translation>Pięć rodzajów prac na jednym rachunku: obróbka cieplna, regeneracja walców, młyny węgla, wytwórnia topników i tlen dla konwertorów.</translation>
    </message>
    <message>
        <source>Forge</source>
        <translation>Kuźnia</translation>
    </message>
    <message>
        <source>A week of heat treatment on six furnaces and heaters, under a three-zone tariff.</source>
        <translation>Tydzień obróbki cieplnej w sześciu piecach i nagrzewnicach, w taryfie trójstrefowej.</translation>
    </message>
    <message>
        <source>Worn rolls are welded, turned and ground, each with as much time to spare as can be found.</source>
        <translation>Zużyte walce są napawane, toczone i szlifowane, każdy z możliwie dużym zapasem czasu.</translation>
    </message>
    <message>
        <source>Cement mills</source>
        <translation>Młyny cementu</translation>
    </message>
    <message>
        <source>Four mills, switched on by priority, keep two silos steady while lorries draw from them.</source>
        <translation>Cztery młyny, włączane według priorytetu, utrzymują równy stan dwóch silosów, z których ładują się ciężarówki.</translation>
    </message>
    <message>
        <source>Chemical works</source>
        <translation>Zakłady chemiczne</translation>
    </message>
    <message>
        <source>Three departments work in campaigns, with tanks between them that must neither run dry nor overflow.</source>
        <translation>Trzy oddziały pracują kampaniami, a zbiorniki między nimi nie mogą się ani opróżnić, ani przelać.</translation>
    </message>
    <message>
        <source>Oxygen for converters</source>
        <translation>Tlen dla konwertorów</translation>
    </message>
    <message>
        <source>Batches of heats share the oxygen plant&apos;s output, so that the last one ends as early as possible.</source>
        <translation>Serie wytopów dzielą produkcję tlenowni tak, aby ostatnia skończyła się jak najwcześniej.</translation>
    </message>
    <message>
        <source>%1 units</source>
        <translation>%1 jedn.</translation>
    </message>
    <message>
        <source>Release to due time</source>
        <translation>Od dostępności do terminu</translation>
    </message>
    <message numerus="yes">
        <source>%n earlier period(s); --json lists them all.</source>
        <translation>
            <numerusform>%n wcześniejszy okres; --json wypisuje wszystkie.</numerusform>
            <numerusform>%n wcześniejsze okresy; --json wypisuje wszystkie.</numerusform>
            <numerusform>%n wcześniejszych okresów; --json wypisuje wszystkie.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: level %2, planned %3, with %4</source>
        <translation>%1: stan %2, planowany %3, pracuje: %4</translation>
    </message>
    <message>
        <source>Follow a storage plan with real outflows: which machines to run</source>
        <translation>Nadążaj za planem magazynów przy rzeczywistym rozchodzie: które maszyny uruchomić</translation>
    </message>
    <message>
        <source>The project, with a storage plan</source>
        <translation>Projekt z planem magazynów</translation>
    </message>
    <message>
        <source>Times, and the real outflow of each product</source>
        <translation>Czasy i rzeczywisty rozchód każdego produktu</translation>
    </message>
    <message>
        <source>Write the project with the real outflows and the tracked plan</source>
        <translation>Zapisz projekt z rzeczywistym rozchodem i planem nadążnym</translation>
    </message>
    <message>
        <source>The project has no storage section, so there is nothing to track.</source>
        <translation>Projekt nie ma sekcji magazynów, więc nie ma za czym nadążać.</translation>
    </message>
    <message>
        <source>Storage has no plan to follow yet. Make one with &quot;millplan solve FILE -o FILE&quot;.</source>
        <translation>Magazyny nie mają jeszcze planu. Utwórz go poleceniem „millplan solve FILE -o FILE”.</translation>
    </message>
    <message>
        <source>The file does not show whether each time is the start or the end of its interval. A header &quot;From&quot; or &quot;To&quot; would say so.</source>
        <translation>Z pliku nie wynika, czy podany czas to początek, czy koniec przedziału. Rozstrzygnąłby to nagłówek „Od” lub „Do”.</translation>
    </message>
    <message>
        <source>%1 cannot be ready by %2: even if it never queued for a machine it would be %3 late.</source>
        <translation>Walec %1 nie będzie gotowy na %2: nawet bez czekania na maszyny spóźni się o %3.</translation>
    </message>
    <message>
        <source>%1 cannot finish %2 before %3, after the calendar&apos;s end. Lengthen the calendar.</source>
        <translation>Walec %1 zakończy krok %2 najwcześniej %3, po końcu kalendarza. Wydłuż kalendarz.</translation>
    </message>
    <message>
        <source>%1 cannot finish %2 before %3, too late for the pinned bar that follows it. Move or unpin that bar.</source>
        <translation>Walec %1 zakończy krok %2 najwcześniej %3, za późno dla następnego, przypiętego paska. Przesuń go lub odepnij.</translation>
    </message>
    <message>
        <source>The pinned bars of the roll shop break its rules by themselves. Move or unpin them.</source>
        <translation>Same przypięte paski regeneracji walców naruszają jej reguły. Przesuń je lub odepnij.</translation>
    </message>
    <message>
        <source>There is no plan in which the roll shop&apos;s machines never wait. Let them wait, or give them downtime until their first rolls arrive.</source>
        <translation>Nie istnieje plan regeneracji, w którym maszyny nie czekają. Pozwól im czekać albo wpisz maszynom postój do nadejścia pierwszych walców.</translation>
    </message>
    <message>
        <source>No plan was found in which the roll shop&apos;s machines never wait. Let them wait, or allow more time.</source>
        <translation>Nie znaleziono planu regeneracji, w którym maszyny nie czekają. Pozwól im czekać albo wydłuż czas szukania.</translation>
    </message>
    <message>
        <source>No plan was found in time that has every roll ready.</source>
        <translation>W zadanym czasie nie znaleziono planu, w którym wszystkie walce są gotowe w terminie.</translation>
    </message>
    <message>
        <source>The roll shop&apos;s machines cannot do all steps before the pinned bars that follow them and before the calendar&apos;s end.</source>
        <translation>Maszyny nie zdążą wykonać wszystkich kroków regeneracji przed następującymi po nich przypiętymi paskami i przed końcem kalendarza.</translation>
    </message>
    <message>
        <source>The roll shop&apos;s machines cannot have every roll ready in time, in any order.</source>
        <translation>Przy żadnej kolejności maszyny nie zdążą zregenerować wszystkich walców w terminie.</translation>
    </message>
    <message>
        <source>The table has no outflow of %1 for %2. Tracking needs every period from the first on.</source>
        <translation>W tabeli brak rozchodu produktu %1 za %2. Nadążanie wymaga wszystkich okresów, począwszy od pierwszego.</translation>
    </message>
    <message>
        <source>The table has no outflows. It needs a column of times and one for each product.</source>
        <translation>Tabela nie zawiera rozchodów. Potrzebna jest kolumna czasów i po jednej dla każdego produktu.</translation>
    </message>
    <message>
        <source>The table has no outflows of %1.</source>
        <translation>Tabela nie zawiera rozchodu produktu %1.</translation>
    </message>
    <message>
        <source>It has a plan with one more machine that makes up to %1 a period.</source>
        <translation>Plan istnieje przy jeszcze jednej maszynie wytwarzającej do %1 na okres.</translation>
    </message>
    <message>
        <source>Real outflows</source>
        <translation>Rozchód rzeczywisty</translation>
    </message>
    <message>
        <source>Real outflow</source>
        <translation>Rozchód rzeczywisty</translation>
    </message>
    <message>
        <source>The start of the period.</source>
        <translation>Początek okresu.</translation>
    </message>
    <message>
        <source>What really left the store in that period.</source>
        <translation>Ile rzeczywiście wydano z magazynu w tym okresie.</translation>
    </message>
    <message>
        <source>What has really left the store, period by period. Only tracking uses it; the Tracking page is the quickest way to enter it.</source>
        <translation>Ile rzeczywiście wydano z magazynu w kolejnych okresach. Służy tylko nadążaniu; najszybciej wpisać to na karcie Nadążanie.</translation>
    </message>
    <message>
        <source>The tasks cannot all be planned in one piece each, in any order. Allow some to be split or give them more time.</source>
        <translation>Przy żadnej kolejności nie da się wykonać wszystkich zadań bez przerw. Dopuść dzielenie niektórych albo daj im więcej czasu.</translation>
    </message>
    <message>
        <source>Route template…</source>
        <translation>Wzorzec marszruty…</translation>
    </message>
    <message>
        <source>Give one route to many rolls at once</source>
        <translation>Nadaj jedną marszrutę wielu walcom naraz</translation>
    </message>
    <message>
        <source>Rolling programme…</source>
        <translation>Program walcowania…</translation>
    </message>
    <message>
        <source>Derive the rolls and their times from when each set is on the mill</source>
        <translation>Wyznacz walce i ich terminy z czasów pracy złożeń w walcarce</translation>
    </message>
    <message>
        <source>Tracking</source>
        <translation>Nadążanie</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>Obraz PNG (*.png)</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>Dokument PDF (*.pdf)</translation>
    </message>
    <message>
        <source>chart</source>
        <translation>wykres</translation>
    </message>
    <message>
        <source>The chart was not saved</source>
        <translation>Nie zapisano wykresu</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1”</translation>
    </message>
    <message>
        <source>Too close to call: %1. More time may settle it, or paying less than %2 % for fewer interruptions.</source>
        <translation>Zbyt mała różnica, by rozstrzygnąć: %1. Może pomóc więcej czasu albo dopłata za mniej przerw niższa niż %2 %.</translation>
    </message>
    <message>
        <source>These times of the calendar get no value: %1.</source>
        <translation>Dla tych czasów kalendarza brak wartości: %1.</translation>
    </message>
    <message>
        <source>These prices are added to those of the zones of %1. If the zones&apos; prices include the energy, lower them to the distribution charge.</source>
        <translation>Te ceny dodają się do cen stref taryfy %1. Jeśli ceny stref obejmują energię, obniż je do samej opłaty dystrybucyjnej.</translation>
    </message>
    <message>
        <source>The file runs from %1 to %2.</source>
        <translation>Plik obejmuje czas od %1 do %2.</translation>
    </message>
    <message>
        <source>Two bars of %1 overlap on %2 for %3, from %4.</source>
        <translation>Dwa paski pozycji %1 nakładają się na maszynie %2 przez %3, od %4.</translation>
    </message>
    <message>
        <source>Level swings by %1 a period</source>
        <translation>Stan waha się o %1 na okres</translation>
    </message>
    <message>
        <source>Save chart</source>
        <translation>Zapisz wykres</translation>
    </message>
    <message>
        <source>no valid plan</source>
        <translation>brak wykonalnego planu</translation>
    </message>
    <message>
        <source>Store levels</source>
        <translation>Stany magazynów</translation>
    </message>
    <message>
        <source>Power and units held</source>
        <translation>Moc i przydział zasobu</translation>
    </message>
    <message>
        <source>%1 kWh at %2 a kWh, all charges included.</source>
        <translation>%1 kWh po %2 za kWh, ze wszystkimi opłatami.</translation>
    </message>
    <message>
        <source>%1 % less than starting everything as soon as possible.</source>
        <translation>O %1 % taniej niż przy starcie wszystkiego jak najwcześniej.</translation>
    </message>
    <message>
        <source>%1 % more than starting everything as soon as possible.</source>
        <translation>O %1 % drożej niż przy starcie wszystkiego jak najwcześniej.</translation>
    </message>
    <message>
        <source>Planned downtime</source>
        <translation>Planowany postój</translation>
    </message>
</context>
<context>
    <name>millplan::UnplannedList</name>
    <message>
        <source>%1, step %2</source>
        <translation>%1, krok %2</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Wstaw</translation>
    </message>
    <message>
        <source>Work to place</source>
        <translation>Prace do wstawienia</translation>
    </message>
    <message>
        <source>Puts the chosen work into the first gap on its machine.</source>
        <translation>Wstawia wybraną pracę w pierwszą lukę na jej maszynie.</translation>
    </message>
    <message>
        <source>Drag work onto the chart.</source>
        <translation>Przeciągnij pracę na wykres.</translation>
    </message>
    <message>
        <source>All work is planned.</source>
        <translation>Wszystkie prace są zaplanowane.</translation>
    </message>
    <message>
        <source>Place %1</source>
        <translation>Wstaw %1</translation>
    </message>
</context>
<context>
    <name>millplan::WorkerClient</name>
    <message>
        <source>The solver %1 could not be started. Install Millplan again.</source>
        <translation>Nie udało się uruchomić modułu planującego %1. Zainstaluj Millplan ponownie.</translation>
    </message>
    <message>
        <source>No valid plan for &quot;%1&quot; was found in the time allowed. Allow more time.</source>
        <translation>W wyznaczonym czasie nie znaleziono wykonalnego planu sekcji „%1”. Wydłuż czas planowania.</translation>
    </message>
    <message>
        <source>The solver stopped unexpectedly, perhaps for lack of memory. The project is unchanged.</source>
        <translation>Moduł planujący nieoczekiwanie się zatrzymał, być może z braku pamięci. Projekt pozostał bez zmian.</translation>
    </message>
</context>
<context>
    <name>millplan::Workspace</name>
    <message>
        <source>&amp;Enlarge the editor</source>
        <translation>Powiększ &amp;edytor</translation>
    </message>
    <message>
        <source>Give the tables the whole window (F4)</source>
        <translation>Oddaj tabelom całe okno (F4)</translation>
    </message>
</context>
<context>
    <name>millplan::ZoneGrid</name>
    <message>
        <source>Holiday</source>
        <translation>Święto</translation>
    </message>
    <message>
        <source>Zones by day and hour</source>
        <translation>Strefy według dni i godzin</translation>
    </message>
    <message>
        <source>Drag over the hours to give them to the zone chosen in the table. By keyboard: arrows, with Shift for a block, then Space.</source>
        <translation>Przeciągnij po godzinach, aby przypisać je do strefy wybranej w tabeli. Z klawiatury: strzałki, z klawiszem Shift dla bloku, potem spacja.</translation>
    </message>
    <message>
        <source>Add a zone, then paint its hours here.</source>
        <translation>Dodaj strefę, a potem zamaluj tutaj jej godziny.</translation>
    </message>
</context>
<context>
    <name>millplan::ZonePainter</name>
    <message>
        <source>Painting changes every month that is pressed in.</source>
        <translation>Malowanie zmienia każdy wciśnięty miesiąc.</translation>
    </message>
    <message>
        <source>Next season</source>
        <translation>Następny sezon</translation>
    </message>
    <message>
        <source>Show the next group of months that have the same week.</source>
        <translation>Pokazuje następną grupę miesięcy o takim samym tygodniu.</translation>
    </message>
    <message>
        <source>Paint zone hours</source>
        <translation>Zamaluj godziny strefy</translation>
    </message>
    <message>
        <source>Add a second zone, then paint its hours here.</source>
        <translation>Dodaj drugą strefę i zamaluj tu jej godziny.</translation>
    </message>
</context>
<context>
    <name>millplan::campaigns::DailyAmountsModel</name>
    <message>
        <source>%1 made of %2 planned</source>
        <translation>wykonano %1 z planowanych %2</translation>
    </message>
    <message>
        <source>%1 ahead of the plan</source>
        <translation>%1 ponad plan</translation>
    </message>
    <message>
        <source>%1 behind the plan</source>
        <translation>%1 poniżej planu</translation>
    </message>
    <message>
        <source>In all</source>
        <translation>Razem</translation>
    </message>
</context>
<context>
    <name>millplan::campaigns::DailyAmountsView</name>
    <message>
        <source>Achieved and planned amounts per day</source>
        <translation>Wykonanie i plan w kolejnych dobach</translation>
    </message>
    <message>
        <source>Achieved / planned. The bar is what the campaigns make, the mark is the daily plan, and the stores make up the difference.</source>
        <translation>Wykonanie / plan. Słupek to produkcja kampanii, kreska to plan dobowy, a różnicę wyrównują magazyny.</translation>
    </message>
    <message>
        <source>Running totals</source>
        <translation>Narastająco</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopiuj</translation>
    </message>
    <message>
        <source>Copy the table for a spreadsheet</source>
        <translation>Kopiuj tabelę do arkusza</translation>
    </message>
    <message>
        <source>Recipe</source>
        <translation>Receptura</translation>
    </message>
    <message>
        <source>Planned: %1</source>
        <translation>Plan: %1</translation>
    </message>
    <message>
        <source>Achieved: %1</source>
        <translation>Wykonanie: %1</translation>
    </message>
</context>
<context>
    <name>millplan::resource::RateCurve</name>
    <message>
        <source>Rate curve</source>
        <translation>Krzywa wydajności</translation>
    </message>
    <message>
        <source>Work per hour</source>
        <translation>Praca na godzinę</translation>
    </message>
    <message>
        <source>Units held</source>
        <translation>Przydział</translation>
    </message>
    <message>
        <source>Limit %1</source>
        <translation>Limit %1</translation>
    </message>
</context>
<context>
    <name>millplan::resource::RatePanel</name>
    <message>
        <source>Rate of %1</source>
        <translation>Wydajność: %1</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Wydajność</translation>
    </message>
    <message>
        <source>The rate factor, the exponent and the limit must be above 0.</source>
        <translation>Współczynnik wydajności, wykładnik i limit muszą być większe od 0.</translation>
    </message>
    <message>
        <source>Choose an operation to see how fast it runs with more or fewer units.</source>
        <translation>Wybierz operację, aby zobaczyć jej tempo przy większym lub mniejszym przydziale.</translation>
    </message>
    <message>
        <source>Twice the units run it %1 times as fast.</source>
        <translation>Podwojenie przydziału przyspiesza ją %1 raza.</translation>
    </message>
    <message>
        <source>With %1 units it takes %2.</source>
        <translation>Przy przydziale %1 trwa %2.</translation>
    </message>
</context>
<context>
    <name>millplan::rolls::ProgrammeDialog</name>
    <message>
        <source>Rolls from the rolling programme</source>
        <translation>Walce z programu walcowania</translation>
    </message>
    <message>
        <source>Rolling programme</source>
        <translation>Program walcowania</translation>
    </message>
    <message>
        <source>Paste three columns from a spreadsheet: the roll set, when it is mounted, and when it is taken off.</source>
        <translation>Wklej z arkusza trzy kolumny: złożenie walców, czas założenia i czas zdjęcia.</translation>
    </message>
    <message>
        <source>Rolls that follow from it</source>
        <translation>Wynikające z niego walce</translation>
    </message>
    <message>
        <source>Roll</source>
        <translation>Walec</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Dostępne od</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Termin</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Zmiana</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problemy</translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation>&amp;Zastosuj</translation>
    </message>
    <message>
        <source>Route for sets that are new to the project</source>
        <translation>Marszruta złożeń nowych w projekcie</translation>
    </message>
    <message>
        <source>new</source>
        <translation>nowy</translation>
    </message>
    <message>
        <source>times updated</source>
        <translation>nowe terminy</translation>
    </message>
    <message>
        <source>%1, but at least %2 late</source>
        <translation>%1, lecz spóźniony co najmniej o %2</translation>
    </message>
    <message>
        <source>Mend the programme to go on.</source>
        <translation>Popraw program, aby kontynuować.</translation>
    </message>
    <message>
        <source>A set that is taken off and mounted again later becomes a roll to regenerate in between.</source>
        <translation>Złożenie zdjęte i później ponownie założone staje się walcem do regeneracji w tym czasie.</translation>
    </message>
    <message>
        <source>New rolls: %1. Rolls whose times are updated: %2. All other rolls stay as they are.</source>
        <translation>Nowe walce: %1. Walce ze zmienionymi terminami: %2. Pozostałe zostają bez zmian.</translation>
    </message>
    <message>
        <source>Add rolls from the rolling programme</source>
        <translation>Dodaj walce z programu walcowania</translation>
    </message>
</context>
<context>
    <name>millplan::rolls::RouteDialog</name>
    <message>
        <source>Route template</source>
        <translation>Wzorzec marszruty</translation>
    </message>
    <message>
        <source>Rolls that get the route</source>
        <translation>Walce, które otrzymają marszrutę</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtr</translation>
    </message>
    <message>
        <source>Filter rolls</source>
        <translation>Filtruj walce</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Marszruta</translation>
    </message>
    <message>
        <source>Give it to</source>
        <translation>Nadaj walcom</translation>
    </message>
    <message>
        <source>A&amp;ll</source>
        <translation>&amp;Wszystkie</translation>
    </message>
    <message>
        <source>&amp;None</source>
        <translation>Ża&amp;den</translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation>&amp;Zastosuj</translation>
    </message>
    <message numerus="yes">
        <source>The route of %n roll(s) will be replaced.</source>
        <translation>
            <numerusform>Zostanie zastąpiona marszruta %n walca.</numerusform>
            <numerusform>Zostaną zastąpione marszruty %n walców.</numerusform>
            <numerusform>Zostaną zastąpione marszruty %n walców.</numerusform>
        </translation>
    </message>
    <message>
        <source>Tick the rolls that are to get this route.</source>
        <translation>Zaznacz walce, które mają otrzymać tę marszrutę.</translation>
    </message>
    <message>
        <source>The ticked rolls have this route already.</source>
        <translation>Zaznaczone walce mają już tę marszrutę.</translation>
    </message>
    <message numerus="yes">
        <source>%n bar(s) will leave the plan.</source>
        <translation>
            <numerusform>Z planu zniknie %n pasek.</numerusform>
            <numerusform>Z planu znikną %n paski.</numerusform>
            <numerusform>Z planu zniknie %n pasków.</numerusform>
        </translation>
    </message>
    <message>
        <source>Apply a route template</source>
        <translation>Zastosuj wzorzec marszruty</translation>
    </message>
</context>
<context>
    <name>millplan::rolls::RouteTemplate</name>
    <message>
        <source>&amp;Start from</source>
        <translation>Z&amp;acznij od</translation>
    </message>
    <message>
        <source>Add step</source>
        <translation>Dodaj krok</translation>
    </message>
    <message>
        <source>Delete step</source>
        <translation>Usuń krok</translation>
    </message>
    <message>
        <source>Add machine</source>
        <translation>Dodaj maszynę</translation>
    </message>
    <message>
        <source>Delete machine</source>
        <translation>Usuń maszynę</translation>
    </message>
</context>
<context>
    <name>millplan::storage::TrackingTable</name>
    <message>
        <source>planned %1</source>
        <translation>planowano %1</translation>
    </message>
    <message>
        <source>Outside the store&apos;s bounds</source>
        <translation>Poza granicami magazynu</translation>
    </message>
    <message>
        <source>Real outflow</source>
        <translation>Rozchód rzeczywisty</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>Maszyny</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Stan</translation>
    </message>
    <message>
        <source>Planned level</source>
        <translation>Stan planowany</translation>
    </message>
</context>
<context>
    <name>millplan::storage::TrackingView</name>
    <message>
        <source>Real outflows and tracked levels</source>
        <translation>Rozchód rzeczywisty i stany nadążne</translation>
    </message>
    <message>
        <source>Load…</source>
        <translation>Wczytaj…</translation>
    </message>
    <message>
        <source>Read a table with times and a column for each product</source>
        <translation>Wczytaj tabelę z czasami i kolumną dla każdego produktu</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Wklej</translation>
    </message>
    <message>
        <source>Paste numbers from the current period on, or a table with times</source>
        <translation>Wklej liczby od bieżącego okresu albo tabelę z czasami</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Wyczyść</translation>
    </message>
    <message>
        <source>Forget all real outflows</source>
        <translation>Usuń cały rozchód rzeczywisty</translation>
    </message>
    <message>
        <source>Adopt as plan</source>
        <translation>Przyjmij jako plan</translation>
    </message>
    <message>
        <source>Put the real outflows in place of the planned ones, and these machines in place of the plan&apos;s</source>
        <translation>Zastąp rozchód planowany rzeczywistym, a maszyny z planu – tymi</translation>
    </message>
    <message>
        <source>Tracked level</source>
        <translation>Stan nadążny</translation>
    </message>
    <message>
        <source>Mend the project&apos;s errors first.</source>
        <translation>Najpierw popraw błędy w projekcie.</translation>
    </message>
    <message>
        <source>Plan first. Then enter here what really leaves the stores, and see which machines to run next.</source>
        <translation>Najpierw zaplanuj. Potem wpisuj tu rzeczywisty rozchód z magazynów, aby zobaczyć, które maszyny uruchomić.</translation>
    </message>
    <message>
        <source>Type, paste or load what has really left the stores. Millplan picks the machines that keep each level nearest the planned one.</source>
        <translation>Wpisz, wklej lub wczytaj rzeczywisty rozchód z magazynów. Millplan dobierze maszyny tak, aby stany były najbliższe planowanym.</translation>
    </message>
    <message>
        <source>Real outflows cannot be entered while the project has errors or is being planned.</source>
        <translation>Rozchodu rzeczywistego nie można wpisywać, gdy projekt zawiera błędy lub trwa planowanie.</translation>
    </message>
    <message>
        <source>There are more columns of numbers than products.</source>
        <translation>Kolumn z liczbami jest więcej niż produktów.</translation>
    </message>
    <message>
        <source>There are more rows of numbers than periods left.</source>
        <translation>Wierszy z liczbami jest więcej niż pozostałych okresów.</translation>
    </message>
    <message>
        <source>Tracking needs every period from the first on, and %1 would have no outflow.</source>
        <translation>Nadążanie wymaga wszystkich okresów, począwszy od pierwszego, a %1 nie miałby rozchodu.</translation>
    </message>
    <message>
        <source>This number is too large.</source>
        <translation>Ta liczba jest za duża.</translation>
    </message>
    <message>
        <source>Enter real outflows</source>
        <translation>Wpisz rozchód rzeczywisty</translation>
    </message>
    <message>
        <source>Load real outflows</source>
        <translation>Wczytaj rozchód rzeczywisty</translation>
    </message>
    <message>
        <source>Tables (*.csv *.xlsx *.tsv *.txt);;All files (*)</source>
        <translation>Tabele (*.csv *.xlsx *.tsv *.txt);;Wszystkie pliki (*)</translation>
    </message>
    <message>
        <source>Clear real outflows</source>
        <translation>Wyczyść rozchód rzeczywisty</translation>
    </message>
    <message>
        <source>Adopt the tracked plan</source>
        <translation>Przyjmij plan nadążny</translation>
    </message>
</context>
</TS>
