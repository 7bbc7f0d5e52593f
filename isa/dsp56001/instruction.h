/* A DSP56001 instruction as its source line says it. The encoder takes one, the decoder gives one, and both work from
 * the tables in table.c. */
#ifndef ISA_DSP56001_INSTRUCTION_H
#define ISA_DSP56001_INSTRUCTION_H

#include "isa/dsp56001/chip.h"
#include "support/vocabulary.h"

/* A register's number is its six-bit code. Those that have no such code take numbers that the chip leaves free. */
typedef enum {
    D56_NO_REGISTER = 0x00,
    D56_X0 = 0x04,
    D56_X1,
    D56_Y0,
    D56_Y1,
    D56_A0,
    D56_B0,
    D56_A2,
    D56_B2,
    D56_A1,
    D56_B1,
    D56_A,
    D56_B,
    D56_R0 = 0x10,
    D56_N0 = 0x18,
    D56_M0 = 0x20,
    D56_LONG_X = 0x28,
    D56_LONG_Y,
    D56_A10,
    D56_B10,
    D56_AB,
    D56_BA,
    D56_MR,
    D56_CCR,
    D56_SR = 0x39,
    D56_OMR,
    D56_SP,
    D56_SSH,
    D56_SSL,
    D56_LA,
    D56_LC,
    D56_REGISTERS
} D56Register;

/* One bit a register. */
typedef uint64_t D56RegisterSet;
#define D56_SET(reg) ((D56RegisterSet)1 << (reg))

/* The numbers are the MMM bits. */
typedef enum {
    D56_MINUS_OFFSET = 0, /* (r)-n */
    D56_PLUS_OFFSET = 1,  /* (r)+n */
    D56_MINUS = 2,        /* (r)-  */
    D56_PLUS = 3,         /* (r)+  */
    D56_STILL = 4,        /* (r)   */
    D56_INDEXED = 5,      /* (r+n) */
    D56_PREDECREMENT = 7  /* -(r)  */
} D56Mode;

typedef enum { D56_REGISTER, D56_IMMEDIATE, D56_INDIRECT, D56_ABSOLUTE } D56OperandKind;

/* No mark, <, << and >. */
typedef enum { D56_ANY_SIZE, D56_SHORT, D56_IO_SHORT, D56_LONG } D56Size;

typedef struct {
    D56OperandKind kind;
    D56Register reg; /* the register, or the pointer of an indirect operand */
    D56Mode mode;
    D56Size size;
    SpaceId space;    /* NO_SPACE unless the operand has x:, y:, l: or p: */
    char sign;        /* '+', '-' or 0, before a register */
    bool opens_field; /* a blank, not a comma, comes before it */
    bool is_known;    /* whether `value` is there to choose a size by */
    Number value;
} D56Operand;

typedef enum {
    D56_ABS,
    D56_ADC,
    D56_ADD,
    D56_ADDL,
    D56_ADDR,
    D56_AND,
    D56_ASL,
    D56_ASR,
    D56_CLR,
    D56_CMP,
    D56_CMPM,
    D56_EOR,
    D56_LSL,
    D56_LSR,
    D56_MAC,
    D56_MACR,
    D56_MOVE,
    D56_MPY,
    D56_MPYR,
    D56_NEG,
    D56_NOT,
    D56_OR,
    D56_RND,
    D56_ROL,
    D56_ROR,
    D56_SBC,
    D56_SUB,
    D56_SUBL,
    D56_SUBR,
    D56_TFR,
    D56_TST,
    D56_ANDI,
    D56_BCHG,
    D56_BCLR,
    D56_BSET,
    D56_BTST,
    D56_DIV,
    D56_DO,
    D56_ENDDO,
    D56_ILLEGAL,
    D56_JCC,
    D56_JCLR,
    D56_JMP,
    D56_JSCC,
    D56_JSCLR,
    D56_JSET,
    D56_JSR,
    D56_JSSET,
    D56_LUA,
    D56_MOVEC,
    D56_MOVEM,
    D56_MOVEP,
    D56_NOP,
    D56_NORM,
    D56_ORI,
    D56_REP,
    D56_RESET,
    D56_RTI,
    D56_RTS,
    D56_STOP,
    D56_SWI,
    D56_TCC,
    D56_WAIT,
    D56_DEBUG, /* from here on, the DSP56002's */
    D56_DEBUGCC,
    D56_DEC,
    D56_INC,
    D56_MAC_SHIFT,
    D56_MACR_SHIFT,
    D56_MPY_SHIFT,
    D56_MPYR_SHIFT,
    D56_OPERATIONS
} D56Operation;

typedef struct {
    D56Operation operation;
    uint8_t condition; /* the CCCC bits of Jcc, JScc, Tcc and DEBUGcc */
} D56Mnemonic;

enum { D56_MAX_OPERANDS = 7 }; /* a product and two moves */

typedef struct {
    D56Mnemonic mnemonic;
    uint8_t count;
    D56Operand operands[D56_MAX_OPERANDS];
} D56Instruction;

/* A value's place in an encoding. */
typedef struct {
    uint8_t operand; /* an index into the instruction's operands */
    uint8_t word;    /* 0 or 1 */
    D56Field field;
    SpaceId space;     /* that the value is an address in, or NO_SPACE */
    bool size_ignored; /* the operand's mark asks for a form that does not exist or that the value does not fit */
} D56Value;

/* What the rules on neighbouring instructions ask about. */
typedef struct {
    D56RegisterSet read;       /* as data */
    D56RegisterSet written;    /* as the destination of a move, a transfer or a bit instruction */
    D56RegisterSet addressing; /* the pointers, offsets and modifiers that an address is made from */
} D56Effects;

typedef struct {
    D56Operation operation; /* "move" may have become movec or movem, "and" andi, "or" ori */
    uint8_t length;
    uint8_t clocks; /* from on-chip memory */
    uint8_t value_count;
    uint32_t words[2];  /* with the values' fields still zero */
    D56Value values[3]; /* a bit jump has the most */
    D56Effects effects;
} D56Encoding;

typedef struct {
    const char *message;
    uint8_t operand; /* the one to point at; the instruction's count if one is missing */
} D56Refusal;

enum { D56_GREATER = 0x7, D56_LESS = 0x9 }; /* conditions */

static inline uint8_t d56_opposite_condition(uint8_t condition) {
    return condition ^ 0x8;
}

/* These ignore case. */
bool d56_condition_named(Text name, uint8_t *condition);
bool d56_mnemonic_named(Text name, D56Mnemonic *mnemonic);
D56Register d56_register_named(Text name);

const char *d56_register_name(D56Register reg);

/* The registers that a name covers, with an accumulator as its three parts. */
D56RegisterSet d56_register_parts(D56Register reg);

/* Members of the family go by their numbers. The DSP56000 has the DSP56001's instructions. */
enum { D56_DSP56000 = 56000, D56_DSP56001 = 56001, D56_DSP56002 = 56002 };

/* Takes "56002" or "DSP56002". Returns 0 for a name that is no member's. */
unsigned d56_member_named(Text name);

/* A member of 0 stands for the DSP56001. */
bool d56_member_has(unsigned member, D56Operation operation);

/* Chooses the form that Motorola's assembler does. A value that fits no form is left for field_insert() to refuse. */
bool d56_encode(const D56Instruction *instruction, D56Encoding *encoding);

/* Says why d56_encode() failed. */
D56Refusal d56_explain(Arena *arena, const D56Instruction *instruction);

/* Reads an instruction as the chip would, from its word and the next. Returns its length, or 0 for no instruction. */
unsigned d56_decode(const uint32_t words[2], D56Instruction *instruction);

void d56_print(Buffer *out, const D56Instruction *instruction, const AddressNames *names);

void d56_list_names(Vocabulary *vocabulary);

#endif
