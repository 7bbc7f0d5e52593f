/* Folding, deferring and settling values. */
#include "asm/assembly.h"

struct Fault {
    const char *message;
    const char *at;
};

typedef enum { DEFERRED_NAME, DEFERRED_EXTERNAL, DEFERRED_LOAD_ADDRESS, DEFERRED_OPERATOR, DEFERRED_RULE } DeferredKind;

struct Deferred {
    DeferredKind kind;
    uint32_t nodes;
    const char *at;
    union {
        struct {
            Name *name;
            const Scope *scope;
        };
        uint32_t index; /* of the external symbol, or of the section */
        struct {
            Value operands[2];
            Operator op;
            int argument;
            ValueRule *rule;
        };
    };
};

Value value_fault(Assembly *as, const char *at, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    Fault *fault = ARENA_NEW(as->arena, Fault);
    *fault = (Fault){arena_vprintf(as->arena, format, arguments), at};
    va_end(arguments);
    return (Value){.kind = VALUE_FAULT, .space = NO_SPACE, .fault = fault};
}

static uint32_t node_count(Value value) {
    return value.kind == VALUE_DEFERRED ? value.deferred->nodes : 0;
}

uint64_t value_work(Value value) {
    return (uint64_t)node_count(value) * PRICE_OF_TERM;
}

/* A deferred tree is walked by recursion, and SET can double it with each line. */
static Value defer(Assembly *as, Deferred deferred, SpaceId space, bool refers_forward) {
    if (++deferred.nodes > MAX_DEFERRED_TERMS) {
        return value_fault(as, deferred.at, "this value passes the limit of %d terms that are not known yet",
                           MAX_DEFERRED_TERMS);
    }
    return (Value){.kind = VALUE_DEFERRED,
                   .space = space,
                   .refers_forward = refers_forward,
                   .deferred = arena_copy(as->arena, &deferred, sizeof deferred)};
}

Value value_forward(Assembly *as, Name *name, const Scope *scope, const char *at) {
    return defer(as, (Deferred){.kind = DEFERRED_NAME, .at = at, .name = name, .scope = scope}, NO_SPACE, true);
}

Value value_external(Assembly *as, uint32_t symbol, SpaceId space) {
    return defer(as, (Deferred){.kind = DEFERRED_EXTERNAL, .index = symbol}, space, false);
}

Value value_load_address(Assembly *as, uint32_t section) {
    SpaceId space = as->object->sections.items[section].load.space;
    return defer(as, (Deferred){.kind = DEFERRED_LOAD_ADDRESS, .index = section}, space, false);
}

/* An address plus or minus a number is an address; anything else is a number. */
static SpaceId result_space(Operator op, Value left, Value right) {
    if ((op == OP_ADD || op == OP_SUBTRACT) && right.space == NO_SPACE) {
        return left.space;
    }
    return op == OP_ADD && left.space == NO_SPACE ? right.space : NO_SPACE;
}

static Value fold(Assembly *as, Operator op, Value left, Value right, const char *at) {
    Number number;
    const char *wrong = operator_apply(as->chip, op, value_number(left), value_number(right), &number);
    if (wrong != NULL) {
        return value_fault(as, at, "%s", wrong);
    }
    return number.is_real ? value_real(number.real)
                          : value_integer(sign_extend((uint64_t)number.integer, as->integer_bits));
}

/* Offsets within one section can be worked on without knowing where it will lie. */
static bool fold_relative(Assembly *as, Operator op, Value left, Value right, Value *result) {
    bool left_is_relative = left.kind == VALUE_RELATIVE;
    bool right_is_relative = right.kind == VALUE_RELATIVE;
    if ((!left_is_relative && left.kind != VALUE_INTEGER) || (!right_is_relative && right.kind != VALUE_INTEGER)) {
        return false;
    }
    bool compares = op == OP_SUBTRACT || (op >= OP_LESS && op <= OP_NOT_EQUAL);
    bool cancels = left_is_relative && right_is_relative && left.section == right.section && compares;
    bool shifts = left_is_relative != right_is_relative && (op == OP_ADD || (op == OP_SUBTRACT && left_is_relative));
    if (!cancels && !shifts) {
        return false;
    }
    *result = fold(as, op, value_integer(left.integer), value_integer(right.integer), NULL);
    if (shifts) {
        result->kind = VALUE_RELATIVE;
        result->section = left_is_relative ? left.section : right.section;
    }
    return true;
}

Value value_binary(Assembly *as, Operator op, Value left, Value right, const char *at) {
    if (left.kind == VALUE_FAULT || right.kind == VALUE_FAULT) {
        return left.kind == VALUE_FAULT ? left : right;
    }
    if (op == OP_ADD && as->checks_addresses && left.space != NO_SPACE && right.space != NO_SPACE) {
        return value_fault(as, at, "two addresses cannot be added; make one of them a plain number");
    }
    Value result;
    if (value_is_constant(left) && value_is_constant(right)) {
        result = fold(as, op, left, right, at);
    } else if (!fold_relative(as, op, left, right, &result)) {
        Deferred deferred = {DEFERRED_OPERATOR, node_count(left) + node_count(right), at, .operands = {left, right},
                             .op = op};
        result = defer(as, deferred, NO_SPACE, left.refers_forward || right.refers_forward);
    }
    result.space = result_space(op, left, right);
    if (as->on_offset != NULL && result.space != NO_SPACE) {
        as->on_offset(as, left.space != NO_SPACE ? left : right, result);
    }
    return result;
}

Value value_unary(Assembly *as, Operator op, Value operand, const char *at) {
    if (operand.kind == VALUE_RELATIVE && (op == OP_IS_INTEGER || op == OP_TO_INTEGER)) {
        return op == OP_IS_INTEGER ? value_integer(1) : operand;
    }
    return value_binary(as, op, operand, value_integer(0), at);
}

Value value_at_end(Assembly *as, ValueRule *rule, Value value, int argument) {
    Deferred deferred = {DEFERRED_RULE,       node_count(value),    NULL,
                         .operands = {value}, .argument = argument, .rule = rule};
    return defer(as, deferred, NO_SPACE, true);
}

Value value_when_defined(Assembly *as, ValueRule *rule, Value value, int argument) {
    if (value.kind == VALUE_FAULT) {
        return value;
    }
    return value.refers_forward ? value_at_end(as, rule, value, argument) : rule(as, value, argument);
}

const Name *value_awaited_name(Value value) {
    return value.kind == VALUE_DEFERRED && value.deferred->kind == DEFERRED_NAME ? value.deferred->name : NULL;
}

bool value_is_address(Value value) {
    if (value.kind != VALUE_DEFERRED) {
        return value.space != NO_SPACE;
    }
    const Deferred *deferred = value.deferred;
    if (deferred->kind != DEFERRED_OPERATOR) {
        return true;
    }
    bool left = value_is_address(deferred->operands[0]);
    bool right = value_is_address(deferred->operands[1]);
    bool is_offset = !right || deferred->operands[1].space == NO_SPACE; /* an external may be a plain number */
    return deferred->op == OP_ADD ? left || right : deferred->op == OP_SUBTRACT && left && is_offset;
}

Value value_settle(Assembly *as, Value value) {
    if (!value.refers_forward) {
        return value;
    }
    const Deferred *deferred = value.deferred;
    if (deferred->kind == DEFERRED_NAME) {
        return symbol_final_value(as, deferred->name, deferred->scope, deferred->at);
    }
    Value left = value_settle(as, deferred->operands[0]);
    if (deferred->kind == DEFERRED_RULE) {
        return value_when_defined(as, deferred->rule, left, deferred->argument);
    }
    return value_binary(as, deferred->op, left, value_settle(as, deferred->operands[1]), deferred->at);
}

bool value_require_valid(Assembly *as, Value value) {
    if (value.kind == VALUE_FAULT && value.fault != NULL) {
        asm_error(as, value.fault->at, "%s", value.fault->message);
    }
    return value.kind != VALUE_FAULT;
}

/* The first name that a value waits for, or NULL if only a rule does. */
static const Deferred *first_awaited(Value value) {
    if (!value.refers_forward || value.deferred->kind == DEFERRED_NAME) {
        return value.refers_forward ? value.deferred : NULL;
    }
    const Deferred *left = first_awaited(value.deferred->operands[0]);
    return left != NULL ? left : first_awaited(value.deferred->operands[1]);
}

bool value_require_defined(Assembly *as, Value value, const char *at, const char *purpose) {
    const Deferred *awaited = first_awaited(value);
    if (awaited != NULL) {
        asm_error(as, awaited->at, "'%s' is not defined above this line, and %s cannot refer forward",
                  awaited->name->text.start, purpose);
    } else if (value.refers_forward) {
        asm_error(as, at, "this is not known until the source ends, too late for %s", purpose);
    }
    return !value.refers_forward && value_require_valid(as, value);
}

bool value_require_constant(Assembly *as, Value value, const char *at, const char *purpose) {
    if (!value_require_defined(as, value, at, purpose)) {
        return false;
    }
    if (!value_is_constant(value)) {
        asm_error(as, at, "this depends on an address that the linker will choose, too late for %s", purpose);
    }
    return value_is_constant(value);
}

bool value_require_integer(Assembly *as, Value value, const char *at, const char *purpose) {
    if (!value_require_constant(as, value, at, purpose)) {
        return false;
    }
    if (value.kind == VALUE_REAL) {
        asm_error(as, at, "%s must be an integer, not the real number %.9g", purpose, value.real);
    }
    return value.kind == VALUE_INTEGER;
}

static void add_steps(Assembly *as, LinkExpression *steps, Value value) {
    if (value_is_constant(value)) {
        VECTOR_PUSH(as->arena, *steps, (LinkStep){.kind = STEP_NUMBER, .number = value_number(value)});
    } else if (value.kind == VALUE_RELATIVE) {
        VECTOR_PUSH(as->arena, *steps, (LinkStep){.kind = STEP_RUN_ADDRESS, .index = value.section});
        if (value.integer != 0) {
            add_steps(as, steps, value_integer(value.integer));
            VECTOR_PUSH(as->arena, *steps, (LinkStep){.kind = STEP_OPERATOR, .op = OP_ADD});
        }
    } else if (value.deferred->kind == DEFERRED_OPERATOR) {
        for (unsigned i = 0; i < operator_arity(value.deferred->op); i++) {
            add_steps(as, steps, value.deferred->operands[i]);
        }
        VECTOR_PUSH(as->arena, *steps, (LinkStep){.kind = STEP_OPERATOR, .op = value.deferred->op});
    } else {
        StepKind kind = value.deferred->kind == DEFERRED_EXTERNAL ? STEP_SYMBOL : STEP_LOAD_ADDRESS;
        VECTOR_PUSH(as->arena, *steps, (LinkStep){.kind = kind, .index = value.deferred->index});
    }
}

/* An object may hold millions of these, and most are one label or one external: so those get no room to spare. */
LinkExpression value_for_linker(Assembly *as, Value value) {
    size_t likely = value.kind == VALUE_RELATIVE && value.integer != 0 ? 3 : 1;
    LinkExpression steps = {ARENA_ARRAY(as->arena, LinkStep, likely), 0, likely};
    add_steps(as, &steps, value);
    return steps;
}
