[#--
  Task sheets: one page each, with nothing on it that a student has to find.

  course  the settings
  tasks   each has variant, scheme, schemeNumber, data (the given quantities), voteMethod,
          bridgeMethod and, with a roster, student (name and group)
--]
[#include "common.ftl"]

[#function count scheme kind]
  [#local found = (scheme.kind == kind)?then(1, 0)]
  [#list scheme.members![] as member][#local found += count(member, kind)][/#list]
  [#return found]
[/#function]

[#macro assigned n one several method]
  [#if n gt 0]
    [=(n == 1)?then(one, several)] рассчитайте [=methods[method].by].
  [/#if]
[/#macro]

{.name} [#if tasks?size == 1]Задание. Вариант [=tasks?first.variant][#else]Задания[/#if]

[#list tasks as task]
  {.title-page}

  [#if course.discipline?has_content]
    {.center} [=course.discipline]
  [/#if]

  {.title} Задание. Вариант [=task.variant]

  {.form}

  | Студент | [=(task.student.name)!] |
  |---|---|

  {.form}

  | Группа | [=(task.student.group)!] |
  |---|---|

  {.center} ~

  Определите вероятность безотказной работы $P$ и вероятность отказа $Q$ системы, схема которой
  приведена на рисунке. Отказы элементов независимы; в таблице $p_i$ – вероятность безотказной работы,
  $q_i$ – вероятность отказа $i$-го элемента.
  [@assigned count(task.scheme, "vote"), "Мажоритарную схему", "Мажоритарные схемы", task.voteMethod!""/]
  [@assigned count(task.scheme, "bridge"), "Мостиковую схему", "Мостиковые схемы", task.bridgeMethod!""/]
  [@assigned count(task.scheme, "network"), "Сетевую схему", "Сетевые схемы", task.bridgeMethod!""/]
  Ответ запишите с [=course.digits]~[=plural(course.digits, "знаком", "знаками", "знаками")] после запятой.

  [#assign drawing = drawSchemes([task.scheme], [], 0.55)]
  [#list drawing.sheets as sheet]
    ![Структурная схема надежности[#if task.schemeNumber??] №~[=task.schemeNumber][/#if][#if drawing.sheets?size gt 1], лист~[=sheet?counter][/#if]]([=sheet])

  [/#list]

  [#assign longest = task.data?map(datum -> datum.value?markup_string?length)?max]
  [#assign pairs = [(longest gt 18)?then(1, (longest gt 7)?then(2, 4)), task.data?size]?min]
  [#assign rows = (task.data?size / pairs)?ceiling]
  {.caption} Исходные данные

  {.continued} Исходные данные, продолжение

  |[#list 1..pairs as pair] Величина | Значение |[/#list]
  |[#list 1..pairs as pair]:-:|:-:|[/#list]
  [#list 0..<rows as row]
    |[#list 0..<pairs as pair][#if pair * rows + row lt task.data?size] $[=task.data[pair * rows + row]]$ | $[=task.data[pair * rows + row].value]$ |[#else] – | – |[/#if][/#list]
  [/#list]

  ---

[/#list]
