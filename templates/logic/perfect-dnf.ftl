[#--
  work.widenings  one for each product: written (unless there are too many), count and repeats
  work.terms      the conjunctions that are left
--]
В СДНФ каждая конъюнкция содержит все события. Недостающее событие вводим, умножая конъюнкцию на
дизъюнкцию этого события и его отрицания, которая всегда истинна. Уже встречавшиеся члены
[#if work.widenings?first.written??]
  вычеркиваем:
  [@formulas work.widenings?map(each -> each.written)/]
[#else]
  вычеркиваем; их число указано в таблице~[@tab "widened"/].

  [@caption "widened"]Развертывание конъюнкций[/@caption]
  [@table work.widenings, ["Конъюнкция", "Получено членов", "Вычеркнуто"], 2; each, j]$K_{[=j]}$ | [=each.count] | [=each.repeats] |[/@table]
[/#if]

[@disjoint work.terms "СДНФ"/]
