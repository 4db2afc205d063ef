[#--
  One task sheet, with nothing on it that a student has to find.

  course  the settings
  task    variant; student (name and group), with a roster; assignments, each with a name and a text
  single  whether this sheet is a file of its own
--]
{.name} [#if single]Задание. Вариант [=task.variant][#else]Задания[/#if]

{.no-page-numbers}

[#-- The manual's assignment is fitted to one page, together with the heading. --]
[#if task.assignments?first.name == "structure"]
  {.title-page}
[/#if]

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

[#list task.assignments as assignment]
  [@assignment.text/]

[/#list]
