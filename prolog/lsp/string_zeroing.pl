:- encoding(utf8).
:- module(string_zeroing,
          [ zeroed_string/1,            % -String
            zeroing/3                   % ?Name, +String, -Links
          ]).
:- use_module(string_routines).

/** <module> The zeroing restrictions: where a NULLC may stand, and what it stands for

Raze's three conditions: a NULLC is within a conjunctional string; the element
that it repeats subsumes words; and the zeroing is of a known pattern. Links is
a list of `linkc(Zeroed, Antecedent)`, `parallel(Remnant, Correlate)` and `cost(Number)`.

The patterns go by what an element holds, so a grammar may have its own names.
*/

%!  zeroed_string(-String) is nondet.
%   String is a Q-CONJ with a zeroed element, or a string whose definition has NULLC.

zeroed_string(String) :-
    findall(Found,
            ( label(Nullc, 'NULLC'),
              up(Nullc, Parent),
              (   up(Parent, Found),
                  label(Found, 'Q-CONJ'),
                  children(Parent, [Nullc])
              ->  true
              ;   Found = Parent
              )
            ),
            All),
    sort(All, Strings),
    member(String, Strings).

%!  zeroing(gapping, +Conjunct, -Links) is nondet.
%   The tense and verb are zeroed between a subject and something else.
%   "He played the piano and she [played] the drums".
zeroing(gapping, Conjunct, [cost(Cost)|Links]) :-
    about_verb(Conjunct, Before, Verb, After),
    zeroed(Verb),
    required(Before, [Subject|Tense]),
    subsumes_words(Subject),
    maplist(zeroed_or_absent, Tense),
    required(After, Objects),
    forall(member(Object, Objects), accounted_for(Object)),
    once(( member(Remnant, After), contrasts(Remnant) )),
    include(zeroed, Objects, Restored),
    length(Restored, Cost),
    append(Before, [Verb|After], Elements),
    convlist(link_or_parallel, Elements, Links).

%!  zeroing(stripping, +Conjunct, -Links) is nondet.
%   All is zeroed but a subject with "too", or an adjunct.
%   "He ate supper and she [ate supper] too". "He left and [he left] fast".
zeroing(stripping, Conjunct, [parallel(Subject, Correlate)|Links]) :-
    about_verb(Conjunct, Before, Verb, After),
    required(Before, [Subject|Tense]),
    subsumes_words(Subject),
    node_attribute(Subject, preconjelem, Correlate),
    maplist(zeroed_or_absent, Tense),
    predicate_zeroed(Verb, After),
    elements(Conjunct, Elements),
    exclude(==(Subject), Elements, Others),
    findall(Word, ( member(Other, Others), below(Other, Word), atom_node(Word) ), Words),
    additive_words(Words),
    append(Tense, [Verb|After], Predicate),
    convlist(link, Predicate, Links).
zeroing(stripping, Conjunct, [cost(1)|Links]) :-
    about_verb(Conjunct, Before, Verb, After),
    required(Before, [Subject|Tense]),
    zeroed(Subject),
    maplist(zeroed_or_absent, Tense),
    predicate_zeroed(Verb, After),
    \+ ( member(Element, Before), subsumes_words(Element) ),
    once(( member(Adjunct, After), subsumes_words(Adjunct), \+ contrasts(Adjunct) )),
    append(Before, [Verb|After], Elements),
    convlist(link, Elements, Links).

%!  zeroing(verb_phrase_ellipsis, +String, -Links) is nondet.
%   The verb and object are zeroed after a tense word, or the object after "be" or "have",
%   or both after "to". An infinitive within the antecedent is an antecedent too.
%   "He printed facts but his friend did not [print facts]".
%   "The hall is heated but the wing is not [heated]".
%   "He washed the dishes but she did not want to [wash the dishes]".
zeroing(verb_phrase_ellipsis, Conjunct, [cost(Depth), linkc(Verb, Antecedent)|Links]) :-
    about_verb(Conjunct, Before, Verb, After),
    required(Before, Required),
    last(Required, Tense),
    auxiliary(Tense),
    \+ ( member(Element, Required), zeroed(Element) ),
    predicate_zeroed(Verb, After),
    \+ negated(After),
    pre_conjunction(Verb, Earlier),
    verb_at_or_below(Earlier, Antecedent, Depth),
    \+ ( leading_word(Tense, Word), word_lemma(Word, do), is_be(Antecedent) ),
    (   Antecedent == Earlier
    ->  convlist(link, After, Links)
    ;   rest_of_predicate(Verb, Antecedent, Links)
    ).
zeroing(verb_phrase_ellipsis, Conjunct, Links) :-
    about_verb(Conjunct, Before, Verb, After),
    \+ ( member(Element, Before), zeroed(Element) ),
    leading_word(Verb, Word),
    word_lemma(Word, Lemma),
    memberchk(Lemma, [be, have]),
    pre_conjunction(Verb, Earlier),
    leading_word(Earlier, Same),
    word_lemma(Same, Lemma),
    required(After, [Object]),
    zeroed(Object),
    append(_, [Object|Later], After),
    \+ negated(Later),
    convlist(link, After, Links).
zeroing(verb_phrase_ellipsis, Infinitive, [cost(Cost), linkc(Nullc, Antecedent)|Links]) :-
    children(Infinitive, [To, Nullc]),
    word_form(To, to),
    enclosing_verb(Infinitive, Verb),
    pre_conjunction(Verb, Earlier),
    verb_at_or_below(Earlier, Antecedent, Depth),
    Cost is 0.2 * abs(Depth - 1),
    rest_of_predicate(Nullc, Antecedent, Links).

%   about_verb(+Conjunct, -Before, -Verb, -After): the elements of a Q-CONJ, around its verb.
about_verb(Conjunct, Before, Verb, After) :-
    label(Conjunct, 'Q-CONJ'),
    elements(Conjunct, Elements),
    forall(( member(Element, Elements), zeroed(Element) ), pre_conjunction(Element, _)),
    (   append(Before, [Verb|After], Elements),
        test_for(Verb, 'VERBAL')
    ->  true
    ;   append(Before, [Verb|After], Elements),
        holds_verb(Verb),
        \+ ( required(After, [Next|_]), auxiliary(Verb), holds_verb(Next) )
    ->  true
    ).

holds_verb(Element) :-
    \+ adjunct_set(Element),
    pre_conjunction(Element, Earlier),
    leading_word(Earlier, Word),
    (   attribute(Word, 'VERB')
    ->  true
    ;   attribute(Word, 'AUX')
    ).

enclosing_verb(Node, Verb) :-
    ascend_to(Node, 'Q-CONJ', Conjunct),
    (   about_verb(Conjunct, _, Found, _)
    ->  Verb = Found
    ;   enclosing_verb(Conjunct, Verb)
    ).

%   pre_conjunction(+Element, -Earlier): the nearest element that Element repeats and that
%   subsumes words, past any that are zeroed themselves.
pre_conjunction(Element, Earlier) :-
    node_attribute(Element, preconjelem, Previous),
    (   subsumes_words(Previous)
    ->  Earlier = Previous
    ;   zeroed(Previous),
        pre_conjunction(Previous, Earlier)
    ).

leading_word(Node, Word) :-
    first_core(Node, Core),
    (   atom_node(Core)
    ->  Word = Core
    ;   leading_word(Core, Word)
    ).

required(Elements, Required) :-
    exclude(adjunct_set, Elements, Required).

zeroed(Element) :-
    children(Element, [Nullc]),
    label(Nullc, 'NULLC').

zeroed_or_absent(Element) :-
    \+ subsumes_words(Element),
    accounted_for(Element).

accounted_for(Element) :-
    (   subsumes_words(Element)
    ;   zeroed(Element)
    ;   \+ pre_conjunction(Element, _)
    ),
    !.

predicate_zeroed(Verb, After) :-
    zeroed(Verb),
    required(After, Objects),
    maplist(zeroed_or_absent, Objects).

contrasts(Element) :-
    subsumes_words(Element),
    pre_conjunction(Element, _).

auxiliary(Element) :-
    leading_word(Element, Word),
    (   attribute(Word, 'MD')
    ->  true
    ;   word_lemma(Word, do)
    ).

%   "Not" stands before the words that are zeroed.
negated(Elements) :-
    member(Element, Elements),
    below(Element, Word),
    word_lemma(Word, not),
    !.

is_be(Element) :-
    leading_word(Element, Word),
    word_lemma(Word, be).

additive_words(Words) :-
    findall(Form, ( member(Word, Words), \+ attribute(Word, 'PUNCT'), word_form(Word, Form) ), Forms),
    memberchk(Forms, [[too], [also], [as, well], [likewise], [not], [neither]]).

%   verb_at_or_below(+Verb, -Antecedent, -Depth): Verb, or a verb in its object, Depth
%   infinitives down. The auxiliaries "have" and "be" are passed over.
verb_at_or_below(Verb, Antecedent, Depth) :-
    (   first_coelement(Verb, 'OBJECT', Object),
        first_core(Object, String),
        memberchk_label(String, ['VENO', 'VINGO', 'TOVO'], Label),
        first_element(String, 'VERBAL', Lower)
    ->  (   Label == 'TOVO'
        ->  (   Antecedent-Depth = Verb-0
            ;   verb_at_or_below(Lower, Antecedent, Below),
                Depth is Below + 1
            )
        ;   verb_at_or_below(Lower, Antecedent, Depth)
        )
    ;   Antecedent-Depth = Verb-0
    ).

memberchk_label(Node, Labels, Label) :-
    label(Node, Label),
    memberchk(Label, Labels).

rest_of_predicate(Zeroed, Verb, Links) :-
    findall(linkc(Zeroed, Element),
            ( rightward(Verb, Element),
              \+ test_for(Element, 'C-NODE'),
              subsumes_words(Element)
            ),
            Links).

%   An empty adjunct position takes the adjunct before the conjunction, as a zeroed element does.
link(Element, linkc(Element, Antecedent)) :-
    \+ subsumes_words(Element),
    pre_conjunction(Element, Antecedent).

link_or_parallel(Element, Link) :-
    pre_conjunction(Element, Earlier),
    (   zeroed(Element)
    ->  Link = linkc(Element, Earlier)
    ;   subsumes_words(Element),
        Link = parallel(Element, Earlier)
    ).
