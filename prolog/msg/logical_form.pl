:- encoding(utf8).
:- module(msg_logical_form,
          [ logical_form/2,             % +Structure, -Form
            form_term/2,                % +Form, -Term
            form_text/2                 % +Form, -Text
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(terms), [mapsubterms/3]).
:- use_module('../logic/input').
:- use_module('../logic/modifiers').
:- use_module(reshaping).

/** <module> Translating a modifier structure into a scoped logical form

The translation goes bottom-up. A determiner takes its noun phrase as
restriction and wraps what it modifies; a conjunction takes its conjuncts.

A form is `holds(Name, Arguments)`, `quantified(Quantifier, Variable,
Restriction, Scope)`, `variable(Key)`, or an atom. The context of a clause is
`context(Subject, Trace, Bound)`: what its missing subject and its trace stand
for, and the keys of the noun phrases that are quantified above it.
*/

%!  logical_form(+Structure, -Form) is det.
%   A clause with no subject, such as an imperative, has the subject `you`.

logical_form(Structure, Form) :-
    Structure = ms(_, Modifiers),
    Context = context(you, what, []),
    (   is_noun_phrase(Structure),
        \+ memberchk(cop-_, Modifiers)
    ->  key(Structure, Key),
        quantify(Structure, Context, holds(true, [variable(Key)]), Form)
    ;   clause_form(Structure, Context, Form)
    ).

clause_form(Structure, context(Subject, Trace, Bound), Form) :-
    with_verb(Structure, Clause),
    reshaped(Clause, Bound, Scoping, ms(Core, Modifiers)),
    findall(Key, ( member(noun_phrase(Phrase), Scoping), key(Phrase, Key) ), Keys),
    append(Keys, Bound, Known),
    Context = context(Subject, Trace, Known),
    predication(Core, Modifiers, Context, Nucleus),
    reverse(Scoping, Inside),
    foldl(wrap(Context), Inside, Nucleus, Form).

wrap(Context, noun_phrase(Phrase), Scope, Form) :-
    quantify(Phrase, Context, Scope, Form).
wrap(_, operator(Word), Scope, holds(Name, [Scope])) :-
    (   is_negation(Word)
    ->  Name = not
    ;   name_of(Word, Name)
    ).

predication(conjoined(Conjuncts, Joints, _), Shared, Context, Form) :-
    maplist(conjunct_form(Shared, Context), Conjuncts, Forms),
    connected(Joints, Forms, Form).
predication(word(Position, Tag, Class, Word, Meaning), Modifiers, Context, Form) :-
    name_of(word(Position, Tag, Class, Word, Meaning), Name),
    subject(Modifiers, Context, Subject),
    Context = context(_, Trace, Bound),
    Inner = context(Subject, Trace, Bound),
    findall(Term, ( member(Role, [iobj, obj]),
                    member(Role-Phrase, Modifiers),
                    argument(Phrase, Context, Term)
                  ), Objects),
    last([Subject|Objects], Controller),
    findall(Term, ( member(Role-Clause, Modifiers),
                    memberchk(Role, [ccomp, xcomp]),
                    clause_form(Clause, context(Controller, Trace, Bound), Term)
                  ), Clauses),
    append([Subject|Objects], Clauses, Arguments),
    foldl(adjunct(Inner), Modifiers, holds(Name, Arguments), Form).
predication(trace, Modifiers, Context, holds(be, [Subject, Trace])) :-
    subject(Modifiers, Context, Subject),
    arg(2, Context, Trace).

conjunct_form(Shared, Context, Conjunct, Form) :-
    sharing(Shared, Conjunct, Whole),
    clause_form(Whole, Context, Form).

sharing(Shared, ms(Core, Own), ms(Core, Modifiers)) :-
    append(Shared, Own, Modifiers).

subject(Modifiers, Context, Subject) :-
    (   memberchk(nsubj-Phrase, Modifiers)
    ->  argument(Phrase, Context, Subject)
    ;   memberchk(csubj-Clause, Modifiers)
    ->  clause_form(Clause, context(one, what, []), Subject)
    ;   arg(1, Context, Subject)
    ).

argument(Phrase, context(_, Trace, _), Term) :-
    (   is_anaphor(Phrase)
    ->  Term = Trace
    ;   key(Phrase, Key),
        Term = variable(Key)
    ).

adjunct(Context, Role-Modifier, Form, Modified) :-
    (   Role == advmod
    ->  adverb(Modifier, Form, Modified)
    ;   is_oblique(Role),
        is_noun_phrase(Modifier)
    ->  argument(Modifier, Context, Term),
        preposition(Modifier, Name),
        Modified = holds(Name, [Form, Term])
    ;   ( Role == advcl ; is_oblique(Role) )
    ->  clause_form(Modifier, Context, Clause),
        marker(Modifier, mark, while, Name),
        Modified = holds(Name, [Form, Clause])
    ;   Modified = Form
    ).

adverb(ms(conjoined(Adverbs, Joints, _), _), Form, Modified) :-
    !,
    findall(Each, ( member(Adverb, Adverbs), adverb(Adverb, Form, Each) ), Forms),
    connected(Joints, Forms, Modified).
adverb(ms(Word, _), Form, holds(Name, [Form])) :-
    name_of(Word, Name).

%   Conjoined phrases may each have a preposition, which is known only further down.
preposition(Phrase, Name) :-
    (   Phrase = ms(conjoined(_, _, _), Modifiers),
        \+ memberchk(case-_, Modifiers)
    ->  key(Phrase, Key),
        Name = preposition(Key)
    ;   marker(Phrase, case, at, Name)
    ).

marker(ms(_, Modifiers), Role, Default, Name) :-
    (   memberchk(Role-Marker, Modifiers),
        core_word(Marker, Word)
    ->  name_of(Word, Name)
    ;   Name = Default
    ).

%   quantify(+Phrase, +Context, +Scope, -Form): Scope has the variable of Phrase.
quantify(Phrase, Context, Scope, Form) :-
    Phrase = ms(conjoined(Conjuncts, Joints, _), Shared),
    !,
    key(Phrase, Key),
    maplist(quantify_conjunct(Shared, Key, Context, Scope), Conjuncts, Forms),
    connected(Joints, Forms, Form).
quantify(Phrase, Context, Scope, Form) :-
    Phrase = ms(Noun, Modifiers),
    key(Phrase, Key),
    quantifier_of(Phrase, Quantifier),
    name_of(Noun, Name),
    Variable = variable(Key),
    convlist(restriction(Variable, Context), Modifiers, Properties),
    (   Quantifier == name
    ->  findall(Part, ( member(flat-ms(Word, _), Modifiers), name_of(Word, Part) ), Parts),
        atomic_list_concat([Name|Parts], '_', Constant),
        append(Properties, [Scope], Forms),
        nested(and, Forms, Open),
        replaced(Variable, Constant, Open, Form)
    ;   nested(and, [holds(Name, [Variable])|Properties], Restriction),
        Form = quantified(Quantifier, Variable, Restriction, Scope)
    ).

quantify_conjunct(Shared, Key, Context, Scope, Conjunct, Form) :-
    sharing(Shared, Conjunct, Whole),
    preposition(Whole, Preposition),
    replaced(preposition(Key), Preposition, Scope, Named),
    argument(Whole, Context, Term),
    replaced(variable(Key), Term, Named, Own),
    (   is_anaphor(Whole)
    ->  Form = Own
    ;   quantify(Whole, Context, Own, Form)
    ).

restriction(Variable, context(_, Trace, Bound), Role-Modifier, Form) :-
    (   memberchk(Role, [amod, compound, nummod, acl, 'acl:relcl', appos])
    ->  clause_form(Modifier, context(Variable, Variable, Bound), Form)
    ;   memberchk(Role, [nmod, 'nmod:poss']),
        Context = context(Variable, Trace, Bound),
        (   Role == nmod
        ->  preposition(Modifier, Name)
        ;   Name = of
        ),
        (   is_noun_phrase(Modifier)
        ->  argument(Modifier, Context, Term),
            (   is_anaphor(Modifier)
            ->  Form = holds(Name, [Variable, Term])
            ;   quantify(Modifier, Context, holds(Name, [Variable, Term]), Form)
            )
        ;   clause_form(Modifier, context(one, Trace, Bound), Clause),
            marker(Modifier, mark, of, Marker),
            Form = holds(Marker, [Variable, Clause])
        )
    ).

connected(Joints, Forms, Form) :-
    last(Joints, joint(Kind, _, _)),
    (   Kind == list
    ->  nested(and, Forms, Form)
    ;   Kind == nor
    ->  nested(or, Forms, Either),
        Form = holds(not, [Either])
    ;   nested(Kind, Forms, Form)
    ).

nested(_, [Form], Form) :-
    !.
nested(Operator, [Form|Forms], holds(Operator, [Form, Rest])) :-
    nested(Operator, Forms, Rest).

replaced(Old, New, Form, Changed) :-
    mapsubterms(replacement(Old, New), Form, Changed).

replacement(Old, New, Old, New).

%!  form_term(+Form, -Term) is det.
%   Term is Form as a plain Prolog term, with a new variable for each quantifier.

form_term(Form, Term) :-
    term(Form, [], Term).

term(quantified(Quantifier, Variable, Restriction, Scope), Bindings, Term) :-
    !,
    term(Restriction, [Variable-Fresh|Bindings], Left),
    term(Scope, [Variable-Fresh|Bindings], Right),
    Term =.. [Quantifier, Fresh, Left, Right].
term(holds(Name, Arguments), Bindings, Term) :-
    !,
    maplist(argument_term(Bindings), Arguments, Terms),
    (   atom(Name)
    ->  Term =.. [Name|Terms]
    ;   Term =.. [at|Terms]
    ).
term(variable(Key), Bindings, Term) :-
    !,
    ignore(memberchk(variable(Key)-Term, Bindings)).
term(Constant, _, Constant).

argument_term(Bindings, Form, Term) :-
    term(Form, Bindings, Term).

%!  form_text(+Form, -Text:string) is det.
%   Text reads as `each(X, man(X), exists(Y, apple(Y), ate(X,Y)))`.

form_text(Form, Text) :-
    form_term(Form, Term),
    term_variables(Term, Variables),
    foldl(name_variable, Variables, 0, _),
    with_output_to(string(Text), write_form(Term)).

name_variable(Variable, Index, Next) :-
    Next is Index + 1,
    (   nth0(Index, ["X", "Y", "Z", "U", "V", "W"], Variable)
    ->  true
    ;   format(string(Variable), "X~d", [Next])
    ).

write_form(Term) :-
    (   string(Term)
    ->  write(Term)
    ;   compound(Term)
    ->  Term =.. [Name, First|Others],
        (   member(Argument, [First|Others]),
            compound(Argument)
        ->  Separator = ", "
        ;   Separator = ","
        ),
        format("~q(", [Name]),
        write_form(First),
        forall(member(Other, Others), ( write(Separator), write_form(Other) )),
        write(")")
    ;   writeq(Term)
    ).
