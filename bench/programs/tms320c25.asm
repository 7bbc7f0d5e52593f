; The TMS320C25 library at work, and never waiting: three voices at each sample, and their envelopes over and over in
; the background. It links with no script and runs on a bare chip, so a few lines here stand in for the kernel, its
; memory map and the card's EPROM.

        .include "voice_macros.asm"
        .mmregs

XINT_BIT        .set    20h
XINT_VECTOR     .set    1Ch
TAPS            .set    12

        .ds     60h
saved_st0       .word   0
saved_high      .word   0
saved_low       .word   0
saved_p_high    .word   0
saved_p_low     .word   0
saved_t         .word   0

; With no script to place a voice's section, its variables go straight into data memory.
own_variables .macro
        .ds
        .endm

sounding_voice .macro number,step
        beg_voice number
        .ds     V_BASE
        .word   step, 6400h, 1, 1       ; the note, its velocity, its gate and its strikes
        .word   0, 0, 0, 0
        .endm

; ---- What comes before the voices

        .ps     XINT_VECTOR
        B       sample

        .ps     SINE_TABLE
        .eval   0,entry
        .loop   SINE_SIZE
        .q15    0.999*$sin(entry*6.2831853/SINE_SIZE)
        .eval   entry+1,entry
        .endloop

        .ps     1400h
        .entry
        SPM     1
        SOVM
        LARP    AR1
        LDPK    0
        LACK    XINT_BIT
        SACL    IMR
        EINT
        B       control

        .sect   "CONTROL"
control

        .sect   "SAMPLE"
sample  SST     saved_st0
        LDPK    0
        SACH    saved_high
        SACL    saved_low
        SPM     0
        SPH     saved_p_high
        SPL     saved_p_low
        MPYK    1
        SPL     saved_t
        SPM     1

; ---- The voices

        sounding_voice 0,1453           ; an organ of three drawbars
level   .word   0
octave  .word   0
twelfth .word   0
first   .word   0
second  .word   0
third   .word   0
        c25_env level,1000,100,16384,200,32767
        c25_ratio octave,V_STEP,2,0
        c25_ratio twelfth,V_STEP,3,0
        c25_osc first,V_STEP,level,SINE_TABLE
        c25_osc second,octave,level,SINE_TABLE
        c25_osc third,twelfth,level,SINE_TABLE
        c25_mean4 V_RESULT,first,first,second,third
        end_voice

        program_table tape,4000
        sounding_voice 1,727            ; a bell, with an echo
ring    .word   0
wobble  .word   0
        c25_env ring,8000,20,9000,200,32767
        c25_osc wobble,V_STEP,ring,SINE_TABLE
        c25_fm  V_RESULT,V_STEP,ring,SINE_TABLE,wobble
        c25_echo V_RESULT,V_RESULT,tape,4000,16384,20000,12000
        end_voice

        program_table average,TAPS,8000h/TAPS
        sounding_voice 2,0              ; wind
gust    .word   0
hiss    .word   0
past    .space  16*(TAPS+1)
        c25_env gust,300,50,20000,200,32767
        c25_noise hiss,gust,1
        c25_biquad V_RESULT,hiss,335,670,335,-25518,10475
        c25_onepole hiss,hiss,3277,29491
        c25_mix V_RESULT,V_RESULT,hiss,24576,8192
        c25_fir V_RESULT,V_RESULT,past,average,TAPS
        end_voice

; ---- And what comes after

        .sect   "CONTROL"
        B       control

        .sect   "SAMPLE"
        LAC     FIRST_VOICE+2*VOICE_SIZE+VOICE_RESULT,14
        LDPK    FIRST_VOICE>>7
        ADD     FIRST_VOICE+VOICE_RESULT,14
        ADD     FIRST_VOICE+VOICE_SIZE+VOICE_RESULT,14
        LDPK    0
        SACH    DXR
        LT      saved_p_low
        MPYK    1
        LPH     saved_p_high
        LT      saved_t
        ZALH    saved_high
        ADDS    saved_low
        LST     saved_st0
        EINT
        RET
