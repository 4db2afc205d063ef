[#--
  The last part of the answer key, written only if the course has a roster.

  course    the settings
  first     whether this is the first batch
  students  each has student (name, group and variant) and, if their variant has the manual's
            assignment, answers, as in answer-key.ftl
--]
[#if first]
  # {.unnumbered} Студенты
[/#if]

{.caption} Варианты и ответы студентов[#if !first], продолжение[/#if]

{.continued} Варианты и ответы студентов, продолжение

| Студент | Группа | Вариант | $P$ | $Q$ |
|:--|:-:|:-:|:-:|:-:|
[#list students as row]
  | [=row.student.name] | [=row.student.group?has_content?then(row.student.group, "–")] | [=row.student.variant] | [#if row.answers??]$[=row.answers.p.value]$ | $[=row.answers.q.value]$[#else]– | –[/#if] |
[/#list]
