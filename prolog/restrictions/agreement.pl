:- encoding(utf8).
:- module(agreement_restrictions, []).
:- use_module('../routines').
:- use_module('../english').
:- set_prolog_flag(optimise, true).
:- discontiguous housed/2, restriction/3.

/** <module> Number, person and case */

housed(determiner_noun_agreement, noun_phrase).
housed(pronoun_case, noun_phrase).
housed(relative_agreement, coordination).

%!  restriction(subject_verb_agreement, weak, +Clause) is semidet.
%   A tensed verb agrees with its subject. The subject is not stacked: "and" makes it
%   plural, and with "or" or "nor" the nearest conjunct decides.
%   "Ann and Bo sing", but not "Ann and Bo sings".
restriction(subject_verb_agreement, weak(4), Clause) :-
    for_each(( core(Clause, verb, Predicate),
               first_coelement(Predicate, subject, Subject),
               agreeing_verb(Clause, Predicate, Verb)
             ),
             \+ disagrees(Subject, Verb)).

%!  restriction(determiner_noun_agreement, weak, +Noun) is semidet.
%   A determiner agrees with its noun, and "a" is not shared with a mass noun.
%   "These cups and saucers", but not "this cups and saucers".
restriction(determiner_noun_agreement, weak(3), Noun) :-
    for_each(( class(Noun, 'NOUN'),
               first_element(Noun, determiner, Determiner)
             ),
             \+ clashes(Determiner, Noun)).

%!  restriction(relative_agreement, weak, +Coordination) is semidet.
%   A relative clause agrees with its noun: a plural one is shared, and a singular one is not.
%   "A cat and a dog that bite" both bite, but "a cat and a dog that bites" do not.
restriction(relative_agreement, weak(6), Coordination) :-
    Coordination = coordination(Conjuncts, _, _),
    for_each(( last(Conjuncts, conjunct(Noun, _, Last)),
               Pronoun is Noun + 1,
               form_in(Pronoun, [who, which, that]),
               relation(Pronoun, Relation),
               role(Relation, subject),
               tag(Noun, 'NN'),
               \+ either_number(Noun),
               Verb is Pronoun + 1,
               finite(Verb),
               verb_wants(Verb, Wanted)
             ),
             (   memberchk(singular, Wanted)
             ->  (   Last > Noun
                 ;   \+ coordinator(Coordination, and)
                 ;   one_thing(Coordination, Conjuncts)
                 ;   \+ own_element(Noun, determiner, _)
                 )
             ;   Last == Noun
             )).

%!  restriction(pronoun_case, weak, +Pronoun) is semidet.
%   The subject of a tensed verb is nominative, and an object is accusative.
%   "She and I saw him and them", but not "Her and me saw he and they".
restriction(pronoun_case, weak(2.5), Pronoun) :-
    for_each(( tag(Pronoun, 'PRP'),
               case_wanted(Pronoun, Case)
             ),
             \+ other_case(Pronoun, Case)).

%   A plain form beside a tensed verb is tensed too, however it was tagged.
agreeing_verb(Clause, Predicate, Verb) :-
    (   tensed_verb(Predicate, Tensed)
    ->  Verb = Tensed
    ;   tag(Predicate, 'VB'),
        finite(Clause),
        \+ first_element(Predicate, marker, _),
        Verb = Predicate
    ).

disagrees(Subject, Verb) :-
    verb_wants(Verb, Wanted),
    \+ ( head(Subject, Clause),
         own_element(Clause, expletive, _)
       ),
    findall(Agreement, subject_offers(Subject, Verb, Agreement), Offered),
    Offered \== [],
    \+ ( member(Agreement, Offered),
         memberchk(Agreement, Wanted)
       ).

verb_wants(Verb, Wanted) :-
    form(Verb, Form),
    (   be_wants(Form, Found)
    ->  Wanted = Found
    ;   tag_in(Verb, ['VBZ', 'VBP', 'VB']),
        (   lemma(Verb, Form)
        ->  \+ same_in_the_past(Form),
            Wanted = [plural, speaker]
        ;   sub_atom(Form, _, _, 0, s)
        ->  Wanted = [singular]
        )
    ).

same_in_the_past(Form) :-
    memberchk(Form, [beat, bet, burst, cast, cost, cut, hit, hurt, let, put, quit, read, set,
                     shed, shut, split, spread, upset]).

be_wants(am,    [speaker]).
be_wants('\'m', [speaker]).
be_wants(are,   [plural]).
be_wants(was,   [singular, speaker]).
be_wants(were,  [plural]).

subject_offers(Subject, Verb, Agreement) :-
    (   conjunct_of(Subject, _, Coordination),
        Coordination = coordination(Conjuncts, _, _),
        Conjuncts = [conjunct(Subject, _, _)|_],
        \+ predicate(Subject)
    ->  conjunction_offers(Coordination, Conjuncts, Verb, Agreement)
    ;   word_offers(Subject, Agreement)
    ).

conjunction_offers(Coordination, Conjuncts, _, Agreement) :-
    coordinator(Coordination, Form),
    memberchk(Form, [and, &]),
    !,
    (   Agreement = plural
    ;   one_thing(Coordination, Conjuncts),
        Agreement = singular
    ).
conjunction_offers(Coordination, [conjunct(First, _, _)|_], _, Agreement) :-
    \+ ( coordinator(Coordination, Form), memberchk(Form, [or, nor, but, 'and/or']) ),
    !,
    word_offers(First, Agreement).
conjunction_offers(_, Conjuncts, Verb, Agreement) :-
    Conjuncts = [conjunct(First, _, _)|_],
    (   Verb < First
    ->  Nearest = First
    ;   last(Conjuncts, conjunct(Nearest, _, _))
    ),
    word_offers(Nearest, Agreement).

%   "Each man and woman", "bread and butter", "Marks & Spencer".
one_thing(Coordination, Conjuncts) :-
    Conjuncts = [conjunct(First, _, _)|_],
    (   first_element(First, determiner, Determiner),
        form_in(Determiner, [each, every, no, any])
    ;   coordinator(Coordination, &)
    ;   arg(3, Coordination, none),
        forall(member(conjunct(Core, _, _), Conjuncts),
               ( tag_in(Core, ['NN', 'VBG']),
                 \+ has(Core, animate),
                 \+ ( Core \== First, own_element(Core, determiner, _) )
               ))
    ),
    !.

word_offers(Word, speaker) :-
    form(Word, i),
    !.
word_offers(Word, plural) :-
    form(Word, you),
    !.
word_offers(Word, plural) :-
    plural(Word).
word_offers(Word, singular) :-
    singular(Word).
word_offers(Word, Agreement) :-
    class_in(Word, ['NOUN', 'PROPN']),
    either_number(Word),
    member(Agreement, [singular, plural]).

%   "The committee are", "a number of people are", "ten miles is", "the United States is".
either_number(Word) :-
    (   has(Word, group),
        has(Word, animate)
    ;   has(Word, quantity)
    ;   tag(Word, 'NNPS')
    ;   own_element(Word, quantity, _)
    ;   lemma_in(Word, [committee, crew, family, government, group, police, staff, team,
                        number, lot, couple, rest, half, majority, data, datum, species])
    ),
    !.

clashes(Determiner, Noun) :-
    form(Determiner, Form),
    determiner_number(Form, Number),
    \+ dependent(Determiner, conj, _),
    clashes(Number, Determiner, Noun).

clashes(singular, _, Noun) :-
    plural(Noun),
    \+ ( first_left_adjunct(Noun, Measure),
         (   class(Measure, 'NUM')
         ;   form_in(Measure, [few, couple, dozen, many, little])
         )
       ).
clashes(plural, _, Noun) :-
    singular(Noun),
    \+ either_number(Noun).
clashes(singular, Determiner, Noun) :-
    form_in(Determiner, [a, an]),
    \+ head(Determiner, Noun),
    has(Noun, mass),
    \+ has(Noun, count).

determiner_number(a,       singular).
determiner_number(an,      singular).
determiner_number(each,    singular).
determiner_number(every,   singular).
determiner_number(another, singular).
determiner_number(this,    singular).
determiner_number(that,    singular).
determiner_number(these,   plural).
determiner_number(those,   plural).

case_wanted(Pronoun, Case) :-
    first_core(Pronoun, First),
    (   own_element(First, preposition, Preposition),
        \+ form_in(Preposition, [than, as, but])
    ->  Case = accusative
    ;   relation(First, Relation),
        role(Relation, Role),
        role_case(Role, First, Case)
    ).

role_case(subject, Subject, nominative) :-
    head(Subject, Clause),
    tensed_verb(Clause, _).
role_case(object, _, accusative).
role_case(indirect_object, _, accusative).

other_case(Pronoun, Wanted) :-
    \+ has(Pronoun, Wanted),
    (   has(Pronoun, nominative)
    ;   has(Pronoun, accusative)
    ),
    !.
