; A card that never waits: at each sample an oscillator and a 32-tap FIR filter, and between samples a loop of noise and
; a one-pole filter. Every cycle of it is an instruction really executed.

                .mmregs
taps            .set    32
sine            .set    800h
history         .set    300h
saved_status    .set    60h
saved_low       .set    61h
saved_high      .set    62h
phase           .set    63h
seed            .set    64h
smoothed        .set    65h
sample          .set    66h

                .ps     100Ah
                B       at_sample

                .ps     1400h
                .entry
                LDPK    0
                LACK    20h             ; XINT
                SACL    IMR
                LARP    AR2
                EINT
background      LARK    AR2, 99
pass            LAC     seed, 2
                ADD     seed
                ADDK    1
                SACL    seed
                ZALH    smoothed
                SUB     smoothed, 12
                ADD     seed, 12
                SACH    smoothed
                BANZ    pass
                B       background

at_sample       SST     saved_status
                SACL    saved_low
                SACH    saved_high
                ZALS    phase
                ADLK    1453
                SACL    phase
                ZALS    phase
                RPTK    4
                SFR
                ADLK    sine
                TBLR    sample
                LAC     sample, 15
                ADD     DRR, 15
                LARP    AR1
                LRLK    AR1, history
                SACH    *
                ADRK    taps - 1
                MPYK    0
                ZAC
                RPTK    taps - 1
                MACD    weights, *-
                APAC
                SACH    DXR, 1
                ZALH    saved_high
                ADDS    saved_low
                LST     saved_status
                EINT
                RET

weights         .loop   taps
                .word   8000h / taps
                .endloop
