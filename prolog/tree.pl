:- encoding(utf8).
:- module(tree,
          [ use_tree/1,                 % +Tree
            use_links/1,                % +Links
            word/1,                     % ?Word
            word_count/1,               % -Count
            form/2,                     % ?Word, ?Form
            lemma/2,                    % ?Word, ?Lemma
            tag/2,                      % ?Word, ?Tag
            class/2,                    % ?Word, ?Class
            shape/2,                    % ?Word, ?Shape
            features/2,                 % +Word, -Features
            has/2,                      % +Word, +Feature
            form_in/2,                  % +Word, +Forms
            lemma_in/2,                 % +Word, +Lemmas
            tag_in/2,                   % +Word, +Tags
            class_in/2,                 % +Word, +Classes
            head/2,                     % ?Word, ?Head
            relation/2,                 % ?Word, ?Relation
            dependent/3,                % +Head, ?Relation, -Word
            role/2,                     % ?Relation, ?Role
            own_element/3,              % +Phrase, +Role, -Element
            dominates/2,                % +Ancestor, +Word
            extent/3,                   % +Word, -First, -Last
            coordination/1,             % -Coordination
            conjunct_of/3,              % +Word, -Conjunct, -Coordination
            link/1,                     % ?Link
            words_text/2                % +Words, -Text
          ]).
:- set_prolog_flag(optimise, true).

/** <module> The sentence that the rules are looking at

A word is its position, from 1. A phrase is named by its core word, so "the
clause 3" is the clause whose verb is the third word. Relations are those of
Universal Dependencies; a span of words is written First-Last, inclusive.

    tree(words(w(Form, Lemma, Tag, Class, Shape, Features), ...),
         heads(Head, ...),                      % 0 for the root
         relations(Relation, ...),
         [coordination([conjunct(Core, First, Last), ...],
                       CoordinatorSpans, CorrelativeSpanOrNone), ...],
         Links)

Links are the gaps that are known: `gap(Rule, Core, Before, AntecedentSpans)`,
where Core is the core of the conjunct that has the gap, and
`parallel(Remnant, Correlate)`.
*/

%!  use_tree(+Tree) is det.
%   Make Tree the current sentence, until backtracking undoes it.

use_tree(tree(Given, Heads, Relations, Coordinations, Links)) :-
    (   Given = known(Numbers)
    ->  recall_words(Numbers, List),
        compound_name_arguments(Words, words, List)
    ;   Words = Given
    ),
    functor(Heads, _, Count),
    functor(Dependents, dependents, Count),
    functor(Elements, elements, Count),
    collect_dependents(Count, Heads, Relations, Dependents, Elements),
    term_variables(Dependents-Elements, Childless),
    all_empty(Childless),
    b_setval(tree_words, Words),
    b_setval(tree_heads, Heads),
    b_setval(tree_relations, Relations),
    b_setval(tree_dependents, Dependents),
    b_setval(tree_elements, Elements),
    b_setval(tree_coordinations, Coordinations),
    use_links(Links).

%   The bridge sends each word once, and from then on `known(Numbers)` in place of `words(...)`.
:- dynamic known_word/2.
:- public learn_words/3.

learn_words(First, Words, Next) :-
    (   First == 0
    ->  retractall(known_word(_, _))
    ;   true
    ),
    number_words(Words, First, Next).

number_words([], Next, Next).
number_words([Word|Words], Number, Next) :-
    retractall(known_word(Number, _)),
    assertz(known_word(Number, Word)),
    Following is Number + 1,
    number_words(Words, Following, Next).

recall_words([], []).
recall_words([Number|Numbers], [Word|Words]) :-
    known_word(Number, Word),
    !,
    recall_words(Numbers, Words).

collect_dependents(0, _, _, _, _) :-
    !.
collect_dependents(Word, Heads, Relations, Dependents, Elements) :-
    arg(Word, Heads, Head),
    (   Head > 0
    ->  arg(Word, Relations, Relation),
        push(Head, Dependents, Relation-Word),
        (   role(Relation, Role)
        ->  push(Head, Elements, Role-Word)
        ;   true
        )
    ;   true
    ),
    Previous is Word - 1,
    collect_dependents(Previous, Heads, Relations, Dependents, Elements).

push(Head, Table, Item) :-
    arg(Head, Table, Later),
    (   var(Later)
    ->  Later = [Item]
    ;   setarg(Head, Table, [Item|Later])
    ).

all_empty([]).
all_empty([[]|Lists]) :-
    all_empty(Lists).

%!  use_links(+Links:list) is det.
%   Replace the current sentence's gaps and parallels.

use_links(Links) :-
    b_setval(tree_links, Links).

%!  word(?Word) is nondet.
%   Word is a position in the sentence.

word(Word) :-
    b_getval(tree_heads, Heads),
    arg(Word, Heads, _).

%!  word_count(-Count) is det.
%   The sentence has Count words, punctuation included.

word_count(Count) :-
    b_getval(tree_heads, Heads),
    functor(Heads, _, Count).

%!  form(?Word, ?Form:atom) is nondet.
%   Form is the word as written, in lower case.

form(Word, Form) :-
    b_getval(tree_words, Words),
    arg(Word, Words, w(Form, _, _, _, _, _)).

%!  lemma(?Word, ?Lemma:atom) is nondet.
%   Lemma is the word's dictionary form, in lower case.

lemma(Word, Lemma) :-
    b_getval(tree_words, Words),
    arg(Word, Words, w(_, Lemma, _, _, _, _)).

%!  tag(?Word, ?Tag:atom) is nondet.
%   Tag is the word's Penn Treebank tag, such as 'NNS'.

tag(Word, Tag) :-
    b_getval(tree_words, Words),
    arg(Word, Words, w(_, _, Tag, _, _, _)).

%!  class(?Word, ?Class:atom) is nondet.
%   Class is the word's universal class, such as 'NOUN'.

class(Word, Class) :-
    b_getval(tree_words, Words),
    arg(Word, Words, w(_, _, _, Class, _, _)).

%!  shape(?Word, ?Shape) is nondet.
%   Shape is `lower`, `title` (a capital first) or `upper` (several, and no small letter).

shape(Word, Shape) :-
    b_getval(tree_words, Words),
    arg(Word, Words, w(_, _, _, _, Shape, _)).

%!  features(+Word, -Features:list(atom)) is det.
%   Features are what the lexicon says of the word.

features(Word, Features) :-
    b_getval(tree_words, Words),
    arg(Word, Words, w(_, _, _, _, _, Features)).

%!  has(+Word, +Feature:atom) is semidet.
%   The lexicon gives the word this Feature.

has(Word, Feature) :-
    b_getval(tree_words, Words),
    arg(Word, Words, w(_, _, _, _, _, Features)),
    memberchk(Feature, Features).

%!  form_in(+Word, +Forms:list) is semidet.
%!  lemma_in(+Word, +Lemmas:list) is semidet.
%!  tag_in(+Word, +Tags:list) is semidet.
%!  class_in(+Word, +Classes:list) is semidet.
%   The word's form, lemma, tag or class is one of those listed.

form_in(Word, Forms) :-
    b_getval(tree_words, Words),
    arg(Word, Words, w(Form, _, _, _, _, _)),
    memberchk(Form, Forms).

lemma_in(Word, Lemmas) :-
    b_getval(tree_words, Words),
    arg(Word, Words, w(_, Lemma, _, _, _, _)),
    memberchk(Lemma, Lemmas).

tag_in(Word, Tags) :-
    b_getval(tree_words, Words),
    arg(Word, Words, w(_, _, Tag, _, _, _)),
    memberchk(Tag, Tags).

class_in(Word, Classes) :-
    b_getval(tree_words, Words),
    arg(Word, Words, w(_, _, _, Class, _, _)),
    memberchk(Class, Classes).

%!  head(?Word, ?Head) is nondet.
%   Word hangs on Head. The root has no head.

head(Word, Head) :-
    b_getval(tree_heads, Heads),
    arg(Word, Heads, Head),
    Head > 0.

%!  relation(?Word, ?Relation:atom) is nondet.
%   Word hangs on its head by Relation.

relation(Word, Relation) :-
    b_getval(tree_relations, Relations),
    arg(Word, Relations, Relation).

%!  dependent(+Head, ?Relation, -Word) is nondet.
%   Word hangs on Head by Relation. Dependents come from left to right.

dependent(Head, Relation, Word) :-
    b_getval(tree_dependents, Table),
    arg(Head, Table, Dependents),
    among(Dependents, Relation-Word).

among([Item|_], Item).
among([_|Items], Item) :-
    among(Items, Item).

%!  role(?Relation, ?Role) is nondet.
%   A dependent with this Relation fills this Role. The role `verb` is the
%   core of a clause itself.

role(nsubj,         subject).
role('nsubj:pass',  subject).
role(csubj,         subject).
role('csubj:pass',  subject).
role(expl,          expletive).
role(obj,           object).
role(iobj,          indirect_object).
role(ccomp,         complement).
role(xcomp,         complement).
role(aux,           auxiliary).
role('aux:pass',    auxiliary).
role(cop,           auxiliary).
role(det,           determiner).
role('nmod:poss',   determiner).
role(nummod,        quantity).
role(amod,          modifier).
role(compound,      modifier).
role('compound:prt', particle).
role(case,          preposition).
role(mark,          marker).
role(advmod,        adverb).
role(obl,           oblique).
role('obl:agent',   oblique).
role('obl:unmarked', oblique).
role(nmod,          oblique).
role(acl,           relative).
role('acl:relcl',   relative).
role(advcl,         adverbial_clause).
role(appos,         apposition).

%!  own_element(+Phrase, +Role, -Element) is nondet.
%   Element fills Role and hangs on Phrase itself.

own_element(Phrase, Role, Element) :-
    b_getval(tree_elements, Table),
    arg(Phrase, Table, Elements),
    among(Elements, Role-Element).

%!  dominates(+Ancestor, +Word) is semidet.
%   Word is Ancestor, or lies below it.

dominates(Word, Word) :-
    !.
dominates(Ancestor, Word) :-
    head(Word, Head),
    dominates(Ancestor, Head).

%!  extent(+Word, -First, -Last) is det.
%   The phrase of Word, with its later conjuncts, runs from First to Last.

extent(Word, First, Last) :-
    b_getval(tree_dependents, Table),
    leftmost(Word, Table, First),
    rightmost(Word, Table, Last).

leftmost(Word, Table, First) :-
    (   arg(Word, Table, [_-Left|_]),
        Left < Word
    ->  leftmost(Left, Table, First)
    ;   First = Word
    ).

rightmost(Word, Table, Last) :-
    arg(Word, Table, Dependents),
    (   final(Dependents, _-Right),
        Right > Word
    ->  rightmost(Right, Table, Last)
    ;   Last = Word
    ).

final([Item|Items], Final) :-
    (   Items == []
    ->  Final = Item
    ;   final(Items, Final)
    ).

%!  coordination(-Coordination) is nondet.
%   Coordination is `coordination(Conjuncts, Coordinators, Correlative)`.

coordination(Coordination) :-
    b_getval(tree_coordinations, Coordinations),
    among(Coordinations, Coordination).

%!  conjunct_of(+Word, -Conjunct, -Coordination) is nondet.
%   Word is the core of Conjunct, a member of Coordination.

conjunct_of(Word, Conjunct, Coordination) :-
    coordination(Coordination),
    Coordination = coordination(Conjuncts, _, _),
    Conjunct = conjunct(Word, _, _),
    memberchk(Conjunct, Conjuncts).

%!  link(?Link) is nondet.
%   Link is a `gap/4` or a `parallel/2` of the sentence.

link(Link) :-
    b_getval(tree_links, Links),
    among(Links, Link).

%!  words_text(+Words:list, -Text:string) is det.
%   Text is the forms of Words, with spaces between them.

words_text(Words, Text) :-
    findall(Form, ( among(Words, Word), form(Word, Form) ), Forms),
    atomic_list_concat(Forms, ' ', Atom),
    atom_string(Atom, Text).
