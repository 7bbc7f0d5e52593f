; A sine through crush, with no host program. Assemble it with --maclib and this folder.

        include 'music_macros'

        beg_orch 'rough'
        new_yib signal,I_NTICK,0
        beg_orcl
            oscg    rough,1,y,signal,0.9,2,0,0,0,y,YLI_SIN,255
            crush   rough,1,y,signal,y,signal,$e00000
            out2sum rough,1,y,signal,F_ONE,F_ONE
        end_orcl
        end_orch 'rough'
